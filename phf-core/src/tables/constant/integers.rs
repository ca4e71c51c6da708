//! The plans for constant integers, and for variants, whose numbers are small and dense.

use super::design::{PlanKind, write};
use super::key::Reading;
use crate::index::Integers;

/// Four cells a key for 2,000 keys, rounded up.
const MOST_CELLS: usize = 8192;

/// A plan that needs no hash, if the keys allow one. They are then distinct.
#[inline]
pub(super) const fn addressed(keys: &[Reading]) -> Option<PlanKind> {
    let (first, mut position) = (keys[0].as_integer() as u64, 0);
    while position < keys.len()
        && (keys[position].as_integer() as u64).wrapping_sub(first) == position as u64
    {
        position += 1;
    }
    if position == keys.len() {
        return Some(PlanKind::Range { first });
    }
    let mut cells = keys.len().next_power_of_two();
    while Integers::can_afford(cells, keys.len()) {
        if fit_cells(keys, cells) {
            return Some(PlanKind::Direct { cells });
        }
        cells *= 2;
    }
    None
}

#[inline]
const fn fit_cells(keys: &[Reading], cells: usize) -> bool {
    let (mut taken, mut position) = ([false; MOST_CELLS], 0);
    while position < keys.len() {
        let key = keys[position].as_integer();
        let cell = key as usize & (cells - 1);
        if taken[cell] || Integers::cell(key, position).is_none() {
            return false;
        }
        taken[cell] = true;
        position += 1;
    }
    true
}

#[inline]
pub(super) const fn store_cells(keys: &[Reading], cells: usize, stored: &mut [u8]) {
    let mut cell = 0;
    while cell < cells {
        write(
            stored,
            4 * cell,
            Integers::empty_cell(cell, cells).to_le_bytes(),
        );
        cell += 1;
    }
    let mut position = 0;
    while position < keys.len() {
        let key = keys[position].as_integer();
        let value = Integers::cell(key, position).expect("the cells fit");
        write(
            stored,
            4 * (key as usize & (cells - 1)),
            value.to_le_bytes(),
        );
        position += 1;
    }
}

/// Whether the keys span under 2³², so that distinct ones differ in their low 32 bits.
#[inline]
pub(super) const fn are_narrow(mut keys: &[Reading]) -> bool {
    let (mut least, mut greatest) = (i128::MAX, i128::MIN);
    while let [key, rest @ ..] = keys {
        let key = key.as_integer() as i128;
        least = if key < least { key } else { least };
        greatest = if key > greatest { key } else { greatest };
        keys = rest;
    }
    greatest.abs_diff(least) <= u32::MAX as u128
}
