//! The functions and types that printed code may use. A table carries only those that it does.
//!
//! Each function restates one of the core's `hash` or `packed` in what Rust 1.70 allows. A filter's
//! `contains` is `const`, so the hash of text has reads of its own, which LLVM merges less reliably.

pub struct Helper {
    pub name: &'static str,
    pub uses: &'static [&'static Helper],
    pub source: &'static str,
}

pub const ALL: &[&Helper] = &[
    ENDS,
    CONST_ENDS,
    BLOCK_WORDS,
    READ_WORD,
    CONST_WORD,
    BLOCK,
    MIX,
    ADDRESS_NUMBER,
    LOWER,
    HASH_INTEGER,
    HASH_BYTES,
    HASH_TEXT,
    HASH_LOWERED_TEXT,
    NUMBER,
    AT,
    ALIGNED,
    ITER,
    LIST,
];

pub const ENDS: &Helper = &Helper {
    name: "ends",
    uses: &[],
    source: "\
/// The first and the last `N` bytes of `key`, or zeros if it is shorter. It compiles to no branch.
#[inline(always)] fn ends<const N: usize>(key: &[u8]) -> (u64, u64) {
    let key = if key.len() < N { &[0; 16] } else { key };
    let (mut head, mut tail) = ([0; 8], [0; 8]);
    head[..N].copy_from_slice(&key[..N]);
    tail[8 - N..].copy_from_slice(&key[key.len() - N..]);
    (u64::from_le_bytes(head), u64::from_le_bytes(tail))
}",
};

const CONST_ENDS: &Helper = &Helper {
    name: "const_ends",
    uses: &[],
    source: "\
/// The first and the last `N` bytes of `key`, or zeros if it is shorter, in a form that a `const fn` may take.
#[inline(always)] const fn const_ends<const N: usize>(key: &[u8]) -> (u64, u64) {
    let key = if key.len() < N { &[0; 16] } else { key };
    let (mut head, mut tail, mut at) = ([0; 8], [0; 8], 0);
    while at < N { (head[at], tail[8 - N + at], at) = (key[at], key[key.len() - N + at], at + 1); }
    (u64::from_le_bytes(head), u64::from_le_bytes(tail))
}",
};

pub const READ_WORD: &Helper = &Helper {
    name: "read_word",
    uses: &[],
    source: "\
/// The 8 bytes from `at`, or zeros if they pass the end.
#[inline(always)] fn read_word(bytes: &[u8], at: usize) -> u64 {
    let mut word = [0; 8];
    if let Some(bytes) = bytes.get(at..at.wrapping_add(8)) { word.copy_from_slice(bytes); }
    u64::from_le_bytes(word)
}",
};

const CONST_WORD: &Helper = &Helper {
    name: "const_word",
    uses: &[],
    source: "\
/// The 8 bytes from `at`, or zeros if they pass the end, in a form that a `const fn` may take.
#[inline(always)] const fn const_word(b: &[u8], at: usize) -> u64 {
    if b.len() < 8 || at > b.len() - 8 { return 0; }
    u64::from_le_bytes([b[at], b[at + 1], b[at + 2], b[at + 3], b[at + 4], b[at + 5], b[at + 6], b[at + 7]])
}",
};

pub const BLOCK: &Helper = &Helper {
    name: "block",
    uses: &[],
    source: "\
/// The 16 bytes from `start`; failing that the last 16; failing that zeros.
#[inline(always)] fn block(bytes: &[u8], start: usize) -> [u8; 16] {
    let (bytes, mut block) = (if bytes.len() < 16 { &[0; 16] } else { bytes }, [0; 16]);
    block.copy_from_slice(&bytes[start.min(bytes.len() - 16)..][..16]);
    block
}",
};

pub const BLOCK_WORDS: &Helper = &Helper {
    name: "block_words",
    uses: &[BLOCK, READ_WORD],
    source: "\
#[inline(always)] fn block_words(bytes: &[u8], start: usize) -> (u64, u64) {
    let block = block(bytes, start);
    (read_word(&block, 0), read_word(&block, 8))
}",
};

pub const MIX: &Helper = &Helper {
    name: "mix",
    uses: &[],
    source: "\
/// Folds the 128-bit product in half, so that each input bit reaches most output bits.
#[inline(always)] const fn mix(a: u64, b: u64) -> u64 {
    let product = a as u128 * b as u128;
    (product >> 64) as u64 ^ product as u64
}",
};

pub const LOWER: &Helper = &Helper {
    name: "lower",
    uses: &[],
    source: "\
/// Lowers the ASCII letters among eight bytes.
#[inline(always)] const fn lower(word: u64) -> u64 {
    const EACH: u64 = u64::MAX / 0xff;
    let seven_bits = word & (0x7f * EACH);
    let (from_a, past_z) = (seven_bits + (0x80 - b'A' as u64) * EACH, seven_bits + (0x7f - b'Z' as u64) * EACH);
    word | (((from_a ^ past_z) & !word & (0x80 * EACH)) >> 2)
}",
};

pub const HASH_INTEGER: &Helper = &Helper {
    name: "hash_integer",
    uses: &[MIX],
    source: "\
/// Adds an integer to a hash.
#[inline(always)] const fn hash_integer(hash: u64, seed: u64, integer: u128) -> u64 {
    mix((integer as u64).wrapping_add(hash), ((integer >> 64) as u64).wrapping_add(seed))
}",
};

pub const ADDRESS_NUMBER: &Helper = &Helper {
    name: "address_number",
    uses: &[],
    source: "\
/// A distinct number for each address. IPv4 comes first, and the IPv6 addresses below `::1:0:0:0` make room.
#[inline(always)] const fn address_number(address: ::core::net::IpAddr) -> u128 {
    match address.to_canonical() {
        ::core::net::IpAddr::V4(v4) => u32::from_be_bytes(v4.octets()) as u128,
        ::core::net::IpAddr::V6(v6) => match u128::from_be_bytes(v6.octets()) {
            bits if bits >> 48 == 0 => bits + (1 << 32),
            bits => bits,
        },
    }
}",
};

pub const HASH_BYTES: &Helper = &Helper {
    name: "hash_bytes",
    uses: &[HASH_INTEGER],
    source: "\
/// Adds a byte string to a hash.
#[inline] fn hash_bytes(hash: u64, seed: u64, bytes: &[u8]) -> u64 {
    let hash = hash_integer(hash, seed, bytes.len() as u128);
    bytes.iter().fold(hash, |hash, &byte| hash_integer(hash, seed, byte as u128))
}",
};

/// The source of a hash of text, given the two words that each step adds.
macro_rules! hash_text {
    ($name:literal, $what:literal, $head:literal, $tail:literal) => {
        concat!(
            "/// Adds ", $what, " to a hash.
#[inline] const fn ", $name, "(mut hash: u64, seed: u64, text: &[u8]) -> u64 {
    let (one, two) = (const_ends::<1>(text), const_ends::<2>(text));
    let (four, eight) = (const_ends::<4>(text), const_ends::<8>(text));
    let (mut words, mut start) = ((one.0 | two.0 | four.0 | eight.0, one.1 | two.1 | four.1 | eight.1), 8);
    loop {
        hash = mix(", $head, ".wrapping_add(hash), ", $tail, ".wrapping_add(seed));
        if start + 8 >= text.len() { return mix((text.len() as u64).wrapping_add(hash), seed); }
        let at = if start + 16 < text.len() { start } else { text.len() - 16 };
        (words, start) = ((const_word(text, at), const_word(text, at + 8)), start + 16);
    }
}"
        )
    };
}

pub const HASH_TEXT: &Helper = &Helper {
    name: "hash_text",
    uses: &[CONST_ENDS, CONST_WORD, MIX],
    source: hash_text!("hash_text", "text", "words.0", "words.1"),
};

pub const HASH_LOWERED_TEXT: &Helper = &Helper {
    name: "hash_lowered_text",
    uses: &[CONST_ENDS, CONST_WORD, MIX, LOWER],
    source: hash_text!(
        "hash_lowered_text",
        "text, in lower case,",
        "lower(words.0)",
        "lower(words.1)"
    ),
};

pub const NUMBER: &Helper = &Helper {
    name: "number",
    uses: &[READ_WORD],
    source: "\
/// The number at `index` of an array of little-endian numbers, each of `bits` bits.
#[inline(always)] fn number(array: &[u8], index: usize, bits: u64) -> u64 {
    let bit = index as u64 * bits;
    (read_word(array, (bit / 8) as usize) >> (bit % 8)) & (u64::MAX >> (64 - bits))
}",
};

pub const AT: &Helper = &Helper {
    name: "at",
    uses: &[],
    source: "\
/// `array[index]`, with no path that panics.
#[inline(always)] fn at<T: Copy + Default>(array: &[T], index: usize) -> T {
    if index < array.len() { array[index] } else { T::default() }
}",
};

pub const ALIGNED: &Helper = &Helper {
    name: "Aligned",
    uses: &[],
    source: "\
/// Keeps reads from straddling cache lines.
#[repr(align(32))]
struct Aligned<T>(T);",
};

pub const ITER: &Helper = &Helper {
    name: "Iter",
    uses: &[],
    source: include_str!("templates/iter.rs.in"),
};

pub const LIST: &Helper = &Helper {
    name: "List",
    uses: &[ITER],
    source: include_str!("templates/list.rs.in"),
};
