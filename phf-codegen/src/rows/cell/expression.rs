//! Rust source from the user, checked so that it cannot spill out of its own place in the table.

use crate::error::{Result, quoted};
use crate::input::limits;
use proc_macro2::{TokenStream, TokenTree};

/// `text`, if it has the look of an expression.
pub fn checked(text: &str) -> Result<&str> {
    if text.len() > limits::EXPRESSION_BYTES {
        let limit = limits::EXPRESSION_BYTES >> 20;
        bail!("this expression is longer than the limit of {limit} MiB";
            "move it into a const, or give the column the type str to keep it as text");
    }
    if text
        .bytes()
        .all(|byte| byte.is_ascii_alphanumeric() || b"_:".contains(&byte))
    {
        return Ok(text);
    }
    let refuse = |cause: &str| {
        error!("{} is not a Rust expression: {cause}", quoted(text);
            "correct it, or give the column the type str to keep it as text")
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
    if !nests_within(tokens, limits::NESTING) {
        return Err(refuse(&format!(
            "its brackets nest deeper than the limit of {}",
            limits::NESTING
        )));
    }
    Ok(text)
}

/// Refuses bare items, as in `1 2`, where the type is a slice.
pub fn check_slice(text: &str, type_name: &str) -> Result<()> {
    let is_path = !text.starts_with(|c: char| c.is_ascii_digit())
        && text
            .chars()
            .all(|c| c.is_alphanumeric() || "_:.#".contains(c));
    if !type_name.starts_with("&'static [")
        || is_path
        || text.contains(['&', '[', '(', '{', '/'])
        || text.starts_with("b\"")
    {
        return Ok(());
    }
    bail!("{} is not a Rust expression of a slice", quoted(text);
        "for a slice of the cell's items, give the column the type list:TYPE")
}

fn has_punctuation(tokens: &TokenStream, wanted: char) -> bool {
    tokens
        .clone()
        .into_iter()
        .any(|token| matches!(token, TokenTree::Punct(p) if p.as_char() == wanted))
}

fn nests_within(tokens: TokenStream, depth: usize) -> bool {
    tokens.into_iter().all(|token| match token {
        TokenTree::Group(group) => depth > 0 && nests_within(group.stream(), depth - 1),
        _ => true,
    })
}

/// `name` with its references made `'static`, if it has the look of a type.
pub fn static_type(name: &str) -> Option<String> {
    let name = name.trim();
    let is_allowed = |c: char| c.is_ascii_alphanumeric() || "_:<>()[]&'*,;+- ".contains(c);
    let starts_well = name.starts_with(|c: char| c.is_ascii_alphabetic() || "_:<([&*".contains(c));
    if !starts_well || !name.replace("r#", "").chars().all(is_allowed) {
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
