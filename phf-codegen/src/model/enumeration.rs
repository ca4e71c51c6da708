//! An enum that is made from the cells of a column.

use super::IntegerType;

/// A generated enum.
#[derive(Debug, Default, PartialEq, Eq)]
pub struct Enumeration {
    /// An identifier.
    pub name: String,
    /// In the order in which the source first has them. A variant's place here is its number.
    pub variants: Vec<Variant>,
    /// The number of the variant that each text stands for.
    pub numbers: std::collections::BTreeMap<String, u16>,
}

/// One of the distinct cells of a column.
#[derive(Debug, PartialEq, Eq)]
pub struct Variant {
    /// An identifier.
    pub name: String,
    /// The cell.
    pub text: String,
}

impl Enumeration {
    /// The type of a variant's number.
    pub const NUMBER: IntegerType = IntegerType {
        name: "u16",
        min: 0,
        max: u16::MAX as u128,
    };
}
