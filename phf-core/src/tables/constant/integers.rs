//! The plans for constant integers, and for variants, whose numbers are small and dense.

use super::design::{Kind, write};
use super::key::Reading;

/// Four cells a key for 2,000 keys, rounded up.
const MOST_CELLS: usize = 8192;

/// A plan that needs no hash, if the keys allow one. They are then distinct.
#[inline]
pub(super) const fn addressed(keys: &[Reading]) -> Option<Kind> {
    let (first, mut position) = (keys[0].as_integer() as u64, 0);
    while position < keys.len()
        && (keys[position].as_integer() as u64).wrapping_sub(first) == position as u64
    {
        position += 1;
    }
    if position == keys.len() {
        return Some(Kind::Range { first });
    }
    // As in the main solver: up to 4 cells a key, or 16 while the table is small.
    let mut cells = keys.len().next_power_of_two();
    while cells <= 4 * keys.len() || (cells <= 16 * keys.len() && cells <= 4096) {
        if fit_cells(keys, cells) {
            return Some(Kind::Direct { cells });
        }
        cells *= 2;
    }
    None
}

/// What the cell of the key at `position` holds.
#[inline]
const fn cell_value(key: u128, position: usize) -> i64 {
    (key as i64).wrapping_sub(position as i64)
}

#[inline]
const fn fit_cells(keys: &[Reading], cells: usize) -> bool {
    let (mut taken, mut position) = ([false; MOST_CELLS], 0);
    while position < keys.len() {
        let key = keys[position].as_integer();
        let (cell, value) = (key as usize & (cells - 1), cell_value(key, position));
        if taken[cell] || value as i32 as i64 != value {
            return false;
        }
        taken[cell] = true;
        position += 1;
    }
    true
}

#[inline]
pub(super) const fn store_cells(keys: &[Reading], cells: usize, stored: &mut [u8]) {
    // An empty cell sends every query to a slot that is `cells - 1` modulo `cells`. If any cell is
    // empty there are fewer keys than cells, so that slot is past the last.
    let mut cell = 0;
    while cell < cells {
        write(
            stored,
            4 * cell,
            (cell as i32 - (cells as i32 - 1)).to_le_bytes(),
        );
        cell += 1;
    }
    let mut position = 0;
    while position < keys.len() {
        let key = keys[position].as_integer();
        let value = cell_value(key, position) as i32;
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
