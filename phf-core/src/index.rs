//! From a query to its row, with no knowledge of key or value types.
//!
//! Three numbers name a key. Its *position* is its place in the source. Its *slot* is where a plan's
//! hash sends it. Its [`Row`] is its place in the table's columns. Slots never leave the plans.
//!
//! Only this file asks which plan a table has in order to look a key up, and no `match` here has a
//! wildcard: a new plan does not compile until each step knows it.

use crate::format1::{General, Integers, Strings};
use crate::primitives::{Candidate, Case, Hasher, Order, PackedBytes, Row};

/// How one table finds its keys.
///
/// It is plain data in a `static` and every step is inlined, so the optimiser folds its fields
/// away and leaves only the path that this table needs.
// A plain tag is quicker to test than one hidden in a field's spare values.
#[derive(Clone, Copy)]
#[repr(u8)]
pub enum Plan<'a> {
    Empty,
    Strings(Strings<'a>),
    Integers(Integers<'a>),
    General(General<'a>),
}

/// A key, in the terms that plans understand.
#[derive(Clone, Copy)]
pub enum Query<'q> {
    Text(&'q [u8]),
    Bytes(&'q [u8]),
    /// An integer, `char` or `bool`, sign-extended, and the size of its type.
    Integer(u128, usize),
    /// Any other key, which has been fed to [`Plan::hasher`].
    Fed(Hasher),
}

impl<'a> Plan<'a> {
    /// The only one of `len` rows that could hold `query`. `packed` is the key column, if it is packed.
    #[inline(always)]
    pub const fn find(
        &self,
        query: Query<'_>,
        packed: Option<PackedBytes<'_>>,
        len: usize,
    ) -> Option<Candidate> {
        match self {
            Self::Empty => None,
            Self::Strings(plan) => match query {
                Query::Text(key) | Query::Bytes(key) => match plan.find(key, packed) {
                    Some(slot) => Some(Candidate {
                        row: Row(slot),
                        is_certain: true,
                    }),
                    None => None,
                },
                Query::Integer(..) | Query::Fed(_) => None,
            },
            Self::Integers(plan) => match query {
                Query::Integer(bits, size) => plan.candidate(bits, size, len),
                Query::Text(_) | Query::Bytes(_) | Query::Fed(_) => None,
            },
            Self::General(plan) => Some(plan.candidate(match query {
                Query::Text(text) => plan.hasher().text(text),
                Query::Bytes(bytes) => plan.hasher().byte_sequence(bytes),
                Query::Integer(bits, _) => plan.hasher().integer(bits),
                Query::Fed(hasher) => hasher,
            })),
        }
    }

    /// What a compound key is fed to. Its case also says how to compare an uncertain candidate.
    #[inline(always)]
    pub const fn hasher(&self) -> Hasher {
        match self {
            Self::General(plan) => plan.hasher(),
            Self::Empty | Self::Strings(_) | Self::Integers(_) => {
                Hasher::new([0; 2], Case::Sensitive)
            }
        }
    }

    /// The separate steps of a string's lookup, for a caller that takes them in an order of its
    /// own. There a slot is a row. If the plan has none, the caller falls back on [`Plan::find`].
    #[inline(always)]
    pub const fn string_steps(&self) -> Option<&Strings<'a>> {
        match self {
            Self::Strings(plan) => Some(plan),
            Self::Empty | Self::Integers(_) | Self::General(_) => None,
        }
    }
}

/// All that a table knows besides its keys and values.
#[derive(Clone, Copy)]
pub struct Index {
    pub len: usize,
    pub plan: Plan<'static>,
    /// From positions to rows.
    pub rows: Order<'static>,
    /// From rows back to positions.
    pub positions: Order<'static>,
}

impl Index {
    pub const EMPTY: Self = Self {
        len: 0,
        plan: Plan::Empty,
        rows: Order::Unchanged,
        positions: Order::Unchanged,
    };

    /// [`Plan::find`] among this table's rows.
    #[inline(always)]
    pub const fn find(
        &self,
        query: Query<'_>,
        packed: Option<PackedBytes<'_>>,
    ) -> Option<Candidate> {
        self.plan.find(query, packed, self.len)
    }

    #[inline(always)]
    pub const fn position_of(&self, row: Row) -> usize {
        self.positions.get(row.0)
    }
}
