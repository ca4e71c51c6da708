//! Table format 1, which committed files still use. They name every type and field here, so none
//! may change.
//!
//! Format 2 kept its hashes and its byte tables, and its plans for integers and compound keys. Only
//! the plan for strings is described differently, and is converted while the table is compiled.

use crate::format2::{self, features::*, find};
use crate::index::{Plan, SharedLookup};
use crate::primitives::{Levels, PackedBytes};

#[derive(Clone, Copy)]
pub struct Strings<'a> {
    pub seeds: [u64; 2],
    pub shape: Shape,
    pub mixing: Mixing,
    pub levels: Levels<'a>,
    pub tags: &'a [u8],
    pub records: &'a [u8],
    pub rests: PackedBytes<'a>,
}

#[derive(Clone, Copy)]
pub struct Shape {
    pub floor: usize,
    pub short_keys: bool,
    pub words: usize,
    pub long_keys: LongKeys,
    pub fold: Fold,
}

#[derive(Clone, Copy)]
pub enum LongKeys {
    None,
    RestSkipped,
    RestHashed,
}

#[derive(Clone, Copy)]
pub enum Fold {
    None,
    CaseBit,
    Letters,
}

#[derive(Clone, Copy)]
pub enum Mixing {
    Never,
    Once,
    Always,
}

impl<'a> Plan<'a> {
    /// What format 1 writes as a variant. As an inline function, it compiles a lookup only into the
    /// programs that have such a file.
    #[inline]
    #[allow(non_snake_case)]
    pub const fn Strings(plan: Strings<'a>) -> Self {
        let Strings {
            seeds,
            shape,
            mixing,
            levels,
            tags,
            records,
            rests,
        } = plan;
        let features = of_words(shape.words)
            | if shape.short_keys { SHORT_KEYS } else { 0 }
            | if records.is_empty() {
                PACKED | UNPADDED
            } else {
                0
            }
            | match shape.long_keys {
                LongKeys::None => 0,
                LongKeys::RestSkipped => LONG_KEYS,
                LongKeys::RestHashed => LONG_KEYS | HASHED_RESTS,
            }
            | match shape.fold {
                Fold::None => 0,
                Fold::CaseBit => IGNORES_CASE,
                Fold::Letters => IGNORES_CASE | LOWERS_LETTERS,
            }
            | match mixing {
                Mixing::Never => 0,
                Mixing::Once => MIXED,
                Mixing::Always => MIXED | MIXES_EACH_PAIR,
            };
        let (min_len, words) = (shape.floor, shape.words);
        Self::Interpreted(
            format2::Strings {
                features,
                min_len,
                words,
                seeds,
                levels,
                tags,
                records,
                rests,
                rows: &[],
            },
            lookup_for(features),
        )
    }
}

/// Chooses among the lookups for every combination of the listed features.
macro_rules! choose {
    ($features:ident, $known:expr;) => {
        find::<{ $known }>
    };
    ($features:ident, $known:expr; $first:expr $(, $others:expr)*) => {
        if $features & $first != 0 {
            choose!($features, $known | $first; $($others),*)
        } else {
            choose!($features, $known; $($others),*)
        }
    };
}

/// A lookup that need ask its plan only about the rarer features, and only if it has one of them.
#[inline]
const fn lookup_for(features: Features) -> SharedLookup {
    const COLUMN: Features = PACKED | UNPADDED;
    const RARE: Features = BLOCKS | HASHED_RESTS | IGNORES_CASE | LOWERS_LETTERS | MIXES_EACH_PAIR;
    if features & RARE == 0 {
        choose!(features, 0; COLUMN, TWO_WORDS, MIXED, SHORT_KEYS, LONG_KEYS)
    } else {
        choose!(features, unknown(RARE | SHORT_KEYS | LONG_KEYS); COLUMN, TWO_WORDS, MIXED)
    }
}
