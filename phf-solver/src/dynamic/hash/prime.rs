use super::multiply_add_mod;

/// The least prime that is at least `n`, if it fits in 64 bits.
///
/// ```
/// # use perfect_map_solver as perfect_map;
/// assert_eq!(perfect_map::dynamic::hash::next_prime(1000), Some(1009));
/// ```
pub fn next_prime(n: u64) -> Option<u64> {
    (n..=u64::MAX).find(|&candidate| is_prime(candidate))
}

/// Miller–Rabin. The first twelve primes, as witnesses, decide every 64-bit number.
pub(super) fn is_prime(n: u64) -> bool {
    const WITNESSES: [u64; 12] = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37];
    if n < 2 || WITNESSES.iter().any(|witness| n % witness == 0) {
        return WITNESSES.contains(&n);
    }
    let twos = (n - 1).trailing_zeros();
    WITNESSES.iter().all(|&witness| {
        let start = power_mod(witness, (n - 1) >> twos, n);
        let squares = core::iter::successors(Some(start), |&x| Some(multiply_add_mod(x, x, 0, n)));
        start == 1 || squares.take(twos as usize).any(|x| x == n - 1)
    })
}

fn power_mod(base: u64, exponent: u64, modulus: u64) -> u64 {
    (0..u64::BITS).rev().fold(1, |result, bit| {
        let square = multiply_add_mod(result, result, 0, modulus);
        let factor = if (exponent >> bit) & 1 == 1 { base } else { 1 };
        multiply_add_mod(square, factor, 0, modulus)
    })
}
