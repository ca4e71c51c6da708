//! Checks that a first row which is taken for the header is not data.

use super::sample::is_number;
use crate::model::Type;
use crate::read::columns;
use crate::read::fault::{Fault, Notes, Topic, listed, quoted};
use crate::read::request::Request;
use crate::read::row::{Heading, Role, Row};
use crate::read::selection::ChosenColumn;
use crate::read::values::CellReader;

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
    let mut alike: Vec<bool> = selection
        .columns()
        .filter_map(|field| has_type(header, data, field, request))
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

/// Data frames are saved with their row numbers in front, in a column that has no name.
pub(super) fn note_unnamed_key(
    header: &Row,
    columns: &[Heading],
    request: &Request,
    notes: &mut Notes,
) {
    let [first, second, ..] = columns else {
        return;
    };
    let is_key = request.keys.is_empty() && request.indexes.is_empty() && first.role == Role::Data;
    if is_key && matches!(first.name.as_str(), "" | "Unnamed: 0") && !second.name.is_empty() {
        notes.add(Topic::KeyColumn, || {
            Fault::new("took the first column for the keys, though it has no name and may only number the rows")
                .at(header.offset)
                .help("--key settles it, with a column's name or 1")
        });
    }
}

/// Whether the header's cell can be read as the field's type; `None` if any text can.
fn has_type(header: &Row, data: &[Row], field: &ChosenColumn, request: &Request) -> Option<bool> {
    let (cell_type, cell) = (&field.cell_type, header.cell(field.index));
    let is_letter = |row: &Row| matches!(row.cell(field.index).text.trim_ascii(), [byte] if byte.is_ascii_alphabetic());
    match cell_type.base {
        Type::Text | Type::Bytes | Type::Expression(_) | Type::Enum(_) => None,
        // `y` and `n` are names of columns too.
        Type::Bool if is_letter(header) && !data.iter().any(is_letter) => Some(false),
        _ => {
            let mut reader = CellReader::new(request.options);
            // A number that is out of range is still no column name.
            Some(
                is_number(&cell)
                    || reader
                        .value(cell_type, header, field.index, &mut Notes::default())
                        .is_ok(),
            )
        }
    }
}

fn is_usual_heading(name: &str) -> bool {
    let mut words = name.split([' ', '_', '-']);
    words.all(|word| {
        HEADING_WORDS
            .iter()
            .any(|usual| usual.eq_ignore_ascii_case(word))
    })
}
