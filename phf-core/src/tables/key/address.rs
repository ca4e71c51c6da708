//! Addresses as keys. Each is looked up as its number, so an IPv4-mapped one is its IPv4 one.

use super::{Key, Member, probe_integer};
use crate::address::to_number;
use crate::hash::Hasher;
use crate::index::{Exit, Index, Probe};
use core::net::IpAddr;

impl Key for IpAddr {
    type Query<'q> = Self;

    #[inline(always)]
    fn probe(index: &Index, keys: &&'static [Self], query: &Self, _: Exit) -> Probe {
        let number = (to_number(*query), size_of::<u128>());
        probe_integer(index, keys, number, |key| key.matches(query))
    }

    fn as_query(&self) -> &Self {
        self
    }
}

impl Member for IpAddr {
    type Borrowed<'q> = Self;

    #[inline(always)]
    fn feed(query: &Self, hasher: Hasher) -> Hasher {
        hasher.integer(to_number(*query))
    }

    #[inline(always)]
    fn matches(&self, query: &Self) -> bool {
        *self == query.to_canonical()
    }
}
