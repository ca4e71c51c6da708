//! Lays blocks end to end, overlapping where one ends as another begins.
//!
//! The shortest such sequence is NP-hard to find. This is the usual greedy method: join the pairs
//! with the longest overlap first.

use alloc::collections::{BTreeMap, BTreeSet};
use alloc::{vec, vec::Vec};
use core::iter;

pub(super) struct Overlapped {
    pub items: Vec<u32>,
    /// Where each block starts among the items.
    pub starts: Vec<u32>,
}

/// `blocks` holds the blocks one after another, each of `len` items.
pub(super) fn overlap(blocks: &[u32], len: usize) -> Overlapped {
    let blocks = Vec::from_iter(blocks.chunks(len));
    // Every block is in one chain, at first by itself. A link is the block that follows, and the
    // number of items that the two share.
    let mut links: Vec<Option<(usize, usize)>> = vec![None; blocks.len()];
    let mut heads = BTreeSet::from_iter(0..blocks.len());
    // For the head of a chain its tail, and for the tail its head.
    let mut other_end = Vec::from_iter(0..blocks.len());
    for shared in (1..len).rev() {
        let mut by_beginning = BTreeMap::<&[u32], Vec<usize>>::new();
        for &head in &heads {
            let beginning = &blocks[head][..shared];
            by_beginning.entry(beginning).or_default().push(head);
        }
        for (tail, link) in links.iter_mut().enumerate().filter(|it| it.1.is_none()) {
            let Some(matches) = by_beginning.get_mut(&blocks[tail][len - shared..]) else {
                continue;
            };
            // A chain must not be joined to its own head.
            let first = other_end[tail];
            if let Some(found) = matches.iter().rposition(|&head| head != first) {
                let head = matches.swap_remove(found);
                let last = other_end[head];
                *link = Some((head, shared));
                (other_end[first], other_end[last]) = (last, first);
                heads.remove(&head);
            }
        }
    }

    let (mut items, mut starts) = (Vec::new(), vec![0; blocks.len()]);
    for head in heads {
        for (block, shared) in iter::successors(Some((head, 0)), |&(block, _)| links[block]) {
            starts[block] = (items.len() - shared) as u32;
            items.extend_from_slice(&blocks[block][shared..]);
        }
    }
    Overlapped { items, starts }
}
