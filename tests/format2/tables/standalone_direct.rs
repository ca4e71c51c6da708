// @generated in table format 2. Frozen: never edit or regenerate it.

/// The type of the static that this module is named after.
#[rustfmt::skip]
#[allow(unknown_lints, edition_2024_expr_fragment_specifier, dead_code, non_snake_case, unreachable_pub, unused_qualifications)]
#[allow(clippy::all, clippy::pedantic, clippy::nursery, clippy::restriction)]
pub mod perfect_map_TABLE {
    // The rows of `TABLE`, in the order of the key file.
    macro_rules! __perfect_map_rows { ($column:ident) => { $column! {
        200 => 0,
        201 => 1,
        204 => 2,
        301 => 3,
        302 => 4,
        304 => 5,
        400 => 6,
        404 => 7,
        500 => 8,
        503 => 9,
    } } }

    // The rest of this table is its index, which follows from the rows and needs no review.
    pub(super) use __perfect_map_rows;
    /// An immutable map.
    #[derive(Clone, Copy)]
    pub struct Table<V: 'static> { pub(super) values: &'static [V] }

    impl<V: 'static> Table<V> {
        /// The value of `key`.
        #[inline(always)]
        pub fn get(&self, key: &u16) -> Option<&'static V> { self.values.get(row_of(key)?) }
        /// The map's own copy of `key`, and its value.
        #[inline(always)]
        pub fn get_key_value(&self, key: &u16) -> Option<(&'static u16, &'static V)> { self.row(row_of(key)?) }
        /// Whether `key` is in the map.
        #[inline(always)]
        pub fn contains_key(&self, key: &u16) -> bool { row_of(key).is_some() }
        /// The entries, in source order.
        pub fn iter(&self) -> Iter<V> { Iter(Self { values: self.values }, 0..LEN) }
        /// The keys, in source order.
        pub fn keys(&self) -> impl ExactSizeIterator<Item = &'static u16> + DoubleEndedIterator + Clone { self.iter().map(|entry| entry.0) }
        /// The values, in source order.
        pub fn values(&self) -> impl ExactSizeIterator<Item = &'static V> + DoubleEndedIterator + Clone { self.iter().map(|entry| entry.1) }
        fn row(&self, row: usize) -> Option<(&'static u16, &'static V)> { KEYS.get(row).zip(self.values.get(row)) }
    }

    impl<V: 'static> ::core::ops::Index<&u16> for Table<V> {
        type Output = V;
        fn index(&self, key: &u16) -> &V { self.get(key).expect("the key is not in the map") }
    }

    impl<V: 'static + ::core::fmt::Debug> ::core::fmt::Debug for Table<V> {
        fn fmt(&self, f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result { f.debug_map().entries(self).finish() }
    }

    impl<V: 'static> Table<V> {
        /// The position of `key` in source order.
        #[inline(always)]
        pub fn get_index(&self, key: &u16) -> Option<usize> { row_of(key).map(position_of) }
        /// The number of keys.
        pub const fn len(&self) -> usize { LEN }
        /// Whether there are no keys.
        pub const fn is_empty(&self) -> bool { LEN == 0 }
    }

    impl<V: 'static> IntoIterator for &Table<V> {
        type Item = (&'static u16, &'static V);
        type IntoIter = Iter<V>;
        fn into_iter(self) -> Self::IntoIter { self.iter() }
    }

    /// What is in the table, in source order.
    #[derive(Debug)]
    pub struct Iter<V: 'static>(Table<V>, ::core::ops::Range<usize>);

    impl<V: 'static> Iterator for Iter<V> {
        type Item = (&'static u16, &'static V);
        fn next(&mut self) -> Option<Self::Item> { self.nth(0) }
        fn nth(&mut self, n: usize) -> Option<Self::Item> { self.0.row(row_at(self.1.nth(n)?)) }
        fn size_hint(&self) -> (usize, Option<usize>) { self.1.size_hint() }
    }
    impl<V: 'static> DoubleEndedIterator for Iter<V> {
        fn next_back(&mut self) -> Option<Self::Item> { self.0.row(row_at(self.1.next_back()?)) }
    }
    impl<V: 'static> ExactSizeIterator for Iter<V> {}
    impl<V: 'static> Clone for Iter<V> {
        fn clone(&self) -> Self { Self(self.0.iter().0, self.1.clone()) }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn row_of(key: &u16) -> Option<usize> {
        let plan = Integers::Direct {
            mask: 0x3f,
            cells: { static BYTES: Aligned<[u8; 256]> = Aligned(*b"\xc1\xff\xff\xff\xc2\xff\
\xff\xff\xc3\xff\xff\xff\xc4\xff\xff\xff\xc5\xff\xff\xff\xc6\xff\xff\xff\xc7\xff\xff\xff\
\xc8\xff\xff\xff\xc8\0\0\0\xc8\0\0\0\xcb\xff\xff\xff\xcc\xff\xff\xff\xca\0\0\0\xce\xff\xff\
\xff\xcf\xff\xff\xff\xd0\xff\xff\xff\x8a\x01\0\0\xd2\xff\xff\xff\xd3\xff\xff\xff\xd4\xff\
\xff\xff\x8d\x01\0\0\xd6\xff\xff\xff\xd7\xff\xff\xff\xd8\xff\xff\xff\xd9\xff\xff\xff\xda\
\xff\xff\xff\xdb\xff\xff\xff\xdc\xff\xff\xff\xdd\xff\xff\xff\xde\xff\xff\xff\xdf\xff\xff\
\xff\xe0\xff\xff\xff\xe1\xff\xff\xff\xe2\xff\xff\xff\xe3\xff\xff\xff\xe4\xff\xff\xff\xe5\
\xff\xff\xff\xe6\xff\xff\xff\xe7\xff\xff\xff\xe8\xff\xff\xff\xe9\xff\xff\xff\xea\xff\xff\
\xff\xeb\xff\xff\xff\xec\xff\xff\xff\xed\xff\xff\xff*\x01\0\0*\x01\0\0\xf0\xff\xff\xff+\x01\
\0\0\xf2\xff\xff\xff\xf3\xff\xff\xff\xf4\xff\xff\xff\xec\x01\0\0\xf6\xff\xff\xff\xf7\xff\
\xff\xff\xee\x01\0\0\xf9\xff\xff\xff\xfa\xff\xff\xff\xfb\xff\xff\xff\xfc\xff\xff\xff\xfd\
\xff\xff\xff\xfe\xff\xff\xff\xff\xff\xff\xff\0\0\0\0"); &BYTES.0 },
        };
        let found = plan.candidate(*key as u128, ::core::mem::size_of_val(key), LEN)?;
        (found.is_certain || KEYS.get(found.row.0)? == key).then_some(found.row.0)
    }

    const LEN: usize = 10;
    static KEYS: &[u16] = {
        macro_rules! perfect_map_column { ($($key:expr => $value:expr,)*) => { &[$($key),*] } }
        self::__perfect_map_rows!(perfect_map_column)
    };
    fn row_at(index: usize) -> usize { index }
    fn position_of(index: usize) -> usize { index }

    // The lookup of table format 2, from perfect-map-core (MIT OR Apache-2.0).
    #[derive(Clone, Copy)] struct Hashed<'k> { key: &'k [u8], ends: Pair, hash: u64 }
    #[derive(Clone, Copy)] enum IntegerHash { Narrow([u64; 2]), Wide([u64; 2]) }
    impl IntegerHash {
        #[cfg_attr(not(debug_assertions), inline(always))] fn of(&self, key: u128) -> u64 {
            let (low, high) = (key as u64, (key >> 64) as u64);
            match *self {
                Self::Narrow([a, b]) => low.wrapping_add(a).wrapping_mul(b),
                Self::Wide([a, b]) => mix(low.wrapping_add(a), high.wrapping_add(b)),
            }
        }
    }
    #[derive(Clone, Copy)] enum Integers<'a> {
        Range { first: u64 },
        Direct { mask: u32, cells: &'a [u8] },
        Hashed { hash: IntegerHash, levels: Levels<'a> },
    }
    impl Integers<'_> {
        #[cfg_attr(not(debug_assertions), inline(always))] fn candidate(&self, key: u128, key_bytes: usize, len: usize) -> Option<Candidate> {
            let slot = match *self {
                Self::Range { first } => (key as u64).wrapping_sub(first),
                Self::Direct { mask, cells } => {
                    let cell = chunk_at(cells, ((key as u32 & mask) as usize).wrapping_mul(4));
                    let slot = (key as u64).wrapping_sub(i32::from_le_bytes(cell) as u64);
                    if key_bytes <= 4 { slot as u32 as u64 } else { slot }
                }
                Self::Hashed { hash, levels } => levels.slot(hash.of(key)) as u64,
            };
            if slot >= len as u64 { return None; }
            Some(Candidate {
                row: Row(slot as usize),
                is_certain: key_bytes <= 8 && !matches!(self, Self::Hashed { .. }),
            })
        }
    }
    #[derive(Clone, Copy, Debug, PartialEq, Eq)] struct Row(usize);
    #[derive(Clone, Copy)] struct Candidate { row: Row, is_certain: bool }
    #[cfg_attr(not(debug_assertions), inline(always))] fn bucket_of(hash: u64, shift: u32) -> usize { hash.wrapping_shr(shift) as usize }
    #[cfg_attr(not(debug_assertions), inline(always))] fn scatter(hash: u64, multiplier: u32, range: u32) -> usize {
        (((hash as u32).wrapping_mul(multiplier) as u64).wrapping_mul(range as u64) >> 32) as usize
    }
    #[derive(Clone, Copy)] enum Levels<'a> {
        One { multiplier: u64, shift: u32, cells: &'a [u8] },
        Two { shift: u32, slots: u32, multipliers: &'a [u8] },
        TwoWithCells { shift: u32, multipliers: &'a [u8], cells: &'a [u8] },
    }
    impl Levels<'_> {
        #[cfg_attr(not(debug_assertions), inline(always))] fn slot(&self, hash: u64) -> usize {
            match *self {
                Self::One { multiplier, shift, cells } => match byte_at(cells, bucket_of(hash.wrapping_mul(multiplier), shift)) {
                    Some(slot) => slot as usize,
                    None => 0,
                },
                Self::Two { shift, slots, multipliers } => second_level(hash, shift, multipliers, slots),
                Self::TwoWithCells { shift, multipliers, cells } => {
                    let cell = second_level(hash, shift, multipliers, (cells.len() >> 1) as u32);
                    u16::from_le_bytes(chunk_at(cells, cell << 1)) as usize
                }
            }
        }
    }
    #[cfg_attr(not(debug_assertions), inline(always))] fn second_level(hash: u64, shift: u32, multipliers: &[u8], range: u32) -> usize {
        let multiplier = chunk_at(multipliers, bucket_of(hash, shift) << 2);
        scatter(hash, u32::from_le_bytes(multiplier), range)
    }
    #[cfg_attr(not(debug_assertions), inline(always))] fn mix(a: u64, b: u64) -> u64 {
        let product = (a as u128).wrapping_mul(b as u128);
        (product >> 64) as u64 ^ product as u64
    }
    #[derive(Clone, Copy)] struct Pair(u64, u64);
    #[repr(align(32))] struct Aligned<T>(T);
    #[inline(always)]
    fn byte_at(bytes: &[u8], index: usize) -> Option<u8> { if index < bytes.len() { Some(bytes[index]) } else { None } }
    #[inline(always)] fn skip(bytes: &[u8], count: usize) -> &[u8] {
        if cfg!(debug_assertions) { skip_by_patterns(bytes, count) } else { bytes.split_at(count).1 }
    }
    #[inline] fn skip_by_patterns(mut bytes: &[u8], mut count: usize) -> &[u8] {
        if count >= 160 { return bytes.split_at(count).1; }
        while count >= 16 { if let [_, _, _, _, _, _, _, _, _, _, _, _, _, _, _, _, rest @ ..] = bytes { bytes = rest } count -= 16 }
        while count >= 4 { if let [_, _, _, _, rest @ ..] = bytes { bytes = rest } count -= 4 }
        while count >= 1 { if let [_, rest @ ..] = bytes { bytes = rest } count -= 1 }
        bytes
    }
    #[inline(always)] fn first_chunk<const N: usize>(bytes: &[u8]) -> Option<&[u8; N]> {
        ::core::convert::TryFrom::try_from(bytes.get(..N)?).ok()
    }
    #[cfg_attr(not(debug_assertions), inline(always))] fn chunk_at<const N: usize>(bytes: &[u8], start: usize) -> [u8; N] {
        if start <= bytes.len() { if let Some(chunk) = first_chunk(skip(bytes, start)) { return *chunk; } }
        [0; N]
    }
}

/// A map of 10 keys.
#[allow(unknown_lints, dead_code, non_camel_case_types, non_upper_case_globals, private_interfaces)]
#[allow(edition_2024_expr_fragment_specifier, unreachable_pub, unused_qualifications)]
#[allow(clippy::all, clippy::pedantic, clippy::nursery, clippy::restriction)]
#[rustfmt::skip]
pub static TABLE: perfect_map_TABLE::Table<usize> = perfect_map_TABLE::Table {
    values: {
        macro_rules! perfect_map_column { ($($key:expr => $value:expr,)*) => { &[$($value),*] } }
        perfect_map_TABLE::__perfect_map_rows!(perfect_map_column)
    },
};
