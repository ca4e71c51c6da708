//! Copies a file's text, with a macro call in the place of each table.

use super::key::Key;
use super::manifest::Package;
use super::place::{Place, macro_path};
use super::table::{Entry, Table};
use super::tokens::{Refusal, contents, extent};
use proc_macro2::{Delimiter, TokenStream, TokenTree};
use std::mem;
use std::ops::Range;

/// Brackets that nest deeper than this would overflow the stack.
const MOST_NESTING: usize = 256;

const BYTE_ORDER_MARK: &str = "\u{feff}";

pub struct Rewritten {
    pub source: String,
    /// For each table, its line in the old file and what became of it.
    pub changes: Vec<String>,
}

pub fn rewrite(file: &str, package: &Package) -> Result<Rewritten, Refusal> {
    let source = file.strip_prefix(BYTE_ORDER_MARK).unwrap_or(file);
    let tokens = source.parse::<TokenStream>().map_err(|error| Refusal {
        span: error.span(),
        cause: "this is not Rust: it has an unclosed bracket or quote, or a stray character".into(),
        help: "name a Rust file that compiles",
    })?;
    let tokens = Vec::from_iter(tokens);
    check_nesting(&tokens, MOST_NESTING)?;
    let is_crlf = matches!(source.split_once('\n'), Some((line, _)) if line.ends_with('\r'));
    let mut rewriter = Rewriter {
        source,
        package,
        has_own_phf: source.contains("mod phf"),
        place: Place::default(),
        line_end: if is_crlf { "\r\n" } else { "\n" },
        out: file[..file.len() - source.len()].to_owned(),
        copied: 0,
        in_doc_comment: false,
        changes: Vec::new(),
    };
    rewriter.copy_tokens(&tokens, Spacing::Kept)?;
    rewriter.copy_to(source.len(), Spacing::Kept);
    Ok(Rewritten {
        source: rewriter.out,
        changes: rewriter.changes,
    })
}

fn check_nesting(tokens: &[TokenTree], room: usize) -> Result<(), Refusal> {
    for token in tokens {
        if let TokenTree::Group(group) = token {
            let room = room.checked_sub(1).ok_or_else(|| Refusal {
                span: group.span(),
                cause: format!("brackets nest deeper than the limit of {MOST_NESTING}"),
                help: "move the tables to a file of their own",
            })?;
            check_nesting(&contents(group), room)?;
        }
    }
    Ok(())
}

/// What becomes of line breaks between tokens.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Spacing {
    Kept,
    /// They become a space, unless they are beside a comment.
    OneLine,
    /// The same, but they become nothing, as is usual just inside `(` and `[`.
    Tight,
}

struct Rewriter<'a> {
    source: &'a str,
    package: &'a Package,
    /// Whether the file has a module that is called `phf`.
    has_own_phf: bool,
    place: Place,
    line_end: &'static str,
    out: String,
    /// The source before this offset has been copied or replaced.
    copied: usize,
    /// Whether `out` ends in a `///` or `//!` comment, whose line break must stay.
    in_doc_comment: bool,
    changes: Vec<String>,
}

impl Rewriter<'_> {
    fn copy_tokens(&mut self, tokens: &[TokenTree], spacing: Spacing) -> Result<(), Refusal> {
        let mut done = 0;
        for end in 1..=tokens.len() {
            if let Some(table) = Table::ending(&tokens[done..end])? {
                let start = end - 1 - table.path_len;
                self.copy_plain(&tokens[done..start], spacing)?;
                self.copy_to(extent(&tokens[start..end]).start, spacing);
                self.write_call(&table, &tokens[start..end])?;
                done = end;
            }
        }
        self.copy_plain(&tokens[done..], spacing)
    }

    /// Copies tokens that are no table, though their groups may hold some.
    fn copy_plain(&mut self, tokens: &[TokenTree], spacing: Spacing) -> Result<(), Refusal> {
        for (at, token) in tokens.iter().enumerate() {
            self.place.advance(tokens, at);
            let Range { start, end } = token.span().byte_range();
            self.copy_to(start, spacing);
            if let TokenTree::Group(group) = token {
                let inner = contents(group);
                let edge = match (spacing, group.delimiter()) {
                    (Spacing::Kept, _) | (_, Delimiter::Brace) => spacing,
                    _ => Spacing::Tight,
                };
                if !inner.is_empty() && self.copied == start {
                    self.copy_to(start + 1, Spacing::Kept);
                    self.copy_to(extent(&inner).start, edge);
                    let inside = self.place.inside(tokens, at);
                    let outside = mem::replace(&mut self.place, inside);
                    self.copy_tokens(&inner, spacing)?;
                    self.place = outside;
                    self.copy_to(end - 1, edge);
                }
            }
            self.copy_to(end, Spacing::Kept);
        }
        Ok(())
    }

    /// Copies the source up to `end`, unless that is done: a doc comment is many tokens in one place.
    fn copy_to(&mut self, end: usize, spacing: Spacing) {
        if end <= self.copied {
            return;
        }
        let text = &self.source[self.copied..end];
        let is_line_break = !self.in_doc_comment && text.contains('\n') && text.trim().is_empty();
        self.in_doc_comment = text.starts_with("//") && !text.contains('\n');
        self.out += match spacing {
            Spacing::OneLine if is_line_break => " ",
            Spacing::Tight if is_line_break => "",
            _ => text,
        };
        self.copied = end;
    }

    /// Writes the call that stands for `table`, whose path and fields are `tokens`.
    fn write_call(&mut self, table: &Table, tokens: &[TokenTree]) -> Result<(), Refusal> {
        let path = macro_path(&tokens[..table.path_len], self.has_own_phf, self.package)?;
        let name = format!("{path}{}!", table.macro_name);
        let values = table.entries.iter().map(|entry| &entry.value[..]);
        let (open, close) = match self.place.needs_block(values)? {
            true => ("const { ", " }"),
            false => ("", ""),
        };
        let count = match table.entries.len() {
            1 => "one key".into(),
            count => format!("{count} keys"),
        };
        let (line, kind) = (tokens[0].span().start().line, table.type_name);
        let change = format!("{line}: the `{kind}` of {count} is now a call of `{name}`");
        self.changes.push(change);

        let line = &self.out[self.out.rfind('\n').map_or(0, |end| end + 1)..];
        let indent = &line[..line.len() - line.trim_start().len()];
        let step = if indent.contains('\t') { "\t" } else { "    " };
        let last_line = format!("{}{indent}", self.line_end);
        let new_line = format!("{last_line}{step}");
        self.out += &format!("{open}{name} {{");
        let outside = self.place.clone();
        for entry in &table.entries {
            self.place = outside.clone();
            self.place.is_lasting = true;
            self.write_entry(entry, &new_line)?;
        }
        self.place = outside;
        self.skip_to(extent(tokens).end, &new_line);
        self.out += &format!("{last_line}}}{close}");
        Ok(())
    }

    fn write_entry(&mut self, entry: &Entry, new_line: &str) -> Result<(), Refusal> {
        let (open, key, close) = match &entry.key {
            Key::AsWritten(tokens) => ("", &tokens[..], ""),
            Key::Uncased(text) => ("UncasedStr::new(", std::slice::from_ref(text), ")"),
        };
        self.skip_to(extent(key).start, new_line);
        self.out += &format!("{new_line}{open}");
        self.copy_plain(key, Spacing::OneLine)?;
        self.out += close;
        if !entry.value.is_empty() {
            self.out += " =>";
            let has_comment = self.skip_to(extent(&entry.value).start, new_line);
            self.out += if has_comment { new_line } else { " " };
            self.copy_tokens(&entry.value, Spacing::OneLine)?;
        }
        self.out += ",";
        Ok(())
    }

    /// Drops the source up to `end`, but for its comments. Returns whether there were any.
    ///
    /// It is phf's own text, which holds no string that could be taken for a comment.
    fn skip_to(&mut self, end: usize, new_line: &str) -> bool {
        let mut rest = &self.source[self.copied..end];
        let mut has_comment = false;
        while let Some(start) = rest.find('/') {
            let (before, comment) = rest.split_at(start);
            let (comment, after) = comment.split_at(comment_len(comment));
            if comment != "/" {
                // Nothing can follow a `//` comment on its line.
                let opens_line = before.trim_end_matches([' ', '\t']).ends_with('\n')
                    || (has_comment && before.contains('\n'));
                self.out += if opens_line { new_line } else { " " };
                self.out += comment.trim_end_matches('\r');
                has_comment = true;
            }
            rest = after;
        }
        self.copied = end;
        has_comment
    }
}

/// The length of the comment that opens `text`, or 1 if its slash opens none.
fn comment_len(text: &str) -> usize {
    if text.starts_with("//") {
        return text.find('\n').unwrap_or(text.len());
    }
    let (mut depth, mut len) = (0_usize, 0);
    loop {
        (depth, len) = match text.as_bytes()[len..] {
            [b'/', b'*', ..] => (depth + 1, len + 2),
            [b'*', b'/', ..] => (depth - 1, len + 2),
            [] => return len,
            _ => (depth, len + 1),
        };
        if depth == 0 {
            return len;
        }
    }
}
