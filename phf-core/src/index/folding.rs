//! Case outside ASCII.
//!
//! A table that needs it indexes its keys in their case-folded form, and still ignores ASCII case.
//! An ASCII query is therefore looked up as it is, and any other is folded first.

use crate::hash::{Pair, ends};
use crate::packed::{chunk_at, slice};

/// The Unicode case foldings that can lead to one table's keys.
///
/// Two bytes give the length of the longest folded key. Sorted entries follow, each a character and
/// its folding, both in UTF-8 and padded with zeros.
#[derive(Clone, Copy, Debug)]
pub struct Folding<'a> {
    pub bytes: &'a [u8],
}

impl Folding<'_> {
    pub const NONE: Self = Self { bytes: &[] };
    pub const ENTRIES_AT: usize = 2;
    pub const CHAR_BYTES: usize = 4;
    pub const ENTRY_BYTES: usize = 10;
    /// The limit on `longest`, since a query is folded on the stack.
    pub const MOST_BYTES: usize = if usize::BITS > 16 {
        u16::MAX as usize
    } else {
        2048
    };

    #[inline(always)]
    pub const fn is_none(&self) -> bool {
        self.bytes.is_empty()
    }

    #[inline(always)]
    pub const fn longest(&self) -> usize {
        u16::from_le_bytes(chunk_at(self.bytes, 0)) as usize
    }

    /// `text` folded into `buffer`; `None` if it does not fit. Invalid UTF-8 stays invalid.
    #[inline]
    pub const fn apply<'b>(&self, text: &[u8], buffer: &'b mut [u8]) -> Option<&'b [u8]> {
        let (mut text, mut len) = (text, 0);
        while !text.is_empty() {
            let (mut folded, after) = self.split_first(text);
            text = after;
            while let [byte, rest @ ..] = folded {
                if len >= buffer.len() {
                    return None;
                }
                (buffer[len], folded, len) = (*byte, rest, len + 1);
            }
        }
        match buffer.split_at_checked(len) {
            Some((folded, _)) => Some(folded),
            None => None,
        }
    }

    /// Whether the two are equal when folded.
    pub fn equates(&self, a: &[u8], b: &[u8]) -> bool {
        self.folded(a).eq(self.folded(b))
    }

    fn folded<'t>(&'t self, mut text: &'t [u8]) -> impl Iterator<Item = u8> {
        let characters = core::iter::from_fn(move || {
            let folded;
            (folded, text) = self.split_first(text);
            (!folded.is_empty()).then_some(folded)
        });
        characters.flatten().map(u8::to_ascii_lowercase)
    }

    /// The folding of the first character, and the text after it. ASCII is left as it is.
    #[inline]
    const fn split_first<'t>(&'t self, text: &'t [u8]) -> (&'t [u8], &'t [u8]) {
        let (first, rest) = split_character(text);
        let wanted = match *first {
            [a, b] => u32::from_be_bytes([a, b, 0, 0]),
            [a, b, c] => u32::from_be_bytes([a, b, c, 0]),
            [a, b, c, d] => u32::from_be_bytes([a, b, c, d]),
            _ => return (first, rest),
        };
        let (mut start, mut count) = (Self::ENTRIES_AT, self.bytes.len() / Self::ENTRY_BYTES);
        while count > 1 {
            let middle = start + count / 2 * Self::ENTRY_BYTES;
            if u32::from_be_bytes(chunk_at(self.bytes, middle)) <= wanted {
                start = middle;
            }
            count -= count / 2;
        }
        if u32::from_be_bytes(chunk_at(self.bytes, start)) != wanted {
            return (first, rest);
        }
        let end = start + Self::ENTRY_BYTES;
        let mut folded = slice(self.bytes, start + Self::CHAR_BYTES, end);
        while let [text @ .., 0] = folded {
            folded = text;
        }
        (folded, rest)
    }
}

/// Calls `$function::<.., N>`, where a buffer of `N` bytes holds the folding of `$text` if that can
/// be a key. So only a long query in a table of long keys takes much stack.
macro_rules! with_buffer_for {
    ($folding:expr, $text:expr, $function:ident$(::<$parameter:ident>)?($($argument:expr),*)) => {{
        // Folding at most triples a text's length.
        let (longest, len) = ($folding.longest(), $text.len());
        if longest <= 96 || len <= 96 / 3 {
            $function::<$($parameter,)? 96>($($argument),*)
        } else if longest <= 1536 || len <= 1536 / 3 {
            $function::<$($parameter,)? 1536>($($argument),*)
        } else {
            $function::<$($parameter,)? { $crate::index::folding::Folding::MOST_BYTES }>($($argument),*)
        }
    }};
}
pub(crate) use with_buffer_for;

/// std's `is_ascii` has a branch on a short string's length, which would be mispredicted.
#[inline(always)]
pub const fn is_ascii(bytes: &[u8]) -> bool {
    let Pair(head, tail) = ends(bytes, 0, 8);
    (head | tail) & 0x8080_8080_8080_8080 == 0 && (bytes.len() <= 16 || bytes.is_ascii())
}

/// Whether `text`, in UTF-8, has a letter outside ASCII that has case.
pub const fn has_cased_letter(mut text: &[u8]) -> bool {
    while !text.is_empty() {
        // Constant evaluation is slow, and most text is ASCII.
        while let [0..=0x7f, rest @ ..] = text {
            text = rest;
        }
        let first;
        (first, text) = split_character(text);
        let [lead, following @ ..] = first else {
            continue;
        };
        let (mut number, mut rest) = ((*lead & (0x7f >> first.len())) as u32, following);
        while let [byte, after @ ..] = rest {
            (number, rest) = ((number << 6) | (*byte & 0x3f) as u32, after);
        }
        if let Some(letter) = char::from_u32(number) {
            let is_title_case =
                matches!(letter, 'ǅ' | 'ǈ' | 'ǋ' | 'ǲ' | 'ᾈ'..='ᾯ' | 'ᾼ' | 'ῌ' | 'ῼ');
            if letter.is_lowercase() || letter.is_uppercase() || is_title_case {
                return true;
            }
        }
    }
    false
}

/// Splits off as many bytes as the first one announces.
#[inline(always)]
const fn split_character(text: &[u8]) -> (&[u8], &[u8]) {
    let len = match text {
        [0xf0..=0xff, ..] => 4,
        [0xe0..=0xef, ..] => 3,
        [0xc0..=0xdf, ..] => 2,
        _ => 1,
    };
    match text.split_at_checked(len) {
        Some(halves) => halves,
        None => (text, &[]),
    }
}
