//! Comments and the marks between joined files, which JSON itself does not have.

use crate::input::{Syntax, line};

/// Overwrites them with spaces, which moves nothing else. No JSON string spans lines.
pub fn blank(text: &mut [u8], syntax: &Syntax) {
    let mut offset = 0;
    while offset < text.len() {
        let line = line::line_at(text, offset);
        let unmarked = line::without_file_marks(line.text);
        let (end, next) = (offset + line.text.len(), line.end);
        let start = end - unmarked.len();
        let comment = start + comment_start(unmarked, syntax);
        text[offset..start].fill(b' ');
        text[comment..end].fill(b' ');
        offset = next;
    }
}

/// The length of `line` if it has no comment.
fn comment_start(line: &[u8], syntax: &Syntax) -> usize {
    if syntax.is_comment(line) {
        return 0;
    }
    if syntax.options.inline_comments.is_empty() {
        return line.len();
    }
    let (mut at, mut in_string) = (0, false);
    while at < line.len() && (in_string || !syntax.starts_inline_comment(&line[at..])) {
        in_string ^= line[at] == b'"';
        at += if in_string && line[at] == b'\\' { 2 } else { 1 };
    }
    at.min(line.len())
}
