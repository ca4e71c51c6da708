//! The plans for constant integers, and for variants, whose numbers are small and dense.

use super::design::{Design, Section};
use crate::expansion::MOST_CONSTANT_KEYS;
use crate::index::{Integers, Plan};

/// Gives `design` a plan that needs no hash, if the keys allow one. They are then distinct.
#[inline]
pub(super) const fn address(keys: &[u128], design: &mut Design) -> bool {
    let (first, mut position) = (keys[0] as u64, 0);
    while position < keys.len() && (keys[position] as u64).wrapping_sub(first) == position as u64 {
        position += 1;
    }
    if position == keys.len() {
        design.plan = Plan::Integers(Integers::Range { first });
        return true;
    }
    let marks = &mut [0; Integers::most_cells(MOST_CONSTANT_KEYS)];
    let Some(count) = Integers::count_cells(keys, marks) else {
        return false;
    };
    let mask = count as u32 - 1;
    design.plan = Plan::Integers(Integers::Direct { mask, cells: &[] });
    design.sizes[Section::Cells as usize] = 4 * count;
    true
}

/// Whether the keys span under 2³², so that distinct ones differ in their low 32 bits.
#[inline]
pub(super) const fn are_narrow(mut keys: &[u128]) -> bool {
    let (mut least, mut greatest) = (i128::MAX, i128::MIN);
    while let [key, rest @ ..] = keys {
        let key = *key as i128;
        least = if key < least { key } else { least };
        greatest = if key > greatest { key } else { greatest };
        keys = rest;
    }
    greatest.abs_diff(least) <= u32::MAX as u128
}
