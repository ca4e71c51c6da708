//! Separate chaining, with the lists threaded through one vector.
//!
//! Each link carries the tag of the node that it points to, and is marked if that node is known
//! to end its list. So a lookup in a list of one node, or none, reads only the head.

use super::{
    LoadedScheme, MutableScheme, Scheme, bytes_of,
    load::{Size, shrink},
    or_panic,
    sealed::Sealed,
    slot::{Slot, SlotFormat, condense, scale},
    try_filled,
};
use crate::dynamic::RandomState;
use alloc::{collections::TryReserveError, vec::Vec};

/// The scheme of a [`ChainedMap`](crate::dynamic::ChainedMap).
#[derive(Clone)]
pub struct Chained {
    heads: Vec<Slot>,
    /// One for each entry.
    nodes: Vec<Node>,
    format: SlotFormat,
    size: Size,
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
        let next = *head;
        let link = self.format.slot(hash, self.nodes.len());
        *head = link.marked_if(next == Slot::EMPTY);
        self.nodes.push(Node { hash, next });
    }

    fn link_to(&mut self, position: usize) -> &mut Slot {
        let home = scale(self.nodes[position].hash, self.size.slots);
        let mut current = self.format.position(self.heads[home]);
        if current == position {
            return &mut self.heads[home];
        }
        loop {
            let next = self.format.position(self.nodes[current].next);
            if next == position {
                return &mut self.nodes[current].next;
            }
            current = next;
        }
    }
}

impl Sealed for Chained {}

impl Scheme for Chained {
    type DefaultHasher = RandomState;

    #[inline(always)]
    fn find<R>(
        &self,
        hash: u64,
        mut on_probe: impl FnMut(),
        mut accept: impl FnMut(usize) -> Option<R>,
    ) -> Option<R> {
        let hash = condense(hash);
        let mut link = *self.heads.get(scale(hash, self.heads.len()))?;
        loop {
            if link != Slot::EMPTY {
                on_probe();
            }
            let found = accept(self.format.candidate(link, hash));
            if found.is_some() || link.is_marked() {
                return found;
            }
            link = self.nodes[self.format.position(link)].next;
        }
    }

    fn allocation_size(&self) -> usize {
        bytes_of(&self.heads) + bytes_of(&self.nodes)
    }
}

impl MutableScheme for Chained {
    fn empty() -> Self {
        Self::with_size(Size::EMPTY).expect("an empty table does not allocate")
    }

    #[inline]
    fn push(&mut self, hash: u64) {
        if self.nodes.len() == self.size.capacity {
            or_panic(self.grow(self.nodes.len() + 1));
        }
        self.prepend(condense(hash));
    }

    fn swap_remove(&mut self, position: usize) {
        *self.link_to(position) = self.nodes[position].next;
        let last = self.nodes.len() - 1;
        if position != last {
            let moved = self.format.slot(self.nodes[last].hash, position);
            let ends_list = self.nodes[last].next == Slot::EMPTY;
            *self.link_to(last) = moved.marked_if(ends_list);
        }
        self.nodes.swap_remove(position);
    }

    fn clear(&mut self) {
        self.heads.fill(Slot::EMPTY);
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
            heads: try_filled(size.slots, Slot::EMPTY)?,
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
