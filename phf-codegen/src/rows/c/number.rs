//! C's integer and floating constants.

use crate::error::{Result, quoted};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Number {
    Signed(u128),
    /// A minus before it wraps around.
    Unsigned(u128),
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
    let plain = String::from_utf8_lossy(text).replace('\'', "");
    let plain = plain.to_ascii_lowercase();
    let (body, base) = match plain.split_at_checked(2) {
        Some(("0x", body)) => (body, 16),
        Some(("0b", body)) => (body, 2),
        _ => (&*plain, if plain.starts_with('0') { 8 } else { 10 }),
    };
    let out_of_range =
        || error!("{} is out of range for any type", quoted(text); "correct the number");
    // After a leading zero, 8 and 9 are digits of a float or a mistake.
    let digit_base = if base == 8 { 10 } else { base };
    let is_digit = |c: char| c.is_digit(digit_base);
    let float = match base {
        16 => hex_float(body),
        _ if plain.contains(['.', 'e']) => decimal_float(&plain),
        _ => None,
    };
    if let Some(value) = float {
        let mut mantissa = body.chars().take_while(|&c| is_digit(c) || c == '.');
        let underflows = value == 0.0 && mantissa.any(|c| !"0.".contains(c));
        return match value.is_infinite() || underflows {
            true => Err(out_of_range()),
            false => Ok(Some(Number::Float(value))),
        };
    }
    let (digits, suffix) = body.split_at(body.find(|c| !is_digit(c)).unwrap_or(body.len()));
    let size = suffix.strip_prefix('u').or(suffix.strip_suffix('u'));
    if digits.is_empty() || !matches!(size.unwrap_or(suffix), "" | "l" | "ll" | "z") {
        return Ok(None);
    }
    bail!(if base == 8 && digits.contains(['8', '9']);
        "{} is not a number in C", quoted(text);
        "a leading zero makes a number octal; remove it");
    let value = u128::from_str_radix(digits, base).map_err(|_| out_of_range())?;
    // Unless it is decimal, a constant that needs the top bit of an `int` or a `long` is unsigned.
    let needs_top_bit = (suffix.is_empty() && value >> 31 == 1) || value >> 63 == 1;
    let is_unsigned = size.is_some() || (base != 10 && needs_top_bit);
    Ok(Some(match is_unsigned {
        true => Number::Unsigned(value),
        false => Number::Signed(value),
    }))
}

fn decimal_float(text: &str) -> Option<f64> {
    match text.strip_suffix('f') {
        Some(single) => single.parse::<f32>().ok().map(f64::from),
        None => text.strip_suffix('l').unwrap_or(text).parse().ok(),
    }
}

fn hex_float(text: &str) -> Option<f64> {
    let (mantissa, exponent) = text.split_once('p')?;
    let exponent = exponent.strip_suffix(['f', 'l']).unwrap_or(exponent);
    let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    let digits = u128::from_str_radix(&[whole, fraction].concat(), 16).ok()?;
    let exponent = i32::from(exponent.parse::<i16>().ok()?) - 4 * fraction.len().min(999) as i32;
    // One step at a time is exact, and `powi` is not the same on every host.
    let factor = if exponent < 0 { 0.5 } else { 2.0 };
    let value = (0..exponent.abs()).fold(digits as f64, |value, _| value * factor);
    let single = f64::from(value as f32);
    Some(if text.ends_with('f') { single } else { value })
}
