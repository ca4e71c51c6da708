//! Tells a gperf file's declarations, keywords and C code apart.
//!
//! Two `%%` lines leave no doubt. gperf reads a file with one either way, by whether it is given
//! `-t`, so here the text on each side must tell.

use super::token::{blank_len, is_in_word};
use crate::read::fault::{Fault, Notes, Topic};
use crate::read::{request::Request, text};
use std::ops::Range;

/// Where the declarations end, and where the keywords are.
pub(super) fn split(
    text: &[u8],
    start: usize,
    request: &Request,
    notes: &mut Notes,
) -> (usize, Range<usize>) {
    let mut separators = text::lines(text, start).filter(|line| line.text.starts_with(b"%%"));
    let only = match (separators.next(), separators.next()) {
        (None, _) => return (start, start..text.len()),
        (Some(first), Some(second)) => return (first.offset, first.end..second.offset),
        (Some(only), None) => only,
    };
    let (keywords_below, keywords_above) = (
        (only.offset, only.end..text.len()),
        (start, start..only.offset),
    );
    let (above, below) = (&text[start..only.offset], &text[only.end..]);
    if are_declarations(&text[..only.offset], start) {
        return keywords_below;
    }
    if below.trim_ascii().is_empty() {
        return keywords_above;
    }
    let delimiter = request.delimiter.unwrap_or(b',');
    let values_are_below =
        request.value_type.is_some() && !above.contains(&delimiter) && below.contains(&delimiter);
    let (sections, remark) = if (ends_like_c(above) || values_are_below) && !is_code(below) {
        (
            keywords_below,
            "took the lines above `%%` for declarations, and those below for the keywords",
        )
    } else {
        (
            keywords_above,
            "took the lines above `%%` for the keywords, and skipped those below",
        )
    };
    notes.add(Topic::Sections, || {
        Fault::new(remark)
            .at(only.offset)
            .help("a `%%` line on each side of the keywords settles it")
    });
    sections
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
        let comment = line
            .windows(2)
            .position(|pair| matches!(pair, b"/*" | b"//"));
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
    let mut lines = text::lines(text, start);
    lines
        .clone()
        .all(|line| line.text.trim_ascii().is_empty() || line.text.starts_with(b"#"))
        || lines.any(|line| {
            line.text.starts_with(b"%") || opens_struct(&text[line.offset..], line.text)
        })
}

/// Whether `line`, which starts `text`, opens a C struct. The keyword `struct` alone does not.
pub(super) fn opens_struct(text: &[u8], line: &[u8]) -> bool {
    let first = line.trim_ascii_start();
    if first.starts_with(b"typedef struct") {
        return true;
    }
    if !first.starts_with(b"struct") {
        return false;
    }
    let after = &text[line.len() - first.len() + b"struct".len()..];
    let tag = after.iter().skip_while(|byte| b" \t".contains(byte));
    let mut rest = tag.skip_while(|&&byte| byte.is_ascii_alphanumeric() || byte == b'_');
    matches!(after.first(), Some(b' ' | b'\t'))
        && matches!(
            rest.find(|byte| !byte.is_ascii_whitespace()),
            Some(b'{' | b';' | b'/')
        )
}
