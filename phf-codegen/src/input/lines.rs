//! One key a line.

use super::{Cell, End, Form, Heading, Piece, Role, Row, Sheet, Syntax, Visit, Wanted};
use super::{foreign, line};
use crate::error::Result;

pub struct Lines {
    start: usize,
    syntax: Syntax,
    /// Whether a line of spaces may be a key as well as an accident.
    doubts_blank_lines: bool,
    columns: [Heading; 1],
}

impl Lines {
    pub fn new(start: usize, syntax: &Syntax, wanted: &Wanted) -> Self {
        Self {
            start,
            syntax: syntax.clone(),
            doubts_blank_lines: wanted.has_blank_keys && syntax.options.spaces.is_none(),
            columns: [Heading::new("key", Role::Data)],
        }
    }
}

impl Sheet for Lines {
    fn columns(&self) -> &[Heading] {
        &self.columns
    }

    fn rows(&self, piece: &Piece, visit: &mut Visit) -> Result<End> {
        foreign::check_lines(piece, &self.syntax)?;
        let trims = !self.syntax.options.is_verbatim();
        let mut row = Row::new(trims, Form::Bare);
        for line in line::lines(&piece.bytes, piece.index(self.start)) {
            let unmarked = line::without_file_marks(line.text);
            let text = if trims { unmarked } else { line.text };
            let offset = piece.offset + line.offset + (line.text.len() - text.len());
            let len = self.syntax.len_before_comment(text);
            let key = match len == text.len() {
                true => text,
                false => text[..len].trim_ascii_end(),
            };
            if key.is_empty() || self.syntax.is_comment(text) {
                continue;
            }
            row.restart(offset);
            row.push(Cell::bare(key, offset))?;
            if !row.cell(0).text.is_empty() {
                visit_or_stop!(visit, &mut row);
            } else if self.doubts_blank_lines {
                bail!("this line has only white space, which may be a key"; at offset;
                    no_trim() => "if it is one";
                    trim() => "to skip it");
            }
        }
        Ok(End::Complete)
    }
}
