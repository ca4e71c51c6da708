//! Lines and places in decoded text. LF, CRLF and CR each end a line.

use crate::error::Place;

/// A line without its end.
#[derive(Clone, Copy)]
pub(super) struct Line<'a> {
    pub offset: usize,
    pub text: &'a [u8],
    /// Where the next line starts.
    pub end: usize,
}

/// The lines of `text` from the offset `start` on.
pub(super) fn lines(text: &[u8], start: usize) -> impl Iterator<Item = Line<'_>> + Clone {
    let mut offset = start;
    std::iter::from_fn(move || {
        let rest = text.get(offset..).filter(|rest| !rest.is_empty())?;
        let length = memchr::memchr2(b'\n', b'\r', rest).unwrap_or(rest.len());
        let ending = if rest[length..].starts_with(b"\r\n") {
            2
        } else {
            1
        };
        let line = Line {
            offset,
            text: &rest[..length],
            end: text.len().min(offset + length + ending),
        };
        offset = line.end;
        Some(line)
    })
}

pub(super) fn line_number(text: &[u8], offset: usize) -> usize {
    let ends = memchr::memchr2_iter(b'\n', b'\r', &text[..offset]);
    1 + ends
        .filter(|&end| !text[end..].starts_with(b"\r\n"))
        .count()
}

pub(super) fn locate(file: &str, text: &[u8], offset: usize) -> Place {
    /// How many bytes of the line to show on each side.
    const CONTEXT: usize = 60;
    let starts_char = |at: &usize| text.get(*at).is_none_or(|byte| byte & 0xc0 != 0x80);
    let start = memchr::memrchr2(b'\n', b'\r', &text[..offset]).map_or(0, |end| end + 1);
    let end = offset + lines(text, offset).next().map_or(0, |line| line.text.len());
    let from = (start.max(offset.saturating_sub(CONTEXT))..offset)
        .find(starts_char)
        .unwrap_or(offset);
    let to = (offset..=end.min(offset + CONTEXT))
        .rfind(starts_char)
        .unwrap_or(offset);
    let cut = |is_cut: bool| if is_cut { "..." } else { "" };
    Place {
        file: file.to_owned(),
        line: line_number(text, offset),
        column: 1 + (start..offset).filter(starts_char).count(),
        before: format!(
            "{}{}",
            cut(from > start),
            String::from_utf8_lossy(&text[from..offset])
        ),
        after: format!(
            "{}{}",
            String::from_utf8_lossy(&text[offset..to]),
            cut(to < end)
        ),
    }
}

/// `text` without white space at its ends, no-break spaces included.
pub(super) fn trim(text: &[u8]) -> &[u8] {
    if text.first().is_some_and(u8::is_ascii_graphic)
        && text.last().is_some_and(u8::is_ascii_graphic)
    {
        return text;
    }
    std::str::from_utf8(text).map_or(text.trim_ascii(), |text| text.trim().as_bytes())
}

/// Whether `byte` is a space or a tab.
pub(super) fn is_gap(byte: u8) -> bool {
    matches!(byte, b' ' | b'\t')
}

pub(super) fn without_last_gap(text: &[u8]) -> &[u8] {
    let length = text
        .iter()
        .rposition(|&byte| !is_gap(byte))
        .map_or(0, |last| last + 1);
    &text[..length]
}
