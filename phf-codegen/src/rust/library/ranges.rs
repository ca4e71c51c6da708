//! A `RangeMap` or a `RangeSet`.
//!
//! Unless it is a set of `Bits`, it gets a function from a key to its code. The plan is a literal in
//! that function and only the bytes are statics, so the optimiser knows every shift and length
//! wherever it is inlined.

use super::{LAYOUT, write_block, write_column};
use crate::layout::Column;
use crate::model::Type;
use crate::rust::{literal::decimal, value::Scope, writer::Writer};
use perfect_map_core::address::Tier;
use perfect_map_core::index::ranges::{Bits, Cells, Domain, Level};
use perfect_map_solver::ranges::{RangePlan, RangeSolution};

/// A parameter, which cannot have the name of a static or a constant of the user's.
const KEY: &str = "__perfect_map_key";

/// Writes the table's type, ` = ` and its expression.
pub fn write(
    w: &mut Writer,
    library: &str,
    solution: &RangeSolution,
    key_type: &Type,
    values: Option<&Column>,
) {
    let (prefix, key) = (
        format!("{library}::{LAYOUT}::"),
        Scope::User.type_name(key_type),
    );
    let (table, arguments, field) = match values {
        Some(values) => (
            "RangeMap",
            format!(
                "{key}, {}",
                Scope::User.pooled_type_name(&values.value_type)
            ),
            "find",
        ),
        None => ("RangeSet", key, "lookup"),
    };
    w.put(&format!("{library}::{table}<{arguments}> = "));
    write_block(w, library, |w| {
        w.line(&format!("{prefix}{table}"));
        w.nest(" {", "}", |w| {
            w.field(field, |w| {
                w.nest("{", "}", |w| {
                    w.line(&format!("use {prefix}*;"));
                    match values {
                        Some(_) => write_find(w, key_type, solution, "find"),
                        None => solution
                            .with_plan(0, |plan| write_set_lookup(w, key_type, solution, plan)),
                    }
                });
            });
            if let Some(values) = values {
                w.field("values", |w| write_column(w, &prefix, values, None));
            }
        });
    });
}

fn write_set_lookup(
    w: &mut Writer,
    key_type: &Type,
    solution: &RangeSolution,
    plan: RangePlan<'_>,
) {
    let bits = match plan {
        RangePlan::Trie(trie) if *key_type != Type::Ip => Bits::of(trie),
        _ => None,
    };
    let Some(bits) = bits else {
        return write_find(w, key_type, solution, "SetLookup::Function(find)");
    };
    w.line("SetLookup::Bits(Bits");
    w.nest(" {", "})", |w| {
        w.line(&format!("shift: {},", bits.shift));
        w.line(&format!("scale: {},", bits.scale));
        w.field("top", |w| w.bytes(bits.top));
        w.field("blocks", |w| w.bytes(bits.blocks));
    });
}

/// Writes `fn find`, from a key to its code, and then the expression `result`.
fn write_find(w: &mut Writer, key_type: &Type, solution: &RangeSolution, result: &str) {
    w.line("#[inline]");
    w.line(&format!(
        "fn find({KEY}: {}) -> u32",
        Scope::User.type_name(key_type)
    ));
    w.nest(" {", "}", |w| match key_type {
        Type::Ip => write_tiers(w, solution),
        // `usize` counts as 64 bits. On a narrower target the keys beyond it are never asked for.
        _ => solution.with_plan(0, |plan| {
            write_lookup(w, (8 * key_type.size() as u32).max(32), plan)
        }),
    });
    w.line(result);
}

fn write_tiers(w: &mut Writer, solution: &RangeSolution) {
    w.line(&format!(
        "Tier::find({KEY}, |{KEY}_tier, {KEY}| match {KEY}_tier"
    ));
    w.nest(" {", "})", |w| {
        for tier in Tier::ALL {
            w.line(&format!("Tier::{tier:?} => "));
            if solution.uses(tier) {
                w.nest("{", "}", |w| {
                    solution
                        .with_plan(tier as usize, |plan| write_lookup(w, tier.key_bits(), plan));
                });
            } else {
                w.put("0,");
            }
        }
    });
}

fn write_lookup(w: &mut Writer, key_bits: u32, plan: RangePlan<'_>) {
    let (plan_type, domain, members) = match plan {
        RangePlan::Trie(trie) => {
            let top = write_static(w, "TOP", trie.top);
            let levels = (1..).zip(trie.levels).map(|(number, level)| {
                    let Level { scale, shift, mask, cells } = *level;
                    let cells = write_static(w, &format!("LEVEL_{number}"), cells);
                    format!("    Level {{ scale: {scale}, shift: {shift}, mask: {mask:#x}, cells: {cells} }},\n")
                });
            let levels = String::from_iter(levels);
            (
                "Trie",
                trie.domain,
                format!("top: {top},\nlevels: &[\n{levels}],"),
            )
        }
        RangePlan::Search(search) => {
            write_static(
                w,
                "NODES",
                Cells {
                    bits: 32,
                    bytes: search.nodes,
                },
            );
            let members = format!(
                "grain: {},\nnodes: &NODES,\nboundaries: {},\ncodes: {},",
                search.grain,
                write_static(w, "BOUNDARIES", search.boundaries),
                write_static(w, "CODES", search.codes),
            );
            ("Search", search.domain, members)
        }
    };
    w.line(plan_type);
    w.nest(" {", &format!("}}.find({KEY} as u128)"), |w| {
        w.line(&format!("domain: {},", domain_literal(domain, key_bits)));
        members.lines().for_each(|line| w.line(line));
    });
}

fn domain_literal(domain: Domain, key_bits: u32) -> String {
    let base = domain.base & (u128::MAX >> (128 - key_bits));
    format!(
        "Domain {{ base: {base:#x}, key_bits: {key_bits}, shift: {}, last: {} }}",
        domain.shift,
        decimal(domain.last)
    )
}

/// Writes a static that holds the bytes of `cells`, and returns an expression for them.
fn write_static(w: &mut Writer, name: &str, cells: Cells<'_>) -> String {
    let len = decimal(cells.bytes.len());
    w.line(&format!("static {name}: [u8; {len}] = *"));
    w.bytes(cells.bytes);
    w.put(";");
    format!("Cells {{ bits: {}, bytes: &{name} }}", cells.bits)
}
