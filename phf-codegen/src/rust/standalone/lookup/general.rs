//! The lookup of a tuple.

use super::{Body, levels};
use crate::model::Type;
use crate::rust::literal::hex;
use crate::rust::value::tuple;
use perfect_map_core::index::{General, MultiplierSize};

pub fn print<'a>(body: &mut Body<'_, 'a>, plan: General<'a>, of: &Type) {
    body.bind("(hash, seed)", &tuple(plan.seeds.into_iter().map(hex)));
    if of.members().any(|member| *member == Type::Ip) {
        let member = |(index, of): (usize, &Type)| match of {
            Type::Ip => format!("key.{index}.to_canonical()"),
            _ => format!("key.{index}"),
        };
        let members = tuple(of.members().enumerate().map(member));
        body.bind("key", &format!("&{members}"));
    }
    feed(body, of, "key");
    levels::print(body, plan.levels, MultiplierSize::FourBytes, "row");
    // An array gives a reference, and a column of members a value.
    let keys = body.printer.keys(body.index);
    let dereference = if keys.given.starts_with('&') { "" } else { "*" };
    body.finish("row", &format!("{}(row) == {dereference}key", keys.name));
}

/// Hashes the key at `place`, as the library's `Member::feed` does.
fn feed(body: &mut Body<'_, '_>, of: &Type, place: &str) {
    let hash = match of {
        Type::Tuple(members) => {
            let feed = |(index, member)| feed(body, member, &format!("{place}.{index}"));
            return members.iter().enumerate().for_each(feed);
        }
        Type::Text => format!("hash_text(hash, seed, {place}.as_bytes())"),
        Type::Bytes => format!("hash_bytes(hash, seed, {place})"),
        Type::Ip => format!("hash_integer(hash, seed, address_number({place}))"),
        _ => format!("hash_integer(hash, seed, {place} as u128)"),
    };
    body.bind("hash", &hash);
}
