//! Many byte strings in two allocations.

use alloc::vec::Vec;

/// A list of byte strings stored end to end, so that ten million of them cost little more than
/// their bytes.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Pool {
    bytes: Vec<u8>,
    ends: Vec<usize>,
}

impl Pool {
    pub fn push(&mut self, item: impl AsRef<[u8]>) {
        self.bytes.extend_from_slice(item.as_ref());
        self.ends.push(self.bytes.len());
    }

    /// Adds bytes to the last item.
    pub fn extend_last(&mut self, bytes: &[u8]) {
        self.bytes.extend_from_slice(bytes);
        if let Some(end) = self.ends.last_mut() {
            *end = self.bytes.len();
        }
    }

    pub fn len(&self) -> usize {
        self.ends.len()
    }

    pub fn is_empty(&self) -> bool {
        self.ends.is_empty()
    }

    /// All the items, end to end.
    pub fn bytes(&self) -> &[u8] {
        &self.bytes
    }

    /// Where the item at `position` starts; for `len()`, where the last one ends.
    #[inline(always)]
    pub(super) fn start(&self, position: usize) -> usize {
        match position {
            0 => 0,
            _ => self.ends.as_slice()[position - 1],
        }
    }

    /// # Panics
    /// If there is no item at `position`.
    #[inline]
    pub fn get(&self, position: usize) -> &[u8] {
        &self.bytes.as_slice()[self.start(position)..self.start(position + 1)]
    }

    pub fn iter(&self) -> impl ExactSizeIterator<Item = &[u8]> + Clone {
        (0..self.len()).map(|position| self.get(position))
    }

    /// The items at `positions`, in that order.
    pub fn gather(&self, positions: &[u32]) -> Self {
        let mut gathered = Self {
            bytes: Vec::with_capacity(self.bytes.len()),
            ends: Vec::with_capacity(positions.len()),
        };
        // Finding a group of items before copying any lets their cache misses overlap.
        let mut items = Vec::new();
        for group in positions.chunks(64) {
            items.extend(group.iter().map(|&position| self.get(position as usize)));
            for item in &items {
                if let [first, ..] = item {
                    core::hint::black_box(*first);
                }
            }
            items.drain(..).for_each(|item| gathered.push(item));
        }
        gathered
    }
}

impl<T: AsRef<[u8]>> FromIterator<T> for Pool {
    fn from_iter<I: IntoIterator<Item = T>>(items: I) -> Self {
        let mut pool = Self::default();
        for item in items {
            pool.push(item);
        }
        pool
    }
}
