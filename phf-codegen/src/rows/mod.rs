//! From a key file's cells to typed rows. Every command that reads keys goes through a [`Reader`].
//!
//! Opening one settles the `schema`: which columns there are and their types, by a `survey` of all
//! rows where that takes one. The rows are then read into one `batch`, which makes a `dataset`, or
//! into many for a table that is never whole in memory. `doubts` refuses cells that may be accidents.

mod batch;
mod c;
mod cell;
mod choice;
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

pub use cell::KeyParser;
pub use request::Target;
pub use schema::Schema;
#[cfg(feature = "pack")]
pub use {batch::Batch, schema::Column};

use crate::Error;
use crate::input::{self, Cell, End, Form, Input, KeyFile, Piece, Row, SAMPLE_ROWS, Text, line};
use crate::options::{Format, Options, Setting};
use doubts::Doubts;
use filter::Filter;
use request::Request;
use std::ops::ControlFlow::{self, Break, Continue};

/// An open key file whose schema is settled.
pub struct Reader {
    pub schema: Schema,
    rows: Rows,
    doubts: Doubts,
}

/// The rows that `--where` keeps, with their cells still as text.
struct Rows {
    request: Request,
    text: Text,
    file: KeyFile,
    filter: Filter,
    /// How gperf's values are read, if the table has a use for them.
    initialisers: Option<c::ValueReader>,
}

impl Reader {
    pub fn open(input: &Input, options: &Options, target: Target) -> Result<Self, Error> {
        let request = Request::new(options, input.name(), target)?;
        let text = Text::open(
            input,
            &request.syntax,
            request.admits_bytes(),
            &request.target.temp_dir(),
        )?;
        Self::of_text(text, request)
    }

    fn of_text(text: Text, request: Request) -> Result<Self, Error> {
        if request.target.is_source() {
            text.count_lines().map_err(|error| text.locate(error))?;
        }
        let file = KeyFile::open(&text, &request.syntax, &request.wanted())
            .map_err(|error| text.locate(error))?;
        let mut rows = Rows {
            request,
            text,
            file,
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

    fn options(&self) -> &Options {
        self.rows.request.options()
    }

    /// Adds the rows of `piece` to `batch`.
    fn read(&self, piece: &Piece, batch: &mut batch::Batch) -> Result<End, Error> {
        let mut cells = cell::CellReader::new(&self.rows.request.syntax);
        self.rows.each_in(piece, &mut |row| {
            self.doubts.check(row, self.options())?;
            batch.outcome.last_row = self.doubts.as_last_row(row, self.options());
            batch.add(row, &self.schema, &mut cells).map(Continue)
        })
    }

    /// Judges what only the end of the file shows.
    fn finish(&self, outcome: batch::Outcome) -> Result<(), Error> {
        if !outcome.has_rows && !self.options().allow_empty {
            return Err(self.rows.no_rows());
        }
        outcome.last_row.map_or(Ok(()), Err)
    }
}

impl Rows {
    fn settle(&mut self) -> Result<(Schema, Doubts), Error> {
        let (columns, options) = (self.file.sheet.columns(), self.request.options());
        if columns.is_empty() && !options.allow_empty {
            return Err(self.no_rows());
        }
        let mut schema = Schema::choose(columns, &self.request)?;
        let sample = self.sample()?;
        let doubts = Doubts::new(&sample, &schema, self)?;
        if self.request.syntax.format == Format::Gperf {
            self.settle_gperf(&mut schema)?;
        }
        if !self.file.sheet.columns().is_empty() {
            let filter = Filter::new(self.file.sheet.columns(), &schema, &self.request)?;
            filter.check_listed(self)?;
            self.filter = filter;
        }
        if matches!(self.request.syntax.format, Format::Json | Format::Jsonl) {
            infer::settle(self, &mut schema)?;
        }
        schema.finish(&self.request, self.file.sheet.ignores_case())?;
        survey::settle(self, &mut schema)?;
        doubts::check_trimmed_keys(&schema, self)?;
        Ok((schema, doubts))
    }

    /// gperf's keys are byte strings if an escape makes one that is not UTF-8.
    fn settle_gperf(&mut self, schema: &mut Schema) -> Result<(), Error> {
        let (mut has_bytes, mut has_strings) = (false, false);
        self.each(&mut |row| {
            let key = row.cell(0);
            has_bytes |= key.form == Form::Escaped && std::str::from_utf8(key.text).is_err();
            has_strings |= row.cell(1).text.starts_with(b"\"");
            Ok(Continue(()))
        })?;
        for key in schema
            .columns_mut()
            .filter(|column| has_bytes && column.index == 0 && !column.is_typed)
        {
            key.cell_type.base = crate::model::Type::Bytes;
        }
        let value = schema.columns().filter(|column| column.index == 1).last();
        self.initialisers = value.map(|value| {
            c::ValueReader::new(&value.cell_type, has_strings, self.request.options())
        });
        Ok(())
    }

    /// The first rows.
    fn sample(&self) -> Result<Vec<Row>, Error> {
        let (mut sample, mut bytes) = (Vec::new(), 0);
        self.each(&mut |row| {
            sample.push(row.clone());
            bytes += row.bytes().len() + 64 * row.len();
            Ok(stop_if(sample.len() == SAMPLE_ROWS || bytes > 4 << 20))
        })?;
        Ok(sample)
    }

    /// One pass over the file.
    fn each(&self, visit: &mut input::Visit) -> Result<(), Error> {
        input::read_pieces(self.file.pieces(&self.text), |piece| {
            self.each_in(piece, visit)
        })
    }

    fn each_in(&self, piece: &Piece, visit: &mut input::Visit) -> Result<End, Error> {
        let (nulls, counts_lines) = (&self.request.options().nulls, self.request.counts_lines());
        let (mut counted, mut lines_above) = (0, piece.lines_above);
        let mut decoded = Vec::new();
        self.file.sheet.rows(piece, &mut |row| {
            if counts_lines {
                // The rows that stand for Unicode's defaults go back up the file.
                if piece.index(row.offset) < counted {
                    (counted, lines_above) = (0, piece.lines_above);
                }
                let start = std::mem::replace(&mut counted, piece.index(row.offset));
                lines_above += line::count_ends(&piece.bytes[start..counted]);
                row.set_lines_above(lines_above);
            }
            for column in 0..if nulls.is_empty() { 0 } else { row.len() } {
                let cell = row.cell(column);
                if cell.form == Form::Bare && nulls.iter().any(|null| null.as_bytes() == cell.text)
                {
                    row.set(column, Cell::bare(b"", cell.offset))?;
                }
            }
            if let Some(initialisers) = &self.initialisers {
                let value = row.cell(1);
                let offset = value.offset;
                if let Some(form) = initialisers.read(value, &mut decoded)? {
                    row.set(
                        1,
                        Cell {
                            text: &decoded,
                            form,
                            offset,
                        },
                    )?;
                }
            }
            if self.filter.keeps(row, self.request.options())? {
                visit(row)
            } else {
                Ok(Continue(()))
            }
        })
    }

    /// The error for a table with no rows, which is what a failed download looks like.
    fn no_rows(&self) -> Error {
        let error = self.filter.explain_no_rows(self).unwrap_or_else(|| {
            let has_header = self
                .file
                .sheet
                .columns()
                .iter()
                .any(|column| !column.name.is_empty());
            let is_delimited = matches!(self.request.syntax.format, Format::Csv | Format::Tsv);
            let cause = if has_header && is_delimited {
                "the file has a header, but no rows"
            } else {
                "the file is empty: it has no rows"
            };
            Error::input(cause).help("check that it is complete")
        });
        error.pass(Setting::allow_empty(), "if an empty table is right")
    }
}

fn stop_if(is_done: bool) -> ControlFlow<()> {
    if is_done { Break(()) } else { Continue(()) }
}
