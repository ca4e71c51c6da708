//! The peers, and the key sets that each must sit out. The build script reads this file too.

use harness::{KeySet, KeyType};

const TOO_SLOW: &str = "needs several minutes or more to build";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Peer {
    Phf,
    Hashify,
    Quickphf,
    Frozen,
    Foldhash,
    FxHash,
    Match,
    /// A `match` whose last arm gives the default, which may compile to a table with no branch.
    MatchOr,
    Gperf,
}

impl Peer {
    pub const ALL: [Self; 9] = [
        Self::Phf,
        Self::Hashify,
        Self::Quickphf,
        Self::Frozen,
        Self::Foldhash,
        Self::FxHash,
        Self::Match,
        Self::MatchOr,
        Self::Gperf,
    ];

    /// Heads the peer's column, and selects it in `RACE_PEERS`.
    pub fn label(self) -> &'static str {
        match self {
            Self::Phf => "phf",
            Self::Hashify => "hashify",
            Self::Quickphf => "quickphf",
            Self::Frozen => "frozen",
            Self::Foldhash => "foldhash",
            Self::FxHash => "FxHash",
            Self::Match => "match",
            Self::MatchOr => "match-or",
            Self::Gperf => "gperf",
        }
    }

    /// Why this peer has no table for `set`, if it has none.
    pub fn omission(self, set: &KeySet) -> Option<&'static str> {
        let is_text = set.key_type == KeyType::Text;
        match self {
            Self::Gperf if !is_text => Some("takes no integers"),
            Self::Gperf if set.keys.len() > 10_000 => Some(TOO_SLOW),
            Self::Match if is_text && set.keys.len() > 5_000 => Some(TOO_SLOW),
            Self::MatchOr if is_text || set.keys.len() > 2_000 => {
                Some("compiles to the same search as `match`")
            }
            _ => None,
        }
    }
}
