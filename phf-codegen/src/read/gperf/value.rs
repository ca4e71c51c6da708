//! The C initialiser that follows a key, as a cell of the value's type.

use super::literal;
use crate::model::Type;
use crate::read::cell_type::CellType;
use crate::read::fault::{Fault, Notes, Topic};
use crate::read::row::{Cell, Form};

/// Decodes C's literals into `buffer`, and leaves out a last comma and comment.
pub(super) fn read<'a>(
    cell: Cell<'a>,
    cell_type: &CellType,
    buffer: &'a mut Vec<u8>,
    notes: &mut Notes,
) -> Result<Cell<'a>, Fault> {
    let code = without_trailer(cell.text);
    let (text, form) = match (&cell_type.base, code) {
        (_, b"NULL" | b"nullptr") if cell_type.optional => (&code[..0], Form::Absent),
        (Type::Text | Type::Bytes, [b'"', ..]) | (Type::Char, [b'\'', ..]) => {
            return literals(cell, buffer, notes);
        }
        // Text without quotes is not C, and may well hold `//`.
        (Type::Text | Type::Bytes | Type::Char, _) => return Ok(cell),
        (Type::Integer(_) | Type::Bool, _) if code.contains(&b',') => {
            return Err(
                Fault::new("the key has several values, but the type holds one")
                    .at(cell.offset)
                    .help("give a tuple as the type, such as --value-type '(u8, &str)'"),
            );
        }
        (Type::Integer(_), [b'0'..=b'9' | b'-', ..]) => {
            if let [b'0', b'0'..=b'9', ..] | [b'-', b'0', b'0'..=b'9', ..] = code {
                notes.add(Topic::Octal, || {
                    Fault::new("a leading zero does not make a number octal, as it would in C")
                        .at(cell.offset)
                        .help("write 0o in front if it is")
                });
            }
            let suffix = code.iter().rev().take_while(|byte| b"uUlL".contains(byte));
            (&code[..code.len() - suffix.count()], Form::Bare)
        }
        _ => (code, Form::Bare),
    };
    Ok(Cell { text, form, ..cell })
}

/// The literals that `cell` consists of, joined as in C; or `cell` itself, if it holds more.
fn literals<'a>(
    cell: Cell<'a>,
    buffer: &'a mut Vec<u8>,
    notes: &mut Notes,
) -> Result<Cell<'a>, Fault> {
    buffer.clear();
    let mut rest = cell.text;
    while rest.first() == cell.text.first() {
        let offset = cell.offset + cell.text.len() - rest.len();
        rest = literal::read(rest, offset, buffer)?.trim_ascii_start();
    }
    if without_trailer(rest).is_empty() {
        return Ok(Cell {
            text: buffer,
            form: Form::Exact,
            ..cell
        });
    }
    notes.add(Topic::Quotes, || {
        Fault::new("this value is more than a literal, so it is kept as written, quotes included")
            .at(cell.offset)
            .help("a tuple as the type, such as '(&str, u8)', takes several values")
    });
    Ok(cell)
}

/// `code` without the comment and the comma that may end it. Neither can be inside a literal,
/// since no quote follows them, or none comes before.
fn without_trailer(code: &[u8]) -> &[u8] {
    let opens_comment = |from: usize| {
        let is_comment = |&at: &usize| match &code[at..] {
            [b'/', b'/', ..] => true,
            [b'/', b'*', inner @ ..] => {
                memchr::memmem::find(inner, b"*/").is_some_and(|end| end + 2 == inner.len())
            }
            _ => false,
        };
        memchr::memchr(b'/', &code[from..])
            .map(|at| from + at)
            .filter(is_comment)
    };
    let first_quote = memchr::memchr(b'"', code).unwrap_or(code.len());
    let after_quotes = memchr::memrchr(b'"', code).map_or(0, |last| last + 1);
    let comment = opens_comment(0)
        .filter(|&at| at < first_quote)
        .or_else(|| opens_comment(after_quotes));
    let code = code[..comment.unwrap_or(code.len())].trim_ascii_end();
    code.strip_suffix(b",").unwrap_or(code).trim_ascii_end()
}
