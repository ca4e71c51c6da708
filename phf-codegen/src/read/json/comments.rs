//! Comments, which JSON itself does not have.

use crate::options::Options;
use crate::read::text;

/// Overwrites comments with spaces, which moves nothing else. No JSON string spans lines.
pub(in crate::read) fn blank_comments(text: &mut [u8], options: &Options) {
    let mut offset = 0;
    while !options.comments.is_empty() || !options.inline_comments.is_empty() {
        let Some(line) = text::lines(text, offset).next() else {
            break;
        };
        let comment = offset + comment_start(line.text, options)..offset + line.text.len();
        offset = line.end;
        text[comment].fill(b' ');
    }
}

/// The length of `line` if it has no comment.
fn comment_start(line: &[u8], options: &Options) -> usize {
    if options.is_comment(line.trim_ascii_start()) {
        return 0;
    }
    let (mut at, mut in_string) = (0, false);
    while at < line.len() && (in_string || !options.starts_inline_comment(&line[at..])) {
        in_string ^= line[at] == b'"';
        at += if in_string && line[at] == b'\\' { 2 } else { 1 };
    }
    at.min(line.len())
}
