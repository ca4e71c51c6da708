//! Arrays of numbers, kept in byte strings.

/// Little-endian numbers of 1, 2, 4, 8, 16, 32, 64 or 128 bits each.
#[derive(Clone, Copy)]
pub struct Cells<'a> {
    pub bits: u32,
    pub bytes: &'a [u8],
}

impl Cells<'_> {
    /// The number at `index`, counting from the byte `start`. Only a damaged table has none.
    #[inline(always)]
    pub fn get(&self, start: usize, index: usize) -> Option<u128> {
        Some(match self.bits {
            1 => self.part_of_byte(start, index, 1)?,
            2 => self.part_of_byte(start, index, 2)?,
            4 => self.part_of_byte(start, index, 4)?,
            8 => u8::from_le_bytes(self.whole_bytes(start, index)?) as u128,
            16 => u16::from_le_bytes(self.whole_bytes(start, index)?) as u128,
            32 => u32::from_le_bytes(self.whole_bytes(start, index)?) as u128,
            64 => u64::from_le_bytes(self.whole_bytes(start, index)?) as u128,
            _ => u128::from_le_bytes(self.whole_bytes(start, index)?),
        })
    }

    #[inline(always)]
    fn part_of_byte(&self, start: usize, index: usize, bits: usize) -> Option<u128> {
        let per_byte = 8 / bits;
        let [byte] = self.whole_bytes(start, index / per_byte)?;
        Some(((byte as u32 >> (index % per_byte * bits)) & ((1 << bits) - 1)) as u128)
    }

    #[inline(always)]
    fn whole_bytes<const N: usize>(&self, start: usize, index: usize) -> Option<[u8; N]> {
        let first = start.wrapping_add(index.wrapping_mul(N));
        let mut number = [0; N];
        number.copy_from_slice(self.bytes.get(first..first.wrapping_add(N))?);
        Some(number)
    }
}
