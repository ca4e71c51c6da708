//! C string and character literals.

use crate::read::fault::Fault;

/// Appends the contents of the literal that opens `text` to `bytes`, and returns what follows it.
/// `offset` is where `text` starts in the file.
pub(super) fn read<'a>(
    text: &'a [u8],
    offset: usize,
    bytes: &mut Vec<u8>,
) -> Result<&'a [u8], Fault> {
    let mut rest = &text[1..];
    loop {
        rest = match rest {
            [] | [b'\\'] => {
                return Err(Fault::new("unclosed quote")
                    .at(offset)
                    .help("close it on the same line"));
            }
            [quote, after @ ..] if *quote == text[0] => return Ok(after),
            [b'\\', escape @ ..] => {
                let (byte, length) =
                    unescape(escape).map_err(|fault| fault.at(offset + text.len() - rest.len()))?;
                bytes.push(byte);
                &escape[length..]
            }
            [byte, after @ ..] => {
                bytes.push(*byte);
                after
            }
        };
    }
}

/// The byte that the text after a backslash stands for, and the length of that text.
fn unescape(escape: &[u8]) -> Result<(u8, usize), Fault> {
    let byte = match escape[0] {
        b'0'..=b'7' => return number(&escape[..escape.len().min(3)], 8),
        b'x' => return number(&escape[1..], 16).map(|(byte, digits)| (byte, digits + 1)),
        b'a' => 0x07,
        b'b' => 0x08,
        b'f' => 0x0c,
        b'n' => b'\n',
        b'r' => b'\r',
        b't' => b'\t',
        b'v' => 0x0b,
        itself @ (b'\\' | b'\'' | b'"') => itself,
        _ => {
            return Err(Fault::new("unknown escape")
                .help(r#"use \\ \' \" \a \b \f \n \r \t \v, octal digits, or \x and hex digits"#));
        }
    };
    Ok((byte, 1))
}

fn number(text: &[u8], base: u32) -> Result<(u8, usize), Fault> {
    let digits = text
        .iter()
        .map_while(|&byte| char::from(byte).to_digit(base));
    let (value, length) = digits.fold((0_u32, 0), |(value, length), digit| {
        ((value * base + digit).min(256), length + 1)
    });
    match (u8::try_from(value), length) {
        (_, 0) => Err(Fault::new(r"\x has no hex digits after it").help(r"write one like \x41")),
        (Ok(byte), _) => Ok((byte, length)),
        (Err(_), _) => Err(Fault::new("this escape is out of range: a byte is at most 255")
            .help(r"\x takes all the hex digits that follow; three octal digits, as in \101, end for certain")),
    }
}
