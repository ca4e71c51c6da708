//! What a C constant means when it initialises a field of some type.

use super::number::{self, Number};
use super::token::{Kind, Token};
use crate::error::{Error, Result, quoted};
use crate::input::gperf::literal::Width;
use crate::model::IntegerType;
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
                [token] => {
                    let takes_sign = matches!(token.kind, Kind::Number | Kind::Character(..));
                    return (takes_sign || !is_negated).then_some(Self { token, is_negated });
                }
                [open, inner @ .., close] if open.is(b'(') && close.is(b')') => inner,
                [sign, rest @ ..] if sign.is(b'-') || sign.is(b'+') => {
                    is_negated ^= sign.is(b'-');
                    rest
                }
                _ => return None,
            };
        }
    }

    /// `None` unless it is a number of C's.
    pub fn number(&self) -> Result<Option<Number>> {
        match self.token.kind {
            Kind::Number => number::parse(self.token.text).map_err(|error| self.blame(error)),
            _ => Ok(None),
        }
    }

    /// Its value in a field of the type `of`, which may not hold it; `None` unless it is an integer
    /// or a character constant.
    pub fn integer(&self, of: Option<IntegerType>) -> Result<Option<Integer>> {
        let magnitude = match (&self.token.kind, self.number()?) {
            (Kind::Character(bytes, width), _) => {
                let code = self.character_code(bytes, *width, of)?;
                return Ok(Some(if self.is_negated { -code } else { code }.into()));
            }
            (_, Some(Number::Integer { value, is_unsigned })) => {
                // A field no wider than the constant wraps around again, to the value as written.
                if is_unsigned && self.is_negated && of.is_none_or(|of| of.size() > 4) {
                    return Err(self.blame(
                        self.error("is unsigned, so in C the minus before it wraps around")
                            .help("write the value itself, in decimal and without a suffix"),
                    ));
                }
                value
            }
            _ => return Ok(None),
        };
        if !self.is_negated {
            return Ok(Some(magnitude.into()));
        }
        let negative = 0_i128.checked_sub_unsigned(magnitude);
        let negative =
            negative.ok_or_else(|| self.blame(self.error("is out of range for any type")))?;
        Ok(Some(negative.into()))
    }

    /// The value as C converts it, in the digits of an `f32` if it `is_single`, so that it is not rounded twice.
    pub fn float_text(&self, is_single: bool) -> Result<Option<String>> {
        Ok(self.float()?.map(|value| match value as f32 {
            single if is_single && single.is_normal() => format!("{single:?}"),
            _ => format!("{value:?}"),
        }))
    }

    /// `None` unless it is a number or a character constant.
    fn float(&self) -> Result<Option<f64>> {
        Ok(match self.number()? {
            Some(Number::Float(value)) => Some(if self.is_negated { -value } else { value }),
            _ => self.integer(None)?.map(|integer| match integer {
                Integer::Negative(value) => value as f64,
                Integer::NonNegative(value) => value as f64,
            }),
        })
    }

    /// `None` unless it is a character constant, or an integer that is the code of one.
    pub fn character(&self) -> Result<Option<char>> {
        if let (Kind::Character(bytes, _), false) = (&self.token.kind, self.is_negated) {
            return self.only_character(bytes).map(Some);
        }
        let code = self
            .integer(None)?
            .and_then(|code| u32::try_from(code.bits()).ok());
        Ok(code.and_then(char::from_u32))
    }

    fn only_character(&self, bytes: &[u8]) -> Result<char> {
        let text = std::str::from_utf8(bytes).ok();
        text.and_then(|text| text.parse().ok()).ok_or_else(|| {
            self.blame(
                self.error("is not one character")
                    .help(r"write a code point as in '\u00e9', or give a byte the type u8"),
            )
        })
    }

    fn character_code(&self, bytes: &[u8], width: Width, of: Option<IntegerType>) -> Result<i128> {
        match (bytes, width, of.map(|of| of.name)) {
            (_, Width::Wide, _) => Ok(u32::from(self.only_character(bytes)?).into()),
            (&[byte @ ..0x80], ..) | (&[byte], _, Some("u8")) => Ok(byte.into()),
            (&[byte], _, Some("i8")) => Ok((byte as i8).into()),
            _ => Err(self.blame(
                self.error("has a value that depends on the C compiler")
                    .help("write the number, or put U before a character that is not ASCII"),
            )),
        }
    }

    fn error(&self, cause: &str) -> Error {
        error!("{} {cause}", quoted(self.token.text))
    }

    fn blame(&self, error: Error) -> Error {
        error.at(self.token.offset)
    }
}

/// Whether `tokens` are a null pointer, whatever the field: `NULL`, `nullptr` or `(char *) 0`.
pub(super) fn is_null(tokens: &[Token]) -> bool {
    let is_bracket = |token: &&Token| token.is(b'(') || token.is(b')');
    let bare = Vec::from_iter(tokens.iter().filter(|token| !is_bracket(token)));
    match bare[..] {
        [only] => matches!(only.text, b"NULL" | b"nullptr"),
        [ref cast @ .., star, last] if star.is(b'*') && tokens[0].is(b'(') => {
            let is_type = |token: &&Token| token.kind == Kind::Word || token.is(b'*');
            let is_cast = tokens
                .windows(2)
                .any(|pair| pair[0].is(b'*') && pair[1].is(b')'));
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
