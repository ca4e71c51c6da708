//! Writes the byte tables that `packed` reads.

use super::Pool;
use alloc::{vec, vec::Vec};
use perfect_map_core::packed::{Numbers, Order, PackedBytes};

/// A tighter packing must save more than the code that reads it takes.
const LEAST_SAVED_BYTES: usize = 128;

/// How tightly numbers are packed.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Density {
    /// In whole bytes, which are the quicker to read.
    #[default]
    Bytes,
    /// In the fewest bits.
    Bits,
}

/// [`Numbers`] that own their bytes. They may have up to 64 bits, though `Numbers` reads only 32.
#[derive(Clone, Debug)]
pub struct OwnedNumbers {
    len: usize,
    shape: Numbers<'static>,
    bytes: Vec<u8>,
}

impl OwnedNumbers {
    pub fn new(numbers: impl ExactSizeIterator<Item = u64> + Clone, density: Density) -> Self {
        let bits = bits_for(numbers.clone().max().unwrap_or(0));
        let plain = |bits| Numbers {
            bits,
            ..Numbers::ZEROS
        };
        let (len, mut shape) = (numbers.len(), plain(bits.next_multiple_of(8)));
        if density == Density::Bits {
            for tighter in [plain(bits)].into_iter().chain(fit_line(numbers.clone())) {
                if shape.bits.saturating_sub(tighter.bits) as usize * len / 8 >= LEAST_SAVED_BYTES {
                    shape = tighter;
                }
            }
        }
        let mut bytes = Vec::with_capacity(len * shape.bits as usize / 8 + 16);
        let (mut pending, mut pending_bits) = (0u128, 0);
        for (index, number) in (0..).zip(numbers) {
            pending |= u128::from(number.wrapping_sub(shape.line(index))) << pending_bits;
            pending_bits += shape.bits;
            if pending_bits >= 64 {
                bytes.extend_from_slice(&(pending as u64).to_le_bytes());
                pending >>= 64;
                pending_bits -= 64;
            }
        }
        bytes.extend_from_slice(&pending.to_le_bytes()[..pending_bits as usize / 8 + 8]);
        Self { len, shape, bytes }
    }

    pub fn count(&self) -> usize {
        self.len
    }

    #[inline(always)]
    pub fn view(&self) -> Numbers<'_> {
        Numbers {
            bytes: &self.bytes,
            ..self.shape
        }
    }
}

/// The bits for numbers up to `greatest`, such that one read of 8 bytes takes two that have up to
/// 32, or one that has more.
fn bits_for(greatest: u64) -> u32 {
    match u64::BITS - greatest.leading_zeros() {
        29..=32 => 32,
        57..=64 => 64,
        bits => bits,
    }
}

/// The line from the first number to the last, lowered until no number is under it.
fn fit_line(numbers: impl ExactSizeIterator<Item = u64> + Clone) -> Option<Numbers<'static>> {
    let (first, last) = (numbers.clone().next()?, numbers.clone().last()?);
    let rise = last.checked_sub(first)?.checked_mul(1 << 16)?;
    let slope = rise.checked_div(numbers.len() as u64 - 1)?;
    let line = Numbers {
        slope: u32::try_from(slope).ok().filter(|&slope| slope > 0)?,
        ..Numbers::ZEROS
    };
    let distance = |(index, number)| i128::from(number) - i128::from(line.line(index));
    let distances = (0..).zip(numbers).map(distance);
    let (least, greatest) = (distances.clone().min()?, distances.max()?);
    Some(Numbers {
        bits: bits_for(u64::try_from(greatest - least).ok()?),
        intercept: i32::try_from(least).ok()?,
        ..line
    })
}

/// [`PackedBytes`] that own their pool and offsets.
#[derive(Clone, Debug)]
pub struct PackedColumn {
    pool: Vec<u8>,
    offsets: OwnedNumbers,
}

impl PackedColumn {
    /// Packs `items`, of at most [`MAX_POOL_BYTES`](super::MAX_POOL_BYTES) together, with so many
    /// zeros before the first and after the last.
    pub fn new(items: &Pool, padding: usize, density: Density) -> Self {
        let zeros = &vec![0; padding][..];
        let offsets = (0..items.len() + 1).map(|index| (padding + items.start(index)) as u64);
        Self {
            offsets: OwnedNumbers::new(offsets, density),
            pool: [zeros, items.bytes(), zeros].concat(),
        }
    }

    #[inline(always)]
    pub fn view(&self) -> PackedBytes<'_> {
        PackedBytes {
            pool: &self.pool,
            offsets: self.offsets.view(),
            codes: None,
        }
    }

    pub fn offsets(&self) -> &OwnedNumbers {
        &self.offsets
    }

    pub fn padding(&self) -> usize {
        self.offsets.view().get(0)
    }

    pub fn iter(&self) -> impl Iterator<Item = &[u8]> {
        let (pool, offsets) = (&self.pool[..], self.offsets.view());
        (0..self.offsets.len - 1).map(move |row| {
            let (start, end) = offsets.pair(row);
            &pool[start..end]
        })
    }
}

/// An [`Order`] that owns its numbers.
pub struct OwnedOrder(pub Option<OwnedNumbers>);

impl OwnedOrder {
    pub(super) fn new(permutation: &[u32]) -> Self {
        let is_unchanged = (0..).zip(permutation).all(|(index, &to)| index == to);
        let numbers = permutation.iter().map(|&to| to.into());
        Self((!is_unchanged).then(|| OwnedNumbers::new(numbers, Density::Bits)))
    }

    pub fn view(&self) -> Order<'_> {
        let numbers = self.0.as_ref().map(OwnedNumbers::view);
        numbers.map_or(Order::Unchanged, Order::Permuted)
    }
}
