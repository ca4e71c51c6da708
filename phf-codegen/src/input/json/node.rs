//! Walks JSON without building it. Every value is a slice of the file, which gives its place, keeps
//! numbers as written and lets a repeated name be seen. `serde_json` checks the text first.

use crate::error::{Error, Result, listed, quoted};
use crate::input::{Cell, Form, limits, line};
use serde_json::value::RawValue;
use std::borrow::Cow;

/// One JSON value, as written. It is valid once it has been parsed.
#[derive(Clone, Copy)]
pub struct Node<'a> {
    pub source: &'a str,
    pub offset: usize,
}

/// Receives an object's members with their names, or a list's items.
pub type VisitChild<'v, 'a> = dyn FnMut(Option<Node<'a>>, Node<'a>) -> Result<()> + 'v;

impl<'a> Node<'a> {
    /// The one value that the source holds.
    pub fn parse(self) -> Result<Self> {
        self.checked(serde_json::from_str(self.source))
    }

    /// Calls `visit` with each of the values that follow one another in the source.
    pub fn parse_each(self, visit: &mut VisitChild<'_, 'a>) -> Result<()> {
        let mut values = serde_json::Deserializer::from_str(self.source).into_iter();
        values.try_for_each(|raw| visit(None, self.checked(raw)?))
    }

    fn checked(self, parsed: serde_json::Result<&'a RawValue>) -> Result<Self> {
        parsed.map(|raw| self.part(raw.get())).or_else(|error| {
            // Endless brackets are better reported by the limit that they pass.
            self.children(&mut |_, _| Ok(()))?;
            Err(self.syntax_error(&error))
        })
    }

    pub fn form(self) -> Form {
        match self.source.as_bytes()[0] {
            b'n' => Form::Absent,
            b't' | b'f' => Form::Bool,
            b'"' => Form::String,
            b'[' => Form::List,
            b'{' => Form::Object,
            _ => Form::Number,
        }
    }

    /// A string's contents, or any other value as written.
    pub fn text(self) -> Result<Cow<'a, str>> {
        match self.form() {
            Form::String if self.source.contains('\\') => {}
            Form::String => return Ok(self.source[1..self.source.len() - 1].into()),
            _ => return Ok(self.source.into()),
        }
        let Ok(unescaped) = serde_json::from_str(self.source) else {
            bail!("this string has half of a surrogate pair, which is no character"; at self.offset;
                "complete or remove the \\u escape")
        };
        Ok(Cow::Owned(unescaped))
    }

    /// The value as a cell, given its [`text`](Self::text).
    pub fn cell(self, text: &str) -> Cell<'_> {
        let form = match self.form() {
            Form::Absent => return Cell::new(b"", Form::Absent, self.offset),
            Form::String if text.len() + 2 < self.source.len() => Form::Escaped,
            form => form,
        };
        Cell::new(text.as_bytes(), form, self.offset)
    }

    /// Whether this is a list whose first item starts with one of these `marks`.
    pub fn is_list_of(self, marks: &[char]) -> bool {
        self.form() == Form::List && self.source[1..].trim_start().starts_with(marks)
    }

    /// Visits the members or items. The text is valid, so a part ends at each comma or colon outside strings and inner brackets.
    pub fn children(self, visit: &mut VisitChild<'_, 'a>) -> Result<()> {
        let bytes = self.source.as_bytes();
        let (mut at, mut start, mut depth, mut name) = (0, 1, 0, None);
        while at < bytes.len() && matches!(bytes[0], b'[' | b'{') {
            match bytes[at] {
                b'"' => at += line::literal_len(&bytes[at..]).unwrap_or(bytes.len()) - 1,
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
