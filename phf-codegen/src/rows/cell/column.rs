//! A column that goes into the table, and the items that it has in a row.

use super::{CellType, list, list::VisitItem, range::Ends};
use crate::error::{Error, Result, quoted};
use crate::input::{Cell, Form, Row, Syntax};
use crate::model::{ListBuilder, Value, naming};

/// A column that goes into the table.
#[derive(Clone)]
pub struct Column {
    /// Counted from 0, or [`Row::LINE`].
    pub index: usize,
    /// The column of a range's last end, if it has a column of its own.
    pub last_index: Option<usize>,
    pub name: String,
    pub cell_type: CellType,
    /// Whether an option gave the type.
    pub is_typed: bool,
    /// Whether it is the key of an index, which passes over empty cells and items.
    pub skips_empty: bool,
    /// Whether it is a field that has `None` in the rows that its index leaves out.
    pub has_gaps: bool,
}

impl Column {
    /// Its place among the file's columns, from 1.
    pub fn number(&self) -> usize {
        self.index.wrapping_add(1)
    }

    /// Its name or, if no identifier can be made of that, one after its number.
    pub fn label(&self) -> String {
        match naming::words(&self.name).len() {
            0 => format!("column_{}", self.number()),
            _ => self.name.clone(),
        }
    }

    /// Its cell in `row`. A lone space is no padding where a character must stand.
    #[inline]
    pub fn cell<'r>(&self, row: &'r Row) -> Cell<'r> {
        let mut cell = row.cell(self.index);
        if cell.text.is_empty() && self.cell_type.is_literal_char() {
            if let space @ [_] = row.untrimmed(self.index) {
                cell.text = space;
            }
        }
        cell
    }

    /// The range that `cell` of `row` holds or starts.
    pub fn range(&self, cell: Cell, row: &Row) -> Result<Option<Ends>> {
        self.cell_type.range(cell, self.last_cell(row))
    }

    fn last_cell<'r>(&self, row: &'r Row) -> Option<Cell<'r>> {
        self.last_index.map(|last| row.cell(last))
    }

    /// Visits its one cell, or each item of its list. An error gets the item's place.
    #[inline]
    pub fn each_item(&self, row: &Row, syntax: &Syntax, visit: &mut VisitItem) -> Result<()> {
        let mut visit = |cell: Cell| match self.skips_empty && self.cell_type.is_empty(cell) {
            true => Ok(()),
            false => visit(cell),
        };
        if self.cell_type.list {
            return list::each_item(self.index, &self.cell_type, row, syntax, &mut visit);
        }
        let cell = self.cell(row);
        visit(cell).map_err(|error| self.blame(error, cell))
    }

    /// What it has in `row`, as a value of its column type. Decoded bytes are kept in `buffer`.
    #[inline]
    pub fn value<'v>(
        &self,
        row: &'v Row,
        syntax: &Syntax,
        buffer: &'v mut Vec<u8>,
    ) -> Result<Value<'v>> {
        let (of, options) = (&self.cell_type, &syntax.options);
        if !of.list {
            let cell = self.cell(row);
            let value = match self.last_cell(row) {
                None => of.read(cell, options, buffer),
                last => of.range_value(cell, last, buffer),
            };
            return value.map_err(|error| self.blame(error, cell));
        }
        let (item_type, mut decoded) = (of.item_type(), Vec::new());
        let mut items = ListBuilder::new(buffer);
        list::each_item(self.index, &self.cell_type, row, syntax, &mut |item| {
            let value = of.read(item, options, &mut decoded)?;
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
