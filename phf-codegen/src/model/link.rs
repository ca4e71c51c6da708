//! How the keys of a column lead to rows.

use super::Type;
use perfect_map_solver::Integer;

/// What a table needs to know of a key column besides its keys.
#[derive(Debug)]
pub struct Link {
    /// What a record table calls this index. A map or a set has no name for its only one.
    pub name: Option<String>,
    /// What a lookup takes. It is the key column's type, but that column holds an enum as a number.
    pub query_type: Type,
    /// Ranges that stand in place of the keys: in order, disjoint, and with both ends included.
    pub ranges: Option<Vec<(Integer, Integer)>>,
    /// Where each key or range leads.
    pub rows: Rows,
}

/// The rows that keys lead to, by the keys' positions.
#[derive(Debug)]
pub enum Rows {
    /// Each key has the row at its own position.
    Own,
    /// Each key has one row.
    One(Vec<u32>),
    /// Each key has one row or more.
    Many(Groups),
}

/// Lists of rows, end to end.
#[derive(Debug, Default)]
pub struct Groups {
    /// The rows of all groups. Those of one group are in source order.
    pub members: Vec<u32>,
    ends: Vec<usize>,
}

impl Groups {
    /// Adds a group of `rows`, which are in order. A row that comes twice counts once.
    pub fn push(&mut self, rows: impl IntoIterator<Item = u32>) {
        let mut previous = None;
        let is_new = |row: &u32| previous.replace(*row) != Some(*row);
        self.members.extend(rows.into_iter().filter(is_new));
        self.ends.push(self.members.len());
    }

    /// The number of groups.
    pub fn count(&self) -> usize {
        self.ends.len()
    }

    /// The rows of the group at `position`.
    pub fn get(&self, position: usize) -> &[u32] {
        let start = self.ends[..position].last().copied().unwrap_or(0);
        &self.members[start..self.ends[position]]
    }
}
