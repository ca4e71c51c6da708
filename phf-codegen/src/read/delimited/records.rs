//! Splits CSV into rows. `csv_core` accepts any quoting, so each field is checked against the bytes
//! that it came from.

use crate::options::{Options, Quotes, Spaces};
use crate::read::fault::Fault;
use crate::read::limits;
use crate::read::row::{Cell, Form, Row};
use crate::read::text;
use csv_core::{ReadFieldResult, Reader, ReaderBuilder};

#[derive(Clone, Copy)]
pub(super) struct Dialect {
    pub delimiter: u8,
    /// Whether spaces after a delimiter belong to it.
    pub padded: bool,
}

pub(super) struct Records<'a> {
    text: &'a [u8],
    position: usize,
    dialect: Dialect,
    options: &'a Options,
    parser: Reader,
    field: Vec<u8>,
}

impl<'a> Records<'a> {
    pub fn new(text: &'a [u8], start: usize, dialect: Dialect, options: &'a Options) -> Self {
        let quoting = options.quotes != Some(Quotes::Data);
        let parser = ReaderBuilder::new()
            .delimiter(dialect.delimiter)
            .quoting(quoting)
            .build();
        Self {
            text,
            position: start,
            dialect,
            options,
            parser,
            field: vec![0; 256],
        }
    }

    /// Fills `row` with the next line that is no comment, which has no cells if it is empty.
    /// Returns false at the end of the text.
    pub fn read(&mut self, row: &mut Row) -> Result<bool, Fault> {
        while self.options.is_comment(&self.text[self.position..]) {
            self.skip_line();
        }
        row.restart(self.position);
        match self.text.get(self.position) {
            None => return Ok(false),
            Some(b'\n' | b'\r') => self.skip_line(),
            Some(_) => while self.read_field(row)? {},
        }
        Ok(true)
    }

    fn skip_line(&mut self) {
        self.position = text::lines(self.text, self.position)
            .next()
            .map_or(self.position, |line| line.end);
    }

    /// Returns whether the row has another field.
    fn read_field(&mut self, row: &mut Row) -> Result<bool, Fault> {
        let trims = self.options.spaces == Some(Spaces::Trim) && self.dialect.delimiter != b' ';
        if row.len() > 0 && (self.dialect.padded || trims) {
            self.position += self.text[self.position..]
                .iter()
                .take_while(|&&byte| byte == b' ')
                .count();
        }
        let offset = self.position;
        let mut length = 0;
        let (record_end, raw_end) = loop {
            let rest = &self.text[self.position..];
            let (result, read, written) = self.parser.read_field(rest, &mut self.field[length..]);
            self.position += read;
            length += written;
            // Lines are limited too, so only a cell in quotes gets this far.
            if length > limits::LINE_BYTES {
                let text = format!(
                    "unclosed quote, or a cell longer than the limit of {} MiB",
                    limits::LINE_BYTES >> 20
                );
                return Err(Fault {
                    text,
                    ..unclosed(offset)
                });
            }
            match result {
                ReadFieldResult::InputEmpty => {}
                ReadFieldResult::OutputFull => self.field.resize(2 * length, 0),
                ReadFieldResult::Field { record_end } => {
                    break (record_end, self.position - read.min(1));
                }
                ReadFieldResult::End => break (true, self.position),
            }
        };
        if record_end && self.text[raw_end..].starts_with(b"\r\n") {
            self.position = raw_end + 2;
        }
        let (raw, text) = (&self.text[offset..raw_end], &self.field[..length]);
        let cell = if raw.starts_with(b"\"") && self.options.quotes != Some(Quotes::Data) {
            Cell {
                text: checked_quoted(raw, text, offset)?,
                form: Form::Quoted,
                offset,
            }
        } else {
            Cell {
                text: raw,
                form: Form::Bare,
                offset,
            }
        };
        row.push(cell)?;
        Ok(!record_end)
    }
}

/// `unquoted`, if `raw` is exactly that in quotes with its own quotes doubled, then spaces at most.
fn checked_quoted<'a>(raw: &[u8], unquoted: &'a [u8], offset: usize) -> Result<&'a [u8], Fault> {
    let mut quotes = memchr::memchr_iter(b'"', raw).skip(1).peekable();
    let closing = loop {
        let quote = quotes.next().ok_or_else(|| unclosed(offset))?;
        if quotes.next_if_eq(&(quote + 1)).is_none() {
            break quote;
        }
    };
    let after = &raw[closing + 1..];
    if after.iter().all(|&byte| byte == b' ') {
        Ok(&unquoted[..unquoted.len() - after.len()])
    } else if memchr::memchr2(b'\n', b'\r', &raw[..closing]).is_some() {
        Err(unclosed(offset))
    } else {
        Err(Fault::new("text follows the closing quote")
            .at(offset + closing + 1)
            .help("write a quote inside a cell twice (\"\"), or pass --no-quotes if quotes are plain text"))
    }
}

fn unclosed(offset: usize) -> Fault {
    Fault::new("unclosed quote")
        .at(offset)
        .help("close it, or pass --no-quotes if quotes are plain text")
}
