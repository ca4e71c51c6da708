//! Rows and cells that look like comments.

use crate::error::{Result, quoted};
use crate::input::line::{comment_mark, contains, has_words, is_gap, is_host};
use crate::input::{Form, Row, Syntax};
use crate::{model::Type, options::Options};

/// What one file's first rows say of its comment marks.
pub struct Comments {
    /// Whether most rows start with `#` and no space, so that one more is no comment.
    are_hashes_data: bool,
    /// Whether most rows start with a symbol, so that a lone mark is one of them.
    are_symbols_data: bool,
    is_spaced: bool,
    has_address_keys: bool,
}

impl Comments {
    pub fn new(sample: &[Row], syntax: &Syntax, key: &Type) -> Self {
        let count = |is: fn(&[u8]) -> bool| sample.iter().filter(|row| is(row.text(0))).count();
        let hashes = count(|text| matches!(text, [b'#', next, ..] if !is_gap(*next)));
        let symbols = count(|text| !has_words(text) && comment_mark(text).is_none());
        Self {
            are_hashes_data: 2 * hashes > sample.len(),
            are_symbols_data: 3 * symbols >= sample.len(),
            is_spaced: syntax.splits_at_whitespace(),
            has_address_keys: *key == Type::Ip,
        }
    }

    /// Refuses a comment line, and an inline comment in the `used` columns.
    #[inline]
    pub fn check(&self, row: &Row, used: &[usize], options: &Options) -> Result<()> {
        let first = row.cell(0);
        if let Some(mark) = comment_mark(first.text) {
            bail!(if first.form == Form::Bare && self.opens(row, mark);
                "this row looks like a comment"; at first.offset;
                comment(mark) => "to skip such lines");
        }
        let has_marks = || memchr::memchr3(b'#', b'/', b';', row.bytes()).is_some();
        if !options.inline_comments.is_empty() || (options.comments.is_empty() && !has_marks()) {
            return Ok(());
        }
        // Where white space splits cells, the last column in use may take all the words after it.
        let after_last = used.iter().max().unwrap_or(&0) + 1..row.len();
        let given = options.comments.iter().map(String::as_str);
        let usual = &["#", "//", ";"][..2 + usize::from(row.len() == 1)];
        let after_last = after_last.filter(|_| self.is_spaced);
        for index in used.iter().copied().chain(after_last) {
            let cell = row.cell(index);
            for mark in usual.iter().copied().chain(given.clone()) {
                for at in memchr::memchr_iter(mark.as_bytes()[0], cell.text) {
                    bail!(if cell.form == Form::Bare && self.follows(row, index, at, mark);
                        "{} looks like a comment", quoted(&cell.text[at..]); at cell.offset + at;
                        inline_comment(mark) => "to drop such comments");
                }
            }
        }
        Ok(())
    }

    /// Whether the `mark` that starts `row` opens a comment: `# words`, or `#telnet,23` among other rows.
    fn opens(&self, row: &Row, mark: &str) -> bool {
        let text = row.text(0);
        let marks = text.iter().position(|byte| !mark.as_bytes().contains(byte));
        let after = &text[marks.unwrap_or(text.len())..];
        let has_text = has_words(after) || after.len() > 3;
        // Several `#` open a word piece, as in `##ing`.
        let is_piece = marks > Some(1) && !after.contains(&b' ');
        match (mark, after) {
            (_, []) if self.has_address_keys => true,
            (_, []) => self.is_spaced && row.len() > 1 && !self.are_symbols_data,
            (_, [b' ' | b'\t', ..]) => has_text,
            ("#", _) => has_text && !self.are_hashes_data && !is_colour(text) && !is_piece,
            _ if ["//", ";", "/*"].contains(&mark) => has_words(after),
            // A field of the file itself, as in `!Title: words`.
            _ => contains(after, ": "),
        }
    }

    /// Whether `mark` starts an inline comment at the byte `at` of the cell in column `index`.
    fn follows(&self, row: &Row, index: usize, at: usize, mark: &str) -> bool {
        let (before, rest) = row.text(index).split_at(at);
        let is_apart = before.last().map_or(index > 0, |&byte| is_gap(byte));
        let Some(text) = rest.strip_prefix(mark.as_bytes()) else {
            return false;
        };
        let before = if at == 0 && index > 0 {
            row.text(index - 1)
        } else {
            before.trim_ascii_end()
        };
        // A mark may be doubled, as in `## words`.
        match &text[text.iter().take_while(|&&byte| byte == rest[0]).count()..] {
            _ if !is_apart || mark.trim().is_empty() => false,
            [] => self.is_spaced && at == 0 && index + 1 < row.len(),
            [b' ' | b'\t', ..] => true,
            // Neither `Symphony #9` nor a cell that is a tag or a colour has a comment.
            [b'0'..=b'9', ..] if !is_host(before) => false,
            text => has_words(text) && !is_colour(rest) && (at > 0 || self.is_spaced),
        }
    }
}

fn is_colour(text: &[u8]) -> bool {
    let is_hex = text[1..].iter().all(u8::is_ascii_hexdigit);
    text[0] == b'#' && is_hex && [4, 5, 7, 9].contains(&text.len())
}
