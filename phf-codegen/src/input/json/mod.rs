//! JSON and JSON Lines. The text is parsed once, into the place and the column of every cell.

mod node;
mod table;

pub use node::Node;

use super::{End, Form, Heading, Piece, Role, Row, Sheet, Syntax, Visit, Wanted, limits, line};
use crate::{error::Result, options::Format};
use std::{borrow::Cow, collections::BTreeMap};

/// Until the number of other columns is known, a pointer's column is this plus its own index.
const FIRST_POINTER: usize = limits::COLUMNS;

/// Finds the columns and the cells, one item of the table at a time.
#[derive(Default)]
struct Parser<'a> {
    /// Each cell's column, offset and length, which the limit on a file's size lets be `u32`s.
    cells: Vec<[u32; 3]>,
    /// For each row, its offset and where its cells end.
    rows: Vec<[u32; 2]>,
    /// The form of a cell that a row lacks. It is bare, and so empty, if rows may be ragged.
    missing: Form,
    /// The form of the first item, if that has a column for each of its parts.
    record: Option<Form>,
    first_width: Option<usize>,
    /// The columns of the records' fields.
    fields: BTreeMap<Cow<'a, str>, usize>,
    /// For each column, the index of its latest cell.
    latest: Vec<Option<usize>>,
    /// The chosen columns that are JSON pointers.
    pointers: Vec<&'a str>,
    /// The first record that starts with another field than the first does.
    reordered: Option<usize>,
}

pub fn open(piece: &mut Piece, offset: usize, syntax: &Syntax, wanted: &Wanted) -> Result<Sheet> {
    blank_comments(&mut piece.bytes, syntax);
    let source = std::str::from_utf8(&piece.bytes[offset..]).expect("the text was decoded");
    let (mut parser, mut is_object) = (Parser::default(), false);
    if !syntax.options.ragged {
        parser.missing = Form::Absent;
    }
    for name in wanted.names().map(|name| name.column.as_str()) {
        if name.starts_with('/') && !parser.pointers.contains(&name) {
            parser.pointers.push(name);
        }
    }
    let text = Node { source, offset };
    if syntax.format == Format::Jsonl || source.trim().is_empty() {
        table::check_sequence(text)?;
        text.parse_each(&mut |name, item| parser.add(name, item))?;
    } else {
        let table = table::find(text.parse()?, syntax, wanted)?;
        is_object = table.form() == Form::Object;
        table.children(&mut |name, item| parser.add(name, item))?;
    }
    let (columns, width) = (parser.name_columns(is_object, wanted), parser.latest.len());
    // Each row of a table has every column, however few of them it fills.
    bail!(if wanted.takes_all_columns && parser.rows.len() * width > (32 * parser.cells.len()).max(100_000);
            "the records have {width} different fields, and each has only a few of them";
            "choose the fields with --value";
            set() => "to keep only the keys");
    let has_key = wanted.has_key || columns.iter().any(|column| column.role == Role::Key);
    let has_candidates = !has_key && width > wanted.columns.len() + 1;
    if let Some(offset) = parser.reordered.filter(|_| has_candidates) {
        bail!("the records start with different fields, so any may be the key"; at offset;
                key(&columns[0].name) => "or name another field");
    }
    Ok(parser.into_sheet(columns))
}

impl<'a> Parser<'a> {
    /// Adds the row that `item` stands for. It has a `name` if it is a member of an object.
    fn add(&mut self, name: Option<Node<'a>>, item: Node<'a>) -> Result<()> {
        let (form, start, rows) = (item.form(), self.cells.len(), self.rows.len());
        bail!(if rows == limits::ROWS;
            "there are more rows than the limit of {rows}"; at item.offset;
            "split the file");
        // A list is a record when it stands for a whole row, and a single value when it has a name.
        if rows == 0 && (form == Form::Object || (form == Form::List && name.is_none())) {
            self.record = Some(form);
        }
        name.map_or(Ok(()), |name| self.push(0, name, start))?;
        match self.record {
            None => self.push(name.is_some().into(), item, start)?,
            Some(first) if first == form => item.children(&mut |field, value| {
                let column = match field.map(Node::text).transpose()? {
                    Some(field) => *self.fields.entry(field).or_insert(self.latest.len()),
                    None => self.cells.len() - start,
                };
                self.push(column, value, start)
            })?,
            Some(first) => {
                bail!("this row is {}, but the first is {}", form.description(), first.description();
                    at item.offset;
                    "give all rows one shape, or name the table with --pointer if it is further in")
            }
        }
        let (cells, rows) = (&mut self.cells, &mut self.rows);
        let width = cells.len() - start;
        let first = *self.first_width.get_or_insert(width);
        bail!(if self.record == Some(Form::List) && width != first && self.missing == Form::Absent;
            "this row has {width} columns, but the first has {first}"; at item.offset;
            "write null for a missing value";
            ragged() => "if rows may differ in length");
        if cells.get(start).is_some_and(|[column, ..]| *column > 0) {
            self.reordered.get_or_insert(item.offset);
        }
        for (column, pointer) in (FIRST_POINTER..).zip(&self.pointers) {
            cells.extend(item.follow(pointer)?.ok().map(|value| span(column, value)));
        }
        rows.push([name.unwrap_or(item).offset as u32, cells.len() as u32]);
        Ok(())
    }

    /// Adds a cell to the row whose first cell has the index `start`.
    fn push(&mut self, column: usize, value: Node, start: usize) -> Result<()> {
        let (cells, index) = (&self.cells, self.cells.len());
        super::row::check_width(column + 1, value.offset)?;
        bail!(if index >= limits::JSON_CELLS;
            "there are more cells than the limit of {}", limits::JSON_CELLS; at value.offset);
        self.latest.resize(self.latest.len().max(column + 1), None);
        if let Some(first) = self.latest[column].replace(index).filter(|&at| at >= start) {
            bail!("this record has a duplicate field"; at cells[first][1] as usize; at value.offset;
                "remove one of the two");
        }
        if index == limits::JSON_CELLS / 2 {
            // Doubling again would take far more memory than the limit needs.
            self.cells.reserve_exact(limits::JSON_CELLS - index);
        }
        self.cells.push(span(column, value));
        Ok(())
    }

    fn name_columns(&mut self, is_object: bool, wanted: &Wanted) -> Vec<Heading> {
        let mut names = match (is_object, self.record) {
            (true, None) => vec!["key", "value"],
            (true, Some(_)) | (false, None) => vec!["key"],
            (false, Some(_)) => Vec::new(),
        };
        let is_empty_map = self.rows.is_empty() && is_object && wanted.columns.is_empty();
        names.resize(if is_empty_map { 2 } else { self.latest.len() }, "");
        for (name, &column) in &self.fields {
            names[column] = name;
        }
        let mut columns = Vec::new();
        for (index, name) in names.into_iter().enumerate() {
            let is_key = if is_object { index == 0 } else { name == "key" };
            let role = if is_key { Role::Key } else { Role::Data };
            columns.push(Heading::new(name, role));
        }
        // A pointer that leads nowhere in any record gets no column, so that choosing it is an error.
        let mut placed = vec![None; self.pointers.len()];
        for [column, ..] in &mut self.cells {
            if let Some(index) = (*column as usize).checked_sub(FIRST_POINTER) {
                *column = *placed[index].get_or_insert_with(|| {
                    columns.push(Heading::new(self.pointers[index], Role::Unused));
                    columns.len() as u32 - 1
                });
            }
        }
        columns
    }

    fn into_sheet(self, columns: Vec<Heading>) -> Sheet {
        let (cells, rows, missing) = (self.cells, self.rows, self.missing);
        let read_rows = move |piece: &Piece, visit: &mut Visit| {
            let text = std::str::from_utf8(&piece.bytes).expect("the text was decoded");
            let (mut row, mut start) = (Row::new(false, missing), 0);
            for &[offset, end] in &rows {
                row.restart(offset as usize);
                for cell in &cells[std::mem::replace(&mut start, end as usize)..end as usize] {
                    let [column, offset, len] = cell.map(|number| number as usize);
                    let source = &text[offset..offset + len];
                    let value = Node { source, offset };
                    row.set(column, value.cell(&value.text()?))?;
                }
                visit_or_stop!(visit, &mut row);
            }
            Ok(End::Complete)
        };
        Sheet::new(columns, Box::new(read_rows))
    }
}

/// Overwrites comments and the marks between joined files with spaces, which moves nothing else. No
/// JSON string spans lines.
fn blank_comments(text: &mut [u8], syntax: &Syntax) {
    let mut offset = 0;
    while offset < text.len() {
        let line = line::line_at(text, offset);
        let code = line::without_file_marks(line.text);
        let len = match syntax.is_comment(code) {
            true => 0,
            false => syntax.len_before_code_comment(code, |at| code[at] == b'"'),
        };
        let (end, next) = (offset + line.text.len(), line.end);
        let start = end - code.len();
        text[offset..start].fill(b' ');
        text[start + len..end].fill(b' ');
        offset = next;
    }
}

fn span(column: usize, value: Node) -> [u32; 3] {
    [column, value.offset, value.source.len()].map(|number| number as u32)
}
