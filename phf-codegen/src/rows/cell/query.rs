//! Keys that are asked for, read as a key file's cells are.

use super::CellType;
use crate::error::Result;
use crate::input::{Cell, Form, line};
use crate::options::Options;
use crate::rows::batch::key_value;
use perfect_map_solver::KeyValue;

/// Reads keys of one type from text.
pub struct KeyParser {
    cell_type: CellType,
    options: Options,
}

impl KeyParser {
    /// `name` is a key's type as an option gives it, such as `hex:u32`.
    ///
    /// # Errors
    /// If no key has that type.
    pub fn new(name: &str) -> Result<Self> {
        let cell_type = CellType::parse(name)?;
        if !cell_type.is_key() || cell_type.optional {
            return Err(cell_type.not_a_key());
        }
        let options = Options::default();
        Ok(Self { cell_type, options })
    }

    /// An address is given as its number.
    ///
    /// # Errors
    /// If `text` is no key of the type.
    pub fn parse(&self, text: &[u8]) -> Result<KeyValue> {
        let (cell, mut buffer) = (Cell::new(text, Form::Escaped, 0), Vec::new());
        let value = self.cell_type.read(cell, &self.options, &mut buffer);
        value.map(key_value)
    }

    /// The key on a line of input, without its end and the marks that open and close files.
    /// `None` if it has only those marks.
    pub fn key_on_line(line: &[u8]) -> Option<&[u8]> {
        let ([ended @ .., b'\n' | 0x1a] | ended) = line;
        let key = line::without_file_marks(ended.strip_suffix(b"\r").unwrap_or(ended));
        (!key.is_empty() || matches!(line, b"\n" | b"\r\n")).then_some(key)
    }
}
