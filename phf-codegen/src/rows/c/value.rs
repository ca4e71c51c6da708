//! The C initialiser that follows a key, as a cell of the value's type.

use super::constant::{Constant, is_null, is_zero, null_is_refused};
use super::expression::UNKNOWN;
use super::token::{self, Kind, Token};
use super::{expression, list, number::Number};
use crate::error::{Result, quoted};
use crate::input::{Cell, Form};
use crate::model::{Origin, Type};
use crate::options::Options;
use crate::rows::cell::{CellType, Notation, rust_type};
use perfect_map_solver::Integer;

/// How the values of a file are read.
pub struct ValueReader {
    cell_type: CellType,
    field_type: Type,
    /// Whether the file has string literals, among which a `0` is no text.
    zero_is_null: bool,
    list_separator: Option<String>,
    is_verbatim: bool,
}

/// What an initialiser amounts to.
enum Reading {
    /// Text without quotes is not C, and may well hold `//`.
    AsWritten,
    Absent,
    /// The contents of a string or character literal.
    Contents(Vec<u8>),
    /// What any other format would have in the cell.
    Plain(String),
}

impl ValueReader {
    pub fn new(cell_type: &CellType, has_strings: bool, options: &Options) -> Self {
        let field_type = match &cell_type.base {
            Type::Expression(Origin::KeyFile { type_name }) => rust_type::parse(type_name),
            _ => UNKNOWN.clone(),
        };
        Self {
            cell_type: cell_type.clone(),
            field_type,
            zero_is_null: has_strings && cell_type.base.is_string(),
            list_separator: options.list_separator.clone(),
            is_verbatim: options.is_verbatim(),
        }
    }

    /// Puts `cell`, without what is particular to C, in `buffer`. Returns its form, or `None` if it stays as it is.
    pub fn read(&self, cell: Cell, buffer: &mut Vec<u8>) -> Result<Option<Form>> {
        let form;
        (*buffer, form) = match self.reading(cell)? {
            Reading::AsWritten => return Ok(None),
            Reading::Absent => (Vec::new(), Form::Absent),
            Reading::Contents(bytes) => (bytes, Form::Escaped),
            Reading::Plain(text) => (text.into_bytes(), Form::Bare),
        };
        Ok(Some(form))
    }

    fn reading(&self, cell: Cell) -> Result<Reading> {
        let tokens = match token::lex(cell.text, cell.offset) {
            Err(_) if self.takes_bare_text() && !self.opens_with_literal(cell.text) => {
                return Ok(Reading::AsWritten);
            }
            tokens => tokens?,
        };
        if !self.cell_type.list {
            return self.item(cell, &tokens);
        }
        if is_null(&tokens) {
            return Ok(Reading::Absent);
        }
        let Some(items) = list::split(
            &tokens,
            self.takes_bare_text(),
            self.list_separator.as_deref(),
        ) else {
            return Ok(Reading::AsWritten);
        };
        let mut joined = Vec::new();
        for tokens in items {
            let item = written(cell, tokens);
            let text = match self.item(item, tokens)? {
                Reading::AsWritten => item.text.to_vec(),
                Reading::Absent => Vec::new(),
                Reading::Contents(bytes) => bytes,
                Reading::Plain(text) => text.into_bytes(),
            };
            list::push(&mut joined, &text, self.list_separator.as_deref())
                .map_err(|error| error.at(item.offset))?;
        }
        Ok(Reading::Contents(joined))
    }

    fn takes_bare_text(&self) -> bool {
        matches!(
            self.cell_type.base,
            Type::Text | Type::Bytes | Type::Char | Type::Enum(_)
        )
    }

    /// A value that is no list, or an item of one.
    fn item(&self, cell: Cell, tokens: &[Token]) -> Result<Reading> {
        if is_null(tokens) || (self.zero_is_null && is_zero(tokens)) {
            if self.cell_type.optional {
                return Ok(Reading::Absent);
            }
            // In an expression or an enum, `NULL` may be a name like any other.
            if !matches!(self.cell_type.base, Type::Expression(_) | Type::Enum(_)) {
                let optional_type = format!("{}?", self.cell_type.name());
                return Err(null_is_refused(cell.offset, &optional_type));
            }
        }
        match &self.cell_type.base {
            _ if self.takes_bare_text() => self.text(cell, tokens),
            _ if tokens.is_empty() => Ok(Reading::Absent),
            Type::Expression(_) => {
                expression::respell(tokens, &self.field_type).map(Reading::Plain)
            }
            _ => self.number(cell, tokens).map(Reading::Plain),
        }
    }

    fn opens_with_literal(&self, code: &[u8]) -> bool {
        let quote = if self.cell_type.base == Type::Char {
            b'\''
        } else {
            b'"'
        };
        let mut prefixes = [&b""[..], b"L", b"u", b"U", b"u8", b"("].into_iter();
        prefixes.any(|prefix| code.strip_prefix(prefix).and_then(<[u8]>::first) == Some(&quote))
    }

    fn text(&self, cell: Cell, tokens: &[Token]) -> Result<Reading> {
        let Some(constant) = Constant::of(tokens) else {
            bail!(if self.opens_with_literal(cell.text) && !self.is_verbatim;
                "this value is more than one literal"; at cell.offset;
                "a tuple as the type, such as '(&str, u8)', takes several values";
                no_trim() => "to keep it as written, quotes included");
            return Ok(Reading::AsWritten);
        };
        let is_hex = self.cell_type.notation == Notation::Hex;
        let character = match (&constant.token.kind, &self.cell_type.base) {
            (Kind::Word | Kind::Number, Type::Enum(_)) if !constant.is_negated => {
                return Ok(Reading::Contents(constant.token.text.into()));
            }
            (Kind::Number, Type::Char) if is_hex => None,
            (Kind::Number, Type::Char) if cell.text.len() == 1 => {
                let digit = String::from_utf8_lossy(cell.text);
                bail!("in C the char {} is no digit", quoted(cell.text); at cell.offset;
                    r"write '{digit}' for the digit, or '\x{digit}' for the code");
            }
            (Kind::Number | Kind::Character(..), Type::Char) => constant.character()?,
            (Kind::String(bytes) | Kind::Character(bytes, _), _) if !constant.is_negated => {
                return Ok(Reading::Contents(bytes.clone()));
            }
            _ => None,
        };
        let code_point = |c| Reading::Plain(format!("U+{:X}", u32::from(c)));
        Ok(character.map_or(Reading::AsWritten, code_point))
    }

    /// The text of an integer, a float or a `bool`.
    fn number(&self, cell: Cell, tokens: &[Token]) -> Result<String> {
        let is_float = matches!(self.cell_type.base, Type::F32 | Type::F64);
        // A float may have a decimal comma.
        bail!(if !is_float && token::items(tokens).len() > 1;
            "the key has several values, but the type holds one"; at cell.offset;
            "give a tuple as the type, such as --value-type '(u8, &str)'");
        let Some(constant) = Constant::of(tokens) else {
            return Ok(String::from_utf8_lossy(written(cell, tokens).text).into());
        };
        let sign = if constant.is_negated { "-" } else { "" };
        let bare = String::from_utf8_lossy(constant.token.text);
        let is_hex = self.cell_type.notation == Notation::Hex;
        let text = match (&self.cell_type.base, &constant.token.kind) {
            // The user has said what the digits are.
            (_, Kind::Number) if is_hex => Some(format!(
                "{sign}{}",
                bare.trim_end_matches(['u', 'U', 'l', 'L'])
            )),
            (Type::Integer(of), _) => constant.integer(Some(*of))?.map(|value| match value {
                Integer::Negative(value) if is_hex => format!("-{:x}", value.unsigned_abs()),
                Integer::NonNegative(value) if is_hex => format!("{value:x}"),
                _ => value.to_string(),
            }),
            (Type::Bool, _) => constant.integer(None)?.map(|value| value.to_string()),
            _ => match constant.number()? {
                Some(Number::Float(_)) => constant.float_text(self.cell_type.base == Type::F32)?,
                _ => constant.integer(None)?.map(|value| value.to_string()),
            },
        };
        Ok(text.unwrap_or_else(|| format!("{sign}{bare}")))
    }
}

/// The part of `cell` that `tokens` take.
fn written<'a>(cell: Cell<'a>, tokens: &[Token]) -> Cell<'a> {
    let start = tokens.first().map_or(cell.offset, |first| first.offset);
    let end = tokens.last().map_or(start, Token::end);
    Cell {
        text: &cell.text[start - cell.offset..end - cell.offset],
        offset: start,
        ..cell
    }
}
