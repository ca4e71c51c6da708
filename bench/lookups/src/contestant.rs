//! Who races.

use apart::Apart;
use harness::{Run, Workload};
use ours::Form;
use peers::Peer;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Contestant {
    Ours(Form),
    Peer(Peer),
    Apart(Apart),
}

impl Contestant {
    pub const DEFAULT: Self = Self::Ours(Form::Default);

    pub fn peers() -> impl Iterator<Item = Self> {
        let [phf, others @ ..] = Peer::ALL.map(Self::Peer);
        [phf, Self::Apart(Apart::Ptrhash)].into_iter().chain(others)
    }

    pub fn runs(self, workload: Workload) -> bool {
        match (self, workload) {
            (Self::Ours(form), Workload::Reading) => matches!(form, Form::Default | Form::GetOr),
            _ => true,
        }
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
            Self::Peer(peer) => peer.label(),
            Self::Apart(apart) => apart.label(),
        }
    }
}

impl From<Form> for Contestant {
    fn from(form: Form) -> Self {
        Self::Ours(form)
    }
}

impl From<Peer> for Contestant {
    fn from(peer: Peer) -> Self {
        Self::Peer(peer)
    }
}

impl From<Apart> for Contestant {
    fn from(apart: Apart) -> Self {
        Self::Apart(apart)
    }
}
