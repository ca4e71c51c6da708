//! JSON and JSON Lines. The text is parsed once, into the place and the column of every cell.

mod comments;
mod node;
mod table;

pub use node::{Kind, Node};

use super::row::check_width;
use super::{
    End, Form, Heading, Piece, Role, Row, Sheet, Syntax, Visit, Wanted, limits, visit_or_stop,
};
use crate::Error;
use crate::options::{Format, Setting};
use std::{borrow::Cow, collections::BTreeMap};

/// Four cells for each row that there may be. More would not fit in a table's source.
const CELLS: usize = 4 * limits::ROWS;

pub struct Json {
    columns: Vec<Heading>,
    cells: Vec<Span>,
    /// For each row, its offset and where its cells end.
    rows: Vec<(u32, u32)>,
    missing: Form,
}

/// A value in the text, which the limit on a file's size lets `u32`s describe.
struct Span {
    column: u32,
    offset: u32,
    len: u32,
}

/// Finds the columns and the cells, one item of the table at a time.
#[derive(Default)]
struct Parser<'a> {
    cells: Vec<Span>,
    rows: Vec<(u32, u32)>,
    /// The kind of the first item, if that has a column for each of its parts.
    record: Option<Kind>,
    first_width: usize,
    /// The columns of the records' fields.
    fields: BTreeMap<Cow<'a, str>, usize>,
    /// For each column, the index of its latest cell.
    latest: Vec<Option<usize>>,
    /// The chosen columns that are JSON pointers, and the values that they lead to.
    pointers: Vec<&'a str>,
    is_ragged: bool,
}

/// Until the number of other columns is known, a pointer's column is this and its own index.
const FIRST_POINTER: usize = limits::COLUMNS;

impl Json {
    pub fn open(
        piece: &mut Piece,
        start: usize,
        syntax: &Syntax,
        wanted: &Wanted,
    ) -> Result<Self, Error> {
        comments::blank(&mut piece.bytes, syntax);
        let source = std::str::from_utf8(&piece.bytes[start..]).expect("the text was decoded");
        let names = wanted.names().map(|name| name.column.as_str());
        let mut pointers = Vec::from_iter(names.filter(|name| name.starts_with('/')));
        pointers.sort_unstable();
        pointers.dedup();
        let mut parser = Parser {
            pointers,
            is_ragged: syntax.options.ragged,
            ..Parser::default()
        };
        let mut is_object = false;
        if syntax.format == Format::Jsonl || source.trim().is_empty() {
            table::check_sequence(source, start)?;
            Node::parse_each(source, start, &mut |name, item| parser.add(name, item))?;
        } else {
            let table = table::find(Node::parse(source, start)?, syntax, wanted)?;
            is_object = table.kind() == Kind::Object;
            table.children(&mut |name, item| parser.add(name, item))?;
        }
        let columns = parser.columns(is_object, wanted);
        let Parser {
            cells,
            rows,
            is_ragged,
            ..
        } = parser;
        // Each row of a table has every column, however few of them it fills.
        let table_cells = rows.len() * columns.len();
        if wanted.takes_all_columns && table_cells > (32 * cells.len()).max(100_000) {
            return Err(Error::input(format!(
                "the records have {} different fields, and each has only a few of them",
                columns.len()
            ))
            .help("choose the fields with --value")
            .pass(Setting::set(), "to keep only the keys"));
        }
        let missing = if is_ragged { Form::Bare } else { Form::Absent };
        Ok(Self {
            columns,
            cells,
            rows,
            missing,
        })
    }
}

impl<'a> Parser<'a> {
    /// Adds the row that `item` stands for. It has a `name` if it is a member of an object.
    fn add(&mut self, name: Option<Node<'a>>, item: Node<'a>) -> Result<(), Error> {
        if self.rows.len() == limits::ROWS {
            return Err(limits::exceeded("there are more rows", limits::ROWS)
                .at(item.offset)
                .help("split the file"));
        }
        if self.rows.is_empty() {
            // A list is a record when it stands for a whole row, and a single value when it has a name.
            self.record = Some(item.kind())
                .filter(|&kind| kind == Kind::Object || (kind == Kind::List && name.is_none()));
        }
        let start = self.cells.len();
        name.map_or(Ok(()), |name| self.push(0, name, start))?;
        match self.record {
            None => self.push(name.is_some().into(), item, start)?,
            Some(kind) if kind == item.kind() => item.children(&mut |field, value| {
                let column = match field {
                    Some(field) => *self
                        .fields
                        .entry(field.text()?)
                        .or_insert(self.latest.len()),
                    None => self.cells.len() - start,
                };
                self.push(column, value, start)
            })?,
            Some(kind) => {
                let (this, first) = (item.kind().description(), kind.description());
                return Err(Error::input(format!("this row is {this}, but the first is {first}"))
                    .at(item.offset)
                    .help("give all rows one shape, or name the table with --pointer if it is further in"));
            }
        }
        let width = self.cells.len() - start;
        if self.rows.is_empty() {
            self.first_width = width;
        }
        if self.record == Some(Kind::List) && width != self.first_width && !self.is_ragged {
            return Err(Error::input(format!(
                "this row has {width} columns, but the first has {}",
                self.first_width
            ))
            .at(item.offset)
            .help("write null for a missing value")
            .pass(Setting::ragged(), "if rows may differ in length"));
        }
        for (index, pointer) in self.pointers.iter().enumerate() {
            self.cells.extend(
                item.follow(pointer)?
                    .ok()
                    .map(|value| span(FIRST_POINTER + index, value)),
            );
        }
        self.rows
            .push((name.unwrap_or(item).offset as u32, self.cells.len() as u32));
        Ok(())
    }

    /// Adds a cell to the row whose first cell has the index `start`.
    fn push(&mut self, column: usize, value: Node, start: usize) -> Result<(), Error> {
        check_width(column + 1, value.offset)?;
        if self.cells.len() >= CELLS {
            return Err(limits::exceeded("there are more cells", CELLS).at(value.offset));
        }
        self.latest.resize(self.latest.len().max(column + 1), None);
        if let Some(first) = self.latest[column]
            .replace(self.cells.len())
            .filter(|&first| first >= start)
        {
            let error = Error::input("this record has a duplicate field")
                .at(self.cells[first].offset as usize);
            return Err(error.at(value.offset).help("remove one of the two"));
        }
        self.cells.push(span(column, value));
        Ok(())
    }

    fn columns(&mut self, is_object: bool, wanted: &Wanted) -> Vec<Heading> {
        let mut names = match (is_object, self.record) {
            (true, None) => vec!["key", "value"],
            (true, Some(_)) | (false, None) => vec!["key"],
            (false, Some(_)) => Vec::new(),
        };
        let is_empty_map = self.rows.is_empty() && is_object && wanted.columns.is_empty();
        names.resize(if is_empty_map { 2 } else { self.latest.len() }, "");
        self.fields
            .iter()
            .for_each(|(name, &column)| names[column] = name);
        let heading = |(index, &name)| {
            let is_key = if is_object { index == 0 } else { name == "key" };
            Heading::new(name, if is_key { Role::Key } else { Role::Data })
        };
        let mut columns = Vec::from_iter(names.iter().enumerate().map(heading));
        // A pointer that leads nowhere in any record gets no column, so that choosing it is an error.
        let mut placed = vec![None; self.pointers.len()];
        for cell in self
            .cells
            .iter_mut()
            .filter(|cell| cell.column as usize >= FIRST_POINTER)
        {
            let index = cell.column as usize - FIRST_POINTER;
            cell.column = *placed[index].get_or_insert_with(|| {
                columns.push(Heading::new(self.pointers[index], Role::Unused));
                columns.len() as u32 - 1
            });
        }
        columns
    }
}

fn span(column: usize, value: Node) -> Span {
    let [column, offset, len] =
        [column, value.offset, value.source.len()].map(|number| number as u32);
    Span {
        column,
        offset,
        len,
    }
}

impl Sheet for Json {
    fn columns(&self) -> &[Heading] {
        &self.columns
    }

    fn rows(&self, piece: &Piece, visit: &mut Visit) -> Result<End, Error> {
        let text = std::str::from_utf8(&piece.bytes).expect("the text was decoded");
        let (mut row, mut start) = (Row::new(false, self.missing), 0);
        for &(offset, end) in &self.rows {
            row.restart(offset as usize);
            for span in &self.cells[std::mem::replace(&mut start, end as usize)..end as usize] {
                let offset = span.offset as usize;
                let value = Node {
                    source: &text[offset..][..span.len as usize],
                    offset,
                };
                row.set(span.column as usize, value.cell(&value.text()?))?;
            }
            visit_or_stop!(visit, &mut row);
        }
        Ok(End::Complete)
    }
}
