//! A `const fn` solver, for keys that only rustc can evaluate: `const` items, `concat!`, variants.
//!
//! Constant evaluation is slow and has a budget of steps, so this solver spends space to save
//! search. It builds the same two levels as the main one, but over twice as many slots as keys.
//! Half of them are then always free, so a bucket of s keys fits after about 2ˢ multipliers, in
//! whatever order the buckets come. The columns stay in source order, and each slot names its row.

mod failure;
mod key;

pub use failure::Failure;
pub use key::{Constant, Reading};

use crate::format2::General;
use crate::index::{Index, Plan};
use crate::primitives::{Case, Hasher, Levels, Numbers, Order, bucket_of, mix, scatter};

/// With the limit on their number, keeps the solver within rustc's `long_running_const_eval` lint.
const MOST_TEXT_BYTES: usize = 128 * 1024;

const SEED_ATTEMPTS: u64 = 8;
const MULTIPLIER_ATTEMPTS: u64 = 4096;

/// Ends a bucket's list of keys.
const NO_KEY: usize = usize::MAX;

const fn buckets(keys: usize) -> usize {
    if keys < 2 {
        2
    } else {
        keys.next_power_of_two()
    }
}

const fn shift(keys: usize) -> u32 {
    u64::BITS - buckets(keys).ilog2()
}

const fn slots(keys: usize) -> usize {
    2 * keys
}

/// The `MULTIPLIERS` of a [`ConstantIndex`].
pub const fn multiplier_bytes(keys: usize) -> usize {
    4 * buckets(keys)
}

/// The `ROWS` of a [`ConstantIndex`], with the padding that [`Numbers`] needs.
pub const fn row_bytes(keys: usize) -> usize {
    2 * slots(keys) + 6
}

/// The `index`th number of a random-looking stream. `rand` has no `const fn`.
const fn draw(stream: u64, index: u64) -> u64 {
    const GOLDEN: u64 = 0x9e37_79b9_7f4a_7c15;
    const PI: u64 = 0x243f_6a88_85a3_08d3;
    mix(mix(index ^ PI, GOLDEN) ^ stream, PI)
}

/// A table for `N` keys. The other two sizes follow from `N`, but stable Rust cannot say so.
pub struct ConstantIndex<const N: usize, const MULTIPLIERS: usize, const ROWS: usize> {
    seeds: [u64; 2],
    case: Case,
    multipliers: [u8; MULTIPLIERS],
    /// A free slot names row 0, whose key then fails the comparison.
    rows: [u8; ROWS],
}

impl<const N: usize, const MULTIPLIERS: usize, const ROWS: usize>
    ConstantIndex<N, MULTIPLIERS, ROWS>
{
    pub const fn index(&'static self) -> Index {
        Index {
            len: N,
            plan: Plan::General(self.plan()),
            rows: Order::Unchanged,
            positions: Order::Unchanged,
        }
    }

    const fn plan(&self) -> General<'_> {
        General {
            seeds: self.seeds,
            case: self.case,
            levels: Levels::Two {
                shift: shift(N),
                slots: slots(N) as u32,
                multipliers: &self.multipliers,
            },
            rows: Order::Permuted(Numbers {
                bits: 16,
                bytes: &self.rows,
            }),
        }
    }
}

/// The search for a table of `N` keys. Only the macro's expansion knows their type, so it drives
/// the search: it reads each key that `next_key` asks for, then calls `attempt`, and repeats.
pub struct Search<const N: usize> {
    seed: u64,
    case: Case,
    attempts: u64,
    readings: [Reading; N],
    read: usize,
    /// Two keys that had one hash in the last attempt.
    twins: Option<(usize, usize)>,
}

impl<const N: usize> Search<N> {
    pub const fn new(seed: u64, case: Case) -> Self {
        Self::at_attempt(seed, case, 0)
    }

    const fn at_attempt(seed: u64, case: Case, attempts: u64) -> Self {
        Self {
            seed,
            case,
            attempts,
            readings: [Reading::new(Hasher::new(seeds(seed, attempts), case)); N],
            read: 0,
            twins: None,
        }
    }

    /// The position of the key to read next, and what to read it into.
    pub const fn next_key(&mut self) -> Option<(usize, &mut Reading)> {
        if self.read == N {
            return None;
        }
        self.read += 1;
        Some((self.read - 1, &mut self.readings[self.read - 1]))
    }

    /// The table, or `None` if the keys must be read again under new seeds.
    pub const fn attempt<const MULTIPLIERS: usize, const ROWS: usize>(
        &mut self,
    ) -> Result<Option<ConstantIndex<N, MULTIPLIERS, ROWS>>, Failure> {
        if let Err(failure) = admit(&self.readings, self.case) {
            return Err(failure);
        }
        let twins = match self.fill() {
            Ok(index) => return Ok(Some(index)),
            Err(Failure::Duplicate { first, second }) => Some((first, second)),
            Err(_) => None,
        };
        // Different keys do not share a 64-bit hash under two seeds in a row.
        if let (Some((first, second)), Some(before)) = (twins, self.twins) {
            if first == before.0 && second == before.1 {
                return Err(Failure::Duplicate { first, second });
            }
        }
        if self.attempts + 1 == SEED_ATTEMPTS {
            return Err(Failure::Exhausted);
        }
        *self = Self::at_attempt(self.seed, self.case, self.attempts + 1);
        self.twins = twins;
        Ok(None)
    }

    const fn fill<const MULTIPLIERS: usize, const ROWS: usize>(
        &self,
    ) -> Result<ConstantIndex<N, MULTIPLIERS, ROWS>, Failure> {
        let mut index = ConstantIndex {
            seeds: seeds(self.seed, self.attempts),
            case: self.case,
            multipliers: [0; MULTIPLIERS],
            rows: [0; ROWS],
        };
        let shift = shift(N);
        let mut lists = Lists {
            hashes: [0; N],
            next: [NO_KEY; N],
        };
        // Longer than needed, like `taken`: these are the only sizes at hand.
        let mut heads = [NO_KEY; MULTIPLIERS];
        let (mut key, mut sum_of_squares) = (0, N);
        while key < N {
            let hash = self.readings[key].hasher.finish();
            let bucket = bucket_of(hash, shift);
            let mut other = heads[bucket];
            while other != NO_KEY {
                if lists.hashes[other] == hash {
                    return Err(Failure::Duplicate {
                        first: other,
                        second: key,
                    });
                }
                sum_of_squares += 2;
                other = lists.next[other];
            }
            (lists.hashes[key], lists.next[key], heads[bucket]) = (hash, heads[bucket], key);
            key += 1;
        }
        if sum_of_squares > 4 * N {
            return Err(Failure::Exhausted);
        }

        let mut taken = [false; ROWS];
        let mut bucket = buckets(N);
        while bucket > 0 {
            bucket -= 1;
            let Some(multiplier) = lists.place(heads[bucket], &mut taken) else {
                return Err(Failure::Exhausted);
            };
            write(&mut index.multipliers, bucket, multiplier.to_le_bytes());
            let mut key = heads[bucket];
            while key != NO_KEY {
                let row = (key as u16).to_le_bytes();
                write(&mut index.rows, lists.slot(key, multiplier), row);
                key = lists.next[key];
            }
        }

        let plan = index.plan();
        let mut key = 0;
        while key < N {
            assert!(
                plan.candidate(self.readings[key].hasher).row.0 == key,
                "perfect-map built a wrong table; please report this"
            );
            key += 1;
        }
        Ok(index)
    }
}

const fn seeds(seed: u64, attempt: u64) -> [u64; 2] {
    [draw(seed, 2 * attempt), draw(seed, 2 * attempt + 1)]
}

/// The keys of each bucket, as linked lists.
struct Lists<const N: usize> {
    hashes: [u64; N],
    next: [usize; N],
}

impl<const N: usize> Lists<N> {
    const fn slot(&self, key: usize, multiplier: u32) -> usize {
        scatter(self.hashes[key], multiplier, slots(N) as u32)
    }

    /// Finds a multiplier that sends the list at `head` to free slots, and takes those slots.
    const fn place(&self, head: usize, taken: &mut [bool]) -> Option<u32> {
        if head == NO_KEY {
            return Some(0);
        }
        let mut attempt = 0;
        while attempt < MULTIPLIER_ATTEMPTS {
            let multiplier = draw(0, attempt) as u32 | 1;
            let mut key = head;
            while key != NO_KEY && !taken[self.slot(key, multiplier)] {
                taken[self.slot(key, multiplier)] = true;
                key = self.next[key];
            }
            if key == NO_KEY {
                return Some(multiplier);
            }
            let mut placed = head;
            while placed != key {
                taken[self.slot(placed, multiplier)] = false;
                placed = self.next[placed];
            }
            attempt += 1;
        }
        None
    }
}

const fn admit(mut readings: &[Reading], case: Case) -> Result<(), Failure> {
    let mut text_bytes = 0;
    while let [reading, rest @ ..] = readings {
        if matches!(case, Case::IgnoreAscii) && !reading.is_plain_string {
            return Err(Failure::CaseOfNonString);
        }
        text_bytes += reading.text_bytes;
        readings = rest;
    }
    if text_bytes > MOST_TEXT_BYTES {
        Err(Failure::TooMuchText)
    } else {
        Ok(())
    }
}

const fn write<const WIDTH: usize>(table: &mut [u8], index: usize, bytes: [u8; WIDTH]) {
    let mut at = 0;
    while at < WIDTH {
        table[index * WIDTH + at] = bytes[at];
        at += 1;
    }
}
