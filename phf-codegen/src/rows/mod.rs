//! From a key file's cells to typed rows. Every command that reads keys goes through a [`Reader`].
//!
//! Opening one settles the `schema`: which columns there are and their types, by a `survey` of all
//! rows where that takes one. The rows are then read into one `batch`, which makes a `dataset`, or
//! into many for a table that is never whole in memory. `doubts` refuses cells that may be accidents.

mod batch;
mod c;
mod cell;
mod choice;
mod condition;
mod conflicts;
mod dataset;
mod doubts;
pub mod duplicates;
mod filter;
mod infer;
pub mod overlaps;
#[cfg(feature = "pack")]
mod parallel;
mod request;
mod schema;
mod survey;
#[cfg(test)]
mod tests;

#[cfg(feature = "pack")]
pub use {batch::Batch, cell::Column};
pub use {cell::KeyParser, request::Target, schema::Schema};

use crate::error::Result;
use crate::input::{self, Cell, End, Form, Input, Piece, Sheet, Text, Visit, line};
use crate::options::{Format, Options};
use {doubts::Doubts, filter::Filter, request::Request};

/// An open key file whose schema is settled.
pub struct Reader {
    pub schema: Schema,
    rows: RawRows,
    doubts: Doubts,
}

/// The rows that `--where` keeps, with their cells still as text.
struct RawRows {
    request: Request,
    text: Text,
    sheet: Sheet,
    filter: Filter,
    /// How gperf's values are read, if the table has a use for them.
    initialisers: Option<c::ValueReader>,
}

impl Reader {
    pub fn open(input: &Input, options: &Options, target: Target) -> Result<Self> {
        let request = Request::new(options, input.name(), target)?;
        let temp_dir = match &request.target {
            Target::Source => &std::env::temp_dir(),
            Target::File { temp_dir } => temp_dir,
        };
        let text = Text::open(input, &request.syntax, request.admits_bytes(), temp_dir)?;
        Self::of_text(text, request)
    }

    fn of_text(text: Text, request: Request) -> Result<Self> {
        if request.target == Target::Source {
            text.count_lines().map_err(|error| text.locate(error))?;
        }
        let sheet = Sheet::open(&text, &request.syntax, &request.wanted());
        let mut rows = RawRows {
            sheet: sheet.map_err(|error| text.locate(error))?,
            request,
            text,
            filter: Filter::default(),
            initialisers: None,
        };
        let (schema, doubts) = rows.settle().map_err(|error| rows.text.locate(error))?;
        Ok(Self {
            schema,
            rows,
            doubts,
        })
    }

    /// Adds the rows of `piece` to `batch`.
    fn read(&self, piece: &Piece, batch: &mut batch::Batch) -> Result<End> {
        let syntax = &self.rows.request.syntax;
        self.rows.each_in(piece, &mut |row| {
            self.doubts.check(row, &syntax.options)?;
            batch.outcome.last_row = self.doubts.check_total(row, &syntax.options).err();
            let added = batch.add(row, &self.schema, syntax);
            // A row of sums often has gaps. That it is such a row is then the cause.
            added.map_err(|error| batch.outcome.last_row.take().unwrap_or(error))?;
            Ok(true)
        })
    }

    /// Judges what only the end of the file shows.
    fn finish(&self, outcome: batch::Outcome) -> Result<()> {
        if !outcome.has_rows {
            self.rows.check_empty()?;
        }
        outcome.last_row.map_or(Ok(()), Err)
    }
}

impl RawRows {
    fn options(&self) -> &Options {
        self.request.options()
    }

    fn format(&self) -> Format {
        self.request.syntax.format
    }

    fn settle(&mut self) -> Result<(Schema, Doubts)> {
        if self.sheet.columns.is_empty() {
            self.check_empty()?;
        }
        let mut schema = Schema::choose(&self.sheet.columns, &self.request)?;
        let doubts = Doubts::new(&schema, self)?;
        if self.format() == Format::Gperf {
            self.initialisers = c::settle(self, &mut schema)?;
        }
        self.filter = Filter::new(self, &schema)?;
        if matches!(self.format(), Format::Json | Format::Jsonl) {
            infer::settle(self, &mut schema)?;
        }
        schema.finish(self.options(), self.sheet.ignores_case)?;
        survey::settle(self, &mut schema)?;
        Ok((schema, doubts))
    }

    /// One pass over the file.
    fn each(&self, visit: &mut Visit) -> Result<()> {
        let pieces = self.sheet.pieces(&self.text);
        input::read_pieces(pieces, |piece| self.each_in(piece, visit))
    }

    fn each_in(&self, piece: &Piece, visit: &mut Visit) -> Result<End> {
        let (options, counts_lines) = (self.options(), self.request.counts_lines());
        let (mut counted, mut lines_above) = (0, piece.lines_above);
        (self.sheet.read_rows)(piece, &mut |row| {
            if counts_lines {
                // The rows that stand for Unicode's defaults go back up the file.
                if piece.index(row.offset) < counted {
                    (counted, lines_above) = (0, piece.lines_above);
                }
                let start = std::mem::replace(&mut counted, piece.index(row.offset));
                lines_above += line::count_ends(&piece.bytes[start..counted]);
                row.set_lines_above(lines_above);
            }
            for null in &options.nulls {
                for column in 0..row.len() {
                    let cell = row.cell(column);
                    if cell.form == Form::Bare && cell.text == null.as_bytes() {
                        row.set(column, Cell::bare(b"", cell.offset))?;
                    }
                }
            }
            if let Some(initialisers) = &self.initialisers {
                let (text, form) = initialisers.read(row.cell(1))?;
                row.set(1, Cell::new(&text, form, row.cell(1).offset))?;
            }
            Ok(!self.filter.keeps(row, options)? || visit(row)?)
        })
    }

    /// Refuses a table with no rows, which is what a failed download looks like.
    fn check_empty(&self) -> Result<()> {
        if self.options().allow_empty {
            return Ok(());
        }
        self.filter.check_leaves_rows(self)?;
        let columns = &self.sheet.columns;
        let has_names = columns.iter().any(|column| !column.name.is_empty());
        let state = match self.format() {
            Format::Csv | Format::Tsv if has_names => "has a header, but no rows",
            _ => "is empty: it has no rows",
        };
        bail!("the file {state}";
            "check that it is complete";
            allow_empty() => "if an empty table is right")
    }
}
