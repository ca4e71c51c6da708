//! Lines and the spaces in them. LF, CRLF and CR each end a line.

/// A line without its end.
#[derive(Clone, Copy)]
pub struct Line<'a> {
    pub offset: usize,
    pub text: &'a [u8],
    /// Where the next line starts.
    pub end: usize,
}

/// The line of `text` that starts at `offset`. It is empty at the end of the text.
#[inline]
pub fn line_at(text: &[u8], offset: usize) -> Line<'_> {
    let rest = &text[offset..];
    let len = memchr::memchr2(b'\n', b'\r', rest).unwrap_or(rest.len());
    let ending = 1 + usize::from(rest[len..].starts_with(b"\r\n"));
    let (text, end) = (&rest[..len], text.len().min(offset + len + ending));
    Line { offset, text, end }
}

/// The lines of `text` from `offset` on.
pub fn lines(text: &[u8], mut offset: usize) -> impl Iterator<Item = Line<'_>> + Clone {
    std::iter::from_fn(move || {
        let line = (offset < text.len()).then(|| line_at(text, offset))?;
        offset = line.end;
        Some(line)
    })
}

pub fn count_ends(text: &[u8]) -> usize {
    let lone_returns =
        memchr::memchr_iter(b'\r', text).filter(|&at| text.get(at + 1) != Some(&b'\n'));
    memchr::memchr_iter(b'\n', text).count() + lone_returns.count()
}

/// `line` without the byte-order marks and the Ctrl-Z that stand where files were joined.
#[inline]
pub fn without_file_marks(mut line: &[u8]) -> &[u8] {
    while let [0xef, 0xbb, 0xbf, rest @ ..] | [0x1a, rest @ ..] = line {
        line = rest;
    }
    line
}

/// `text` without white space at its ends. A no-break space or the like stays if it is all there is.
#[inline]
pub fn trim(text: &[u8]) -> &[u8] {
    if let [b'!'..=b'~', .., b'!'..=b'~'] = text {
        return text;
    }
    let text = text.trim_ascii();
    // Every wider space starts with one of these bytes.
    let may_be_space = |bytes: &[u8]| matches!(bytes, [0xc2 | 0xe1..=0xe3, ..]);
    let last = |len| &text[text.len().saturating_sub(len)..];
    if !(may_be_space(text) || may_be_space(last(2)) || may_be_space(last(3))) {
        return text;
    }
    match std::str::from_utf8(text).map(str::trim) {
        Ok("") | Err(_) => text,
        Ok(trimmed) => trimmed.as_bytes(),
    }
}

/// Whether `byte` is a space or a tab.
pub fn is_gap(byte: u8) -> bool {
    matches!(byte, b' ' | b'\t')
}

/// The number of spaces and tabs that open `text`.
pub fn gap_len(text: &[u8]) -> usize {
    text.iter().take_while(|&&byte| is_gap(byte)).count()
}

/// The usual comment mark that `text` starts with.
#[inline]
pub fn comment_mark(text: &[u8]) -> Option<&'static str> {
    text.first().filter(|first| first.is_ascii_punctuation())?;
    let mut marks = ["#", "//", ";", "/*", "--", "!", "%"].into_iter();
    marks.find(|mark| text.starts_with(mark.as_bytes()))
}

/// Whether `text` has a letter or a digit, where anything outside ASCII counts as one.
pub fn has_words(text: &[u8]) -> bool {
    let is_word = |byte: &u8| byte.is_ascii_alphanumeric() || !byte.is_ascii();
    text.iter().any(is_word)
}

/// Whether `text` is spelt as a host, an IPv4 address or a block of those is.
pub fn is_host(text: &[u8]) -> bool {
    let is_part = |byte: &u8| matches!(byte, b'a'..=b'z' | b'0'..=b'9' | b'-' | b'.' | b'/');
    matches!(text, [_, inner @ .., _] if inner.contains(&b'.')) && text.iter().all(is_part)
}

pub fn contains(text: &[u8], part: &str) -> bool {
    memchr::memmem::find(text, part.as_bytes()).is_some()
}

/// The length of the literal of C's or JSON's that opens `text`, with its quotes, if it is closed.
#[inline]
pub fn literal_len(text: &[u8]) -> Option<usize> {
    let mut at = 1;
    while *text.get(at)? != text[0] {
        at += if text[at] == b'\\' { 2 } else { 1 };
    }
    Some(at + 1)
}
