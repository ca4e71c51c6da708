//! The Rust type that a column of JSON values brings with it.

use super::cell::{self, CellType};
use super::{Rows, Schema, stop_if};
use crate::error::{Error, quoted};
use crate::input::{Cell, Form};
use crate::model::{IntegerType, Type};
use perfect_map_solver::Integer;
use std::collections::BTreeMap;

/// Integers up to this size are exact in an `f64`.
const EXACT_IN_F64: u128 = 1 << 53;
const LIST: &str = "a list";
const OBJECT: &str = "an object";

/// Gives each column that has no type that of its cells, in the rows that are kept.
pub fn settle(rows: &Rows, schema: &mut Schema) -> Result<(), Error> {
    let is_open =
        |of: &CellType, is_typed: bool| !is_typed || matches!(of.base, Type::Expression(_));
    let open = schema
        .columns()
        .filter(|column| is_open(&column.cell_type, column.is_typed));
    let mut seen = BTreeMap::from_iter(open.map(|column| (column.index, Seen::default())));
    // In a map, a list may be the table that was meant. A record table has every column.
    let types_lists = rows.request.options().is_record_table();
    rows.each(&mut |row| {
        for (&index, seen) in &mut seen {
            seen.add(row.cell(index), types_lists)?;
        }
        Ok(stop_if(seen.is_empty()))
    })?;
    for column in schema.columns_mut() {
        match seen.get(&column.index) {
            Some(seen) if !column.is_typed => column.cell_type = seen.cell_type(&column.name)?,
            Some(seen) if seen.holds_lists() => column.cell_type.read_lists_as_data(),
            _ => {}
        }
    }
    Ok(())
}

/// What has been seen in one column.
#[derive(Default)]
struct Seen {
    has_nulls: bool,
    /// The description and offset of the first value, and of the first of another kind.
    first: Option<(&'static str, usize)>,
    other: Option<(&'static str, usize)>,
    form: Option<Form>,
    has_fraction: bool,
    /// The least and the greatest integer.
    range: Option<(Integer, Integer)>,
    /// The first integer that an `f64` would round.
    long_integer: Option<usize>,
    has_overflow: bool,
    /// What the lists hold, if that was asked for.
    items: Option<Box<Seen>>,
}

impl Seen {
    fn add(&mut self, cell: Cell, with_items: bool) -> Result<(), Error> {
        let kind = match cell.form {
            Form::Absent | Form::Bare => {
                self.has_nulls = true;
                return Ok(());
            }
            Form::Quoted | Form::String | Form::Escaped => "a string",
            Form::Number => "a number",
            Form::Bool => "a bool",
            Form::Nested if cell.text[0] == b'[' => LIST,
            Form::Nested => OBJECT,
        };
        self.form = Some(cell.form);
        if self.first.get_or_insert((kind, cell.offset)).0 != kind {
            self.other.get_or_insert((kind, cell.offset));
        }
        if cell.form == Form::Number {
            self.add_number(cell);
        } else if with_items && kind == LIST {
            let items = self.items.get_or_insert_default();
            cell::json_items(cell, &mut |item| items.add(item, false))?;
        }
        Ok(())
    }

    fn add_number(&mut self, number: Cell) {
        if number.text.iter().any(|byte| b".eE".contains(byte)) {
            self.has_fraction = true;
            return;
        }
        let value = std::str::from_utf8(number.text)
            .ok()
            .and_then(cell::decimal_integer);
        let magnitude = value.map_or(u128::MAX, |value| match value {
            Integer::Negative(value) => value.unsigned_abs(),
            Integer::NonNegative(value) => value,
        });
        if magnitude > EXACT_IN_F64 {
            self.long_integer.get_or_insert(number.offset);
        }
        self.has_overflow |= value.is_none();
        if let Some(value) = value {
            let (least, greatest) = self.range.unwrap_or((value, value));
            self.range = Some((least.min(value), greatest.max(value)));
        }
    }

    fn holds_lists(&self) -> bool {
        matches!((self.first, self.other), (Some((LIST, _)), None))
    }

    fn cell_type(&self, name: &str) -> Result<CellType, Error> {
        if let Some(items) = self.items.as_ref().filter(|_| self.holds_lists()) {
            return items
                .cell_type(name)
                .map(|item| CellType { list: true, ..item });
        }
        let column = if name.is_empty() {
            "this column".to_owned()
        } else {
            format!("the column {}", quoted(name))
        };
        let typed = "give the column a type such as str, or drop rows with --where";
        let base = match (self.first, self.other) {
            (Some((kind @ (LIST | OBJECT), at)), _) | (_, Some((kind @ (LIST | OBJECT), at))) => {
                let own_help = match kind {
                    LIST => "give the column the type list:str, or another list:TYPE".to_owned(),
                    _ => format!(
                        "choose a part of it, as in the column /{name}/NAME, or keep the JSON as text with the type str"
                    ),
                };
                return Err(Error::input(format!("{column} holds {kind}, which is no plain value"))
                    .at(at)
                    .help(own_help)
                    .help("if the table is in there, name it with --pointer; --value chooses other columns"));
            }
            (Some((first, first_at)), Some((other, at))) => {
                return Err(
                    Error::input(format!("{column} holds both {first} and {other}"))
                        .at(first_at)
                        .at(at)
                        .help(typed),
                );
            }
            (Some((_, at)), _) if self.form == Some(Form::Number) => {
                self.number_type().ok_or_else(|| {
                    Error::input(format!("no number type holds all of {column} exactly"))
                        .at(self.long_integer.unwrap_or(at))
                        .help(typed)
                })?
            }
            _ if self.form == Some(Form::Bool) => Type::Bool,
            _ => Type::Text,
        };
        Ok(CellType {
            optional: self.has_nulls,
            ..CellType::plain(base)
        })
    }

    fn number_type(&self) -> Option<Type> {
        if self.has_fraction {
            return self.long_integer.is_none().then_some(Type::F64);
        }
        let (least, greatest) = self.range.filter(|_| !self.has_overflow)?;
        let mut types = ["i64", "u64", "i128", "u128"]
            .into_iter()
            .filter_map(IntegerType::named);
        types
            .find(|integer| integer.holds(least) && integer.holds(greatest))
            .map(Type::Integer)
    }
}
