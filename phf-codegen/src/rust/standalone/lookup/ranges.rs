//! The lookup of the range that holds a key.

use super::Body;
use crate::model::Type;
use crate::rust::literal::decimal;
use crate::rust::standalone::helpers::{AT, READ_WORD};
use perfect_map_core::index::ranges::{Cells, Domain, Search, Trie};
use perfect_map_solver::ranges::RangePlan;

pub fn print(body: &mut Body<'_, '_>, plan: RangePlan<'_>, of: &Type) {
    // `usize` counts as 64 bits. On a narrower target the keys beyond it are never asked for.
    let key_bits = (8 * of.size() as u32).max(32);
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
    body.line("let next = span + 1;".into());
    let counts = CellArray::declare(body, "COUNTS", search.counts);
    let (first, last) = (counts.read(body, "", "span"), counts.read(body, "", "next"));
    let boundary =
        CellArray::declare(body, "BOUNDARIES", search.boundaries).read(body, "", "index");
    let mask = !u128::MAX.wrapping_shl(search.domain.shift) & (u128::MAX >> (128 - key_bits));
    body.line(format!(
        "// Counts the boundaries at or below the key, by a binary search of those in its span.
let mut passed = {first} as usize;
let mut possible = {last} as usize - passed + 1;
while possible > 1 {{
    let index = passed + possible / 2 - 1;
    let boundary = {boundary} as u{key_bits};
    if boundary <= offset & {mask:#x} {{ passed = index + 1; }}
    possible -= possible / 2;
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

    /// The cell at `index`. `start` is empty, or the byte to count from and a plus sign.
    fn read(&self, body: &mut Body<'_, '_>, start: &str, index: &str) -> String {
        let Self { name, bits } = self;
        let mut word = |after: &str| {
            body.printer.call(
                READ_WORD,
                &format!("&{name}, {start}{} * {index}{after}", bits / 8),
            )
        };
        match bits {
            16 | 32 => format!("{} as u{bits}", word("")),
            64 => word(""),
            128 => format!("({} as u128 | ({} as u128) << 64)", word(""), word(" + 8")),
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
