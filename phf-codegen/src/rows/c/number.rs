//! C's integer and floating constants.

use crate::error::{Result, quoted};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Number {
    Integer {
        value: u128,
        /// Whether its type is unsigned, so that a minus before it wraps around.
        is_unsigned: bool,
    },
    Float(f64),
}

/// The length of the number that opens `text`. As in C, it takes in any letters that follow.
pub(super) fn len(text: &[u8]) -> usize {
    let is_hex = matches!(text, [b'0', b'x' | b'X', ..]);
    let exponent = if is_hex { b'p' } else { b'e' };
    let continues = |&at: &usize| match text[at..] {
        [b'+' | b'-', ..] => text[at - 1].to_ascii_lowercase() == exponent,
        [b'\'', next, ..] => next.is_ascii_hexdigit(),
        // A range of Rust's.
        [b'.', b'.', ..] => false,
        _ => text[at].is_ascii_alphanumeric() || b"._".contains(&text[at]),
    };
    1 + (1..text.len()).take_while(continues).count()
}

/// `None` if `text` is no constant of C's, as `1_000` and `7u8` are not.
pub(super) fn parse(text: &[u8]) -> Result<Option<Number>> {
    let plain = String::from_utf8_lossy(text)
        .to_ascii_lowercase()
        .replace('\'', "");
    let number = match plain.strip_prefix("0x") {
        Some(hex) if hex.contains('p') => hex_float(hex),
        Some(hex) => integer(hex, 16),
        None if plain.contains(['.', 'e']) => decimal_float(&plain),
        None => match plain.strip_prefix("0b") {
            Some(binary) => integer(binary, 2),
            None if plain.starts_with('0') => integer(&plain, 8),
            None => integer(&plain, 10),
        },
    };
    number.transpose().map_err(|flaw| match flaw {
        Flaw::NotOctal => error!("{} is not a number in C", quoted(text);
            "a leading zero makes a number octal; remove it"),
        Flaw::OutOfRange => error!("{} is out of range for any type", quoted(text);
            "correct the number"),
    })
}

enum Flaw {
    NotOctal,
    OutOfRange,
}

fn integer(text: &str, base: u32) -> Option<Result<Number, Flaw>> {
    let is_digit = |c: char| c.is_digit(base) || (base == 8 && c.is_ascii_digit());
    let (digits, suffix) = text.split_at(text.find(|c| !is_digit(c)).unwrap_or(text.len()));
    let size = suffix.strip_prefix('u').or(suffix.strip_suffix('u'));
    if digits.is_empty() || !matches!(size.unwrap_or(suffix), "" | "l" | "ll" | "z") {
        return None;
    }
    if base == 8 && digits.contains(['8', '9']) {
        return Some(Err(Flaw::NotOctal));
    }
    let number = |value: u128| {
        // Unless it is decimal, a constant that needs the top bit of an `int` or a `long` is unsigned.
        let needs_top_bit =
            base != 10 && ((suffix.is_empty() && value >> 31 == 1) || value >> 63 == 1);
        let is_unsigned = size.is_some() || needs_top_bit;
        Number::Integer { value, is_unsigned }
    };
    let value = u128::from_str_radix(digits, base);
    Some(value.map(number).map_err(|_| Flaw::OutOfRange))
}

fn decimal_float(text: &str) -> Option<Result<Number, Flaw>> {
    let value = match text.strip_suffix('f') {
        Some(single) => single.parse::<f32>().ok()?.into(),
        None => text.strip_suffix('l').unwrap_or(text).parse().ok()?,
    };
    let mantissa = text.split('e').next().unwrap_or(text);
    Some(float(value, mantissa.contains(|c| matches!(c, '1'..='9'))))
}

fn hex_float(text: &str) -> Option<Result<Number, Flaw>> {
    let (mantissa, exponent) = text
        .strip_suffix(['f', 'l'])
        .unwrap_or(text)
        .split_once('p')?;
    let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    let digits = u128::from_str_radix(&[whole, fraction].concat(), 16).ok()?;
    let exponent = i32::from(exponent.parse::<i16>().ok()?) - 4 * fraction.len().min(999) as i32;
    // One step at a time is exact, and `powi` is not the same on every host.
    let factor = if exponent < 0 { 0.5 } else { 2.0 };
    let value = (0..exponent.abs()).fold(digits as f64, |value, _| value * factor);
    let value = match text.ends_with('f') {
        true => f64::from(value as f32),
        false => value,
    };
    Some(float(value, digits != 0))
}

fn float(value: f64, has_magnitude: bool) -> Result<Number, Flaw> {
    match value.is_infinite() || (value == 0.0 && has_magnitude) {
        true => Err(Flaw::OutOfRange),
        false => Ok(Number::Float(value)),
    }
}
