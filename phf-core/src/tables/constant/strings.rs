//! The plan for constant strings.

use super::design::{Design, OFFSET_BYTES, Section, Shape, write};
use super::key::Reading;
use crate::hash::{Case, Pair};
use crate::index::strings::features::{
    ANY, HASHED_RESTS, IGNORES_CASE, LONG_KEYS, SHORT_KEYS, of_words,
};
use crate::index::strings::{rest, tag, write_record};

const MOST_WORDS: usize = 16;

/// The most words in all records together. It keeps the solver within rustc's budget of steps.
const MOST_WORDS_IN_ALL: usize = 12_000;

/// A key that the usual reads do not cover costs a mispredicted branch, which is worth about this
/// many more reads. So one key in this many may be left out.
const RARE: usize = 16;

/// The fewest reads that cover all but rare keys.
#[inline]
pub(super) const fn shape(keys: &[Reading], case: Case) -> Shape {
    // `shorter[len]` keys are shorter than `len`.
    let mut shorter = [0; 8 * MOST_WORDS + 2];
    let mut position = 0;
    while position < keys.len() {
        let len = keys[position].as_string().len();
        if len <= 8 * MOST_WORDS {
            shorter[len + 1] += 1;
        }
        position += 1;
    }
    let mut len = 1;
    while len < shorter.len() {
        shorter[len] += shorter[len - 1];
        len += 1;
    }

    let (count, rare) = (keys.len(), keys.len() / RARE);
    let mut words = 1;
    while count - shorter[8 * words + 1] > rare
        && words < MOST_WORDS
        && (words + 2) * count <= MOST_WORDS_IN_ALL
    {
        words += if words == 1 { 1 } else { 2 };
    }
    let mut min_len = if words == 1 { 4 } else { 8 };
    while min_len > 1 && shorter[min_len] > rare {
        min_len /= 2;
    }

    let (mut rest_bytes, mut position) = (0, 0);
    while position < count {
        rest_bytes += keys[position].as_string().len().saturating_sub(8 * words);
        position += 1;
    }
    let mut features = of_words(words);
    if shorter[min_len] > 0 {
        features |= SHORT_KEYS;
    }
    if rest_bytes > 0 {
        features |= LONG_KEYS | HASHED_RESTS;
    }
    if let Case::IgnoreAscii = case {
        features |= IGNORES_CASE;
    }
    Shape {
        features,
        min_len,
        words,
        rest_bytes,
    }
}

/// Writes the tags, the records and the rests. `ends` has each key's first words, as they were read.
#[inline]
pub(super) const fn store(
    design: &Design,
    shape: Shape,
    keys: &[Reading],
    hashes: &[u64],
    ends: &[Pair],
    stored: &mut [u8],
) {
    let (plan, starts) = (design.strings(&[]), design.starts());
    let (capacity, record_len) = (plan.capacity(), plan.record_len());
    let (mut rests_end, mut position) = (0, 0);
    while position < keys.len() {
        let key = keys[position].as_string();
        let tag = tag::<ANY>(&plan, key.len(), hashes[position]);
        stored[starts[Section::Tags as usize] + position] = tag as u8;
        let record = starts[Section::Records as usize] + position * record_len;
        write_record(&plan, key, ends[position], stored, record);
        if key.len() > capacity {
            let mut bytes = rest::<ANY>(&plan, key);
            while let [byte, others @ ..] = bytes {
                stored[starts[Section::Rests as usize] + rests_end] = *byte;
                (bytes, rests_end) = (others, rests_end + 1);
            }
        }
        position += 1;
        if shape.rest_bytes > 0 {
            let offset = starts[Section::RestOffsets as usize] + OFFSET_BYTES * position;
            write::<OFFSET_BYTES>(stored, offset, (rests_end as u32).to_le_bytes());
        }
    }
}
