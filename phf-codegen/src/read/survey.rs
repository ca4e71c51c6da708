//! A first pass over the rows, for what must be known before any is kept: the variants of enums,
//! which indexed fields are optional, and whether lists and indexes make too many keys.

use super::fault::{Fault, Notes, not_utf_8, quoted};
use super::items::each_item;
use super::row::{Form, Row, Sheet};
use super::selection::{ChosenColumn, ChosenKey, Selection};
use super::{collect, doubts, limits};
use crate::model::{Enumeration, Type, Variant, naming};
use crate::options::{Options, Spaces};
use std::collections::BTreeMap;
use std::sync::Arc;

/// The number of each distinct cell of an enum, in the order of their first use.
type Numbers = BTreeMap<String, u16>;

/// Completes the types in `selection`.
pub(super) fn settle(
    sheet: &dyn Sheet,
    selection: &mut Selection,
    options: &Options,
    notes: &mut Notes,
) -> Result<(), Fault> {
    let mut enums: BTreeMap<String, Numbers> = selection
        .columns()
        .filter_map(enum_name)
        .map(|name| (name.to_owned(), Numbers::new()))
        .collect();
    if enums.is_empty() && selection.keys.iter().all(ChosenKey::is_simple) {
        return Ok(());
    }
    let enum_columns = enum_columns(selection);
    let (mut tally, mut rows) = (Tally::default(), 0);
    let mut leaves_rows_out = vec![false; selection.keys.len()];
    sheet.rows(notes, &mut |row, notes| {
        rows += 1;
        collect::check_size(rows, selection).map_err(|fault| fault.at(row.offset))?;
        for (key, leaves_out) in selection.keys.iter().zip(&mut leaves_rows_out) {
            // A list that runs on over the next cells may have keys though its own cell is empty.
            *leaves_out |= tally.add(key, row, options, notes)? == 0
                || row.cell(key.members[0].index).text.is_empty();
        }
        for &(column, skips_empty) in &enum_columns {
            if let Some(numbers) = enum_name(column).and_then(|name| enums.get_mut(name)) {
                add_variants(numbers, column, skips_empty, row, options, notes)?;
            }
        }
        Ok(())
    })?;

    let partial = selection
        .keys
        .iter()
        .zip(leaves_rows_out)
        .filter(|(key, leaves_out)| key.is_index() && *leaves_out);
    for member in partial.map(|(key, _)| &key.members[0]) {
        for field in selection
            .values
            .iter_mut()
            .filter(|field| field.index == member.index)
        {
            field.cell_type.optional |= !field.cell_type.list;
        }
    }
    let finish =
        |(name, numbers): (String, Numbers)| (name.clone(), Arc::new(enumeration(name, numbers)));
    let enums: BTreeMap<_, _> = enums.into_iter().map(finish).collect();
    if options.spaces != Some(Spaces::Keep) {
        enums
            .values()
            .for_each(|finished| doubts::note_similar_variants(finished, notes));
    }
    let members = selection.keys.iter_mut().flat_map(|key| &mut key.members);
    for column in members.chain(&mut selection.values) {
        if let Type::Enum(unfinished) = &mut column.cell_type.base {
            *unfinished = Arc::clone(&enums[&unfinished.name]);
        }
    }
    Ok(())
}

/// The columns of enums, each with whether an empty cell of it stands for no variant.
fn enum_columns(selection: &Selection) -> Vec<(&ChosenColumn, bool)> {
    let members = selection
        .keys
        .iter()
        .flat_map(|key| key.members.iter().map(|member| (member, key.is_index())));
    let values = selection.values.iter().map(|value| {
        let is_indexed_cell = selection.is_indexed(value) && !value.cell_type.list;
        (value, value.cell_type.optional || is_indexed_cell)
    });
    members
        .chain(values)
        .filter(|(column, _)| enum_name(column).is_some())
        .collect()
}

fn enum_name(column: &ChosenColumn) -> Option<&str> {
    match &column.cell_type.base {
        Type::Enum(enumeration) => Some(&enumeration.name),
        _ => None,
    }
}

fn add_variants(
    numbers: &mut Numbers,
    column: &ChosenColumn,
    skips_empty: bool,
    row: &Row,
    options: &Options,
    notes: &mut Notes,
) -> Result<(), Fault> {
    each_item(
        &column.cell_type,
        row,
        column.index,
        options,
        notes,
        &mut |cell, _| {
            let text = std::str::from_utf8(cell.text).map_err(|_| not_utf_8())?;
            if cell.form == Form::Absent
                || (skips_empty && text.is_empty())
                || numbers.contains_key(text)
            {
                return Ok(());
            }
            if cell.form == Form::Nested {
                return Err(Fault::new("a list or an object cannot be a variant")
                    .help("for a list of variants, use the type list:enum"));
            }
            let Some(number) = u16::try_from(numbers.len())
                .ok()
                .filter(|_| text.len() <= limits::KEY_BYTES)
            else {
                let (variants, bytes) = (limits::VARIANTS, limits::KEY_BYTES);
                return Err(Fault::new(format!(
                "{} takes this enum past the limit of {variants} variants, or of {bytes} bytes for one",
                quoted(text)
            ))
            .help("give the column the type str"));
            };
            numbers.insert(text.to_owned(), number);
            Ok(())
        },
    )
}

fn enumeration(name: String, numbers: Numbers) -> Enumeration {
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
        name,
        variants,
        numbers,
    }
}

/// The keys of all indexes so far.
#[derive(Default)]
struct Tally {
    keys: usize,
    bytes: usize,
}

impl Tally {
    /// Returns how many keys `row` has.
    fn add(
        &mut self,
        key: &ChosenKey,
        row: &Row,
        options: &Options,
        notes: &mut Notes,
    ) -> Result<usize, Fault> {
        let (mut keys, mut bytes) = (1_usize, 0_usize);
        for member in &key.members {
            let (mut items, mut item_bytes) = (0, 0);
            key.each_item(member, row, options, notes, &mut |cell, _| {
                let cell_type = &member.cell_type;
                items += usize::from(!cell_type.range || cell_type.read_range(cell)?.is_some());
                item_bytes += cell.text.len();
                Ok(())
            })?;
            bytes = bytes
                .saturating_mul(items)
                .saturating_add(keys.saturating_mul(item_bytes));
            keys = keys.saturating_mul(items);
        }
        self.keys = self.keys.saturating_add(keys);
        self.bytes = self.bytes.saturating_add(bytes);
        let most_keys = if key.members.len() > 1 {
            limits::TUPLE_KEYS
        } else {
            limits::KEYS
        };
        let excess = if self.keys > most_keys {
            format!("there are more keys than the limit of {most_keys}")
        } else if self.bytes > limits::INPUT_BYTES {
            format!(
                "the keys are longer in all than the limit of {} MiB",
                limits::INPUT_BYTES >> 20
            )
        } else {
            return Ok(keys);
        };
        Err(Fault::new(excess)
            .at(row.offset)
            .help("every item of a list and every index counts; keep fewer rows with --where, or split the file"))
    }
}
