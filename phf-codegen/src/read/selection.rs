//! The columns that a table takes from a sheet.

use super::cell_type::CellType;
use super::fault::{Fault, quoted};
use super::request::KeyUse;
use super::row::{Form, Row};
use crate::model::{Enumeration, Type, naming};
use std::sync::Arc;

/// A column that goes into the table.
#[derive(Clone)]
pub(crate) struct ChosenColumn {
    /// Counted from 0.
    pub index: usize,
    pub name: String,
    pub cell_type: CellType,
}

/// The columns that one lookup goes by.
pub(super) struct ChosenKey {
    /// Several make a tuple.
    pub members: Vec<ChosenColumn>,
    pub usage: KeyUse,
}

pub(super) struct Selection {
    /// One for a map or a set, and one for each index of a record table.
    pub keys: Vec<ChosenKey>,
    pub values: Vec<ChosenColumn>,
}

impl ChosenColumn {
    /// A missing cell has no place of its own, so a fault about it names the column.
    pub(super) fn blame(&self, mut fault: Fault, row: &Row) -> Fault {
        if row.cell(self.index).form == Form::Absent && !self.name.is_empty() {
            fault.text = format!("{}: {}", quoted(&self.name), fault.text);
        }
        fault
    }

    /// Its name or, if no identifier can be made of that, one after its number.
    fn label(&self) -> String {
        if naming::words(&self.name).is_empty() {
            format!("column_{}", self.index + 1)
        } else {
            self.name.clone()
        }
    }

    /// Names an enum after its column, unless it has a name.
    pub(super) fn name_enum(&mut self) {
        if matches!(&self.cell_type.base, Type::Enum(enumeration) if enumeration.name.is_empty()) {
            let name = naming::type_name(&naming::words(&self.label()).join(" "));
            self.cell_type.base = Type::Enum(Arc::new(Enumeration {
                name,
                ..Enumeration::default()
            }));
        }
    }
}

impl ChosenKey {
    /// Whether it is an index or a group of a record table.
    pub fn is_index(&self) -> bool {
        self.usage != KeyUse::Key
    }

    pub fn is_range(&self) -> bool {
        self.members[0].cell_type.range
    }

    /// Whether each row has one cell that makes its key.
    pub fn is_simple(&self) -> bool {
        !self.is_index() && matches!(&self.members[..], [only] if !only.cell_type.list)
    }

    pub fn name(&self) -> String {
        self.members[0].label()
    }

    /// The type of what a lookup takes.
    pub fn query_type(&self) -> Type {
        let mut types = Vec::from_iter(
            self.members
                .iter()
                .map(|member| member.cell_type.base.clone()),
        );
        if types.len() == 1 {
            types.remove(0)
        } else {
            Type::Tuple(types)
        }
    }
}

impl Selection {
    pub fn columns(&self) -> impl Iterator<Item = &ChosenColumn> {
        self.keys
            .iter()
            .flat_map(|key| &key.members)
            .chain(&self.values)
    }

    /// Whether a record table has an index on the column of `field`.
    pub fn is_indexed(&self, field: &ChosenColumn) -> bool {
        self.keys
            .iter()
            .any(|key| key.is_index() && key.members[0].index == field.index)
    }
}
