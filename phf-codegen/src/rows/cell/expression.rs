//! Rust source from the user, checked so that it cannot spill out of its own place in the table.

use crate::error::{Result, quoted};
use crate::input::limits;
use proc_macro2::{TokenStream, TokenTree};

/// `text`, if it has the look of an expression.
pub fn checked(text: &str) -> Result<&str> {
    bail!(if text.len() > limits::EXPRESSION_BYTES;
        "this expression is longer than the limit of {} MiB", limits::EXPRESSION_BYTES >> 20;
        "move it into a const, or give the column the type str to keep it as text");
    let is_in_path = |byte: u8| byte.is_ascii_alphanumeric() || b"_:".contains(&byte);
    if text.bytes().all(is_in_path) {
        return Ok(text);
    }
    let limit = limits::NESTING;
    let cause = match text.parse::<TokenStream>() {
        Err(_) => "it has an unclosed bracket or quote, or a stray character",
        Ok(tokens) if tokens.is_empty() => "it is only a comment",
        Ok(tokens) if has_punctuation(&tokens, ';') => "it has a semicolon",
        Ok(tokens) if nests_within(tokens.clone(), limit) => return Ok(text),
        Ok(_) => &format!("its brackets nest deeper than the limit of {limit}"),
    };
    bail!("{} is not a Rust expression: {cause}", quoted(text);
        "correct it, or give the column the type str to keep it as text")
}

/// Refuses bare items, as in `1 2`, where the type is a slice.
pub fn check_slice(text: &str, type_name: &str) -> Result<()> {
    let is_in_path = |c: char| c.is_alphanumeric() || "_:.#".contains(c);
    let is_path = !text.starts_with(|c: char| c.is_ascii_digit()) && text.chars().all(is_in_path);
    let may_be_slice =
        is_path || text.contains(['&', '[', '(', '{', '/']) || text.starts_with("b\"");
    bail!(if type_name.starts_with("&'static [") && !may_be_slice;
        "{} is not a Rust expression of a slice", quoted(text);
        "for a slice of the cell's items, give the column the type list:TYPE");
    Ok(())
}

fn has_punctuation(tokens: &TokenStream, wanted: char) -> bool {
    let is_wanted = |token| matches!(token, TokenTree::Punct(mark) if mark.as_char() == wanted);
    tokens.clone().into_iter().any(is_wanted)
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
    // A function's arguments have lifetimes of their own.
    (!is_malformed).then(|| match name.contains("fn(") || name.contains("Fn(") {
        true => name.to_owned(),
        false => name.replace('&', "&'static ").replace("&'static '", "&'"),
    })
}
