//! The items of a value whose type is `list:T`.

use super::token::{Kind, Token, inside, items};
use crate::error::{Result, quoted};

/// The items, if `tokens` are a list in C's braces, or hold nothing but literals. Any other value is
/// text, to be split as in other formats.
pub(super) fn split<'t, 'a>(
    tokens: &'t [Token<'a>],
    is_textual: bool,
    separator: Option<&str>,
) -> Option<Vec<&'t [Token<'a>]>> {
    if let Some(inner) = inside(tokens, b"{}") {
        return Some(items(inner));
    }
    let own = separator.unwrap_or(",").as_bytes();
    let is_separator = |token: &Token| token.is(b',') || token.text == own;
    let is_literal = |token: &Token| match token.kind {
        Kind::String(_) | Kind::Character(..) => true,
        Kind::Number | Kind::Mark(b'-' | b'+' | b'(' | b')') => !is_textual,
        Kind::Word | Kind::Mark(_) => is_separator(token),
    };
    match tokens.iter().any(is_separator) {
        _ if !tokens.iter().all(is_literal) => None,
        true => Some(tokens.split(is_separator).collect()),
        false => Some(tokens.chunk_by(|a, b| a.end() == b.offset).collect()),
    }
}

/// Adds an item to `list`, which will be split again at `separator`, or else at white space.
pub(super) fn push(list: &mut Vec<u8>, item: &[u8], separator: Option<&str>) -> Result<()> {
    let would_split = match separator {
        Some(separator) => memchr::memmem::find(item, separator.as_bytes()).is_some(),
        None => item.iter().any(u8::is_ascii_whitespace),
    };
    bail!(if item.is_empty() || would_split || crate::input::line::trim(item) != item;
        "{} cannot be an item of this list", quoted(item);
        "a slice as the type, such as '&[&str]' or '&[Option<&str>]', takes any item");
    if !list.is_empty() {
        list.extend_from_slice(separator.unwrap_or(" ").as_bytes());
    }
    list.extend_from_slice(item);
    Ok(())
}
