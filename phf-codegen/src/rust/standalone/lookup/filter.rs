//! The test of a Bloom filter.

use super::{argument, folding::print_fold};
use crate::model::Type;
use crate::rust::literal::hex;
use crate::rust::standalone::{helpers::hash_text, printer::Printer};
use perfect_map_core::index::filter::{Bloom, ROUND_MASK, ROUND_STEP};

/// Returns a call that tests the `key` of a method, whose `self.0` has the bits.
pub fn print_filter(printer: &mut Printer<'_>, bloom: Bloom<'_>, of: &Type) -> String {
    let (hash, key_type, key) = match of {
        Type::Text | Type::Bytes => (hash_text(bloom.case), "&[u8]", argument(of)),
        Type::Ip => ("hash_integer", "u128", "address_number(*key)"),
        _ => ("hash_integer", "u128", "*key as u128"),
    };
    let ([first, second], rounds) = (bloom.seeds.map(hex), bloom.hash_count);
    let (step, mask) = (hex(ROUND_STEP), hex(ROUND_MASK));
    printer.items.push(format!(
        "/// Whether every bit of `key` is set.
#[inline] const fn has_bits(bits: &[u8], key: {key_type}) -> bool {{
    let (mut state, mut round) = ({hash}({first}, {second}, key), 0);
    while round < {rounds} {{
        state = state.wrapping_add({step});
        let mixed = mix(state, state ^ {mask});
        let byte = (mixed as u128 * bits.len() as u128 >> 64) as usize;
        if byte >= bits.len() || bits[byte] & (1 << (mixed & 7)) == 0 {{ return false; }}
        round += 1;
    }}
    true
}}"
    ));
    if bloom.folding.is_none() {
        return format!("has_bits(self.0, {key})");
    }
    let fold = print_fold(printer, bloom.folding);
    printer.items.push(format!(
        "/// `has_bits`, for a key in any case.
#[inline] const fn has_folded(bits: &[u8], key: &[u8]) -> bool {{
    // In Rust 1.70, a `const fn` can call neither `is_ascii` nor `split_at`.
    let (mut all, mut at) = (0, 0);
    while at < key.len() {{ (all, at) = (all | key[at], at + 1); }}
    if all < 0x80 {{ return has_bits(bits, key); }}
    let Some((buffer, len)) = {fold}(key) else {{ return false }};
    let mut folded: &[u8] = &buffer;
    while let ([start @ .., _], true) = (folded, folded.len() > len) {{ folded = start; }}
    has_bits(bits, folded)
}}"
    ));
    format!("has_folded(self.0, {key})")
}
