//! A pass over all rows for the types that depend on them: the variants of enums, and which indexed
//! fields are optional.

use super::{RawRows, Schema};
use crate::error::{Result, quoted};
use crate::input::{Cell, Form, limits, utf_8};
use crate::model::{Enumeration, Type, Variant, naming};
use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

pub fn settle(rows: &RawRows, schema: &mut Schema) -> Result<()> {
    // Each column of an enum, and whether an empty cell of it stands for no variant.
    let (mut enum_columns, mut enums) = (Vec::new(), BTreeMap::<_, Enumeration>::new());
    for column in schema.columns() {
        let of = &column.cell_type;
        if let Type::Enum(enumeration) = &of.base {
            let is_left_out = schema.is_indexed(column) && !of.list;
            enum_columns.push((enumeration.name.clone(), column, of.optional || is_left_out));
            enums.entry(enumeration.name.clone()).or_default();
        }
    }
    let (mut partial, syntax) = (BTreeSet::new(), &rows.request.syntax);
    rows.each(&mut |row| {
        for key in schema.keys.iter().filter(|key| key.is_index()) {
            let (column, cell) = (&key.members[0], key.members[0].cell(row));
            let is_void = key.is_range() && matches!(column.range(cell, row), Ok(None));
            partial.extend((is_void || column.cell_type.is_empty(cell)).then_some(column.index));
        }
        for (name, column, skips_empty) in &enum_columns {
            let known = enums.get_mut(name).expect("each enum has an entry");
            let is_none =
                |cell: Cell| cell.form == Form::Absent || (*skips_empty && cell.text.is_empty());
            column.each_item(row, syntax, &mut |cell| match is_none(cell) {
                true => Ok(()),
                false => add_variant(known, cell),
            })?;
        }
        Ok(schema.keys[0].is_index() || !enums.is_empty())
    })?;

    for field in &mut schema.values {
        let of = &mut field.cell_type;
        if partial.contains(&field.index) && !of.list {
            // Where the user asks for `str?`, JSON's `""` is a string as it is anywhere else.
            field.has_gaps = !(field.is_typed && of.optional && of.base.is_string());
            of.optional = true;
        }
    }
    let enums = BTreeMap::from_iter(enums.into_iter().map(finish));
    for column in schema.columns_mut() {
        if let Type::Enum(unfinished) = &mut column.cell_type.base {
            *unfinished = Arc::clone(&enums[&unfinished.name]);
        }
    }
    Ok(())
}

fn add_variant(known: &mut Enumeration, cell: Cell) -> Result<()> {
    let (text, number) = (utf_8(cell.text)?, known.numbers.len());
    bail!(if cell.form.is_nested();
        "a list or an object cannot be a variant";
        "for a list of variants, use the type list:enum");
    if !known.numbers.contains_key(text) {
        let (variants, bytes) = (limits::VARIANTS, limits::KEY_BYTES);
        bail!(if number == variants || text.len() > bytes;
            "{} takes this enum past the limit of {variants} variants, or of {bytes} bytes for one", quoted(text);
            "give the column the type str");
        known.numbers.insert(text.to_owned(), number as u16);
    }
    Ok(())
}

/// Names an enum and its variants, whose numbers are known.
fn finish((name, mut known): (String, Enumeration)) -> (String, Arc<Enumeration>) {
    let mut texts = Vec::from_iter(known.numbers.keys().map(String::as_str));
    texts.sort_by_cached_key(|&text| known.numbers[text]);
    let names = naming::variant_names(&texts).into_iter();
    let variants = names.zip(texts.iter().map(|&text| text.to_owned()));
    known.variants = Vec::from_iter(variants.map(|(name, text)| Variant { name, text }));
    known.name = name.clone();
    (name, Arc::new(known))
}
