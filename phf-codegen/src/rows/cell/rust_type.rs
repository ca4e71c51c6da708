//! Rust types that JSON lists can fill as data, such as `&[u32]`, `[&str; 2]` and `(u8, f32)`.

use crate::input::limits;
use crate::model::Type;
use crate::rows::cell::expression::split_types;

/// The type that `name` spells, if it is built only of the types that `plain` knows.
pub(super) fn parse(name: &str, plain: fn(&str) -> Option<Type>) -> Option<Type> {
    parse_within(name, plain, limits::NESTING)
}

fn parse_within(name: &str, plain: fn(&str) -> Option<Type>, depth: usize) -> Option<Type> {
    let name = name.trim();
    let inner = |name: &str| parse_within(name, plain, depth.checked_sub(1)?);
    let between = |open: &str, close: char| name.strip_prefix(open)?.strip_suffix(close);
    if let Some(known) = plain(name) {
        Some(known)
    } else if let Some(present) = between("Option<", '>') {
        let present = inner(present).filter(|present| !matches!(present, Type::Optional(_)))?;
        Some(Type::Optional(present.into()))
    } else if let Some(item) = between("&'static [", ']') {
        Some(Type::Slice(inner(item)?.into()))
    } else if let Some(array) = between("[", ']') {
        let (item, len) = array.rsplit_once(';')?;
        Some(Type::Array(inner(item)?.into(), len.trim().parse().ok()?))
    } else {
        let members = split_types(between("(", ')')?.trim_end(), ',')
            .into_iter()
            .map(inner);
        members.collect::<Option<_>>().map(Type::Tuple)
    }
}
