//! A table's contents.

use super::{Type, ValueColumn};
use perfect_map_core::solver::{Case, KeyList};

/// Rows, and the keys that lead to them. Every column is in source order.
///
/// With one key column it is a map, or a set if it has no fields.
#[derive(Debug)]
pub struct Dataset {
    /// One for each index.
    pub key_columns: Vec<KeyColumn>,
    /// The columns of the rows.
    pub fields: Vec<Field>,
}

/// The keys of one index.
#[derive(Debug)]
pub struct KeyColumn {
    /// Their type in the table.
    pub key_type: Type,
    /// They are distinct by the time that they are solved.
    pub keys: KeyList,
    /// How they are compared.
    pub case: Case,
}

/// A column of values, and what its source calls it.
#[derive(Debug)]
pub struct Field {
    /// Any text; empty if it has none.
    pub name: String,
    /// Its place among the columns of the source, from 1.
    pub number: usize,
    /// One for each row.
    pub values: ValueColumn,
}

impl Dataset {
    /// A map, or without `values` a set.
    pub fn map(keys: KeyColumn, values: Option<ValueColumn>) -> Self {
        let field = |values| Field {
            name: String::new(),
            number: 2,
            values,
        };
        Self {
            key_columns: vec![keys],
            fields: Vec::from_iter(values.map(field)),
        }
    }
}
