//! The most that a key file may hold. `docs/key-files.md` states the same figures.

use perfect_map_solver as solver;

/// The size of a file that is held in memory.
pub(crate) const INPUT_BYTES: usize = 512 << 20;
/// The length of a line. JSON is exempt, since a whole document may be one line.
pub(crate) const LINE_BYTES: usize = 16 << 20;
pub(crate) const KEY_BYTES: usize = 65_535;
/// Rows and, outside JSON, lines, which can be counted before anything is parsed.
pub(crate) const ROWS: usize = 20_000_000;
/// The keys of all indexes, where each item of a list is one; and the rows in a range index's groups.
pub(crate) const KEYS: usize = ROWS;
/// A tuple takes ten times the memory of a plain key.
pub(crate) const TUPLE_KEYS: usize = 2_000_000;
/// The standard library implements its traits for no longer tuples.
pub(crate) const TUPLE_MEMBERS: usize = 12;
pub(crate) const LIST_ITEMS: usize = 1_000_000;
/// A variant's number is a `u16`.
pub(crate) const VARIANTS: usize = 1 << 16;
/// The place of each cell is kept, in 12 bytes.
pub(crate) const JSON_CELLS: usize = 4 * ROWS;
pub(crate) const COLUMNS: usize = 16_384;
/// The tokens of an expression take many times its length in memory.
pub(crate) const EXPRESSION_BYTES: usize = 1 << 20;
/// The depth of JSON values, and of brackets in Rust expressions.
pub(crate) const NESTING: usize = 64;
/// The size of all values in memory. Sparse rows and copies of rows can far exceed the input.
pub(crate) const VALUE_BYTES: usize = 1 << 30;

const _: () = assert!(ROWS <= solver::MAX_KEYS && VALUE_BYTES <= solver::MAX_POOL_BYTES);
