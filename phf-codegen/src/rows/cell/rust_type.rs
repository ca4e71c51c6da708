//! What the name of a Rust type such as `&[u32]` or `(u8, Token)` tells of the data that can fill it.

use super::built_in::built_in;
use crate::input::limits;
use crate::model::{Origin, Type};

/// A part that is not built in is an expression.
pub fn parse(name: &str) -> Type {
    nested(name, limits::NESTING)
}

fn nested(name: &str, depth: usize) -> Type {
    let name = name.trim();
    let part = |name: &str| nested(name, depth - 1);
    let between = |open, close| between(name, open, close);
    let compound = || {
        Some(if let Some(present) = between("Option<", '>') {
            Type::Optional(part(present).into())
        } else if let Some(items) = between("&'static [", ']') {
            Type::Slice(part(split(items, ';').first()?).into())
        } else if let Some((item, len)) = between("[", ']').and_then(|all| all.rsplit_once(';')) {
            Type::Array(part(item).into(), len.trim().parse().unwrap_or(UNKNOWN_LEN))
        } else {
            let members = between("(", ')').filter(|members| members.contains(','))?;
            let members = split(members.trim_end(), ',');
            Type::Tuple(members.into_iter().map(part).collect())
        })
    };
    let known = built_in(name).map(|(base, _)| base);
    let known = known.or((depth > 0).then(compound).flatten());
    known.unwrap_or(expression(name.into()))
}

/// What stands between these two brackets, if `name` is all in them.
pub fn between<'a>(name: &'a str, open: &str, close: char) -> Option<&'a str> {
    name.strip_prefix(open)?.strip_suffix(close)
}

/// The type of cells that are Rust expressions.
pub fn expression(type_name: String) -> Type {
    Type::Expression(Origin::KeyFile { type_name })
}

/// Stands for the length of an array that only rustc can work out.
const UNKNOWN_LEN: usize = usize::MAX;

/// Whether `of` is made only of built-in types, with no `Option` right inside another.
pub fn is_data(of: &Type) -> bool {
    match of {
        Type::Expression(_) | Type::Array(_, UNKNOWN_LEN) => false,
        Type::Optional(inner) => !matches!(**inner, Type::Optional(_)) && is_data(inner),
        Type::Slice(item) | Type::Array(item, _) => is_data(item),
        Type::Tuple(members) => members.iter().all(is_data),
        _ => true,
    }
}

/// The parts of `types` between the separators that are outside all brackets.
fn split(types: &str, separator: char) -> Vec<&str> {
    let (mut depth, mut previous) = (0, ' ');
    let is_separator = |c: char| {
        let closes = ")]".contains(c) || (c == '>' && previous != '-');
        (depth, previous) = (depth + i32::from("([<".contains(c)) - i32::from(closes), c);
        depth == 0 && c == separator
    };
    types.split_terminator(is_separator).collect()
}
