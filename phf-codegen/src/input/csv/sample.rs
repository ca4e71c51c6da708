//! Works out a file's delimiter and title from its first rows.

use super::split::{Dialect, Splitter};
use super::{header, is_empty};
use crate::Error;
use crate::input::syntax::Delimiter;
use crate::input::{End, Form, Row, SAMPLE_ROWS, Syntax, Text, Wanted, line, read_pieces};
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
    pub fn take(
        text: &Text,
        mut start: usize,
        syntax: &Syntax,
        rest: Option<usize>,
    ) -> Result<Self, Error> {
        let head = text.head(start)?;
        let first = line::line_at(&head.bytes, 0);
        let declared = declared_delimiter(first.text).inspect(|_| start += first.end);
        let read = |delimiter| {
            Self::read(
                text,
                start,
                Dialect {
                    syntax: syntax.clone(),
                    delimiter,
                    rest,
                },
            )
        };
        if let Some(delimiter) = syntax.delimiter.clone().or(declared) {
            return Ok(read(delimiter));
        }
        let is_tsv = syntax.format == Format::Tsv;
        let marks = if is_tsv {
            ["\t", ";", ",", "|"]
        } else {
            [",", ";", "\t", "|"]
        };
        let [usual, others @ ..] = marks.map(|mark| read(Delimiter::Text(mark.into())));
        let best = others.iter().map(Self::fit).fold(usual.fit(), usize::max);
        // Unlike a comma, a tab is hardly ever text.
        if best == 0 || (is_tsv && usual.fit() > 0) {
            return Ok(usual);
        }
        let mut fitting = Vec::from_iter(
            [usual]
                .into_iter()
                .chain(others)
                .filter(|sample| sample.fit() == best),
        );
        // Only a header shows that the commas in a TSV file are no text.
        let is_proven = !is_tsv || syntax.options.header != Some(Header::Absent);
        if fitting.len() == 1 && is_proven {
            return Ok(fitting.remove(0));
        }
        let error =
            Error::input("more than one delimiter fits these rows").at(fitting[0].rows[0].offset);
        let marks = fitting
            .iter()
            .map(|sample| sample.dialect.mark())
            .chain(is_tsv.then_some("\t"));
        Err(marks.fold(error, |error, mark| {
            error.pass(Setting::delimiter(mark), "if that is the one")
        }))
    }

    fn read(text: &Text, start: usize, dialect: Dialect) -> Self {
        let (mut rows, mut ends, mut gaps) = (Vec::<Row>::new(), Vec::new(), Vec::new());
        let read = read_pieces(text.pieces(), |piece| {
            let (mut splitter, mut row) =
                (Splitter::new(piece, start, &dialect), dialect.new_row());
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
        // A wrong delimiter cuts quoted cells apart.
        let is_whole = |row: &&Row| {
            row.cells().all(|cell| {
                cell.form != Form::Bare
                    || !cell.text.ends_with(b"\"")
                    || !self.holds_other_mark(row)
            })
        };
        let mut widths = Vec::from_iter(
            self.rows
                .iter()
                .filter(is_whole)
                .map(Row::len)
                .filter(|&len| len > 1),
        );
        widths.sort_unstable();
        let runs = widths.chunk_by(|a, b| a == b || self.dialect.syntax.is_ragged());
        let alike = runs.map(<[usize]>::len).max().unwrap_or(0);
        let is_title = |row: &&Row| row.len() == 1;
        let title = self.rows[..*self.gaps.first().unwrap_or(&0)]
            .iter()
            .take_while(is_title)
            .count();
        let is_ragged_table = self.dialect.syntax.is_ragged()
            && self.rows.get(title).is_some_and(|row| row.len() > 1);
        if is_ragged_table || 2 * alike >= self.rows.len() - title {
            alike
        } else {
            0
        }
    }

    /// Whether another usual delimiter stands right before a quote in `row`.
    fn holds_other_mark(&self, row: &Row) -> bool {
        let opens_cell = |pair: &[u8]| b",;\t|".contains(&pair[0]) && pair[1] == b'"';
        row.cells()
            .any(|cell| cell.form == Form::Bare && cell.text.windows(2).any(opens_cell))
    }

    /// How many rows stand above the header. They are all narrower than it, and either an empty row
    /// sets them apart or an option names its columns.
    pub fn title_rows(&self, wanted: &Wanted) -> usize {
        let options = &self.dialect.syntax.options;
        if options.header == Some(Header::Absent) || options.skip_lines.is_some() {
            return 0;
        }
        let has_names = |row: &Row| {
            let has = |name: &crate::input::ColumnName| {
                row.cells()
                    .any(|cell| name.resembles(&String::from_utf8_lossy(cell.text)))
            };
            wanted.names().all(has)
        };
        let is_named = wanted.names().next().is_some();
        let mut widest = 0;
        for (index, row) in self.rows.iter().enumerate() {
            let is_apart = self.gaps.contains(&index) && header::reads_as_names(row);
            let below = &self.rows[index + 1..];
            if is_named && index == 0 && has_names(row) && !self.gaps.contains(&1) {
                return 0;
            }
            let is_header = match is_named {
                true => has_names(row),
                false => is_apart && (options.header.is_some() || header::stands_out(row, below)),
            };
            if index > 0 && is_header && row.filled_len() > widest {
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
    let is_alone = padding
        .iter()
        .all(|&byte| byte == mark || b"\" ".contains(&byte));
    let is_usable = mark.is_ascii() && mark != b'"' && !mark.is_ascii_alphanumeric();
    (word.eq_ignore_ascii_case(b"sep=") && is_usable && is_alone)
        .then(|| Delimiter::Text(char::from(mark).into()))
}
