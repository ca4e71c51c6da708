//! Rust source from the user, checked so that it cannot spill out of its own place in the table.

use crate::read::fault::{Fault, quoted};
use crate::read::limits;
use proc_macro2::{Group, Literal, TokenStream, TokenTree};
use std::fmt::Write;

/// Appends `text` to `code` as exactly one expression.
pub(super) fn write(text: &str, code: &mut String) -> Result<(), Fault> {
    if text.len() > limits::EXPRESSION_BYTES {
        let limit = limits::EXPRESSION_BYTES >> 20;
        return Err(Fault::new(format!(
            "this expression is longer than the limit of {limit} MiB"
        ))
        .help("move it into a const, or give the column the type str to keep it as text"));
    }
    if text
        .bytes()
        .all(|byte| byte.is_ascii_alphanumeric() || b"_:".contains(&byte))
    {
        code.push_str(text);
        return Ok(());
    }
    let refuse = |cause: &str| {
        Fault::new(format!(
            "{} is not a Rust expression: {cause}",
            quoted(text)
        ))
        .help("correct it, or give the column the type str to keep it as text")
    };
    let tokens: TokenStream = text
        .parse()
        .map_err(|_| refuse("it has an unclosed bracket or quote, or a stray character"))?;
    if tokens.is_empty() {
        return Err(refuse("it is only a comment"));
    }
    if has_punctuation(&tokens, ';') {
        return Err(refuse("it has a semicolon"));
    }
    // Bare, `a, b` would be two elements and move every later value to the wrong key.
    let (open, close) = if has_punctuation(&tokens, ',') {
        ("(", ")")
    } else {
        ("", "")
    };
    let escaped = escape_literals(tokens, limits::NESTING).ok_or_else(|| {
        refuse(&format!(
            "its brackets nest deeper than the limit of {}",
            limits::NESTING
        ))
    })?;
    let is_plain = text.bytes().all(|byte| matches!(byte, b' '..=b'~')) && !text.contains("//");
    let source: &dyn std::fmt::Display = if is_plain { &text } else { &escaped };
    let _ = write!(code, "{open}{source}{close}");
    Ok(())
}

fn has_punctuation(tokens: &TokenStream, wanted: char) -> bool {
    tokens
        .clone()
        .into_iter()
        .any(|token| matches!(token, TokenTree::Punct(p) if p.as_char() == wanted))
}

/// The same tokens with their string and character literals in ASCII; `None` if they nest too deep.
fn escape_literals(tokens: TokenStream, depth_left: usize) -> Option<TokenStream> {
    let escape = |token| match token {
        TokenTree::Group(group) => {
            let inner = escape_literals(group.stream(), depth_left.checked_sub(1)?)?;
            Some(Group::new(group.delimiter(), inner).into())
        }
        TokenTree::Literal(literal) => Some(escape_literal(literal).into()),
        other => Some(other),
    };
    tokens
        .into_iter()
        .map(escape)
        .collect::<Option<Vec<TokenTree>>>()
        .map(TokenStream::from_iter)
}

fn escape_literal(literal: Literal) -> Literal {
    let source = literal.to_string();
    if source.is_ascii() {
        return literal;
    }
    if let Some(raw) = source.strip_prefix('r') {
        let quoted = raw.trim_matches('#');
        let inner = quoted
            .strip_prefix('"')
            .and_then(|rest| rest.strip_suffix('"'));
        return inner
            .and_then(|text| format!("\"{}\"", text.escape_default()).parse().ok())
            .unwrap_or(literal);
    }
    let escape = |c: char| {
        if c.is_ascii() {
            c.to_string()
        } else {
            c.escape_unicode().to_string()
        }
    };
    let escaped: String = source.chars().map(escape).collect();
    if source.starts_with("cr") {
        literal
    } else {
        escaped.parse().unwrap_or(literal)
    }
}

/// `name` with its references made `'static`, if it has the look of a type.
pub(super) fn static_type(name: &str) -> Option<String> {
    let name = name.trim();
    let is_allowed = |c: char| c.is_ascii_alphanumeric() || "_:<>()[]&'*,;+- ".contains(c);
    let starts_well = name.starts_with(|c: char| c.is_ascii_alphabetic() || "_:<([&*".contains(c));
    if !starts_well || !name.chars().all(is_allowed) {
        return None;
    }
    let tokens: TokenStream = name.parse().ok()?;
    let opened = name.matches('<').count();
    let is_malformed = opened != name.replace("->", "").matches('>').count()
        || name.replace("::", "").contains(':')
        || has_punctuation(&tokens, ';')
        || (opened == 0 && has_punctuation(&tokens, ','));
    if is_malformed {
        return None;
    }
    // A function's arguments have lifetimes of their own.
    if name.contains("fn(") || name.contains("Fn(") {
        return Some(name.to_owned());
    }
    Some(name.replace('&', "&'static ").replace("&'static '", "&'"))
}
