//! JSON and JSON Lines. A first pass finds the columns and their types, since any record may bring
//! a new field; the second yields the rows.

mod document;
mod infer;

use super::fault::{Fault, Notes, Topic, not_utf_8, quoted};
use super::request::Request;
use super::row::{self, Cell, Form, Heading, Role, Row, Sheet, Visit};
use super::text;
use crate::options::{Format, Options};
use document::{Kind, Node, VisitChild};
use infer::Seen;
use std::{borrow::Cow, collections::BTreeMap};

pub(super) struct Json<'a> {
    items: Items<'a>,
    shape: ItemShape<'a>,
    columns: Vec<Heading>,
}

/// What the rows are made from.
#[derive(Clone, Copy)]
enum Items<'a> {
    /// The members of an object or the items of a list.
    Within(Node<'a>),
    /// Values that follow one another.
    Sequence(Node<'a>),
}

/// Where an item's parts go.
#[derive(Default)]
struct ItemShape<'a> {
    /// The kind of the first item, if that has a column for each of its parts.
    record: Option<Kind>,
    /// The columns of the records' fields.
    fields: BTreeMap<Cow<'a, str>, usize>,
}

/// Overwrites comment lines with spaces, which moves nothing else. No JSON string spans lines.
pub(super) fn blank_comments(text: &mut [u8], options: &Options) {
    let mut offset = 0;
    while !options.comments.is_empty() {
        let Some(line) = text::lines(text, offset).next() else {
            break;
        };
        let (is_comment, range) = (
            options.is_comment(line.text.trim_ascii_start()),
            offset..offset + line.text.len(),
        );
        offset = line.end;
        if is_comment {
            text[range].fill(b' ');
        }
    }
}

impl<'a> Json<'a> {
    pub fn open(
        text: &'a [u8],
        start: usize,
        request: &Request,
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
        };
        json.survey(request, notes)?;
        Ok(json)
    }

    /// Whether the items have names, which are then the first column.
    fn is_object(&self) -> bool {
        matches!(self.items, Items::Within(node) if node.kind() == Kind::Object)
    }

    fn survey(&mut self, request: &Request, notes: &mut Notes) -> Result<(), Fault> {
        let is_object = self.is_object();
        // For each column: what it holds, and the row and offset of its latest value.
        let mut seen: Vec<(Seen, Option<(usize, usize)>)> = Vec::new();
        let (mut rows, mut first_offset, mut first_width) = (0, None, None);
        let (items, shape) = (self.items, &mut self.shape);
        items.each(&mut |name, item| {
            row::check_rows(rows, item.offset)?;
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
                kinds.add(value);
                width += 1;
                Ok(())
            })?;
            let expected = *first_width.get_or_insert(width);
            if shape.record == Some(Kind::List) && width != expected {
                let text = format!("this row has {width} columns, but the first has {expected}");
                return Err(Fault::new(text)
                    .at(item.offset)
                    .help("write null for a missing value"));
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
        let is_open =
            request.key.is_none() && self.columns.iter().all(|column| column.role != Role::Key);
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

impl<'a> Items<'a> {
    fn each(self, visit: &mut VisitChild<'_, 'a>) -> Result<(), Fault> {
        match self {
            Self::Within(node) => node.children(visit),
            Self::Sequence(node) => Node::parse_each(node.source, node.offset, visit),
        }
    }
}

/// The items of JSON Lines. A single list might be one row or all of them.
fn sequence(source: &str, offset: usize) -> Result<Items<'_>, Fault> {
    let is_list = source.trim_start().starts_with('[');
    match is_list.then(|| Node::parse(source, offset)) {
        Some(Ok(list))
            if list.source.contains(['\n', '\r'])
                || list.source[1..].trim_start().starts_with(['{', '[']) =>
        {
            Err(Fault::new("this is one JSON list, not one value a line")
                .at(list.offset)
                .help("pass --format json"))
        }
        _ => Ok(Items::Sequence(Node { source, offset })),
    }
}

/// The object or list that holds the rows.
fn table_in<'a>(root: Node<'a>, request: &Request, notes: &mut Notes) -> Result<Node<'a>, Fault> {
    let table = match &request.options.pointer {
        Some(pointer) => root.follow(pointer)?,
        None => wrapped_records(root, request, notes)?.unwrap_or(root),
    };
    match table.kind() {
        Kind::List | Kind::Object => Ok(table),
        kind => Err(
            Fault::new(format!("this is {}, not a table", kind.description()))
                .at(table.offset)
                .help("a table is an object, a list of keys or a list of records"),
        ),
    }
}

/// The list of records in an envelope such as `{"items": [{..}]}`, if nothing else can be meant.
fn wrapped_records<'a>(
    root: Node<'a>,
    request: &Request,
    notes: &mut Notes,
) -> Result<Option<Node<'a>>, Fault> {
    if root.kind() != Kind::Object || !root.source.contains('[') {
        return Ok(None);
    }
    let (mut members, mut lists, mut last) = (0, 0, None);
    root.children(&mut |name, value| {
        members += 1;
        if value.kind() == Kind::List && value.source[1..].trim_start().starts_with('{') {
            lists += 1;
            last = name.zip(Some(value));
        }
        Ok(())
    })?;
    let Some((name, list)) = last.filter(|_| lists == 1 && (members == 1 || request.key.is_some()))
    else {
        return Ok(None);
    };
    let name = name.text()?;
    notes.add(Topic::Pointer, || {
        Fault::new(format!(
            "took the records under {} for the table",
            quoted(&*name)
        ))
        .at(list.offset)
        .help(format!(
            "--pointer /{} says so",
            name.replace('~', "~0").replace('/', "~1")
        ))
    });
    Ok(Some(list))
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

impl Sheet for Json<'_> {
    fn columns(&self) -> &[Heading] {
        &self.columns
    }

    fn rows(&self, notes: &mut Notes, visit: &mut Visit) -> Result<(), Fault> {
        let mut row = Row::default();
        self.items.each(&mut |name, item| {
            row.restart(name.unwrap_or(item).offset);
            parts(self.shape.record, name, item, &mut |place, value| {
                let column = match place {
                    Part::Column(column) => column,
                    Part::Field(name) => self.shape.fields[&name],
                };
                let form = if value.kind() == Kind::Null {
                    Form::Absent
                } else {
                    Form::Exact
                };
                row.set(
                    column,
                    Cell {
                        text: value.text()?.as_bytes(),
                        form,
                        offset: value.offset,
                    },
                )
            })?;
            visit(&row, notes)
        })
    }
}
