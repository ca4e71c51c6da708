//! `#[cfg]` on entries.

use perfect_map::{Map, Set, perfect_map, perfect_match, perfect_set};

#[test]
fn only_enabled_entries_count() {
    static MAP: Map<&str, u8> = perfect_map! {
        /// Comments are allowed too.
        "always" => 0,
        #[cfg(test)]
        "either" | "or" => 1,
        #[cfg(not(test))]
        "either" => NO_SUCH_VALUE,
        #[cfg(test)]
        #[cfg(not(test))]
        "both" => 2,
        #[cfg_attr(test, cfg(not(test)))]
        NO_SUCH_KEY => 3,
        "last" => 4,
    };
    assert!(MAP.keys().eq(&["always", "either", "or", "last"]));
    assert_eq!([MAP["or"], MAP["last"]], [1, 4]);
    assert_eq!(MAP.get("both"), None);
}

#[test]
fn every_entry_may_be_off() {
    static SET: Set<u8> = perfect_set! { #[cfg(not(test))] 1, #[cfg(not(test))] 2 };
    assert!(SET.is_empty() && !SET.contains(&1));
}

#[test]
fn conditional_tables_nest_and_hold_destructors() {
    static MAP: Map<u8, Map<u8, Vec<u8>>> = perfect_map! {
        #[cfg(not(test))] 1 => perfect_map! {},
        #[cfg(test)] 2 => perfect_map! { #[cfg(test)] 3 => Vec::new(), #[cfg(not(test))] 4 => Vec::new() },
    };
    assert!(MAP.keys().eq(&[2]) && MAP[&2].keys().eq(&[3]));
}

#[test]
fn conditional_arms_see_local_variables() {
    let local = 5;
    let answer =
        |word| perfect_match!(word, #[cfg(not(test))] "a" => 1, #[cfg(test)] "b" => local, _ => 0);
    assert_eq!([answer("a"), answer("b")], [0, 5]);
}
