// @generated in table format 1. Frozen: never edit or regenerate it.

/// A map of 10 keys.
#[allow(dead_code, non_camel_case_types, non_upper_case_globals, private_interfaces)]
#[allow(unreachable_pub, unused_qualifications)]
#[allow(clippy::all, clippy::pedantic, clippy::nursery, clippy::restriction)]
#[rustfmt::skip]
pub static TABLE: perfect_map_TABLE::Table<usize> = perfect_map_TABLE::Table {
    values: &[
        0, 1, 2, 3, 4, 5, 6, 7, 8, 9,
    ],
};

#[rustfmt::skip]
#[allow(dead_code, missing_docs, non_snake_case, unreachable_pub, unused_qualifications)]
#[allow(unnameable_types, missing_copy_implementations, missing_debug_implementations)]
#[allow(clippy::all, clippy::pedantic, clippy::nursery, clippy::restriction)]
mod perfect_map_TABLE {
    /// An immutable map.
    pub struct Table<V: 'static> {
        pub(super) values: &'static [V],
    }

    impl<V: 'static> Table<V> {
        /// The value of `key`.
        #[inline(always)]
        pub fn get(&self, key: &u16) -> Option<&'static V> {
            self.values.get(find(key)?)
        }

        /// The map's own copy of `key`, and its value.
        #[inline(always)]
        pub fn get_key_value(&self, key: &u16) -> Option<(&'static u16, &'static V)> {
            let slot = find(key)?;
            KEYS.get(slot).zip(self.values.get(slot))
        }

        /// Whether `key` is in the map.
        #[inline(always)]
        pub fn contains_key(&self, key: &u16) -> bool {
            find(key).is_some()
        }

        /// The entries, in source order.
        pub fn iter(&self) -> impl Rows<(&'static u16, &'static V)> + '_ {
            slots().map(move |slot| KEYS.get(slot).zip(self.values.get(slot)).expect(DAMAGED))
        }
    }

    impl<V: 'static> Table<V> {
        /// The number of keys.
        pub const fn len(&self) -> usize {
            LEN
        }

        /// Whether there are no keys.
        pub const fn is_empty(&self) -> bool {
            LEN == 0
        }
    }

    /// An iterator that knows its length and runs from either end.
    pub trait Rows<T>: ExactSizeIterator<Item = T> + DoubleEndedIterator + Clone {}
    impl<T, I: ExactSizeIterator<Item = T> + DoubleEndedIterator + Clone> Rows<T> for I {}

    #[inline(always)]
    fn find(key: &u16) -> Option<usize> {
        let slot = PLAN.candidate(*key as u128, ::core::mem::size_of_val(key));
        let exact = PLAN.is_exact(::core::mem::size_of_val(key));
        (slot < KEYS.len() as u64 && (exact || KEYS[slot as usize] == *key)).then_some(slot as usize)
    }

    fn slots() -> impl Rows<usize> {
        (0..LEN).map(|position| ORDER.get(position))
    }

    const LEN: usize = 10;
    const DAMAGED: &str = "the generated table was edited";

    static PLAN: Integers<'static> = Integers::Direct {
        mask: 0x3f,
        cells: const { &Aligned(*b"\xc1\xff\xff\xff\xc2\xff\xff\xff\xc3\xff\xff\xff\xc4\xff\
\xff\xff\xc5\xff\xff\xff\xc6\xff\xff\xff\xc7\xff\xff\xff\xc8\xff\xff\xff\xc8\0\0\0\xc8\0\
\0\0\xcb\xff\xff\xff\xcc\xff\xff\xff\xca\0\0\0\xce\xff\xff\xff\xcf\xff\xff\xff\xd0\xff\xff\
\xff\x8a\x01\0\0\xd2\xff\xff\xff\xd3\xff\xff\xff\xd4\xff\xff\xff\x8d\x01\0\0\xd6\xff\xff\
\xff\xd7\xff\xff\xff\xd8\xff\xff\xff\xd9\xff\xff\xff\xda\xff\xff\xff\xdb\xff\xff\xff\xdc\
\xff\xff\xff\xdd\xff\xff\xff\xde\xff\xff\xff\xdf\xff\xff\xff\xe0\xff\xff\xff\xe1\xff\xff\
\xff\xe2\xff\xff\xff\xe3\xff\xff\xff\xe4\xff\xff\xff\xe5\xff\xff\xff\xe6\xff\xff\xff\xe7\
\xff\xff\xff\xe8\xff\xff\xff\xe9\xff\xff\xff\xea\xff\xff\xff\xeb\xff\xff\xff\xec\xff\xff\
\xff\xed\xff\xff\xff*\x01\0\0*\x01\0\0\xf0\xff\xff\xff+\x01\0\0\xf2\xff\xff\xff\xf3\xff\xff\
\xff\xf4\xff\xff\xff\xec\x01\0\0\xf6\xff\xff\xff\xf7\xff\xff\xff\xee\x01\0\0\xf9\xff\xff\
\xff\xfa\xff\xff\xff\xfb\xff\xff\xff\xfc\xff\xff\xff\xfd\xff\xff\xff\xfe\xff\xff\xff\xff\
\xff\xff\xff\0\0\0\0").0 },
    };

    static KEYS: &'static [u16] = &[
        200, 201, 204, 301, 302, 304, 400, 404, 500, 503,
    ];

    static ORDER: Order<'static> = Order::Unchanged;

    // The lookup of table format 1, from perfect-map-core (MIT OR Apache-2.0).
    #[derive(Clone, Copy)]
    pub enum IntegerHash {
        Narrow([u64; 2]),
        Wide([u64; 2]),
    }
    impl IntegerHash {
        #[inline(always)]
        pub const fn of(&self, key: u128) -> u64 {
            let (low, high) = (key as u64, (key >> 64) as u64);
            match *self {
                Self::Narrow([a, b]) => low.wrapping_add(a).wrapping_mul(b),
                Self::Wide([a, b]) => mix(low.wrapping_add(a), high.wrapping_add(b)),
            }
        }
    }
    #[derive(Clone, Copy)]
    pub enum Integers<'a> {
        Range { first: u64 },
        Direct { mask: u32, cells: &'a [u8] },
        Hashed {
            hash: IntegerHash,
            levels: Levels<'a>,
        },
    }
    impl Integers<'_> {
        #[inline(always)]
        pub const fn candidate(&self, key: u128, key_bytes: usize) -> u64 {
            match *self {
                Self::Range { first } => (key as u64).wrapping_sub(first),
                Self::Direct { mask, cells } => {
                    let cell = chunk_at(cells, ((key as u32 & mask) as usize).wrapping_mul(4));
                    let slot = (key as u64).wrapping_sub(i32::from_le_bytes(cell) as u64);
                    if key_bytes <= 4 {
                        slot as u32 as u64
                    } else {
                        slot
                    }
                }
                Self::Hashed { hash, levels } => levels.slot(hash.of(key)) as u64,
            }
        }
        #[inline(always)]
        pub const fn is_exact(&self, key_bytes: usize) -> bool {
            key_bytes <= 8 && !matches!(self, Self::Hashed { .. })
        }
    }
    #[inline(always)]
    pub const fn mix(a: u64, b: u64) -> u64 {
        let product = (a as u128).wrapping_mul(b as u128);
        (product >> 64) as u64 ^ product as u64
    }
    #[inline(always)]
    pub const fn bucket_of(hash: u64, shift: u32) -> usize {
        hash.wrapping_shr(shift) as usize
    }
    #[inline(always)]
    pub const fn scatter(hash: u64, multiplier: u32, range: u32) -> usize {
        (((hash as u32).wrapping_mul(multiplier) as u64).wrapping_mul(range as u64) >> 32) as usize
    }
    #[derive(Clone, Copy)]
    pub enum Levels<'a> {
        One {
            multiplier: u64,
            shift: u32,
            cells: &'a [u8],
        },
        Two {
            shift: u32,
            slots: u32,
            multipliers: &'a [u8],
        },
    }
    impl Levels<'_> {
        #[inline(always)]
        pub const fn slot(&self, hash: u64) -> usize {
            match *self {
                Self::One {
                    multiplier,
                    shift,
                    cells,
                } => match byte_at(cells, bucket_of(hash.wrapping_mul(multiplier), shift)) {
                    Some(slot) => slot as usize,
                    None => 0,
                },
                Self::Two {
                    shift,
                    slots,
                    multipliers,
                } => {
                    let multiplier = chunk_at(multipliers, bucket_of(hash, shift).wrapping_mul(4));
                    scatter(hash, u32::from_le_bytes(multiplier), slots)
                }
            }
        }
    }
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
    #[inline(always)]
    pub const fn slice(bytes: &[u8], start: usize, end: usize) -> &[u8] {
        if start <= end && end <= bytes.len() {
            bytes.split_at(end).0.split_at(start).1
        } else {
            &[]
        }
    }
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
    #[derive(Clone, Copy)]
    pub struct Offsets<'a> {
        pub width: u32,
        pub bytes: &'a [u8],
    }
    impl Offsets<'_> {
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
    #[derive(Clone, Copy)]
    pub struct PackedBytes<'a> {
        pub pool: &'a [u8],
        pub offsets: Offsets<'a>,
    }
    impl<'a> PackedBytes<'a> {
        pub const EMPTY: Self = PackedText::EMPTY.as_bytes();
        #[inline(always)]
        pub const fn get(&self, slot: usize) -> Option<&'a [u8]> {
            let (start, end) = self.offsets.bounds(slot);
            if start <= end && end <= self.pool.len() {
                Some(slice(self.pool, start, end))
            } else {
                None
            }
        }
    }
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
        pub fn get(&self, slot: usize) -> Option<&'a str> {
            let (start, end) = self.offsets.bounds(slot);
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
}
