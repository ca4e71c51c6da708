//! The forms in which perfect-map races. The build script reads this file too.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Form {
    /// `Map::get` on a `perfect_map!` with no options.
    Default,
    /// The same, with `<str, u32>`.
    Packed,
    /// What `Table` writes in a build script, as does the CLI with `--library`.
    BuildScript,
    /// Generated source that needs no crate.
    Standalone,
    /// The default table, looked up from another module.
    OtherModule,
    /// The default table, as a `pub static` of another crate.
    OtherCrate,
    /// That table, behind a reference that the optimiser cannot see through.
    Opaque,
    /// The default table with `#![ignore_case]`.
    IgnoreCase,
    /// The same with one more key, which has case outside ASCII.
    Folding,
    StandaloneIgnoreCase,
    StandaloneFolding,
    /// The default table, with each key in a `const`.
    Constant,
    PerfectMatch,
    /// `Map::get_or` on a `perfect_map!` with no options.
    GetOr,
    /// `get_or` on a standalone table.
    StandaloneGetOr,
    /// `get_or` on a `pub static` of another crate.
    OtherCrateGetOr,
    /// An enum's variants stand for the keys.
    Enum,
    /// What [`Self::Enum`] is held against: a plain `match`.
    EnumMatch,
    /// `UniCase` keys, and ASCII queries in either case.
    UniCase,
    /// What [`Self::UniCase`] is held against: `FxHashMap`.
    UniCaseFxHash,
}

impl Form {
    pub const ALL: [Self; 20] = [
        Self::Default,
        Self::Packed,
        Self::BuildScript,
        Self::Standalone,
        Self::OtherModule,
        Self::OtherCrate,
        Self::Opaque,
        Self::IgnoreCase,
        Self::Folding,
        Self::StandaloneIgnoreCase,
        Self::StandaloneFolding,
        Self::Constant,
        Self::PerfectMatch,
        Self::GetOr,
        Self::StandaloneGetOr,
        Self::OtherCrateGetOr,
        Self::Enum,
        Self::EnumMatch,
        Self::UniCase,
        Self::UniCaseFxHash,
    ];

    /// Heads the form's column, and selects it in `RACE_FORMS`.
    pub fn label(self) -> &'static str {
        match self {
            Self::Default => "default",
            Self::Packed => "packed",
            Self::BuildScript => "build-script",
            Self::Standalone => "standalone",
            Self::OtherModule => "other-module",
            Self::OtherCrate => "other-crate",
            Self::Opaque => "opaque",
            Self::IgnoreCase => "ignore-case",
            Self::Folding => "folding",
            Self::StandaloneIgnoreCase => "standalone-ignore-case",
            Self::StandaloneFolding => "standalone-folding",
            Self::Constant => "constant",
            Self::PerfectMatch => "perfect-match",
            Self::GetOr => "get-or",
            Self::StandaloneGetOr => "standalone-get-or",
            Self::OtherCrateGetOr => "other-crate-get-or",
            Self::Enum => "enum",
            Self::EnumMatch => "enum-match",
            Self::UniCase => "unicase",
            Self::UniCaseFxHash => "unicase-FxHash",
        }
    }
}
