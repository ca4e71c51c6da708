//! A plan without its tables, and where those lie in one array of bytes.

use crate::index::strings::Strings;
use crate::index::{Index, Levels, Plan};
use crate::packed::{Numbers, PackedBytes, slice};

#[derive(Clone, Copy)]
pub struct Design {
    pub(super) len: usize,
    pub(super) plan: Plan<'static>,
    pub(super) levels: Levels<'static>,
    /// The bytes of each [`Section`].
    pub(super) sizes: [usize; Section::End as usize],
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

impl Design {
    #[inline]
    pub(super) const fn start(&self, section: Section) -> usize {
        let (mut start, mut earlier) = (0, 0);
        while earlier < section as usize {
            start += self.sizes[earlier];
            earlier += 1;
        }
        start
    }

    #[inline]
    const fn section<'a>(&self, section: Section, stored: &'a [u8]) -> &'a [u8] {
        match (self.start(section), self.sizes[section as usize]) {
            // An empty section must not keep the array in the program.
            (_, 0) => &[],
            (start, size) => slice(stored, start, start + size),
        }
    }

    #[inline]
    pub(super) const fn levels<'a>(&self, stored: &'a [u8]) -> Levels<'a> {
        let multipliers = self.section(Section::Multipliers, stored);
        (self.levels).with_tables(multipliers, self.section(Section::Cells, stored))
    }

    /// The plan, if the keys are strings. Without `stored` it can still hash them.
    #[inline]
    pub const fn strings<'a>(&self, stored: &'a [u8]) -> Strings<'a> {
        let Some(plan) = self.plan.strings() else {
            return Strings::NONE;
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
            ..*plan
        }
    }

    #[inline]
    pub(super) const fn plan<'a>(&self, stored: &'a [u8]) -> Plan<'a> {
        match self.plan {
            Plan::Interpreted(..) => Plan::interpreted(self.strings(stored)),
            plan => plan.with_tables(self.levels(stored), self.section(Section::Cells, stored)),
        }
    }

    /// `compiled` is [`strings`](Self::strings) with a lookup of its own, if the expansion could make one.
    #[inline]
    pub const fn index(&self, stored: &'static [u8], compiled: Option<Plan<'static>>) -> Index {
        Index {
            len: self.len,
            plan: match (self.plan, compiled) {
                (Plan::Interpreted(..), Some(compiled)) => compiled,
                _ => self.plan(stored),
            },
            ..Index::EMPTY
        }
    }
}
