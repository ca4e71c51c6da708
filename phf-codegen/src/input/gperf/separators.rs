//! Tells a gperf file's declarations, keywords and C code apart.
//!
//! Two `%%` lines leave no doubt. gperf reads a file with one either way, by whether it is given
//! `-t`, so here the text on each side must tell.

use crate::error::Result;
use crate::input::line::{self, Line};
use std::ops::Range;

/// Where the declarations end, and where the keywords are.
pub fn split(text: &[u8], start: usize, has_values: bool) -> Result<(usize, Range<usize>)> {
    let mut separators = line::lines(text, start).filter(|line| line.text.starts_with(b"%%"));
    let only = match (separators.next(), separators.next()) {
        (None, _) => return Ok((start, start..text.len())),
        (Some(first), Some(second)) => return Ok((first.offset, first.end..second.offset)),
        (Some(only), None) => only,
    };
    let (above, below) = (&text[start..only.offset], &text[only.end..]);
    let values_are_below = has_values && !above.contains(&b',') && below.contains(&b',');
    let has_declarations = are_declarations(&text[..only.offset], start);
    if has_declarations || (!is_code(below) && (ends_like_c(above) || values_are_below)) {
        Ok((only.offset, only.end..text.len()))
    } else if is_code(below) {
        Ok((start, start..only.offset))
    } else {
        bail!("the keywords may be above this line or below it"; at only.offset;
            "put a `%%` line on each side of them")
    }
}

/// The length of the white space and the comments that open `code`.
pub fn blank_len(code: &[u8]) -> usize {
    let mut rest = code.trim_ascii_start();
    loop {
        let len = match rest {
            [b'/', b'/', ..] => memchr::memchr(b'\n', rest).or(Some(rest.len())),
            [b'/', b'*', inner @ ..] => memchr::memmem::find(inner, b"*/").map(|end| end + 4),
            _ => None,
        };
        match len {
            Some(len) => rest = rest[len..].trim_ascii_start(),
            None => return code.len() - rest.len(),
        }
    }
}

pub fn is_in_word(byte: u8) -> bool {
    byte.is_ascii_alphanumeric() || byte == b'_' || !byte.is_ascii()
}

/// The lines of `text` from their first token on, less comments and the preprocessor's lines.
fn code_lines(mut text: &[u8]) -> impl Iterator<Item = &[u8]> {
    let lines = std::iter::from_fn(move || {
        text = &text[blank_len(text)..];
        // An unclosed comment takes all the rest.
        let end = memchr::memchr(b'\n', text).filter(|_| !text.starts_with(b"/*"));
        let line;
        (line, text) = text.split_at(end.unwrap_or(text.len()));
        (!line.is_empty()).then_some(line)
    });
    lines.filter(|line| !line.starts_with(b"#"))
}

/// Whether `text` is only comments, or ends as a declaration or a function does.
fn ends_like_c(text: &[u8]) -> bool {
    code_lines(text).last().is_none_or(|line| {
        let opens_comment = |pair: &[u8]| matches!(pair, b"/*" | b"//");
        let comment = line.windows(2).position(opens_comment);
        let code = line[..comment.unwrap_or(line.len())].trim_ascii_end();
        matches!(code, [.., b';' | b'}'])
    })
}

/// Keywords may end like C too, as `amp;` and `if, {1, 2}` do, but none opens like `int f` or `f(`.
fn is_code(text: &[u8]) -> bool {
    let opens_like_c = |line: &[u8]| {
        let (word, rest) = line.split_at(line.iter().take_while(|&&byte| is_in_word(byte)).count());
        let next = rest.trim_ascii_start().first();
        !word.is_empty() && next.is_some_and(|&next| is_in_word(next) || b"*(".contains(&next))
    };
    code_lines(text).next().is_none() || (ends_like_c(text) && code_lines(text).any(opens_like_c))
}

/// Whether the text above a file's only `%%` can only be declarations.
fn are_declarations(text: &[u8], start: usize) -> bool {
    let is_blank = |line: Line| line.text.trim_ascii().is_empty() || line.text.starts_with(b"#");
    let declares =
        |line: Line| line.text.starts_with(b"%") || opens_struct(&text[line.offset..], line.text);
    line::lines(text, start).all(is_blank) || line::lines(text, start).any(declares)
}

/// Whether `line`, which starts `text`, opens a C struct. The keyword `struct` alone does not.
pub(super) fn opens_struct(text: &[u8], line: &[u8]) -> bool {
    let first = line.trim_ascii_start();
    if !matches!(first.strip_prefix(b"struct"), Some([b' ' | b'\t', ..])) {
        return first.starts_with(b"typedef struct");
    }
    let after = &text[line.len() - first.len() + b"struct".len()..];
    let tag = after[line::gap_len(after)..].iter();
    let mut rest = tag.skip_while(|&&byte| byte.is_ascii_alphanumeric() || byte == b'_');
    let next = rest.find(|byte| !byte.is_ascii_whitespace());
    matches!(next, Some(b'{' | b';' | b'/'))
}
