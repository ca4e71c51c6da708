//! A finished index.

use super::compounds::OwnedGeneral;
use super::integers::OwnedIntegers;
use super::slotting::Found;
use super::strings::OwnedStrings;
use super::{KeyList, OwnedOrder, PackedColumn, Search};
use alloc::boxed::Box;
use perfect_map_core::index::Plan;
use perfect_map_core::index::strings::{features::ANY, probe};
use perfect_map_core::packed::PackedBytes;

/// A [`Plan`] that owns its tables.
pub(super) enum OwnedPlan {
    Empty,
    Strings(Box<OwnedStrings>),
    Integers(OwnedIntegers),
    General(OwnedGeneral),
}

/// A string or a scalar.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Query<'q> {
    /// Text or a byte string.
    Bytes(&'q [u8]),
    /// An integer, `char` or `bool`, cast `as u128`.
    Integer(u128),
}

/// An index that has found each of its keys, and how it came about.
pub struct Solution {
    pub(super) found: Found<OwnedPlan>,
    pub(super) search: Search,
}

impl Solution {
    pub fn plan(&self) -> Plan<'_> {
        match &self.found.plan {
            OwnedPlan::Empty => Plan::Empty,
            OwnedPlan::Strings(plan) => Plan::Interpreted(plan.view(), probe::<ANY>),
            OwnedPlan::Integers(plan) => Plan::Integers(plan.view()),
            OwnedPlan::General(plan) => Plan::General(plan.view()),
        }
    }

    /// For each row, the position of its key: the order in which to write the columns.
    pub fn positions(&self) -> &[u32] {
        &self.found.positions
    }

    pub fn position_to_row(&self) -> OwnedOrder {
        OwnedOrder::inverse_of(self.positions())
    }

    pub fn row_to_position(&self) -> OwnedOrder {
        OwnedOrder::new(self.positions())
    }

    /// String keys, packed in row order.
    pub fn packed_keys(&self) -> Option<&PackedColumn> {
        self.strings().map(|strings| &strings.column)
    }

    /// The lookup of a string or a scalar among the `keys` that were solved, giving its position.
    pub fn lookup<'a>(&'a self, keys: &'a KeyList) -> impl Fn(Query<'_>) -> Option<usize> + 'a {
        let (plan, positions) = (self.plan(), self.positions());
        let packed = self
            .packed_keys()
            .map_or(PackedBytes::EMPTY, PackedColumn::view);
        move |query| match query {
            Query::Bytes(key) => Some(positions[plan.const_find_string(&packed, key)?.0] as usize),
            Query::Integer(bits) => {
                let found = plan
                    .integers()?
                    .candidate(bits, size_of::<u128>(), positions.len());
                let position = *positions.get(found.row.0)? as usize;
                (keys.integers()[position].bits() == bits).then_some(position)
            }
        }
    }

    fn strings(&self) -> Option<&OwnedStrings> {
        match &self.found.plan {
            OwnedPlan::Strings(strings) => Some(strings),
            OwnedPlan::Empty | OwnedPlan::Integers(_) | OwnedPlan::General(_) => None,
        }
    }
}
