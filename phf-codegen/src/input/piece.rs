//! A part of a key file's decoded text, and the places in it.

use super::line;
use crate::error::visible;
use std::path::Path;
use unicode_width::UnicodeWidthStr;

/// Some whole lines.
#[derive(Clone, Default)]
pub struct Piece {
    pub bytes: Vec<u8>,
    pub offset: usize,
    pub lines_above: usize,
    pub is_last: bool,
}

impl Piece {
    /// The rest of the piece from `offset` on.
    pub fn from(&self, offset: usize) -> Self {
        let (before, rest) = self.bytes.split_at(self.index(offset));
        Self {
            bytes: rest.to_vec(),
            offset: self.offset + before.len(),
            lines_above: self.lines_above + line::count_ends(before),
            is_last: self.is_last,
        }
    }

    pub fn followed_by(mut self, next: &Self) -> Self {
        self.bytes.extend_from_slice(&next.bytes);
        self.is_last = next.is_last;
        self
    }

    /// The index in `bytes` that is nearest to `offset`.
    pub fn index(&self, offset: usize) -> usize {
        offset.saturating_sub(self.offset).min(self.bytes.len())
    }

    pub fn end(&self) -> usize {
        self.offset + self.bytes.len()
    }

    /// The number of the line that holds `offset`, from 1.
    pub fn line_of(&self, offset: usize) -> usize {
        1 + self.lines_above + line::count_ends(&self.bytes[..self.index(offset)])
    }

    /// The lines of a message that name the place of `offset` in `file`, and point at it.
    pub fn excerpt(&self, file: &Path, offset: usize) -> String {
        /// How many bytes of the line to show on each side.
        const CONTEXT: usize = 60;
        let (text, at, line) = (&self.bytes[..], self.index(offset), self.line_of(offset));
        let starts_char = |at: &usize| text.get(*at).is_none_or(|byte| byte & 0xc0 != 0x80);
        let start = memchr::memrchr2(b'\n', b'\r', &text[..at]).map_or(0, |end| end + 1);
        let end = at + line::line_at(text, at).text.len();
        let from = (start.max(at.saturating_sub(CONTEXT))..at).find(starts_char);
        let to = (at..=end.min(at + CONTEXT)).rfind(starts_char);
        let (from, to) = (from.unwrap_or(at), to.unwrap_or(at));
        let cut = |is_cut: bool| if is_cut { "..." } else { "" };
        let shown = |part| visible(&String::from_utf8_lossy(part));
        let before = cut(from > start).to_owned() + &shown(&text[from..at]);
        let after = shown(&text[at..to]) + cut(to < end);
        let file = visible(&file.to_string_lossy());
        let column = 1 + (start..at).filter(starts_char).count();
        let [margin, indent] = [line.to_string().len(), before.width()].map(|len| " ".repeat(len));
        format!(
            "\n{margin}--> {file}:{line}:{column}\n{line} | {before}{after}\n{margin} | {indent}^"
        )
    }
}
