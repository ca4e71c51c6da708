//! The user's code from a key file or an option, read as tokens.

use super::literal;
use proc_macro2::{Group, Literal, TokenStream, TokenTree};
use std::borrow::Cow;

/// `code` without comments to the line's end, and with its literals in ASCII.
pub fn in_ascii(code: &str) -> Cow<'_, str> {
    let is_plain = code.bytes().all(|byte| matches!(byte, b' '..=b'~')) && !code.contains("//");
    match (!is_plain).then(|| code.parse()) {
        Some(Ok(tokens)) => escape_literals(tokens).to_string().into(),
        _ => code.into(),
    }
}

/// Whether `code` has a `$` outside its literals, which a macro around it would take for its own.
pub fn has_dollar_token(code: &str) -> bool {
    fn search(tokens: TokenStream) -> bool {
        tokens.into_iter().any(|token| match token {
            TokenTree::Group(group) => search(group.stream()),
            TokenTree::Punct(mark) => mark.as_char() == '$',
            TokenTree::Ident(_) | TokenTree::Literal(_) => false,
        })
    }
    code.contains('$') && code.parse().is_ok_and(search)
}

fn escape_literals(tokens: TokenStream) -> TokenStream {
    let escape = |token| match token {
        TokenTree::Group(group) => {
            Group::new(group.delimiter(), escape_literals(group.stream())).into()
        }
        TokenTree::Literal(literal) => escaped(&literal.to_string()).unwrap_or(literal).into(),
        other => other,
    };
    tokens.into_iter().map(escape).collect()
}

/// `None` if the literal needs no escapes or, as a raw C string, can have none.
fn escaped(source: &str) -> Option<Literal> {
    if source.is_ascii() || source.starts_with("cr") {
        return None;
    }
    if let Some(raw) = source.strip_prefix('r') {
        let text = raw.trim_matches('#').strip_prefix('"')?.strip_suffix('"')?;
        return literal::text(text).parse().ok();
    }
    let escape = |c: char| match c.is_ascii() {
        true => c.to_string(),
        false => c.escape_unicode().to_string(),
    };
    String::from_iter(source.chars().map(escape)).parse().ok()
}
