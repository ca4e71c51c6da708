// @generated in table format 1. Frozen: never edit or regenerate it.

/// A map of 27 keys.
#[allow(dead_code, non_camel_case_types, non_upper_case_globals, private_interfaces)]
#[allow(unreachable_pub, unused_qualifications)]
#[allow(clippy::all, clippy::pedantic, clippy::nursery, clippy::restriction)]
#[rustfmt::skip]
pub static TABLE: perfect_map_TABLE::Table<usize> = perfect_map_TABLE::Table {
    values: &[
        1, 23, 16, 4, 22, 10, 11, 7, 20, 2, 3, 26, 13, 8, 21, 25, 12, 0, 6, 17, 15, 5, 14,
        19, 9, 18, 24,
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
        pub fn get(&self, key: &str) -> Option<&'static V> {
            self.values.get(find(key)?)
        }

        /// The map's own copy of `key`, and its value.
        #[inline(always)]
        pub fn get_key_value(&self, key: &str) -> Option<(&'static str, &'static V)> {
            let slot = find(key)?;
            KEYS.get(slot).zip(self.values.get(slot))
        }

        /// Whether `key` is in the map.
        #[inline(always)]
        pub fn contains_key(&self, key: &str) -> bool {
            find(key).is_some()
        }

        /// The entries, in source order.
        pub fn iter(&self) -> impl Rows<(&'static str, &'static V)> + '_ {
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
    fn find(key: &str) -> Option<usize> {
        PLAN.find(key.as_bytes())
    }

    fn slots() -> impl Rows<usize> {
        (0..LEN).map(|position| ORDER.get(position))
    }

    const LEN: usize = 27;
    const DAMAGED: &str = "the generated table was edited";

    static PLAN: Strings<'static> = Strings {
        seeds: [0x5317_5d61_490b_23df, 0x61da_6f3d_c380_d507],
        shape: Shape {
            floor: 4,
            short_keys: false,
            words: 1,
            long_keys: LongKeys::RestSkipped,
            fold: Fold::None,
        },
        mixing: Mixing::Once,
        levels: Levels::Two {
            shift: 59,
            slots: 27,
            multipliers: const { &Aligned(*b"\xf3x,R\0\0\0\0\x03\xc92\xdb\0\0\0\0\x30\xdd\
\xaa\n\0\0\0\0\0\0\0\0Y\x83B+\0\0\0\0\0\0\0\0\x91\xdf\x0f\\\xeb\xb4\xa0\x97H\x0f{/\0\0\0\
\0w\xc3C\x05\xe2+\x99:\x0f\x1a'9\xc7\x90t\xdb\x0e5N\xb0\0\0\0\09\xeba\x9c\xd76\xde9\0\0\0\
\0T\xa7\x17\x95\0\0\0\0\xeb\x04\xca~\xe7Cs\xd8\0\0\0\0\xf3\t\0\xe4\0\0\0\0\r^\x1a\xee\x9b\
lB\xd3").0 },
        },
        tags: b"A\xe5\xcb_\x08S.\x9b<B\xfb&\x02~\x1c,\xaf{$\xb43W\x90\x1e\x1cX\xce",
        records: const { &Aligned(*b"bravravoxrayxrayquebebecechoechowhisskeykilokilolim\
alimahoteotelunifformcharrliedelteltastar-endnovemberindindiavictctorzuluzulumikemikealp\
hlphagolfgolfromeomeopapapapafoxttrotoscascartangangojuliiettsiererrayanknkee").0 },
        rests: PackedBytes {
            pool: b"t-longlonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglo\
nglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglo\
nglong",
            offsets: Offsets {
                width: 1,
                bytes: b"\0\0\0\0\0\0\0\0\0\0\0\0\xa2\xa2\xa2\xa2\xa2\xa2\xa2\xa2\xa2\xa2\
\xa2\xa2\xa2\xa2\xa2\xa2\0\0\0\0\0\0\0\0",
            },
        },
    };

    static KEYS: PackedText<'static> = PackedText {
        pool: "bravoxrayquebecechowhiskeykilolimahoteluniformcharliedeltastart-longlongl\
onglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglongl\
onglonglonglonglonglonglonglonglonglonglonglonglonglonglonglong-endnovemberindiavictorzu\
lumikealphagolfromeopapafoxtrotoscartangojuliettsierrayankee",
        offsets: Offsets {
            width: 2,
            bytes: b"\0\0\x05\0\t\0\x0f\0\x13\0\x1a\0\x1e\0\"\0'\0.\0\x35\0:\0\xe4\0\xec\
\0\xf1\0\xf7\0\xfb\0\xff\0\x04\x01\x08\x01\r\x01\x11\x01\x18\x01\x1d\x01\"\x01)\x01/\x01\
5\x01\0\0\0\0\0\0\0\0",
        },
    };

    static ORDER: Order<'static> = Order::Permuted(Numbers {
        bits: 5,
        bytes: b"\x11$5\xaa<\r\x17\x03\x99\xa5b\xe6\x8b\x1c\t\xfa-\0\0\0\0\0\0\0",
    });

    // The lookup of table format 1, from perfect-map-core (MIT OR Apache-2.0).
    #[derive(Clone, Copy, Debug)]
    pub enum Mixing {
        Never,
        Once,
        Always,
    }
    #[derive(Clone, Copy)]
    pub struct Strings<'a> {
        pub seeds: [u64; 2],
        pub shape: Shape,
        pub mixing: Mixing,
        pub levels: Levels<'a>,
        pub tags: &'a [u8],
        pub records: &'a [u8],
        pub rests: PackedBytes<'a>,
    }
    macro_rules! specialised {
        ($plan:ident.$method:ident($($argument:expr),*)) => {
            match $plan.shape {
                Shape { fold: Fold::None, words: 1, .. } => {
                    $plan.$method(Shape { fold: Fold::None, words: 1, ..$plan.shape }, $($argument),*)
                }
                Shape { fold: Fold::None, words: 2, .. } => {
                    $plan.$method(Shape { fold: Fold::None, words: 2, ..$plan.shape }, $($argument),*)
                }
                shape => $plan.$method(shape, $($argument),*),
            }
        };
    }
    impl Strings<'_> {
        #[cfg_attr(not(debug_assertions), inline(always))]
        pub const fn find(&self, key: &[u8]) -> Option<usize> {
            specialised!(self.find_by_record(key))
        }
        #[cfg_attr(not(debug_assertions), inline(always))]
        pub const fn find_packed(&self, key: &[u8], keys: PackedBytes<'_>) -> Option<usize> {
            specialised!(self.find_by_column(key, keys))
        }
        #[inline(always)]
        pub const fn hash(&self, shape: Shape, key: &[u8], ends: Pair) -> u64 {
            let mut hasher = Hasher::new(self.seeds, shape.fold.case());
            let mut pending = shape.fold.apply(ends);
            if shape.words == 1 {
                pending.1 = 0;
            }
            let mut at = 16;
            while at < shape.capacity() {
                let next = shape.fold.apply(Pair::read(block(key, at - 8)));
                if let Mixing::Always = self.mixing {
                    (hasher, pending) = (hasher.words(pending), next);
                } else {
                    pending = Pair(
                        pending.0.wrapping_add(next.0),
                        pending.1.wrapping_add(next.1),
                    );
                }
                at += 16;
            }
            let length = match shape.long_keys {
                LongKeys::RestHashed if key.len() > shape.capacity() => hash_rest(
                    self.seeds[0],
                    self.seeds[1],
                    shape.fold.case(),
                    shape.rest(key),
                ),
                _ => key.len() as u64,
            };
            match self.mixing {
                Mixing::Never => pending.0.wrapping_add(pending.1).wrapping_add(length),
                Mixing::Once => hasher.words(pending).finish().wrapping_add(length),
                Mixing::Always => hasher
                    .words(pending)
                    .finish()
                    .wrapping_add(length.wrapping_mul(self.seeds[1])),
            }
        }
        #[inline(always)]
        pub const fn has_tag(&self, slot: usize, hash: u64) -> bool {
            matches!(byte_at(self.tags, slot), Some(tag) if tag == hash as u8)
        }
        #[inline(always)]
        pub const fn find_by_record(&self, shape: Shape, key: &[u8]) -> Option<usize> {
            let Some(ends) = shape.ends(key) else {
                return None;
            };
            let hash = self.hash(shape, key, ends);
            let slot = self.levels.slot(hash);
            let found = match self.mixing {
                Mixing::Never => self.has_words(shape, slot, key, ends) && self.has_tag(slot, hash),
                _ => self.has_tag(slot, hash) && self.has_words(shape, slot, key, ends),
            };
            if found && self.has_rest(shape, slot, key) {
                Some(slot)
            } else {
                None
            }
        }
        #[inline(always)]
        pub const fn has_words(&self, shape: Shape, slot: usize, key: &[u8], ends: Pair) -> bool {
            match self.record(shape, slot) {
                Some(record) => {
                    record.has_head(ends)
                        && record.has_tail(shape, ends)
                        && record.has_blocks(shape, key)
                }
                None => false,
            }
        }
        #[inline(always)]
        pub const fn record(&self, shape: Shape, slot: usize) -> Option<Record<'_>> {
            let start = slot.wrapping_mul(shape.stride());
            let bytes = slice(self.records, start, start.wrapping_add(shape.stride()));
            if bytes.len() < shape.capacity() {
                return None;
            }
            let (words, case_bits) = bytes.split_at(shape.capacity());
            Some(Record { words, case_bits })
        }
        #[inline(always)]
        pub const fn has_rest(&self, shape: Shape, slot: usize, key: &[u8]) -> bool {
            if key.len() <= shape.capacity() {
                return true;
            }
            match (shape.long_keys, self.rests.get(slot)) {
                (LongKeys::None, _) | (_, None) => false,
                (_, Some(rest)) => same_bytes(shape.rest(key), rest, shape.fold.case()),
            }
        }
        #[inline(always)]
        pub const fn find_by_column(
            &self,
            shape: Shape,
            key: &[u8],
            keys: PackedBytes<'_>,
        ) -> Option<usize> {
            let Some(ends) = shape.ends(key) else {
                return None;
            };
            let hash = self.hash(shape, key, ends);
            let slot = self.levels.slot(hash);
            if self.has_tag(slot, hash)
                && matches!(keys.get(slot), Some(stored) if shape.same_key(key, ends, stored))
            {
                Some(slot)
            } else {
                None
            }
        }
    }
    pub struct Record<'a> {
        words: &'a [u8],
        case_bits: &'a [u8],
    }
    impl Record<'_> {
        #[inline(always)]
        pub const fn has_head(&self, ends: Pair) -> bool {
            self.has_word(0, ends.0)
        }
        #[inline(always)]
        pub const fn has_tail(&self, shape: Shape, ends: Pair) -> bool {
            shape.words == 1 || self.has_word(8, ends.1)
        }
        #[inline(always)]
        const fn has_word(&self, at: usize, word: u64) -> bool {
            let case_bits = u64::from_le_bytes(chunk_at(self.case_bits, at));
            word | case_bits == u64::from_le_bytes(chunk_at(self.words, at))
        }
        #[inline(always)]
        pub const fn has_blocks(&self, shape: Shape, key: &[u8]) -> bool {
            let (mut difference, mut at) = (0, 16);
            while at < shape.capacity() {
                let read = u128::from_ne_bytes(*block(key, at - 8))
                    | u128::from_ne_bytes(chunk_at(self.case_bits, at));
                difference |= read ^ u128::from_ne_bytes(chunk_at(self.words, at));
                at += 16;
            }
            difference == 0
        }
    }
    #[cold]
    #[inline(never)]
    const fn hash_rest(state: u64, key: u64, case: Case, rest: &[u8]) -> u64 {
        Hasher::new([state, key], case).text(rest).finish() | 0xff
    }
    #[derive(Clone, Copy)]
    pub struct Shape {
        pub floor: usize,
        pub short_keys: bool,
        pub words: usize,
        pub long_keys: LongKeys,
        pub fold: Fold,
    }
    #[derive(Clone, Copy, Debug)]
    pub enum LongKeys {
        None,
        RestSkipped,
        RestHashed,
    }
    #[derive(Clone, Copy, Debug)]
    pub enum Fold {
        None,
        CaseBit,
        Letters,
    }
    impl Fold {
        #[inline(always)]
        pub const fn case(self) -> Case {
            match self {
                Self::None => Case::Sensitive,
                Self::CaseBit | Self::Letters => Case::IgnoreAscii,
            }
        }
        #[inline(always)]
        pub const fn apply(self, words: Pair) -> Pair {
            const CASE_BITS: u64 = 0x2020_2020_2020_2020;
            match self {
                Self::None => words,
                Self::CaseBit => Pair(words.0 | CASE_BITS, words.1 | CASE_BITS),
                Self::Letters => Case::IgnoreAscii.normalise(words),
            }
        }
    }
    impl Shape {
        #[inline(always)]
        pub const fn capacity(&self) -> usize {
            self.words.wrapping_mul(8)
        }
        #[inline(always)]
        pub const fn stride(&self) -> usize {
            match self.fold.case() {
                Case::Sensitive => self.capacity(),
                Case::IgnoreAscii => self.capacity().wrapping_mul(2),
            }
        }
        #[inline(always)]
        pub const fn ends(&self, key: &[u8]) -> Option<Pair> {
            let widest = if self.words == 1 { 4 } else { 8 };
            let Pair(head, tail) = if key.len() < self.floor {
                if !self.short_keys {
                    return None;
                }
                ends(key, 0, widest)
            } else {
                ends(key, self.floor, widest)
            };
            Some(if self.words == 1 {
                Pair(head | tail, 0)
            } else {
                Pair(head, tail)
            })
        }
        #[inline(always)]
        pub const fn rest<'k>(&self, key: &'k [u8]) -> &'k [u8] {
            let tail = if self.words == 1 { 4 } else { 8 };
            slice(
                key,
                self.capacity().wrapping_sub(tail),
                key.len().saturating_sub(tail),
            )
        }
        #[inline(always)]
        pub const fn same_key(&self, key: &[u8], ends: Pair, stored: &[u8]) -> bool {
            if stored.len() != key.len() {
                return false;
            }
            let stored = slice(stored, 0, key.len());
            let Some(stored_ends) = self.ends(stored) else {
                return false;
            };
            let case = self.fold.case();
            let (mut difference, mut at) = (case.difference(ends, stored_ends), 16);
            while at < self.capacity() {
                difference |= case.difference(
                    Pair::read(block(key, at - 8)),
                    Pair::read(block(stored, at - 8)),
                );
                at += 16;
            }
            let covered = matches!(self.long_keys, LongKeys::None) || key.len() <= self.capacity();
            difference == 0 && (covered || same_bytes(self.rest(key), self.rest(stored), case))
        }
    }
    #[derive(Clone, Copy)]
    pub struct Hasher {
        state: u64,
        key: u64,
        case: Case,
    }
    impl Hasher {
        #[inline(always)]
        pub const fn new(seeds: [u64; 2], case: Case) -> Self {
            Self {
                state: seeds[0],
                key: seeds[1],
                case,
            }
        }
        #[inline(always)]
        pub const fn words(mut self, words: Pair) -> Self {
            self.state = mix(
                words.0.wrapping_add(self.state),
                words.1.wrapping_add(self.key),
            );
            self
        }
        #[inline(always)]
        pub const fn integer(self, bits: u128) -> Self {
            self.words(Pair(bits as u64, (bits >> 64) as u64))
        }
        #[inline]
        pub const fn text(mut self, text: &[u8]) -> Self {
            self = self.words(self.case.normalise(ends(text, 0, 8)));
            let mut start = 8;
            while start + 8 < text.len() {
                self = self.words(self.case.normalise(Pair::read(block(text, start))));
                start += 16;
            }
            self.integer(text.len() as u128)
        }
        #[inline]
        pub const fn caseless_text(self, text: &[u8]) -> Self {
            Self {
                case: self.case,
                ..Self {
                    case: Case::IgnoreAscii,
                    ..self
                }
                .text(text)
            }
        }
        #[inline]
        pub const fn byte_sequence(mut self, mut bytes: &[u8]) -> Self {
            self = self.integer(bytes.len() as u128);
            while let [byte, rest @ ..] = bytes {
                self = self.words(self.case.normalise(Pair(*byte as u64, 0)));
                bytes = rest;
            }
            self
        }
        #[inline(always)]
        pub const fn finish(self) -> u64 {
            self.state
        }
    }
    #[derive(Clone, Copy)]
    pub struct Pair(pub u64, pub u64);
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
    pub enum Case {
        #[default]
        Sensitive,
        IgnoreAscii,
    }
    impl Case {
        #[inline(always)]
        pub const fn normalise(self, words: Pair) -> Pair {
            match self {
                Self::Sensitive => words,
                Self::IgnoreAscii => Pair(lower_case(words.0), lower_case(words.1)),
            }
        }
        #[inline(always)]
        pub const fn difference(self, a: Pair, b: Pair) -> u64 {
            let (a, b) = (self.normalise(a), self.normalise(b));
            (a.0 ^ b.0) | (a.1 ^ b.1)
        }
    }
    #[inline(always)]
    const fn lower_case(word: u64) -> u64 {
        const EACH: u64 = u64::MAX / 0xff;
        let seven_bits = word & (0x7f * EACH);
        let from_a = seven_bits + (0x80 - b'A' as u64) * EACH;
        let past_z = seven_bits + (0x7f - b'Z' as u64) * EACH;
        word | (((from_a ^ past_z) & !word & (0x80 * EACH)) >> 2)
    }
    const ZEROS: &[u8; 16] = &[0; 16];
    #[inline(always)]
    const fn or_zeros<const N: usize>(key: &[u8]) -> &[u8] {
        if key.len() < N {
            ZEROS.split_at(N).0
        } else {
            key
        }
    }
    #[inline(always)]
    const fn first_and_last<const N: usize>(key: &[u8]) -> ([u8; N], [u8; N]) {
        let key = or_zeros::<N>(key);
        (chunk_at(key, 0), chunk_at(key, key.len() - N))
    }
    #[inline(always)]
    pub const fn ends(key: &[u8], at_least: usize, widest: usize) -> Pair {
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
    #[inline(always)]
    pub const fn block(key: &[u8], start: usize) -> &[u8; 16] {
        let key = or_zeros::<16>(key);
        let latest = key.len() - 16;
        match key
            .split_at(if start < latest { start } else { latest })
            .1
            .first_chunk()
        {
            Some(block) => block,
            None => ZEROS,
        }
    }
    impl Pair {
        #[inline(always)]
        pub const fn read(bytes: &[u8]) -> Self {
            Self(
                u64::from_le_bytes(chunk_at(bytes, 0)),
                u64::from_le_bytes(chunk_at(bytes, 8)),
            )
        }
    }
    #[cold]
    #[inline(never)]
    pub const fn same_bytes(a: &[u8], b: &[u8], case: Case) -> bool {
        if a.len() != b.len() {
            return false;
        }
        let mut difference = case.difference(ends(a, 0, 8), ends(b, 0, 8));
        let mut start = 8;
        while start + 8 < a.len() {
            difference |= case.difference(Pair::read(block(a, start)), Pair::read(block(b, start)));
            start += 16;
        }
        difference == 0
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
