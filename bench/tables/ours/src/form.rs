//! The forms in which perfect-map races. The build script reads this file too.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Form {
    /// `Map::get` on a `perfect_map!` with no options.
    Default,
    /// The same, with `<str, u32>`.
    Packed,
    /// The default table, as a `pub static` of another crate.
    OtherCrate,
    /// Generated source that needs no crate.
    Standalone,
    /// The default table with `#![ignore_case]`.
    IgnoreCase,
    PerfectMatch,
    /// `Map::get_batch` on a packed table.
    Batch,
}

impl Form {
    pub const ALL: [Self; 7] = [
        Self::Default,
        Self::Packed,
        Self::OtherCrate,
        Self::Standalone,
        Self::IgnoreCase,
        Self::PerfectMatch,
        Self::Batch,
    ];

    /// Heads the form's column, and selects it in `RACE_FORMS`.
    pub fn label(self) -> &'static str {
        match self {
            Self::Default => "default",
            Self::Packed => "packed",
            Self::OtherCrate => "other-crate",
            Self::Standalone => "standalone",
            Self::IgnoreCase => "ignore-case",
            Self::PerfectMatch => "perfect-match",
            Self::Batch => "batch",
        }
    }
}
