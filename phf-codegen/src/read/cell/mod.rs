//! Reads one cell as a value of its column's type.

mod number;

pub(super) use number::integer;

use super::cell_type::{CellType, Radix};
use super::expression;
use super::fault::{Fault, not_utf_8, quoted};
use super::row::{Cell, Form};
use crate::model::{Type, Value};
use crate::options::DecimalMark;

impl CellType {
    /// Decoded bytes are kept in `buffer`.
    pub(super) fn read<'a>(
        &self,
        cell: Cell<'a>,
        mark: DecimalMark,
        buffer: &'a mut Vec<u8>,
    ) -> Result<Value<'a>, Fault> {
        let is_string = self.base.is_string();
        let keeps_spaces = is_string || (self.base == Type::Char && self.radix == Radix::AsWritten);
        let text = if keeps_spaces {
            cell.text
        } else {
            super::text::trim(cell.text)
        };
        let is_absent = match cell.form {
            Form::Absent => true,
            Form::Exact => text.is_empty() && !is_string,
            Form::Bare | Form::Quoted => text.is_empty() && (self.optional || !is_string),
        };
        match is_absent {
            true if self.optional => Ok(Value::Absent),
            true => Err(Fault::new(format!(
                "the cell is empty or missing, but must hold a {}",
                self.name()
            ))
            .help(format!(
                "fill it in, or if it is a value give the column the type {}?",
                self.name()
            ))),
            false => self.read_present(text, mark, buffer),
        }
    }

    fn read_present<'a>(
        &self,
        bytes: &'a [u8],
        mark: DecimalMark,
        buffer: &'a mut Vec<u8>,
    ) -> Result<Value<'a>, Fault> {
        let text = || std::str::from_utf8(bytes).map_err(|_| not_utf_8());
        Ok(match (&self.base, self.radix) {
            (Type::Text, _) => Value::Text(text()?),
            (Type::Bytes, Radix::AsWritten) => Value::Bytes(bytes),
            (Type::Bytes, Radix::Hex) => Value::Bytes(hex_bytes(text()?, buffer)?),
            (Type::Char, radix) => Value::Char(character(text()?, radix)?),
            (Type::Bool, _) => Value::Bool(boolean(text()?)?),
            (Type::Integer(integer), radix) => {
                Value::Integer(number::typed_integer(*integer, text()?, radix)?)
            }
            (Type::F32, _) => Value::F32(number::float(text()?, mark)?),
            (Type::F64, _) => Value::F64(number::float(text()?, mark)?),
            (Type::Expression(_), _) => Value::Expression(expression::checked(text()?)?),
            (other, _) => unreachable!("no option names the type {other:?}"),
        })
    }
}

fn hex_bytes<'a>(text: &str, buffer: &'a mut Vec<u8>) -> Result<&'a [u8], Fault> {
    buffer.clear();
    let digits = text.trim().strip_prefix("0x").unwrap_or(text);
    let mut digits = digits
        .chars()
        .filter(|c| !matches!(c, ' ' | ':' | '-'))
        .map(|c| c.to_digit(16));
    while let Some(high) = digits.next() {
        let (high, low) = high.zip(digits.next().flatten()).ok_or_else(|| {
            Fault::new(format!("{} is not bytes in hexadecimal", quoted(text)))
                .help("write two digits for each byte")
        })?;
        buffer.push((high << 4 | low) as u8);
    }
    Ok(buffer)
}

fn character(text: &str, radix: Radix) -> Result<char, Fault> {
    if radix == Radix::AsWritten && !text.starts_with("U+") {
        return text.parse().map_err(|_| {
            Fault::new(format!("{} is not one character", quoted(text)))
                .help("give the column the type str, or hex:char if it holds code points")
        });
    }
    let code_point = integer(text, Radix::Hex)
        .ok()
        .and_then(|value| u32::try_from(value.bits()).ok());
    code_point.and_then(char::from_u32).ok_or_else(|| {
        Fault::new(format!("{} is not the code point of a char", quoted(text)))
            .help("a char is at most 10FFFF and no surrogate; the type hex:u32 holds those too")
    })
}

fn boolean(text: &str) -> Result<bool, Fault> {
    let is_any = |words: [&str; 3]| words.iter().any(|word| word.eq_ignore_ascii_case(text));
    match (is_any(["true", "yes", "1"]), is_any(["false", "no", "0"])) {
        (false, false) => Err(Fault::new(format!("{} is not a bool", quoted(text)))
            .help("write true or false, yes or no, 1 or 0")),
        (value, _) => Ok(value),
    }
}
