//! A `RangeMap` or a `RangeSet`.
//!
//! Unless it is a set of `Bits`, it gets a function from a key to its code. The plan is a literal in
//! that function and only the bytes are statics, so the optimiser knows every shift and length
//! wherever it is inlined.

use super::{LAYOUT, write_block, write_column};
use crate::layout::Column;
use crate::model::Type;
use crate::rust::{literal::decimal, value::Scope, writer::Writer};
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
                    solution.with_plan(|plan| match values {
                        Some(_) => write_find(w, key_type, plan, "find"),
                        None => write_set_lookup(w, key_type, plan),
                    });
                });
            });
            if let Some(values) = values {
                w.field("values", |w| write_column(w, &prefix, values, None));
            }
        });
    });
}

fn write_set_lookup(w: &mut Writer, key_type: &Type, plan: RangePlan<'_>) {
    let bits = match plan {
        RangePlan::Trie(trie) => Bits::of(trie),
        RangePlan::Search(_) => None,
    };
    let Some(bits) = bits else {
        return write_find(w, key_type, plan, "SetLookup::Function(find)");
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
fn write_find(w: &mut Writer, key_type: &Type, plan: RangePlan<'_>, result: &str) {
    w.line("#[inline]");
    w.line(&format!(
        "fn find({KEY}: {}) -> u32",
        Scope::User.type_name(key_type)
    ));
    w.nest(" {", "}", |w| write_lookup(w, key_type, plan));
    w.line(result);
}

fn write_lookup(w: &mut Writer, key_type: &Type, plan: RangePlan<'_>) {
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
            let members = [
                ("counts", search.counts),
                ("boundaries", search.boundaries),
                ("codes", search.codes),
            ];
            let members = members.map(|(name, cells)| {
                format!(
                    "{name}: {},\n",
                    write_static(w, &name.to_uppercase(), cells)
                )
            });
            ("Search", search.domain, members.concat())
        }
    };
    w.line(plan_type);
    w.nest(" {", &format!("}}.find({KEY} as u128)"), |w| {
        w.line(&format!("domain: {},", domain_literal(domain, key_type)));
        members.lines().for_each(|line| w.line(line));
    });
}

fn domain_literal(domain: Domain, key_type: &Type) -> String {
    // `usize` counts as 64 bits. On a narrower target the keys beyond it are never asked for.
    let key_bits = (8 * key_type.size()).max(32);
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
