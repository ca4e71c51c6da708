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

    pub fn len(&self) -> usize {
        self.ends.len()
    }

    pub fn is_empty(&self) -> bool {
        self.ends.is_empty()
    }

    /// The sum of the items' lengths.
    pub fn byte_len(&self) -> usize {
        self.bytes.len()
    }

    /// # Panics
    /// If there is no item at `position`.
    pub fn get(&self, position: usize) -> &[u8] {
        let ends = self.ends.as_slice();
        let start = if position == 0 { 0 } else { ends[position - 1] };
        &self.bytes.as_slice()[start..ends[position]]
    }

    pub fn iter(&self) -> impl ExactSizeIterator<Item = &[u8]> + Clone {
        (0..self.len()).map(|position| self.get(position))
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
