//! A finished index.

use super::strings::StringTables;
use super::{KeyList, OwnedOrder, PackedColumn, Search, Slotting, SolveError, Strategy};
use alloc::vec;
use perfect_map_core::index::{Levels, Plan, Row};
use perfect_map_core::packed::PackedBytes;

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
    /// The plan without its tables, which the next two fields own.
    plan: Plan<'static>,
    pub(super) slotting: Slotting,
    pub(super) strings: Option<StringTables>,
    pub(super) strategy: Strategy,
    pub(super) attempts: u32,
}

impl Solution {
    pub(super) fn new(plan: Plan<'static>, mut slotting: Slotting, search: &Search) -> Self {
        // Strings have their own way from slots to rows. Other plans go through cells.
        if let (Levels::Two { shift, .. }, None) = (slotting.levels, plan.strings()) {
            if search.restores_order(slotting.positions.len()) {
                slotting.cells = slotting.restore_order();
                slotting.levels = Levels::TwoWithCells {
                    shift,
                    multipliers: &[],
                    cells: &[],
                };
            }
        }
        Self {
            plan,
            slotting,
            strings: None,
            strategy: search.strategy,
            attempts: search.attempts,
        }
    }

    /// Checks that `row_of` leads from each position to the row that holds it.
    pub(super) fn verify(&self, row_of: impl Fn(usize) -> Row) -> Result<(), SolveError> {
        for (row, &position) in self.positions().iter().enumerate() {
            let position = position as usize;
            if row_of(position) != Row(row) {
                return Err(SolveError::Unverified { position });
            }
        }
        Ok(())
    }

    pub fn plan(&self) -> Plan<'_> {
        let plan = (self.plan).with_tables(self.slotting.levels(), &self.slotting.cells);
        match (plan.strings(), &self.strings) {
            (Some(&plan), Some(tables)) => Plan::interpreted(tables.lend_to(plan)),
            _ => plan,
        }
    }

    /// For each row, the position of its key: the order in which to write the columns.
    pub fn positions(&self) -> &[u32] {
        &self.slotting.positions
    }

    pub fn position_to_row(&self) -> OwnedOrder {
        let mut rows = vec![0; self.positions().len()];
        for (row, &position) in self.positions().iter().enumerate() {
            rows[position as usize] = row as u32;
        }
        OwnedOrder::new(&rows)
    }

    pub fn row_to_position(&self) -> OwnedOrder {
        OwnedOrder::new(self.positions())
    }

    /// String keys, packed in row order.
    pub fn packed_keys(&self) -> Option<&PackedColumn> {
        self.strings.as_ref().map(|tables| &tables.column)
    }

    /// The lookup of a string or a scalar among the `keys` that were solved, giving its position.
    pub fn lookup<'a>(&'a self, keys: &'a KeyList) -> impl Fn(Query<'_>) -> Option<usize> + 'a {
        let (plan, positions) = (self.plan(), self.positions());
        let packed = self.packed_keys().map(PackedColumn::view);
        let packed = packed.unwrap_or(PackedBytes::EMPTY);
        move |query| match query {
            Query::Bytes(key) => Some(positions[plan.const_find_string(&packed, key)?.0] as usize),
            Query::Integer(bits) => {
                let (plan, len) = (plan.integers()?, positions.len());
                let found = plan.candidate(bits, size_of::<u128>(), len);
                let position = *positions.get(found.row.0)? as usize;
                (keys.integers()[position].bits() == bits).then_some(position)
            }
        }
    }
}
