//! Writes the byte tables that `packed` reads.

use super::Pool;
use alloc::{vec, vec::Vec};
use perfect_map_core::packed::{Numbers, Offsets, Order, PackedBytes};

/// The bits needed to write `greatest`.
fn bits_for(greatest: usize) -> u32 {
    usize::BITS - greatest.leading_zeros()
}

/// Lays out `numbers` at `bits` bits each, with room to read 8 bytes at the last one.
fn pack(numbers: impl ExactSizeIterator<Item = u64>, bits: u32) -> Vec<u8> {
    let mut bytes = Vec::with_capacity(numbers.len() * bits as usize / 8 + 16);
    let (mut pending, mut pending_bits) = (0u64, 0);
    for number in numbers {
        pending |= number << pending_bits;
        pending_bits += bits;
        if pending_bits >= 32 {
            bytes.extend_from_slice(&(pending as u32).to_le_bytes());
            pending >>= 32;
            pending_bits -= 32;
        }
    }
    bytes.extend_from_slice(&u128::from(pending).to_le_bytes()[..pending_bits as usize / 8 + 8]);
    bytes
}

/// [`PackedBytes`] that own their pool and offsets.
pub struct PackedColumn {
    /// The first and the last are the padding.
    items: Pool,
    width: u32,
    offsets: Vec<u8>,
}

impl PackedColumn {
    /// Packs the items of `source` at the given positions, of at most
    /// [`MAX_POOL_BYTES`](super::MAX_POOL_BYTES) together.
    pub fn new(source: &Pool, positions: &[u32]) -> Self {
        source.gather(positions).into()
    }

    /// Packs `items`, with so many zeros before the first and after the last.
    pub fn padded(items: Pool, padding: usize) -> Self {
        let items = items.padded(padding);
        let width = bits_for(items.byte_len() - padding).div_ceil(8);
        let offsets = pack(
            (1..items.len()).map(|index| items.start(index) as u64),
            8 * width,
        );
        Self {
            items,
            width,
            offsets,
        }
    }

    #[inline(always)]
    pub fn view(&self) -> PackedBytes<'_> {
        PackedBytes {
            pool: self.items.bytes(),
            offsets: Offsets {
                width: self.width,
                bytes: &self.offsets,
            },
        }
    }

    pub fn iter(&self) -> impl Iterator<Item = &[u8]> {
        (1..self.items.len() - 1).map(|index| self.items.get(index))
    }
}

impl From<Pool> for PackedColumn {
    fn from(items: Pool) -> Self {
        Self::padded(items, 0)
    }
}

/// An [`Order`] that owns its numbers.
pub struct OwnedOrder(Option<(u32, Vec<u8>)>);

impl OwnedOrder {
    pub(super) fn new(permutation: &[u32]) -> Self {
        let unchanged = permutation
            .iter()
            .enumerate()
            .all(|(index, &to)| index == to as usize);
        Self((!unchanged).then(|| {
            let bits = bits_for(permutation.len() - 1);
            (bits, pack(permutation.iter().map(|&to| to.into()), bits))
        }))
    }

    pub(super) fn inverse_of(permutation: &[u32]) -> Self {
        let mut inverse = vec![0; permutation.len()];
        for (index, &to) in permutation.iter().enumerate() {
            inverse[to as usize] = index as u32;
        }
        Self::new(&inverse)
    }

    pub fn view(&self) -> Order<'_> {
        match self.0 {
            Some((bits, ref bytes)) => Order::Permuted(Numbers { bits, bytes }),
            None => Order::Unchanged,
        }
    }
}
