//! The lookup of an integer, a `char`, a `bool`, a variant or an address.

use super::{Body, levels};
use crate::model::Type;
use crate::rust::literal::{decimal, hex};
use perfect_map_core::index::{IntegerHash, Integers, MultiplierSize};

pub fn print<'a>(body: &mut Body<'_, 'a>, plan: Integers<'a>, of: &Type) {
    if *of == Type::Ip {
        body.line("let (address, key) = (key.to_canonical(), address_number(key));");
    }
    let slot = match plan {
        Integers::Range { first: 0 } => "key as u64".into(),
        Integers::Range { first } => format!("(key as u64).wrapping_sub({})", hex(first)),
        Integers::Direct { mask, cells } => {
            let index = format!("(key as u32 & {}) as usize", hex(mask));
            let cell = body.read("CELLS", cells, 32, &index);
            body.line(
                "// A cell is its key minus its row, so any other key gives a row past the last.",
            );
            match of.size() {
                ..=4 => format!("(key as u32).wrapping_sub({cell} as u32) as u64"),
                _ => format!("(key as u64).wrapping_sub({cell} as i32 as u64)"),
            }
        }
        Integers::Hashed { hash, levels } => {
            print_hash(body, hash, of);
            levels::print(body, levels, MultiplierSize::FourBytes, "row");
            return compare(body, of);
        }
    };
    body.bind("slot", &slot);
    let row = format!("slot.min({}) as usize", decimal(body.len() - 1));
    if of.size() <= 8 {
        return body.finish(&row, &format!("slot < {}", decimal(body.len())));
    }
    body.bind("row", &row);
    compare(body, of);
}

fn compare(body: &mut Body<'_, '_>, of: &Type) {
    let stored = body.stored_key();
    let key = if *of == Type::Ip { "address" } else { "key" };
    body.finish("row", &format!("*{stored} == {key}"));
}

fn print_hash(body: &mut Body<'_, '_>, hash: IntegerHash, of: &Type) {
    let (IntegerHash::Narrow(seeds) | IntegerHash::Wide(seeds)) = hash;
    let [first, second] = seeds.map(hex);
    let low = format!("(key as u64).wrapping_add({first})");
    let has_high_half = of.size() > 8 || matches!(of, Type::Integer(integer) if integer.min < 0);
    let hash = match hash {
        IntegerHash::Narrow(_) => format!("{low}.wrapping_mul({second})"),
        IntegerHash::Wide(_) if !has_high_half => format!("mix({low}, {second})"),
        IntegerHash::Wide(_) => {
            let high = format!("((key as u128 >> 64) as u64).wrapping_add({second})");
            body.bind("high", &high);
            format!("mix({low}, high)")
        }
    };
    body.bind("hash", &hash);
}
