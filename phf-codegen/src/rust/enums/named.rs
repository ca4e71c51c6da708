//! An enum with names, as a front end describes it.

use perfect_map_solver::Case;

/// An enum, and the names of its variants.
pub struct NamedEnum {
    /// The enum's identifier.
    pub identifier: String,
    /// In the order of their declaration. No two may share a name that is parsed.
    pub variants: Vec<NamedVariant>,
    /// How names are compared.
    pub case: Case,
    /// The position of the variant that takes all unknown names.
    pub other: Option<usize>,
}

/// One variant, and its names.
pub struct NamedVariant {
    /// The variant's identifier.
    pub identifier: String,
    /// What follows the identifier in its declaration.
    pub fields: VariantFields,
    /// What `as_str` gives.
    pub name: String,
    /// More names that parse as this variant.
    pub aliases: Vec<String>,
    /// Whether it is left out of parsing, `ALL` and `NAMES`.
    pub is_skipped: bool,
}

/// The fields of a variant.
pub enum VariantFields {
    /// It has no brackets.
    Unit,
    /// Its brackets are empty, or it is skipped and so never constructed.
    Ignored,
    /// This one field, an identifier or `0`, holds a name that no other variant has.
    Name(String),
}

impl NamedVariant {
    /// Whether the variant is in `ALL`, and its names in the table.
    pub fn is_listed(&self) -> bool {
        !self.is_skipped && !matches!(self.fields, VariantFields::Name(_))
    }
}
