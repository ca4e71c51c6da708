//! C's string and character literals.

use crate::error::Result;
use crate::input::{Cell, line};

/// What the numeric escapes of a literal stand for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Width {
    /// Bytes.
    Narrow,
    /// Code points, as after the prefix `L`, `u` or `U`.
    Wide,
}

/// The contents of the literal that opens `code`, and the literal's length. Code points become UTF-8.
pub fn read(code: Cell, width: Width) -> Result<(Vec<u8>, usize)> {
    let (Cell { text, offset, .. }, mut bytes, mut at) = (code, Vec::new(), 1);
    let Some(len) = line::literal_len(text) else {
        bail!("unclosed quote"; at offset; "close it on the same line");
    };
    while at < len - 1 {
        if text[at] == b'\\' {
            let escape = &text[at + 1..len - 1];
            at += unescape(escape, width, &mut bytes).map_err(|error| error.at(offset + at))?;
        } else {
            bytes.push(text[at]);
        }
        at += 1;
    }
    Ok((bytes, len))
}

/// Appends what the text after a backslash stands for, and returns the length of that text.
fn unescape(escape: &[u8], width: Width, bytes: &mut Vec<u8>) -> Result<usize> {
    let ((value, len), width) = match escape {
        [b'0'..=b'7', ..] => (digits(escape, 8, 3), width),
        [b'x', rest @ ..] => match digits(rest, 16, usize::MAX) {
            (_, 0) => bail!(r"\x has no hex digits after it"; r"write one like \x41"),
            (value, count) => ((value, count + 1), width),
        },
        [b'u' | b'U', ..] => (code_point(escape)?, Width::Wide),
        _ => ((simple(escape[0])?.into(), 1), Width::Narrow),
    };
    match (width, u8::try_from(value), char::from_u32(value)) {
        (Width::Narrow, Ok(byte), _) => bytes.push(byte),
        (Width::Narrow, ..) => bail!("this escape is out of range: a byte is at most 255";
            r"\x takes all the hex digits that follow; three octal digits, as in \101, end for certain"),
        (Width::Wide, _, Some(c)) => bytes.extend(c.encode_utf8(&mut [0; 4]).as_bytes()),
        (Width::Wide, ..) => bail!("this escape is not a character";
            "a code point is at most 10FFFF, and no surrogate"),
    }
    Ok(len)
}

fn simple(letter: u8) -> Result<u8> {
    Ok(match letter {
        b'a' => 0x07,
        b'b' => 0x08,
        b'e' => 0x1b,
        b'f' => 0x0c,
        b'n' => b'\n',
        b'r' => b'\r',
        b't' => b'\t',
        b'v' => 0x0b,
        b'\\' | b'\'' | b'"' | b'?' => letter,
        _ => bail!("unknown escape";
            r#"use \\ \' \" \? \a \b \e \f \n \r \t \v, octal digits, or \x, \u or \U and hex digits"#),
    })
}

/// The value and the length of `u00e9`, `U000000e9` or `u{e9}`.
fn code_point(escape: &[u8]) -> Result<(u32, usize)> {
    let wanted = if escape[0] == b'u' { 4 } else { 8 };
    let braced = matches!(escape, [b'u', b'{', ..]).then(|| digits(&escape[2..], 16, usize::MAX));
    match (braced, digits(&escape[1..], 16, wanted)) {
        (Some((value, count @ 1..)), _) if escape.get(count + 2) == Some(&b'}') => {
            Ok((value, count + 3))
        }
        (_, (value, count)) if count == wanted => Ok((value, count + 1)),
        _ => bail!("this escape needs {wanted} hex digits"; r"write one like \u00e9"),
    }
}

/// The value and the number of the digits that open `text`.
fn digits(text: &[u8], base: u32, most: usize) -> (u32, usize) {
    let digits = text.iter().take(most);
    let digits = digits.map_while(|&byte| char::from(byte).to_digit(base));
    digits.fold((0_u32, 0), |(value, count), digit| {
        (value.saturating_mul(base).saturating_add(digit), count + 1)
    })
}
