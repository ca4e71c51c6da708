//! The Rust type that a column of JSON values brings with it.

use super::cell::{self, CellType};
use super::{RawRows, Schema, cell::Column};
use crate::error::{Result, quoted};
use crate::input::{Cell, Form};
use crate::model::{IntegerType, Type};
use perfect_map_solver::Integer;
use std::collections::BTreeMap;

/// Integers up to this size are exact in an `f64`.
const EXACT_IN_F64: i128 = 1 << 53;

/// Gives each column that has no type that of its cells, in the rows that are kept.
pub fn settle(rows: &RawRows, schema: &mut Schema) -> Result<()> {
    let is_open = |c: &&Column| !c.is_typed || matches!(c.cell_type.base, Type::Expression(_));
    let open = schema.columns().filter(is_open);
    let mut seen = BTreeMap::from_iter(open.map(|column| (column.index, Seen::default())));
    // In a map, a list may be the table that was meant. A record table has every column.
    let types_lists = rows.options().is_record_table();
    rows.each(&mut |row| {
        for (&index, seen) in &mut seen {
            seen.add(row.cell(index), types_lists)?;
        }
        Ok(!seen.is_empty())
    })?;
    for column in schema.columns_mut() {
        match seen.get(&column.index) {
            Some(seen) if !column.is_typed => column.cell_type = seen.cell_type(&column.label())?,
            Some(seen) if seen.holds_lists() || seen.first.is_none() => {
                column.cell_type.read_lists_as_data()
            }
            _ => {}
        }
    }
    Ok(())
}

/// What has been seen in one column.
#[derive(Default)]
struct Seen {
    has_nulls: bool,
    /// The kind and offset of the first value, and of the first of another kind.
    first: Option<(Form, usize)>,
    other: Option<(Form, usize)>,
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
    fn add(&mut self, cell: Cell, with_items: bool) -> Result<()> {
        let kind = match cell.form {
            Form::Escaped => Form::String,
            Form::Bare => Form::Absent,
            form => form,
        };
        if kind != Form::Absent && self.first.get_or_insert((kind, cell.offset)).0 != kind {
            self.other.get_or_insert((kind, cell.offset));
        }
        match kind {
            Form::Absent => self.has_nulls = true,
            Form::Number if cell.lossy().contains(['.', 'e', 'E']) => self.has_fraction = true,
            Form::Number => self.add_integer(cell::integer(&cell.lossy(), 10).ok(), cell.offset),
            Form::List if with_items => {
                let items = self.items.get_or_insert_default();
                cell::json_items(cell, &mut |item| items.add(item, false))?;
            }
            _ => {}
        }
        Ok(())
    }

    fn add_integer(&mut self, value: Option<Integer>, offset: usize) {
        let exact = Integer::from(-EXACT_IN_F64)..=EXACT_IN_F64.into();
        if value.is_none_or(|value| !exact.contains(&value)) {
            self.long_integer.get_or_insert(offset);
        }
        self.has_overflow |= value.is_none();
        if let Some(value) = value {
            let (least, greatest) = self.range.unwrap_or((value, value));
            self.range = Some((least.min(value), greatest.max(value)));
        }
    }

    fn holds_lists(&self) -> bool {
        matches!((self.first, self.other), (Some((Form::List, _)), None))
    }

    fn cell_type(&self, name: &str) -> Result<CellType> {
        if let Some(items) = self.items.as_ref().filter(|_| self.holds_lists()) {
            let item = items.cell_type(name)?;
            return Ok(CellType { list: true, ..item });
        }
        let column = quoted(name);
        let typed = "give the column a type such as str, or drop rows with --where";
        let mut of = CellType::plain(match (self.first, self.other) {
            (Some((kind @ (Form::List | Form::Object), at)), _)
            | (_, Some((kind @ (Form::List | Form::Object), at))) => {
                bail!("the column {column} holds {}, which is no plain value", kind.description();
                    at at;
                    if kind == Form::List => "give the column the type list:str, or another list:TYPE";
                    if kind == Form::Object => "the column /{name}/NAME is a part of it, and the type str keeps it as text";
                    "if the table is in there, name it with --pointer; --value chooses other columns")
            }
            (Some((first, first_at)), Some((other, at))) => {
                let (first, other) = (first.description(), other.description());
                bail!("the column {column} holds both {first} and {other}"; at first_at; at at;
                    "{typed}")
            }
            (Some((Form::Number, at)), _) => self.number_type().ok_or_else(|| {
                error!("no number type holds all of the column {column} exactly";
                    at self.long_integer.unwrap_or(at);
                    "{typed}")
            })?,
            (Some((Form::Bool, _)), _) => Type::Bool,
            _ => Type::Text,
        });
        of.optional = self.has_nulls;
        Ok(of)
    }

    fn number_type(&self) -> Option<Type> {
        if self.has_fraction {
            return self.long_integer.is_none().then_some(Type::F64);
        }
        let (least, greatest) = self.range.filter(|_| !self.has_overflow)?;
        let types = ["i64", "u64", "i128", "u128"].map(IntegerType::named);
        let holds_all = |of: &IntegerType| of.holds(least) && of.holds(greatest);
        let mut types = types.into_iter().flatten();
        types.find(holds_all).map(Type::Integer)
    }
}
