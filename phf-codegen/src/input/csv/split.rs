//! Splits delimited text into rows. Unlike the usual CSV parsers, this refuses broken quoting, gives
//! the place of each cell, and knows inline comments and runs of white space.

use crate::error::Result;
use crate::input::line::{self, gap_len, is_gap};
use crate::input::{Cell, End, Form, Piece, Row, Syntax, limits, syntax::Delimiter};
use crate::options::Quotes;

/// How the lines of one file are split.
pub struct Dialect {
    pub syntax: Syntax,
    /// The delimiter's text. White space has none.
    pub mark: String,
    /// The column that takes the rest of its line.
    rest: Option<usize>,
}

impl Dialect {
    pub fn new(syntax: &Syntax, delimiter: Delimiter, rest: Option<usize>) -> Self {
        let (syntax, mark) = match delimiter {
            Delimiter::Text(mark) => (syntax.clone(), mark),
            Delimiter::Whitespace => (syntax.clone(), String::new()),
        };
        Self { syntax, mark, rest }
    }

    pub fn new_row(&self) -> Row {
        Row::new(!self.syntax.options.is_verbatim(), Form::Bare)
    }
}

pub struct Splitter<'a> {
    piece: &'a Piece,
    dialect: &'a Dialect,
    at: usize,
    /// Where the cells of the current line end: at its end, or at an inline comment.
    stop: usize,
    line_end: usize,
    next_line: usize,
    /// The contents of the latest cell in quotes.
    unquoted: Vec<u8>,
    /// Why `read` has no more rows.
    pub end: End,
}

impl<'a> Splitter<'a> {
    pub fn new(piece: &'a Piece, start: usize, dialect: &'a Dialect) -> Self {
        Self {
            piece,
            dialect,
            at: 0,
            stop: 0,
            line_end: 0,
            next_line: piece.index(start),
            unquoted: Vec::new(),
            end: End::Complete,
        }
    }

    /// Where the next row starts.
    pub fn offset(&self) -> usize {
        self.piece.offset + self.next_line
    }

    /// The inline comment of the latest row.
    pub fn comment(&self) -> Cell<'a> {
        let text = &self.piece.bytes[self.stop..self.line_end];
        Cell::bare(text, self.piece.offset + self.stop)
    }

    /// Fills `row` with the next line that is no comment. Returns false at the end of the piece.
    pub fn read(&mut self, row: &mut Row) -> Result<bool> {
        let (text, syntax) = (&self.piece.bytes[..], &self.dialect.syntax);
        while self.next_line < text.len() {
            self.at = self.next_line;
            if !syntax.options.is_verbatim() {
                self.at = text.len() - line::without_file_marks(&text[self.at..]).len();
            }
            self.find_stop(true);
            let is_comment =
                self.stop < self.line_end && text[self.at..self.stop].trim_ascii().is_empty();
            if !is_comment && !syntax.is_comment(&text[self.at..self.line_end]) {
                row.restart(self.piece.offset + self.at);
                while self.read_cell(row)? {}
                return Ok(self.end == End::Complete);
            }
        }
        Ok(false)
    }

    fn find_stop(&mut self, is_new_line: bool) {
        if is_new_line {
            let line = line::line_at(&self.piece.bytes, self.at);
            (self.line_end, self.next_line) = (self.at + line.text.len(), line.end);
        }
        let rest = &self.piece.bytes[self.at..self.line_end];
        self.stop = self.at + self.dialect.syntax.len_before_comment(rest);
    }

    /// Returns whether the row has another cell.
    #[inline]
    fn read_cell(&mut self, row: &mut Row) -> Result<bool> {
        let (text, options) = (&self.piece.bytes[..], &self.dialect.syntax.options);
        let (mark, trims) = (self.dialect.mark.as_bytes(), !options.is_verbatim());
        let takes_rest = self.dialect.rest == Some(row.len());
        if mark.is_empty() {
            self.at += gap_len(&text[self.at..self.stop]);
            if self.at == self.stop {
                return Ok(false);
            }
        }
        let is_padding = |byte: &&u8| trims && is_gap(**byte) && mark.first() != Some(byte);
        let rest = &text[self.at..self.stop];
        let padding = rest.iter().take_while(is_padding).count();
        let has_quotes = options.quotes != Some(Quotes::Data);
        let opens = has_quotes && rest.get(padding) == Some(&b'"');
        let is_quoted = opens && (!takes_rest || is_one_quoted_cell(rest));
        self.at += if is_quoted { padding } else { 0 };
        let offset = self.piece.offset + self.at;
        if is_quoted && !self.read_quoted(row.offset)? {
            return Ok(false);
        }

        let rest = &text[self.at..self.stop];
        let len = match mark {
            _ if takes_rest => None,
            [] => rest.iter().position(|&byte| is_gap(byte)),
            &[byte] => memchr::memchr(byte, rest),
            _ => memchr::memmem::find(rest, mark),
        };
        let bare = match len {
            Some(len) => &rest[..len],
            None if self.stop < self.line_end => rest.trim_ascii_end(),
            None => rest,
        };
        let mut cell = Cell::bare(bare, offset);
        if is_quoted {
            let is_followed = gap_len(bare) < bare.len();
            bail!(if is_followed && line::count_ends(&self.unquoted) > 0;
                "unclosed quote"; at offset;
                "close it";
                no_quotes() => "if quotes are plain text");
            bail!(if is_followed;
                "text follows the closing quote"; at self.piece.offset + self.at;
                "write a quote inside a cell twice (\"\")";
                no_quotes() => "if quotes are plain text");
            cell = Cell::new(&self.unquoted, Form::Quoted, offset);
        }
        // Excel keeps the zeros of `="007"`.
        if let [b'=', b'"', inner @ .., b'"'] = cell.text {
            let is_number = !inner.is_empty() && inner.iter().all(u8::is_ascii_digit);
            if has_quotes && trims && (is_number || !(is_quoted || inner.contains(&b'"'))) {
                cell = Cell::new(inner, Form::Quoted, offset);
            }
        }
        row.push(cell)?;
        self.at += len.map_or(0, |len| len + mark.len());
        Ok(len.is_some())
    }

    /// Moves from an opening quote to just after the closing one. Returns false if that is in a later piece.
    fn read_quoted(&mut self, row_offset: usize) -> Result<bool> {
        let (text, offset) = (&self.piece.bytes[..], self.piece.offset + self.at);
        self.unquoted.clear();
        while text.get(self.at) == Some(&b'"') {
            let rest = &text[self.at + 1..];
            let len = memchr::memchr(b'"', rest).unwrap_or(rest.len());
            // Lines are limited too, so only a row with line ends in quotes can be this long.
            let is_long = self.piece.offset + self.at + len - row_offset > limits::LINE_BYTES;
            bail!(if is_long || (len == rest.len() && self.piece.is_last);
                "unclosed quote"; at offset;
                "close it within the limit of {} MiB for a row", limits::LINE_BYTES >> 20;
                no_quotes() => "if quotes are plain text");
            if len == rest.len() {
                self.end = End::Unfinished(row_offset);
                return Ok(false);
            }
            self.unquoted.extend_from_slice(&rest[..=len]);
            self.at += len + 2;
        }
        self.unquoted.pop();
        if self.at > self.stop {
            self.find_stop(self.at > self.line_end);
        }
        Ok(true)
    }
}

fn is_one_quoted_cell(text: &[u8]) -> bool {
    let is_doubled = |run: &[u8]| run[0] != b'"' || run.len() % 2 == 0;
    let has_no_lone_quote = |inner: &[u8]| inner.chunk_by(|a, b| a == b).all(is_doubled);
    matches!(text.trim_ascii(), [b'"', inner @ .., b'"'] if has_no_lone_quote(inner))
}
