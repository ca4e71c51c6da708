//! The plan for constant strings.

use super::design::{Design, OFFSET_BYTES, Section};
use crate::hash::Pair;
use crate::index::strings::features::ANY;
use crate::index::strings::{Lengths, Strings, rest, tag, write_record};
use crate::packed::write_at;

/// The most words in all records together. It keeps the solver within rustc's budget of steps.
const MOST_WORDS_IN_ALL: usize = 12_000;

/// The cheapest reads that cover these keys.
#[inline]
pub(super) const fn shape(keys: &[&[u8]]) -> Strings<'static> {
    let (mut lengths, mut position) = (Lengths::NONE, 0);
    while position < keys.len() {
        lengths.add(keys[position].len());
        position += 1;
    }
    lengths.shape(MOST_WORDS_IN_ALL / keys.len())
}

/// Makes room in `design` for the tags, the records and the rests.
#[inline]
pub(super) const fn reserve(keys: &[&[u8]], plan: &Strings<'_>, design: &mut Design) {
    let (capacity, mut rest_bytes, mut position) = (plan.capacity(), 0, 0);
    while position < keys.len() {
        rest_bytes += keys[position].len().saturating_sub(capacity);
        position += 1;
    }
    // One read takes two offsets, so they need no padding at this width.
    let offsets = if rest_bytes == 0 { 0 } else { keys.len() + 1 };
    design.sizes[Section::Tags as usize] = keys.len();
    design.sizes[Section::Records as usize] = keys.len() * plan.record_len();
    design.sizes[Section::RestOffsets as usize] = OFFSET_BYTES * offsets;
    design.sizes[Section::Rests as usize] = rest_bytes;
}

/// Writes those tables. `ends` has each key's first words, as they were read.
#[inline]
pub(super) const fn store(
    design: &Design,
    keys: &[&[u8]],
    hashes: &[u64],
    ends: &[Pair],
    stored: &mut [u8],
) {
    let (plan, tags) = (design.strings(&[]), design.start(Section::Tags));
    let (records, record_len) = (design.start(Section::Records), plan.record_len());
    let offsets = design.start(Section::RestOffsets);
    let (rests, mut rests_end, mut position) = (design.start(Section::Rests), 0, 0);
    while position < keys.len() {
        let (key, record) = (keys[position], records + position * record_len);
        stored[tags + position] = tag::<ANY>(&plan, key.len(), hashes[position]) as u8;
        write_record(&plan, key, ends[position], stored, record);
        if key.len() > plan.capacity() {
            let mut bytes = rest::<ANY>(&plan, key);
            while let [byte, others @ ..] = bytes {
                stored[rests + rests_end] = *byte;
                (bytes, rests_end) = (others, rests_end + 1);
            }
        }
        position += 1;
        if design.sizes[Section::Rests as usize] > 0 {
            let offset = (rests_end as u32).to_le_bytes();
            write_at(stored, offsets + OFFSET_BYTES * position, offset);
        }
    }
}
