//! Walks JSON without building it. Every value is a slice of the file, which gives its place, keeps
//! numbers as written and lets a repeated name be seen. `serde_json` checks the text first.

use crate::error::{Error, Result, listed, quoted};
use crate::input::{Cell, Form, limits};
use serde_json::value::RawValue;
use std::borrow::Cow;

/// One valid JSON value, as written.
#[derive(Clone, Copy)]
pub struct Node<'a> {
    pub source: &'a str,
    pub offset: usize,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    Null,
    Bool,
    Number,
    String,
    List,
    Object,
}

impl Kind {
    pub fn description(self) -> &'static str {
        [
            "null",
            "a bool",
            "a number",
            "a string",
            "a list",
            "an object",
        ][self as usize]
    }

    /// That of the value which `cell` holds.
    pub fn of(cell: Cell) -> Self {
        match cell.form {
            Form::Absent | Form::Bare => Self::Null,
            Form::Quoted | Form::String | Form::Escaped => Self::String,
            Form::Number => Self::Number,
            Form::Bool => Self::Bool,
            Form::Nested if cell.text[0] == b'[' => Self::List,
            Form::Nested => Self::Object,
        }
    }
}

/// Receives an object's members with their names, or a list's items.
pub type VisitChild<'v, 'a> = dyn FnMut(Option<Node<'a>>, Node<'a>) -> Result<()> + 'v;

impl<'a> Node<'a> {
    /// The one value that `source` holds.
    pub fn parse(source: &'a str, offset: usize) -> Result<Self> {
        let whole = Self { source, offset };
        whole.checked(serde_json::from_str(source))
    }

    /// Calls `visit` with each of the values that follow one another in `source`.
    pub fn parse_each(
        source: &'a str,
        offset: usize,
        visit: &mut VisitChild<'_, 'a>,
    ) -> Result<()> {
        let mut values = serde_json::Deserializer::from_str(source).into_iter();
        values.try_for_each(|raw| visit(None, Self { source, offset }.checked(raw)?))
    }

    fn checked(self, parsed: serde_json::Result<&'a RawValue>) -> Result<Self> {
        match parsed {
            Ok(raw) => Ok(self.part(raw.get())),
            // Endless brackets are better told by the limit that they pass.
            Err(error) => self
                .children(&mut |_, _| Ok(()))
                .and(Err(self.syntax_error(&error))),
        }
    }

    pub fn kind(self) -> Kind {
        match self.source.as_bytes()[0] {
            b'n' => Kind::Null,
            b't' | b'f' => Kind::Bool,
            b'"' => Kind::String,
            b'[' => Kind::List,
            b'{' => Kind::Object,
            _ => Kind::Number,
        }
    }

    /// A string's contents, or any other value as written.
    pub fn text(self) -> Result<Cow<'a, str>> {
        match self.kind() {
            Kind::String if self.source.contains('\\') => match serde_json::from_str(self.source) {
                Ok(text) => Ok(Cow::Owned(text)),
                Err(_) => {
                    bail!("this string has half of a surrogate pair, which is no character";
                        at self.offset;
                        "complete or remove the \\u escape")
                }
            },
            Kind::String => Ok(self.source[1..self.source.len() - 1].into()),
            _ => Ok(self.source.into()),
        }
    }

    /// The value as a cell, given its [`text`](Self::text).
    pub fn cell(self, text: &str) -> Cell<'_> {
        let form = match self.kind() {
            Kind::Null => return Cell::new(b"", Form::Absent, self.offset),
            Kind::List | Kind::Object => Form::Nested,
            Kind::Bool => Form::Bool,
            Kind::Number => Form::Number,
            Kind::String if text.len() + 2 == self.source.len() => Form::String,
            Kind::String => Form::Escaped,
        };
        Cell::new(text.as_bytes(), form, self.offset)
    }

    /// The text is valid, so a part ends at each comma or colon outside strings and inner brackets.
    pub fn children(self, visit: &mut VisitChild<'_, 'a>) -> Result<()> {
        let bytes = self.source.as_bytes();
        let (mut at, mut start, mut depth, mut name) = (0, 1, 0, None);
        while at < bytes.len() && matches!(bytes[0], b'[' | b'{') {
            match bytes[at] {
                b'"' => at += string_len(&bytes[at..]) - 1,
                b'[' | b'{' => depth += 1,
                b']' | b'}' if depth > 1 => depth -= 1,
                end @ (b',' | b':' | b']' | b'}') if depth == 1 => {
                    let part = self.source[std::mem::replace(&mut start, at + 1)..at].trim_ascii();
                    match end {
                        b':' => name = Some(self.part(part)),
                        _ if !part.is_empty() => visit(name, self.part(part))?,
                        _ => {}
                    }
                }
                _ => {}
            }
            bail!(if depth > limits::NESTING;
                "the JSON nests deeper than the limit of {}", limits::NESTING; at self.offset + at);
            at += 1;
        }
        Ok(())
    }

    /// The value that a JSON pointer (RFC 6901) names, or else the value that lacks a step, and that step.
    pub fn follow(mut self, pointer: &str) -> Result<Result<Self, (Self, String)>> {
        for step in pointer.split('/').skip(1) {
            let (wanted, mut found) = (step.replace("~1", "/").replace("~0", "~"), None::<Self>);
            self.named_children(&mut |name, child| {
                if let Some(first) = (name == wanted).then(|| found.replace(child)).flatten() {
                    bail!("the pointer is ambiguous: {} comes twice", quoted(name); at first.offset;
                        at child.offset);
                }
                Ok(())
            })?;
            match found {
                Some(child) => self = child,
                None => return Ok(Err((self, wanted))),
            }
        }
        Ok(Ok(self))
    }

    /// The error for a pointer whose step `wanted` is not in this value.
    pub fn lacks(self, wanted: &str) -> Error {
        let mut names = Vec::new();
        let _ = self.named_children(&mut |name, _| {
            names.extend((names.len() < 100).then(|| quoted(name)));
            Ok(())
        });
        error!("--pointer finds no {} here", quoted(wanted); at self.offset;
            if !names.is_empty() => "there is {}", listed(names.into_iter()))
    }

    /// The items of a list are named by their indexes.
    fn named_children(self, visit: &mut dyn FnMut(&str, Self) -> Result<()>) -> Result<()> {
        let mut indexes = 0_usize..;
        self.children(&mut |name, child| match name {
            Some(name) => visit(&name.text()?, child),
            None => visit(&indexes.next().unwrap_or(0).to_string(), child),
        })
    }

    fn part(self, source: &'a str) -> Self {
        let offset = self.offset + (source.as_ptr().addr() - self.source.as_ptr().addr());
        Self { source, offset }
    }

    fn syntax_error(self, error: &serde_json::Error) -> Error {
        let lines = self.source.split_inclusive('\n').map(str::len);
        let line_start: usize = lines.take(error.line().saturating_sub(1)).sum();
        let index = match error.is_eof() {
            true => self.source.trim_end().len(),
            false => (line_start + error.column().saturating_sub(1)).min(self.source.len()),
        };
        let (before, after) = self.source.as_bytes().split_at(index);
        let message = error.to_string();
        let mut cause = message.split(" at line ").next().unwrap_or_default();
        let help = match (before.trim_ascii_end().last(), after.first()) {
            (Some(b','), Some(b']' | b'}')) => {
                cause = "trailing comma";
                "remove the comma after the last item"
            }
            (_, Some(b'/' | b'#')) => {
                "JSON has no comments; --comment or --inline-comment skips them"
            }
            (_, Some(b'N' | b'I')) => "JSON has no NaN or Infinity; write null, or a string",
            _ if cause == "trailing characters" => "for one value a line, use --format jsonl",
            _ if error.is_eof() => "close every quote and bracket; the file may be cut short",
            _ => "correct it, or name its format with --format",
        };
        error!("invalid JSON: {cause}"; at self.offset + index; "{help}")
    }
}

/// The length of the string that opens `text`, with its quotes.
#[inline]
fn string_len(text: &[u8]) -> usize {
    let mut at = 1;
    while at < text.len() && text[at] != b'"' {
        at += if text[at] == b'\\' { 2 } else { 1 };
    }
    at + 1
}
