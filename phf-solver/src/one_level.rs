//! One collision-free level, for small sets.
//!
//! n keys miss each other in m cells with a probability of about exp(−n²/2m), so n²/16 cells of
//! one byte take a few thousand cheap trials. The lookup then waits for fewer multiplications.

use super::Slotting;
use alloc::vec;
use perfect_map_core::index::{Levels, bucket_of};
use rand_xoshiro::rand_core::Rng;

/// As many slots as a cell can name. The cells then take 16 bytes a key, and more would not pay.
pub const MAX_KEYS: usize = 256;

const TRIALS_PER_SIZE: u32 = 1 << 12;
const SIZES: u32 = 3;

/// Searches for a multiplier on one draw of the hashes, or gives up on that draw.
pub fn place(hashes: &[u64], random: &mut impl Rng) -> Option<Slotting> {
    let keys = hashes.len();
    if (1..keys).any(|later| hashes[..later].contains(&hashes[later])) {
        return None;
    }
    let least_cells = keys.max(keys * keys / 16).max(2);
    let least_bits = least_cells.next_power_of_two().ilog2();
    (least_bits..least_bits + SIZES).find_map(|bits| {
        let (size, shift) = (1 << bits, 64 - bits);
        let multiplier = search(hashes, shift, random)?;
        // An empty cell may name any slot, since the key is compared there.
        let mut cells = vec![0; size];
        for (slot, &hash) in hashes.iter().enumerate() {
            cells[bucket_of(hash.wrapping_mul(multiplier), shift)] = slot as u8;
        }
        Some(Slotting {
            levels: Levels::One {
                multiplier,
                shift,
                cells: &[],
            },
            cells,
            ..Slotting::in_order(keys, size)
        })
    })
}

fn search(hashes: &[u64], shift: u32, random: &mut impl Rng) -> Option<u64> {
    // Marking a cell with the trial's number saves clearing the cells between trials.
    let mut marks = vec![0; 1 << (64 - shift)];
    let marks = marks.as_mut_slice();
    'trials: for trial in 1..=TRIALS_PER_SIZE {
        let multiplier = random.next_u64() | 1;
        for &hash in hashes {
            let mark = &mut marks[bucket_of(hash.wrapping_mul(multiplier), shift)];
            if *mark == trial {
                continue 'trials;
            }
            *mark = trial;
        }
        return Some(multiplier);
    }
    None
}
