//! The most that a key file may hold. `docs/key-files.md` states the same figures.

use perfect_map_solver as solver;

/// Of a file that is held in memory.
pub(crate) const INPUT_BYTES: usize = 512 << 20;
/// JSON is exempt, since a whole document may be one line.
pub(crate) const LINE_BYTES: usize = 16 << 20;
pub(crate) const KEY_BYTES: usize = 65_535;
/// Also of lines, JSON aside, since those can be counted before anything is parsed.
pub(crate) const ROWS: usize = 20_000_000;
/// Of all indexes together, where each item of a list is one. Also of the rows in the groups of a range index.
pub(crate) const KEYS: usize = ROWS;
/// Each takes ten times the memory of a plain key.
pub(crate) const TUPLE_KEYS: usize = 2_000_000;
/// Of a tuple key. Rust's own traits go no further.
pub(crate) const TUPLE_MEMBERS: usize = 12;
pub(crate) const LIST_ITEMS: usize = 1_000_000;
/// Of an enum, whose numbers are `u16`s.
pub(crate) const VARIANTS: usize = 1 << 16;
/// Their places are kept, in 12 bytes each.
pub(crate) const JSON_CELLS: usize = 4 * ROWS;
pub(crate) const COLUMNS: usize = 16_384;
/// Its tokens take many times as much memory, before their nesting can be known.
pub(crate) const EXPRESSION_BYTES: usize = 1 << 20;
/// Of JSON values and of brackets in Rust expressions.
pub(crate) const NESTING: usize = 64;
/// Of all values in memory. Sparse rows and copies of rows can far exceed the input.
pub(crate) const VALUE_BYTES: usize = 1 << 30;

const _: () = assert!(ROWS <= solver::MAX_KEYS && VALUE_BYTES <= solver::MAX_POOL_BYTES);
