//! Cells that hold several items.

use super::CellType;
use crate::error::{Result, quoted};
use crate::input::{Cell, Form, Row, Syntax, json::Node, limits, line};
use crate::model::{ListBuilder, Type, Value};
use crate::options::{DecimalMark, Options};

/// Receives the items of a cell.
pub type VisitItem<'a> = dyn FnMut(Cell) -> Result<()> + 'a;

/// Visits the items of the list in `column`. Where white space splits cells, it runs to the end of the row.
pub fn each_item(
    column: usize,
    of: &CellType,
    row: &Row,
    syntax: &Syntax,
    visit: &mut VisitItem,
) -> Result<()> {
    let (options, mut count) = (&syntax.options, 0);
    let mut visit = |item: Cell| {
        count += 1;
        bail!(if count > limits::LIST_ITEMS;
            "this list has more items than the limit of {}", limits::LIST_ITEMS; at item.offset);
        visit(item).map_err(|error| error.or_at(item.offset))
    };
    let last = match syntax.splits_at_whitespace() {
        true => column.max(row.len().saturating_sub(1)),
        false => column,
    };
    for cell in (column..=last).map(|index| row.cell(index)) {
        match (cell.form, options.list_separator.as_deref()) {
            (Form::List | Form::Object, _) => json_items(cell, &mut visit)?,
            // The quotes are what keeps this item's spaces from splitting it.
            (Form::Quoted, None) if syntax.splits_at_whitespace() => visit(cell)?,
            (_, None) => {
                check_separator(cell, of, options)?;
                let words = cell.text.split(u8::is_ascii_whitespace).map(line::trim);
                let mut words = words.filter(|word| !word.is_empty());
                words.try_for_each(|word| visit(cell.part(word)))?;
            }
            (_, Some(separator)) => split_at(separator, cell, options, &mut visit)?,
        }
    }
    Ok(())
}

/// Visits the items of the JSON list that a nested cell holds.
pub fn json_items(cell: Cell, visit: &mut VisitItem) -> Result<()> {
    let Cell { text, form, offset } = cell;
    bail!(if form != Form::List;
        "this is an object, not a list"; at offset;
        "the type str keeps the JSON as text");
    let source = std::str::from_utf8(text).expect("JSON is UTF-8");
    Node { source, offset }.children(&mut |_, item| {
        visit(item.cell(&item.text()?)).map_err(|error| error.or_at(item.offset))
    })
}

/// A separator at the end adds no item, and a run of blank separators counts as one.
fn split_at(separator: &str, cell: Cell, options: &Options, visit: &mut VisitItem) -> Result<()> {
    let (keeps_spaces, is_blank) = (options.is_verbatim(), separator.trim().is_empty());
    let mut start = 0;
    for end in memchr::memmem::find_iter(cell.text, separator).chain([cell.text.len()]) {
        let item = &cell.text[start..end];
        let item = if keeps_spaces { item } else { line::trim(item) };
        start = end + separator.len();
        if !item.is_empty() || !(is_blank || end == cell.text.len()) {
            visit(cell.part(item))?;
        }
    }
    Ok(())
}

/// Refuses a list that would be split at white space, though a comma or the like ends an item.
fn check_separator(cell: Cell, of: &CellType, options: &Options) -> Result<()> {
    let marks: &[u8] = match (options.decimal_mark, &of.base) {
        (DecimalMark::Comma, Type::F32 | Type::F64) => b";|",
        _ => b",;|",
    };
    if let Some(&mark) = cell.text.iter().skip(1).find(|byte| marks.contains(byte)) {
        let mark = char::from(mark);
        // In a list of symbols, or of entities such as `&amp;`, the marks are items or parts of them.
        bail!(if line::has_words(cell.text) && !cell.text.starts_with(b"&") && !options.is_verbatim();
            "the list {} would be split at white space, not at {mark:?}", quoted(cell.text);
            at cell.offset;
            list_separator(mark) => "if that separates the items";
            list_separator(" ") => "if it belongs to them");
    }
    Ok(())
}

/// Reads a JSON list as the slice, array or tuple `of`.
pub fn compound<'v>(
    of: &Type,
    cell: Cell,
    options: &Options,
    buffer: &'v mut Vec<u8>,
) -> Result<Value<'v>> {
    bail!(if !cell.form.is_nested();
        "this is one value, but its type asks for a list";
        "put it in square brackets");
    let (mut list, mut count, mut decoded) = (ListBuilder::new(buffer), 0, Vec::new());
    json_items(cell, &mut |item| {
        if let Some(of) = of.item(count) {
            list.push(CellType::of(of).read(item, options, &mut decoded)?, of);
        }
        count += 1;
        Ok(())
    })?;
    let wanted = match of {
        Type::Array(_, len) => *len,
        Type::Tuple(members) => members.len(),
        _ => count,
    };
    bail!(if count != wanted;
        "this list has {count} items, but its type has {wanted}";
        "the type list:T takes any number");
    Ok(list.finish())
}
