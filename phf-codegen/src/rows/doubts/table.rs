//! Doubts about a table as a whole, most of which its first rows raise.

use crate::error::{Result, quoted};
use crate::input::csv::header::{self, is_number};
use crate::input::{Row, line};
use crate::model::Type;
use crate::options::{Duplicates, Format, Header};
use crate::rows::{RawRows, Schema, cell::Column, cell::Notation};
use std::collections::BTreeMap;

pub(super) fn check(sample: &[Row], schema: &Schema, rows: &RawRows) -> Result<()> {
    let (options, key) = (rows.options(), &schema.keys[0].members[0]);
    let (is_lines, of) = (rows.format() == Format::Lines, &key.cell_type);
    let is_delimited = matches!(rows.format(), Format::Csv | Format::Tsv);
    let is_text = of.base.is_string() || matches!(of.base, Type::Enum(_));
    let is_text = is_text && !of.list && of.notation == Notation::Plain;
    let is_unsplit = is_delimited && options.delimiter.is_none() && rows.sheet.columns.len() == 1;
    if is_text && (is_unsplit || (is_lines && options.format.is_none())) {
        super::columns::check(sample, rows.format())?;
    }
    if is_text && is_lines && options.spaces.is_none() && options.duplicates != Duplicates::Error {
        check_trimmed_keys(rows)?;
    }
    if let Some(first) = &rows.sheet.presumed_header {
        check_header(first, sample, schema, rows)?;
    }
    if is_delimited && options.header != Some(Header::Absent) && !sample.is_empty() {
        check_row_numbers(sample, key, rows)?;
        if !options.is_verbatim() && options.conditions.is_empty() {
            check_units(&sample[0], &sample[1..])?;
        }
    }
    let mut ranges = schema.keys.iter().filter(|key| key.is_range());
    ranges.try_for_each(|key| check_range_ends(&key.members[0], schema, rows))
}

/// The first row is the header only if it stands out. The types that options give are the best evidence.
fn check_header(first: &Row, below: &[Row], schema: &Schema, rows: &RawRows) -> Result<()> {
    let (syntax, mut buffer) = (&rows.request.syntax, Vec::new());
    let is_like_data = |column: &Column| {
        let mut fits = || column.value(first, syntax, &mut buffer).is_ok();
        let is_letter = |row: &Row| matches!(row.text(column.index), [b'A'..=b'Z' | b'a'..=b'z']);
        match column.cell_type.base {
            Type::Enum(_) | Type::Expression(_) => None,
            Type::Text | Type::Bytes if column.cell_type.notation != Notation::Hex => None,
            _ if column.index == Row::LINE || first.text(column.index).is_empty() => None,
            // `y` and `n` are names of columns too.
            Type::Bool if is_letter(first) && !below.iter().any(is_letter) => Some(false),
            // A number that is out of range is still no column's name.
            _ => Some(is_number(first.text(column.index)) || fits()),
        }
    };
    let typed = Vec::from_iter(schema.columns().filter_map(is_like_data));
    let is_header = match typed.contains(&false) {
        true => header::reads_as_names(first),
        false => typed.is_empty() && header::stands_out(first, below),
    };
    let mark = line::comment_mark(first.text(0)).unwrap_or_default();
    let is_all = below.is_empty() && !rows.options().allow_empty;
    let has_gaps = first.cells().any(|cell| cell.text.is_empty());
    bail!(if !is_header;
        "the first row may be data as well as a header"; at first.offset;
        if !mark.is_empty() => comment(mark) => "if it is a comment";
        no_header() => "if it is data";
        if is_all => header() allow_empty() => "if it names the columns of an empty table";
        if !is_all => header() => "if it names the columns";
        if has_gaps => skip_lines(rows.text.line_of(first.offset)) => "if it is a title");
    Ok(())
}

/// Data frames are saved with their row numbers in front, in a column that has no name.
fn check_row_numbers(sample: &[Row], key: &Column, rows: &RawRows) -> Result<()> {
    let is_default = !rows.request.wanted().has_key && key.index == 0;
    let is_unnamed = matches!(&*key.name, "" | "Unnamed: 0") && rows.sheet.columns.len() > 1;
    bail!(if is_default && is_unnamed && sample.iter().all(|row| is_number(row.text(0)));
        "the first column has no name, and may only number the rows"; at sample[0].offset;
        key(label(rows, 1)) => "or name another column for the keys";
        key(1) => "if the numbers are the keys");
    Ok(())
}

/// What an option can call a column.
fn label(rows: &RawRows, index: usize) -> String {
    match rows.sheet.columns.get(index) {
        Some(column) if !column.name.is_empty() => column.name.clone(),
        _ => (index + 1).to_string(),
    }
}

/// Refuses a `row` of units or of dashes right below the header, above numbers.
fn check_units(row: &Row, below: &[Row]) -> Result<()> {
    let is_dashes = |text: &[u8]| text.len() > 2 && text.iter().all(|byte| b"-=:".contains(byte));
    let is_rule = row.len() > 1 && row.cells().all(|cell| is_dashes(cell.text));
    let label = row.text(0).to_ascii_lowercase();
    let is_bracketed = matches!(label[..], [b'(', .., b')'] | [b'[', .., b']']);
    let is_label = is_bracketed || matches!(&label[..], b"" | b"-" | b"unit" | b"units");
    let is_numeric = |at| !below.is_empty() && below.iter().all(|row| is_number(row.text(at)));
    let is_unit = |at| !row.text(at).is_empty() && !is_number(row.text(at)) && is_numeric(at);
    bail!(if is_rule || (is_label && (1..row.len()).any(is_unit));
        "this row seems to belong to the header, as one of units does"; at row.offset;
        r#where(format!("1!={}", row.cell(0).lossy())) => "to drop it";
        no_trim() => "if it is a row like any other");
    Ok(())
}

/// Refuses a column of ranges that has only single keys, where another could say how far they reach.
fn check_range_ends(key: &Column, schema: &Schema, rows: &RawRows) -> Result<()> {
    let (of, are_chosen) = (&key.cell_type, !rows.request.values.is_empty());
    let is_meant = |at| {
        let mut values = schema.values.iter();
        values.any(|it| it.index == at && (it.is_typed || are_chosen))
    };
    let is_open = !of.list && key.last_index.is_none() && rows.format() != Format::Ucd;
    if !is_open || key.index == Row::LINE {
        return Ok(());
    }
    let later = key.number()..rows.sheet.columns.len();
    // Each candidate, and the first row in which it reaches beyond the key.
    let mut others = Vec::from_iter(later.filter(|&at| !is_meant(at)).map(|at| (at, None)));
    rows.each(&mut |row| {
        let start = key.cell(row);
        let single = of.range(start, Some(start));
        // A number beside a host is a port or a count, but beside the start of a block it may be a length.
        let starts_block =
            matches!(single, Ok(Some((first, _))) if of.base == Type::Ip && first.bits() % 4 == 0);
        others.retain_mut(|(at, first)| {
            let end = row.cell(*at);
            let reaches =
                (starts_block && is_number(end.text)) || of.range(start, Some(end)).is_ok();
            let is_copy = end.text == start.text && *at > key.number();
            *first = first.or((reaches && !is_copy).then_some(row.offset));
            // The length of one address may stand beside any.
            single.is_ok() && (reaches || matches!(end.text, b"" | b"1" | b"32" | b"128"))
        });
        Ok(!others.is_empty())
    })?;
    if let Some((other, offset)) = others.iter().find_map(|&(at, first)| Some((at, first?))) {
        let [start, end] = [key.index, other].map(|index| label(rows, index));
        let of = of.name();
        bail!("no cell of column `{start}` is a range, and column `{end}` may hold the last ends or the lengths";
            at offset;
            "choose it as {start}..{end}:{of} for last ends, or as {start}..{start}:{of} for single keys";
            "lengths must first be turned into last ends or CIDR blocks");
    }
    Ok(())
}

/// Refuses lines that are equal only once they are trimmed, where `--duplicates` would hide that.
/// A space at the end of a line is seldom meant, but a vocabulary has words with one in front.
fn check_trimmed_keys(rows: &RawRows) -> Result<()> {
    /// Only the first indented lines are remembered, up to this size.
    const MOST_BYTES: usize = 1 << 20;
    let (mut indented, mut bytes) = (BTreeMap::new(), 0);
    let is_indented = |row: &Row| row.cell(0).offset > row.offset;
    rows.each(&mut |row| {
        if is_indented(row) {
            bytes += row.bytes().len() + 64;
            indented.entry(row.text(0).to_vec()).or_insert(row.offset);
        }
        Ok(bytes < MOST_BYTES)
    })?;
    rows.each(&mut |row| match indented.get(row.text(0)) {
        Some(&other) if !is_indented(row) => {
            bail!("trimming makes two keys {}", quoted(row.text(0)); at other; at row.offset;
                no_trim() => "if the spaces belong to the keys";
                trim() => "if they are one key")
        }
        _ => Ok(!indented.is_empty()),
    })
}
