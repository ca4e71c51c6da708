//! The lookup in a file that ignores case outside ASCII.
//!
//! Its keys are stored as they were given, but hashed case-folded. The lookup that ignores ASCII
//! case comes first, and is right whenever it finds a key.

use super::key::{case_of, hash_key};
use super::kind::Kind;
use super::raw::{Found, RawFile};
use super::section::Section;
use super::strings::{self, BEFORE_RECORD, USUAL_LENGTHS};
use crate::hash::{Case, Pair, ends};
use crate::index::folding::{Folding, with_buffer_for};
use core::iter;

#[doc(hidden)]
impl<'a> RawFile<'a> {
    /// What the file folds besides ASCII.
    #[inline]
    pub const fn folding(&self) -> Folding<'a> {
        Folding {
            bytes: self.section(Section::Foldings),
        }
    }

    /// A second chance for a key that was not found. An ASCII key has been hashed rightly, so it
    /// gets one only if that hash led to a record.
    #[inline(always)]
    pub(super) fn find_again(
        &self,
        kinds: &[Kind],
        key: &[&[u8]],
        had_candidate: bool,
    ) -> Option<Found<'a>> {
        if self.header().sections_at == 0
            || (!had_candidate && key.iter().all(|member| is_ascii(member)))
        {
            return None;
        }
        self.find_folded(kinds, key)
    }

    #[inline(never)]
    fn find_folded(&self, kinds: &[Kind], key: &[&[u8]]) -> Option<Found<'a>> {
        let folding = Some(self.folding()).filter(|folding| !folding.is_none())?;
        let members = kinds.iter().copied().zip(key.iter().copied());
        let at = self.candidate(self.hash_folded(members.clone())?)?;
        let bytes = self.bytes().get(at.wrapping_sub(BEFORE_RECORD)..)?;
        let mut rest = bytes.get(BEFORE_RECORD..)?;
        for (kind, member) in members {
            let stored = strings::take_plain(kind, &mut rest)?;
            let is_same = match kind {
                Kind::Text => folding.equates(stored, member),
                _ => strings::is_same(stored, member, case_of(kind, Case::IgnoreAscii)),
            };
            is_same.then_some(())?;
        }
        Some(Found {
            bytes,
            values_at: bytes.len() - rest.len(),
        })
    }

    /// The hash of a key in any file. `None` if its folding is too long to be a key's.
    pub fn hash_folded<'k>(&self, members: impl Iterator<Item = (Kind, &'k [u8])>) -> Option<u64> {
        let (folding, case, mut seeds) = (self.folding(), self.header().case, self.header().seeds);
        for (kind, member) in members {
            seeds[0] = match kind {
                Kind::Text if !folding.is_none() => {
                    with_buffer_for!(folding, member, hash_text(folding, seeds, member))?
                }
                _ => hash_key(seeds, case, iter::once((kind, member))),
            };
        }
        Some(seeds[0])
    }
}

/// For the usual lengths, it reads only the words that the hash has read.
#[inline(always)]
fn is_ascii(text: &[u8]) -> bool {
    if !USUAL_LENGTHS.contains(&text.len()) {
        return text.is_ascii();
    }
    let Pair(head, tail) = ends(text, *USUAL_LENGTHS.start(), 8);
    (head | tail) & 0x8080_8080_8080_8080 == 0
}

#[inline(never)]
fn hash_text<const N: usize>(folding: Folding<'_>, seeds: [u64; 2], text: &[u8]) -> Option<u64> {
    let mut buffer = [0; N];
    let folded = folding.apply(text, &mut buffer)?;
    let members = iter::once((Kind::Text, folded));
    Some(hash_key(seeds, Case::IgnoreAscii, members))
}
