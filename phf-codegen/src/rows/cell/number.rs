//! Integers and floats, read exactly or refused with the cause.

use super::range_syntax::range_advice;
use crate::error::{Result, quoted};
use crate::model::IntegerType;
use crate::options::DecimalMark;
use perfect_map_solver::Integer;
use std::{borrow::Cow, num::IntErrorKind, str::FromStr};

/// `radix` is that of digits without a prefix.
#[inline]
pub fn typed_integer(of: IntegerType, text: &str, radix: u32) -> Result<Integer> {
    let IntegerType { name, min, max } = of;
    match integer(text, radix) {
        Ok(value) if of.holds(value) => Ok(value),
        Ok(_) | Err(IntErrorKind::PosOverflow) => {
            bail!("{} is out of range for {name} ({min} to {max})", quoted(text);
                "correct the number, or give the column a wider type")
        }
        Err(_) => bail!("{} is not a whole number ({name})", quoted(text);
            "{}", integer_advice(text, name, radix)),
    }
}

#[cold]
fn integer_advice(text: &str, name: &str, radix: u32) -> String {
    let is_in = |radix| move |end: &str| integer(end, radix).is_ok();
    let is_float = text.parse::<f64>().is_ok() && text.contains(char::is_numeric);
    let has_thousands = matches!(text.split_once('.'), Some((_, group)) if group.len() == 3);
    // `00E9` is also a float, but `1e2` is hardly hexadecimal.
    if radix == 10 && is_in(16)(text) && (!is_float || text.starts_with('0')) {
        format!("if it is hexadecimal, write hex:{name} for {name} in the column's type")
    } else if is_float && has_thousands {
        "if the point marks thousands, remove it; if it is a decimal point, round the number".into()
    } else if is_float {
        "write it in plain digits, or give the column the type f64".into()
    } else {
        let range = range_advice(text, name, |end| radix == 10 && is_in(10)(end));
        let range = range.or(range_advice(text, &format!("hex:{name}"), is_in(16)));
        range.unwrap_or(advice(text).into())
    }
}

/// The radix that a prefix such as `0x` gives `text`, and the digits after it.
#[inline]
pub fn prefixed(text: &[u8], radix: u32) -> Option<(u32, &[u8])> {
    match text {
        [b'0', b'x' | b'X', digits @ ..] | [b'U' | b'u', b'+', digits @ ..] => Some((16, digits)),
        [b'0', b'o', digits @ ..] if radix == 10 => Some((8, digits)),
        [b'0', b'b', digits @ ..] if radix == 10 => Some((2, digits)),
        _ => None,
    }
}

/// Too many digits are a `PosOverflow`, whatever their sign.
#[inline]
pub fn integer(text: &str, radix: u32) -> Result<Integer, IntErrorKind> {
    if let Ok(plain) = u64::from_str_radix(text, radix) {
        return Ok(u128::from(plain).into());
    }
    let negative = text.strip_prefix(['-', '\u{2212}']);
    let signed = negative.or(text.strip_prefix('+'));
    let unsigned = signed.unwrap_or(text).as_bytes();
    let (base, digits) = prefixed(unsigned, radix).unwrap_or(match unsigned {
        // Spreadsheets write 12.0 and 12.00, but 12.000 may be twelve thousand.
        [digits @ .., b'.', b'0'] | [digits @ .., b'.', b'0', b'0'] if radix == 10 => (10, digits),
        digits => (radix, digits),
    });
    if matches!(digits, [] | [b'_', ..]) {
        return Err(IntErrorKind::InvalidDigit);
    }
    let mut magnitude = Some(0_u128);
    for &byte in digits.iter().filter(|&&byte| byte != b'_') {
        let digit = char::from(byte).to_digit(base);
        let digit = digit.ok_or(IntErrorKind::InvalidDigit)?;
        let append = |sum: u128| sum.checked_mul(base.into())?.checked_add(digit.into());
        magnitude = magnitude.and_then(append);
    }
    let value = magnitude.and_then(|magnitude| signed_integer(magnitude, negative.is_some()));
    value.ok_or(IntErrorKind::PosOverflow)
}

/// `None` if no integer type holds it.
#[inline]
pub fn signed_integer(magnitude: u128, is_negative: bool) -> Option<Integer> {
    match is_negative {
        true => 0_i128.checked_sub_unsigned(magnitude).map(Integer::from),
        false => Some(magnitude.into()),
    }
}

/// A JSON number such as `1e2` or `1.000` in plain digits, if it is whole. No float rounds it on the way.
pub fn json_integer(text: &str) -> Cow<'_, str> {
    let plain = || {
        let (mantissa, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
        let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
        let digits = [whole, fraction].concat();
        let significant = digits.trim_end_matches('0');
        if matches!(significant, "" | "-") {
            return Some("0".into());
        }
        let dropped = (digits.len() - significant.len()) as i64;
        let zeros = i64::from(exponent.parse::<i32>().ok()?) + dropped - fraction.len() as i64;
        // No integer type has forty digits.
        Some(significant.to_owned() + &"0".repeat(usize::try_from(zeros.min(40)).ok()?))
    };
    let plain = text.contains(['.', 'e', 'E']).then(plain).flatten();
    plain.map_or(text.into(), Cow::Owned)
}

pub fn float<F: FromStr + Copy + Into<f64>>(text: &str, mark: DecimalMark) -> Result<F> {
    let name = std::any::type_name::<F>();
    let parse = |text: &str| text.parse::<F>().ok();
    let with_minus = || text.replace('\u{2212}', "-");
    let parsed = match mark {
        DecimalMark::Point => parse(text).or_else(|| parse(&with_minus())),
        DecimalMark::Comma if text.contains('.') => None,
        DecimalMark::Comma => parse(&with_minus().replace(',', ".")),
    };
    let Some(value) = parsed else {
        let has_comma = mark == DecimalMark::Point && parse(&text.replacen(',', ".", 1)).is_some();
        bail!("{} is not a number ({name})", quoted(text);
            if has_comma => decimal_comma() => "if that is a decimal comma; if it marks thousands, remove it";
            if !has_comma => "{}", advice(text));
    };
    let wide: f64 = value.into();
    let mut mantissa = text.bytes().take_while(|byte| !b"eE".contains(byte));
    bail!(if (wide.is_infinite() || wide == 0.0) && mantissa.any(|byte| matches!(byte, b'1'..=b'9'));
        "{} is out of range for {name}", quoted(text);
        "correct the number, or give the column another type");
    // Both types hold every integer of seven digits.
    let digits = text.trim_start_matches(['-', '\u{2212}', '+', '0']);
    let is_long = digits.len() > 7 && digits.bytes().all(|byte| byte.is_ascii_digit());
    bail!(if is_long && format!("{:.0}", wide.abs()) != digits;
        "the integer {} would change to {wide:.0} as an {name}", quoted(text);
        "give the column an integer type, or write {text}e0 if it may be rounded");
    Ok(value)
}

fn advice(text: &str) -> &'static str {
    let is_mark = |c: char| matches!(c, ',' | '.' | '\'' | '-' | '(' | ')') || c.is_whitespace();
    if !text.contains(char::is_numeric) {
        "the type str keeps any text"
    } else if text.chars().all(|c| c.is_ascii_digit() || is_mark(c)) {
        "write it without thousands separators and with any sign in front; list:TYPE takes several numbers"
    } else {
        "write plain digits without a unit, or give the column the type str"
    }
}
