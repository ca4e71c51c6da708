//! The one parser of each type, and the items that a column has in a row.

mod address;
mod expression;
mod list;
mod number;
mod plain;
mod query;
mod range;
pub(super) mod rust_type;
mod types;

pub use list::json_items;
pub use number::integer;
pub use query::KeyParser;
pub use types::{CellType, Notation};

use super::schema::{Column, Key};
use crate::error::{Error, Result, quoted};
use crate::input::{Cell, Form, Row, Syntax};
use crate::model::{ListBuilder, Type, Value};
use crate::options::Options;

/// Receives the items of a cell.
pub type VisitItem<'a> = dyn FnMut(Cell) -> Result<()> + 'a;

impl Column {
    /// Its cell in `row`. A lone space is no padding where a character must stand.
    #[inline]
    pub(super) fn cell<'r>(&self, row: &'r Row) -> Cell<'r> {
        let cell = row.cell(self.index);
        if cell.text.is_empty()
            && self.cell_type.is_literal_char()
            && row.untrimmed(self.index).len() == 1
        {
            return Cell {
                text: row.untrimmed(self.index),
                ..cell
            };
        }
        cell
    }

    /// Gives `error` the place of `cell`. A missing cell has none of its own, so then it names the column.
    #[cold]
    fn blame(&self, error: Error, cell: Cell) -> Error {
        let is_missing = cell.form == Form::Absent && !self.name.is_empty();
        if is_missing {
            error.about(quoted(&self.name))
        } else {
            error
        }
        .or_at(cell.offset)
    }
}

/// Reads the cells of one file, and keeps the memory for their values.
pub struct CellReader<'a> {
    syntax: &'a Syntax,
    buffer: Vec<u8>,
    list: ListBuilder,
}

impl<'a> CellReader<'a> {
    pub fn new(syntax: &'a Syntax) -> Self {
        Self {
            syntax,
            buffer: Vec::new(),
            list: ListBuilder::default(),
        }
    }

    pub fn options(&self) -> &'a Options {
        &self.syntax.options
    }

    /// Visits the one cell of `column`, or each item of its list. An error gets the item's place.
    #[inline]
    pub fn each_item(&self, column: &Column, row: &Row, visit: &mut VisitItem) -> Result<()> {
        if column.cell_type.list {
            return list::each_item(column, row, self.syntax, visit);
        }
        let cell = column.cell(row);
        visit(cell).map_err(|error| column.blame(error, cell))
    }

    /// Visits each item of `member` that makes a key. An index passes over empty ones.
    #[inline]
    pub fn each_key(
        &self,
        key: &Key,
        member: &Column,
        row: &Row,
        visit: &mut VisitItem,
    ) -> Result<()> {
        if !key.is_index() {
            return self.each_item(member, row, visit);
        }
        self.each_item(member, row, &mut |cell| {
            if member.cell_type.is_empty(cell) {
                Ok(())
            } else {
                visit(cell)
            }
        })
    }

    /// What `column` has in `row`, as a value of its column type.
    #[inline]
    pub fn value<'v>(&'v mut self, column: &Column, row: &'v Row) -> Result<Value<'v>> {
        let Self {
            syntax,
            buffer,
            list,
        } = self;
        if !column.cell_type.list {
            let cell = column.cell(row);
            return item_value(column, cell, row, &syntax.options, buffer, list)
                .map_err(|error| column.blame(error, cell));
        }
        list.clear();
        let item_type = column.cell_type.item_type();
        list::each_item(column, row, syntax, &mut |item| {
            let mut inner = ListBuilder::default();
            let value = item_value(column, item, row, &syntax.options, buffer, &mut inner)?;
            // A range of surrogates has no value, even where an empty item is an error.
            if value != Value::Absent || column.cell_type.optional {
                list.push(value, &item_type);
            }
            Ok(())
        })?;
        Ok(list.value())
    }
}

#[inline]
fn item_value<'v>(
    column: &Column,
    cell: Cell<'v>,
    row: &Row,
    options: &Options,
    buffer: &'v mut Vec<u8>,
    list: &'v mut ListBuilder,
) -> Result<Value<'v>> {
    let of = &column.cell_type;
    match of.base {
        _ if of.range => {}
        Type::Slice(_) | Type::Array(..) | Type::Tuple(_) => {
            return list::nested_value(of, cell, options, buffer, list);
        }
        _ => return of.read(cell, options, buffer),
    }
    let Some((first, last)) = column.range(cell, row)? else {
        return Ok(Value::Absent);
    };
    list.clear();
    for end in [first, last] {
        list.push(range::end_value(end, &of.base), &of.base);
    }
    Ok(list.value())
}
