//! Small questions about tokens, and the error that points at one.

use proc_macro2::{Delimiter, Group, Span, TokenTree};
use std::ops::Range;

/// Why a file is left alone.
pub struct Refusal {
    pub span: Span,
    pub cause: String,
    pub help: &'static str,
}

impl Refusal {
    /// For something that no release of phf writes.
    pub fn unexpected(span: Span, cause: impl Into<String>) -> Self {
        Self {
            span,
            cause: cause.into(),
            help: "this command reads tables as phf_codegen 0.8 to 0.14 write them; \
                   write this one as a `phf_map!` or `phf_set!` call by hand",
        }
    }
}

pub fn contents(group: &Group) -> Vec<TokenTree> {
    group.stream().into_iter().collect()
}

/// What `token` holds, if it is a group in these brackets.
pub fn inside(token: &TokenTree, delimiter: Delimiter) -> Option<Vec<TokenTree>> {
    match token {
        TokenTree::Group(group) if group.delimiter() == delimiter => Some(contents(group)),
        _ => None,
    }
}

pub fn is_mark(token: &TokenTree, mark: char) -> bool {
    matches!(token, TokenTree::Punct(punct) if punct.as_char() == mark)
}

pub fn is_word(token: &TokenTree, word: &str) -> bool {
    matches!(token, TokenTree::Ident(ident) if ident == word)
}

/// The parts of a list, which may end in a comma.
pub fn items(tokens: &[TokenTree]) -> impl Iterator<Item = &[TokenTree]> {
    let parts = tokens.split(|token| is_mark(token, ','));
    parts.filter(|part| !part.is_empty())
}

/// The bytes of the source that `tokens` take, of which there must be some.
pub fn extent(tokens: &[TokenTree]) -> Range<usize> {
    tokens[0].span().byte_range().start..tokens[tokens.len() - 1].span().byte_range().end
}

/// The number of tokens in the path that ends `tokens`, such as `::phf::Map`.
pub fn path_len(tokens: &[TokenTree]) -> usize {
    /// Words that may stand before a path which opens with `::`.
    const KEYWORDS: [&str; 5] = ["return", "break", "in", "match", "mut"];
    let mut before = tokens;
    while let [rest @ .., TokenTree::Ident(name)] = before {
        if KEYWORDS.iter().any(|keyword| name == keyword) {
            break;
        }
        before = rest;
        match rest {
            [rest @ .., dollar] if is_mark(dollar, '$') => before = rest,
            [rest @ .., a, b] if is_mark(a, ':') && is_mark(b, ':') => {
                before = rest;
                continue;
            }
            _ => {}
        }
        break;
    }
    tokens.len() - before.len()
}

/// Whether `path` ends in `owner::name`.
pub fn ends_in(path: &[TokenTree], owner: &str, name: &str) -> bool {
    matches!(path, [.., first, _, _, last] if is_word(first, owner) && is_word(last, name))
}
