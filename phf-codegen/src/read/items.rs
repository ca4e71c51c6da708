//! The items that a column has in a row: its one cell, or each part of a list.

use super::cell_type::CellType;
use super::doubts;
use super::fault::{Fault, Notes, Topic, quoted};
use super::json::document::{Kind, Node};
use super::row::{Cell, Form, Row};
use super::{limits, text};
use crate::options::{Options, Spaces};

pub(super) type VisitItem<'a> = dyn FnMut(Cell, &mut Notes) -> Result<(), Fault> + 'a;

/// Calls `visit` with each item in `column`, trimmed if the user asked for that. A fault that has no
/// place gets the item's.
pub(super) fn each_item(
    cell_type: &CellType,
    row: &Row,
    column: usize,
    options: &Options,
    notes: &mut Notes,
    visit: &mut VisitItem,
) -> Result<(), Fault> {
    if !cell_type.list {
        let cell = row.cell(column).trimmed(options);
        doubts::note_cell(cell, &cell_type.base, row, options, notes);
        return visit(cell, notes).map_err(|fault| fault.or_at(cell.offset));
    }
    let mut count = 0;
    let mut visit = |item: Cell, notes: &mut Notes| {
        count += 1;
        let visited = if count > limits::LIST_ITEMS {
            let limit = limits::LIST_ITEMS;
            Err(Fault::new(format!(
                "this list has more items than the limit of {limit}"
            )))
        } else {
            visit(item, notes)
        };
        visited.map_err(|fault| fault.or_at(item.offset))
    };
    let end = if options.splits_at_whitespace() {
        row.len()
    } else {
        column + 1
    };
    for cell in (column..end).map(|column| row.cell(column)) {
        doubts::note_cell(cell.without_spaces(), &cell_type.base, row, options, notes);
        match (cell.form, options.list_separator.as_deref()) {
            (Form::Nested, _) => {
                json_list(cell)?.children(&mut |_, item| visit(item.cell(&item.text()?), notes))?
            }
            // The quotes are what keeps this item's spaces from parting it.
            (Form::Quoted, None) if options.splits_at_whitespace() => visit(cell, notes)?,
            (_, None) => {
                note_other_separator(cell, notes);
                words(cell).try_for_each(|item| visit(item, notes))?;
            }
            (_, Some(separator)) => {
                parts(cell, separator, options).try_for_each(|item| visit(item, notes))?
            }
        }
    }
    Ok(())
}

/// The JSON list that a nested cell holds.
pub(super) fn json_list(cell: Cell<'_>) -> Result<Node<'_>, Fault> {
    let source = std::str::from_utf8(cell.text).expect("JSON is UTF-8");
    let node = Node {
        source,
        offset: cell.offset,
    };
    if node.kind() == Kind::List {
        return Ok(node);
    }
    Err(Fault::new("this is an object, not a list")
        .at(cell.offset)
        .help("the type str keeps the JSON as text"))
}

/// The part of `cell` that `text` points at.
fn part<'a>(cell: Cell<'a>, text: &'a [u8]) -> Cell<'a> {
    // In any other form the cell's text is not laid out as in the file.
    let is_in_place = cell.form == Form::Bare;
    let start = text.as_ptr().addr() - cell.text.as_ptr().addr();
    Cell {
        text,
        form: Form::Bare,
        offset: cell.offset + if is_in_place { start } else { 0 },
    }
}

fn words(cell: Cell<'_>) -> impl Iterator<Item = Cell<'_>> {
    let words = cell.text.split(u8::is_ascii_whitespace).map(text::trim);
    words
        .filter(|word| !word.is_empty())
        .map(move |word| part(cell, word))
}

/// A separator at the end adds no item, and a run of blank separators counts as one.
fn parts<'a>(
    cell: Cell<'a>,
    separator: &'a str,
    options: &Options,
) -> impl Iterator<Item = Cell<'a>> {
    let keeps_spaces = options.spaces == Some(Spaces::Keep);
    let is_blank = separator.trim().is_empty();
    let ends = memchr::memmem::find_iter(cell.text, separator).chain([cell.text.len()]);
    let mut start = 0;
    ends.filter_map(move |end| {
        let item = &cell.text[start..end];
        let item = if keeps_spaces { item } else { text::trim(item) };
        start = end + separator.len();
        let is_left_out = item.is_empty() && (is_blank || end == cell.text.len());
        (!is_left_out).then(|| part(cell, item))
    })
}

fn note_other_separator(cell: Cell, notes: &mut Notes) {
    let ends_item =
        |byte: u8| byte.is_ascii_alphanumeric() || !byte.is_ascii() || b"\"'".contains(&byte);
    let mut pairs = cell.text.windows(2);
    let Some(pair) = pairs.find(|pair| ends_item(pair[0]) && b",;|".contains(&pair[1])) else {
        return;
    };
    notes.add(Topic::ListSeparator, || {
        let mark = char::from(pair[1]);
        Fault::new(format!(
            "the list {} is parted at white space, not at {mark:?}",
            quoted(cell.text)
        ))
        .at(cell.offset)
        .help(format!(
            "--list-separator '{mark}' or --list-separator ' ' settles it"
        ))
    });
}
