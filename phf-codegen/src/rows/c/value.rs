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
    options: Options,
}

/// What any other format would have in the cell, and its form. Text without quotes is not C, and may
/// well hold `//`, so it stays as written.
type Reading = (Vec<u8>, Form);

const ABSENT: Reading = (Vec::new(), Form::Absent);

fn bare(text: impl Into<Vec<u8>>) -> Reading {
    (text.into(), Form::Bare)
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
            options: options.clone(),
        }
    }

    /// `cell` without what is particular to C.
    pub fn read(&self, cell: Cell) -> Result<Reading> {
        let is_textual = self.takes_bare_text();
        let tokens = match token::lex(cell) {
            Err(_) if is_textual && !self.opens_with_literal(cell.text) => {
                return Ok(bare(cell.text));
            }
            Ok(tokens) if !self.cell_type.list => return self.item(cell, &tokens),
            Ok(tokens) if is_null(&tokens) => return Ok(ABSENT),
            tokens => tokens?,
        };
        let (separator, mut joined) = (self.options.list_separator.as_deref(), Vec::new());
        let Some(items) = list::split(&tokens, is_textual, separator) else {
            return Ok(bare(cell.text));
        };
        for tokens in items {
            let item = written(cell, tokens);
            let (text, _) = self.item(item, tokens)?;
            list::push(&mut joined, &text, separator).map_err(|error| error.at(item.offset))?;
        }
        Ok((joined, Form::Escaped))
    }

    fn takes_bare_text(&self) -> bool {
        let base = &self.cell_type.base;
        base.is_string() || matches!(base, Type::Char | Type::Enum(_))
    }

    /// A value that is no list, or an item of one.
    fn item(&self, cell: Cell, tokens: &[Token]) -> Result<Reading> {
        let of = &self.cell_type;
        let is_null = is_null(tokens) || (self.zero_is_null && is_zero(tokens));
        // In an expression or an enum, `NULL` may be a name like any other.
        let has_names = matches!(of.base, Type::Expression(_) | Type::Enum(_));
        match &of.base {
            _ if is_null && of.optional => Ok(ABSENT),
            _ if is_null && !has_names => Err(null_is_refused(cell.offset, &(of.name() + "?"))),
            _ if self.takes_bare_text() => self.text(cell, tokens),
            _ if tokens.is_empty() => Ok(ABSENT),
            Type::Expression(_) => expression::respell(tokens, &self.field_type).map(bare),
            _ => self.number(cell, tokens).map(bare),
        }
    }

    fn opens_with_literal(&self, code: &[u8]) -> bool {
        let is_char = self.cell_type.base == Type::Char;
        let quote = if is_char { b'\'' } else { b'"' };
        let mut prefixes = [&b""[..], b"L", b"u", b"U", b"u8", b"("].into_iter();
        prefixes.any(|prefix| code.strip_prefix(prefix).and_then(<[u8]>::first) == Some(&quote))
    }

    fn text(&self, cell: Cell, tokens: &[Token]) -> Result<Reading> {
        let Some(constant) = Constant::of(tokens) else {
            bail!(if self.opens_with_literal(cell.text) && !self.options.is_verbatim();
                "this value is more than one literal"; at cell.offset;
                "a tuple as the type, such as '(&str, u8)', takes several values";
                no_trim() => "to keep it as written, quotes included");
            return Ok(bare(cell.text));
        };
        let is_hex = self.cell_type.notation == Notation::Hex;
        let character = match (&constant.token.kind, &self.cell_type.base) {
            (Kind::Word | Kind::Number, Type::Enum(_)) if !constant.is_negated => {
                return Ok((constant.token.text.into(), Form::Escaped));
            }
            (Kind::Number, Type::Char) if is_hex => None,
            (Kind::Number, Type::Char) if cell.text.len() == 1 => {
                let digit = cell.lossy();
                bail!("in C the char {} is no digit", quoted(cell.text); at cell.offset;
                    r"write '{digit}' for the digit, or '\x{digit}' for the code");
            }
            (Kind::Number | Kind::Character(..), Type::Char) => constant.character()?,
            (Kind::String(bytes) | Kind::Character(bytes, _), _) if !constant.is_negated => {
                return Ok((bytes.clone(), Form::Escaped));
            }
            _ => None,
        };
        let code_point = |c| bare(format!("U+{:X}", u32::from(c)));
        Ok(character.map_or(bare(cell.text), code_point))
    }

    /// The text of an integer, a float or a `bool`.
    fn number(&self, cell: Cell, tokens: &[Token]) -> Result<String> {
        let is_float = matches!(self.cell_type.base, Type::F32 | Type::F64);
        // A float may have a decimal comma.
        bail!(if !is_float && token::items(tokens).len() > 1;
            "the key has several values, but the type holds one"; at cell.offset;
            "give a tuple as the type, such as --value-type '(u8, &str)'");
        let Some(constant) = Constant::of(tokens) else {
            return Ok(written(cell, tokens).lossy().into());
        };
        let sign = if constant.is_negated { "-" } else { "" };
        let digits = String::from_utf8_lossy(constant.token.text);
        let is_hex = self.cell_type.notation == Notation::Hex;
        let text = match (&self.cell_type.base, &constant.token.kind) {
            // The user has said what the digits are.
            (_, Kind::Number) if is_hex => {
                Some(sign.to_owned() + digits.trim_end_matches(['u', 'U', 'l', 'L']))
            }
            (Type::Integer(of), _) => constant.integer(Some(*of))?.map(|value| match value {
                Integer::Negative(value) if is_hex => format!("-{:x}", value.unsigned_abs()),
                Integer::NonNegative(value) if is_hex => format!("{value:x}"),
                _ => value.to_string(),
            }),
            (of, _) if is_float && matches!(constant.token.number()?, Some(Number::Float(_))) => {
                constant.float_text(*of == Type::F32)?
            }
            _ => constant.integer(None)?.map(|value| value.to_string()),
        };
        Ok(text.unwrap_or_else(|| format!("{sign}{digits}")))
    }
}

/// The part of `cell` that `tokens` take.
fn written<'a>(cell: Cell<'a>, tokens: &[Token]) -> Cell<'a> {
    let start = tokens.first().map_or(cell.offset, |first| first.offset);
    let end = tokens.last().map_or(start, Token::end);
    cell.part(&cell.text[start - cell.offset..end - cell.offset])
}
