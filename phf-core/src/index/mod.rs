//! From a query to its row, with no knowledge of key or value types.
//!
//! Three numbers name a key. Its *position* is its place in the source. Its *slot* is where a plan's
//! hash sends it. Its [`Row`] is its place in the table's columns. Slots never leave the plans.
//!
//! Only this file asks which plan a table has in order to look a key up, and no `match` here has a
//! wildcard: a new plan does not compile until each step knows it.

mod candidate;
pub mod filter;
mod general;
mod integers;
mod levels;
pub mod ranges;
pub mod strings;

pub use candidate::{Candidate, Row};
pub use general::General;
pub use integers::{IntegerHash, Integers};
pub use levels::{Levels, bucket_of, scatter};

use crate::hash::{Case, Hasher};
use crate::packed::{Order, PackedBytes};
use strings::{Strings, features::ANY};

/// How one table finds its keys.
///
/// An integer's lookup is short, so it is inlined, and the optimiser folds the plan's fields away
/// wherever it can see the `static`. A string's is too long to inline where it cannot. So a table
/// of strings points at a function of its own, in which the plan is folded already.
// A plain tag is quicker to test than one hidden in a field's spare values.
#[derive(Clone, Copy)]
#[repr(u8)]
pub enum Plan<'a> {
    Empty,
    /// Strings, and the lookup that was compiled for them. See [`compile!`](crate::__compile).
    Compiled(&'a Strings<'a>, OwnLookup),
    /// Strings, and a lookup that reads their plan as it goes.
    Interpreted(Strings<'a>, SharedLookup),
    Integers(Integers<'a>),
    General(General<'a>),
}

pub type OwnLookup = fn(&[u8]) -> Option<Row>;
pub type SharedLookup = fn(&Strings<'_>, &PackedBytes<'_>, &[u8]) -> Option<Row>;

/// A [`Plan::Compiled`] of these [`Strings`]. `$keys` is the key column, if that is packed.
#[doc(hidden)]
#[macro_export]
macro_rules! __compile {
    ($strings:expr, $keys:expr) => {{
        static __PERFECT_MAP_PLAN: $crate::index::strings::Strings<'static> = $strings;
        #[inline(always)]
        fn __perfect_map_lookup(
            __perfect_map_key: &[::core::primitive::u8],
        ) -> ::core::option::Option<$crate::index::Row> {
            $crate::index::strings::find::<{ __PERFECT_MAP_PLAN.features }>(
                &__PERFECT_MAP_PLAN,
                const { &$keys },
                __perfect_map_key,
            )
        }
        $crate::index::Plan::Compiled(&__PERFECT_MAP_PLAN, __perfect_map_lookup)
    }};
}

/// A string or a scalar.
#[derive(Clone, Copy)]
pub enum Query<'q> {
    Text(&'q [u8]),
    Bytes(&'q [u8]),
    /// An integer, `char` or `bool`, sign-extended, and the size of its type.
    Integer(u128, usize),
}

impl<'a> Plan<'a> {
    /// The only one of `len` rows that could hold `query`. `keys` is the key column, if it is packed.
    ///
    /// A `const fn` cannot call a pointer, so this one interprets a plan for strings.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn find(
        &self,
        query: Query<'_>,
        keys: &PackedBytes<'_>,
        len: usize,
    ) -> Option<Candidate> {
        match (query, self.string_steps()) {
            (Query::Text(key) | Query::Bytes(key), Some(plan)) => {
                certain(strings::find::<ANY>(plan, keys, key))
            }
            (Query::Text(key), None) => self.find_fed(self.hasher().text(key)),
            (Query::Bytes(key), None) => self.find_fed(self.hasher().byte_sequence(key)),
            (Query::Integer(bits, size), _) => self.find_integer(bits, size, len),
        }
    }

    /// The table's own lookup of strings, if it has one: the fastest way at run time.
    #[inline(always)]
    pub const fn compiled(&self) -> Option<OwnLookup> {
        match self {
            Self::Compiled(_, lookup) => Some(*lookup),
            Self::Empty | Self::Interpreted(..) | Self::Integers(_) | Self::General(_) => None,
        }
    }

    /// The plan of a table of strings that has no lookup of its own, and the one that it shares.
    #[inline(always)]
    pub const fn interpreted(&self) -> Option<(&Strings<'a>, SharedLookup)> {
        match self {
            Self::Interpreted(plan, lookup) => Some((plan, *lookup)),
            Self::Empty | Self::Compiled(..) | Self::Integers(_) | Self::General(_) => None,
        }
    }

    /// [`find`](Self::find) for a string at run time. `feed` hashes it, if the plan is a general one.
    #[inline(always)]
    pub fn find_string(
        &self,
        key: &[u8],
        keys: &PackedBytes<'_>,
        feed: impl FnOnce(Hasher, &[u8]) -> Hasher,
    ) -> Option<Candidate> {
        match self {
            Self::Empty | Self::Integers(_) => None,
            Self::Compiled(_, lookup) => certain(lookup(key)),
            Self::Interpreted(plan, lookup) => certain(lookup(plan, keys, key)),
            Self::General(plan) => Some(plan.candidate(feed(plan.hasher(), key))),
        }
    }

    /// [`find`](Self::find) for an integer of `size` bytes.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn find_integer(&self, bits: u128, size: usize, len: usize) -> Option<Candidate> {
        match self {
            Self::Empty | Self::Compiled(..) | Self::Interpreted(..) => None,
            Self::Integers(plan) => plan.candidate(bits, size, len),
            Self::General(plan) => Some(Candidate {
                row: row_of_integer(plan, bits),
                is_certain: false,
            }),
        }
    }

    /// The only row that could hold a key that was fed to [`hasher`](Self::hasher).
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn find_fed(&self, hasher: Hasher) -> Option<Candidate> {
        match self {
            Self::Empty | Self::Compiled(..) | Self::Interpreted(..) | Self::Integers(_) => None,
            Self::General(plan) => Some(plan.candidate(hasher)),
        }
    }

    /// What a compound key is fed to. Its case also says how to compare an uncertain candidate.
    #[inline(always)]
    pub const fn hasher(&self) -> Hasher {
        match self {
            Self::General(plan) => plan.hasher(),
            Self::Empty | Self::Compiled(..) | Self::Interpreted(..) | Self::Integers(_) => {
                Hasher::new([0; 2], Case::Sensitive)
            }
        }
    }

    /// The plan for strings, for a caller that takes the steps of its lookup in an order of its own.
    #[inline(always)]
    pub const fn string_steps(&self) -> Option<&Strings<'a>> {
        match self {
            Self::Compiled(plan, _) => Some(plan),
            Self::Interpreted(plan, _) => Some(plan),
            Self::Empty | Self::Integers(_) | Self::General(_) => None,
        }
    }
}

/// Only format 1 gives integers a general plan. Inlined, it would make the lookup too long for the
/// optimiser to test a table's plan once, before a loop. So it is `cold`; and it is `inline` only so
/// that the caller's optimiser sees that it writes to no `static`.
#[cold]
#[inline]
const fn row_of_integer(plan: &General<'_>, bits: u128) -> Row {
    plan.candidate(plan.hasher().integer(bits)).row
}

#[inline(always)]
const fn certain(row: Option<Row>) -> Option<Candidate> {
    match row {
        Some(row) => Some(Candidate {
            row,
            is_certain: true,
        }),
        None => None,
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

    #[inline(always)]
    pub const fn position_of(&self, row: Row) -> usize {
        self.positions.get(row.0)
    }
}
