//! Entries that cannot have a slot.

use alloc::collections::BTreeSet;

/// Positions by hash, for the rare entries whose slot is held by an equal hash or does not exist.
#[derive(Clone, Default)]
pub(super) struct Spill(BTreeSet<(u64, usize)>);

impl Spill {
    #[inline]
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn insert(&mut self, hash: u64, position: usize) {
        self.0.insert((hash, position));
    }

    /// Whether the entry was here.
    #[inline]
    pub fn remove(&mut self, hash: u64, position: usize) -> bool {
        !self.is_empty() && self.0.remove(&(hash, position))
    }

    #[inline]
    pub fn contains(&self, hash: u64, position: usize) -> bool {
        !self.is_empty() && self.0.contains(&(hash, position))
    }

    /// Removes any one entry with this hash.
    pub fn take(&mut self, hash: u64) -> Option<usize> {
        let position = self.positions(hash).next()?;
        self.remove(hash, position);
        Some(position)
    }

    /// A lower bound: the tree does not tell the size of its nodes.
    pub fn allocation_size(&self) -> usize {
        self.0.len() * size_of::<(u64, usize)>()
    }

    pub fn positions(&self, hash: u64) -> impl Iterator<Item = usize> {
        let entries = self.0.range((hash, 0)..=(hash, usize::MAX));
        entries.map(|&(_, position)| position)
    }
}
