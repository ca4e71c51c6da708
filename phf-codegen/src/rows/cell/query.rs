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
        Ok(Self {
            cell_type,
            options: Options::default(),
        })
    }

    /// An address is given as its number.
    ///
    /// # Errors
    /// If `text` is no key of the type.
    pub fn parse(&self, text: &[u8]) -> Result<KeyValue> {
        let cell = Cell {
            text,
            form: Form::Escaped,
            offset: 0,
        };
        self.cell_type
            .read(cell, &self.options, &mut Vec::new())
            .map(key_value)
    }

    /// The key on a line of input, without its end and the marks that open and close files.
    /// `None` if it has only those marks.
    pub fn key_on_line(line: &[u8]) -> Option<&[u8]> {
        let ended = line
            .strip_suffix(b"\n")
            .or(line.strip_suffix(b"\x1a"))
            .unwrap_or(line);
        let key = line::without_file_marks(ended.strip_suffix(b"\r").unwrap_or(ended));
        (!key.is_empty() || matches!(line, b"\n" | b"\r\n")).then_some(key)
    }
}
