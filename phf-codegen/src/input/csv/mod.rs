//! CSV and TSV, as spreadsheets and people save them.

pub mod header;
mod sample;
pub(super) mod split;

use super::line::{self, comment_mark};
use super::{Cell, End, Form, Heading, Piece, Role, Row, Sheet, Syntax, Text, Visit, Wanted};
use super::{foreign, read_pieces};
use crate::error::{Result, quoted};
use crate::options::Header;
use sample::Sample;
use split::{Dialect, Splitter};

struct Csv {
    dialect: Dialect,
    /// Where the rows of data start.
    start: usize,
    /// The header or, without one, the first row of data. It sets the table's width.
    first: Row,
    first_line: usize,
    has_header: bool,
    /// Whether a row that equals the header is the header of another file.
    drops_repeated_header: bool,
    /// How many cells a row must have.
    least_len: usize,
    /// The [`margins`] of the least indented of the first rows.
    margins: (usize, usize),
}

pub fn open(text: &Text, start: usize, syntax: &Syntax, wanted: &Wanted) -> Result<Sheet> {
    let mut sample = Sample::take(text, start, syntax, wanted.numbered_rest())?;
    let titles = sample.title_rows(wanted);
    if let (Some(rest), Some(header)) = (&wanted.rest, sample.rows.get(titles)) {
        let is_rest = |cell: Cell| rest.resembles(&cell.lossy());
        let named = header.cells().position(is_rest);
        sample = Sample::take(text, start, syntax, wanted.numbered_rest().or(named))?;
    }
    sample.error.map_or(Ok(()), Err)?;
    let (rows, stated) = (&sample.rows[titles..], syntax.options.header);
    let has_header = stated != Some(Header::Absent);
    let first = rows.first().cloned().unwrap_or(sample.dialect.new_row());
    let data = rows.get(usize::from(has_header)..).unwrap_or_default();
    let mut columns = Vec::new();
    mark_used(&mut columns, &first, true);
    for (column, cell) in columns.iter_mut().zip(first.cells()).filter(|_| has_header) {
        column.name = cell.lossy().trim().to_owned();
    }
    let (data_start, widest) = match has_header {
        _ if rows.is_empty() => (usize::MAX, None),
        true => (sample.ends[titles], None),
        false => (first.offset, data.iter().map(Row::filled_len).max()),
    };
    // A list of words may well hold its own heading.
    let has_numbers = matches!(data, [row, ..] if header::is_number(row.text(0)));
    let is_presumed = stated.is_none() && first.len() > 0 && wanted.names().count() == 0;
    let presumed_header = is_presumed.then(|| first.clone());
    let csv = Csv {
        start: data_start,
        first_line: text.line_of(first.offset),
        has_header,
        drops_repeated_header: has_header && (first.filled_len() > 1 || has_numbers),
        least_len: first.filled_len().max(widest.unwrap_or(0)).min(first.len()),
        margins: data.iter().map(margins).min().unwrap_or_default(),
        dialect: sample.dialect,
        first,
    };
    csv.find_used_columns(&mut columns, text, wanted)?;
    let read_rows = move |piece: &Piece, visit: &mut Visit| csv.rows(piece, visit);
    let mut sheet = Sheet::new(columns, Box::new(read_rows));
    sheet.presumed_header = presumed_header;
    Ok(sheet)
}

impl Csv {
    /// Looks down the file for cells in the columns that the first row leaves empty or lacks. A
    /// column that is empty from top to bottom is left over from the spreadsheet.
    fn find_used_columns(
        &self,
        columns: &mut Vec<Heading>,
        text: &Text,
        wanted: &Wanted,
    ) -> Result<()> {
        let is_ragged = self.dialect.syntax.is_ragged();
        let (mut row, last_number) = (self.dialect.new_row(), wanted.last_number());
        let is_unused = |column: &Heading| column.role == Role::Unused;
        let is_open = |columns: &[Heading]| {
            (is_ragged && columns.len() < last_number)
                || (!wanted.has_key && columns.first().is_some_and(is_unused))
                || (wanted.takes_all_columns && (is_ragged || columns.iter().any(is_unused)))
        };
        read_pieces(text.pass(), |piece| {
            let mut splitter = Splitter::new(piece, self.start, &self.dialect);
            while is_open(columns) {
                if !splitter.read(&mut row)? {
                    return Ok(splitter.end);
                }
                mark_used(columns, &row, is_ragged);
            }
            Ok(End::Stopped)
        })
    }

    fn check_width(&self, row: &Row) -> Result<()> {
        let (cells, width, line) = (row.len(), self.first.len(), self.first_line);
        let is_long = cells > width && row.filled_len() > width;
        if cells >= self.least_len && !is_long {
            return Ok(());
        }
        let first = match self.has_header {
            true => "header",
            false => "first row",
        };
        let noun = if cells == 1 { "column" } else { "columns" };
        let comment = comment_mark(row.text(0)).or(comment_mark(self.first.text(0)));
        let mark = self.dialect.mark.as_str();
        bail!("this row has {cells} {noun}, but the {first} on line {line} has {width}";
            at row.cell(width).offset;
            if comment.is_some() => comment(comment.unwrap_or_default()) => "if such lines are comments";
            if is_long => "put quotes around a cell that holds {}", quoted(mark);
            if is_long => skip_lines(line) => "if line {line} is a title";
            if !is_long => "give each row all its {} delimiters", quoted(mark);
            if mark.trim().is_empty() => delimiter("whitespace") => "if the cells are lined up";
            ragged() => "if rows may differ in length")
    }

    /// Refuses a quoted `cell` of `row` whose quotes may be text. Two stray ones, such as inch
    /// marks, make one cell of all the rows between them.
    fn check_quotes(&self, cell: Cell, row: &Row) -> Result<()> {
        let (text, mark) = (cell.text, self.dialect.mark.as_str());
        let has_lines = memchr::memchr2(b'\n', b'\r', text).is_some();
        let stands_alone = || match row.len() {
            1 => matches!(text, [b'\n' | b'\r', ..]),
            _ => text.starts_with(mark.as_bytes()) || text.ends_with(mark.as_bytes()),
        };
        let is_spaced = || mark.trim().is_empty() && line::contains(text, mark);
        // A program that quotes only where it must would not have quoted this cell.
        let is_needed = || text.trim_ascii() != text || text.iter().any(|c| b"\t\",;".contains(c));
        let quotes_all = || self.first.cells().any(|cell| cell.form == Form::Quoted);
        let is_meant = || text.is_empty() || is_needed() || quotes_all() || header::is_number(text);
        let cause = match has_lines {
            true if stands_alone() || is_spaced() => "this quote joins several rows into one cell",
            false if mark == "\t" && !is_meant() => "these quotes may be part of the cell",
            _ => return Ok(()),
        };
        bail!("{cause}"; at cell.offset;
            no_quotes() => "if quotes are plain text";
            quotes() => "if they enclose cells")
    }

    /// Refuses an indented row, which usually belongs to the row above it. Numbers that are lined
    /// up on the right are not that.
    fn check_indentation(&self, row: &Row, piece: &Piece) -> Result<()> {
        let ((indent, end), gap) = (margins(row), piece.bytes[piece.index(row.offset)]);
        let is_lined_up = gap != b'\t' && (end == self.margins.1 || indent < self.margins.0 + 2);
        bail!(if indent > self.margins.0 && !is_lined_up;
            "this row's indentation may make it part of the row above"; at row.cell(0).offset;
            comment(char::from(gap)) => "to skip indented rows";
            trim() => "if indentation means nothing");
        Ok(())
    }

    /// Refuses an inline `comment` that is all of a cell and hugs its mark, as the colour `#f00` does.
    fn check_comment(&self, row: &Row, comment: Cell) -> Result<()> {
        let takes_a_cell = row.len() <= self.first.len() && row.filled_len() < row.len();
        for prefix in &self.dialect.syntax.options.inline_comments {
            let after = comment.text.strip_prefix(prefix.as_bytes());
            bail!(if takes_a_cell && !prefix.starts_with(' ') && matches!(after, Some([b'!'..=0xff, ..]));
                "the cell {} would be dropped as a comment", quoted(comment.text);
                at comment.offset;
                "put it in quotes, or give --inline-comment the prefix ' {prefix}' or '{prefix} ' instead";
                no_trim() => "if it is a comment");
        }
        Ok(())
    }

    fn repeats_header(&self, row: &Row, piece: &Piece) -> bool {
        let follows_mark = || piece.bytes[..piece.index(row.offset)].ends_with(b"\xef\xbb\xbf");
        let is_same = |column| row.text(column) == self.first.text(column);
        let is_equal = self.has_header && (0..row.len().max(self.first.len())).all(is_same);
        is_equal && (self.drops_repeated_header || follows_mark())
    }

    fn rows(&self, piece: &Piece, visit: &mut Visit) -> Result<End> {
        let (syntax, mut row) = (&self.dialect.syntax, self.dialect.new_row());
        foreign::check_lines(piece, syntax)?;
        let doubts_quotes = syntax.options.quotes.is_none() && line::contains(&piece.bytes, "\"");
        let mut splitter = Splitter::new(piece, self.start, &self.dialect);
        while splitter.read(&mut row)? {
            if is_empty(&row) || self.repeats_header(&row, piece) {
                continue;
            }
            if doubts_quotes {
                let mut quoted = row.cells().filter(|cell| cell.form == Form::Quoted);
                quoted.try_for_each(|cell| self.check_quotes(cell, &row))?;
            }
            if !splitter.comment().text.is_empty() && !syntax.options.is_verbatim() {
                self.check_comment(&row, splitter.comment())?;
            }
            if !syntax.is_ragged() {
                self.check_width(&row)?;
            } else if syntax.splits_at_whitespace() && syntax.options.spaces.is_none() {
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
    (indent, indent + row.text(0).len())
}

/// Whether a row holds nothing. A lone `""` is the empty key.
#[inline]
fn is_empty(row: &Row) -> bool {
    let is_blank = (0..row.len()).all(|column| row.text(column).is_empty());
    is_blank && !(row.len() == 1 && row.cell(0).form == Form::Quoted)
}
