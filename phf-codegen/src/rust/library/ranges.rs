//! A `RangeMap` or a `RangeSet`.
//!
//! Unless it is a set of `Bits`, it gets a function from a key to its code. The plan is a literal in
//! that function and only the bytes are statics, so the optimiser knows every shift and length
//! wherever it is inlined.

use super::write_column;
use crate::layout::{Column, range_key_bits};
use crate::model::Type;
use crate::rust::literal::{decimal, hex};
use crate::rust::{value::Scope, writer::Writer};
use perfect_map_core::address::Tier;
use perfect_map_core::index::ranges::{Bits, Cells, Domain, Search, Trie};
use perfect_map_solver::ranges::{RangePlan, RangeSolution};

/// A parameter, which cannot have the name of a static or a constant of the user's.
const KEY: &str = "__perfect_map_key";
const TIER: &str = "__perfect_map_tier";

/// Writes the struct literal of a table whose keys have the type `of`.
pub fn write(
    w: &mut Writer,
    prefix: &str,
    ranges: &RangeSolution,
    of: &Type,
    values: Option<&Column>,
) {
    let (table, field) = values.map_or(("RangeSet", "lookup"), |_| ("RangeMap", "find"));
    w.line(&format!("{prefix}{table}"));
    w.nest(" {", "}", |w| {
        w.line(field);
        w.nest(": {", "},", |w| {
            w.line(&format!("use {prefix}*;"));
            if values.is_some() {
                write_find(w, ranges, of);
                w.line("find");
            } else if *of == Type::Ip || ranges.with_plan(0, |plan| write_bits(w, plan)).is_none() {
                write_find(w, ranges, of);
                w.line("SetLookup::Function(find)");
            }
        });
        if let Some(values) = values {
            w.field("values", |w| write_column(w, prefix, values, None));
        }
    });
}

/// Writes nothing unless the plan is a trie of bits.
fn write_bits(w: &mut Writer, plan: RangePlan<'_>) -> Option<()> {
    let bits = match plan {
        RangePlan::Trie(trie) => Bits::of(trie)?,
        RangePlan::Search(_) => return None,
    };
    w.line("SetLookup::Bits(Bits");
    w.nest(" {", "})", |w| {
        w.line(&format!("shift: {},", bits.shift));
        w.line(&format!("scale: {},", bits.scale));
        w.field("top", |w| w.bytes(bits.top));
        w.field("blocks", |w| w.bytes(bits.blocks));
    });
    Some(())
}

/// Writes `fn find`, from a key to its code.
fn write_find(w: &mut Writer, ranges: &RangeSolution, of: &Type) {
    let key_type = Scope::User.type_name(of);
    w.lines(&format!("#[inline]\nfn find({KEY}: {key_type}) -> u32"));
    w.nest(" {", "}", |w| match of {
        Type::Ip => write_tiers(w, ranges),
        _ => ranges.with_plan(0, |plan| write_lookup(w, plan, range_key_bits(of))),
    });
}

fn write_tiers(w: &mut Writer, ranges: &RangeSolution) {
    w.line(&format!("Tier::find({KEY}, |{TIER}, {KEY}| match {TIER}"));
    w.nest(" {", "})", |w| {
        for tier in Tier::ALL {
            w.line(&format!("Tier::{tier:?} => "));
            match ranges.uses(tier) {
                true => w.nest("{", "}", |w| {
                    ranges.with_plan(tier as usize, |plan| write_lookup(w, plan, tier.key_bits()));
                }),
                false => w.put("0,"),
            }
        }
    });
}

fn write_lookup(w: &mut Writer, plan: RangePlan<'_>, key_bits: u32) {
    let (RangePlan::Trie(Trie { domain, .. }) | RangePlan::Search(Search { domain, .. })) = plan;
    let (plan_type, members) = match plan {
        RangePlan::Trie(trie) => {
            let (top, mut levels) = (write_cells(w, "TOP", trie.top), String::new());
            for (number, level) in (1..).zip(trie.levels) {
                let (scale, shift, mask) = (level.scale, level.shift, hex(level.mask));
                let cells = write_cells(w, &format!("LEVEL_{number}"), level.cells);
                let fields =
                    format!("scale: {scale}, shift: {shift}, mask: {mask}, cells: {cells}");
                levels += &format!("\n    Level {{ {fields} }},");
            }
            levels.extend((!levels.is_empty()).then_some('\n'));
            ("Trie", format!("top: {top},\nlevels: &[{levels}],"))
        }
        RangePlan::Search(search @ Search { grain, .. }) => {
            write_static(w, "NODES", search.nodes);
            let boundaries = write_cells(w, "BOUNDARIES", search.boundaries);
            let codes = write_cells(w, "CODES", search.codes);
            let cells = format!("nodes: &NODES,\nboundaries: {boundaries},\ncodes: {codes},");
            ("Search", format!("grain: {grain},\n{cells}"))
        }
    };
    w.line(plan_type);
    w.nest(" {", &format!("}}.find({KEY} as u128)"), |w| {
        w.line(&format!("domain: {},", domain_literal(domain, key_bits)));
        w.lines(&members);
    });
}

fn domain_literal(domain: Domain, key_bits: u32) -> String {
    let base = hex(domain.base & (u128::MAX >> (128 - key_bits)));
    let (shift, last) = (domain.shift, decimal(domain.last));
    format!("Domain {{ base: {base}, key_bits: {key_bits}, shift: {shift}, last: {last} }}")
}

/// Writes a static that holds the bytes of `cells`, and returns an expression for them.
fn write_cells(w: &mut Writer, name: &str, cells: Cells<'_>) -> String {
    write_static(w, name, cells.bytes);
    format!("Cells {{ bits: {}, bytes: &{name} }}", cells.bits)
}

fn write_static(w: &mut Writer, name: &str, bytes: &[u8]) {
    let len = decimal(bytes.len());
    w.line(&format!("static {name}: [u8; {len}] = *"));
    w.bytes(bytes);
    w.put(";");
}
