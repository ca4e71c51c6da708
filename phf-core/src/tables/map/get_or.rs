//! Lookups that do not branch on whether the key is there.

use super::Map;
use crate::index::{Exit, Probe, Row};
use crate::{Column, Key, tables::column::Rows};

impl<K: Key + ?Sized, V: Column + ?Sized> Map<K, V> {
    /// Reads a value whatever the outcome, and then chooses between it and `default`.
    #[inline(always)]
    fn select<T: Copy>(
        &self,
        key: &K::Query<'_>,
        default: T,
        read: impl FnOnce(&'static V) -> T,
    ) -> T {
        let Probe { row, is_hit } = K::probe(&self.index, &self.keys, key, Exit::Never);
        let last = self.len().wrapping_sub(1);
        let clamped = Row(if row.0 < last { row.0 } else { last });
        let Some(value) = self.values.row(clamped) else {
            return default;
        };
        if K::IS_STRING {
            // Where `core` has a function of this name, it hides the one below.
            #[allow(unused_imports)]
            use core::hint::*;
            #[allow(clippy::incompatible_msrv)]
            return select_unpredictable(is_hit, read(value), default);
        }
        // The optimiser turns any choice between two into a branch, if some path to it has a constant
        // answer. A choice among three stays in memory.
        [read(value), default, default][(!is_hit as usize) << (row.0 & 1)]
    }
}

/// For compilers before Rust 1.88, which keep this choice in memory.
#[allow(dead_code)]
#[inline(always)]
fn select_unpredictable<T: Copy>(condition: bool, if_true: T, if_false: T) -> T {
    [if_false, if_true][condition as usize]
}

impl<K: Key + ?Sized, V: Copy> Map<K, V> {
    /// The value of `key`, or `default` if it is absent.
    ///
    /// For strings and integers it has no branch on whether the key is there. So it is several times
    /// as fast as [`get`](Self::get) where hits and misses come in no order, as in a lexer. Where
    /// nearly all queries miss, `get` is the faster.
    ///
    /// ```
    /// # use perfect_map::{Map, perfect_map};
    /// #[derive(Clone, Copy, Debug, PartialEq)]
    /// enum Token { Fn, Identifier }
    ///
    /// static KEYWORDS: Map<&str, Token> = perfect_map! { "fn" => Token::Fn };
    ///
    /// assert_eq!(KEYWORDS.get_or("fn", Token::Identifier), Token::Fn);
    /// assert_eq!(KEYWORDS.get_or("main", Token::Identifier), Token::Identifier);
    /// ```
    #[inline(always)]
    pub fn get_or(&self, key: &K::Query<'_>, default: V) -> V {
        self.select(key, default, |value| *value)
    }
}

impl<K: Key + ?Sized> Map<K, str> {
    /// The packed text of `key`, or `default`, with no branch on whether the key is there.
    #[inline(always)]
    pub fn get_or<'a>(&self, key: &K::Query<'_>, default: &'a str) -> &'a str {
        self.select(key, default, |value| value)
    }
}

impl<K: Key + ?Sized, T> Map<K, [T]> {
    /// The packed slice of `key`, or `default`, with no branch on whether the key is there.
    #[inline(always)]
    pub fn get_or<'a>(&self, key: &K::Query<'_>, default: &'a [T]) -> &'a [T] {
        self.select(key, default, |value| value)
    }
}
