//! Cells that hold several items.

use super::{CellType, VisitItem};
use crate::error::{Result, quoted};
use crate::input::json::{Kind, Node};
use crate::input::{Cell, Form, Row, Syntax, limits, line};
use crate::model::{ListBuilder, Type, Value};
use crate::options::Options;
use crate::rows::schema::Column;

/// Visits the items of the list in `column`. Where white space splits cells, it runs to the end of the row.
pub fn each_item(column: &Column, row: &Row, syntax: &Syntax, visit: &mut VisitItem) -> Result<()> {
    let (options, mut count) = (&syntax.options, 0);
    let mut visit = |item: Cell| {
        count += 1;
        bail!(if count > limits::LIST_ITEMS;
            "this list has more items than the limit of {}", limits::LIST_ITEMS; at item.offset);
        visit(item).map_err(|error| error.or_at(item.offset))
    };
    let last = if syntax.splits_at_whitespace() {
        column.index.max(row.len().saturating_sub(1))
    } else {
        column.index
    };
    for cell in (column.index..=last).map(|index| row.cell(index)) {
        match (cell.form, options.list_separator.as_deref()) {
            (Form::Nested, _) => json_items(cell, &mut visit)?,
            // The quotes are what keeps this item's spaces from splitting it.
            (Form::Quoted, None) if syntax.splits_at_whitespace() => visit(cell)?,
            (_, None) => {
                check_separator(cell, &column.cell_type, options)?;
                let words = cell.text.split(u8::is_ascii_whitespace).map(line::trim);
                words
                    .filter(|word| !word.is_empty())
                    .try_for_each(|word| visit(cell.part(word)))?;
            }
            (_, Some(separator)) => parts(cell, separator, options).try_for_each(&mut visit)?,
        }
    }
    Ok(())
}

/// Visits the items of the JSON list that a nested cell holds.
pub fn json_items(cell: Cell, visit: &mut VisitItem) -> Result<()> {
    let list = Node {
        source: std::str::from_utf8(cell.text).expect("JSON is UTF-8"),
        offset: cell.offset,
    };
    bail!(if list.kind() != Kind::List;
        "this is an object, not a list"; at cell.offset;
        "the type str keeps the JSON as text");
    list.children(&mut |_, item| {
        visit(item.cell(&item.text()?)).map_err(|error| error.or_at(item.offset))
    })
}

/// A separator at the end adds no item, and a run of blank separators counts as one.
fn parts<'a>(
    cell: Cell<'a>,
    separator: &'a str,
    options: &Options,
) -> impl Iterator<Item = Cell<'a>> {
    let (keeps_spaces, is_blank) = (options.is_verbatim(), separator.trim().is_empty());
    let ends = memchr::memmem::find_iter(cell.text, separator).chain([cell.text.len()]);
    let mut start = 0;
    ends.filter_map(move |end| {
        let item = &cell.text[start..end];
        let item = if keeps_spaces { item } else { line::trim(item) };
        start = end + separator.len();
        let is_left_out = item.is_empty() && (is_blank || end == cell.text.len());
        (!is_left_out).then(|| cell.part(item))
    })
}

/// Refuses a list that would be split at white space, though a comma or the like ends an item.
fn check_separator(cell: Cell, of: &CellType, options: &Options) -> Result<()> {
    let ends_item =
        |byte: u8| byte.is_ascii_alphanumeric() || !byte.is_ascii() || b"\"')".contains(&byte);
    let marks: &[u8] = match options.decimal_mark {
        crate::options::DecimalMark::Comma if matches!(of.base, Type::F32 | Type::F64) => b";|",
        _ => b",;|",
    };
    let is_separator =
        |pair: &&[u8]| marks.contains(&pair[1]) && (ends_item(pair[0]) || pair[0] == b' ');
    // In a list of symbols, or of entities such as `&amp;`, the marks are items or parts of them.
    let has_words = || {
        cell.text
            .iter()
            .any(|&byte| byte.is_ascii_alphanumeric() || !byte.is_ascii())
            && !cell.text.starts_with(b"&")
    };
    let Some(pair) = cell
        .text
        .windows(2)
        .find(is_separator)
        .filter(|_| has_words() && !options.is_verbatim())
    else {
        return Ok(());
    };
    let mark = char::from(pair[1]);
    bail!("the list {} would be split at white space, not at {mark:?}", quoted(cell.text);
        at cell.offset;
        list_separator(mark) => "if that separates the items";
        list_separator(" ") => "if it belongs to them")
}

/// Reads a JSON list as the slice, array or tuple that the type asks for, and any other cell plainly.
pub fn nested_value<'v>(
    cell_type: &CellType,
    cell: Cell<'v>,
    options: &Options,
    buffer: &'v mut Vec<u8>,
    list: &'v mut ListBuilder,
) -> Result<Value<'v>> {
    let of = &cell_type.base;
    let wanted = match of {
        Type::Slice(_) if !cell.text.is_empty() => None,
        Type::Array(_, len) if !cell.text.is_empty() => Some(*len),
        Type::Tuple(members) if !cell.text.is_empty() => Some(members.len()),
        _ => return cell_type.read(cell, options, buffer),
    };
    bail!(if cell.form != Form::Nested;
        "this is one value, but its type asks for a list";
        "put it in square brackets");
    list.clear();
    let mut count = 0;
    json_items(cell, &mut |item| {
        if let Some(item_type) = of.item(count) {
            let mut inner = ListBuilder::default();
            list.push(
                nested_value(&CellType::of(item_type), item, options, buffer, &mut inner)?,
                item_type,
            );
        }
        count += 1;
        Ok(())
    })?;
    match wanted.filter(|&wanted| wanted != count) {
        Some(wanted) => bail!("this list has {count} items, but its type has {wanted}";
            "the type list:T takes any number"),
        None => Ok(list.value()),
    }
}
