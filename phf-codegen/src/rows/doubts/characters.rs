//! Keys that look like other keys, so that nobody would find them.

use crate::error::{Result, quoted};
use crate::input::Cell;
use unicode_normalization::char::compose;

#[inline]
pub fn check(key: Cell) -> Result<()> {
    // No early exit, so that this is done many bytes at a time.
    let is_plain = |so_far: bool, byte: &u8| so_far & matches!(byte, b' '..=b'~');
    if key.text.iter().fold(true, is_plain) {
        return Ok(());
    }
    let (text, mut previous) = (std::str::from_utf8(key.text).unwrap_or_default(), ' ');
    for (at, c) in text.char_indices() {
        let joins = matches!(u32::from(c), 0x300..=0x36f | 0x1161..=0x11c2 | 0x3099..=0x309a);
        let doubt = if let Some(both) = joins.then(|| compose(previous, c)).flatten() {
            format!("has `{both}` as two characters, unlike most typed text")
        } else if is_invisible(c) && is_stray(text, at, c, previous) {
            format!("holds an invisible character (U+{:04X})", u32::from(c))
        } else {
            previous = c;
            continue;
        };
        bail!("the key {} {doubt}", quoted(text); at key.offset;
            "type it again, or put it in quotes in CSV");
    }
    Ok(())
}

/// Emoji and many scripts need joiners and selectors, but Latin text does not. A key that is one
/// invisible character is meant.
fn is_stray(text: &str, at: usize, c: char, previous: char) -> bool {
    let (after, is_latin) = (&text[at + c.len_utf8()..], |c: char| c < '\u{250}');
    let next = after.chars().next();
    match c {
        _ if at == 0 && next.is_none() => false,
        '\u{fe00}'..='\u{fe0f}' => {
            previous.is_ascii_alphabetic() || (previous.is_ascii() && next.is_some_and(is_latin))
        }
        '\u{200b}' | '\u{200e}' | '\u{200f}' | '\u{feff}' if at == 0 || next.is_none() => true,
        _ => c.is_control() || (is_latin(previous) && next.is_none_or(is_latin)),
    }
}

/// Control characters but for a tab and a carriage return, and Unicode's `Default_Ignorable_Code_Point`,
/// from `DerivedCoreProperties.txt` of version 15.0.
fn is_invisible(c: char) -> bool {
    matches!(
        u32::from(c),
        0..=0x08 | 0x0b..=0x0c | 0x0e..=0x1f | 0x7f..=0x9f | 0xad | 0x34f | 0x61c | 0x115f..=0x1160 | 0x17b4..=0x17b5
            | 0x180b..=0x180f | 0x200b..=0x200f | 0x202a..=0x202e | 0x2060..=0x206f | 0x3164 | 0xfe00..=0xfe0f | 0xfeff
            | 0xffa0 | 0xfff0..=0xfff8 | 0x1bca0..=0x1bca3 | 0x1d173..=0x1d17a | 0xe0000..=0xe0fff
    )
}
