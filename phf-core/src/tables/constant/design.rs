//! A plan without its tables, and where those lie in one array of bytes.

use crate::hash::Case;
use crate::index::strings::features::{ANY, Features};
use crate::index::strings::{Strings, probe};
use crate::index::{General, Index, IntegerHash, Integers, Levels, Plan};
use crate::packed::{Numbers, Order, PackedBytes, slice};

#[derive(Clone, Copy)]
pub struct Design {
    pub(super) len: usize,
    pub(super) seeds: [u64; 2],
    pub(super) case: Case,
    pub(super) kind: PlanKind,
    pub(super) levels_kind: LevelsKind,
}

#[derive(Clone, Copy)]
pub(super) enum PlanKind {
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
pub(super) enum LevelsKind {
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
    const fn unplaced<'a>(&self, seeds: [u64; 2]) -> Strings<'a> {
        Strings::unplaced(self.features, self.min_len, self.words, seeds)
    }
}

impl Design {
    /// Where each [`Section`] starts.
    #[inline]
    pub(super) const fn starts(&self) -> [usize; Section::End as usize + 1] {
        let (records, tags, offsets, rests) = match self.kind {
            PlanKind::Strings(shape @ Shape { rest_bytes, .. }) => {
                // One read takes two offsets, so they need no padding at this width.
                let offsets = if rest_bytes == 0 { 0 } else { self.len + 1 };
                (
                    shape.unplaced(self.seeds).record_len() * self.len,
                    self.len,
                    OFFSET_BYTES * offsets,
                    rest_bytes,
                )
            }
            _ => (0, 0, 0, 0),
        };
        let (multipliers, cells) = match (self.kind, self.levels_kind) {
            (PlanKind::Direct { cells }, _) => (0, 4 * cells),
            (_, LevelsKind::Unhashed) => (0, 0),
            (_, LevelsKind::One { cells, .. }) => (0, cells),
            (_, LevelsKind::Two { buckets }) => (4 * buckets, 2 * 2 * self.len),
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
        match self.levels_kind {
            LevelsKind::Unhashed => Levels::One {
                multiplier: 0,
                shift: 0,
                cells,
            },
            LevelsKind::One {
                multiplier,
                cells: count,
            } => Levels::One {
                multiplier,
                shift: shift(count),
                cells,
            },
            LevelsKind::Two { buckets } => Levels::TwoWithCells {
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
            PlanKind::Strings(shape) => shape,
            _ => Shape::NONE,
        };
        Strings {
            levels: self.levels(stored),
            tags: self.section(Section::Tags, stored),
            records: self.section(Section::Records, stored),
            rests: PackedBytes {
                pool: self.section(Section::Rests, stored),
                offsets: Numbers {
                    bits: 8 * OFFSET_BYTES as u32,
                    bytes: self.section(Section::RestOffsets, stored),
                    ..Numbers::ZEROS
                },
                codes: None,
            },
            ..shape.unplaced(self.seeds)
        }
    }

    #[inline]
    pub(super) const fn plan<'a>(&self, stored: &'a [u8]) -> Plan<'a> {
        let levels = self.levels(stored);
        match self.kind {
            PlanKind::Range { first } => Plan::Integers(Integers::Range { first }),
            PlanKind::Direct { cells } => Plan::Integers(Integers::Direct {
                mask: cells as u32 - 1,
                cells: self.section(Section::Cells, stored),
            }),
            PlanKind::Hashed(hash) => Plan::Integers(Integers::Hashed { hash, levels }),
            PlanKind::Strings(_) => Plan::Interpreted(self.strings(stored), probe::<ANY>),
            PlanKind::General => Plan::General(General {
                seeds: self.seeds,
                levels,
            }),
        }
    }

    /// `compiled` is [`strings`](Self::strings) with a lookup of its own, if the expansion could make one.
    #[inline]
    pub const fn index(&self, stored: &'static [u8], compiled: Option<Plan<'static>>) -> Index {
        Index {
            len: self.len,
            plan: match (self.kind, compiled) {
                (PlanKind::Strings(_), Some(compiled)) => compiled,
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
