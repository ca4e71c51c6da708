//! The lookup of the range that holds a key.

use super::Body;
use crate::model::Type;
use crate::rust::literal::decimal;
use crate::rust::standalone::helpers::{AT, READ_WORD};
use perfect_map_core::address::Tier;
use perfect_map_core::index::ranges::{Cells, Domain, Search, Trie};
use perfect_map_solver::ranges::{RangePlan, RangeSolution};
use std::mem;

pub fn print(body: &mut Body<'_, '_>, solution: &RangeSolution, of: &Type) {
    if *of != Type::Ip {
        // `usize` counts as 64 bits. On a narrower target the keys beyond it are never asked for.
        let key_bits = (8 * of.size() as u32).max(32);
        return solution.with_plan(0, |plan| print_plan(body, plan, key_bits));
    }
    let tiers = [
        ("find_v4", "IPv4 ranges", "u32::from(address)"),
        (
            "find_v6_network",
            "IPv6 ranges of whole /64 networks",
            "(u128::from(address) >> 64) as u64",
        ),
        ("find_v6_host", "other IPv6 ranges", "u128::from(address)"),
    ];
    let mut calls = [Vec::new(), Vec::new()];
    for (tier, (stem, ranges, argument)) in Tier::ALL.into_iter().zip(tiers) {
        if solution.uses(tier) {
            let (name, bits) = (body.printer.function_name(stem), tier.key_bits());
            solution.with_plan(tier as usize, |plan| print_plan(body, plan, bits));
            let head = format!(
                "/// The row of `key` among the {ranges}.\n#[inline] fn {name}(key: u{bits}) -> Option<usize>"
            );
            body.printer.function(&head, &mem::take(&mut body.lines));
            calls[usize::from(tier != Tier::V4)].push(format!("{name}({argument})"));
        }
    }
    body.line("match key.to_canonical() {".into());
    for (family, calls) in ["V4", "V6"].into_iter().zip(calls) {
        let arm = match &calls[..] {
            [] => "(_) => None".into(),
            [only] => format!("(address) => {only}"),
            [first, second, ..] => format!("(address) => {first}.or_else(|| {second})"),
        };
        body.line(format!("    ::core::net::IpAddr::{family}{arm},"));
    }
    body.line("}".into());
}

fn print_plan(body: &mut Body<'_, '_>, plan: RangePlan<'_>, key_bits: u32) {
    let code = match plan {
        RangePlan::Trie(trie) => print_trie(body, trie, key_bits),
        RangePlan::Search(search) => print_search(body, search, key_bits),
    };
    body.line("// The code 0 is for keys that are in no range.".into());
    body.line(format!("({code} as usize).checked_sub(1)"));
}

/// Prints `offset`, the key's distance from the first span, and `span`.
fn locate(body: &mut Body<'_, '_>, domain: Domain, key_bits: u32) {
    body.line(match domain.base & (u128::MAX >> (128 - key_bits)) {
        0 => format!("let offset = key as u{key_bits};"),
        base => format!("let offset = (key as u{key_bits}).wrapping_sub({base:#x});"),
    });
    let span = match domain.shift {
        0 => "offset".into(),
        shift if shift < key_bits => format!("(offset >> {shift})"),
        shift => format!("(offset as u128 >> {shift})"),
    };
    body.line(format!(
        "let span = {span}.min({}) as usize;",
        decimal(domain.last)
    ));
}

fn print_trie(body: &mut Body<'_, '_>, trie: Trie<'_>, key_bits: u32) -> String {
    locate(body, trie.domain, key_bits);
    let mut cell = CellArray::declare(body, "TOP", trie.top).read(body, "", "span");
    for (number, level) in (1..).zip(trie.levels) {
        let shifted = if level.shift == 0 {
            "offset".into()
        } else {
            format!("offset >> {}", level.shift)
        };
        let start = if level.scale == 0 {
            format!("{cell} as usize")
        } else {
            format!("({cell} as usize) << {}", level.scale)
        };
        body.line(format!("let start = {start};"));
        body.line(format!(
            "let index = ({shifted} & {:#x}) as usize;",
            level.mask
        ));
        cell = CellArray::declare(body, &format!("LEVEL_{number}"), level.cells)
            .read(body, "start + ", "index");
    }
    cell
}

fn print_search(body: &mut Body<'_, '_>, search: Search<'_>, key_bits: u32) -> String {
    locate(body, search.domain, key_bits);
    let nodes = CellArray::declare(
        body,
        "NODES",
        Cells {
            bits: 32,
            bytes: search.nodes,
        },
    );
    let bits = search.boundaries.bits.max(32);
    let mask = !(u128::MAX << search.domain.shift);
    body.line(match search.grain {
        0 => format!("let distance = (offset & {mask:#x}) as u{bits};"),
        grain => format!("let distance = ((offset & {mask:#x}) >> {grain}) as u{bits};"),
    });
    let entry = nodes.read(body, "", "span");
    if search.nodes.len() / 4 == search.domain.last as usize + 1 {
        body.line(format!("let entry = {entry};"));
    } else {
        let (head, base) = (
            nodes.word(body, 32, "node"),
            nodes.word(body, bits, "node + 4"),
        );
        let next = nodes.read(body, &format!("node + {} + ", 4 + bits / 8), "slot");
        body.line(format!(
            "// An odd entry leads to a node, which cuts a crowded span into slots.
let mut entry = {entry};
while entry & 1 != 0 {{
    let node = 4 * (entry >> 1) as usize;
    let (head, base) = ({head}, {base});
    let slot = (distance.saturating_sub(base) >> (head & 0xff)).min((head >> 8) as u{bits}) as usize;
    entry = {next};
}}"
        ));
    }
    let boundary =
        CellArray::declare(body, "BOUNDARIES", search.boundaries).read(body, "", "index");
    let widening = if search.boundaries.bits < bits {
        " as u32"
    } else {
        ""
    };
    body.line(format!(
        "// An entry has a code, or else names a few boundaries. Counts those at or below the key.
let (mut passed, count) = ((entry >> 5) as usize, (entry >> 1 & 15) as usize);
if count == 0 {{ return passed.checked_sub(1); }}
let end = passed + count;
for step in [8, 4, 2, 1] {{
    let index = end.min(passed + step) - 1;
    if distance >= {boundary}{widening} {{ passed = index + 1; }}
}}"
    ));
    CellArray::declare(body, "CODES", search.codes).read(body, "", "passed")
}

/// [`Cells`] that have been declared.
struct CellArray {
    name: String,
    bits: u32,
}

impl CellArray {
    fn declare(body: &mut Body<'_, '_>, stem: &str, cells: Cells<'_>) -> Self {
        // A read of several bytes takes a whole word.
        let padding = if matches!(cells.bits, 16 | 32) {
            8 - cells.bits as usize / 8
        } else {
            0
        };
        let (name, bytes) = (
            body.printer.data_name(stem),
            [cells.bytes, &vec![0; padding]].concat(),
        );
        let head = format!("static {name}: [u8; {}] = *", bytes.len());
        body.printer.declare(move |w| {
            w.line(&head);
            w.bytes(&bytes);
            w.put(";");
        });
        Self {
            name,
            bits: cells.bits,
        }
    }

    /// The number of 16 bits or more that starts at the byte `at`.
    fn word(&self, body: &mut Body<'_, '_>, bits: u32, at: &str) -> String {
        let mut word = |after| {
            body.printer
                .call(READ_WORD, &format!("&{}, {at}{after}", self.name))
        };
        match bits {
            64 => word(""),
            128 => format!("({} as u128 | ({} as u128) << 64)", word(""), word(" + 8")),
            _ => format!("{} as u{bits}", word("")),
        }
    }

    /// The cell at `index`. `start` is empty, or the byte to count from and a plus sign.
    fn read(&self, body: &mut Body<'_, '_>, start: &str, index: &str) -> String {
        let Self { name, bits } = self;
        match bits {
            16.. => self.word(body, *bits, &format!("{start}{} * {index}", bits / 8)),
            8 => body.printer.call(AT, &format!("&{name}, {start}{index}")),
            _ => {
                let (per_byte, mask) = (8 / bits, (1 << bits) - 1);
                let byte = body
                    .printer
                    .call(AT, &format!("&{name}, {start}{index} / {per_byte}"));
                let shift = if *bits == 1 {
                    format!("{index} % 8")
                } else {
                    format!("{index} % {per_byte} * {bits}")
                };
                format!("({byte} as u32 >> ({shift}) & {mask})")
            }
        }
    }
}
