//! A finished table.

use super::integers::OwnedIntegers;
use super::strings::OwnedStrings;
use super::{
    Case, IntegerRange, KeyStorage, OwnedLevels, OwnedOrder, PackedColumn, Search, Strategy,
};
use crate::lookup::{General, Order, Plan};
use alloc::{boxed::Box, vec::Vec};

pub(super) enum Tables {
    Empty,
    Strings {
        plan: Box<OwnedStrings>,
        storage: KeyStorage,
        column: PackedColumn,
    },
    Integers(OwnedIntegers),
    General {
        seeds: [u64; 2],
        levels: OwnedLevels,
    },
}

/// A table that has found each of its keys, and how it came about.
pub struct Solution {
    pub(super) tables: Tables,
    pub(super) entries: Vec<u32>,
    pub(super) integer_ranges: Vec<IntegerRange>,
    pub(super) bucket_sizes: Vec<usize>,
    pub(super) strategy: Strategy,
    pub(super) attempts: u32,
}

impl Solution {
    pub(super) fn empty() -> Self {
        Self {
            tables: Tables::Empty,
            entries: Vec::new(),
            integer_ranges: Vec::new(),
            bucket_sizes: Vec::new(),
            strategy: Strategy::Auto,
            attempts: 0,
        }
    }

    pub(super) fn found_by(search: &Search) -> Self {
        Self {
            strategy: search.strategy,
            attempts: search.attempts,
            ..Self::empty()
        }
    }

    pub fn plan(&self) -> Plan<'_> {
        match &self.tables {
            Tables::Empty => Plan::Empty,
            Tables::Strings { plan, .. } => Plan::Strings(plan.view()),
            Tables::Integers(plan) => Plan::Integers(plan.view()),
            Tables::General { seeds, levels } => Plan::General(General {
                seeds: *seeds,
                case: Case::Sensitive,
                levels: levels.view(),
                rows: Order::Unchanged,
            }),
        }
    }

    /// For each slot, the source position of its entry: the order of the key and value columns.
    pub fn entries(&self) -> &[u32] {
        &self.entries
    }

    /// From source positions to slots.
    pub fn rows(&self) -> OwnedOrder {
        OwnedOrder::inverse_of(&self.entries)
    }

    /// From slots to source positions.
    pub fn positions(&self) -> OwnedOrder {
        OwnedOrder::new(&self.entries)
    }

    /// String keys, packed in slot order.
    pub fn packed_keys(&self) -> Option<&PackedColumn> {
        match &self.tables {
            Tables::Strings { column, .. } => Some(column),
            _ => None,
        }
    }

    pub fn key_storage(&self) -> KeyStorage {
        match self.tables {
            Tables::Strings { storage, .. } => storage,
            _ => KeyStorage::Plain,
        }
    }

    /// What the integers in the key type must be able to hold.
    pub fn integer_ranges(&self) -> &[IntegerRange] {
        &self.integer_ranges
    }
}
