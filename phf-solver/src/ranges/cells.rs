//! Packs numbers into [`Cells`].

use alloc::vec::Vec;
use perfect_map_core::index::ranges::Cells;

pub(super) struct OwnedCells {
    bits: u32,
    pub bytes: Vec<u8>,
}

/// The bits that `number` takes.
pub(super) fn bit_len(number: u128) -> u32 {
    u128::BITS - number.leading_zeros()
}

/// The narrowest width of cell that holds `greatest`.
pub(super) fn narrowest(greatest: u128) -> u32 {
    bit_len(greatest).next_power_of_two()
}

impl OwnedCells {
    pub fn new<T: Into<u128>>(bits: u32, numbers: impl IntoIterator<Item = T>) -> Self {
        let mut bytes = Vec::new();
        for (index, number) in numbers.into_iter().enumerate() {
            let (number, width) = (number.into(), bits as usize);
            let bit = index % 8 * width % 8;
            match bytes.last_mut() {
                Some(last) if bit > 0 => *last |= (number as u8) << bit,
                _ => bytes.extend_from_slice(&number.to_le_bytes()[..width.div_ceil(8)]),
            }
        }
        Self { bits, bytes }
    }

    pub fn view(&self) -> Cells<'_> {
        Cells {
            bits: self.bits,
            bytes: &self.bytes,
        }
    }
}
