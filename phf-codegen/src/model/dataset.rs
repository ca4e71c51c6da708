//! A table's contents.

use super::{Enumeration, Link, Rows, Type, ValueColumn};
use perfect_map_solver::{Case, KeyList};

/// Rows, and the keys that lead to them. Every column is in source order.
///
/// If its links have names it is a record table. Otherwise it has one key column and is a map, or a
/// set if it has no fields.
#[derive(Debug)]
pub struct Dataset {
    /// One for each index.
    pub key_columns: Vec<KeyColumn>,
    /// One for each key column.
    pub links: Vec<Link>,
    /// The columns of the rows.
    pub fields: Vec<Field>,
}

/// The keys of one index.
#[derive(Debug)]
pub struct KeyColumn {
    /// Their type in the table.
    pub key_type: Type,
    /// They are distinct by the time that they are solved. There are none if the link has ranges.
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
        let link = Link {
            name: None,
            query_type: keys.key_type.clone(),
            ranges: None,
            rows: Rows::Own,
        };
        Self {
            key_columns: vec![keys],
            links: vec![link],
            fields: Vec::from_iter(values.map(field)),
        }
    }

    /// Whether it has rows that are stored once, under indexes with names.
    pub fn is_record_table(&self) -> bool {
        self.links[0].name.is_some()
    }

    /// Whether a row is a struct, as opposed to the value of its only field.
    pub fn has_struct(&self) -> bool {
        self.fields.len() > 1 || self.is_record_table()
    }

    /// Whether any lookup takes a generated enum.
    pub fn has_enum_keys(&self) -> bool {
        let mut leaves = self.links.iter().flat_map(|link| link.query_type.leaves());
        leaves.any(|leaf| matches!(leaf, Type::Enum(_)))
    }

    /// Each enum of its keys and values, once.
    pub fn enums(&self) -> Vec<&Enumeration> {
        let keys = self.links.iter().map(|link| &link.query_type);
        let types = keys.chain(self.fields.iter().map(|field| field.values.value_type()));
        let mut enums: Vec<&Enumeration> = Vec::new();
        for leaf in types.flat_map(Type::leaves) {
            if let Type::Enum(new) = leaf {
                let is_new = enums.iter().all(|known| known.name != new.name);
                enums.extend(is_new.then_some(&**new));
            }
        }
        enums
    }

    /// The number of values in each field.
    pub fn row_count(&self) -> usize {
        let first = self.fields.first();
        first.map_or(0, |field| field.values.strings().len())
    }
}
