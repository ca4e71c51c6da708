//! Cells that hold one plain value.

use super::number::{self, integer, typed_integer};
use super::{CellType, Notation, address, expression, json_items, range};
use crate::error::{Error, Result, quoted};
use crate::input::{Cell, Form, line, utf_8};
use crate::model::{IntegerType, Origin, Type, Value};
use crate::options::{Options, Setting};
use base64::Engine;
use base64::engine::{DecodePaddingMode, GeneralPurpose, GeneralPurposeConfig};

impl CellType {
    /// Decoded bytes are kept in `buffer`.
    #[inline]
    pub fn read<'a>(
        &self,
        cell: Cell<'a>,
        options: &Options,
        buffer: &'a mut Vec<u8>,
    ) -> Result<Value<'a>> {
        let cell = Cell::new(self.significant(cell), cell.form, cell.offset);
        let is_textual =
            self.base.is_string() || (matches!(self.base, Type::Enum(_)) && !self.optional);
        let is_absent = match cell.form {
            Form::Absent => true,
            Form::Bare | Form::Quoted => cell.text.is_empty() && (self.optional || !is_textual),
            Form::Nested if self.base == Type::Bytes && is_list_of_numbers(cell.text) => {
                return listed_bytes(cell, buffer).map(Value::Bytes);
            }
            Form::Nested => self.check_nested(cell.text).map(|()| false)?,
            _ => cell.text.is_empty() && !is_textual,
        };
        let read = |cell, buffer| self.read_present(cell, options, buffer);
        match is_absent {
            true if self.optional => Ok(Value::Absent),
            true => Err(self.missing()),
            false => read(cell, buffer).map_err(|error| self.offer_null(error, cell)),
        }
    }

    /// The cell's text, without the spaces around it unless they count in this type.
    #[inline]
    fn significant<'a>(&self, cell: Cell<'a>) -> &'a [u8] {
        match (&self.base, self.notation) {
            (
                Type::Text | Type::Bytes | Type::Enum(_) | Type::Char,
                Notation::Plain | Notation::Rest,
            ) => cell.text,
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
        let is_cell = cell.form == Form::Bare && !self.list && self.base != Type::Text;
        let purpose = match self.optional {
            _ if !is_cell || !is_word || text.len() > 20 => return error,
            true => "if it stands for no value".into(),
            false => format!("if it stands for no value, and give the column the type {name}?"),
        };
        error.pass([Setting::null(text)], purpose)
    }

    /// Refuses a JSON list or object, unless it is kept as text or may be the user's Rust.
    fn check_nested(&self, json: &[u8]) -> Result<()> {
        let allocates = ["Vec<", "Box<", "Set<"].map(|owner| self.name().contains(owner));
        let is_rust = matches!(self.base, Type::Expression(_));
        let fits = is_rust && json.starts_with(b"[") && !allocates.contains(&true);
        let item = if is_rust { "TYPE".into() } else { self.name() };
        bail!(if !fits && !self.base.is_string();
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
        // A JSON number is decimal, whatever the column's strings are.
        let is_json_number = cell.form == Form::Number;
        let integer_of =
            |&of, text: &str, radix| typed_integer(of, text, radix).map(Value::Integer);
        Ok(match (&self.base, self.notation) {
            (Type::Text, Notation::Hex) => Value::Text(code_points(text, buffer)?),
            (Type::Text, _) => Value::Text(text),
            (Type::Bytes, Notation::Base64) => Value::Bytes(base_64(text, buffer)?),
            (Type::Bytes, _) => Value::Bytes(hex_bytes(text, buffer)?),
            (Type::Char, Notation::Hex) if is_json_number => {
                Value::Char(character(&number::json_integer(text), Notation::Hex, 10)?)
            }
            (Type::Char, notation) => Value::Char(character(text, notation, 16)?),
            (Type::Bool, _) => Value::Bool(boolean(text)?),
            (Type::Integer(of), _) if is_json_number => {
                integer_of(of, &number::json_integer(text), 10)?
            }
            (Type::Integer(of), notation) => integer_of(of, text, notation.radix())?,
            (Type::F32, _) => Value::F32(number::float(text, options.decimal_mark)?),
            (Type::F64, _) => Value::F64(number::float(text, options.decimal_mark)?),
            (Type::Ip, _) => Value::Ip(address::one(text)?),
            (Type::Enum(known), _) => match known.numbers.get(text) {
                Some(&number) => Value::Variant(number),
                None => bail!("the file changed while it was read"),
            },
            (Type::Expression(Origin::KeyFile { type_name }), _) => {
                expression::check_slice(text, type_name)?;
                Value::Expression(expression::checked(text)?)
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
fn listed_bytes<'a>(cell: Cell, buffer: &'a mut Vec<u8>) -> Result<&'a [u8]> {
    let byte_type = IntegerType::named("u8").expect("it is an integer type");
    buffer.clear();
    json_items(cell, &mut |item| {
        let byte = typed_integer(byte_type, &String::from_utf8_lossy(item.text), 10)?;
        buffer.push(byte.bits() as u8);
        Ok(())
    })?;
    Ok(buffer)
}

/// Digits in pairs, as in `002a`, `00:2A`, `0x00,0x2A` and `\x00\x2a`. One that stands apart is a byte.
fn hex_bytes<'a>(text: &str, buffer: &'a mut Vec<u8>) -> Result<&'a [u8]> {
    let refuse =
        || error!("{} is not bytes in hexadecimal", quoted(text); "write two digits for each byte");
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

/// In either alphabet of RFC 4648, with or without padding.
fn base_64<'a>(text: &str, buffer: &'a mut Vec<u8>) -> Result<&'a [u8]> {
    const CONFIG: GeneralPurposeConfig =
        GeneralPurposeConfig::new().with_decode_padding_mode(DecodePaddingMode::Indifferent);
    static STANDARD: GeneralPurpose = GeneralPurpose::new(&base64::alphabet::STANDARD, CONFIG);
    static URL_SAFE: GeneralPurpose = GeneralPurpose::new(&base64::alphabet::URL_SAFE, CONFIG);
    buffer.clear();
    let decoded = if text.contains(['-', '_']) {
        &URL_SAFE
    } else {
        &STANDARD
    }
    .decode_vec(text, buffer);
    decoded.map_err(|cause| error!("{} is not bytes in base 64: {cause}", quoted(text)))?;
    Ok(buffer)
}

/// The text that code points such as `0041 0301` spell.
fn code_points<'a>(text: &str, buffer: &'a mut Vec<u8>) -> Result<&'a str> {
    buffer.clear();
    for word in text.split_whitespace() {
        buffer.extend_from_slice(
            character(word, Notation::Hex, 16)?
                .encode_utf8(&mut [0; 4])
                .as_bytes(),
        );
    }
    Ok(std::str::from_utf8(buffer).expect("only chars were pushed"))
}

/// A character itself, or its code point: after a prefix, or in `radix` if the notation is hexadecimal.
pub fn character(text: &str, notation: Notation, radix: u32) -> Result<char> {
    let code_point = |text: &str| {
        integer(text, radix)
            .ok()
            .and_then(|value| u32::try_from(value.bits()).ok())
    };
    let sequence = "for several code points, give the column the type hex:str or list:hex:char";
    let refuse = |cause: &str, usual: &str| {
        let is_sequence = text.contains(' ')
            && text
                .split_whitespace()
                .all(|word| code_point(word).is_some());
        let help = range::advice(text, "char", |end| {
            notation == Notation::Plain && end.chars().count() == 1
        })
        .or_else(|| range::advice(text, "hex:char", |end| code_point(end).is_some()))
        .or(is_sequence.then(|| sequence.into()));
        error!("{} is not {cause}", quoted(text); "{}", help.as_deref().unwrap_or(usual))
    };
    if notation == Notation::Plain && !text.starts_with("U+") && !text.starts_with("0x") {
        let help = "give the column the type str, list:char, or hex:char if it holds code points";
        return text.parse().map_err(|_| refuse("one character", help));
    }
    let help = "a char is at most 10FFFF and no surrogate; the type hex:u32 holds those too";
    code_point(text)
        .and_then(char::from_u32)
        .ok_or_else(|| refuse("the code point of a char", help))
}

fn boolean(text: &str) -> Result<bool> {
    let is_any = |words: [&str; 5]| words.iter().any(|word| word.eq_ignore_ascii_case(text));
    match (
        is_any(["true", "yes", "t", "y", "1"]),
        is_any(["false", "no", "f", "n", "0"]),
    ) {
        (false, false) => bail!("{} is not a bool", quoted(text);
            "write true or false, yes or no, Y or N, 1 or 0; the type enum takes any words"),
        (value, _) => Ok(value),
    }
}
