//! Literals in plain ASCII, so that no text can pass for code or reorder the lines around it.

use std::fmt::{Display, LowerHex};
use std::sync::LazyLock;

/// A `&str` literal.
pub fn text(value: &str) -> String {
    let (mut out, mut escaper) = (String::from("\""), Escaper::new());
    value.chars().for_each(|c| escaper.character(&mut out, c));
    out + "\""
}

/// A byte-string literal.
pub fn bytes(value: &[u8]) -> String {
    let (mut out, mut escaper) = (String::from("b\""), Escaper::new());
    value.iter().for_each(|&byte| escaper.byte(&mut out, byte));
    out + "\""
}

/// A `char` literal.
pub fn character(value: char) -> String {
    format!("'{}'", value.escape_default())
}

pub fn hex(number: impl LowerHex) -> String {
    format!("0x{}", grouped(&format!("{number:x}"), 4))
}

pub fn decimal(number: impl Display) -> String {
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

/// A table, because large tables escape millions of bytes, often in an unoptimised build.
static ESCAPES: LazyLock<[&str; 256]> = LazyLock::new(|| {
    std::array::from_fn(|byte| match byte as u8 {
        0 => "\\0",
        b'\'' => "'",
        byte => byte.escape_ascii().to_string().leak(),
    })
});

/// Escapes the inside of one string or byte-string literal.
pub(super) struct Escaper {
    escapes: &'static [&'static str; 256],
    /// `None` at the start of a continued line.
    pub previous: Option<u8>,
}

impl Escaper {
    pub fn new() -> Self {
        let (escapes, previous) = (&*ESCAPES, Some(b'"'));
        Self { escapes, previous }
    }

    #[inline(always)]
    pub fn character(&mut self, out: &mut String, c: char) {
        if c.is_ascii() {
            return self.byte(out, c as u8);
        }
        out.extend(c.escape_unicode());
        self.previous = Some(b'}');
    }

    #[inline(always)]
    pub fn byte(&mut self, out: &mut String, byte: u8) {
        match (self.previous, byte) {
            // Clippy takes `\0` and a digit for octal, and rustc skips spaces after a line continuation.
            (Some(0), b'0'..=b'7') | (None, b' ') => *out += &format!("\\x{byte:x}"),
            _ => out.push_str(self.escapes[byte as usize]),
        }
        self.previous = Some(byte);
    }
}
