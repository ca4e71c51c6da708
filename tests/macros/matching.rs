//! `perfect_match!`.

use perfect_map::{Key, perfect_match};
use std::num::ParseIntError;

#[test]
fn arms_are_ordinary_expressions() {
    fn count(word: &str, digits: &str) -> Result<u8, ParseIntError> {
        let count = perfect_match!(word,
            "one" => 1,
            "many" | "lots" => digits.parse::<u8>()?,
            _ => return Ok(0),
        );
        Ok(count * 2)
    }
    assert_eq!(count("one", "x"), Ok(2));
    assert_eq!(count("lots", "4"), Ok(8));
    assert!(count("many", "x").is_err());
    assert_eq!(count("none", "x"), Ok(0));
}

#[test]
fn the_subject_runs_once_and_only_the_chosen_arm_runs() {
    let mut words = ["push", "skip", "push", "twice", "other", "stop", "push"].into_iter();
    let mut stack = Vec::new();
    loop {
        perfect_match! { words.next().unwrap(),
            "push" => { stack.push(1) }
            "twice" => for _ in 0..2 { stack.push(2) }
            "skip" => continue,
            "stop" => break,
            _ => { stack.push(0) }
        }
    }
    assert_eq!(stack, [1, 1, 2, 2, 0]);
}

#[test]
fn alternatives_share_one_arm() {
    let (word, owned) = (String::from("b"), vec![1]);
    let moved = perfect_match!(word, "a" | "b" => owned, _ => Vec::new());
    assert_eq!((moved, word.len()), (vec![1], 1));
}

#[test]
fn strings_are_compared_in_full() {
    macro_rules! arm {
        ($word:expr, $($opening:tt)*) => {
            perfect_match!($word, $($opening)*
                "aaaa" => 1,
                "a key that takes several blocks" | "another of several blocks" => 2,
                "a key so long that it has a rest, which a loop compares: ---------------------------------------------------------------------------------" => 3,
                _ => 0,
            )
        };
    }
    let long = format!(
        "a key so long that it has a rest, which a loop compares: {:-<81}",
        ""
    );
    for (key, arm) in [("aaaa", 1), ("another of several blocks", 2), (&long, 3)] {
        let all = |word: &str| {
            [
                arm!(word,),
                arm!(word, #![strategy = "fks"]),
                arm!(word, <str>),
                arm!(word, #![ignore_case]),
            ]
        };
        assert_eq!(all(key), [arm; 4]);
        assert_eq!(all(&key.to_uppercase()), [0, 0, 0, arm]);
        assert_eq!(all(&format!("{key}a")), [0; 4]);
        for at in 0..key.len() {
            assert_eq!(all(&format!("{}#{}", &key[..at], &key[at + 1..])), [0; 4]);
        }
    }
}

#[test]
fn every_kind_of_key() {
    #[derive(Key)]
    enum Side {
        Left,
        Right,
    }
    const NAME: &str = "name";
    let bytes = |key: &[u8]| perfect_match!(key, b"" => 1, b"\xff" => 2, _ => 0);
    let number = |key: i64| perfect_match!(key, 7 => { 1 } -7 => 2, _ => 0);
    let pair = |key: (&str, char)| perfect_match!(key, ("a", 'b') => 1, _ => 0);
    let caseless = |key: &str| perfect_match!(key, #![ignore_case] "Tab" => 1, _ => 0);
    let constant = |key: &str| perfect_match!(key, <&str> NAME => 1, _ => 0);
    let variant = |key: Side| perfect_match!(key, <Side> Side::Left => 1, _ => 0);

    assert_eq!([bytes(b""), bytes(b"\xff"), bytes(b"\0")], [1, 2, 0]);
    assert_eq!(perfect_match!(b"a", b"a" => 1, b"bc" => 2, _ => 0), 1);
    assert_eq!([7, -7, 0].map(number), [1, 2, 0]);
    assert_eq!([("a", 'b'), ("b", 'b')].map(pair), [1, 0]);
    assert_eq!(["tAB", "tap"].map(caseless), [1, 0]);
    assert_eq!(["name", "NAME"].map(constant), [1, 0]);
    assert_eq!([Side::Left, Side::Right].map(variant), [1, 0]);
    assert_eq!(perfect_match!("anything", _ => 3), 3);
}

#[test]
fn integers_in_a_tuple_take_the_subjects_types() {
    let arm = |key: &(u8, (i64, char))| perfect_match!(key, (1, (-2, 'a')) => 1, _ => 0);
    assert_eq!([arm(&(1, (-2, 'a'))), arm(&(1, (2, 'a')))], [1, 0]);
}

#[test]
fn a_block_needs_no_comma_before_any_key() {
    let pair = |key: (u8, u8)| {
        perfect_match!(key,
            (0, 0) => { 1 }
            (0, 1) => { 1_u8 }.pow(2) + 1,
            (1, 0) => { 3 }
            | (1, 1) => { 4 }
            _ => 0,
        )
    };
    let bytes = |key: &[u8]| perfect_match!(key, b"" => { 1 } &[7] => 2, _ => 0);
    assert_eq!([(0, 0), (0, 1), (1, 0), (1, 1)].map(pair), [1, 2, 3, 4]);
    assert_eq!([bytes(b""), bytes(&[7]), bytes(&[8])], [1, 2, 0]);
}

#[test]
fn the_last_arm_may_bind_the_subject() {
    let mut calls = 0;
    let answers = [1_u8, 2, 3, 9]
        .map(|number| perfect_match!({ calls += 1; number }, 1 => 10, 2 | 3 => 20, other => other));
    assert_eq!((answers, calls), ([10, 20, 20, 9], 4));

    // As in `match`, only the arm that binds the subject moves it.
    let shout = |word: String| perfect_match!(word, "a" => word + "!", mut rest => { rest.push('?'); rest });
    assert_eq!([shout("a".into()), shout("b".into())], ["a!", "b?"]);
    let word = String::from("c");
    assert_eq!(
        perfect_match!(word, "a" => 0, ref other => other.len()),
        word.len()
    );
    assert_eq!(perfect_match!(word.as_str(), only => only), "c");

    #[allow(non_upper_case_globals)]
    const lower: &str = "c";
    assert_eq!(perfect_match!(&*word, <&str> lower => 7, _other => 0), 7);
}
