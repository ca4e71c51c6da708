//! Works out a file's delimiter and title from its first rows.

use super::split::{Dialect, Splitter};
use super::{header, is_empty};
use crate::error::{Error, Result};
use crate::input::syntax::Delimiter;
use crate::input::{Cell, ColumnName, End, Form, Row, Syntax, Text, Wanted};
use crate::input::{SAMPLE_ROWS, line, read_pieces};
use crate::options::{Format, Header, Setting};

const SAMPLE_BYTES: usize = 1 << 20;

/// The first rows that hold anything, as one dialect reads them.
pub struct Sample {
    pub dialect: Dialect,
    pub rows: Vec<Row>,
    /// For each row, where the line after it starts.
    pub ends: Vec<usize>,
    /// How many rows stand above each run of empty ones.
    gaps: Vec<usize>,
    /// What cut the sample short.
    pub error: Option<Error>,
}

impl Sample {
    /// Reads with the delimiter that was given or declared, or else with the one that fits best.
    pub fn take(text: &Text, start: usize, syntax: &Syntax, rest: Option<usize>) -> Result<Self> {
        let head = text.head(start)?;
        let first = line::line_at(&head.bytes, 0);
        let declared = declared_delimiter(first.text);
        let start = start + if declared.is_some() { first.end } else { 0 };
        let read = |delimiter| Self::read(text, start, Dialect::new(syntax, delimiter, rest));
        if let Some(delimiter) = syntax.delimiter.clone().or(declared) {
            return Ok(read(delimiter));
        }
        let is_tsv = syntax.format == Format::Tsv;
        let marks = if is_tsv { "\t;,|" } else { ",;\t|" }.chars();
        let mut samples = Vec::from_iter(marks.map(|mark| read(Delimiter::Text(mark.into()))));
        let best = samples.iter().map(Self::fit).max();
        // Unlike a comma, a tab is hardly ever text.
        if best == Some(0) || (is_tsv && samples[0].fit() > 0) {
            return Ok(samples.remove(0));
        }
        samples.retain(|sample| Some(sample.fit()) == best);
        // Only a header shows that the commas in a TSV file are no text.
        if samples.len() == 1 && !(is_tsv && syntax.options.header == Some(Header::Absent)) {
            return Ok(samples.remove(0));
        }
        let error = error!("more than one delimiter fits these rows"; at samples[0].rows[0].offset);
        let marks = samples.iter().map(|sample| sample.dialect.mark.as_str());
        let offer =
            |error: Error, mark| error.pass([Setting::delimiter(mark)], "if it is that one");
        Err(marks.chain(is_tsv.then_some("\t")).fold(error, offer))
    }

    fn read(text: &Text, start: usize, dialect: Dialect) -> Self {
        let (mut rows, mut ends, mut gaps) = (Vec::<Row>::new(), Vec::new(), Vec::new());
        let read = read_pieces(text.pass(), |piece| {
            let mut splitter = Splitter::new(piece, start, &dialect);
            let mut row = dialect.new_row();
            while splitter.read(&mut row)? {
                if is_empty(&row) {
                    gaps.extend((gaps.last().unwrap_or(&0) != &rows.len()).then_some(rows.len()));
                    continue;
                }
                rows.push(std::mem::replace(&mut row, dialect.new_row()));
                ends.push(splitter.offset());
                if rows.len() == SAMPLE_ROWS || splitter.offset() - rows[0].offset > SAMPLE_BYTES {
                    return Ok(End::Stopped);
                }
            }
            Ok(splitter.end)
        });
        Self {
            dialect,
            rows,
            ends,
            gaps,
            error: read.err(),
        }
    }

    /// The number of rows that the delimiter splits alike, or 0 if those are under half of the table.
    fn fit(&self) -> usize {
        // A wrong delimiter leaves the right one in a cell, just before the next cell's quote.
        let opens_cell = |pair: &[u8]| b",;\t|".contains(&pair[0]) && pair[1] == b'"';
        let is_cut = |cell: Cell| cell.form == Form::Bare && cell.text.windows(2).any(opens_cell);
        let whole = self.rows.iter().filter(|row| !row.cells().any(is_cut));
        let mut widths = Vec::from_iter(whole.map(Row::len).filter(|&len| len > 1));
        widths.sort_unstable();
        let is_ragged = self.dialect.syntax.is_ragged();
        let runs = widths.chunk_by(|a, b| a == b || is_ragged);
        let alike = runs.map(<[usize]>::len).max().unwrap_or(0);
        let above_gap = &self.rows[..*self.gaps.first().unwrap_or(&0)];
        let table = &self.rows[above_gap.iter().take_while(|row| row.len() == 1).count()..];
        let is_ragged_table = is_ragged && table.first().is_some_and(|row| row.len() > 1);
        alike * usize::from(is_ragged_table || 2 * alike >= table.len())
    }

    /// How many rows stand above the header. They are all narrower than it, and either an empty row
    /// sets them apart or an option names its columns.
    pub fn title_rows(&self, wanted: &Wanted) -> usize {
        let (options, mut widest) = (&self.dialect.syntax.options, 0);
        if options.header == Some(Header::Absent) || options.skip_lines.is_some() {
            return 0;
        }
        for (index, row) in self.rows.iter().enumerate() {
            let has = |name: &ColumnName| row.cells().any(|cell| name.resembles(&cell.lossy()));
            let is_header = match wanted.names().next() {
                Some(_) => wanted.names().all(has) && (index > 0 || !self.gaps.contains(&1)),
                None if !self.gaps.contains(&index) || row.filled_len() <= widest => false,
                None if options.header.is_some() => header::reads_as_names(row),
                None => header::stands_out(row, &self.rows[index + 1..]),
            };
            if is_header && row.filled_len() > widest {
                return index;
            }
            widest = widest.max(row.filled_len());
        }
        0
    }
}

/// The delimiter in Excel's `sep=;` line, which may be quoted or padded with empty cells.
fn declared_delimiter(line: &[u8]) -> Option<Delimiter> {
    let line = line.strip_prefix(b"\"").unwrap_or(line);
    let (word, rest) = line.split_at_checked(4)?;
    let (&mark, padding) = rest.split_first()?;
    let is_alone = padding.iter().all(|byte| [mark, b'"', b' '].contains(byte));
    let is_usable = mark.is_ascii() && mark != b'"' && !mark.is_ascii_alphanumeric();
    let is_declared = word.eq_ignore_ascii_case(b"sep=") && is_usable && is_alone;
    is_declared.then(|| Delimiter::Text(char::from(mark).into()))
}
