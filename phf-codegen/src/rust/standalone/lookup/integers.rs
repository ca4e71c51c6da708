//! The lookup of an integer, a `char`, a `bool`, a variant or an address.

use super::{Body, key_at, levels};
use crate::model::Type;
use crate::rust::literal::{decimal, hex};
use crate::rust::standalone::columns::Reader;
use crate::rust::standalone::helpers::{ADDRESS_NUMBER, MIX};
use crate::rust::standalone::numbers::Bounds::Proved;
use perfect_map_core::index::{IntegerHash, Integers, MultiplierSize};

pub fn print<'a>(body: &mut Body<'_, 'a>, plan: Integers<'a>, of: &Type, keys: Option<&Reader>) {
    let len = body.len;
    let mut is_key = format!("*{}(row) == key", keys.map_or("", |keys| &keys.function));
    if *of == Type::Ip {
        let number = body.printer.call(ADDRESS_NUMBER, "key");
        body.line(format!(
            "let (address, key) = (key.to_canonical(), {number});"
        ));
        is_key = format!("*{}(row) == address", key_at(keys));
    }
    let slot = match plan {
        Integers::Range { first: 0 } => "key as u64".into(),
        Integers::Range { first } => format!("(key as u64).wrapping_sub({})", hex(first)),
        Integers::Direct { mask, cells } => {
            let cells = body.printer.byte_table("CELLS", cells, 32);
            let cell = body.printer.read(
                &cells,
                &format!("(key as u32 & {}) as usize", hex(mask.into())),
                Proved,
            );
            body.line(
                "// A cell holds its key less its row, so any other key gives a row past the last."
                    .into(),
            );
            match of.size() {
                ..=4 => format!("(key as u32).wrapping_sub({cell} as u32) as u64"),
                _ => format!("(key as u64).wrapping_sub({cell} as i32 as u64)"),
            }
        }
        Integers::Hashed { hash, levels } => {
            let hash = hash_of_key(body, hash, of);
            body.line(format!("let hash = {hash};"));
            levels::print(body, levels, MultiplierSize::FourBytes, "row");
            return body.finish("row", &is_key);
        }
    };
    body.line(format!("let slot = {slot};"));
    let row = format!("slot.min({}) as usize", decimal(len - 1));
    if of.size() <= 8 {
        return body.finish(&row, &format!("slot < {}", decimal(len)));
    }
    body.line(format!("let row = {row};"));
    body.finish("row", &is_key);
}

fn hash_of_key(body: &mut Body<'_, '_>, hash: IntegerHash, of: &Type) -> String {
    match hash {
        IntegerHash::Narrow([a, b]) => format!(
            "(key as u64).wrapping_add({}).wrapping_mul({})",
            hex(a),
            hex(b)
        ),
        IntegerHash::Wide([a, b]) => {
            let has_high_half =
                of.size() > 8 || matches!(of, Type::Integer(integer) if integer.min < 0);
            let high = if has_high_half {
                body.line(format!(
                    "let high = ((key as u128 >> 64) as u64).wrapping_add({});",
                    hex(b)
                ));
                "high".into()
            } else {
                hex(b)
            };
            body.printer.call(
                MIX,
                &format!("(key as u64).wrapping_add({}), {high}", hex(a)),
            )
        }
    }
}
