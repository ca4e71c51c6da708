//! The input of GNU gperf: a key, and the rest of its line as the value.

mod literal;
mod sections;
mod value;

use super::cell_type::CellType;
use super::fault::{Fault, Notes, Topic};
use super::lines::is_skipped;
use super::request::Request;
use super::row::{Cell, Form, Heading, Role, Row, Sheet, Visit};
use super::text::{self, Line};
use crate::model::Type;
use sections::Sections;

pub(super) struct Gperf<'a> {
    text: &'a [u8],
    sections: Sections<'a>,
    request: &'a Request<'a>,
    columns: [Heading; 2],
}

impl<'a> Gperf<'a> {
    pub fn open(
        text: &'a [u8],
        start: usize,
        request: &'a Request<'a>,
        notes: &mut Notes,
    ) -> Result<Self, Fault> {
        let value_role = if request.value_type.is_some() {
            Role::Data
        } else {
            Role::Unused
        };
        let columns = [
            Heading::text("key", Role::Key),
            Heading::text("value", value_role),
        ];
        let mut gperf = Self {
            text,
            sections: Sections::read(text, start, notes)?,
            request,
            columns,
        };
        if request.key_type.is_none() {
            let mut key_type = CellType::TEXT;
            gperf.rows(notes, &mut |row, notes| {
                if std::str::from_utf8(row.cell(0).text).is_err() {
                    key_type = CellType::plain(Type::Bytes);
                    notes.add(Topic::KeyType, || {
                        Fault::new("this key is not UTF-8, so the keys are byte strings")
                            .at(row.offset)
                            .help("--key-type bytes or --encoding settles it")
                    });
                }
                Ok(())
            })?;
            gperf.columns[0].own_type = Ok(key_type);
        }
        Ok(gperf)
    }

    /// Adds the line's key to `row`, and returns what follows its delimiter.
    fn read_key(
        &self,
        line: Line<'a>,
        row: &mut Row,
        buffer: &mut Vec<u8>,
    ) -> Result<&'a [u8], Fault> {
        let is_delimiter = |byte: &u8| self.sections.delimiters.contains(byte);
        let offset = line.offset;
        let (key, form, rest) = match line.text[0] {
            b'"' => {
                buffer.clear();
                let rest = literal::read(line.text, offset, buffer)?;
                (buffer.as_slice(), Form::Exact, rest)
            }
            b'%' => {
                return Err(Fault::new("a declaration stands among the keywords")
                    .at(offset)
                    .help("move it above a `%%` line, or put the key in quotes"));
            }
            _ if sections::opens_struct(&self.text[offset..], line.text) => {
                return Err(Fault::new("a struct declaration stands among the keywords")
                    .at(offset)
                    .help("put a `%%` line after it, or put the key in quotes"));
            }
            _ => {
                let (key, rest) = line.text.split_at(
                    line.text
                        .iter()
                        .position(is_delimiter)
                        .unwrap_or(line.text.len()),
                );
                (key, Form::Bare, rest)
            }
        };
        if !rest.trim_ascii().is_empty() && !is_delimiter(&rest[0]) {
            return Err(Fault::new("text follows the closing quote")
                .at(offset + line.text.len() - rest.len())
                .help("put a delimiter or the end of the line right after it"));
        }
        if self.sections.seven_bit && !key.is_ascii() {
            return Err(Fault::new("this key is not ASCII, which `%7bit` promises")
                .at(offset)
                .help("remove `%7bit`"));
        }
        row.push(Cell {
            text: key,
            form,
            offset,
        })?;
        Ok(rest.get(1..).unwrap_or_default())
    }
}

impl Sheet for Gperf<'_> {
    fn columns(&self) -> &[Heading] {
        &self.columns
    }

    fn rows(&self, notes: &mut Notes, visit: &mut Visit) -> Result<(), Fault> {
        let keywords = &self.sections.keywords;
        let chosen = self.request.values.first();
        let value_type = chosen
            .and_then(|choice| choice.cell_type.as_ref())
            .or(self.request.value_type.as_ref());
        let (mut row, mut buffer) = (Row::default(), Vec::new());
        for line in text::lines(&self.text[..keywords.end], keywords.start) {
            if line.text.starts_with(b"#") || is_skipped(line, self.request.options, notes) {
                continue;
            }
            row.restart(line.offset);
            let initialiser = self.read_key(line, &mut row, &mut buffer)?;
            let cell = Cell {
                text: initialiser.trim_ascii(),
                form: Form::Bare,
                offset: line.offset + line.text.len() - initialiser.trim_ascii_start().len(),
            };
            row.push(match value_type {
                Some(value_type) => value::read(cell, value_type, &mut buffer, notes)?,
                None => cell,
            })?;
            visit(&row, notes)?;
        }
        Ok(())
    }

    fn ignores_case(&self) -> bool {
        self.sections.ignore_case
    }
}
