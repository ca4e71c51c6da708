//! Who races.

use harness::{Pace, Queries};
use ours::Form;
use peers::Peer;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Contestant {
    Ours(Form),
    Peer(Peer),
}

pub type Run = fn(&Queries, Pace) -> u64;

impl Contestant {
    pub const DEFAULT: Self = Self::Ours(Form::Default);

    pub fn peers() -> impl Iterator<Item = Self> {
        Peer::ALL.into_iter().map(Self::Peer)
    }

    pub fn forms() -> impl Iterator<Item = Self> {
        Form::ALL.into_iter().map(Self::Ours)
    }

    /// Those with a table for `set`, each with its timing function.
    pub fn entered_for(set: &str) -> impl Iterator<Item = (Self, Run)> {
        let ours = ours::ENTRANTS
            .iter()
            .map(|e| (e.set, Self::Ours(e.contestant), e.run));
        let peers = peers::ENTRANTS
            .iter()
            .map(|e| (e.set, Self::Peer(e.contestant), e.run));
        let all = ours.chain(peers);
        all.filter_map(move |(name, contestant, run)| (name == set).then_some((contestant, run)))
    }

    pub fn label(self) -> &'static str {
        match self {
            Self::DEFAULT => "perfect-map",
            Self::Ours(form) => form.label(),
            Self::Peer(Peer::Phf) => "phf",
            Self::Peer(Peer::Hashify) => "hashify",
            Self::Peer(Peer::Quickphf) => "quickphf",
            Self::Peer(Peer::Frozen) => "frozen",
            Self::Peer(Peer::Foldhash) => "foldhash",
            Self::Peer(Peer::FxHash) => "FxHash",
            Self::Peer(Peer::Match) => "match",
            Self::Peer(Peer::Gperf) => "gperf",
        }
    }
}
