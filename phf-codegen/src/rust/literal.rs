//! Literals in plain ASCII, so that no text can pass for code or reorder the lines around it.

/// A `&str` literal.
pub fn text(value: &str) -> String {
    quoted("\"", value.chars(), push_char)
}

/// A byte-string literal.
pub fn bytes(value: &[u8]) -> String {
    quoted("b\"", value.iter().copied(), push_byte)
}

fn quoted<T>(
    open: &str,
    items: impl Iterator<Item = T>,
    push: impl Fn(&mut String, u8, T) -> u8,
) -> String {
    let mut out = String::from(open);
    items.fold(b'"', |previous, item| push(&mut out, previous, item));
    out + "\""
}

/// A `char` literal.
pub fn character(value: char) -> String {
    format!("'{}'", value.escape_default())
}

pub fn hex(number: u64) -> String {
    format!("0x{}", grouped(&format!("{number:x}"), 4))
}

pub fn decimal(number: impl std::fmt::Display) -> String {
    grouped(&number.to_string(), 3)
}

/// Separates digits with underscores, as clippy's pedantic lints want.
fn grouped(number: &str, group: usize) -> String {
    let (sign, digits) = number.split_at(usize::from(number.starts_with('-')));
    let mut out = String::from(sign);
    for (index, digit) in digits.chars().enumerate() {
        if index > 0 && (digits.len() - index) % group == 0 {
            out.push('_');
        }
        out.push(digit);
    }
    out
}

/// Stands for the previous byte after a line continuation.
pub(super) const LINE_START: u8 = b'\n';

/// Like [`push_byte`], in a string literal.
#[inline(always)]
pub(super) fn push_char(out: &mut String, previous: u8, c: char) -> u8 {
    if c.is_ascii() {
        return push_byte(out, previous, c as u8);
    }
    out.extend(c.escape_unicode());
    b'}'
}

/// Appends `byte` as it stands in a literal after `previous`, and returns it.
#[inline(always)]
pub(super) fn push_byte(out: &mut String, previous: u8, byte: u8) -> u8 {
    // Clippy takes `\0` and a digit for octal, and rustc skips spaces after a line continuation.
    if matches!((previous, byte), (0, b'0'..=b'7') | (LINE_START, b' ')) {
        out.extend(HEX_ESCAPES[byte as usize].map(char::from));
    } else {
        out.push_str(ESCAPES[byte as usize]);
    }
    byte
}

static HEX_ESCAPES: [[u8; 4]; 256] = {
    const DIGITS: &[u8; 16] = b"0123456789abcdef";
    let mut all = [[0; 4]; 256];
    let mut byte = 0;
    while byte < 256 {
        all[byte] = [b'\\', b'x', DIGITS[byte / 16], DIGITS[byte % 16]];
        byte += 1;
    }
    all
};

static BYTES: [[u8; 1]; 256] = {
    let mut all = [[0]; 256];
    let mut byte = 0;
    while byte < 256 {
        all[byte] = [byte as u8];
        byte += 1;
    }
    all
};

/// A table, because large tables escape millions of bytes, often in an unoptimised build.
static ESCAPES: [&str; 256] = {
    let mut all = [""; 256];
    let mut byte = 0;
    while byte < 256 {
        let escape: &[u8] = match byte as u8 {
            0 => b"\\0",
            b'\t' => b"\\t",
            b'\n' => b"\\n",
            b'\r' => b"\\r",
            b'"' => b"\\\"",
            b'\\' => b"\\\\",
            b' '..=b'~' => &BYTES[byte],
            _ => &HEX_ESCAPES[byte],
        };
        if let Ok(escape) = std::str::from_utf8(escape) {
            all[byte] = escape;
        }
        byte += 1;
    }
    all
};
