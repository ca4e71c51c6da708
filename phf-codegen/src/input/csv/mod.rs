//! CSV and TSV, as spreadsheets and people save them.

pub mod header;
mod sample;
pub(super) mod split;

use super::line::{self, comment_mark};
use super::{End, Form, Heading, Piece, Role, Row, Sheet, Syntax, Text, Visit, Wanted};
use super::{foreign, read_pieces, visit_or_stop};
use crate::Error;
use crate::error::quoted;
use crate::options::{Header, Setting};
use sample::Sample;
use split::{Dialect, Splitter};

pub struct Csv {
    dialect: Dialect,
    /// Where the rows of data start.
    start: usize,
    /// The header or, without one, the first row of data. It sets the table's width.
    first: Row,
    first_line: usize,
    has_header: bool,
    is_header_presumed: bool,
    /// Whether a row that equals the header is the header of another file.
    drops_repeated_header: bool,
    /// How many cells a row must have.
    least_len: usize,
    /// The [`margins`] of the least indented of the first rows.
    margins: (usize, usize),
    columns: Vec<Heading>,
}

impl Csv {
    pub fn open(
        text: &Text,
        start: usize,
        syntax: &Syntax,
        wanted: &Wanted,
    ) -> Result<Self, Error> {
        let rest = wanted.rest.as_ref();
        let mut sample = Sample::take(
            text,
            start,
            syntax,
            rest.and_then(|name| name.number()?.checked_sub(1)),
        )?;
        let titles = sample.title_rows(wanted);
        if let (Some(name), None, Some(header)) =
            (rest, sample.dialect.rest, sample.rows.get(titles))
        {
            let column = header
                .cells()
                .position(|cell| name.resembles(&String::from_utf8_lossy(cell.text)));
            sample = Sample::take(text, start, syntax, column)?;
        }
        let Sample {
            dialect,
            rows,
            ends,
            error,
            ..
        } = sample;
        error.map_or(Ok(()), Err)?;
        let first = rows
            .get(titles)
            .cloned()
            .unwrap_or_else(|| dialect.new_row());
        let has_header = syntax.options.header != Some(Header::Absent);
        let data = rows
            .get(titles + usize::from(has_header)..)
            .unwrap_or_default();
        let name = |column| {
            if has_header {
                String::from_utf8_lossy(line::trim(first.cell(column).text))
            } else {
                "".into()
            }
        };
        let heading = |column| {
            let role = if first.cell(column).text.trim_ascii().is_empty() {
                Role::Unused
            } else {
                Role::Data
            };
            Heading::new(name(column), role)
        };
        let widest = data
            .iter()
            .filter(|_| !has_header)
            .map(Row::filled_len)
            .max()
            .unwrap_or(0);
        let mut csv = Self {
            dialect,
            start: if has_header {
                ends.get(titles).copied()
            } else {
                data.first().map(|row| row.offset)
            }
            .unwrap_or(usize::MAX),
            first_line: text.place(first.offset).map_or(1, |place| place.line),
            has_header,
            is_header_presumed: !rows.is_empty()
                && syntax.options.header.is_none()
                && wanted.names().next().is_none(),
            // A list of words may well hold its own heading.
            drops_repeated_header: has_header
                && (first.filled_len() > 1
                    || data
                        .iter()
                        .take(1)
                        .any(|row| header::is_number(row.cell(0).text))),
            least_len: first.filled_len().max(widest).min(first.len()),
            margins: data.iter().map(margins).min().unwrap_or_default(),
            columns: (0..first.len()).map(heading).collect(),
            first,
        };
        if let [only] = &mut csv.columns[..] {
            only.role = Role::Data;
        }
        csv.find_used_columns(text, wanted)?;
        Ok(csv)
    }

    /// Looks down the file for cells in the columns that the first row leaves empty or lacks. A
    /// column that is empty from top to bottom is left over from the spreadsheet.
    fn find_used_columns(&mut self, text: &Text, wanted: &Wanted) -> Result<(), Error> {
        let (columns, is_ragged) = (&mut self.columns, self.dialect.syntax.is_ragged());
        let is_settled = |columns: &[Heading]| {
            let mut unused = columns.iter().map(|column| column.role == Role::Unused);
            let lacks_chosen = is_ragged && columns.len() < wanted.last_number();
            let lacks_key = !wanted.has_key && unused.clone().next() == Some(true);
            let lacks_values =
                wanted.takes_all_columns && (is_ragged || unused.any(|is_unused| is_unused));
            !(lacks_chosen || lacks_key || lacks_values)
        };
        let mut row = self.dialect.new_row();
        read_pieces(text.pieces(), |piece| {
            let mut splitter = Splitter::new(piece, self.start, &self.dialect);
            while !is_settled(columns) {
                if !splitter.read(&mut row)? {
                    return Ok(splitter.end);
                }
                mark_used(columns, &row, is_ragged);
            }
            Ok(End::Stopped)
        })
    }

    fn check_width(&self, row: &Row) -> Result<(), Error> {
        let (cells, width) = (row.len(), self.first.len());
        if cells >= self.least_len && (cells <= width || row.filled_len() <= width) {
            return Ok(());
        }
        let (mark, line) = (self.dialect.mark(), self.first_line);
        let first = if self.has_header {
            "the header"
        } else {
            "the first row"
        };
        let noun = if cells == 1 { "column" } else { "columns" };
        let mut error = Error::input(format!(
            "this row has {cells} {noun}, but {first} on line {line} has {width}"
        ));
        let extra = row
            .cells()
            .skip(width)
            .find(|cell| !cell.text.trim_ascii().is_empty());
        error = error.at(extra.map_or(row.offset, |cell| cell.offset));
        if let Some(mark) = [row, &self.first]
            .iter()
            .find_map(|row| comment_mark(row.cell(0).text))
        {
            error = error.pass(Setting::comment(mark), "if such lines are comments");
        }
        error = match extra {
            Some(_) => error
                .help(format!(
                    "put quotes around a cell that holds {}",
                    quoted(mark)
                ))
                .pass(
                    Setting::skip_lines(line),
                    format!("if line {line} is a title"),
                ),
            None => error.help(format!("give each row all its {} delimiters", quoted(mark))),
        };
        if mark.trim().is_empty() {
            error = error.pass(
                Setting::delimiter("whitespace"),
                "if the cells are lined up",
            );
        }
        Err(error.pass(Setting::ragged(), "if rows may differ in length"))
    }

    /// Refuses quotes that may be text. Two stray ones, such as inch marks, make one cell of all the rows between them.
    fn check_quotes(&self, row: &Row) -> Result<(), Error> {
        let mark = self.dialect.mark().as_bytes();
        let is_spaced = mark.trim_ascii().is_empty();
        for cell in row.cells().filter(|cell| cell.form == Form::Quoted) {
            let text = cell.text;
            let cause = if memchr::memchr2(b'\n', b'\r', text).is_some() {
                let stands_alone = if row.len() == 1 {
                    text.starts_with(b"\n") || text.starts_with(b"\r")
                } else {
                    text.starts_with(mark) || text.ends_with(mark)
                };
                let joins_rows =
                    stands_alone || (is_spaced && line::contains(text, self.dialect.mark()));
                joins_rows.then_some("this quote joins several rows into one cell")
            } else {
                // A program that quotes only where it must would not have quoted this cell.
                let is_needless = || {
                    !text.is_empty()
                        && text.trim_ascii() == text
                        && !text.iter().any(|byte| b"\t\",;".contains(byte))
                };
                let quotes_all = || {
                    self.first.cells().any(|cell| cell.form == Form::Quoted)
                        || header::is_number(text)
                };
                (mark == b"\t" && is_needless() && !quotes_all())
                    .then_some("these quotes may be part of the cell, since it needs none")
            };
            if let Some(cause) = cause {
                return Err(Error::input(cause)
                    .at(cell.offset)
                    .pass(Setting::no_quotes(), "if quotes are plain text")
                    .pass(Setting::quotes(), "if they enclose cells"));
            }
        }
        Ok(())
    }

    /// Refuses an indented row, which usually belongs to the row above it. Numbers that are lined up on the right are not that.
    fn check_indentation(&self, row: &Row, piece: &Piece) -> Result<(), Error> {
        let (indent, end) = margins(row);
        let has_tab = piece.bytes[piece.index(row.offset)] == b'\t';
        let is_lined_up = end == self.margins.1 || (indent < self.margins.0 + 2);
        if indent <= self.margins.0 || (is_lined_up && !has_tab) {
            return Ok(());
        }
        Err(
            Error::input("this row's indentation may make it part of the row above")
                .at(row.cell(0).offset)
                .pass(
                    Setting::comment(if has_tab { "\t" } else { " " }),
                    "to skip indented rows",
                )
                .pass(Setting::trim(), "if indentation means nothing"),
        )
    }

    /// Refuses an inline comment that is all of a cell and hugs its mark, as the colour `#f00` does.
    fn check_comment(&self, row: &Row, splitter: &Splitter) -> Result<(), Error> {
        let comment = splitter.comment();
        let mut prefixes = self.dialect.syntax.options.inline_comments.iter();
        let hugs = |prefix: &&String| {
            let rest = comment.text.strip_prefix(prefix.as_bytes());
            !prefix.starts_with(' ')
                && rest
                    .and_then(<[u8]>::first)
                    .is_some_and(|next| !next.is_ascii_whitespace())
        };
        let takes_a_cell = row.len() <= self.first.len() && row.filled_len() < row.len();
        match prefixes.find(hugs) {
            Some(prefix) if takes_a_cell => Err(Error::input(format!("the cell {} would be dropped as a comment", quoted(comment.text)))
                .at(comment.offset)
                .help(format!("put it in quotes, or give --inline-comment the prefix ' {prefix}' or '{prefix} ' instead"))
                .pass(Setting::no_trim(), "if it is a comment")),
            _ => Ok(()),
        }
    }

    fn repeats_header(&self, row: &Row, piece: &Piece) -> bool {
        let follows_mark = || {
            self.has_header
                && piece.bytes[..piece.index(row.offset)].ends_with("\u{feff}".as_bytes())
        };
        let is_same = |column| row.cell(column).text == self.first.cell(column).text;
        is_same(0)
            && (self.drops_repeated_header || follows_mark())
            && (1..row.len().max(self.first.len())).all(is_same)
    }
}

impl Sheet for Csv {
    fn columns(&self) -> &[Heading] {
        &self.columns
    }

    fn presumed_header(&self) -> Option<&Row> {
        self.is_header_presumed.then_some(&self.first)
    }

    fn rows(&self, piece: &Piece, visit: &mut Visit) -> Result<End, Error> {
        let (syntax, options) = (&self.dialect.syntax, &self.dialect.syntax.options);
        foreign::check_lines(piece, syntax)?;
        let doubts_quotes =
            options.quotes.is_none() && memchr::memchr(b'"', &piece.bytes).is_some();
        let (mut splitter, mut row) = (
            Splitter::new(piece, self.start, &self.dialect),
            self.dialect.new_row(),
        );
        while splitter.read(&mut row)? {
            if is_empty(&row) || self.repeats_header(&row, piece) {
                continue;
            }
            if doubts_quotes {
                self.check_quotes(&row)?;
            }
            if !splitter.comment().text.is_empty() && !options.is_verbatim() {
                self.check_comment(&row, &splitter)?;
            }
            if !syntax.is_ragged() {
                self.check_width(&row)?;
            } else if syntax.splits_at_whitespace() && options.spaces.is_none() {
                self.check_indentation(&row, piece)?;
            }
            visit_or_stop!(visit, &mut row);
        }
        Ok(splitter.end)
    }
}

/// Marks the columns in which `row` has something, and adds those that it needs if the table `may_grow`.
pub(super) fn mark_used(columns: &mut Vec<Heading>, row: &Row, may_grow: bool) {
    if may_grow && row.len() > columns.len() {
        columns.resize(row.len(), Heading::new("", Role::Unused));
    }
    for (column, cell) in columns.iter_mut().zip(row.cells()) {
        if !cell.text.trim_ascii().is_empty() {
            column.role = Role::Data;
        }
    }
}

/// Where a row's first cell starts and ends in its line.
fn margins(row: &Row) -> (usize, usize) {
    let indent = row.cell(0).offset - row.offset;
    (indent, indent + row.cell(0).text.len())
}

/// Whether a row holds nothing. A lone `""` is the empty key.
#[inline]
fn is_empty(row: &Row) -> bool {
    row.cells().all(|cell| cell.text.is_empty())
        && !(row.len() == 1 && row.cell(0).form == Form::Quoted)
}
