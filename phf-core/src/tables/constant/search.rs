//! Chooses a plan, and redraws its hash until the keys can be placed.

use super::design::{Design, Section};
use super::levels::{MOST_ONE_LEVEL_KEYS, Placement, Unplaced, draw};
use super::{failure::Failure, integers, key::Reading, strings};
use crate::hash::{Case, Hasher, Pair, same_bytes};
use crate::index::strings::{features::*, hash_any};
use crate::index::{General, IntegerHash, Integers, Levels, MultiplierSize, Plan, Strategy};
use crate::packed::Aligned;

/// With the limit on the number of keys, this keeps rustc from warning of a long evaluation.
const MOST_TEXT_BYTES: u64 = 128 * 1024;

/// Hashing more than this a second time would cost too many steps, so no cheap hash is tried.
const MOST_REHASHED_BYTES: u64 = 32 * 1024;

const SEED_ATTEMPTS: u64 = 12;

/// `bytes`, or the most that an array can have on this target.
#[inline]
pub const fn room(bytes: u32) -> usize {
    const MOST: u64 = isize::MAX as u64 / 2;
    let bytes = bytes as u64;
    (if bytes < MOST { bytes } else { MOST }) as usize
}

/// The search for a table of `N` keys, of which there is at least one.
///
/// Only the macro's expansion knows their type, so it drives the search: it reads each key that
/// `next_key` asks for, then calls `attempt`, and repeats until that succeeds.
pub struct Search<const N: usize> {
    pub design: Design,
    seed: u64,
    strategy: Strategy,
    case: Case,
    attempts: u64,
    keys: [Reading; N],
    read: usize,
    /// The keys again, if they are strings or integers, and the bytes of all their text.
    strings: [&'static [u8]; N],
    integers: [u128; N],
    text_bytes: u64,
    /// The first words of each string.
    ends: [Pair; N],
    placement: Placement<N>,
    /// Two keys that had one hash in the last attempt.
    same_hash: Option<(usize, usize)>,
}

impl<const N: usize> Search<N> {
    pub const fn new(seed: u64, strategy: Strategy, case: Case) -> Self {
        Self {
            design: Design {
                len: N,
                plan: Plan::Empty,
                levels: Levels::NONE,
                sizes: [0; Section::End as usize],
            },
            seed,
            strategy,
            case,
            attempts: 0,
            keys: [Reading::Unread(Hasher::new(seeds(seed, 0), case)); N],
            read: 0,
            strings: [&[]; N],
            integers: [0; N],
            text_bytes: 0,
            ends: [Pair(0, 0); N],
            placement: Placement::NEW,
            same_hash: None,
        }
    }

    /// The position of the key to read next, and what to read it into.
    pub const fn next_key(&mut self) -> Option<(usize, &mut Reading)> {
        if self.read == N {
            return None;
        }
        self.read += 1;
        Some((self.read - 1, &mut self.keys[self.read - 1]))
    }

    /// Whether these seeds give a table. If not, new ones have been drawn.
    pub const fn attempt(&mut self) -> Result<bool, Failure> {
        let is_auto = matches!(self.strategy, Strategy::Auto);
        if self.attempts == 0 {
            if let Err(failure) = self.admit() {
                return Err(failure);
            }
            let may_address = is_auto && matches!(self.keys[0], Reading::Integer(_));
            if may_address && integers::address(&self.integers, &mut self.design) {
                return Ok(true);
            }
        }
        let has_one_level = is_auto && N <= MOST_ONE_LEVEL_KEYS;
        self.design.plan = self.hashed_plan(has_one_level);
        self.hash_keys();
        self.same_hash = match self.placement.place(has_one_level, &mut self.design) {
            Ok(()) => return Ok(true),
            Err(Unplaced::SameHash(first, second)) if self.are_equal(first, second) => {
                return Err(Failure::Duplicate { first, second });
            }
            Err(Unplaced::SameHash(first, second)) => Some((first, second)),
            Err(Unplaced::Crowded) => None,
        };

        self.attempts += 1;
        if self.attempts == SEED_ATTEMPTS {
            return Err(Failure::Exhausted);
        }
        if let Plan::General(_) = self.design.plan {
            let hasher = Hasher::new(seeds(self.seed, self.attempts), self.case);
            (self.keys, self.read) = ([Reading::Unread(hasher); N], 0);
        }
        Ok(false)
    }

    /// Sorts the keys by their kind, and checks them against the limits.
    const fn admit(&mut self) -> Result<(), Failure> {
        let mut position = 0;
        while position < N {
            match self.keys[position] {
                Reading::Unfoldable => return Err(Failure::Unfoldable { position }),
                Reading::String(key) => {
                    self.strings[position] = key;
                    self.text_bytes += key.len() as u64;
                }
                Reading::Integer(bits) => self.integers[position] = bits,
                Reading::Compound { text_bytes, .. } => self.text_bytes += text_bytes as u64,
                Reading::Unread(_) => panic!("{}", WRONG_TABLE),
            }
            position += 1;
        }
        if matches!(self.case, Case::IgnoreAscii) && !matches!(self.keys[0], Reading::String(_)) {
            Err(Failure::CaseOfNonString)
        } else if self.text_bytes > MOST_TEXT_BYTES {
            Err(Failure::TooMuchText)
        } else {
            Ok(())
        }
    }

    /// The first attempts try the cheaper hashes.
    const fn hashed_plan(&mut self, has_one_level: bool) -> Plan<'static> {
        let (seeds, levels) = (seeds(self.seed, self.attempts), Levels::NONE);
        match self.keys[0] {
            Reading::String(_) => {
                let (caseless, lowering) = match self.case {
                    Case::Sensitive => (0, 0),
                    Case::IgnoreAscii => (IGNORES_CASE, LOWERS_LETTERS),
                };
                let is_small = self.text_bytes <= MOST_REHASHED_BYTES;
                let mixing = match self.attempts + !has_one_level as u64 {
                    0 if is_small => 0,
                    1 if is_small => HASH_TAGS | MIXED,
                    _ => HASH_TAGS | MIXED | MIXES_EACH_PAIR | lowering,
                };
                let mut plan = strings::shape(&self.strings).with(caseless | mixing);
                plan.seeds = seeds;
                strings::reserve(&self.strings, &plan, &mut self.design);
                Plan::interpreted(plan)
            }
            Reading::Integer(_) => {
                let hash = match self.attempts < 2 && integers::are_narrow(&self.integers) {
                    true => IntegerHash::Narrow(seeds),
                    false => IntegerHash::Wide(seeds),
                };
                Plan::Integers(Integers::Hashed { hash, levels })
            }
            _ => Plan::General(General { seeds, levels }),
        }
    }

    const fn hash_keys(&mut self) {
        let mut position = 0;
        while position < N {
            self.placement.hashes[position] = match (self.keys[position], &self.design.plan) {
                (Reading::String(key), Plan::Interpreted(plan, _)) => {
                    let query = hash_any::<ANY>(plan, key);
                    self.ends[position] = query.ends;
                    query.hash
                }
                (Reading::Integer(bits), Plan::Integers(Integers::Hashed { hash, .. })) => {
                    hash.of(bits)
                }
                (Reading::Compound { hasher, .. }, _) => hasher.finish(),
                _ => panic!("{}", WRONG_TABLE),
            };
            position += 1;
        }
    }

    const fn are_equal(&self, first: usize, second: usize) -> bool {
        match (self.keys[first], self.keys[second]) {
            (Reading::String(a), Reading::String(b)) => same_bytes(a, b, self.case),
            (Reading::Integer(a), Reading::Integer(b)) => a == b,
            // Only their hashes are at hand. Different keys do not share 64 bits twice in a row.
            _ => matches!(self.same_hash, Some(before) if before.0 == first && before.1 == second),
        }
    }

    /// How many bytes the tables take.
    pub const fn stored_len(&self) -> u32 {
        self.design.start(Section::End) as u32
    }

    /// The tables, and zeros after them. An array's length cannot depend on the keys, so the
    /// expansion offers a series of lengths, and evaluates only the first that is enough.
    pub const fn store<const ROOM: usize>(&self) -> Aligned<[u8; ROOM]> {
        let mut stored = [0; ROOM];
        self.fill(&mut stored);
        self.check(&stored);
        Aligned(stored)
    }

    const fn fill(&self, stored: &mut [u8]) {
        let (design, hashes) = (&self.design, &self.placement.hashes);
        match design.plan {
            Plan::Integers(Integers::Range { .. }) => return,
            Plan::Integers(Integers::Direct { mask, .. }) => {
                // The cells are the only section of a direct table.
                return Integers::write_cells(&self.integers, mask as usize + 1, stored);
            }
            Plan::Interpreted(..) => {
                strings::store(design, &self.strings, hashes, &self.ends, stored)
            }
            _ => {}
        }
        self.placement.store(design, stored);
    }

    /// Asserts that the stored tables lead each key to its own position.
    const fn check(&self, stored: &[u8]) {
        let (plan, levels) = (self.design.plan(stored), self.design.levels(stored));
        let mut position = 0;
        while position < N {
            let found = match (self.keys[position], plan.integers()) {
                (Reading::Integer(bits), Some(plan)) => {
                    plan.candidate(bits, size_of::<u128>(), N).row.0
                }
                _ => levels.slot(self.placement.hashes[position], MultiplierSize::FourBytes),
            };
            assert!(found == position, "{}", WRONG_TABLE);
            position += 1;
        }
    }
}

const WRONG_TABLE: &str = "perfect-map built a wrong table; please report this";

/// Seeds are odd. One multiplies the length, and an even one would hide lengths from the tag.
#[inline]
const fn seeds(seed: u64, attempt: u64) -> [u64; 2] {
    [draw(seed, 2 * attempt) | 1, draw(seed, 2 * attempt + 1) | 1]
}
