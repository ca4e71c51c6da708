//! JSON and JSON Lines. A first pass finds the columns and their types, since any record may bring
//! a new field; the second yields the rows.

mod comments;
pub(super) mod document;
mod infer;
mod table;

pub(super) use comments::blank_comments;

use super::fault::{Fault, Notes, Topic, not_utf_8};
use super::request::Request;
use super::row::{self, Heading, Role, Row, Sheet, Visit};
use crate::options::{Format, Options};
use document::{Kind, Node};
use infer::Seen;
use std::{borrow::Cow, collections::BTreeMap};
use table::{Items, note_layout, sequence, table_in};

pub(super) struct Json<'a> {
    items: Items<'a>,
    shape: ItemShape<'a>,
    columns: Vec<Heading>,
    options: &'a Options,
}

/// Where an item's parts go.
#[derive(Default)]
struct ItemShape<'a> {
    /// The kind of the first item, if that has a column for each of its parts.
    record: Option<Kind>,
    /// The columns of the records' fields.
    fields: BTreeMap<Cow<'a, str>, usize>,
}

impl<'a> Json<'a> {
    pub fn open(
        text: &'a [u8],
        start: usize,
        request: &Request<'a>,
        notes: &mut Notes,
    ) -> Result<Self, Fault> {
        let source = std::str::from_utf8(&text[start..]).map_err(|_| not_utf_8())?;
        let items = match request.format {
            Format::Jsonl => sequence(source, start)?,
            _ => Items::Within(table_in(Node::parse(source, start)?, request, notes)?),
        };
        let mut json = Self {
            items,
            shape: ItemShape::default(),
            columns: Vec::new(),
            options: request.options,
        };
        json.survey(text, request, notes)?;
        Ok(json)
    }

    /// Whether the items have names, which are then the first column.
    fn is_object(&self) -> bool {
        matches!(self.items, Items::Within(node) if node.kind() == Kind::Object)
    }

    fn survey(&mut self, text: &[u8], request: &Request, notes: &mut Notes) -> Result<(), Fault> {
        let is_object = self.is_object();
        // For each column: what it holds, and the row and offset of its latest value.
        let mut seen: Vec<(Seen, Option<(usize, usize)>)> = Vec::new();
        let (mut rows, mut first_offset, mut first_width) = (0, None, None);
        let (items, shape) = (self.items, &mut self.shape);
        let (options, mut previous_end) = (self.options, None);
        items.each(&mut |name, item| {
            row::check_rows(rows, item.offset)?;
            if request.format == Format::Jsonl {
                let gap = previous_end
                    .replace(item.offset + item.source.len())
                    .map(|end| &text[end..item.offset]);
                note_layout(item, gap, notes);
            }
            if first_offset.is_none() {
                first_offset = Some(item.offset);
                shape.record = record_kind(name, item);
            }
            let mut width = 0;
            parts(shape.record, name, item, &mut |place, value| {
                let column = match place {
                    Part::Column(column) => column,
                    Part::Field(name) => *shape.fields.entry(name).or_insert(seen.len()),
                };
                row::check_width(column + 1, value.offset)?;
                seen.resize_with(seen.len().max(column + 1), Default::default);
                let (kinds, latest) = &mut seen[column];
                if let Some((_, first)) = latest
                    .replace((rows, value.offset))
                    .filter(|&(row, _)| row == rows)
                {
                    let fault = Fault::new("this record has a duplicate field")
                        .at(first)
                        .at(value.offset);
                    return Err(fault.help("remove one of the two"));
                }
                observe(kinds, value, options)?;
                width += 1;
                Ok(())
            })?;
            let expected = *first_width.get_or_insert(width);
            if shape.record == Some(Kind::List) && width != expected && !options.ragged {
                let text = format!("this row has {width} columns, but the first has {expected}");
                return Err(Fault::new(text)
                    .at(item.offset)
                    .help("write null for a missing value; --ragged allows rows of any length"));
            }
            rows += 1;
            Ok(())
        })?;

        let mut names = match (is_object, self.shape.record) {
            (true, None) => vec!["key", "value"],
            (true, Some(_)) | (false, None) => vec!["key"],
            (false, Some(_)) => Vec::new(),
        };
        if rows == 0 && is_object && request.values.is_empty() {
            seen.resize_with(2, Default::default);
        }
        names.resize(seen.len(), "");
        self.shape
            .fields
            .iter()
            .for_each(|(name, &column)| names[column] = name);
        let has_key = |index| {
            if is_object {
                index == 0
            } else {
                names[index] == "key"
            }
        };
        let heading = |(index, (kinds, _)): (usize, &(Seen, _))| Heading {
            name: names[index].to_owned(),
            own_type: kinds.cell_type(names[index], rows),
            holds_lists: kinds.holds_lists(),
            role: if has_key(index) {
                Role::Key
            } else {
                Role::Data
            },
        };
        self.columns = seen.iter().enumerate().map(heading).collect();

        let is_chosen = request.options.pointer.is_some() || !request.values.is_empty();
        if is_object && rows == 1 && self.shape.record.is_some() && !is_chosen {
            notes.add(Topic::Pointer, || {
                Fault::new("took this object for the value of the table's only key")
                    .at(first_offset.unwrap_or(0))
                    .help("pass --pointer /NAME if it is the table, or --pointer '' if not")
            });
        }
        let is_open = request.keys.is_empty()
            && request.indexes.is_empty()
            && self.columns.iter().all(|column| column.role != Role::Key);
        if is_open && self.shape.fields.len() > request.values.len() + 1 {
            notes.add(Topic::KeyColumn, || {
                Fault::new("took the first field that is no --value for the key")
                    .at(first_offset.unwrap_or(0))
                    .help("--key settles it")
            });
        }
        Ok(())
    }
}

/// A record table has every column, so a column of lists gets a type. In a map, a list may be the
/// table that was meant, so there it is an error unless the user gives it a type.
fn observe(seen: &mut Seen, value: Node, options: &Options) -> Result<(), Fault> {
    if options.is_record_table() {
        return seen.add_with_items(value);
    }
    seen.add(value);
    Ok(())
}

/// A list is a record when it stands for a whole row, and a single value when it has a name.
fn record_kind(name: Option<Node>, item: Node) -> Option<Kind> {
    Some(item.kind()).filter(|&kind| kind == Kind::Object || (kind == Kind::List && name.is_none()))
}

enum Part<'a> {
    Column(usize),
    Field(Cow<'a, str>),
}

/// Calls `visit` with each cell of the row that `item` stands for.
fn parts<'a>(
    record: Option<Kind>,
    name: Option<Node<'a>>,
    item: Node<'a>,
    visit: &mut dyn FnMut(Part<'a>, Node<'a>) -> Result<(), Fault>,
) -> Result<(), Fault> {
    name.map_or(Ok(()), |name| visit(Part::Column(0), name))?;
    let Some(kind) = record else {
        return visit(Part::Column(name.is_some().into()), item);
    };
    if item.kind() != kind {
        let (this, first) = (item.kind().description(), kind.description());
        return Err(
            Fault::new(format!("this row is {this}, but the first is {first}"))
                .at(item.offset)
                .help(
                    "give all rows one shape, or pass --pointer /NAME if the table is further in",
                ),
        );
    }
    let mut index = 0;
    item.children(&mut |field, value| {
        index += 1;
        visit(
            field.map_or(Ok(Part::Column(index - 1)), |field| {
                field.text().map(Part::Field)
            })?,
            value,
        )
    })
}

impl<'a> Json<'a> {
    /// Calls `visit` with each row, and with the column and the value of each of its cells.
    fn each_row(
        &self,
        mut visit: impl FnMut(&Row, &[(usize, Node<'a>)]) -> Result<(), Fault>,
    ) -> Result<(), Fault> {
        let (mut row, mut values) = (Row::new(self.options), Vec::new());
        self.items.each(&mut |name, item| {
            row.restart(name.unwrap_or(item).offset);
            values.clear();
            parts(self.shape.record, name, item, &mut |place, value| {
                let column = match place {
                    Part::Column(column) => column,
                    Part::Field(name) => self.shape.fields[&name],
                };
                values.push((column, value));
                row.set(column, value.cell(&value.text()?))
            })?;
            visit(&row, &values)
        })
    }
}

impl Sheet for Json<'_> {
    fn columns(&self) -> &[Heading] {
        &self.columns
    }

    fn rows(&self, notes: &mut Notes, visit: &mut Visit) -> Result<(), Fault> {
        self.each_row(|row, _| visit(row, notes))
    }

    fn infer_types_from(&mut self, is_kept: &dyn Fn(&Row) -> bool) -> Result<(), Fault> {
        let mut seen = Vec::from_iter(self.columns.iter().map(|_| Seen::default()));
        let mut rows = 0;
        self.each_row(|row, values| {
            if !is_kept(row) {
                return Ok(());
            }
            rows += 1;
            values
                .iter()
                .try_for_each(|&(column, value)| observe(&mut seen[column], value, self.options))
        })?;
        // With no rows left, those that were dropped say more about the types than none.
        for (column, kinds) in self.columns.iter_mut().zip(seen).filter(|_| rows > 0) {
            column.own_type = kinds.cell_type(&column.name, rows);
            column.holds_lists = kinds.holds_lists();
        }
        Ok(())
    }
}
