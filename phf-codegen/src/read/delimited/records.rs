//! Splits delimited text into rows. Unlike the usual CSV parsers, this refuses broken quoting, gives
//! the place of each cell, and knows inline comments and runs of white space.

use crate::options::{Options, Quotes, Spaces};
use crate::read::fault::Fault;
use crate::read::limits;
use crate::read::row::{Cell, Form, Row};
use crate::read::text;

#[derive(Clone, Copy)]
pub(super) struct Dialect {
    /// A space under `--delimiter whitespace`.
    pub delimiter: u8,
    /// Whether spaces after a delimiter belong to it.
    pub padded: bool,
}

pub(super) struct Records<'a> {
    text: &'a [u8],
    position: usize,
    dialect: Dialect,
    options: &'a Options,
    /// The contents of the latest cell in quotes.
    unquoted: Vec<u8>,
    /// Whether the text has ended inside quotes.
    is_cut_short: bool,
}

impl<'a> Records<'a> {
    pub fn new(text: &'a [u8], start: usize, dialect: Dialect, options: &'a Options) -> Self {
        Self {
            text,
            position: start,
            dialect,
            options,
            unquoted: Vec::new(),
            is_cut_short: false,
        }
    }

    /// Fills `row` with the next line that is no comment, which has no cells if it is empty.
    /// Returns false at the end of the text.
    pub fn read(&mut self, row: &mut Row) -> Result<bool, Fault> {
        while self.is_at_comment_line() {
            self.skip_line();
        }
        if self.options.splits_at_whitespace() {
            self.position = self.after_gap();
        }
        row.restart(self.position);
        match self.text.get(self.position) {
            None => return Ok(false),
            Some(b'\n' | b'\r') => self.skip_line(),
            Some(_) => while self.read_field(row)? {},
        }
        Ok(true)
    }

    /// Where the row starts in whose quotes the text ends, or else the text's length.
    #[cfg_attr(not(feature = "pack"), allow(dead_code))]
    pub fn whole_rows(mut self) -> usize {
        let mut row = Row::default();
        loop {
            match self.read(&mut row) {
                Ok(true) => {}
                Err(_) if self.is_cut_short => return row.offset,
                Ok(false) | Err(_) => return self.text.len(),
            }
        }
    }

    fn is_at_comment_line(&self) -> bool {
        let (options, start) = (self.options, self.position);
        if options.comments.is_empty() && options.inline_comments.is_empty() {
            return false;
        }
        let first = self.after_gap();
        let indent = if options.splits_at_whitespace() {
            first
        } else {
            start
        };
        options.is_comment(&self.text[indent..]) || self.comment_within(start, first).is_some()
    }

    /// Where the spaces and tabs at the current position end.
    fn after_gap(&self) -> usize {
        let rest = self.text[self.position..].iter();
        self.position + rest.take_while(|&&byte| text::is_gap(byte)).count()
    }

    /// Where an inline comment starts, from `first` up to and including `last`.
    fn comment_within(&self, first: usize, last: usize) -> Option<usize> {
        if self.options.inline_comments.is_empty() {
            return None;
        }
        (first..=last).find(|&at| self.options.starts_inline_comment(&self.text[at..]))
    }

    fn skip_line(&mut self) {
        self.position = text::lines(self.text, self.position)
            .next()
            .map_or(self.position, |line| line.end);
    }

    /// Returns whether the row has another field.
    fn read_field(&mut self, row: &mut Row) -> Result<bool, Fault> {
        let trims = self.options.spaces == Some(Spaces::Trim) && self.dialect.delimiter != b' ';
        let unpadded = self.position;
        if row.len() > 0 && (self.dialect.padded || trims) {
            let rest = self.text[unpadded..].iter();
            let padding = rest.take_while(|&&byte| byte == b' ').count();
            let comment = self.comment_within(unpadded, unpadded + padding);
            self.position = comment.unwrap_or(unpadded + padding);
        }
        let offset = self.position;
        let is_quoted =
            self.text.get(offset) == Some(&b'"') && self.options.quotes != Some(Quotes::Data);
        if is_quoted {
            self.read_quoted()?;
        }
        let bare_offset = self.position;
        let (bare, has_next) = self.read_bare();
        let (text, form) = match is_quoted {
            false => (bare, Form::Bare),
            true if bare.iter().all(|&byte| byte == b' ') => (&self.unquoted[..], Form::Quoted),
            true if memchr::memchr2(b'\n', b'\r', &self.unquoted).is_some() => {
                return Err(unclosed(offset));
            }
            true => {
                return Err(Fault::new("text follows the closing quote").at(bare_offset).help(
                    "write a quote inside a cell twice (\"\"), or pass --no-quotes if quotes are plain text",
                ));
            }
        };
        row.push(Cell { text, form, offset })?;
        Ok(has_next)
    }

    /// Moves from an opening quote to just after the closing one.
    fn read_quoted(&mut self) -> Result<(), Fault> {
        let offset = self.position;
        self.unquoted.clear();
        loop {
            let rest = &self.text[self.position + 1..];
            let quote = memchr::memchr(b'"', rest);
            // Lines are limited too, so only a cell in quotes can be this long.
            if self.unquoted.len() + quote.unwrap_or(rest.len()) > limits::LINE_BYTES {
                let text = format!(
                    "unclosed quote, or a cell longer than the limit of {} MiB",
                    limits::LINE_BYTES >> 20
                );
                return Err(Fault {
                    text,
                    ..unclosed(offset)
                });
            }
            self.is_cut_short = quote.is_none();
            let length = quote.ok_or_else(|| unclosed(offset))?;
            self.unquoted.extend_from_slice(&rest[..length]);
            self.position += length + 2;
            if self.text.get(self.position) != Some(&b'"') {
                return Ok(());
            }
            self.unquoted.push(b'"');
        }
    }

    /// Moves to the next field or line. Returns the text on the way, and whether a field follows.
    fn read_bare(&mut self) -> (&'a [u8], bool) {
        let (start, delimiter) = (self.position, self.dialect.delimiter);
        let rest = &self.text[start..];
        let splits_at_whitespace = self.options.splits_at_whitespace();
        let length = if splits_at_whitespace {
            rest.iter().position(|byte| b" \t\r\n".contains(byte))
        } else {
            memchr::memchr3(delimiter, b'\n', b'\r', rest)
        };
        let end = start + length.unwrap_or(rest.len());
        self.position = end;
        let last = if splits_at_whitespace {
            self.after_gap()
        } else {
            end
        };
        if let Some(comment) = self.comment_within(start, last) {
            self.skip_line();
            return (text::without_last_gap(&self.text[start..comment]), false);
        }
        let mut cell = &self.text[start..end];
        // The spaces before a comment go even where a tab between them parts cells.
        let has_spaces = cell.ends_with(b" ") && !cell.trim_ascii().is_empty();
        if has_spaces && self.comment_within(end, self.after_gap()).is_some() {
            cell = text::without_last_gap(cell);
        }
        self.position = last;
        let has_next = !matches!(self.text.get(last), None | Some(b'\n' | b'\r'));
        if !has_next {
            self.skip_line();
        } else if !splits_at_whitespace {
            self.position += 1;
        }
        (cell, has_next)
    }
}

fn unclosed(offset: usize) -> Fault {
    Fault::new("unclosed quote")
        .at(offset)
        .help("close it, or pass --no-quotes if quotes are plain text")
}
