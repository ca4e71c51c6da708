//! A pass over all rows for the types that depend on them: the variants of enums, and which indexed
//! fields are optional.

use super::cell::CellReader;
use super::schema::Column;
use super::{Rows, Schema, stop_if};
use crate::error::{Error, quoted};
use crate::input::{Cell, Form, limits, not_utf_8};
use crate::model::{Enumeration, Type, Variant, naming};
use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

/// The number of each distinct cell of an enum, in the order of their first use.
type Numbers = BTreeMap<String, u16>;

pub fn settle(rows: &Rows, schema: &mut Schema) -> Result<(), Error> {
    // Each column of an enum, and whether an empty cell of it stands for no variant.
    let members = schema
        .keys
        .iter()
        .flat_map(|key| key.members.iter().map(|member| (member, key.is_index())));
    let skips_empty = |value: &Column| {
        value.cell_type.optional || (schema.is_indexed(value) && !value.cell_type.list)
    };
    let columns = members.chain(
        schema
            .values
            .iter()
            .map(|value| (value, skips_empty(value))),
    );
    let enum_columns =
        Vec::from_iter(
            columns.filter_map(|(column, skips_empty)| match &column.cell_type.base {
                Type::Enum(enumeration) => Some((enumeration.name.as_str(), column, skips_empty)),
                _ => None,
            }),
        );
    let indexed = Vec::from_iter(
        schema
            .keys
            .iter()
            .filter(|key| key.is_index())
            .map(|key| &key.members[0]),
    );
    let mut enums = BTreeMap::from_iter(
        enum_columns
            .iter()
            .map(|&(name, ..)| (name, Numbers::new())),
    );
    let (mut partial, cells) = (BTreeSet::new(), CellReader::new(&rows.request.syntax));
    rows.each(&mut |row| {
        for column in &indexed {
            let is_void = column.cell_type.range
                && !column.cell_type.list
                && column
                    .range(column.cell(row), row)
                    .is_ok_and(|range| range.is_none());
            if is_void || column.cell_type.is_empty(column.cell(row)) {
                partial.insert(column.index);
            }
        }
        for &(name, column, skips_empty) in &enum_columns {
            let numbers = enums.entry(name).or_default();
            cells.each_item(column, row, &mut |cell| match cell.form {
                Form::Absent => Ok(()),
                _ if skips_empty && cell.text.is_empty() => Ok(()),
                _ => add_variant(numbers, cell),
            })?;
        }
        Ok(stop_if(indexed.is_empty() && enum_columns.is_empty()))
    })?;

    let finish =
        |(name, numbers): (&str, _)| (name.to_owned(), Arc::new(enumeration(name, numbers)));
    let enums = BTreeMap::from_iter(enums.into_iter().map(finish));
    for field in schema
        .values
        .iter_mut()
        .filter(|field| partial.contains(&field.index))
    {
        let of = &mut field.cell_type;
        // Where the user asks for `str?`, JSON's `""` is a string as it is anywhere else.
        field.has_gaps = !(of.list || (field.is_typed && of.optional && of.base == Type::Text));
        of.optional |= !of.list;
    }
    for column in schema.columns_mut() {
        if let Type::Enum(unfinished) = &mut column.cell_type.base {
            *unfinished = Arc::clone(&enums[&unfinished.name]);
        }
    }
    Ok(())
}

fn add_variant(numbers: &mut Numbers, cell: Cell) -> Result<(), Error> {
    let text = std::str::from_utf8(cell.text).map_err(|_| not_utf_8())?;
    if cell.form == Form::Nested {
        return Err(Error::input("a list or an object cannot be a variant")
            .help("for a list of variants, use the type list:enum"));
    }
    if !numbers.contains_key(text) {
        let Some(number) = u16::try_from(numbers.len())
            .ok()
            .filter(|_| text.len() <= limits::KEY_BYTES)
        else {
            let (text, variants, bytes) = (quoted(text), limits::VARIANTS, limits::KEY_BYTES);
            let cause = format!(
                "{text} takes this enum past the limit of {variants} variants, or of {bytes} bytes for one"
            );
            return Err(Error::input(cause).help("give the column the type str"));
        };
        numbers.insert(text.to_owned(), number);
    }
    Ok(())
}

fn enumeration(name: &str, numbers: Numbers) -> Enumeration {
    let mut texts = Vec::from_iter(numbers.keys().map(String::as_str));
    texts.sort_by_cached_key(|&text| numbers[text]);
    let named = naming::variant_names(&texts).into_iter().zip(&texts);
    let variants = named
        .map(|(name, &text)| Variant {
            name,
            text: text.to_owned(),
        })
        .collect();
    Enumeration {
        name: name.to_owned(),
        variants,
        numbers,
    }
}
