//! Integers and floats, read exactly or refused with the cause.

use super::range_marks;
use crate::model::IntegerType;
use crate::options::DecimalMark;
use crate::read::cell_type::Radix;
use crate::read::fault::{Fault, quoted};
use perfect_map_solver::Integer;
use std::str::FromStr;

pub(super) fn typed_integer(
    integer_type: IntegerType,
    text: &str,
    radix: Radix,
) -> Result<Integer, Fault> {
    let IntegerType { name, min, max } = integer_type;
    match integer(text, radix) {
        Ok(value) if integer_type.holds(value) => Ok(value),
        Ok(_) | Err(NotInteger::Overflow) => Err(Fault::new(format!(
            "{} is out of range for {name} ({min} to {max})",
            quoted(text)
        ))
        .help("correct the number, or give the column a wider type")),
        Err(NotInteger::Syntax) => {
            let is_hex = radix == Radix::AsWritten && integer(text, Radix::Hex).is_ok();
            let is_in = |radix| move |end: &str| integer(end, radix).is_ok();
            let range = range_marks::advice(text, name, |end| {
                radix == Radix::AsWritten && is_in(radix)(end)
            })
            .or_else(|| range_marks::advice(text, &format!("hex:{name}"), is_in(Radix::Hex)));
            let help = if is_hex {
                format!("if it is hexadecimal, give the column the type hex:{name}")
            } else if text.parse::<f64>().is_ok() {
                "write it in plain digits, or give the column the type f64".to_owned()
            } else {
                range.unwrap_or_else(|| advice(text).to_owned())
            };
            Err(Fault::new(format!("{} is not a whole number ({name})", quoted(text))).help(help))
        }
    }
}

pub(in crate::read) enum NotInteger {
    Syntax,
    Overflow,
}

pub(in crate::read) fn integer(text: &str, radix: Radix) -> Result<Integer, NotInteger> {
    let negative = text.strip_prefix(['-', '\u{2212}']);
    let unsigned = negative.or(text.strip_prefix('+')).unwrap_or(text);
    let (base, digits) = match (unsigned.as_bytes(), radix) {
        ([b'0', b'x' | b'X', digits @ ..] | [b'U' | b'u', b'+', digits @ ..], _) => (16, digits),
        (digits, Radix::Hex) => (16, digits),
        ([b'0', b'o', digits @ ..], _) => (8, digits),
        ([b'0', b'b', digits @ ..], _) => (2, digits),
        // Spreadsheets write 12.0 and 12.00, but 12.000 may be twelve thousand.
        ([digits @ .., b'.', b'0'] | [digits @ .., b'.', b'0', b'0'] | digits, _) => (10, digits),
    };
    if matches!(digits, [] | [b'_', ..]) {
        return Err(NotInteger::Syntax);
    }
    let mut magnitude = Some(0_u128);
    for &byte in digits.iter().filter(|&&byte| byte != b'_') {
        let digit = char::from(byte).to_digit(base).ok_or(NotInteger::Syntax)?;
        magnitude =
            magnitude.and_then(|sum| sum.checked_mul(base.into())?.checked_add(digit.into()));
    }
    let value = match negative {
        Some(_) => magnitude
            .and_then(|magnitude| 0_i128.checked_sub_unsigned(magnitude))
            .map(Integer::from),
        None => magnitude.map(Integer::from),
    };
    value.ok_or(NotInteger::Overflow)
}

pub(super) fn float<F: FromStr + Copy + Into<f64>>(
    text: &str,
    mark: DecimalMark,
) -> Result<F, Fault> {
    let name = std::any::type_name::<F>();
    let parsed: Option<F> = match mark {
        DecimalMark::Point => text
            .parse()
            .ok()
            .or_else(|| text.replace('\u{2212}', "-").parse().ok()),
        DecimalMark::Comma if text.contains('.') => None,
        DecimalMark::Comma => text.replace('\u{2212}', "-").replace(',', ".").parse().ok(),
    };
    let Some(value) = parsed else {
        let help = match mark {
            DecimalMark::Point if text.replacen(',', ".", 1).parse::<f64>().is_ok() => {
                "if that is a decimal comma, pass --decimal-comma; if it marks thousands, remove it"
            }
            _ => advice(text),
        };
        return Err(Fault::new(format!("{} is not a number ({name})", quoted(text))).help(help));
    };
    let mantissa = text
        .bytes()
        .take_while(|byte| !byte.eq_ignore_ascii_case(&b'e'));
    let has_magnitude = mantissa.into_iter().any(|byte| matches!(byte, b'1'..=b'9'));
    if has_magnitude && (value.into().is_infinite() || value.into() == 0.0) {
        return Err(
            Fault::new(format!("{} is out of range for {name}", quoted(text)))
                .help("correct the number, or give the column another type"),
        );
    }
    Ok(value)
}

fn advice(text: &str) -> &'static str {
    let is_mark = |c: char| matches!(c, ',' | '.' | '\'' | '-' | '(' | ')') || c.is_whitespace();
    // A spreadsheet's errors start with `#`, as in `#DIV/0!`.
    if !text.contains(char::is_numeric) || (text.starts_with('#') && text.ends_with('!')) {
        "if it stands for no value, empty the cell and put `?` after the type; str keeps any text"
    } else if text.chars().all(|c| c.is_ascii_digit() || is_mark(c)) {
        "write it without thousands separators and with any sign in front; list:TYPE takes several numbers"
    } else {
        "write plain digits without a unit, or give the column the type str"
    }
}
