//! One key a line.

use super::{Cell, End, Form, Heading, Piece, Role, Row, Sheet, Syntax, Visit, Wanted};
use super::{foreign, line};

pub fn open(start: usize, syntax: &Syntax, wanted: &Wanted) -> Sheet {
    // A line of spaces may be a key as well as an accident.
    let doubts_blank_lines = wanted.has_blank_keys && syntax.options.spaces.is_none();
    let syntax = syntax.clone();
    let read_rows = move |piece: &Piece, visit: &mut Visit| {
        foreign::check_lines(piece, &syntax)?;
        let trims = !syntax.options.is_verbatim();
        let mut row = Row::new(trims, Form::Bare);
        for line in line::lines(&piece.bytes, piece.index(start)) {
            let unmarked = line::without_file_marks(line.text);
            let text = if trims { unmarked } else { line.text };
            let offset = piece.offset + line.offset + (line.text.len() - text.len());
            let len = syntax.len_before_comment(text);
            let key = match len == text.len() {
                true => text,
                false => text[..len].trim_ascii_end(),
            };
            if key.is_empty() || syntax.is_comment(text) {
                continue;
            }
            row.restart(offset);
            row.push(Cell::bare(key, offset))?;
            if !row.cell(0).text.is_empty() {
                visit_or_stop!(visit, &mut row);
            } else if doubts_blank_lines {
                bail!("this line has only white space, which may be a key"; at offset;
                    no_trim() => "if it is one";
                    trim() => "to skip it");
            }
        }
        Ok(End::Complete)
    };
    Sheet::new(vec![Heading::new("key", Role::Data)], Box::new(read_rows))
}
