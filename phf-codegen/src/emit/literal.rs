//! Literals in plain ASCII, so that no text can pass for code or reorder the lines around it.

/// A `&str` literal.
pub fn text(value: &str) -> String {
    let mut out = String::from('"');
    let mut previous = b'"';
    for c in value.chars() {
        previous = push_char(&mut out, previous, c);
    }
    out + "\""
}

/// A byte-string literal.
pub fn bytes(value: &[u8]) -> String {
    let mut out = String::from("b\"");
    let mut previous = b'"';
    for &byte in value {
        previous = push_byte(&mut out, previous, byte);
    }
    out + "\""
}

/// A `char` literal.
pub fn character(value: char) -> String {
    format!("'{}'", value.escape_default())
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
