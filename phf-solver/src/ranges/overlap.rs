//! Lays blocks end to end, overlapping where one ends as another begins.
//!
//! The shortest such sequence is NP-hard to find. This is the usual greedy method: join the pairs
//! with the longest overlap first.

use alloc::{collections::BTreeMap, vec, vec::Vec};

pub(super) struct Overlapped {
    pub items: Vec<u32>,
    /// Where each block starts among the items.
    pub starts: Vec<u32>,
}

/// `blocks` holds the blocks one after another, each of `len` items.
pub(super) fn overlap(blocks: &[u32], len: usize) -> Overlapped {
    let blocks = Vec::from_iter(blocks.chunks(len));
    let mut chains = Chains::new(blocks.len());
    for shared in (1..len).rev() {
        let mut by_beginning = BTreeMap::<&[u32], Vec<usize>>::new();
        for head in chains.heads() {
            let beginning = &blocks[head][..shared];
            by_beginning.entry(beginning).or_default().push(head);
        }
        for (tail, block) in blocks.iter().enumerate() {
            if chains.next[tail].is_some() {
                continue;
            }
            let Some(heads) = by_beginning.get_mut(&block[len - shared..]) else {
                continue;
            };
            // A chain must not be joined to its own head.
            let own_head = chains.other_end[tail];
            if let Some(found) = heads.iter().rposition(|&head| head != own_head) {
                chains.join(tail, heads.swap_remove(found), shared);
            }
        }
    }

    let (mut items, mut starts) = (Vec::new(), vec![0; blocks.len()]);
    for head in chains.heads() {
        let mut link = Some(Link {
            to: head,
            shared: 0,
        });
        while let Some(Link { to, shared }) = link {
            starts[to] = (items.len() - shared) as u32;
            items.extend_from_slice(&blocks[to][shared..]);
            link = chains.next[to];
        }
    }
    Overlapped { items, starts }
}

/// The block that follows another, and the number of items that they share.
#[derive(Clone, Copy)]
struct Link {
    to: usize,
    shared: usize,
}

/// Every block is in one chain, at first by itself.
struct Chains {
    next: Vec<Option<Link>>,
    is_head: Vec<bool>,
    /// For the head of a chain its tail, and for the tail its head.
    other_end: Vec<usize>,
}

impl Chains {
    fn new(blocks: usize) -> Self {
        Self {
            next: vec![None; blocks],
            is_head: vec![true; blocks],
            other_end: (0..blocks).collect(),
        }
    }

    fn heads(&self) -> impl Iterator<Item = usize> {
        (0..self.is_head.len()).filter(|&block| self.is_head[block])
    }

    fn join(&mut self, tail: usize, head: usize, shared: usize) {
        self.next[tail] = Some(Link { to: head, shared });
        self.is_head[head] = false;
        let (first, last) = (self.other_end[tail], self.other_end[head]);
        self.other_end[first] = last;
        self.other_end[last] = first;
    }
}
