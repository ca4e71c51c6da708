//! A `const fn` solver, for keys that only rustc can evaluate: `const` items, `concat!`, variants.
//!
//! Constant evaluation is slow and has a budget of steps, so this solver spends space to save
//! search. It builds the same two levels as the main one, but over twice as many slots as keys.
//! Half of them are then always free, so a bucket of s keys fits after about 2ˢ multipliers, in
//! whatever order the buckets come. The columns stay in source order, and each slot names its row.

mod failure;
mod key;

pub use failure::Failure;
pub use key::{Constant, Part};

use crate::format1::General;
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
    pub const fn solve<const PARTS: usize>(
        keys: &[[Part<'_>; PARTS]; N],
        seed: u64,
        case: Case,
    ) -> Result<Self, Failure> {
        if let Err(failure) = admit(keys, case) {
            return Err(failure);
        }
        let mut attempt = 0;
        while attempt < SEED_ATTEMPTS {
            let mut solution = Self {
                seeds: [draw(seed, 2 * attempt), draw(seed, 2 * attempt + 1)],
                case,
                multipliers: [0; MULTIPLIERS],
                rows: [0; ROWS],
            };
            match solution.fill(keys) {
                Ok(()) => return Ok(solution),
                Err(Failure::Exhausted) => attempt += 1,
                Err(failure) => return Err(failure),
            }
        }
        Err(Failure::Exhausted)
    }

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

    /// One attempt, under the present seeds.
    const fn fill<const PARTS: usize>(
        &mut self,
        keys: &[[Part<'_>; PARTS]; N],
    ) -> Result<(), Failure> {
        let shift = shift(N);
        let mut hashers = [Hasher::new(self.seeds, self.case); N];
        let mut lists = Lists {
            hashes: [0; N],
            next: [NO_KEY; N],
        };
        // Longer than needed, like `taken`: these are the only sizes at hand.
        let mut heads = [NO_KEY; MULTIPLIERS];
        let mut key = 0;
        while key < N {
            hashers[key] = feed(&keys[key], hashers[key]);
            let hash = hashers[key].finish();
            let bucket = bucket_of(hash, shift);
            let mut other = heads[bucket];
            while other != NO_KEY {
                if lists.hashes[other] == hash && equal(&keys[other], &keys[key], self.case) {
                    return Err(Failure::Duplicate {
                        first: other,
                        second: key,
                    });
                }
                other = lists.next[other];
            }
            (lists.hashes[key], lists.next[key], heads[bucket]) = (hash, heads[bucket], key);
            key += 1;
        }

        let mut taken = [false; ROWS];
        let mut bucket = buckets(N);
        while bucket > 0 {
            bucket -= 1;
            let Some(multiplier) = lists.place(heads[bucket], &mut taken) else {
                return Err(Failure::Exhausted);
            };
            write(&mut self.multipliers, bucket, multiplier.to_le_bytes());
            let mut key = heads[bucket];
            while key != NO_KEY {
                write(
                    &mut self.rows,
                    lists.slot(key, multiplier),
                    (key as u16).to_le_bytes(),
                );
                key = lists.next[key];
            }
        }

        let plan = self.plan();
        let mut key = 0;
        while key < N {
            assert!(
                plan.candidate(hashers[key]).row.0 == key,
                "perfect-map built a wrong table; please report this"
            );
            key += 1;
        }
        Ok(())
    }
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

const fn admit<const PARTS: usize>(
    mut keys: &[[Part<'_>; PARTS]],
    case: Case,
) -> Result<(), Failure> {
    let mut text_bytes = 0;
    while let [key, rest @ ..] = keys {
        let mut parts = key.as_slice();
        while let [part, rest @ ..] = parts {
            match (part, case) {
                (Part::Text(bytes) | Part::Bytes(bytes), _) => text_bytes += bytes.len(),
                (Part::Integer(_), Case::IgnoreAscii) => return Err(Failure::CaseOfInteger),
                (Part::Integer(_), Case::Sensitive) => {}
            }
            parts = rest;
        }
        keys = rest;
    }
    if text_bytes > MOST_TEXT_BYTES {
        Err(Failure::TooMuchText)
    } else {
        Ok(())
    }
}

const fn feed(mut key: &[Part<'_>], mut hasher: Hasher) -> Hasher {
    while let [part, rest @ ..] = key {
        hasher = part.feed(hasher);
        key = rest;
    }
    hasher
}

const fn equal(a: &[Part<'_>], b: &[Part<'_>], case: Case) -> bool {
    match (a, b) {
        ([a, a_rest @ ..], [b, b_rest @ ..]) => a.equals(b, case) && equal(a_rest, b_rest, case),
        _ => true,
    }
}

const fn write<const WIDTH: usize>(table: &mut [u8], index: usize, bytes: [u8; WIDTH]) {
    let mut at = 0;
    while at < WIDTH {
        table[index * WIDTH + at] = bytes[at];
        at += 1;
    }
}
