//! Checks that a first row which is taken for the header is not data.

use super::sample::is_number;
use crate::model::Type;
use crate::read::columns::{self, ChosenColumn};
use crate::read::fault::{Fault, Notes, Topic, listed, quoted};
use crate::read::request::Request;
use crate::read::row::{Heading, Row};

/// A row made only of these is a header beyond reasonable doubt.
const HEADING_WORDS: &[&str] = &[
    "category",
    "code",
    "count",
    "description",
    "ext",
    "extension",
    "id",
    "key",
    "keyword",
    "kind",
    "label",
    "mime",
    "name",
    "text",
    "token",
    "type",
    "value",
    "word",
];

pub(super) fn confirm(
    header: &Row,
    data: &[Row],
    columns: &[Heading],
    request: &Request,
    notes: &mut Notes,
) -> Result<(), Fault> {
    if request.options.header.is_some() || request.named_columns().next().is_some() {
        return Ok(());
    }
    // For each column that holds more than text, whether its first cell is like the others.
    let selection = columns::select(columns, request)?;
    let typed = std::iter::once(&selection.key).chain(&selection.values);
    let mut alike: Vec<bool> = typed
        .filter_map(|field| has_type(header, field, request))
        .collect();
    if alike.is_empty() && !data.is_empty() {
        let is_numeric = |&index: &usize| data.iter().all(|row| is_number(&row.cell(index)));
        alike.extend(
            (0..columns.len())
                .filter(is_numeric)
                .map(|index| is_number(&header.cell(index))),
        );
    }
    if alike.contains(&false) {
        return Ok(());
    }
    if !alike.is_empty() {
        return Err(
            Fault::new("the first row looks like data, not like a header")
                .at(header.offset)
                .help("pass --no-header if it is data, or --header if it names the columns"),
        );
    }
    let names = || {
        columns
            .iter()
            .map(|column| &column.name)
            .filter(|name| !name.is_empty())
    };
    if !names().all(|name| is_usual_heading(name)) {
        notes.add(Topic::Header, || {
            Fault::new(format!(
                "took the first row for the header ({})",
                listed(names().map(quoted))
            ))
            .at(header.offset)
            .help("--header or --no-header settles it")
        });
    }
    Ok(())
}

/// Whether the row's cell has the field's type; `None` if any text has.
fn has_type(row: &Row, field: &ChosenColumn, request: &Request) -> Option<bool> {
    let is_loose = matches!(
        field.cell_type.base,
        Type::Text | Type::Bytes | Type::Expression(_)
    );
    let (cell, mark) = (row.cell(field.index), request.options.decimal_mark);
    // A number that is out of range is still no column name.
    (!is_loose)
        .then(|| is_number(&cell) || field.cell_type.read(cell, mark, &mut Vec::new()).is_ok())
}

fn is_usual_heading(name: &str) -> bool {
    let mut words = name.split([' ', '_', '-']);
    words.all(|word| {
        HEADING_WORDS
            .iter()
            .any(|usual| usual.eq_ignore_ascii_case(word))
    })
}
