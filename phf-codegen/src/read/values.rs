//! Reads what a column has in a row as one value, be that a cell's or a list.

use super::cell_type::CellType;
use super::fault::{Fault, Notes, Topic};
use super::items::{each_item, json_list};
use super::row::{Cell, Form, Row};
use crate::model::{ListBuilder, Type, Value};
use crate::options::{DecimalMark, Options};
use perfect_map_solver::Integer;

pub(super) struct CellReader<'a> {
    options: &'a Options,
    buffer: Vec<u8>,
    list: ListBuilder,
}

impl<'a> CellReader<'a> {
    pub fn new(options: &'a Options) -> Self {
        Self {
            options,
            buffer: Vec::new(),
            list: ListBuilder::default(),
        }
    }

    /// A value of `cell_type`'s column type. A fault has a place.
    pub fn value<'v>(
        &'v mut self,
        cell_type: &CellType,
        row: &'v Row,
        column: usize,
        notes: &mut Notes,
    ) -> Result<Value<'v>, Fault> {
        let Self {
            options,
            buffer,
            list,
        } = self;
        let mark = options.decimal_mark;
        if cell_type.list {
            list.clear();
            let item_type = cell_type.item_type();
            each_item(
                cell_type,
                row,
                column,
                options,
                notes,
                &mut |item, notes| {
                    let mut inner = ListBuilder::default();
                    let value = item_value(cell_type, item, mark, buffer, &mut inner, notes)?;
                    // A range of surrogates has no value, even where an empty item is an error.
                    if value != Value::Absent || cell_type.optional {
                        list.push(value, &item_type);
                    }
                    Ok(())
                },
            )?;
            return Ok(list.value());
        }
        let cell = row.cell(column).trimmed(options);
        super::doubts::note_cell(cell, &cell_type.base, row, options, notes);
        item_value(cell_type, cell, mark, buffer, list, notes)
            .map_err(|fault| fault.or_at(cell.offset))
    }
}

fn item_value<'v>(
    cell_type: &CellType,
    cell: Cell<'v>,
    mark: DecimalMark,
    buffer: &'v mut Vec<u8>,
    list: &'v mut ListBuilder,
    notes: &mut Notes,
) -> Result<Value<'v>, Fault> {
    let base = &cell_type.base;
    if cell_type.range {
        let Some((first, last)) = cell_type.read_range(cell)? else {
            return Ok(Value::Absent);
        };
        list.clear();
        [first, last]
            .into_iter()
            .for_each(|end| list.push(range_end(end, base), base));
        return Ok(list.value());
    }
    let is_empty = cell.text.is_empty() && cell.form != Form::Absent;
    if is_empty && matches!(base, Type::Enum(_)) && !cell_type.optional {
        notes.add(Topic::EmptyVariant, || {
            Fault::new("an empty cell makes a variant of its own")
                .at(cell.offset)
                .help("with the type `enum?` it is None")
        });
    }
    nested_value(cell_type, cell, mark, buffer, list)
}

fn range_end(end: Integer, of: &Type) -> Value<'static> {
    match of {
        Type::Char => {
            Value::Char(char::from_u32(end.bits() as u32).expect("a range ends at a char"))
        }
        _ => Value::Integer(end),
    }
}

/// Reads a JSON list as the slice, array or tuple that the type asks for, and any other cell plainly.
fn nested_value<'v>(
    cell_type: &CellType,
    cell: Cell<'v>,
    mark: DecimalMark,
    buffer: &'v mut Vec<u8>,
    list: &'v mut ListBuilder,
) -> Result<Value<'v>, Fault> {
    let of = &cell_type.base;
    let wanted = match of {
        _ if cell.text.is_empty() => return cell_type.read(cell, mark, buffer),
        Type::Slice(_) => None,
        Type::Array(_, len) => Some(*len),
        Type::Tuple(members) => Some(members.len()),
        _ => return cell_type.read(cell, mark, buffer),
    };
    if cell.form != Form::Nested {
        return Err(
            Fault::new("this is one value, but its type asks for a list")
                .help("put it in square brackets"),
        );
    }
    list.clear();
    let mut count = 0;
    json_list(cell)?.children(&mut |_, item| {
        if let Some(item_type) = of.item(count) {
            let (text, mut inner) = (item.text()?, ListBuilder::default());
            let value = nested_value(
                &CellType::of(item_type),
                item.cell(&text),
                mark,
                buffer,
                &mut inner,
            );
            list.push(value.map_err(|fault| fault.or_at(item.offset))?, item_type);
        }
        count += 1;
        Ok(())
    })?;
    match wanted {
        Some(wanted) if wanted != count => Err(Fault::new(format!(
            "this list has {count} items, but its type has {wanted}"
        ))
        .help("the type list:T takes any number")),
        _ => Ok(list.value()),
    }
}
