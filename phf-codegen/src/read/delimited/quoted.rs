//! Notes on cells in quotes.

use crate::options::Options;
use crate::read::fault::{Fault, Notes, Topic};
use crate::read::row::{Cell, Form, Row};
use crate::read::text;

/// A file's text, and how it is split.
pub(super) struct Quoting<'a> {
    pub text: &'a [u8],
    pub delimiter: u8,
    pub options: &'a Options,
}

impl Quoting<'_> {
    /// Two stray quotes, such as inch marks, make one cell of all the rows between them.
    fn note_joined_lines(&self, cell: Cell, notes: &mut Notes) {
        let delimiter = self.delimiter;
        if self.options.quotes.is_some() || memchr::memchr2(b'\n', b'\r', cell.text).is_none() {
            return;
        }
        let opens_alone = cell
            .text
            .first()
            .is_some_and(|byte| [delimiter, b'\n', b'\r'].contains(byte));
        let are_stray =
            cell.text.contains(&delimiter) && (opens_alone || cell.text.ends_with(&[delimiter]));
        // Line ends in quotes are usual in CSV only.
        if are_stray || text::is_gap(delimiter) {
            notes.add(Topic::JoinedLines, || {
                let first = text::line_number(self.text, cell.offset);
                let last = first + text::line_number(cell.text, cell.text.len()) - 1;
                Fault::new(format!(
                    "lines {first} to {last} were joined, since quotes enclose a cell across them"
                ))
                .at(cell.offset)
                .help("--quotes or --no-quotes settles it")
            });
        }
    }

    pub fn note_cells(&self, row: &Row, notes: &mut Notes) {
        for cell in row.cells().filter(|cell| cell.form == Form::Quoted) {
            self.note_joined_lines(cell, notes);
            if self.delimiter == b'\t' && self.options.quotes.is_none() {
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
