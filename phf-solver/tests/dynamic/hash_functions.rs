use perfect_map_solver::dynamic::hash::*;

/// The most members under which any two keys below `universe` collide.
fn worst_collisions(family: &[impl HashFunction], universe: u64) -> usize {
    let column = |key| Vec::from_iter(family.iter().map(|member| member.slot(&key)));
    let columns = Vec::from_iter((0..universe).map(column));
    let collisions = |x: &[u64], y: &[u64]| x.iter().zip(y).filter(|(x, y)| x == y).count();
    let pairs = (0..columns.len()).flat_map(|x| (0..x).map(move |y| (x, y)));
    pairs
        .map(|(x, y)| collisions(&columns[x], &columns[y]))
        .max()
        .unwrap()
}

#[test]
fn carter_wegman_collides_one_time_in_m() {
    for m in 1..=17 {
        let members = (1..17).flat_map(|a| (0..17).map(move |b| CarterWegman::new(a, b, 17, m)));
        let family: Vec<_> = members.map(Result::unwrap).collect();
        assert!(worst_collisions(&family, 17) * m as usize <= family.len());
    }
}

#[test]
fn multiplying_mod_a_prime_collides_two_times_in_m() {
    for m in 1..=31 {
        let family = Vec::from_iter((1..31).map(|a| MultiplyModPrime::new(a, 31, m).unwrap()));
        assert!(worst_collisions(&family, 31) * m as usize <= 2 * family.len());
    }
}

#[test]
fn the_dot_product_collides_exactly_one_time_in_m() {
    for (m, universe) in [(2, 64), (5, 125), (7, 49)] {
        let family = Vec::from_iter((0..universe).map(|a| DotProduct::new(a, m).unwrap()));
        assert_eq!(
            worst_collisions(&family, universe as u64) * m as usize,
            family.len()
        );
    }
}

#[test]
fn multiply_shift_collides_two_times_in_m() {
    for bits in 1..=7 {
        let odd = (1..128).step_by(2);
        let family = Vec::from_iter(odd.map(|a| MultiplyShift::new(a, 7, bits).unwrap()));
        assert!(worst_collisions(&family, 128) << bits <= 2 * family.len());
    }
}

#[test]
fn known_values() {
    let key = 12_320_324_111_220;
    assert_eq!(DotProduct::new(107, 7).unwrap().slot(&214), 4);
    assert_eq!(Folding::shift(3, 1000).unwrap().slot(&key), 699);
    assert_eq!(Folding::boundary(3, 1000).unwrap().slot(&key), 897);
    assert_eq!(Multiplication::new(32, 14).unwrap().slot(&123_456), 67);
    assert_eq!(Division::new(12).unwrap().slot(&100), 4);
    // 181² is 0b0111_1111_1111_1001, and 100² is 0b0010_0111_0001_0000.
    assert_eq!(MidSquare::new(8, 4).unwrap().slot(&181), 0b1111);
    assert_eq!(MidSquare::new(8, 4).unwrap().slot(&100), 0b1100);
    assert_eq!(
        Radix::new(256, 1000).unwrap().slot(b"abc"),
        0x61_62_63 % 1000
    );
    assert_eq!(
        WordSum::new(1 << 40).unwrap().slot(b"aaaabb"),
        0x6161_6161 + 0x6262
    );
}

#[test]
fn extreme_keys_and_sizes_stay_in_range() {
    let keys = [0, 1, 9, 10, 1 << 63, u64::MAX - 1, u64::MAX];
    for (m, bits) in [(2, 1), (1009, 10), (u64::MAX - 58, 63)] {
        let functions: [&dyn HashFunction; 11] = [
            &CarterWegman::draw(m, 1).unwrap(),
            &MultiplyModPrime::draw(m, 1).unwrap(),
            &DotProduct::draw(m, 1).unwrap(),
            &MultiplyShift::draw(bits, 1).unwrap(),
            &Division::new(m).unwrap(),
            &Multiplication::new(64, bits).unwrap(),
            &MidSquare::new(64, bits).unwrap(),
            &Folding::shift(usize::MAX, m).unwrap(),
            &Folding::boundary(19, m).unwrap(),
            &DigitAnalysis::new(&keys, 10, m).unwrap(),
            &DigitAnalysis::new(&[], 256, m).unwrap(),
        ];
        for function in functions {
            assert!(keys.iter().all(|key| function.slot(key) < function.slots()));
        }
        assert!(Radix::new(u64::MAX, m).unwrap().slot(&[255; 100]) < m);
        assert!(WordSum::new(m).unwrap().slot(&[255; 100]) < m);
    }
}

#[test]
fn parameters_outside_a_family_are_refused() {
    let message = CarterWegman::new(1, 0, 15, 4).unwrap_err().to_string();
    assert_eq!(message, "the modulus must be prime");
    assert!(CarterWegman::new(0, 0, 17, 4).is_err());
    assert!(CarterWegman::new(1, 17, 17, 4).is_err());
    assert!(CarterWegman::draw(0, 1).is_err());
    assert!(DotProduct::draw(1, 1).is_err());
    assert!(MultiplyShift::new(2, 8, 4).is_err());
    assert!(MultiplyShift::new(257, 8, 4).is_err());
    for (word, slot) in [(0, 0), (8, 0), (8, 9), (65, 8), (64, 64)] {
        assert!(Multiplication::new(word, slot).is_err());
    }
    assert!(Division::new(0).is_err());
    assert!(Folding::boundary(0, 10).is_err());
    assert!(DigitAnalysis::new(&[], 1, 10).is_err());
    assert!(Radix::new(1, 10).is_err());
}

#[test]
fn primes_agree_with_trial_division() {
    for n in 0..2000 {
        let is_prime = |&n: &u64| n > 1 && (2..n).all(|divisor| n % divisor != 0);
        assert_eq!(next_prime(n), (n..).find(is_prime));
    }
    // 151 · 751 · 28351 passes the test for the witnesses 2, 3, 5 and 7.
    assert_ne!(next_prime(3_215_031_751), Some(3_215_031_751));
    assert_eq!(next_prime(u64::MAX - 57), None);
}
