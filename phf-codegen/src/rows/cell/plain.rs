//! Cells that hold one value: whether they are empty, and which parser reads them.

use super::number::{self, typed_integer};
use super::strings::{base_64, character, code_points, hex_bytes, listed_bytes};
use super::{CellType, Notation, address, expression, list};
use crate::error::{Error, Result, quoted};
use crate::input::{Cell, Form, line, utf_8};
use crate::model::{Origin, Type, Value};
use crate::options::{DecimalMark, Options, Setting};

impl CellType {
    /// Decoded bytes are kept in `buffer`.
    #[inline]
    pub fn read<'a>(
        &self,
        cell: Cell<'a>,
        options: &Options,
        buffer: &'a mut Vec<u8>,
    ) -> Result<Value<'a>> {
        if self.range {
            return self.range_value(cell, None, buffer);
        }
        let cell = Cell::new(self.significant(cell), cell.form, cell.offset);
        let is_textual =
            self.base.is_string() || (matches!(self.base, Type::Enum(_)) && !self.optional);
        let is_absent = match cell.form {
            Form::Absent => true,
            Form::Bare | Form::Quoted => cell.text.is_empty() && (self.optional || !is_textual),
            Form::List if self.base == Type::Bytes && is_list_of_numbers(cell.text) => {
                return listed_bytes(cell, buffer).map(Value::Bytes);
            }
            Form::List | Form::Object => self.check_nested(cell.text).map(|()| false)?,
            _ => cell.text.is_empty() && !is_textual,
        };
        // Quotes keep a cell from `--null`, but one that is no value of its type has no other reading.
        let is_null = |null: &String| null.as_bytes() == cell.text;
        let recover = |error| match self.optional && options.nulls.iter().any(is_null) {
            true => Ok(Value::Absent),
            false => Err(self.offer_null(error, cell)),
        };
        match is_absent {
            true if self.optional => Ok(Value::Absent),
            true => Err(self.missing()),
            false => self.read_present(cell, options, buffer).or_else(recover),
        }
    }

    /// The cell's text, without the spaces around it unless they count in this type.
    #[inline]
    fn significant<'a>(&self, cell: Cell<'a>) -> &'a [u8] {
        use Type::{Bytes, Char, Enum, Text};
        match (&self.base, self.notation) {
            (Text | Bytes | Enum(_) | Char, Notation::Plain | Notation::Rest) => cell.text,
            _ => line::trim(cell.text),
        }
    }

    pub fn is_empty(&self, cell: Cell) -> bool {
        self.significant(cell).is_empty()
    }

    pub(super) fn missing(&self) -> Error {
        let (name, what) = (self.name(), if self.list { "item" } else { "cell" });
        error!("the {what} is empty or missing, but must hold a {name}";
            "fill it in, or if it is a value give the column the type {name}?";
            if !self.list => "--where with the condition `COLUMN!=` drops such rows")
    }

    /// Adds the way out for text such as `n/a` or `#DIV/0!` where a number or the like must stand.
    #[cold]
    fn offer_null(&self, error: Error, cell: Cell) -> Error {
        let (text, name) = (cell.lossy(), self.name());
        let is_word = !text.contains(char::is_numeric) || matches!(cell.text, [b'#', .., b'!']);
        let may_be_null = cell.form == Form::Bare || (self.optional && !cell.form.is_nested());
        let is_cell = may_be_null && !self.list && self.base != Type::Text;
        let purpose = match self.optional {
            _ if !is_cell || !is_word || text.len() > 20 => return error,
            true => "if it stands for no value".into(),
            false => {
                format!("if it stands for no value; a column of values then takes the type {name}?")
            }
        };
        error.pass([Setting::null(text)], purpose)
    }

    /// Refuses a JSON list or object, unless it is kept as text, fills a compound type or may be the user's Rust.
    fn check_nested(&self, json: &[u8]) -> Result<()> {
        let allocates = ["Vec<", "Box<", "Set<"].map(|owner| self.name().contains(owner));
        let is_rust = matches!(self.base, Type::Expression(_));
        let fits = is_rust && json.starts_with(b"[") && !allocates.contains(&true);
        let item = if is_rust { "TYPE".into() } else { self.name() };
        bail!(if !fits && !self.base.is_string() && self.base.item(0).is_none();
            "the JSON {} is not a {}", quoted(json), self.name();
            "for a list, give the column the type list:{}; str keeps JSON as text", item.trim_start_matches("list:"));
        Ok(())
    }

    #[inline]
    fn read_present<'a>(
        &self,
        cell: Cell<'a>,
        options: &Options,
        buffer: &'a mut Vec<u8>,
    ) -> Result<Value<'a>> {
        if self.base == Type::Bytes && self.notation == Notation::Plain {
            return Ok(Value::Bytes(cell.text));
        }
        let text = utf_8(cell.text)?;
        // A JSON number is decimal and has a point, whatever the column's strings are.
        let mark = match cell.form {
            Form::Number => DecimalMark::Point,
            _ => options.decimal_mark,
        };
        Ok(match (&self.base, self.notation) {
            (Type::Text, Notation::Hex) => Value::Text(code_points(text, buffer)?),
            (Type::Text, _) => Value::Text(text),
            (Type::Bytes, Notation::Base64) => Value::Bytes(base_64(text, buffer)?),
            (Type::Bytes, _) => Value::Bytes(hex_bytes(text, buffer)?),
            (Type::Char, Notation::Hex) if cell.form == Form::Number => {
                Value::Char(character(&number::json_integer(text), Notation::Hex, 10)?)
            }
            (Type::Char, notation) => Value::Char(character(text, notation, 16)?),
            (Type::Bool, _) => Value::Bool(boolean(text)?),
            (Type::Integer(of), notation) => Value::Integer(match cell.form {
                Form::Number => typed_integer(*of, &number::json_integer(text), 10)?,
                _ => typed_integer(*of, text, notation.radix())?,
            }),
            (Type::F32, _) => Value::F32(number::float(text, mark)?),
            (Type::F64, _) => Value::F64(number::float(text, mark)?),
            (Type::Ip, _) => Value::Ip(address::one(text)?),
            (Type::Enum(known), _) => match known.numbers.get(text) {
                Some(&number) => Value::Variant(number),
                None => bail!("the file changed while it was read"),
            },
            (Type::Expression(Origin::KeyFile { type_name }), _) => {
                expression::check_slice(text, type_name)?;
                Value::Expression(expression::checked(text)?)
            }
            (compound, _) => list::compound(compound, cell, options, buffer)?,
        })
    }
}

/// Whether the first item of a JSON list is a number, or it has none.
fn is_list_of_numbers(json: &[u8]) -> bool {
    let items = json[1..].trim_ascii_start();
    matches!(items, [b'0'..=b'9' | b'-' | b']', ..])
}

fn boolean(text: &str) -> Result<bool> {
    let is_any = |words: [&str; 5]| words.iter().any(|word| word.eq_ignore_ascii_case(text));
    let is_true = is_any(["true", "yes", "t", "y", "1"]);
    bail!(if !is_true && !is_any(["false", "no", "f", "n", "0"]);
        "{} is not a bool", quoted(text);
        "write true or false, yes or no, Y or N, 1 or 0; the type enum takes any words");
    Ok(is_true)
}
