//! Walks JSON without building it. Every value is a slice of the file, which gives its place, keeps
//! numbers as written and lets a repeated name be seen.

use crate::error::{Error, listed, quoted};
use crate::input::limits;
use crate::input::{Cell, Form};
use serde_core::de::{Deserializer, Error as _, MapAccess, SeqAccess, Visitor};
use serde_json::value::RawValue;
use std::{borrow::Cow, fmt};

/// One JSON value, as written.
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
        match self {
            Self::Null => "null",
            Self::Bool => "a bool",
            Self::Number => "a number",
            Self::String => "a string",
            Self::List => "a list",
            Self::Object => "an object",
        }
    }
}

/// Receives an object's members with their names, or a list's items.
pub type VisitChild<'v, 'a> = dyn FnMut(Option<Node<'a>>, Node<'a>) -> Result<(), Error> + 'v;

impl<'a> Node<'a> {
    /// The one value that `source` holds.
    pub fn parse(source: &'a str, offset: usize) -> Result<Self, Error> {
        let whole = Self { source, offset };
        whole.check_nesting()?;
        serde_json::from_str(source)
            .map(|raw| whole.part(raw))
            .map_err(|error| whole.syntax_error(&error))
    }

    /// Calls `visit` with each of the values that follow one another in `source`.
    pub fn parse_each(
        source: &'a str,
        offset: usize,
        visit: &mut VisitChild<'_, 'a>,
    ) -> Result<(), Error> {
        let whole = Self { source, offset };
        whole.check_nesting()?;
        for raw in serde_json::Deserializer::from_str(source).into_iter() {
            visit(
                None,
                whole.part(raw.map_err(|error| whole.syntax_error(&error))?),
            )?;
        }
        Ok(())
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
    pub fn text(self) -> Result<Cow<'a, str>, Error> {
        match self.kind() {
            Kind::String if self.source.contains('\\') => serde_json::from_str(self.source)
                .map(Cow::Owned)
                .map_err(|_| {
                    Error::input("this string has half of a surrogate pair, which is no character")
                        .at(self.offset)
                        .help("complete or remove the \\u escape")
                }),
            Kind::String => Ok(Cow::Borrowed(&self.source[1..self.source.len() - 1])),
            _ => Ok(Cow::Borrowed(self.source)),
        }
    }

    /// The value as a cell, given its [`text`](Self::text).
    pub fn cell(self, text: &str) -> Cell<'_> {
        let (text, form) = match self.kind() {
            Kind::Null => ("", Form::Absent),
            Kind::List | Kind::Object => (text, Form::Nested),
            Kind::Bool => (text, Form::Bool),
            Kind::Number => (text, Form::Number),
            Kind::String if text.len() + 2 == self.source.len() => (text, Form::String),
            Kind::String => (text, Form::Escaped),
        };
        Cell {
            text: text.as_bytes(),
            form,
            offset: self.offset,
        }
    }

    pub fn children(self, visit: &mut VisitChild<'_, 'a>) -> Result<(), Error> {
        if !matches!(self.kind(), Kind::List | Kind::Object) {
            return Ok(());
        }
        let mut walk = Walk {
            parent: self,
            visit,
            error: None,
        };
        let walked = serde_json::Deserializer::from_str(self.source).deserialize_any(&mut walk);
        walked.map_err(|error| walk.error.unwrap_or_else(|| self.syntax_error(&error)))
    }

    /// The value that a JSON pointer (RFC 6901) names, or else the value that lacks a step, and that step.
    pub fn follow(mut self, pointer: &str) -> Result<Result<Self, (Self, String)>, Error> {
        for step in pointer.split('/').skip(1) {
            let (wanted, mut found) = (step.replace("~1", "/").replace("~0", "~"), None::<Self>);
            self.named_children(&mut |name, child| match (name == wanted)
                .then(|| found.replace(child))
                .flatten()
            {
                Some(first) => Err(Error::input(format!(
                    "the pointer is ambiguous: {} comes twice",
                    quoted(name)
                ))
                .at(first.offset)
                .at(child.offset)),
                None => Ok(()),
            })?;
            let Some(child) = found else {
                return Ok(Err((self, wanted)));
            };
            self = child;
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
        let error =
            Error::input(format!("--pointer finds no {} here", quoted(wanted))).at(self.offset);
        if names.is_empty() {
            error
        } else {
            error.help(format!("there is {}", listed(names.into_iter())))
        }
    }

    /// The items of a list are named by their indexes.
    fn named_children(
        self,
        visit: &mut dyn FnMut(&str, Self) -> Result<(), Error>,
    ) -> Result<(), Error> {
        let mut indexes = 0_usize..;
        self.children(&mut |name, child| match name {
            Some(name) => visit(&name.text()?, child),
            None => visit(&indexes.next().unwrap_or(0).to_string(), child),
        })
    }

    fn part(self, raw: &'a RawValue) -> Self {
        let source = raw.get();
        Self {
            source,
            offset: self.offset + (source.as_ptr().addr() - self.source.as_ptr().addr()),
        }
    }

    /// serde_json sets no limit on values that it only skips.
    fn check_nesting(self) -> Result<(), Error> {
        let (mut depth, mut in_string) = (0_usize, false);
        let mut bytes = self.source.bytes().enumerate();
        while let Some((index, byte)) = bytes.next() {
            match byte {
                b'"' => in_string = !in_string,
                b'\\' => _ = bytes.next(),
                b'[' | b'{' if !in_string => depth += 1,
                b']' | b'}' if !in_string => depth = depth.saturating_sub(1),
                _ => {}
            }
            if depth > limits::NESTING {
                let text = format!(
                    "the JSON nests deeper than the limit of {}",
                    limits::NESTING
                );
                return Err(Error::input(text).at(self.offset + index));
            }
        }
        Ok(())
    }

    fn syntax_error(self, error: &serde_json::Error) -> Error {
        let lines_before = self
            .source
            .split_inclusive('\n')
            .take(error.line().saturating_sub(1));
        let index = lines_before.map(str::len).sum::<usize>() + error.column().saturating_sub(1);
        let index = if error.is_eof() {
            self.source.trim_end().len()
        } else {
            index.min(self.source.len())
        };
        let (before, after) = self.source.as_bytes().split_at(index);
        let message = error.to_string();
        let cause = message.split(" at line ").next().unwrap_or_default();
        let (cause, help) = match (before.trim_ascii_end().last(), after.first()) {
            (Some(b','), Some(b']' | b'}')) => {
                ("trailing comma", "remove the comma after the last item")
            }
            (_, Some(b'/' | b'#')) => (
                cause,
                "JSON has no comments; --comment skips lines of them, and --inline-comment any",
            ),
            (Some(b'}' | b']' | b'"'), _) if cause == "trailing characters" => {
                (cause, "for one value a line, use --format jsonl")
            }
            (_, Some(b'N' | b'I')) => (
                cause,
                "JSON has no NaN or Infinity; write null, or a string in quotes",
            ),

            _ if error.is_eof() => (
                cause,
                "close every quote and bracket; the file may be cut short",
            ),
            _ => (cause, "correct it, or name its format with --format"),
        };
        Error::input(format!("invalid JSON: {cause}"))
            .at(self.offset + index)
            .help(help)
    }
}

struct Walk<'w, 'v, 'a> {
    parent: Node<'a>,
    visit: &'w mut VisitChild<'v, 'a>,
    /// Why `visit` stopped the walk, which serde's error has no room for.
    error: Option<Error>,
}

impl<'a> Walk<'_, '_, 'a> {
    fn step(
        &mut self,
        name: Option<&'a RawValue>,
        child: &'a RawValue,
    ) -> Result<(), &'static str> {
        let visited = (self.visit)(
            name.map(|name| self.parent.part(name)),
            self.parent.part(child),
        );
        self.error = visited.err();
        if self.error.is_some() {
            Err("stopped")
        } else {
            Ok(())
        }
    }
}

impl<'a> Visitor<'a> for &mut Walk<'_, '_, 'a> {
    type Value = ();

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a list or an object")
    }

    fn visit_seq<A: SeqAccess<'a>>(self, mut items: A) -> Result<(), A::Error> {
        while let Some(item) = items.next_element()? {
            self.step(None, item).map_err(A::Error::custom)?;
        }
        Ok(())
    }

    fn visit_map<A: MapAccess<'a>>(self, mut members: A) -> Result<(), A::Error> {
        while let Some((name, value)) = members.next_entry()? {
            self.step(Some(name), value).map_err(A::Error::custom)?;
        }
        Ok(())
    }
}
