//! Splits delimited text into rows. Unlike the usual CSV parsers, this refuses broken quoting, gives
//! the place of each cell, and knows inline comments and runs of white space.

use crate::Error;
use crate::input::line::{self, gap_len, is_gap};
use crate::input::syntax::Delimiter;
use crate::input::{Cell, End, Form, Piece, Row, Syntax, limits};
use crate::options::{Quotes, Setting};

/// How the lines of one file are split.
#[derive(Clone)]
pub struct Dialect {
    pub syntax: Syntax,
    pub delimiter: Delimiter,
    /// The column that takes the rest of its line.
    pub rest: Option<usize>,
}

impl Dialect {
    pub fn new_row(&self) -> Row {
        Row::new(!self.syntax.options.is_verbatim(), Form::Bare)
    }

    /// The delimiter's text. White space has none.
    pub fn mark(&self) -> &str {
        match &self.delimiter {
            Delimiter::Text(text) => text,
            Delimiter::Whitespace => "",
        }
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
        let (unquoted, next_line) = (Vec::new(), piece.index(start));
        Self {
            piece,
            dialect,
            at: 0,
            stop: 0,
            line_end: 0,
            next_line,
            unquoted,
            end: End::Complete,
        }
    }

    /// Where the next row starts.
    pub fn offset(&self) -> usize {
        self.piece.offset + self.next_line
    }

    /// The inline comment of the latest row.
    pub fn comment(&self) -> Cell<'a> {
        Cell::bare(
            &self.piece.bytes[self.stop..self.line_end],
            self.piece.offset + self.stop,
        )
    }

    /// Fills `row` with the next line that is no comment. Returns false at the end of the piece.
    pub fn read(&mut self, row: &mut Row) -> Result<bool, Error> {
        let (text, syntax) = (&self.piece.bytes[..], &self.dialect.syntax);
        loop {
            if self.next_line == text.len() {
                return Ok(false);
            }
            self.at = self.next_line;
            if !syntax.options.is_verbatim() {
                self.at = text.len() - line::without_file_marks(&text[self.at..]).len();
            }
            self.find_line_end();
            let is_only_comment =
                self.stop < self.line_end && text[self.at..self.stop].trim_ascii().is_empty();
            if !is_only_comment && !syntax.is_comment(&text[self.at..self.line_end]) {
                break;
            }
        }
        row.restart(self.piece.offset + self.at);
        while self.read_cell(row)? {}
        Ok(self.end == End::Complete)
    }

    fn find_line_end(&mut self) {
        let line = line::line_at(&self.piece.bytes, self.at);
        (self.line_end, self.next_line) = (self.at + line.text.len(), line.end);
        self.find_stop();
    }

    fn find_stop(&mut self) {
        let comment = self
            .dialect
            .syntax
            .inline_comment_in(&self.piece.bytes[self.at..self.line_end]);
        self.stop = comment.map_or(self.line_end, |at| self.at + at);
    }

    /// Returns whether the row has another cell.
    #[inline]
    fn read_cell(&mut self, row: &mut Row) -> Result<bool, Error> {
        let (text, options) = (&self.piece.bytes[..], &self.dialect.syntax.options);
        let mark = self.dialect.mark().as_bytes();
        let takes_rest = self.dialect.rest == Some(row.len());
        if mark.is_empty() {
            self.at += gap_len(&text[self.at..self.stop]);
            if self.at == self.stop {
                return Ok(false);
            }
        }
        let offset = self.piece.offset + self.at;
        let is_padding =
            |byte: u8| is_gap(byte) && mark.first() != Some(&byte) && !options.is_verbatim();
        let rest = &text[self.at..self.stop];
        let padding = rest.iter().take_while(|&&byte| is_padding(byte)).count();
        let has_quotes = options.quotes != Some(Quotes::Data);
        let is_quoted = has_quotes
            && rest.get(padding) == Some(&b'"')
            && (!takes_rest || is_one_quoted_cell(rest));
        if is_quoted {
            self.at += padding;
            if !self.read_quoted(row.offset)? {
                return Ok(false);
            }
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
        let cell = match bare {
            // Excel keeps the zeros of `="007"`.
            [b'=', b'"', inner @ .., b'"']
                if has_quotes && !is_quoted && !options.is_verbatim() && !inner.contains(&b'"') =>
            {
                Cell {
                    text: inner,
                    form: Form::Quoted,
                    offset,
                }
            }
            _ if !is_quoted => Cell::bare(bare, offset),
            _ if gap_len(bare) == bare.len() => {
                let text = match &self.unquoted[..] {
                    [b'=', b'"', digits @ .., b'"']
                        if digits.iter().all(u8::is_ascii_digit)
                            && !digits.is_empty()
                            && !options.is_verbatim() =>
                    {
                        digits
                    }
                    text => text,
                };
                Cell {
                    text,
                    form: Form::Quoted,
                    offset: offset + padding,
                }
            }
            _ if line::count_ends(&self.unquoted) > 0 => {
                return Err(unclosed("unclosed quote", offset + padding));
            }
            _ => {
                return Err(Error::input("text follows the closing quote")
                    .at(self.piece.offset + self.at)
                    .help("write a quote inside a cell twice (\"\")")
                    .pass(Setting::no_quotes(), "if quotes are plain text"));
            }
        };
        row.push(cell)?;
        self.at += len.map_or(0, |len| len + mark.len());
        Ok(len.is_some())
    }

    /// Moves from an opening quote to just after the closing one. Returns false if that is in a later piece.
    fn read_quoted(&mut self, row_offset: usize) -> Result<bool, Error> {
        let (text, offset) = (&self.piece.bytes[..], self.piece.offset + self.at);
        self.unquoted.clear();
        loop {
            let rest = &text[self.at + 1..];
            let quote = memchr::memchr(b'"', rest);
            // Lines are limited too, so only a row with line ends in quotes can be this long.
            if self.piece.offset + self.at + quote.unwrap_or(rest.len()) - row_offset
                > limits::LINE_BYTES
            {
                let limit = limits::LINE_BYTES >> 20;
                return Err(unclosed(
                    &format!("unclosed quote, or a row longer than the limit of {limit} MiB"),
                    offset,
                ));
            }
            let Some(len) = quote else {
                self.end = End::Unfinished(row_offset);
                return if self.piece.is_last {
                    Err(unclosed("unclosed quote", offset))
                } else {
                    Ok(false)
                };
            };
            self.unquoted.extend_from_slice(&rest[..len]);
            self.at += len + 2;
            if text.get(self.at) != Some(&b'"') {
                break;
            }
            self.unquoted.push(b'"');
        }
        if self.at > self.line_end {
            self.find_line_end();
        } else if self.at > self.stop {
            self.find_stop();
        }
        Ok(true)
    }
}

fn is_one_quoted_cell(text: &[u8]) -> bool {
    let is_doubled = |run: &[u8]| run[0] != b'"' || run.len() % 2 == 0;
    matches!(text.trim_ascii(), [b'"', inner @ .., b'"'] if inner.chunk_by(|a, b| a == b).all(is_doubled))
}

fn unclosed(cause: &str, offset: usize) -> Error {
    Error::input(cause)
        .at(offset)
        .help("close it")
        .pass(Setting::no_quotes(), "if quotes are plain text")
}
