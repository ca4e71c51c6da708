//! The tables that are made of each key set. The build script includes this file too.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Form {
    NumberArray,
    NumberDefault,
    NumberCompact,
    TextArray,
    TextDefault,
    TextCompact,
    CategoryArray,
    CategoryDefault,
    CategoryCompact,
    ListArray,
    ListDefault,
    ListCompact,
}

/// Each kind of value: as a plain array of Rust expressions, in the default layout, and compact.
pub const VALUES: [(&str, [Form; 3]); 4] = {
    use Form::*;
    [
        ("numbers", [NumberArray, NumberDefault, NumberCompact]),
        ("distinct text", [TextArray, TextDefault, TextCompact]),
        (
            "20 texts",
            [CategoryArray, CategoryDefault, CategoryCompact],
        ),
        ("lists", [ListArray, ListDefault, ListCompact]),
    ]
};
