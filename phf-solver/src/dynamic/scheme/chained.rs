//! Separate chaining, with the lists threaded through one vector.
//!
//! Each link carries the tag of the node that it points to, and is marked if that node is known
//! to end its list. A head holds the first two links, so most lookups read no node at all.

use super::load::{Size, shrink};
use super::slot::{FirstProbes, Slot, SlotFormat, condense, scale};
use super::{LoadedScheme, MutableScheme, Scheme, bytes_of, or_panic, try_filled};
use crate::dynamic::RandomState;
use alloc::{collections::TryReserveError, vec::Vec};
use core::iter;

const MAX_LOAD: f64 = 1.0;

/// The scheme of a [`ChainedMap`](crate::dynamic::ChainedMap).
#[derive(Clone)]
pub struct Chained {
    heads: Vec<Head>,
    /// One for each entry.
    nodes: Vec<Node>,
    format: SlotFormat,
    size: Size,
}

#[derive(Clone, Copy)]
struct Head {
    first: Slot,
    /// A copy of the first node's link.
    second: Slot,
}

impl Head {
    const EMPTY: Self = Self {
        first: Slot::EMPTY,
        second: Slot::EMPTY,
    };
}

#[derive(Clone, Copy)]
struct Node {
    hash: u32,
    next: Slot,
}

impl Chained {
    #[inline]
    fn prepend(&mut self, hash: u32) {
        let head = &mut self.heads[scale(hash, self.size.slots)];
        let next = head.first;
        let link = self.format.slot(hash, self.nodes.len());
        *head = Head {
            first: link.marked_if(next == Slot::EMPTY),
            second: next,
        };
        self.nodes.push(Node { hash, next });
    }

    /// The link after `link`. An empty link is followed by another.
    #[inline]
    fn next(&self, link: Slot) -> Slot {
        let node = self.nodes.get(self.format.position(link));
        node.map_or(Slot::EMPTY, |node| node.next)
    }

    /// Replaces the link that points to `position`.
    fn relink(&mut self, position: usize, link: Slot) {
        let home = scale(self.nodes[position].hash, self.size.slots);
        let mut first = self.heads[home].first;
        let mut node = self.format.position(first);
        if node == position {
            first = link;
        } else {
            while self.format.position(self.nodes[node].next) != position {
                node = self.format.position(self.nodes[node].next);
            }
            self.nodes[node].next = link;
        }
        let second = self.next(first);
        self.heads[home] = Head { first, second };
    }
}

impl Default for Chained {
    fn default() -> Self {
        Self::with_size(Size::empty(MAX_LOAD)).expect("an empty table does not allocate")
    }
}

impl Scheme for Chained {
    type DefaultHasher = RandomState;

    #[inline(always)]
    fn first_probes(&self, hash: u64) -> Option<FirstProbes> {
        let hash = condense(hash);
        let head = self.heads.get(scale(hash, self.heads.len()))?;
        let candidate = |link| self.format.candidate(link, hash);
        Some(FirstProbes {
            position: candidate(head.first).min(candidate(head.second)),
            is_complete: head.second.is_marked(),
        })
    }

    fn probes(&self, hash: u64) -> impl Iterator<Item = usize> {
        let hash = condense(hash);
        let head = self.heads.get(scale(hash, self.heads.len()));
        let after = |link: &Slot| (!link.is_marked()).then(|| self.next(*link));
        iter::successors(head.map(|head| head.first), after)
            .take_while(|&link| link != Slot::EMPTY)
            .map(move |link| self.format.candidate(link, hash))
    }

    fn allocation_size(&self) -> usize {
        bytes_of(&self.heads) + bytes_of(&self.nodes)
    }
}

impl MutableScheme for Chained {
    #[inline]
    fn push(&mut self, hash: u64) {
        if self.nodes.len() == self.size.capacity {
            or_panic(self.grow(self.nodes.len() + 1));
        }
        self.prepend(condense(hash));
    }

    fn swap_remove(&mut self, position: usize) {
        self.relink(position, self.nodes[position].next);
        let last = self.nodes.len() - 1;
        if position != last {
            let moved = self.format.slot(self.nodes[last].hash, position);
            let ends_list = self.nodes[last].next == Slot::EMPTY;
            self.nodes[position] = self.nodes[last];
            self.relink(last, moved.marked_if(ends_list));
        }
        self.nodes.pop();
    }

    fn clear(&mut self) {
        self.heads.fill(Head::EMPTY);
        self.nodes.clear();
    }

    fn capacity(&self) -> usize {
        self.size.capacity
    }

    fn grow(&mut self, capacity: usize) -> Result<(), TryReserveError> {
        self.rebuild(self.size.with_room_for(capacity))
    }

    fn shrink_to(&mut self, capacity: usize) {
        shrink(self, capacity);
    }
}

impl LoadedScheme for Chained {
    fn with_size(size: Size) -> Result<Self, TryReserveError> {
        let mut nodes = Vec::new();
        nodes.try_reserve_exact(size.capacity)?;
        Ok(Self {
            heads: try_filled(size.slots, Head::EMPTY)?,
            nodes,
            format: SlotFormat::for_capacity(size.capacity),
            size,
        })
    }

    fn rebuild(&mut self, size: Size) -> Result<(), TryReserveError> {
        let mut rebuilt = Self::with_size(size)?;
        for node in &self.nodes {
            rebuilt.prepend(node.hash);
        }
        *self = rebuilt;
        Ok(())
    }

    fn size(&self) -> Size {
        self.size
    }
}
