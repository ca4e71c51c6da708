//! Walks JSON without building it. Every value is a slice of the file, which gives its place, keeps
//! numbers as written and lets a repeated name be seen.

use crate::read::fault::{Fault, listed, quoted};
use crate::read::limits;
use crate::read::row::{Cell, Form};
use serde_core::de::{Deserializer, Error as _, MapAccess, SeqAccess, Visitor};
use serde_json::value::RawValue;
use std::{borrow::Cow, fmt};

/// One JSON value, as written.
#[derive(Clone, Copy)]
pub(in crate::read) struct Node<'a> {
    pub source: &'a str,
    pub offset: usize,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(in crate::read) enum Kind {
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
pub(in crate::read) type VisitChild<'v, 'a> =
    dyn FnMut(Option<Node<'a>>, Node<'a>) -> Result<(), Fault> + 'v;

impl<'a> Node<'a> {
    /// The one value that `source` holds.
    pub fn parse(source: &'a str, offset: usize) -> Result<Self, Fault> {
        let whole = Self { source, offset };
        whole.check_nesting()?;
        serde_json::from_str(source)
            .map(|raw| whole.part(raw))
            .map_err(|error| whole.syntax_fault(&error))
    }

    /// Calls `visit` with each of the values that follow one another in `source`.
    pub fn parse_each(
        source: &'a str,
        offset: usize,
        visit: &mut VisitChild<'_, 'a>,
    ) -> Result<(), Fault> {
        let whole = Self { source, offset };
        whole.check_nesting()?;
        for raw in serde_json::Deserializer::from_str(source).into_iter() {
            visit(
                None,
                whole.part(raw.map_err(|error| whole.syntax_fault(&error))?),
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
    pub fn text(self) -> Result<Cow<'a, str>, Fault> {
        match self.kind() {
            Kind::String if self.source.contains('\\') => serde_json::from_str(self.source)
                .map(Cow::Owned)
                .map_err(|_| {
                    Fault::new("this string has half of a surrogate pair, which is no character")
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
            Kind::Bool | Kind::Number | Kind::String => (text, Form::Exact),
        };
        Cell {
            text: text.as_bytes(),
            form,
            offset: self.offset,
        }
    }

    pub fn children(self, visit: &mut VisitChild<'_, 'a>) -> Result<(), Fault> {
        if !matches!(self.kind(), Kind::List | Kind::Object) {
            return Ok(());
        }
        let mut walk = Walk {
            parent: self,
            visit,
            fault: None,
        };
        let walked = serde_json::Deserializer::from_str(self.source).deserialize_any(&mut walk);
        walked.map_err(|error| walk.fault.unwrap_or_else(|| self.syntax_fault(&error)))
    }

    /// The value that a JSON pointer (RFC 6901) names.
    pub fn follow(self, pointer: &str) -> Result<Self, Fault> {
        let mut steps = pointer.split('/').skip(1);
        steps.try_fold(self, |node, step| {
            node.child(&step.replace("~1", "/").replace("~0", "~"))
        })
    }

    fn child(self, wanted: &str) -> Result<Self, Fault> {
        let (mut found, mut names, mut index) = (None::<Self>, Vec::new(), 0);
        self.children(&mut |name, child| {
            let name = name.map_or_else(|| Ok(index.to_string().into()), Self::text)?;
            if name == wanted {
                if let Some(first) = found.replace(child) {
                    let text = format!("--pointer is ambiguous: {} comes twice", quoted(wanted));
                    return Err(Fault::new(text).at(first.offset).at(child.offset));
                }
            } else if index < 100 {
                names.push(quoted(&*name));
            }
            index += 1;
            Ok(())
        })?;
        found.ok_or_else(|| {
            let fault =
                Fault::new(format!("--pointer finds no {} here", quoted(wanted))).at(self.offset);
            if names.is_empty() {
                fault
            } else {
                fault.help(format!("there is {}", listed(names.into_iter())))
            }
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
    fn check_nesting(self) -> Result<(), Fault> {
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
                return Err(Fault::new(text).at(self.offset + index));
            }
        }
        Ok(())
    }

    fn syntax_fault(self, error: &serde_json::Error) -> Fault {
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
                (cause, "for one value a line, pass --format jsonl")
            }
            (_, Some(b'N' | b'I')) => (
                cause,
                "JSON has no NaN or Infinity; write null, or a string in quotes",
            ),
            (None, _) if error.is_eof() => (cause, "write {} or [] for an empty table"),
            _ if error.is_eof() => (
                cause,
                "close every quote and bracket; the file may be cut short",
            ),
            _ => (cause, "correct it, or pass --format if this is not JSON"),
        };
        Fault::new(format!("invalid JSON: {cause}"))
            .at(self.offset + index)
            .help(help)
    }
}

struct Walk<'w, 'v, 'a> {
    parent: Node<'a>,
    visit: &'w mut VisitChild<'v, 'a>,
    /// Why `visit` stopped the walk, which serde's error has no room for.
    fault: Option<Fault>,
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
        self.fault = visited.err();
        if self.fault.is_some() {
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
