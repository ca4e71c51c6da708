//! The test of a Bloom filter.

use super::{argument, folding::print_fold};
use crate::model::Type;
use crate::rust::literal::hex;
use crate::rust::standalone::helpers::{
    ADDRESS_NUMBER, HASH_INTEGER, HASH_LOWERED_TEXT, HASH_TEXT, MIX,
};
use crate::rust::standalone::printer::Printer;
use perfect_map_core::hash::Case;
use perfect_map_core::index::filter::{Bloom, ROUND_MASK, ROUND_STEP};

/// Returns a call that tests the `key` of a method, whose `self.0` has the bits.
pub fn print_filter(printer: &mut Printer<'_>, bloom: Bloom<'_>, of: &Type) -> String {
    let (helper, key_type, cast) = match (of.is_string(), bloom.case) {
        (true, Case::Sensitive) => (HASH_TEXT, "&[u8]", ""),
        (true, Case::IgnoreAscii) => (HASH_LOWERED_TEXT, "&[u8]", ""),
        (false, _) => (HASH_INTEGER, "u128", " as u128"),
    };
    let hash = printer.call(
        helper,
        &format!("{}, {}, key", hex(bloom.seeds[0]), hex(bloom.seeds[1])),
    );
    let mixed = printer.call(MIX, &format!("state, state ^ {}", hex(ROUND_MASK)));
    let body = format!(
        "let (mut state, mut round) = ({hash}, 0);
while round < {} {{
    state = state.wrapping_add({});
    let mixed = {mixed};
    let byte = (mixed as u128 * bits.len() as u128 >> 64) as usize;
    if byte >= bits.len() || bits[byte] & (1 << (mixed & 7)) == 0 {{ return false; }}
    round += 1;
}}
true",
        bloom.hash_count,
        hex(ROUND_STEP),
    );
    let head = format!(
        "/// Whether every bit of `key` is set.\n#[inline] const fn has_bits(bits: &[u8], key: {key_type}) -> bool"
    );
    printer.function(&head, &[body]);
    if *of == Type::Ip {
        return format!("has_bits(self.0, {})", printer.call(ADDRESS_NUMBER, "*key"));
    }
    if bloom.folding.is_none() {
        return format!("has_bits(self.0, {}{cast})", argument(of));
    }
    let fold = print_fold(printer, bloom.folding);
    let body = format!(
        "if key.is_ascii() {{ return has_bits(bits, key); }}
matches!({fold}(key), Some((folded, len)) if has_bits(bits, folded.split_at(len).0))"
    );
    printer.function("/// The same, for a key in any case.\n#[inline] const fn has_folded(bits: &[u8], key: &[u8]) -> bool", &[body]);
    format!("has_folded(self.0, {})", argument(of))
}
