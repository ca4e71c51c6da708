//! The lookup of a tuple.

use super::{Body, key_at, levels};
use crate::model::Type;
use crate::rust::literal::hex;
use crate::rust::standalone::columns::Reader;
use crate::rust::standalone::helpers::{ADDRESS_NUMBER, HASH_BYTES, HASH_INTEGER, HASH_TEXT};
use crate::rust::value::tuple;
use perfect_map_core::index::{General, MultiplierSize};

pub fn print<'a>(body: &mut Body<'_, 'a>, plan: General<'a>, of: &Type, keys: Option<&Reader>) {
    body.line(format!(
        "let (hash, seed) = ({}, {});",
        hex(plan.seeds[0]),
        hex(plan.seeds[1])
    ));
    if of.members().any(|member| *member == Type::Ip) {
        let member = |(index, of): (usize, &Type)| match of {
            Type::Ip => format!("key.{index}.to_canonical()"),
            _ => format!("key.{index}"),
        };
        body.line(format!(
            "let key = &{};",
            tuple(of.members().enumerate().map(member))
        ));
    }
    feed(body, of, "key");
    levels::print(body, plan.levels, MultiplierSize::FourBytes, "row");
    // An array gives a reference, and a column of members a value.
    let dereference = if keys.is_some_and(|keys| keys.data.is_some()) {
        ""
    } else {
        "*"
    };
    body.finish("row", &format!("{}(row) == {dereference}key", key_at(keys)));
}

/// Hashes the key at `place`, as the library's `Member::feed` does.
fn feed(body: &mut Body<'_, '_>, of: &Type, place: &str) {
    let (helper, argument) = match of {
        Type::Tuple(members) => {
            return (0..)
                .zip(members)
                .for_each(|(index, member)| feed(body, member, &format!("{place}.{index}")));
        }
        Type::Text => (HASH_TEXT, format!("{place}.as_bytes()")),
        Type::Bytes => (HASH_BYTES, place.into()),
        Type::Ip => (HASH_INTEGER, body.printer.call(ADDRESS_NUMBER, place)),
        _ => (HASH_INTEGER, format!("{place} as u128")),
    };
    let call = body
        .printer
        .call(helper, &format!("hash, seed, {argument}"));
    body.line(format!("let hash = {call};"));
}
