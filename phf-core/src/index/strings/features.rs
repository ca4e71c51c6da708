//! What the lookup of one table of strings has to do.
//!
//! The lookup takes these as a const generic `F`, so rustc drops the code of every other feature
//! before the optimiser sees it, and in an unoptimised build too. They are bits because a const
//! generic cannot be a struct.

pub type Features = u32;

/// A key's two ends are a word each, and do not share one.
pub const TWO_WORDS: Features = 1;
/// Blocks of two more words follow the ends.
pub const BLOCKS: Features = 1 << 1;
/// Some key is shorter than `min_len`.
pub const SHORT_KEYS: Features = 1 << 2;
/// Some key has a *rest*: bytes that its words do not cover.
pub const LONG_KEYS: Features = 1 << 3;
/// Rests are hashed. They need not be if the words and the length already tell all keys apart and
/// every key is under 256 bytes, so that the one-byte tag still checks the length.
pub const HASHED_RESTS: Features = 1 << 4;
/// The hash ignores the case bit of every byte, letter or not, which costs one instruction a word.
pub const IGNORES_CASE: Features = 1 << 5;
/// The hash lowers only letters instead, for tables with keys such as `[` and `{`.
pub const LOWERS_LETTERS: Features = 1 << 6;
/// The sum of the words is mixed. A single level multiplies the hash anyway, and can do without.
pub const MIXED: Features = 1 << 7;
/// Each pair of words is mixed in turn, and the length is spread over the whole hash.
pub const MIXES_EACH_PAIR: Features = 1 << 8;
/// There are no records, and a query is compared with the packed key column.
pub const PACKED: Features = 1 << 9;
/// A slot's tag is a byte of its key's hash, which turns away nearly every miss. Otherwise it is the
/// key's length.
pub const HASH_TAGS: Features = 1 << 10;
/// The columns are in another order than the slots, and `rows` leads from one to the other.
pub const REORDERED: Features = 1 << 11;
/// The table indexes its keys case-folded, and a query that is not ASCII is folded first.
pub const FOLDS: Features = 1 << 12;
/// The hash adds up only a sample of the key: its narrowest ends, and perhaps one more byte. Those
/// reads wait for no test of the length, and the others serve only the comparison.
pub const SAMPLED: Features = 1 << 13;
/// The second level has multipliers of two bytes.
pub const NARROW_MULTIPLIERS: Features = 1 << 14;

/// The names that generated code uses, from the lowest bit.
pub const NAMES: [&str; 15] = [
    "TWO_WORDS",
    "BLOCKS",
    "SHORT_KEYS",
    "LONG_KEYS",
    "HASHED_RESTS",
    "IGNORES_CASE",
    "LOWERS_LETTERS",
    "MIXED",
    "MIXES_EACH_PAIR",
    "PACKED",
    "HASH_TAGS",
    "REORDERED",
    "FOLDS",
    "SAMPLED",
    "NARROW_MULTIPLIERS",
];

/// The `F` of a lookup that serves any table, by asking its plan about each feature.
pub const ANY: Features = !0;

/// Whether the table has a feature. Unless `F` is [`ANY`], rustc knows even in an unoptimised build.
macro_rules! uses {
    ($known:ident, $plan:ident, $feature:ident) => {
        (const { $known & $feature != 0 } && (const { $known != ANY } || $plan.has($feature)))
    };
}

pub(super) use uses;
