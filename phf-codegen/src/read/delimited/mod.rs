//! CSV and TSV, as spreadsheets and people save them.

mod header;
mod quoted;
mod records;
mod sample;

use super::fault::{Fault, Notes, Topic, quoted};
use super::request::Request;
use super::row::{Cell, Form, Heading, Role, Row, Sheet, Visit};
use super::{doubts, lines, text};
use crate::options::{Header, Options, Quotes};
use quoted::Quoting;
use records::{Dialect, Records};
use sample::Sample;

pub(super) struct Delimited<'a> {
    text: &'a [u8],
    /// Where the first row starts, be it the header or data.
    start: usize,
    /// The line of the file's first row.
    first_line: usize,
    /// Whether this text is a later piece of the file, which has no header.
    is_sequel: bool,
    dialect: Dialect,
    options: &'a Options,
    columns: Vec<Heading>,
}

impl<'a> Delimited<'a> {
    pub fn open(
        text: &'a [u8],
        start: usize,
        request: &Request<'a>,
        notes: &mut Notes,
    ) -> Result<Self, Fault> {
        let options = request.options;
        let sample = Sample::take(text, start, request, notes);
        let mut sheet = Self {
            text,
            start: text.len(),
            first_line: 1,
            is_sequel: false,
            dialect: sample.dialect,
            options,
            columns: Vec::new(),
        };
        let (titles, table) = sample.rows.split_at(sample.title_rows(request));
        let Some((first, data)) = table.split_first() else {
            return sample.fault.map_or(Ok(sheet), Err);
        };
        if let Some(title) = titles.first() {
            notes.add(Topic::Title, || {
                let line = text::line_number(text, first.offset);
                Fault::new(format!(
                    "skipped the title {}, and took line {line} for the header",
                    quoted(title.cell(0).text)
                ))
                .at(title.offset)
                .help(format!(
                    "--skip-lines {} says so, and --skip-lines 0 skips nothing",
                    line - 1
                ))
            });
        }
        sheet.start = first.offset;
        sheet.first_line = text::line_number(text, first.offset);
        sheet.columns = sheet.headings(first);
        if options.is_ragged() {
            sheet.add_missing_columns(request.last_numbered_column(), notes);
        }
        if sheet.columns.len() == 1 && options.delimiter.is_none() && options.format.is_none() {
            lines::note_spaced_columns(text, first.offset, options, notes);
        }
        if sheet.has_header() {
            header::confirm(first, data, &sheet.columns, request, notes)?;
            header::note_unnamed_key(first, &sheet.columns, request, notes);
        }
        Ok(sheet)
    }

    fn has_header(&self) -> bool {
        self.options.header != Some(Header::Absent)
    }

    fn records(&self) -> Records<'a> {
        Records::new(self.text, self.start, self.dialect, self.options)
    }

    fn headings(&self, first: &Row) -> Vec<Heading> {
        let mut used: Vec<bool> = first.cells().map(|cell| !cell.is_blank()).collect();
        if self.has_header() {
            used.truncate(
                used.iter()
                    .rposition(|&named| named)
                    .map_or(1, |last| last + 1),
            );
        }
        // A column that is empty from top to bottom is left over from the spreadsheet.
        let (mut records, mut row) = (self.records(), Row::default());
        let is_ragged = self.options.is_ragged();
        // A fault ends this scan, and is reported when the rows are read.
        while (is_ragged || (used.len() > 1 && used.contains(&false)))
            && records.read(&mut row).unwrap_or(false)
        {
            if is_ragged && row.len() > used.len() {
                used.resize(row.len(), false);
            }
            used.iter_mut()
                .zip(row.cells())
                .for_each(|(used, cell)| *used |= !cell.is_blank());
        }
        let heading = |(used, cell): (bool, Cell)| {
            let name = if self.has_header() {
                text::trim(cell.text)
            } else {
                b""
            };
            Heading::text(
                String::from_utf8_lossy(name),
                if used { Role::Data } else { Role::Unused },
            )
        };
        let cells = (0..).map(|column| first.cell(column));
        used.into_iter().zip(cells).map(heading).collect()
    }

    /// A column that is chosen by its number may be missing from every row.
    fn add_missing_columns(&mut self, width: usize, notes: &mut Notes) {
        if width > self.columns.len() {
            notes.add(Topic::MissingColumn, || {
                Fault::new(format!(
                    "no row has a column {width}, so all its cells are empty"
                ))
            });
            self.columns
                .resize_with(width, || Heading::text("", Role::Unused));
        }
    }

    fn check_width(&self, row: &Row, needed: usize) -> Result<(), Fault> {
        let width = self.columns.len();
        let extra = (width..row.len())
            .map(|column| row.cell(column))
            .find(|cell| !cell.is_blank());
        let delimiter = char::from(self.dialect.delimiter);
        let runs = if text::is_gap(self.dialect.delimiter) {
            ", and --delimiter whitespace cells that are lined up"
        } else {
            ""
        };
        let (offset, help) = match extra {
            Some(cell) => (
                cell.offset,
                format!(
                    "put quotes around a cell that holds {delimiter:?}; --skip-lines skips a title; --ragged allows rows of any length{runs}"
                ),
            ),
            None if row.len() >= needed => return Ok(()),
            None => (
                row.offset,
                format!(
                    "give each row all its {delimiter:?} delimiters; --comment skips comment lines; --ragged allows rows of any length{runs}"
                ),
            ),
        };
        let first = if self.has_header() {
            "the header"
        } else {
            "the first row"
        };
        let (cells, line) = (row.len(), self.first_line);
        let noun = if cells == 1 { "column" } else { "columns" };
        Err(Fault::new(format!(
            "this row has {cells} {noun}, but {first} on line {line} has {width}"
        ))
        .at(offset)
        .help(help))
    }

    /// Files that were joined end to end have their headers among the rows.
    fn note_repeated_header(&self, row: &Row, notes: &mut Notes) {
        let mut pairs = self.columns.iter().zip(row.cells());
        if self.has_header()
            && self.columns.len() > 1
            && row.len() > 1
            && pairs.all(|(column, cell)| column.name.as_bytes() == cell.text)
        {
            notes.add(Topic::RepeatedHeader, || {
                Fault::new("this row repeats the header, and is read as data")
                    .at(row.offset)
                    .help("remove it if it is a header")
            });
        }
    }
}

impl Sheet for Delimited<'_> {
    fn columns(&self) -> &[Heading] {
        &self.columns
    }

    fn sequel<'t>(&'t self, text: &'t [u8]) -> Option<Box<dyn Sheet + 't>> {
        // A later row may fill a column that no row has so far, which would then be a value too.
        let takes_all = self.options.values.is_empty() && !self.options.keys_only;
        let may_grow = self.options.is_ragged()
            || self
                .columns
                .iter()
                .any(|column| column.role == Role::Unused);
        let sequel = Delimited {
            text,
            start: 0,
            is_sequel: true,
            columns: self.columns.clone(),
            ..*self
        };
        (!(takes_all && may_grow)).then(|| Box::new(sequel) as _)
    }

    fn whole_rows(&self, text: &[u8]) -> usize {
        if self.options.quotes == Some(Quotes::Data) || memchr::memchr(b'"', text).is_none() {
            return text.len();
        }
        let start = if std::ptr::eq(text.as_ptr(), self.text.as_ptr()) {
            self.start
        } else {
            0
        };
        Records::new(text, start.min(text.len()), self.dialect, self.options).whole_rows()
    }

    fn rows(&self, notes: &mut Notes, visit: &mut Visit) -> Result<(), Fault> {
        let needed = self
            .columns
            .iter()
            .rposition(|column| column.role == Role::Data)
            .map_or(0, |last| last + 1);
        let (mut records, mut row) = (self.records(), Row::new(self.options));
        if self.has_header() && !self.is_sequel {
            records.read(&mut row)?;
        }
        let quoting = Quoting {
            text: self.text,
            delimiter: self.dialect.delimiter,
            options: self.options,
        };
        let mut totals = None;
        while records.read(&mut row)? {
            if sample::is_empty(&row) {
                if row.cells().any(|cell| cell.form == Form::Quoted) {
                    notes.add(Topic::BlankLine, || {
                        Fault::new("skipped a row of empty cells").at(row.offset)
                    });
                }
                continue;
            }
            quoting.note_cells(&row, notes);
            if self.options.is_ragged() {
                doubts::note_comment_row(&row, self.options, notes);
            } else {
                self.check_width(&row, needed)?;
            }
            self.note_repeated_header(&row, notes);
            visit(&row, notes)?;
            totals = (needed > 1 && matches!(row.cell(0).text, b"Total" | b"TOTAL"))
                .then_some(row.offset);
        }
        if let Some(offset) = totals {
            notes.add(Topic::Totals, || {
                Fault::new("the last row, `Total`, is read as data")
                    .at(offset)
                    .help("remove it if it is a sum")
            });
        }
        Ok(())
    }
}
