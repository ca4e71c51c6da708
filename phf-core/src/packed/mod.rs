//! Data kept in string literals, which rustc compiles some fifty times faster than arrays and
//! which need no relocations.
//!
//! A read out of bounds gives zeros or nothing: a damaged table may answer wrongly, but no worse.

pub(crate) mod unoptimised;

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

/// All but the first `count` bytes, which must be there.
#[inline(always)]
pub const fn skip(bytes: &[u8], count: usize) -> &[u8] {
    if cfg!(debug_assertions) {
        return unoptimised::skip(bytes, count);
    }
    bytes.split_at(count).1
}

/// A standalone table has another body here, for compilers before Rust 1.77.
#[inline(always)]
pub const fn first_chunk<const N: usize>(bytes: &[u8]) -> Option<&[u8; N]> {
    bytes.first_chunk()
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub const fn chunk_at<const N: usize>(bytes: &[u8], start: usize) -> [u8; N] {
    if start <= bytes.len() {
        if let Some(chunk) = first_chunk(skip(bytes, start)) {
            return *chunk;
        }
    }
    [0; N]
}

#[inline(always)]
pub const fn word_at(bytes: &[u8], start: usize) -> u64 {
    // A microcontroller has no room for a bounds check on each byte.
    if cfg!(debug_assertions) && cfg!(not(target_os = "none")) {
        return unoptimised::word_at(bytes, start);
    }
    u64::from_le_bytes(chunk_at(bytes, start))
}

/// `&bytes[start..end]` for constant functions.
#[cfg_attr(not(debug_assertions), inline(always))]
pub const fn slice(bytes: &[u8], start: usize, end: usize) -> &[u8] {
    if start <= end && end <= bytes.len() {
        skip(bytes, start).split_at(end - start).0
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
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn get(&self, index: usize) -> usize {
        let bit = (index as u64).wrapping_mul(self.bits as u64);
        let word = word_at(self.bytes, (bit / 8) as usize);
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
    const NONE: Self = Self {
        width: 0,
        bytes: &[],
    };

    /// One read yields both ends, since neither is wider than 4 bytes.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn bounds(&self, index: usize) -> (usize, usize) {
        let both = word_at(self.bytes, index.wrapping_mul(self.width as usize));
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
    pub const EMPTY: Self = Self {
        pool: &[],
        offsets: Offsets::NONE,
    };

    #[cfg_attr(not(debug_assertions), inline(always))]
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
        offsets: Offsets::NONE,
    };

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn get(&self, index: usize) -> Option<&'a str> {
        let (start, end) = self.offsets.bounds(index);
        self.pool.get(start..end)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn as_bytes(&self) -> PackedBytes<'a> {
        PackedBytes {
            pool: self.pool.as_bytes(),
            offsets: self.offsets,
        }
    }
}
