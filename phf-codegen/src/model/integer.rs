//! Rust's integer types, and what each can hold.

use perfect_map_solver::Integer;

/// An integer type. `usize` and `isize` count as 64 bits, whatever the host: the generated code
/// checks the target's.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct IntegerType {
    /// Its name in Rust.
    pub name: &'static str,
    /// Its least value.
    pub min: i128,
    /// Its greatest value.
    pub max: u128,
}

impl IntegerType {
    /// The type of this name.
    pub fn named(name: &str) -> Option<Self> {
        const NAMES: [&str; 12] = [
            "u8", "u16", "u32", "u64", "u128", "usize", "i8", "i16", "i32", "i64", "i128", "isize",
        ];
        let name = NAMES.into_iter().find(|&known| known == name)?;
        let spare_bits = 128 - name[1..].parse().unwrap_or(64);
        let (min, max) = match name.starts_with('u') {
            true => (0, u128::MAX >> spare_bits),
            false => (i128::MIN >> spare_bits, (i128::MAX >> spare_bits) as u128),
        };
        Some(Self { name, min, max })
    }

    /// In bytes, on a 64-bit target.
    pub fn size(self) -> usize {
        self.max.count_ones().div_ceil(8) as usize
    }

    /// Whether `value` is in range.
    pub fn holds(self, value: Integer) -> bool {
        match value {
            Integer::Negative(value) => value >= self.min,
            Integer::NonNegative(value) => value <= self.max,
        }
    }

    /// How wide a target's pointers must be for this type to hold `value`; 0 if any will do.
    pub fn pointer_bits(self, value: Integer) -> u32 {
        let narrower = match self.name {
            "usize" => ["u16", "u32"],
            "isize" => ["i16", "i32"],
            _ => return 0,
        };
        match narrower.map(|name| Self::named(name).is_some_and(|narrow| narrow.holds(value))) {
            [true, _] => 0,
            [_, true] => 32,
            _ => 64,
        }
    }
}
