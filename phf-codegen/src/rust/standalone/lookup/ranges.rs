//! The lookup of the range that holds a key.

use super::Body;
use crate::layout::range_key_bits;
use crate::model::Type;
use crate::rust::literal::{decimal, hex};
use crate::rust::standalone::columns::suffix;
use perfect_map_core::address::Tier;
use perfect_map_core::index::ranges::{Cells, Domain, Search, Trie};
use perfect_map_solver::ranges::{RangePlan, RangeSolution};

const NETWORKS: &str = "IPv6 ranges of whole /64 networks";
const NETWORK_OF_ADDRESS: &str = "(u128::from(address) >> 64) as u64";

pub fn print(body: &mut Body<'_, '_>, solution: &RangeSolution, of: &Type) {
    if *of != Type::Ip {
        return solution.with_plan(0, |plan| print_plan(body, plan, of, range_key_bits(of)));
    }
    let (mut v4, mut v6) = (Vec::new(), Vec::new());
    for tier in Tier::ALL.into_iter().filter(|&tier| solution.uses(tier)) {
        let (calls, stem, ranges, key) = match tier {
            Tier::V4 => (&mut v4, "v4", "IPv4 ranges", "address.into()"),
            Tier::V6Networks => (&mut v6, "v6_network", NETWORKS, NETWORK_OF_ADDRESS),
            Tier::V6Hosts => (&mut v6, "v6_host", "other IPv6 ranges", "address.into()"),
        };
        body.printer.suffix = format!("_{stem}{}", suffix(body.index));
        let (name, bits) = (body.printer.name("find"), tier.key_bits());
        solution.with_plan(tier as usize, |plan| print_plan(body, plan, of, bits));
        body.end_function(&format!(
            "/// The row of `key` among the {ranges}.\n#[inline] fn {name}(key: u{bits}) -> Option<usize>"
        ));
        calls.push(format!("{name}({key})"));
    }
    body.printer.suffix = suffix(body.index);
    body.line("match key.to_canonical() {");
    for (family, calls) in [("V4", v4), ("V6", v6)] {
        let arm = match &calls[..] {
            [] => "(_) => None".into(),
            [only] => format!("(address) => {only}"),
            [first, second, ..] => format!("(address) => {first}.or_else(|| {second})"),
        };
        body.line(format!("    ::core::net::IpAddr::{family}{arm},"));
    }
    body.line("}");
}

fn print_plan(body: &mut Body<'_, '_>, plan: RangePlan<'_>, of: &Type, key_bits: u32) {
    let (RangePlan::Trie(Trie { domain, .. }) | RangePlan::Search(Search { domain, .. })) = plan;
    locate(body, domain, of, key_bits);
    let code = match plan {
        RangePlan::Trie(trie) => print_trie(body, trie),
        RangePlan::Search(search) => print_search(body, search),
    };
    body.line("// A code is a row plus one, or 0 for a key that is in no range.");
    body.line(format!("({code} as usize).checked_sub(1)"));
}

/// Prints `offset`, the key's distance from the first span, and `span`.
fn locate(body: &mut Body<'_, '_>, domain: Domain, of: &Type, key_bits: u32) {
    let unsigned = format!("u{key_bits}");
    let is_unsigned = *of == Type::Ip || matches!(of, Type::Integer(of) if of.name == unsigned);
    let offset = match hex(domain.base & (u128::MAX >> (128 - key_bits))).as_str() {
        "0x0" if is_unsigned => "key".into(),
        "0x0" => format!("key as {unsigned}"),
        base if is_unsigned => format!("key.wrapping_sub({base})"),
        base => format!("(key as {unsigned}).wrapping_sub({base})"),
    };
    let span = match domain.shift {
        0 => "offset".into(),
        shift if shift < key_bits => format!("(offset >> {shift})"),
        shift => format!("(offset as u128 >> {shift})"),
    };
    body.bind("offset", &offset);
    let last = decimal(domain.last);
    body.bind("span", &format!("{span}.min({last}) as usize"));
}

fn print_trie(body: &mut Body<'_, '_>, trie: Trie<'_>) -> String {
    let mut cell = CellArray::declare(body, "TOP", trie.top).read("", "span");
    for (number, level) in (1..).zip(trie.levels) {
        let (mask, stem) = (hex(level.mask), format!("LEVEL_{number}"));
        body.line(match level.scale {
            0 => format!("let start = {cell} as usize;"),
            scale => format!("let start = ({cell} as usize) << {scale};"),
        });
        body.line(match level.shift {
            0 => format!("let index = (offset & {mask}) as usize;"),
            shift => format!("let index = (offset >> {shift} & {mask}) as usize;"),
        });
        cell = CellArray::declare(body, &stem, level.cells).read("start + ", "index");
    }
    cell
}

fn print_search(body: &mut Body<'_, '_>, search: Search<'_>) -> String {
    let (bits, bytes) = (32, search.nodes);
    let nodes = CellArray::declare(body, "NODES", Cells { bits, bytes });
    let bits = search.boundaries.bits.max(32);
    let mask = hex(!(u128::MAX << search.domain.shift));
    body.line(match search.grain {
        0 => format!("let distance = (offset & {mask}) as u{bits};"),
        grain => format!("let distance = ((offset & {mask}) >> {grain}) as u{bits};"),
    });
    let entry = nodes.read("", "span");
    if search.nodes.len() / 4 == search.domain.last as usize + 1 {
        body.bind("entry", &entry);
    } else {
        let (head, base) = (nodes.word(32, "node"), nodes.word(bits, "node + 4"));
        let next = nodes.read(&format!("node + {} + ", 4 + bits / 8), "slot");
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
    let mut boundary = CellArray::declare(body, "BOUNDARIES", search.boundaries).read("", "index");
    if search.boundaries.bits < bits {
        boundary += " as u32";
    }
    body.line(format!(
        "// The entry is a code if its count is 0, and otherwise a run of boundaries for a binary search.
let (mut passed, count) = ((entry >> 5) as usize, (entry >> 1 & 15) as usize);
if count == 0 {{ return passed.checked_sub(1); }}
let end = passed + count;
for step in [8, 4, 2, 1] {{
    let index = end.min(passed + step) - 1;
    if distance >= {boundary} {{ passed = index + 1; }}
}}"
    ));
    CellArray::declare(body, "CODES", search.codes).read("", "passed")
}

/// [`Cells`] that have been declared.
struct CellArray {
    name: String,
    bits: u32,
}

impl CellArray {
    fn declare(body: &mut Body<'_, '_>, stem: &str, Cells { bits, bytes }: Cells<'_>) -> Self {
        // A read of several bytes takes a whole word.
        let len = match bits {
            16 | 32 => bytes.len() + 8 - bits as usize / 8,
            _ => bytes.len(),
        };
        // The plan is only lent, and the bytes are written later.
        let bytes = Vec::from(bytes);
        let name = body.printer.byte_string(stem, bytes, len, false);
        Self { name, bits }
    }

    /// The number of 16 bits or more that starts at the byte `at`.
    fn word(&self, bits: u32, at: &str) -> String {
        let word = |after| format!("read_word(&{}, {at}{after})", self.name);
        match bits {
            64 => word(""),
            128 => format!("({} as u128 | ({} as u128) << 64)", word(""), word(" + 8")),
            _ => format!("{} as u{bits}", word("")),
        }
    }

    /// The cell at `index`. `start` is empty, or the byte to count from and a plus sign.
    fn read(&self, start: &str, index: &str) -> String {
        let Self { name, bits } = self;
        match bits {
            16.. => self.word(*bits, &format!("{start}{} * {index}", bits / 8)),
            8 => format!("at(&{name}, {start}{index})"),
            1 => format!("(at(&{name}, {start}{index} / 8) as u32 >> ({index} % 8) & 1)"),
            _ => {
                let (per_byte, mask) = (8 / bits, (1 << bits) - 1);
                let byte = format!("at(&{name}, {start}{index} / {per_byte})");
                format!("({byte} as u32 >> ({index} % {per_byte} * {bits}) & {mask})")
            }
        }
    }
}
