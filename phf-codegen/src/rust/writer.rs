//! Indents and wraps generated source.

use super::literal::Escaper;
use std::cmp::Reverse;

/// The longest line, but for a row or a long name of the user's.
const COLUMNS: usize = 120;

/// Lines are broken once they reach this length, so they end a few characters after it.
const WRAP_AT: usize = COLUMNS - 12;

/// The lines of a longer literal are not indented, since nobody reads them and the spaces add up.
const LONGEST_INDENTED_LITERAL: usize = 1 << 14;

/// A long item is broken at its braces first.
const ITEM_WORDS: [&str; 4] = ["fn ", "impl ", "impl<", "macro_rules!"];

const PIECE_BYTES: usize = 1 << 18;

/// Takes source a piece at a time, since a table's may run to hundreds of megabytes.
pub type Sink<'a> = &'a mut dyn FnMut(&str);

/// On each item of a file. The user's data and names are not written to anyone's style, and a program
/// need not use all of them.
pub const ALLOW: &str = "\
#[allow(unknown_lints, dead_code, non_upper_case_globals, private_interfaces, unreachable_pub, unused_qualifications)]
#[allow(non_camel_case_types, clippy::all, clippy::pedantic, clippy::nursery, clippy::restriction)] #[rustfmt::skip]
";

pub struct Writer<'a> {
    sink: Sink<'a>,
    /// What the sink has yet to take.
    out: String,
    depth: usize,
    line_start: usize,
}

impl Writer<'_> {
    /// Sends all that `body` writes to `sink`.
    pub fn stream(sink: Sink<'_>, body: impl FnOnce(&mut Writer)) {
        let mut writer = Writer {
            sink,
            out: String::new(),
            depth: 0,
            line_start: 0,
        };
        body(&mut writer);
        (writer.sink)(&writer.out);
    }

    /// All that `body` writes.
    pub fn collect(body: impl FnOnce(&mut Writer)) -> String {
        let mut source = String::new();
        Self::stream(&mut |piece| source += piece, body);
        source
    }

    /// Continues the current line.
    pub fn put(&mut self, text: &str) {
        if self.width() == 0 && !text.is_empty() {
            (0..self.depth).for_each(|_| self.out.push_str("    "));
        }
        self.out.push_str(text);
        if let Some(at) = text.rfind('\n') {
            self.line_start = self.out.len() - (text.len() - at - 1);
        }
    }

    /// Starts a line.
    pub fn line(&mut self, text: &str) {
        self.out.push('\n');
        if self.out.len() >= PIECE_BYTES {
            (self.sink)(&self.out);
            self.out.clear();
        }
        self.line_start = self.out.len();
        self.put(text);
    }

    /// Writes `open`, the indented lines of `body`, and `close` on a line of its own.
    pub fn nest(&mut self, open: &str, close: &str, body: impl FnOnce(&mut Self)) {
        self.put(open);
        self.depth += 1;
        body(self);
        self.depth -= 1;
        self.line(close);
    }

    /// Continues the current line if `text` fits on it.
    pub fn put_or_break(&mut self, text: &str) {
        if self.width() + text.len() < COLUMNS {
            return self.put(text);
        }
        self.out.truncate(self.out.trim_end_matches(' ').len());
        self.line(&format!("    {text}"));
    }

    /// Writes `name: value,` on a new line.
    pub fn field(&mut self, name: &str, value: impl FnOnce(&mut Self)) {
        self.line(name);
        self.put(": ");
        value(self);
        self.put(",");
    }

    /// Starts a line for each line of `text`.
    pub fn lines(&mut self, text: &str) {
        text.lines().for_each(|line| self.line(line));
    }

    /// The same for code that holds none of the user's text, whose long lines are broken.
    pub fn code(&mut self, text: &str) {
        text.lines().for_each(|line| self.code_line(line));
    }

    fn code_line(&mut self, line: &str) {
        let (room, code) = (COLUMNS.saturating_sub(4 * self.depth), line.trim_start());
        if line.len() <= room || code.starts_with("//") {
            return self.line(line);
        }
        let mut indent = line[..line.len() - code.len()].to_owned();
        let hanging = format!("{indent}    ");
        let is_item = |head: &str| ITEM_WORDS.iter().any(|word| head.contains(word));
        let block = code.strip_suffix(" }").and_then(|it| it.split_once(" { "));
        if let Some((head, body)) = block.filter(|block| is_item(block.0)) {
            return self.code(&format!("{indent}{head} {{\n{hanging}{body}\n{indent}}}"));
        }
        let mut rest = code;
        while let Some(at) = line_break(rest, room.saturating_sub(indent.len())) {
            self.line(&format!("{indent}{}", &rest[..at]));
            (rest, indent) = (rest[at..].trim_start(), hanging.clone());
        }
        self.line(&format!("{indent}{rest}"));
    }

    /// Writes an array expression, with as many items on a line as fit.
    pub fn array<T: AsRef<str>>(&mut self, mut items: impl Iterator<Item = T>) {
        let first = Vec::from_iter(items.by_ref().take(WRAP_AT));
        let line = Vec::from_iter(first.iter().map(T::as_ref)).join(", ");
        if self.width() + line.len() <= WRAP_AT + 8 && !line.contains('\n') {
            return self.put(&format!("[{line}]"));
        }
        self.array_lines(first.into_iter().chain(items));
    }

    /// The same, with the items on lines of their own, which leave room for one more indentation.
    pub fn array_lines<T: AsRef<str>>(&mut self, items: impl Iterator<Item = T>) {
        self.nest("[", "]", |writer| {
            for (index, item) in items.enumerate() {
                let item = item.as_ref();
                if index == 0 || writer.width() + item.len() > WRAP_AT + 6 {
                    writer.line(item);
                } else {
                    writer.out.push(' ');
                    writer.put(item);
                }
                writer.out.push(',');
            }
        });
    }

    /// Writes a byte-string literal, over as many lines as it needs.
    pub fn bytes(&mut self, bytes: &[u8]) {
        let (mut escaper, len) = (Escaper::new(), bytes.len());
        self.put("b\"");
        for &byte in bytes {
            self.break_full_line(&mut escaper, len);
            escaper.byte(&mut self.out, byte);
        }
        self.put("\"");
    }

    /// Writes a string literal, over as many lines as it needs.
    pub fn text(&mut self, text: &str) {
        let (mut escaper, len) = (Escaper::new(), text.len());
        self.put("\"");
        for c in text.chars() {
            self.break_full_line(&mut escaper, len);
            escaper.character(&mut self.out, c);
        }
        self.put("\"");
    }

    /// Inside a literal of `len` bytes, continues a full line on the next.
    #[inline(always)]
    fn break_full_line(&mut self, escaper: &mut Escaper, len: usize) {
        if self.width() >= WRAP_AT {
            self.out.push('\\');
            let is_indented = len <= LONGEST_INDENTED_LITERAL;
            self.line(if is_indented { "    " } else { "" });
            escaper.previous = None;
        }
    }

    #[inline(always)]
    fn width(&self) -> usize {
        self.out.len() - self.line_start
    }
}

/// Where to break `code` if it is longer than `room`: at the last place inside the fewest brackets, and
/// at a plain space only if there is no other.
fn line_break(code: &str, room: usize) -> Option<usize> {
    const SHORTEST_LINE: usize = 8;
    const OPERATORS: [&str; 3] = [" -> ", " & ", " | "];
    let (mut depth, mut places) = (0, Vec::new());
    let first_line = code.get(..room).filter(|_| code.len() > room)?;
    for (at, c) in first_line.char_indices() {
        let (before, after) = code.split_at(at);
        let is_joint = OPERATORS.iter().any(|mark| after.starts_with(mark))
            || [",", "usize.."].iter().any(|mark| before.ends_with(mark))
            || (before.ends_with(')') && c == '.');
        if at > SHORTEST_LINE && (is_joint || c == ' ') {
            places.push((is_joint, Reverse(depth), at));
        }
        depth += i32::from("([{".contains(c)) - i32::from(")]}".contains(c));
    }
    places.into_iter().max().map(|place| place.2)
}
