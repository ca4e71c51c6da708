//! The one parser of each type, and the items that a column has in a row.

mod address;
mod expression;
mod list;
mod number;
mod plain;
mod query;
mod range;
pub(super) mod rust_type;
mod strings;
mod types;

pub use list::json_items;
pub use number::{integer, signed_integer};
pub use query::KeyParser;
pub use types::{CellType, Notation, enumeration};

use super::schema::Column;
use crate::error::{Error, Result, quoted};
use crate::input::{Cell, Form, Row, Syntax};
use crate::model::{ListBuilder, Value};

/// Receives the items of a cell.
pub type VisitItem<'a> = dyn FnMut(Cell) -> Result<()> + 'a;

impl Column {
    /// Its cell in `row`. A lone space is no padding where a character must stand.
    #[inline]
    pub(super) fn cell<'r>(&self, row: &'r Row) -> Cell<'r> {
        let mut cell = row.cell(self.index);
        if cell.text.is_empty() && self.cell_type.is_literal_char() {
            if let space @ [_] = row.untrimmed(self.index) {
                cell.text = space;
            }
        }
        cell
    }

    /// Visits its one cell, or each item of its list. An error gets the item's place.
    #[inline]
    pub(super) fn each_item(
        &self,
        row: &Row,
        syntax: &Syntax,
        visit: &mut VisitItem,
    ) -> Result<()> {
        let mut visit = |cell: Cell| match self.skips_empty && self.cell_type.is_empty(cell) {
            true => Ok(()),
            false => visit(cell),
        };
        if self.cell_type.list {
            return list::each_item(self, row, syntax, &mut visit);
        }
        let cell = self.cell(row);
        visit(cell).map_err(|error| self.blame(error, cell))
    }

    /// What it has in `row`, as a value of its column type. Decoded bytes are kept in `buffer`.
    #[inline]
    pub(super) fn value<'v>(
        &self,
        row: &'v Row,
        syntax: &Syntax,
        buffer: &'v mut Vec<u8>,
    ) -> Result<Value<'v>> {
        let (of, options) = (&self.cell_type, &syntax.options);
        if !of.list {
            let cell = self.cell(row);
            let value = match of.range {
                true => self.range_value(cell, row, buffer),
                false => of.read(cell, options, buffer),
            };
            return value.map_err(|error| self.blame(error, cell));
        }
        let (item_type, mut decoded) = (of.item_type(), Vec::new());
        let mut items = ListBuilder::new(buffer);
        list::each_item(self, row, syntax, &mut |item| {
            let value = match of.range {
                true => self.range_value(item, row, &mut decoded)?,
                false => of.read(item, options, &mut decoded)?,
            };
            // A range of surrogates has no value, even where an empty item is an error.
            if value != Value::Absent || of.optional {
                items.push(value, &item_type);
            }
            Ok(())
        })?;
        Ok(items.finish())
    }

    /// Gives `error` the place of `cell`. A missing cell has none of its own, so then it names the column.
    #[cold]
    fn blame(&self, mut error: Error, cell: Cell) -> Error {
        if cell.form == Form::Absent && !self.name.is_empty() {
            error = error.about(quoted(&self.name));
        }
        error.or_at(cell.offset)
    }
}
