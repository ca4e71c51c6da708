//! Cells that hold one plain value.

use super::number::{self, integer};
use super::range_marks;
use crate::model::{IntegerType, Origin, Type, Value};
use crate::options::DecimalMark;
use crate::read::cell_type::{CellType, Radix};
use crate::read::fault::{Fault, not_utf_8, quoted};
use crate::read::items::json_list;
use crate::read::row::{Cell, Form};
use crate::read::{expression, text};

impl CellType {
    /// Decoded bytes are kept in `buffer`.
    pub(in crate::read) fn read<'a>(
        &self,
        cell: Cell<'a>,
        mark: DecimalMark,
        buffer: &'a mut Vec<u8>,
    ) -> Result<Value<'a>, Fault> {
        let (text, is_textual) = (self.significant(cell), self.is_textual());
        let is_absent = match cell.form {
            Form::Absent => true,
            Form::Exact => text.is_empty() && !is_textual,
            Form::Bare | Form::Quoted => text.is_empty() && (self.optional || !is_textual),
            Form::Nested if self.base == Type::Bytes && is_list_of_numbers(text) => {
                return listed_bytes(cell, buffer).map(Value::Bytes);
            }
            Form::Nested => {
                self.check_nested(text)?;
                false
            }
        };
        match is_absent {
            true if self.optional => Ok(Value::Absent),
            true => Err(self.missing()),
            false => self.read_present(text, mark, buffer),
        }
    }

    /// Whether empty text is a value of this type.
    fn is_textual(&self) -> bool {
        self.base.is_string() || (matches!(self.base, Type::Enum(_)) && !self.optional)
    }

    /// The cell's text, without the spaces around it unless they count in this type.
    pub(in crate::read) fn significant<'a>(&self, cell: Cell<'a>) -> &'a [u8] {
        match (&self.base, self.radix) {
            (Type::Text | Type::Bytes | Type::Enum(_), _) | (Type::Char, Radix::AsWritten) => {
                cell.text
            }
            _ => text::trim(cell.text),
        }
    }

    pub(in crate::read) fn is_empty(&self, cell: Cell) -> bool {
        self.significant(cell).is_empty()
    }

    pub(super) fn missing(&self) -> Fault {
        let name = self.name();
        let (what, drop) = if self.list {
            ("item", "")
        } else {
            ("cell", "; --where 'COLUMN!=' drops such rows")
        };
        Fault::new(format!(
            "the {what} is empty or missing, but must hold a {name}"
        ))
        .help(format!(
            "fill it in, or if it is a value give the column the type {name}?{drop}"
        ))
    }

    /// Refuses a JSON list or object, unless it is kept as text or may be the user's Rust.
    fn check_nested(&self, json: &[u8]) -> Result<(), Fault> {
        let (fits, item) = match &self.base {
            Type::Expression(Origin::KeyFile { type_name }) => {
                let allocates = ["Vec<", "Box<", "Set<"]
                    .iter()
                    .any(|owner| type_name.contains(owner));
                (json.starts_with(b"[") && !allocates, "TYPE".to_owned())
            }
            other => (
                other.is_string(),
                Self {
                    list: false,
                    optional: false,
                    ..self.clone()
                }
                .name(),
            ),
        };
        if fits {
            return Ok(());
        }
        Err(Fault::new(format!(
            "the JSON {} is not a {}",
            quoted(json),
            self.name()
        ))
        .help(format!(
            "for a list, give the column the type list:{item}; str keeps JSON as text"
        )))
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
            (Type::Enum(enumeration), _) => Value::Variant(
                *enumeration
                    .numbers
                    .get(text()?)
                    .expect("the survey met every cell"),
            ),
            (Type::Expression(Origin::KeyFile { type_name }), _) => {
                expression::check_slice(text()?, type_name)?;
                Value::Expression(expression::checked(text()?)?)
            }
            (other, _) => unreachable!("no option names the type {other:?}"),
        })
    }
}

/// The first item decides. An empty list counts too.
fn is_list_of_numbers(json: &[u8]) -> bool {
    let items = json.strip_prefix(b"[").unwrap_or_default();
    matches!(items.trim_ascii_start(), [b'0'..=b'9' | b'-' | b']', ..])
}

/// The bytes of a JSON list such as `[0, 42]`.
fn listed_bytes<'a>(cell: Cell, buffer: &'a mut Vec<u8>) -> Result<&'a [u8], Fault> {
    let byte_type = IntegerType::named("u8").expect("it is an integer type");
    buffer.clear();
    json_list(cell)?.children(&mut |_, item| {
        let byte = number::typed_integer(byte_type, item.source, Radix::AsWritten);
        buffer.push(byte.map_err(|fault| fault.at(item.offset))?.bits() as u8);
        Ok(())
    })?;
    Ok(buffer)
}

/// Digits in pairs, as in `002a`, `00:2A`, `0x00,0x2A` and `\x00\x2a`. One that stands apart is a byte.
fn hex_bytes<'a>(text: &str, buffer: &'a mut Vec<u8>) -> Result<&'a [u8], Fault> {
    let refuse = || {
        Fault::new(format!("{} is not bytes in hexadecimal", quoted(text)))
            .help("write two digits for each byte")
    };
    let text = text.trim();
    let braced = text
        .strip_prefix(['{', '['])
        .and_then(|rest| rest.strip_suffix(['}', ']']));
    let groups = braced
        .unwrap_or(text)
        .split([' ', ':', '-', ','])
        .flat_map(|group| group.split("\\x"));
    let groups = groups.filter(|group| !group.is_empty());
    let has_several = groups.clone().nth(1).is_some();
    buffer.clear();
    for group in groups {
        let digits = group
            .strip_prefix("0x")
            .or(group.strip_prefix("0X"))
            .unwrap_or(group);
        if digits.len() % 2 == 1 && !(has_several && digits.len() == 1) {
            return Err(refuse());
        }
        for pair in digits.as_bytes().chunks(2) {
            let byte = pair.iter().try_fold(0, |byte, &digit| {
                Some((byte << 4) | char::from(digit).to_digit(16)?)
            });
            buffer.push(byte.ok_or_else(refuse)? as u8);
        }
    }
    Ok(buffer)
}

pub(super) fn character(text: &str, radix: Radix) -> Result<char, Fault> {
    let code_point = |text: &str| {
        integer(text, Radix::Hex)
            .ok()
            .and_then(|value| u32::try_from(value.bits()).ok())
    };
    let several = || {
        let mut words = text.split_whitespace();
        let is_list = words.clone().count() > 1 && words.all(|word| code_point(word).is_some());
        let help =
            "for several, give the column the type list:hex:char, or drop such rows with --where";
        is_list.then(|| help.to_owned())
    };
    let advice = |usual: &str| {
        let range = range_marks::advice(text, "char", |end| {
            radix == Radix::AsWritten && end.chars().count() == 1
        });
        let range = range
            .or_else(|| range_marks::advice(text, "hex:char", |end| code_point(end).is_some()));
        range.or_else(several).unwrap_or_else(|| usual.to_owned())
    };
    if radix == Radix::AsWritten && !text.starts_with("U+") {
        return text.parse().map_err(|_| {
            Fault::new(format!("{} is not one character", quoted(text))).help(advice(
                "give the column the type str, list:char, or hex:char if it holds code points",
            ))
        });
    }
    code_point(text).and_then(char::from_u32).ok_or_else(|| {
        Fault::new(format!("{} is not the code point of a char", quoted(text))).help(advice(
            "a code point is hexadecimal; a char is at most 10FFFF and no surrogate; the type hex:u32 holds those too",
        ))
    })
}

fn boolean(text: &str) -> Result<bool, Fault> {
    let is_any = |words: [&str; 5]| words.iter().any(|word| word.eq_ignore_ascii_case(text));
    match (
        is_any(["true", "yes", "t", "y", "1"]),
        is_any(["false", "no", "f", "n", "0"]),
    ) {
        (false, false) => Err(Fault::new(format!("{} is not a bool", quoted(text)))
            .help("write true or false, yes or no, Y or N, 1 or 0; the type enum takes any words")),
        (value, _) => Ok(value),
    }
}
