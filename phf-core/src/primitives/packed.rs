//! Data kept in string literals, which rustc compiles some fifty times faster than arrays and
//! which need no relocations.
//!
//! A read out of bounds gives zeros or nothing: a damaged table may answer wrongly, but no worse.

/// Keeps reads from straddling cache lines.
#[repr(align(32))]
pub struct Aligned<T>(pub T);

#[inline(always)]
pub const fn byte_at(bytes: &[u8], index: usize) -> Option<u8> {
    if index < bytes.len() {
        Some(bytes[index])
    } else {
        None
    }
}

#[inline(always)]
pub const fn chunk_at<const N: usize>(bytes: &[u8], start: usize) -> [u8; N] {
    if start <= bytes.len() {
        if let Some(chunk) = bytes.split_at(start).1.first_chunk() {
            return *chunk;
        }
    }
    [0; N]
}

/// `&bytes[start..end]` for constant functions.
#[inline(always)]
pub const fn slice(bytes: &[u8], start: usize, end: usize) -> &[u8] {
    if start <= end && end <= bytes.len() {
        bytes.split_at(end).0.split_at(start).1
    } else {
        &[]
    }
}

/// Little-endian numbers of `bits` bits each, then padding so that every read can take 8 bytes.
#[derive(Clone, Copy)]
pub struct Numbers<'a> {
    pub bits: u32,
    pub bytes: &'a [u8],
}

impl Numbers<'_> {
    #[inline(always)]
    pub const fn get(&self, index: usize) -> usize {
        let bit = (index as u64).wrapping_mul(self.bits as u64);
        let word = u64::from_le_bytes(chunk_at(self.bytes, (bit / 8) as usize));
        ((word >> (bit % 8)) & !u64::MAX.wrapping_shl(self.bits)) as usize
    }
}

/// A permutation: from positions to rows, or back.
#[derive(Clone, Copy)]
pub enum Order<'a> {
    Unchanged,
    Permuted(Numbers<'a>),
}

impl Order<'_> {
    #[inline]
    pub const fn get(&self, index: usize) -> usize {
        match self {
            Self::Unchanged => index,
            Self::Permuted(numbers) => numbers.get(index),
        }
    }
}

/// The n + 1 boundaries of n items, each `width` bytes, then padding as for [`Numbers`].
#[derive(Clone, Copy)]
pub struct Offsets<'a> {
    pub width: u32,
    pub bytes: &'a [u8],
}

impl Offsets<'_> {
    /// One read yields both ends, since neither is wider than 4 bytes.
    #[inline(always)]
    pub const fn bounds(&self, index: usize) -> (usize, usize) {
        let both = u64::from_le_bytes(chunk_at(
            self.bytes,
            index.wrapping_mul(self.width as usize),
        ));
        let bits = self.width.wrapping_mul(8);
        let mask = !u64::MAX.wrapping_shl(bits);
        (
            (both & mask) as usize,
            (both.wrapping_shr(bits) & mask) as usize,
        )
    }
}

/// A column of byte strings in one pool.
#[derive(Clone, Copy)]
pub struct PackedBytes<'a> {
    pub pool: &'a [u8],
    pub offsets: Offsets<'a>,
}

impl<'a> PackedBytes<'a> {
    pub const EMPTY: Self = PackedText::EMPTY.as_bytes();

    #[inline(always)]
    pub const fn get(&self, index: usize) -> Option<&'a [u8]> {
        let (start, end) = self.offsets.bounds(index);
        if start <= end && end <= self.pool.len() {
            Some(slice(self.pool, start, end))
        } else {
            None
        }
    }
}

/// A column of strings in one pool.
#[derive(Clone, Copy)]
pub struct PackedText<'a> {
    pub pool: &'a str,
    pub offsets: Offsets<'a>,
}

impl<'a> PackedText<'a> {
    pub const EMPTY: Self = Self {
        pool: "",
        offsets: Offsets {
            width: 0,
            bytes: &[],
        },
    };

    #[inline(always)]
    pub fn get(&self, index: usize) -> Option<&'a str> {
        let (start, end) = self.offsets.bounds(index);
        self.pool.get(start..end)
    }

    #[inline(always)]
    pub const fn as_bytes(&self) -> PackedBytes<'a> {
        PackedBytes {
            pool: self.pool.as_bytes(),
            offsets: self.offsets,
        }
    }
}
