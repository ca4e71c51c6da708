//! The input of GNU gperf: a key, and the rest of its line as the value, still in C.

pub mod literal;
mod sections;
mod separators;

pub use separators::{blank_len, is_in_word};

use super::{Cell, End, Form, Heading, Piece, Role, Row, Sheet, Syntax, Visit, Wanted, foreign};
use super::{line, syntax::Delimiter};
use crate::error::Result;
use literal::Width;
use sections::Sections;

struct Gperf {
    syntax: Syntax,
    sections: Sections,
}

pub fn open(piece: &Piece, start: usize, syntax: &Syntax, wanted: &Wanted) -> Result<Sheet> {
    foreign::check_lines(piece, syntax)?;
    let mut sections = Sections::read(&piece.bytes, start, wanted.has_values)?;
    match &syntax.delimiter {
        Some(Delimiter::Text(characters)) => sections.delimiters = characters.clone().into(),
        Some(Delimiter::Whitespace) => sections.delimiters = b" \t".into(),
        None => {}
    }
    let has_type = syntax.options.value_type.is_some();
    let role = if has_type { Role::Data } else { Role::Unused };
    let columns = vec![Heading::new("key", Role::Key), Heading::new("value", role)];
    let (syntax, ignores_case) = (syntax.clone(), sections.ignore_case);
    let file = Gperf { syntax, sections };
    let read_rows = move |piece: &Piece, visit: &mut Visit| file.rows(piece, visit);
    let mut sheet = Sheet::new(columns, Box::new(read_rows));
    sheet.ignores_case = ignores_case;
    Ok(sheet)
}

impl Gperf {
    /// The length of `line` before its first delimiter.
    fn bare_key_len(&self, line: &[u8]) -> usize {
        let is_delimiter = |byte| self.sections.delimiters.contains(byte);
        line.iter().position(is_delimiter).unwrap_or(line.len())
    }

    /// Cuts `line` at the first `--inline-comment` that is outside its literals.
    fn without_inline_comment<'a>(&self, line: &'a [u8]) -> &'a [u8] {
        let key_len = self.bare_key_len(line);
        let opens_literal = |at| match line[at] {
            b'"' => at == 0 || at > key_len,
            byte => byte == b'\'' && at > key_len,
        };
        match self.syntax.len_before_code_comment(line, opens_literal) {
            len if len < line.len() => line[..len].trim_ascii_end(),
            _ => line,
        }
    }

    /// Fills `row` with the key and the value of a `line` of `text`.
    fn split(&self, text: &[u8], line: Cell, row: &mut Row) -> Result<()> {
        bail!(if line.text[0] == b'%';
            "a declaration stands among the keywords"; at line.offset;
            "move it above a `%%` line, or put the key in quotes");
        bail!(if !self.sections.are_apart && separators::opens_struct(&text[line.offset..], line.text);
            "a struct declaration stands among the keywords"; at line.offset;
            "put a `%%` line after it, or put the key in quotes");
        let literal = (line.text[0] == b'"').then(|| literal::read(line, Width::Narrow));
        let literal = literal.transpose()?;
        let bare_len = self.bare_key_len(line.text);
        let (key, len) = match &literal {
            Some((bytes, len)) => (Cell::new(bytes, Form::Escaped, line.offset), *len),
            None => (line.part(&line.text[..bare_len]), bare_len),
        };
        let rest = &line.text[len..];
        bail!(if !rest.trim_ascii().is_empty() && self.bare_key_len(rest) > 0;
            "text follows the closing quote"; at line.part(rest).offset;
            "put a delimiter or the end of the line right after it");
        bail!(if self.sections.seven_bit && !key.text.is_ascii();
            "this key is not ASCII, which `%7bit` promises"; at line.offset;
            "remove `%7bit`");
        bail!(if key.form == Form::Bare && key.text.trim_ascii() != key.text && self.syntax.options.spaces.is_none();
            "gperf would keep the white space around this key"; at key.offset;
            trim() => "if it is an accident";
            no_trim() => "to keep it");
        row.restart(line.offset);
        row.push(key)?;
        row.push(line.part(rest[rest.len().min(1)..].trim_ascii()))
    }

    fn rows(&self, piece: &Piece, visit: &mut Visit) -> Result<End> {
        let (keywords, trims) = (&self.sections.keywords, !self.syntax.options.is_verbatim());
        let text = &piece.bytes[..keywords.end];
        let mut row = Row::new(trims, Form::Absent);
        for whole in keyword_lines(text, keywords.start) {
            let kept = self.without_inline_comment(line::without_file_marks(whole.text));
            let line = whole.part(kept);
            let is_blank = line.text.is_empty() || (trims && line.text.trim_ascii().is_empty());
            if !is_blank && line.text[0] != b'#' && !self.syntax.is_comment(line.text) {
                self.split(text, line, &mut row)?;
                visit_or_stop!(visit, &mut row);
            }
        }
        Ok(End::Complete)
    }
}

/// As in gperf, a lone carriage return belongs to a keyword, unless the file has no other line end.
fn keyword_lines(text: &[u8], start: usize) -> impl Iterator<Item = Cell<'_>> {
    let has_line_feeds = text.contains(&b'\n');
    let mut lines = line::lines(text, start);
    std::iter::from_fn(move || {
        let mut last = lines.next()?;
        let offset = last.offset;
        while has_line_feeds && text[last.end - 1] == b'\r' {
            let Some(next) = lines.next() else { break };
            last = next;
        }
        let joined = &text[offset..last.offset + last.text.len()];
        let joined = joined.strip_suffix(b"\r").unwrap_or(joined);
        Some(Cell::bare(joined, offset))
    })
}
