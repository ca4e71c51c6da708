//! Chooses how many levels a trie has, and the length of their blocks.

use super::{outline::Outline, tree::Tree};
use alloc::{vec, vec::Vec};

/// The most reads in a lookup.
const MOST_READS: usize = 4;

/// A few cache lines, which are not worth shrinking.
const TINY_BYTES: u64 = 256;

/// A quarter of a usual first-level cache.
const LARGE_BYTES: u64 = 8192;

/// Estimates ignore how far blocks overlap, so this many of the best choices are really packed.
const CHOICES_TO_PACK: usize = 4;

/// The heights of the tree at which a trie is cut, from 0 up. Each level's cells are nodes of one
/// height, and its blocks are nodes of the next. The top's cells are nodes of the last.
pub(super) type Cuts = Vec<u32>;

/// The cuts that promise to be smallest, with the number of levels that suits the table.
pub(super) fn promising(outline: &Outline, tree: &Tree) -> Vec<Cuts> {
    let estimate = |cuts: &Cuts| estimated_bytes(outline, tree, cuts);
    // A block starts at a byte, so it is at least one long.
    let lowest_cut = (8 / tree.cell_bits(0)).max(2).ilog2();
    let mut choices = vec![vec![0]];
    let mut chosen = choices.clone();
    for _ in 1..MOST_READS {
        let with_another_cut = |cuts: Cuts| {
            let lowest = lowest_cut.max(cuts[cuts.len() - 1] + 1);
            // A shift is less than the width of the widest key.
            let end = tree.height().min(u128::BITS - outline.grain);
            (lowest..end).map(move |cut| [&cuts[..], &[cut]].concat())
        };
        choices = choices.into_iter().flat_map(with_another_cut).collect();
        choices.sort_by_cached_key(estimate);
        match choices.first() {
            Some(best) if is_worth_a_read(estimate(&chosen[0]), estimate(best)) => {
                chosen = choices.iter().take(CHOICES_TO_PACK).cloned().collect();
            }
            _ => break,
        }
    }
    chosen
}

/// Another level slows every lookup. It must save a third of a large table, or most of a small one.
fn is_worth_a_read(bytes: u64, bytes_with_it: u64) -> bool {
    let saved = bytes.saturating_sub(bytes_with_it);
    match bytes {
        ..TINY_BYTES => false,
        LARGE_BYTES.. => 3 * saved >= bytes,
        _ => 4 * saved >= 3 * bytes,
    }
}

fn estimated_bytes(outline: &Outline, tree: &Tree, cuts: &[u32]) -> u64 {
    let bytes = |cells: u64, height| (cells * u64::from(tree.cell_bits(height))) / 8;
    let level = |pair: &[u32]| bytes((tree.count(pair[1]) as u64) << (pair[1] - pair[0]), pair[0]);
    let top = cuts[cuts.len() - 1];
    let spans = u64::from(outline.domain(top + outline.grain).last) + 1;
    bytes(spans, top) + cuts.windows(2).map(level).sum::<u64>()
}
