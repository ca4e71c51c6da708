//! Reads one cell as a value of its column's type.

mod number;
mod plain;
mod range;
mod range_marks;

pub(super) use number::integer;
