//! A finished index.

use super::compounds::OwnedGeneral;
use super::integers::OwnedIntegers;
use super::slotting::Found;
use super::strings::OwnedStrings;
use super::{KeyList, OwnedOrder, PackedColumn, Search};
use alloc::boxed::Box;
use perfect_map_core::index::strings::{features::ANY, find};
use perfect_map_core::index::{Plan, Query};
use perfect_map_core::packed::PackedBytes;

/// A [`Plan`] that owns its tables.
pub(super) enum OwnedPlan {
    Empty,
    Strings(Box<OwnedStrings>),
    Integers(OwnedIntegers),
    General(OwnedGeneral),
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
            OwnedPlan::Strings(plan) => Plan::Interpreted(plan.view(), find::<ANY>),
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
        move |query| {
            let found = plan.find(query, &packed, positions.len())?;
            let position = *positions.get(found.row.0)? as usize;
            let stored = keys.integers().get(position).map(|key| key.bits());
            let is_equal = || matches!(query, Query::Integer(bits, _) if stored == Some(bits));
            (found.is_certain || is_equal()).then_some(position)
        }
    }

    fn strings(&self) -> Option<&OwnedStrings> {
        match &self.found.plan {
            OwnedPlan::Strings(strings) => Some(strings),
            OwnedPlan::Empty | OwnedPlan::Integers(_) | OwnedPlan::General(_) => None,
        }
    }
}
