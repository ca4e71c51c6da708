//! Files of the library's current layout must keep compiling, and answering rightly.
//!
//! Never regenerate those in `tables/` to make this pass. Users have committed such files, so a change
//! that breaks one must raise the layout's number, and replace this folder: see `ARCHITECTURE.md`.

fn number(position: usize) -> u32 {
    (position as u32).wrapping_mul(2_654_435_761)
}

fn word(position: usize) -> String {
    format!("{:x}{}", number(position), "-row".repeat(position % 6))
}

/// The first `len` keys of a formula are at their positions, and as many after them are absent.
fn check(len: usize, find: impl Fn(usize) -> Option<usize>) {
    for position in 0..2 * len {
        assert_eq!(find(position), (position < len).then_some(position));
    }
}

/// The range that holds `key`, of twenty that start every 97 keys.
fn range_of(key: u32) -> Option<u32> {
    Some(key / 97).filter(|&range| range < 20 && key % 97 <= range)
}

/// A module for each frozen file, with the given test of its `TABLE`.
macro_rules! frozen {
    ($($name:ident $test:block)*) => {$(
        mod $name {
            use super::*;

            include!(concat!("tables/", stringify!($name), ".rs"));

            #[test]
            fn answers_as_it_did() $test
        }
    )*};
}

frozen! {
    sampled {
        let words = ["if", "else", "while", "continue", "synchronized", "for"];
        check(6, |at| TABLE.get(&(words[at % 6].to_owned() + &"s".repeat(at / 6))).copied());
    }
    caseless {
        let tail = |at| match at { 7 => "é".into(), 9 => "X".repeat(300), _ => String::new() };
        check(40, |at| TABLE.get(&(word(at).to_uppercase() + &tail(at))).copied());
    }
    reordered {
        check(260, |at| TABLE.get(&format!("{:x}", number(at))).copied());
    }
    compact {
        check(520, |at| TABLE.get_index(&format!("{:x}", number(at))));
        assert!(TABLE.values().eq((0..520).map(|at| format!("value {}", at % 3))));
    }
    direct {
        check(20, |at| TABLE.get_index(&(3 * at as u16)));
        assert_eq!([9, 10].map(|key| TABLE.get(&key)), [Some(&[0, 1, 2][..]), None]);
    }
    integers {
        check(20, |at| TABLE.get(&number(at)).copied());
    }
    tuples {
        check(20, |at| TABLE.get(&(at as u8 % 3, &word(at))).copied());
    }
    trie {
        let parity = |range| ["even", "odd"][range as usize % 2].parse::<Parity>().unwrap();
        assert!((0..3000).all(|key| TABLE.get(&key).copied() == range_of(key).map(parity)));
    }
    bits {
        assert!((0..3000).all(|key| TABLE.contains(&(100 * key)) == range_of(key).is_some()));
    }
    search {
        let last = |at| ((at as u64) << 50) + ((at as u64) << 30) + at as u64;
        check(20, |at| TABLE.get(&last(at)).copied().filter(|_| !TABLE.contains(&(last(at) + 1))));
    }
    filter {
        check(20, |at| TABLE.contains(&word(at)).then_some(at));
    }
}
