//! C's string and character literals.

use crate::error::Result;

/// What the numeric escapes of a literal stand for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Width {
    /// Bytes.
    Narrow,
    /// Code points, as after the prefix `L`, `u` or `U`.
    Wide,
}

/// The length of the literal that opens `text`, if it is closed.
pub fn len(text: &[u8]) -> Option<usize> {
    let mut at = 1;
    while *text.get(at)? != text[0] {
        at += if text[at] == b'\\' { 2 } else { 1 };
    }
    Some(at + 1)
}

/// Appends the contents of the literal that opens `text` to `bytes`, and returns what follows it.
/// Code points become UTF-8. `offset` is where `text` starts in the file.
pub fn read<'a>(
    text: &'a [u8],
    offset: usize,
    width: Width,
    bytes: &mut Vec<u8>,
) -> Result<&'a [u8]> {
    let len = len(text)
        .ok_or_else(|| error!("unclosed quote"; at offset; "close it on the same line"))?;
    let mut at = 1;
    while at < len - 1 {
        if text[at] == b'\\' {
            let escape = &text[at + 1..len - 1];
            at += unescape(escape, width, bytes).map_err(|error| error.at(offset + at))?;
        } else {
            bytes.push(text[at]);
        }
        at += 1;
    }
    Ok(&text[len..])
}

/// Appends what the text after a backslash stands for, and returns the length of that text.
fn unescape(escape: &[u8], width: Width, bytes: &mut Vec<u8>) -> Result<usize> {
    let ((value, len), width) = match escape {
        [b'0'..=b'7', ..] => (digits(escape, 8, 3), width),
        [b'x', rest @ ..] => match digits(rest, 16, usize::MAX) {
            (_, 0) => {
                bail!(r"\x has no hex digits after it"; r"write one like \x41");
            }
            (value, count) => ((value, count + 1), width),
        },
        [b'u' | b'U', ..] => (code_point(escape)?, Width::Wide),
        _ => ((simple(escape[0])?.into(), 1), Width::Narrow),
    };
    match width {
        Width::Narrow => bytes.push(u8::try_from(value).map_err(|_| {
            error!("this escape is out of range: a byte is at most 255";
                r"\x takes all the hex digits that follow; three octal digits, as in \101, end for certain")
        })?),
        Width::Wide => {
            let c = char::from_u32(value).ok_or_else(|| {
                error!("this escape is not a character";
                    "a code point is at most 10FFFF, and no surrogate")
            })?;
            bytes.extend_from_slice(c.encode_utf8(&mut [0; 4]).as_bytes());
        }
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
        _ => {
            bail!("unknown escape";
                r#"use \\ \' \" \? \a \b \e \f \n \r \t \v, octal digits, or \x, \u or \U and hex digits"#);
        }
    })
}

/// The value and the length of `u00e9`, `U000000e9` or `u{e9}`.
fn code_point(escape: &[u8]) -> Result<(u32, usize)> {
    let wanted = if escape[0] == b'u' { 4 } else { 8 };
    let found = match escape {
        [b'u', b'{', rest @ ..] => {
            let (value, count) = digits(rest, 16, usize::MAX);
            (count > 0 && rest.get(count) == Some(&b'}')).then_some((value, count + 3))
        }
        _ => {
            let (value, count) = digits(&escape[1..], 16, wanted);
            (count == wanted).then_some((value, count + 1))
        }
    };
    found.ok_or_else(|| error!("this escape needs {wanted} hex digits"; r"write one like \u00e9"))
}

/// The value and the number of the digits that open `text`.
fn digits(text: &[u8], base: u32, most: usize) -> (u32, usize) {
    let digits = text.iter().take(most);
    let digits = digits.map_while(|&byte| char::from(byte).to_digit(base));
    digits.fold((0_u32, 0), |(value, count), digit| {
        (value.saturating_mul(base).saturating_add(digit), count + 1)
    })
}
