//! A plan without its tables, and where those lie in one array of bytes.

use crate::hash::Case;
use crate::index::Levels;
use crate::index::strings::features::{ANY, Features, IGNORES_CASE};
use crate::index::strings::{Strings, find};
use crate::index::{General, IntegerHash, Integers};
use crate::index::{Index, Plan};
use crate::packed::{Offsets, Order, PackedBytes, slice};

#[derive(Clone, Copy)]
pub struct Design {
    pub(super) len: usize,
    pub(super) seeds: [u64; 2],
    pub(super) case: Case,
    pub(super) kind: Kind,
    pub(super) spread: Spread,
}

#[derive(Clone, Copy)]
pub(super) enum Kind {
    Range { first: u64 },
    Direct { cells: usize },
    Hashed(IntegerHash),
    Strings(Shape),
    General,
}

/// The fields of [`Strings`] that say how a key is read, and the size of all rests together.
#[derive(Clone, Copy)]
pub(super) struct Shape {
    pub features: Features,
    pub min_len: usize,
    pub words: usize,
    pub rest_bytes: usize,
}

/// Which [`Levels`] lead from a hash to a position.
#[derive(Clone, Copy)]
pub(super) enum Spread {
    Unhashed,
    One {
        multiplier: u64,
        cells: usize,
    },
    /// Over twice as many cells as keys.
    Two {
        buckets: usize,
    },
}

/// The tables, in the order in which they are stored. Records come first, where they are aligned.
#[derive(Clone, Copy)]
pub(super) enum Section {
    Records,
    Multipliers,
    Cells,
    Tags,
    RestOffsets,
    Rests,
    End,
}

pub(super) const OFFSET_BYTES: usize = 4;

/// The shift that leaves a hash below `count`, which is a power of two.
#[inline]
pub(super) const fn shift(count: usize) -> u32 {
    u64::BITS - count.trailing_zeros()
}

impl Shape {
    const NONE: Self = Self {
        features: 0,
        min_len: 1,
        words: 1,
        rest_bytes: 0,
    };

    #[inline]
    pub const fn record_len(&self) -> usize {
        let copies = if self.features & IGNORES_CASE == 0 {
            1
        } else {
            2
        };
        copies * 8 * self.words
    }
}

impl Design {
    /// Where each [`Section`] starts.
    #[inline]
    pub(super) const fn starts(&self) -> [usize; Section::End as usize + 1] {
        let (records, tags, offsets, rests) = match self.kind {
            Kind::Strings(shape @ Shape { rest_bytes, .. }) => {
                // One read takes two offsets, so they need no padding at this width.
                let offsets = if rest_bytes == 0 { 0 } else { self.len + 1 };
                (
                    shape.record_len() * self.len,
                    self.len,
                    OFFSET_BYTES * offsets,
                    rest_bytes,
                )
            }
            _ => (0, 0, 0, 0),
        };
        let (multipliers, cells) = match (self.kind, self.spread) {
            (Kind::Direct { cells }, _) => (0, 4 * cells),
            (_, Spread::Unhashed) => (0, 0),
            (_, Spread::One { cells, .. }) => (0, cells),
            (_, Spread::Two { buckets }) => (4 * buckets, 2 * 2 * self.len),
        };
        let mut starts = [0, records, multipliers, cells, tags, offsets, rests];
        let mut section = 1;
        while section < starts.len() {
            starts[section] += starts[section - 1];
            section += 1;
        }
        starts
    }

    #[inline]
    const fn section<'a>(&self, section: Section, stored: &'a [u8]) -> &'a [u8] {
        let (starts, section) = (self.starts(), section as usize);
        // An empty section must not keep the array in the program.
        match slice(stored, starts[section], starts[section + 1]) {
            [] => &[],
            bytes => bytes,
        }
    }

    #[inline]
    pub(super) const fn levels<'a>(&self, stored: &'a [u8]) -> Levels<'a> {
        let cells = self.section(Section::Cells, stored);
        match self.spread {
            Spread::Unhashed => Levels::One {
                multiplier: 0,
                shift: 0,
                cells,
            },
            Spread::One {
                multiplier,
                cells: count,
            } => Levels::One {
                multiplier,
                shift: shift(count),
                cells,
            },
            Spread::Two { buckets } => Levels::TwoWithCells {
                shift: shift(buckets),
                multipliers: self.section(Section::Multipliers, stored),
                cells,
            },
        }
    }

    /// The plan, if the keys are strings. Without `stored` it can still hash them.
    #[inline]
    pub const fn strings<'a>(&self, stored: &'a [u8]) -> Strings<'a> {
        let shape = match self.kind {
            Kind::Strings(shape) => shape,
            _ => Shape::NONE,
        };
        Strings {
            features: shape.features,
            min_len: shape.min_len,
            words: shape.words,
            seeds: self.seeds,
            levels: self.levels(stored),
            tags: self.section(Section::Tags, stored),
            records: self.section(Section::Records, stored),
            rests: PackedBytes {
                pool: self.section(Section::Rests, stored),
                offsets: Offsets {
                    width: OFFSET_BYTES as u32,
                    bytes: self.section(Section::RestOffsets, stored),
                },
            },
            rows: &[],
        }
    }

    #[inline]
    pub(super) const fn plan<'a>(&self, stored: &'a [u8]) -> Plan<'a> {
        let levels = self.levels(stored);
        match self.kind {
            Kind::Range { first } => Plan::Integers(Integers::Range { first }),
            Kind::Direct { cells } => Plan::Integers(Integers::Direct {
                mask: cells as u32 - 1,
                cells: self.section(Section::Cells, stored),
            }),
            Kind::Hashed(hash) => Plan::Integers(Integers::Hashed { hash, levels }),
            Kind::Strings(_) => Plan::Interpreted(self.strings(stored), find::<ANY>),
            Kind::General => Plan::General(General {
                seeds: self.seeds,
                case: self.case,
                levels,
                rows: Order::Unchanged,
            }),
        }
    }

    /// `compiled` is [`strings`](Self::strings) with a lookup of its own, if the expansion could make one.
    #[inline]
    pub const fn index(&self, stored: &'static [u8], compiled: Option<Plan<'static>>) -> Index {
        Index {
            len: self.len,
            plan: match (self.kind, compiled) {
                (Kind::Strings(_), Some(compiled)) => compiled,
                _ => self.plan(stored),
            },
            rows: Order::Unchanged,
            positions: Order::Unchanged,
        }
    }
}

/// A loop takes constant evaluation fewer steps than the methods of a slice do.
#[inline]
pub(super) const fn write<const WIDTH: usize>(stored: &mut [u8], at: usize, bytes: [u8; WIDTH]) {
    let mut byte = 0;
    while byte < WIDTH {
        stored[at + byte] = bytes[byte];
        byte += 1;
    }
}
