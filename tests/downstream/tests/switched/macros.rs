//! The macros under a renamed dependency, and at sizes that need a generator.

use downstream::*;

#[test]
fn every_macro_works_renamed() {
    assert!(SIDES.contains(&Side::Left));
    assert_eq!(
        [BYTES.get(b""), BYTES.get(b"a"), BYTES.get(b"c")],
        [Some(&1), Some(&2), None]
    );
    assert!(EMPTY.is_empty());
    assert_eq!([number("pair"), number("three")], [Some(2), None]);
}

#[test]
fn eighty_distinct_conditions() {
    for key in 0..80 {
        assert_eq!(
            EVEN_CONDITIONS.get(&key),
            Some(&key).filter(|_| key % 2 == 0)
        );
    }
    assert!(FALSE_CONDITIONS.is_empty());
}

#[test]
fn constant_keys_up_to_the_limit() {
    for number in 0..10_000 {
        let found = MOST_CONSTANTS.get(format!("{number:065}").as_bytes());
        assert_eq!(found, Some(&number).filter(|_| number < 2000));
    }
}

#[test]
#[allow(non_camel_case_types)]
fn gen_is_a_name_before_edition_2024() {
    #[derive(phf::Key, phf::Names)]
    #[perfect_map(crate = "phf")]
    enum Stage {
        gen,
    }
    #[derive(phf::Key)]
    #[perfect_map(crate = "phf")]
    struct gen {
        gen: Stage,
    }
    static SET: phf::Set<gen> = phf::phf_set! { <gen> gen { gen: Stage::gen } };
    assert!(SET.contains(&gen {
        gen: "gen".parse().unwrap()
    }));
}

#[test]
fn ordered_tables_compare_their_order() {
    const ONE: u8 = 1;
    assert_ne!(
        phf::phf_ordered_set! {1u8, 2u8},
        phf::phf_ordered_set! {2u8, 1u8}
    );
    assert_eq!(
        phf::phf_ordered_set! {1u8, 2u8},
        phf::phf_ordered_set! {<u8> ONE, 2}
    );
    assert_ne!(
        phf::phf_ordered_set! {2u8, 1u8},
        phf::phf_ordered_set! {<u8> ONE, 2}
    );
    assert_ne!(
        phf::phf_ordered_map! {"a" => 1, "b" => 2},
        phf::phf_ordered_map! {"b" => 2, "a" => 1}
    );
    assert_eq!(phf::phf_set! {1u8, 2u8}, phf::phf_set! {2u8, 1u8});
    assert_eq!(downstream::SINGLES, phf::phf_ordered_set! {(1,), (2,)});
    assert_ne!(downstream::SINGLES, phf::phf_ordered_set! {(2,), (1,)});
}
