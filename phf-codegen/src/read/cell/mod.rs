//! Reads one cell as a value of its column's type.

mod expression;
pub(crate) mod literal;
mod number;
mod types;

pub(crate) use number::IntegerType;
pub(super) use number::integer;
pub(crate) use types::{CellType, Radix, Scalar};

use super::encoding::not_utf_8;
use super::fault::{Fault, quoted};
use super::options::DecimalMark;
use super::row::{Cell, Form};
use perfect_map_core::solver::Integer;
use std::fmt::{self, Write};

#[derive(Clone, Copy)]
pub(super) enum Value<'a> {
    Text(&'a str),
    Bytes(&'a [u8]),
    Char(char),
    Bool(bool),
    Integer(Integer),
    F32(f32),
    F64(f64),
    Expression(&'a str),
}

impl CellType {
    /// `None` for an empty cell of an optional type. Decoded bytes are kept in `buffer`.
    pub(super) fn read<'a>(
        &self,
        cell: Cell<'a>,
        mark: DecimalMark,
        buffer: &'a mut Vec<u8>,
    ) -> Result<Option<Value<'a>>, Fault> {
        let is_string = matches!(self.scalar, Scalar::Text | Scalar::Bytes);
        let keeps_spaces =
            is_string || (self.scalar == Scalar::Char && self.radix == Radix::AsWritten);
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
            true if self.optional => Ok(None),
            true => Err(Fault::new(format!(
                "the cell is empty or missing, but must hold a {}",
                self.name()
            ))
            .help(format!(
                "fill it in, or if it is a value give the column the type {}?",
                self.name()
            ))),
            false => self.read_present(text, mark, buffer).map(Some),
        }
    }

    fn name(&self) -> String {
        let name = match self.scalar {
            Scalar::Text => "str".to_owned(),
            Scalar::Bytes => "bytes".to_owned(),
            _ => self.rust(),
        };
        if self.radix == Radix::Hex {
            format!("hex:{name}")
        } else {
            name
        }
    }

    fn read_present<'a>(
        &self,
        bytes: &'a [u8],
        mark: DecimalMark,
        buffer: &'a mut Vec<u8>,
    ) -> Result<Value<'a>, Fault> {
        let text = || std::str::from_utf8(bytes).map_err(|_| not_utf_8());
        Ok(match (&self.scalar, self.radix) {
            (Scalar::Text, _) => Value::Text(text()?),
            (Scalar::Bytes, Radix::AsWritten) => Value::Bytes(bytes),
            (Scalar::Bytes, Radix::Hex) => Value::Bytes(hex_bytes(text()?, buffer)?),
            (Scalar::Char, radix) => Value::Char(character(text()?, radix)?),
            (Scalar::Bool, _) => Value::Bool(boolean(text()?)?),
            (Scalar::Integer(integer), radix) => Value::Integer(integer.parse(text()?, radix)?),
            (Scalar::F32, _) => Value::F32(number::float(text()?, mark)?),
            (Scalar::F64, _) => Value::F64(number::float(text()?, mark)?),
            (Scalar::Expression(_), _) => Value::Expression(text()?),
        })
    }
}

impl Value<'_> {
    /// Appends the value to `code` as a Rust expression.
    pub fn write(self, code: &mut String) -> Result<(), Fault> {
        let mut put =
            |arguments: fmt::Arguments| code.write_fmt(arguments).expect("a String takes any text");
        match self {
            Self::Text(text) => literal::text(text, code),
            Self::Bytes(bytes) => literal::bytes(bytes, code),
            Self::Char(c) => put(format_args!("'{}'", c.escape_default())),
            Self::Bool(b) => put(format_args!("{b}")),
            Self::Integer(integer) => put(format_args!("{integer}")),
            Self::F32(float) if float.is_finite() => put(format_args!("{float:?}")),
            Self::F64(float) if float.is_finite() => put(format_args!("{float:?}")),
            Self::F32(float) => put(format_args!("f32::{}", float_constant(float.into()))),
            Self::F64(float) => put(format_args!("f64::{}", float_constant(float))),
            Self::Expression(text) => expression::write(text, code)?,
        }
        Ok(())
    }
}

fn float_constant(not_finite: f64) -> &'static str {
    match not_finite {
        f64::INFINITY => "INFINITY",
        f64::NEG_INFINITY => "NEG_INFINITY",
        _ => "NAN",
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
