//! CSV and TSV, as spreadsheets and people save them.

mod header;
mod records;
mod sample;

use super::fault::{Fault, Notes, Topic, quoted};
use super::request::Request;
use super::row::{Form, Heading, Role, Row, Sheet, Visit};
use super::text;
use crate::options::{Header, Options};
use records::{Dialect, Records};
use sample::Sample;

pub(super) struct Delimited<'a> {
    text: &'a [u8],
    /// Where the first row starts, be it the header or data.
    start: usize,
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
        sheet.columns = sheet.headings(first)?;
        if sheet.has_header() {
            header::confirm(first, data, &sheet.columns, request, notes)?;
        }
        Ok(sheet)
    }

    fn has_header(&self) -> bool {
        self.options.header != Some(Header::Absent)
    }

    fn records(&self) -> Records<'a> {
        Records::new(self.text, self.start, self.dialect, self.options)
    }

    fn headings(&self, first: &Row) -> Result<Vec<Heading>, Fault> {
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
        while used.len() > 1 && used.contains(&false) && records.read(&mut row)? {
            used.iter_mut()
                .zip(row.cells())
                .for_each(|(used, cell)| *used |= !cell.is_blank());
        }
        let heading = |(used, cell): (bool, super::row::Cell)| {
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
        Ok(used.into_iter().zip(first.cells()).map(heading).collect())
    }

    fn check_width(&self, row: &Row, needed: usize) -> Result<(), Fault> {
        let width = self.columns.len();
        let extra = (width..row.len())
            .map(|column| row.cell(column))
            .find(|cell| !cell.is_blank());
        let delimiter = char::from(self.dialect.delimiter);
        let (offset, help) = match extra {
            Some(cell) => (
                cell.offset,
                format!(
                    "put quotes around a cell that holds {delimiter:?}; --skip-lines skips a title"
                ),
            ),
            None if row.len() >= needed => return Ok(()),
            None => (
                row.offset,
                format!(
                    "give each row all its {delimiter:?} delimiters; --comment skips comment lines"
                ),
            ),
        };
        let first = if self.has_header() {
            "the header"
        } else {
            "the first row"
        };
        let (cells, line) = (row.len(), text::line_number(self.text, self.start));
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
            && pairs.all(|(column, cell)| column.name.as_bytes() == cell.text)
        {
            notes.add(Topic::RepeatedHeader, || {
                Fault::new("this row repeats the header, and is read as data")
                    .at(row.offset)
                    .help("remove it if it is a header")
            });
        }
    }

    fn note_quoted_cells(&self, row: &Row, notes: &mut Notes) {
        for cell in row.cells().filter(|cell| cell.form == Form::Quoted) {
            if self.dialect.delimiter == b'\t' && self.options.quotes.is_none() {
                notes.add(Topic::Quotes, || {
                    Fault::new("quotes around a cell are not taken as part of it")
                        .at(cell.offset)
                        .help("--quotes or --no-quotes settles it")
                });
            }
            if cell.text.contains(&b'\r') {
                notes.add(Topic::CarriageReturn, || {
                    Fault::new("the carriage return inside this quoted cell is kept")
                        .at(cell.offset)
                });
            }
        }
    }
}

impl Sheet for Delimited<'_> {
    fn columns(&self) -> &[Heading] {
        &self.columns
    }

    fn rows(&self, notes: &mut Notes, visit: &mut Visit) -> Result<(), Fault> {
        let needed = self
            .columns
            .iter()
            .rposition(|column| column.role == Role::Data)
            .map_or(0, |last| last + 1);
        let (mut records, mut row) = (self.records(), Row::default());
        if self.has_header() {
            records.read(&mut row)?;
        }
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
            self.check_width(&row, needed)?;
            self.note_repeated_header(&row, notes);
            self.note_quoted_cells(&row, notes);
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
