// @generated in table format 2. Frozen: never edit or regenerate it.

/// The type of the static that this module is named after.
#[rustfmt::skip]
#[allow(unknown_lints, edition_2024_expr_fragment_specifier, dead_code, non_snake_case, unreachable_pub, unused_qualifications)]
#[allow(clippy::all, clippy::pedantic, clippy::nursery, clippy::restriction)]
pub mod perfect_map_TABLE {
    // The rows of `TABLE`, in the order of the key file.
    macro_rules! __perfect_map_rows { ($column:ident) => { $column! {
        "alpha" => 0,
        "bravo" => 1,
        "charlie" => 2,
        "delta" => 3,
        "echo" => 4,
        "foxtrot" => 5,
        "golf" => 6,
        "hotel" => 7,
        "india" => 8,
        "juliett" => 9,
        "kilo" => 10,
        "lima" => 11,
        "mike" => 12,
        "november" => 13,
        "oscar" => 14,
        "papa" => 15,
        "quebec" => 16,
        "romeo" => 17,
        "sierra" => 18,
        "tango" => 19,
        "uniform" => 20,
        "victor" => 21,
        "whiskey" => 22,
        "xray" => 23,
        "yankee" => 24,
        "zulu" => 25,
        "start-longlonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglong-end" => 26,
    } } }

    // The rest of this table is its index, which follows from the rows and needs no review.
    pub(super) use __perfect_map_rows;
    /// An immutable map.
    #[derive(Clone, Copy)]
    pub struct Table<V: 'static> { pub(super) values: &'static [V] }

    impl<V: 'static> Table<V> {
        /// The value of `key`.
        #[inline(always)]
        pub fn get(&self, key: &str) -> Option<&'static V> { self.values.get(row_of(key.as_bytes())?) }
        /// Looks up bytes that have not been checked to be UTF-8. Invalid ones are absent.
        #[inline(always)]
        pub fn get_bytes(&self, key: &[u8]) -> Option<&'static V> { self.values.get(row_of(key)?) }
        /// The map's own copy of `key`, and its value.
        #[inline(always)]
        pub fn get_key_value(&self, key: &str) -> Option<(&'static str, &'static V)> { self.row(row_of(key.as_bytes())?) }
        /// Whether `key` is in the map.
        #[inline(always)]
        pub fn contains_key(&self, key: &str) -> bool { row_of(key.as_bytes()).is_some() }
        /// The entries, in source order.
        pub fn iter(&self) -> Iter<V> { Iter(Self { values: self.values }, 0..LEN) }
        /// The keys, in source order.
        pub fn keys(&self) -> impl ExactSizeIterator<Item = &'static str> + DoubleEndedIterator + Clone { self.iter().map(|entry| entry.0) }
        /// The values, in source order.
        pub fn values(&self) -> impl ExactSizeIterator<Item = &'static V> + DoubleEndedIterator + Clone { self.iter().map(|entry| entry.1) }
        fn row(&self, row: usize) -> Option<(&'static str, &'static V)> { KEYS.get(row).zip(self.values.get(row)) }
    }

    impl<V: 'static> ::core::ops::Index<&str> for Table<V> {
        type Output = V;
        fn index(&self, key: &str) -> &V { self.get(key).expect("the key is not in the map") }
    }

    impl<V: 'static + ::core::fmt::Debug> ::core::fmt::Debug for Table<V> {
        fn fmt(&self, f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result { f.debug_map().entries(self).finish() }
    }

    impl<V: 'static> Table<V> {
        /// The position of `key` in source order.
        #[inline(always)]
        pub fn get_index(&self, key: &str) -> Option<usize> { row_of(key.as_bytes()).map(position_of) }
        /// The number of keys.
        pub const fn len(&self) -> usize { LEN }
        /// Whether there are no keys.
        pub const fn is_empty(&self) -> bool { LEN == 0 }
    }

    impl<V: 'static> IntoIterator for &Table<V> {
        type Item = (&'static str, &'static V);
        type IntoIter = Iter<V>;
        fn into_iter(self) -> Self::IntoIter { self.iter() }
    }

    /// What is in the table, in source order.
    #[derive(Debug)]
    pub struct Iter<V: 'static>(Table<V>, ::core::ops::Range<usize>);

    impl<V: 'static> Iterator for Iter<V> {
        type Item = (&'static str, &'static V);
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
    fn row_of(key: &[u8]) -> Option<usize> {
        let plan = Strings {
            min_len: 4,
            words: 1,
            seeds: [0x5317_5d61_490b_23df, 0x61da_6f3d_c380_d507],
            levels: Levels::TwoWithCells {
                shift: 59,
                multipliers: { static BYTES: Aligned<[u8; 128]> = Aligned(*b"\xf3x,R\0\0\
\0\0\x03\xc92\xdb\0\0\0\0\x30\xdd\xaa\n\0\0\0\0\0\0\0\0Y\x83B+\0\0\0\0\0\0\0\0\x91\xdf\x0f\
\\\xeb\xb4\xa0\x97H\x0f{/\0\0\0\0w\xc3C\x05\xe2+\x99:\x0f\x1a'9\xc7\x90t\xdb\x0e5N\xb0\0\
\0\0\09\xeba\x9c\xd76\xde9\0\0\0\0T\xa7\x17\x95\0\0\0\0\xeb\x04\xca~\xe7Cs\xd8\0\0\0\0\xf3\
\t\0\xe4\0\0\0\0\r^\x1a\xee\x9blB\xd3"); &BYTES.0 },
                cells: { static BYTES: [u8; 54] = *b"\x01\0\x17\0\x10\0\x04\0\x16\0\n\0\x0b\
\0\x07\0\x14\0\x02\0\x03\0\x1a\0\r\0\x08\0\x15\0\x19\0\x0c\0\0\0\x06\0\x11\0\x0f\0\x05\0\
\x0e\0\x13\0\t\0\x12\0\x18\0"; &BYTES },
            },
            tags: { static BYTES: [u8; 27] = *b"{AB\xfb_W$\x9b~\x1cS.\xaf\x02\x903\xcb\xb4\
X\x1e<\x1c\x08\xe5\xce,&"; &BYTES },
            records: { static BYTES: Aligned<[u8; 216]> = Aligned(*b"alphlphabravravocha\
rrliedelteltaechoechofoxttrotgolfgolfhoteotelindindiajuliiettkilokilolimalimamikemikenov\
emberoscascarpapapapaquebebecromeomeosiererratangangounifformvictctorwhisskeyxrayxrayyan\
knkeezuluzulustar-end"); &BYTES.0 },
            rests: PackedBytes {
                pool: { static BYTES: [u8; 162] = *b"t-longlonglonglonglonglonglonglongl\
onglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglongl\
onglonglonglonglonglonglonglonglonglong"; &BYTES },
                offsets: Offsets {
                    width: 1,
                    bytes: { static BYTES: [u8; 36] = *b"\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\
\0\0\0\0\0\0\0\0\0\0\0\xa2\0\0\0\0\0\0\0\0"; &BYTES },
                },
            },
        };
        find(&plan, &PackedBytes::EMPTY, key)
    }

    const LEN: usize = 27;
    static KEYS: PackedText<'static> = PackedText {
        pool: {
            macro_rules! perfect_map_column { ($($key:expr => $value:expr,)*) => { ::core::concat!("\0\0\0\0\0\0\0\0", $($key,)* "\0\0\0\0\0\0\0\0") } }
            self::__perfect_map_rows!(perfect_map_column)
        },
        offsets: Offsets {
            width: 2,
            bytes: { static BYTES: [u8; 64] = *b"\x08\0\r\0\x12\0\x19\0\x1e\0\"\0)\0-\0\x32\
\0\x37\0>\0B\0F\0J\0R\0W\0[\0a\0f\0l\0q\0x\0~\0\x85\0\x89\0\x8f\0\x93\0=\x01\0\0\0\0\0\0\
\0\0"; &BYTES },
        },
    };
    fn row_at(index: usize) -> usize { index }
    fn position_of(index: usize) -> usize { index }

    // The lookup of table format 2, from perfect-map-core (MIT OR Apache-2.0).
    #[cfg_attr(not(debug_assertions), inline(always))] fn find(plan: &Strings<'_>, keys: &PackedBytes<'_>, key: &[u8]) -> Option<usize> {
        match hash(plan, key) { Some(query) => find_hashed(plan, keys, query), None => None }
    }
    #[cfg_attr(not(debug_assertions), inline(always))] fn find_hashed(plan: &Strings<'_>, keys: &PackedBytes<'_>, query: Hashed<'_>) -> Option<usize> {
        let slot = plan.levels.slot(query.hash);
        if !has_tag(plan, slot, query.hash) || !has_words(plan, keys, slot, query) { return None; }
        settle(plan, keys, slot, query.key)
    }
    #[inline(always)] fn has_tag(plan: &Strings<'_>, slot: usize, hash: u64) -> bool {
        matches!(byte_at(plan.tags, slot), Some(tag) if tag == hash as u8)
    }
    #[cfg_attr(not(debug_assertions), inline(always))] fn settle(plan: &Strings<'_>, keys: &PackedBytes<'_>, slot: usize, key: &[u8]) -> Option<usize> {
        if key.len() > capacity(plan) && has_rest(plan, keys, slot, key) { return Some(slot); }
        if key.len() <= capacity(plan) { Some(slot) } else { None }
    }
    #[derive(Clone, Copy)] struct Strings<'a> {
        min_len: usize,
        words: usize,
        seeds: [u64; 2],
        levels: Levels<'a>,
        tags: &'a [u8],
        records: &'a [u8],
        rests: PackedBytes<'a>,
    }
    #[derive(Clone, Copy)] struct Hashed<'k> { key: &'k [u8], ends: Pair, hash: u64 }
    #[inline(always)] fn capacity(plan: &Strings<'_>) -> usize { plan.words << 3 }
    #[inline(always)] fn end_len(_plan: &Strings<'_>) -> usize { 4 }
    #[inline(always)] fn case(_plan: &Strings<'_>) -> Case { Case::Sensitive }
    #[cfg_attr(not(debug_assertions), inline(always))] fn rest<'k>(plan: &Strings<'_>, key: &'k [u8]) -> &'k [u8] {
        let tail = end_len(plan);
        slice(key, capacity(plan).wrapping_sub(tail), key.len().saturating_sub(tail))
    }
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn hash<'k>(plan: &Strings<'_>, key: &'k [u8]) -> Option<Hashed<'k>> { hash_with(plan, key, key.len() as u64) }
    #[cfg_attr(not(debug_assertions), inline(always))] fn hash_with<'k>(plan: &Strings<'_>, key: &'k [u8], length: u64) -> Option<Hashed<'k>> {
        let read = if key.len() >= plan.min_len { ends(key, plan.min_len, end_len(plan)) } else { return None; };
        let first = join(plan, fold(plan, read));
        Some(Hashed { key, ends: join(plan, read), hash: digest(plan, key, first, length) })
    }
    #[cfg_attr(not(debug_assertions), inline(always))] fn digest(plan: &Strings<'_>, _key: &[u8], first: Pair, length: u64) -> u64 {
        reduce(plan, first).wrapping_add(length)
    }
    #[cfg_attr(not(debug_assertions), inline(always))] fn reduce(plan: &Strings<'_>, sum: Pair) -> u64 { return mix_pair(plan, plan.seeds[0], sum); }
    #[inline(always)] fn join(_plan: &Strings<'_>, ends: Pair) -> Pair { Pair(ends.0 | ends.1, 0) }
    #[cfg_attr(not(debug_assertions), inline(always))] fn fold(_plan: &Strings<'_>, words: Pair) -> Pair { words }
    #[cfg_attr(not(debug_assertions), inline(always))] fn mix_pair(plan: &Strings<'_>, state: u64, words: Pair) -> u64 {
        mix(words.0.wrapping_add(state), words.1.wrapping_add(plan.seeds[1]))
    }
    #[inline(always)] fn record_len(plan: &Strings<'_>) -> usize { capacity(plan) }
    #[cfg_attr(not(debug_assertions), inline(always))] fn has_words(plan: &Strings<'_>, _keys: &PackedBytes<'_>, slot: usize, query: Hashed<'_>) -> bool {
        let record = record(plan, slot);
        if record.is_empty() || !record_has_word(plan, record, 0, query.ends.0) { return false; }
        true
    }
    #[cfg_attr(not(debug_assertions), inline(always))] fn record<'a>(plan: &Strings<'a>, slot: usize) -> &'a [u8] {
        let (start, len) = (slot.wrapping_mul(record_len(plan)), plan.records.len());
        if len < record_len(plan) || start > len - record_len(plan) { return &[]; }
        skip(plan.records, start)
    }
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn record_has_word(_plan: &Strings<'_>, record: &[u8], at: usize, word: u64) -> bool { word == word_at(record, at) }
    #[cfg_attr(not(debug_assertions), inline(always))] fn has_rest(plan: &Strings<'_>, _keys: &PackedBytes<'_>, slot: usize, key: &[u8]) -> bool {
        matches!(plan.rests.get(slot), Some(stored) if same_bytes(rest(plan, key), stored, case(plan)))
    }
    #[cfg_attr(not(debug_assertions), inline(always))] fn bucket_of(hash: u64, shift: u32) -> usize { hash.wrapping_shr(shift) as usize }
    #[cfg_attr(not(debug_assertions), inline(always))] fn scatter(hash: u64, multiplier: u32, range: u32) -> usize {
        (((hash as u32).wrapping_mul(multiplier) as u64).wrapping_mul(range as u64) >> 32) as usize
    }
    #[derive(Clone, Copy)] enum Levels<'a> { TwoWithCells { shift: u32, multipliers: &'a [u8], cells: &'a [u8] } }
    impl Levels<'_> {
        #[cfg_attr(not(debug_assertions), inline(always))] fn slot(&self, hash: u64) -> usize {
            match *self {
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
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq)] enum Case { #[default] Sensitive, IgnoreAscii }
    impl Case {
        #[cfg_attr(not(debug_assertions), inline(always))] fn normalise(self, words: Pair) -> Pair {
            match self { Self::Sensitive => words, Self::IgnoreAscii => Pair(lower_case(words.0), lower_case(words.1)) }
        }
        #[cfg_attr(not(debug_assertions), inline(always))] fn difference(self, a: Pair, b: Pair) -> u64 {
            let (a, b) = (self.normalise(a), self.normalise(b));
            (a.0 ^ b.0) | (a.1 ^ b.1)
        }
    }
    #[cfg_attr(not(debug_assertions), inline(always))] fn lower_case(word: u64) -> u64 {
        const EACH: u64 = u64::MAX / 0xff;
        let seven_bits = word & (0x7f * EACH);
        let from_a = seven_bits + (0x80 - b'A' as u64) * EACH;
        let past_z = seven_bits + (0x7f - b'Z' as u64) * EACH;
        word | (((from_a ^ past_z) & !word & (0x80 * EACH)) >> 2)
    }
    const ZEROS: &[u8; 16] = &[0; 16];
    #[inline(always)] fn or_zeros<const N: usize>(key: &[u8]) -> &[u8] { if key.len() < N { ZEROS } else { key } }
    #[cfg_attr(not(debug_assertions), inline(always))] fn first_and_last<const N: usize>(key: &[u8]) -> ([u8; N], [u8; N]) {
        let key = or_zeros::<N>(key);
        (chunk_at(key, 0), chunk_at(key, key.len() - N))
    }
    #[cfg_attr(not(debug_assertions), inline(always))] fn ends(key: &[u8], at_least: usize, widest: usize) -> Pair {
        let (mut head, mut tail) = (0, 0);
        if at_least < 2 {
            let ([first], [last]) = first_and_last(key);
            head = first as u64;
            tail = (last as u64) << 56;
        }
        if at_least < 4 {
            let (first, last) = first_and_last(key);
            head |= u16::from_le_bytes(first) as u64;
            tail |= (u16::from_le_bytes(last) as u64) << 48;
        }
        if at_least < 8 || widest < 8 {
            let (first, last) = first_and_last(key);
            head |= u32::from_le_bytes(first) as u64;
            tail |= (u32::from_le_bytes(last) as u64) << 32;
        }
        if widest >= 8 {
            let (first, last) = first_and_last(key);
            head |= u64::from_le_bytes(first);
            tail |= u64::from_le_bytes(last);
        }
        Pair(head, tail)
    }
    #[cfg_attr(not(debug_assertions), inline(always))] fn block(key: &[u8], start: usize) -> &[u8; 16] {
        let key = or_zeros::<16>(key);
        let latest = key.len() - 16;
        match first_chunk(skip(key, if start < latest { start } else { latest })) {
            Some(block) => block,
            None => ZEROS,
        }
    }
    impl Pair {
        #[cfg_attr(not(debug_assertions), inline(always))] fn read(block: &[u8; 16]) -> Self {
            let ([low @ .., _, _, _, _, _, _, _, _], [_, _, _, _, _, _, _, _, high @ ..]) =
                (*block, *block);
            Self(u64::from_le_bytes(low), u64::from_le_bytes(high))
        }
    }
    #[cold] #[inline(never)] fn same_bytes(a: &[u8], b: &[u8], case: Case) -> bool {
        if a.len() != b.len() { return false; }
        let mut difference = case.difference(ends(a, 0, 8), ends(b, 0, 8));
        let mut start = 8;
        while start + 8 < a.len() {
            difference |= case.difference(Pair::read(block(a, start)), Pair::read(block(b, start)));
            start += 16;
        }
        difference == 0
    }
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
    #[inline(always)] fn word_at(bytes: &[u8], start: usize) -> u64 { u64::from_le_bytes(chunk_at(bytes, start)) }
    #[cfg_attr(not(debug_assertions), inline(always))] fn slice(bytes: &[u8], start: usize, end: usize) -> &[u8] {
        if start <= end && end <= bytes.len() { skip(bytes, start).split_at(end - start).0 } else { &[] }
    }
    #[derive(Clone, Copy)] struct Offsets<'a> { width: u32, bytes: &'a [u8] }
    impl Offsets<'_> {
        const NONE: Self = Self { width: 0, bytes: &[] };
        #[cfg_attr(not(debug_assertions), inline(always))] fn bounds(&self, index: usize) -> (usize, usize) {
            let both = word_at(self.bytes, index.wrapping_mul(self.width as usize));
            let bits = self.width.wrapping_mul(8);
            let mask = !u64::MAX.wrapping_shl(bits);
            ((both & mask) as usize, (both.wrapping_shr(bits) & mask) as usize)
        }
    }
    #[derive(Clone, Copy)] struct PackedBytes<'a> { pool: &'a [u8], offsets: Offsets<'a> }
    impl<'a> PackedBytes<'a> {
        const EMPTY: Self = Self { pool: &[], offsets: Offsets::NONE };
        #[cfg_attr(not(debug_assertions), inline(always))] fn get(&self, index: usize) -> Option<&'a [u8]> {
            let (start, end) = self.offsets.bounds(index);
            if start <= end && end <= self.pool.len() { Some(slice(self.pool, start, end)) } else { None }
        }
    }
    #[derive(Clone, Copy)] struct PackedText<'a> { pool: &'a str, offsets: Offsets<'a> }
    impl<'a> PackedText<'a> {
        const EMPTY: Self = Self { pool: "", offsets: Offsets::NONE };
        #[cfg_attr(not(debug_assertions), inline(always))] fn get(&self, index: usize) -> Option<&'a str> {
            let (start, end) = self.offsets.bounds(index);
            self.pool.get(start..end)
        }
    }
}

/// A map of 27 keys.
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
