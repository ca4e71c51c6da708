//! The integers that a key type can hold, for checking literals at compile time.
//!
//! A `256` that a macro emits becomes `0u8` in silence, and the table would then hash one value
//! and store another.

pub enum Bounds {
    Integer {
        min: i128,
        max: u128,
    },
    /// An array or a slice has the bounds of its element.
    Tuple(&'static [Bounds]),
    Other,
}

impl Bounds {
    /// Whether the integer at `path` can hold `min..=max`. Each hexadecimal digit of `path`, from
    /// the lowest, is the position in a tuple plus one.
    pub const fn admit(&self, path: u128, min: i128, max: u128) -> bool {
        let position = (path % 16) as usize;
        match *self {
            Self::Integer {
                min: least,
                max: greatest,
            } => least <= min && max <= greatest,
            Self::Tuple(members) if 0 < position && position <= members.len() => {
                members[position - 1].admit(path / 16, min, max)
            }
            // The literal is a type error already.
            Self::Tuple(_) | Self::Other => true,
        }
    }
}
