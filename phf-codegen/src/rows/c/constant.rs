//! What a C constant means when it initialises a field of some type.

use super::number::Number;
use super::token::{Kind, Token};
use crate::error::{Error, Result, quoted};
use crate::input::gperf::literal::Width;
use crate::{model::IntegerType, rows::cell::signed_integer};
use perfect_map_solver::Integer;

/// One token, with any signs and parentheses around it.
pub(super) struct Constant<'t, 'a> {
    pub token: &'t Token<'a>,
    pub is_negated: bool,
}

impl<'t, 'a> Constant<'t, 'a> {
    pub fn of(mut tokens: &'t [Token<'a>]) -> Option<Self> {
        let mut is_negated = false;
        loop {
            tokens = match tokens {
                [token] if is_negated && !token.is_numeric() => return None,
                [token] => return Some(Self { token, is_negated }),
                [open, inner @ .., close] if open.is(b'(') && close.is(b')') => inner,
                [sign, rest @ ..] if sign.is_any(b"-+") => {
                    is_negated ^= sign.is(b'-');
                    rest
                }
                _ => return None,
            };
        }
    }

    /// Its value in a field of the type `of`, which may not hold it; `None` unless it is an integer
    /// or a character constant.
    pub fn integer(&self, of: Option<IntegerType>) -> Result<Option<Integer>> {
        let Token { text, offset, .. } = *self.token;
        // A field no wider than an unsigned constant wraps around again, to the value as written.
        let is_wide = of.is_none_or(|of| of.size() > 4);
        let magnitude = match (&self.token.kind, self.token.number()?) {
            (Kind::Character(bytes, width), _) => {
                let code = self.character_code(bytes, *width, of)?;
                return Ok(Some(if self.is_negated { -code } else { code }.into()));
            }
            (_, Some(Number::Unsigned(_))) if self.is_negated && is_wide => {
                bail!("{} is unsigned, so in C the minus before it wraps around", quoted(text); at offset;
                    "write the value itself, in decimal and without a suffix")
            }
            (_, Some(Number::Signed(value) | Number::Unsigned(value))) => value,
            _ => return Ok(None),
        };
        let value = signed_integer(magnitude, self.is_negated);
        bail!(if value.is_none(); "{} is out of range for any type", quoted(text); at offset);
        Ok(value)
    }

    /// The value as C converts it, in the digits of an `f32` if it `is_single`, so that it is not
    /// rounded twice. `None` unless it is a number or a character constant.
    pub fn float_text(&self, is_single: bool) -> Result<Option<String>> {
        let value = match (self.token.number()?, self.integer(None)?) {
            (Some(Number::Float(value)), _) if self.is_negated => -value,
            (Some(Number::Float(value)), _) => value,
            (_, Some(Integer::Negative(value))) => value as f64,
            (_, Some(Integer::NonNegative(value))) => value as f64,
            _ => return Ok(None),
        };
        Ok(Some(match value as f32 {
            single if is_single && single.is_normal() => format!("{single:?}"),
            _ => format!("{value:?}"),
        }))
    }

    /// `None` unless it is a character constant, or an integer that is the code of one.
    pub fn character(&self) -> Result<Option<char>> {
        if let (Kind::Character(bytes, _), false) = (&self.token.kind, self.is_negated) {
            return self.only_character(bytes).map(Some);
        }
        let code = self.integer(None)?.map(Integer::bits);
        Ok(code.and_then(|code| char::from_u32(code.try_into().ok()?)))
    }

    fn only_character(&self, bytes: &[u8]) -> Result<char> {
        match std::str::from_utf8(bytes).map(str::parse) {
            Ok(Ok(c)) => Ok(c),
            _ => bail!("{} is not one character", quoted(self.token.text); at self.token.offset;
                r"write a code point as in '\u00e9', or give a byte the type u8"),
        }
    }

    fn character_code(&self, bytes: &[u8], width: Width, of: Option<IntegerType>) -> Result<i128> {
        match (bytes, width, of.map(|of| of.name)) {
            (_, Width::Wide, _) => Ok(u32::from(self.only_character(bytes)?).into()),
            (&[byte @ ..0x80], ..) | (&[byte], _, Some("u8")) => Ok(byte.into()),
            (&[byte], _, Some("i8")) => Ok((byte as i8).into()),
            _ => bail!("{} has a value that depends on the C compiler", quoted(self.token.text);
                at self.token.offset;
                "write the number, or put U before a character that is not ASCII"),
        }
    }
}

/// Whether `tokens` are a null pointer, whatever the field: `NULL`, `nullptr` or `(char *) 0`.
pub(super) fn is_null(tokens: &[Token]) -> bool {
    let bare = Vec::from_iter(tokens.iter().filter(|token| !token.is_any(b"()")));
    match bare[..] {
        [only] => matches!(only.text, b"NULL" | b"nullptr"),
        [ref cast @ .., star, last] if star.is(b'*') && tokens[0].is(b'(') => {
            let is_type = |token: &&Token| token.kind == Kind::Word || token.is(b'*');
            let ends_cast = |pair: &[Token]| pair[0].is(b'*') && pair[1].is(b')');
            let is_cast = tokens.windows(2).any(ends_cast);
            is_cast && cast.iter().all(is_type) && matches!(last.text, b"0" | b"NULL" | b"nullptr")
        }
        _ => false,
    }
}

/// Whether `tokens` are the `0` that is a null pointer where a string is expected.
pub(super) fn is_zero(tokens: &[Token]) -> bool {
    Constant::of(tokens).is_some_and(|constant| constant.token.text == b"0")
}

pub(super) fn null_is_refused(offset: usize, optional_type: &str) -> Error {
    error!("a null pointer is no value, but the type demands one"; at offset;
        "give it the type {optional_type}, in which it is None")
}
