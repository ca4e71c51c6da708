//! What the macros and the code that they expand to must agree on.

/// With the limit on their text, keeps the solver of constant keys short of rustc's
/// warning of a long evaluation.
pub const MOST_CONSTANT_KEYS: usize = 2000;

/// The number of `perfect_match!`'s `_` arm. It lies among the others, so that a `match` reaches
/// all of them through one jump table, with no unpredictable test of the range before it.
pub const FALLBACK: u32 = 1;

/// The number of the arm in this row of the source.
pub const fn arm_number(row: u32) -> u32 {
    if row < FALLBACK { row } else { row + 1 }
}
