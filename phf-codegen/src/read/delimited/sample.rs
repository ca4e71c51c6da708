//! Works out a file's delimiter and title from its first rows.

use super::records::{Dialect, Records};
use crate::options::{Format, Header};
use crate::read::fault::{Fault, Notes, Topic};
use crate::read::request::Request;
use crate::read::row::{Cell, Form, Row};
use crate::read::text;

const SAMPLE_ROWS: usize = 100;
const SAMPLE_BYTES: usize = 1 << 20;

/// The first rows that hold anything, as one dialect reads them.
pub(super) struct Sample {
    pub dialect: Dialect,
    pub rows: Vec<Row>,
    /// How many of them come before the first empty row.
    first_gap: Option<usize>,
    /// What cut the sample short.
    pub fault: Option<Fault>,
}

impl Sample {
    /// Reads with the delimiter that was given or declared, or else with the one that fits best.
    pub fn take(text: &[u8], start: usize, request: &Request, notes: &mut Notes) -> Self {
        let (declared, start) = match text::lines(text, start).next() {
            Some(line) => {
                declared_delimiter(line.text).map_or((None, start), |byte| (Some(byte), line.end))
            }
            None => (None, start),
        };
        let read =
            |delimiter, padded| Self::read(text, start, Dialect { delimiter, padded }, request);
        let space = request.options.splits_at_whitespace().then_some(b' ');
        let delimiter =
            request.delimiter.or(space).or(declared).unwrap_or_else(|| {
                guess_delimiter(request, &|delimiter| read(delimiter, true), notes)
            });
        if request.options.spaces.is_none() && delimiter != b' ' {
            let padded = read(delimiter, true);
            if let Some(offset) = padded.padding(text) {
                notes.add(Topic::Padding, || {
                    Fault::new("the spaces after each delimiter are taken to be part of it")
                        .at(offset)
                        .help("--trim or --no-trim settles it")
                });
                return padded;
            }
        }
        read(delimiter, false)
    }

    fn read(text: &[u8], start: usize, dialect: Dialect, request: &Request) -> Self {
        let mut sample = Self {
            dialect,
            rows: Vec::new(),
            first_gap: None,
            fault: None,
        };
        let mut records = Records::new(text, start, dialect, request.options);
        let mut row = Row::default();
        while sample.rows.len() < SAMPLE_ROWS {
            match records.read(&mut row) {
                Ok(true) if !is_empty(&row) => sample.rows.push(row.clone()),
                Ok(true) if sample.rows.is_empty() => continue,
                Ok(true) => _ = sample.first_gap.get_or_insert(sample.rows.len()),
                Ok(false) => break,
                Err(fault) => {
                    return Self {
                        fault: Some(fault),
                        ..sample
                    };
                }
            }
            if row.offset - sample.rows[0].offset > SAMPLE_BYTES {
                break;
            }
        }
        sample
    }

    /// The commonest number of cells, the larger in a tie, and how many rows have it.
    fn usual_width(&self) -> (usize, usize) {
        let body = self.body();
        let count = |width| body.iter().filter(|row| row.len() == width).count();
        let counted = body.iter().map(|row| (count(row.len()), row.len()));
        counted.max().map_or((0, 0), |(rows, width)| (width, rows))
    }

    /// The rows, but for a block of single cells that an empty row sets apart from a table.
    fn body(&self) -> &[Row] {
        let (above, below) = self.rows.split_at(self.first_gap.unwrap_or(0));
        let is_table = below.len() > 1 && below.iter().all(|row| row.len() > 1);
        if is_table && above.iter().all(|row| row.len() == 1) {
            below
        } else {
            &self.rows
        }
    }

    /// The first padded cell, if a space follows every delimiter that has an unquoted cell after it.
    fn padding(&self, text: &[u8]) -> Option<usize> {
        let (width, rows) = self.usual_width();
        let is_padded = |cell: &Cell| text[cell.offset - 1] == b' ';
        let table = self.rows.iter().filter(|row| row.len() == width);
        let mut cells = table
            .flat_map(|row| row.cells().skip(1))
            .filter(|cell| !cell.is_blank() && (cell.form == Form::Bare || is_padded(cell)))
            .peekable();
        let first = cells.peek()?.offset;
        (rows > 1 && cells.all(|cell| is_padded(&cell))).then_some(first)
    }

    /// How many rows stand above the header.
    pub fn title_rows(&self, request: &Request) -> usize {
        let options = request.options;
        if options.header == Some(Header::Absent) || options.skip_lines.is_some() {
            return 0;
        }
        if request.named_columns().next().is_some() {
            let has_names = |row: &Row| {
                request.named_columns().all(|choice| {
                    row.cells()
                        .any(|cell| choice.resembles(&String::from_utf8_lossy(cell.text)))
                })
            };
            if let Some(header) = self.rows.iter().position(has_names) {
                return header;
            }
        }
        let (width, _) = self.usual_width();
        let filled = |row: &Row| row.cells().filter(|cell| !cell.is_blank()).count();
        let is_title = |(index, row): &(usize, &Row)| {
            let is_apart = self.first_gap.is_some_and(|gap| *index < gap)
                || row.cell(0).text.starts_with(b"#");
            (filled(row) == 1 && !row.cell(0).is_blank()) || (is_apart && row.len() != width)
        };
        let titles = self.rows.iter().enumerate().take_while(is_title).count();
        // Unless a header and data follow, the short rows are the header and the rest are ragged.
        match &self.rows[titles..] {
            [header, data @ ..] if width > 1 && !header.cells().any(|cell| is_number(&cell)) => {
                if data.is_empty() && self.first_gap != Some(titles) {
                    0
                } else {
                    titles
                }
            }
            _ => 0,
        }
    }
}

/// The delimiter in Excel's `sep=;` line, which may be quoted or padded with empty cells.
fn declared_delimiter(line: &[u8]) -> Option<u8> {
    let line = line.strip_prefix(b"\"").unwrap_or(line);
    let (word, rest) = line.split_at_checked(4)?;
    let (&delimiter, padding) = rest.split_first()?;
    let is_alone = padding
        .iter()
        .all(|&byte| byte == delimiter || b"\" ".contains(&byte));
    let is_usable = delimiter.is_ascii() && delimiter != b'"' && !delimiter.is_ascii_alphanumeric();
    (word.eq_ignore_ascii_case(b"sep=") && is_usable && is_alone).then_some(delimiter)
}

fn guess_delimiter(request: &Request, read: &dyn Fn(u8) -> Sample, notes: &mut Notes) -> u8 {
    let candidates = if request.format == Format::Tsv {
        *b"\t;,|"
    } else {
        *b",;\t|"
    };
    let usual = candidates[0];
    let mut fits: Vec<(u8, usize, usize)> = Vec::new();
    for delimiter in candidates {
        let sample = read(delimiter);
        let (width, rows) = sample.usual_width();
        let parted = sample.body().iter().filter(|row| row.len() > 1).count();
        if request.options.ragged && parted > 0 && sample.body()[0].len() > 1 {
            fits.push((delimiter, parted, sample.rows[0].offset));
        } else if width > 1 && 2 * rows >= sample.body().len() {
            fits.push((delimiter, rows, sample.rows[0].offset));
        }
        // Unlike a comma, a tab is hardly ever text.
        if delimiter == b'\t'
            && usual == b'\t'
            && sample.rows.first().is_some_and(|row| row.len() > 1)
        {
            return usual;
        }
    }
    let most = fits.iter().map(|&(_, rows, _)| rows).max();
    fits.retain(|&(_, rows, _)| Some(rows) == most);
    let Some(&(delimiter, _, offset)) = fits.first() else {
        return usual;
    };
    if delimiter != usual || fits.len() > 1 {
        notes.add(Topic::Delimiter, || {
            Fault::new(format!("assumed the delimiter {:?}", char::from(delimiter)))
                .at(offset)
                .help("--delimiter settles it")
        });
    }
    delimiter
}

/// Whether a row holds nothing. A lone `""` is the empty key.
pub(super) fn is_empty(row: &Row) -> bool {
    row.cells().all(|cell| cell.is_blank()) && !(row.len() == 1 && row.cell(0).form == Form::Quoted)
}

pub(super) fn is_number(cell: &Cell) -> bool {
    let text = cell.text.trim_ascii();
    match text.strip_prefix(b"0x").or(text.strip_prefix(b"U+")) {
        Some(digits) => digits.iter().all(u8::is_ascii_hexdigit),
        None => {
            text.iter().any(u8::is_ascii_digit)
                && text.iter().all(|byte| b"0123456789+-.,".contains(byte))
        }
    }
}
