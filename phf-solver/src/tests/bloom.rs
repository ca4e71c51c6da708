use super::*;

#[test]
fn a_filter_has_the_textbook_size() {
    // n ln(1 / rate) / ln² 2 bits, and a little more for a whole number of hashes.
    for (rate, bytes, hash_count) in [
        (0.6, 137, 1),
        (0.1, 602, 3),
        (0.01, 1200, 7),
        (1e-6, 3595, 20),
    ] {
        let bits = BloomBits::new(1000, rate).unwrap();
        assert_eq!((bits.bytes.len(), bits.hash_count), (bytes, hash_count));
    }
}

#[test]
fn impossible_filters_are_refused() {
    let error = |count, rate| BloomBits::new(count, rate).err();
    for rate in [0.0, 1.0, -0.5, f64::NAN] {
        assert_eq!(error(1, rate), Some(BloomError::InvalidRate));
    }
    assert_eq!(
        [error(1, 1e-18), error(100, 1e-17)],
        [None, Some(BloomError::RateTooLow)]
    );
    assert_eq!(error(u32::MAX as usize, 1e-6), Some(BloomError::TooLarge));
}

#[test]
fn an_insert_says_whether_it_set_a_bit() {
    let mut bits = BloomBits::new(100, 0.01).unwrap();
    assert!(!bits.contains(7) && bits.insert(7));
    assert!(bits.contains(7) && !bits.insert(7));
}

#[test]
fn a_static_filter_keeps_its_rate_even_when_small() {
    for count in [1, 3, 10, 1000] {
        let names = rows(count + 20_000);
        let solve = |keys| BloomSolution::new(&keys, 0.05, &Settings::default()).unwrap();
        let (texts, numbers) = (
            solve(byte_keys(&names[..count])),
            solve(integer_keys(0..count as i128)),
        );
        let has_text = |index: usize| texts.view().has_text(names[index].as_bytes());
        let has_number = |index: usize| numbers.view().has_integer(index as u128);
        for (filter, has) in [
            (&texts, &has_text as &dyn Fn(usize) -> bool),
            (&numbers, &has_number),
        ] {
            let stated = filter.bits.false_positive_rate();
            let measured =
                (count..names.len()).filter(|&index| has(index)).count() as f64 / 20_000.0;
            assert!((0..count).all(has));
            assert!(
                stated <= 0.05 && (measured - stated).abs() < 0.01,
                "{measured} {stated}"
            );
            assert!(filter.bits.bytes.len() <= count * 4 / 5 + 3);
        }
    }
}
