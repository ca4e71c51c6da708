//! Chooses a plan, and redraws its hash until the keys can be placed.

use super::design::{Design, LevelsKind, PlanKind, Section, Shape};
use super::levels::{MOST_ONE_LEVEL_KEYS, Placement, Unplaced, draw};
use super::{failure::Failure, integers, key::Reading, strings};
use crate::hash::{Case, Hasher, Pair, same_bytes};
use crate::index::strings::features::{ANY, HASH_TAGS, LOWERS_LETTERS, MIXED, MIXES_EACH_PAIR};
use crate::index::strings::hash_any;
use crate::index::{IntegerHash, MultiplierSize};
use crate::packed::Aligned;

/// With the limit on the number of keys, this keeps rustc from warning of a long evaluation.
const MOST_TEXT_BYTES: u64 = 128 * 1024;

/// Hashing more than this a second time would cost too many steps, so no cheap hash is tried.
const MOST_REHASHED_BYTES: u64 = 32 * 1024;

const SEED_ATTEMPTS: u64 = 12;

/// The table's `#![strategy]`.
#[derive(Clone, Copy)]
pub enum Strategy {
    Auto,
    Fks,
}

/// `bytes`, or the most that an array can have on this target.
#[inline]
pub const fn room(bytes: u32) -> usize {
    const MOST: u64 = isize::MAX as u64 / 2;
    (if (bytes as u64) < MOST {
        bytes as u64
    } else {
        MOST
    }) as usize
}

/// The search for a table of `N` keys, of which there is at least one.
///
/// Only the macro's expansion knows their type, so it drives the search: it reads each key that
/// `next_key` asks for, then calls `attempt`, and repeats until that succeeds.
pub struct Search<const N: usize> {
    pub design: Design,
    seed: u64,
    strategy: Strategy,
    attempts: u64,
    keys: [Reading; N],
    read: usize,
    /// The first words of each string.
    ends: [Pair; N],
    placement: Placement<N>,
    /// Two keys that had one hash in the last attempt.
    same_hash: Option<(usize, usize)>,
}

impl<const N: usize> Search<N> {
    pub const fn new(seed: u64, strategy: Strategy, case: Case) -> Self {
        let seeds = seeds(seed, 0);
        Self {
            design: Design {
                len: N,
                seeds,
                case,
                kind: PlanKind::General,
                levels_kind: LevelsKind::Unhashed,
            },
            seed,
            strategy,
            attempts: 0,
            keys: [Reading::Unread(Hasher::new(seeds, case)); N],
            read: 0,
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
            if let (Reading::Integer(_), true) = (self.keys[0], is_auto) {
                if let Some(kind) = integers::addressed(&self.keys) {
                    self.design.kind = kind;
                    return Ok(true);
                }
            }
        }
        let has_one_level = is_auto && N <= MOST_ONE_LEVEL_KEYS;
        self.design.kind = self.hashed_kind(has_one_level);
        self.hash_keys();
        self.same_hash = match self.placement.place(has_one_level) {
            Ok(levels_kind) => {
                self.design.levels_kind = levels_kind;
                return Ok(true);
            }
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
        self.design.seeds = seeds(self.seed, self.attempts);
        if let PlanKind::General = self.design.kind {
            let unread = Reading::Unread(Hasher::new(self.design.seeds, self.design.case));
            (self.keys, self.read) = ([unread; N], 0);
        }
        Ok(false)
    }

    const fn admit(&self) -> Result<(), Failure> {
        let mut position = 0;
        while position < N {
            if let Reading::Unfoldable = self.keys[position] {
                return Err(Failure::Unfoldable { position });
            }
            position += 1;
        }
        if matches!(self.design.case, Case::IgnoreAscii)
            && !matches!(self.keys[0], Reading::String(_))
        {
            return Err(Failure::CaseOfNonString);
        }
        if self.text_bytes() > MOST_TEXT_BYTES {
            Err(Failure::TooMuchText)
        } else {
            Ok(())
        }
    }

    const fn text_bytes(&self) -> u64 {
        let (mut total, mut position) = (0, 0);
        while position < N {
            total += match self.keys[position] {
                Reading::String(key) => key.len() as u64,
                Reading::Compound { text_bytes, .. } => text_bytes as u64,
                Reading::Unread(_) | Reading::Unfoldable | Reading::Integer(_) => 0,
            };
            position += 1;
        }
        total
    }

    /// The first attempts try the cheaper hashes.
    const fn hashed_kind(&self, has_one_level: bool) -> PlanKind {
        let (seeds, case) = (self.design.seeds, self.design.case);
        match self.keys[0] {
            Reading::String(_) => {
                let shape = strings::shape(&self.keys, case);
                let is_small = self.text_bytes() <= MOST_REHASHED_BYTES;
                let mixing = match (self.attempts + !has_one_level as u64, case) {
                    (0, _) if is_small => 0,
                    (1, _) if is_small => HASH_TAGS | MIXED,
                    (_, Case::Sensitive) => HASH_TAGS | MIXED | MIXES_EACH_PAIR,
                    (_, Case::IgnoreAscii) => HASH_TAGS | MIXED | MIXES_EACH_PAIR | LOWERS_LETTERS,
                };
                PlanKind::Strings(Shape {
                    features: shape.features | mixing,
                    ..shape
                })
            }
            Reading::Integer(_) if self.attempts < 2 && integers::are_narrow(&self.keys) => {
                PlanKind::Hashed(IntegerHash::Narrow(seeds))
            }
            Reading::Integer(_) => PlanKind::Hashed(IntegerHash::Wide(seeds)),
            Reading::Unread(_) | Reading::Unfoldable | Reading::Compound { .. } => {
                PlanKind::General
            }
        }
    }

    const fn hash_keys(&mut self) {
        let (plan, mut position) = (self.design.strings(&[]), 0);
        while position < N {
            self.placement.hashes[position] = match (self.keys[position], self.design.kind) {
                (Reading::String(key), _) => {
                    let query = hash_any::<ANY>(&plan, key);
                    self.ends[position] = query.ends;
                    query.hash
                }
                (Reading::Integer(bits), PlanKind::Hashed(hash)) => hash.of(bits),
                (Reading::Compound { hasher, .. }, _) => hasher.finish(),
                _ => panic!("{}", WRONG_TABLE),
            };
            position += 1;
        }
    }

    const fn are_equal(&self, first: usize, second: usize) -> bool {
        match (self.keys[first], self.keys[second]) {
            (Reading::String(a), Reading::String(b)) => same_bytes(a, b, self.design.case),
            (Reading::Integer(a), Reading::Integer(b)) => a == b,
            // Only their hashes are at hand. Different keys do not share 64 bits twice in a row.
            _ => matches!(self.same_hash, Some(before) if before.0 == first && before.1 == second),
        }
    }

    /// How many bytes the tables take.
    pub const fn stored_len(&self) -> u32 {
        self.design.starts()[Section::End as usize] as u32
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
        match self.design.kind {
            PlanKind::Range { .. } => return,
            PlanKind::Direct { cells } => return integers::store_cells(&self.keys, cells, stored),
            PlanKind::Strings(shape) => {
                strings::store(
                    &self.design,
                    shape,
                    &self.keys,
                    &self.placement.hashes,
                    &self.ends,
                    stored,
                );
            }
            PlanKind::Hashed(_) | PlanKind::General => {}
        }
        self.placement.store(&self.design, stored);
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

/// They are odd, as a multiplier of the length must be for the tag to check that length.
#[inline]
const fn seeds(seed: u64, attempt: u64) -> [u64; 2] {
    [draw(seed, 2 * attempt) | 1, draw(seed, 2 * attempt + 1) | 1]
}
