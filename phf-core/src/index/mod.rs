//! From a query to its row, with no knowledge of key or value types.
//!
//! Three numbers name a key. Its *position* is its place in the source. Its *slot* is where a plan's
//! hash sends it. Its [`Row`] is its place in the table's columns. Slots never leave the plans.
//!
//! Only this file asks which plan a table has in order to look a key up, and no `match` here has a
//! wildcard: a new plan does not compile until each step knows it.

pub mod filter;
pub mod folding;
mod general;
mod integers;
mod levels;
mod probe;
pub mod ranges;
pub mod strings;

pub use general::General;
pub use integers::{Candidate, IntegerHash, Integers};
pub use levels::{Levels, MultiplierSize, bucket_of, scatter};
pub use probe::{Exit, Probe, Row};

use crate::packed::{Order, PackedBytes};
use strings::{Strings, features::ANY};

/// Which kinds of table the generator may choose from.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Strategy {
    /// The fastest for the keys: direct addressing for dense integers, one collision-free level
    /// for small sets, and FKS for the rest.
    #[default]
    Auto,
    /// Two FKS levels, whatever the keys.
    Fks,
}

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

/// A function for each [`Exit`]. One that took it as an argument would be a quarter slower.
#[derive(Clone, Copy)]
pub struct OwnLookup {
    pub early: fn(&[u8]) -> Probe,
    pub never: fn(&[u8]) -> Probe,
}

impl OwnLookup {
    #[inline(always)]
    pub fn probe(&self, key: &[u8], exit: Exit) -> Probe {
        match exit {
            Exit::Early => (self.early)(key),
            Exit::Never => (self.never)(key),
        }
    }
}

pub type SharedLookup = fn(&Strings<'_>, &PackedBytes<'_>, &[u8], Exit) -> Probe;

/// A [`Plan::Compiled`] of these [`Strings`]. `$keys` is the key column, if that is packed, and
/// `$inline` the attribute of the lookup.
#[doc(hidden)]
#[macro_export]
macro_rules! __compile {
    ($inline:meta, $strings:expr, $keys:expr) => {{
        static __PERFECT_MAP_PLAN: $crate::index::strings::Strings<'static> = $strings;
        #[$inline]
        fn __perfect_map_lookup<const __PERFECT_MAP_EARLY: ::core::primitive::bool>(
            __perfect_map_key: &[::core::primitive::u8],
        ) -> $crate::index::Probe {
            $crate::index::strings::probe::<{ __PERFECT_MAP_PLAN.features }>(
                &__PERFECT_MAP_PLAN,
                const { &$keys },
                __perfect_map_key,
                match __PERFECT_MAP_EARLY {
                    true => $crate::index::Exit::Early,
                    false => $crate::index::Exit::Never,
                },
            )
        }
        $crate::index::Plan::Compiled(
            &__PERFECT_MAP_PLAN,
            $crate::index::OwnLookup {
                early: __perfect_map_lookup::<true>,
                never: __perfect_map_lookup::<false>,
            },
        )
    }};
}

impl<'a> Plan<'a> {
    /// A plan for strings that has no lookup of its own.
    #[inline]
    pub const fn interpreted(plan: Strings<'a>) -> Self {
        Self::Interpreted(plan, strings::probe::<ANY>)
    }

    /// The same plan with the levels that a solver found for it, or else the cells of a direct table.
    #[inline]
    pub const fn with_tables(mut self, found: Levels<'a>, direct_cells: &'a [u8]) -> Self {
        match &mut self {
            Self::Empty | Self::Compiled(..) | Self::Integers(Integers::Range { .. }) => {}
            Self::Integers(Integers::Direct { cells, .. }) => *cells = direct_cells,
            Self::Interpreted(Strings { levels, .. }, _)
            | Self::Integers(Integers::Hashed { levels, .. })
            | Self::General(General { levels, .. }) => *levels = found,
        }
        self
    }

    /// The table's own lookup of strings, if it has one: the fastest way at run time.
    #[inline(always)]
    pub const fn compiled(&self) -> Option<&OwnLookup> {
        match self {
            Self::Compiled(_, lookup) => Some(lookup),
            Self::Empty | Self::Interpreted(..) | Self::Integers(_) | Self::General(_) => None,
        }
    }

    /// Looks a string up at run time. A table of packed keys always has its own lookup.
    #[inline(always)]
    pub fn probe_string(&self, key: &[u8], exit: Exit) -> Probe {
        match self {
            Self::Compiled(_, lookup) => lookup.probe(key, exit),
            Self::Interpreted(plan, lookup) => lookup(plan, &PackedBytes::EMPTY, key, exit),
            Self::Empty | Self::Integers(_) | Self::General(_) => Probe::MISS,
        }
    }

    /// The same for a `const fn`, which cannot call a pointer. `keys` is the key column, if it is packed.
    #[inline]
    pub const fn const_find_string(&self, keys: &PackedBytes<'_>, key: &[u8]) -> Option<Row> {
        match self.strings() {
            Some(plan) => strings::probe::<ANY>(plan, keys, key, Exit::Early).hit(),
            None => None,
        }
    }

    #[inline(always)]
    pub const fn strings(&self) -> Option<&Strings<'a>> {
        match self {
            Self::Compiled(plan, _) => Some(plan),
            Self::Interpreted(plan, _) => Some(plan),
            Self::Empty | Self::Integers(_) | Self::General(_) => None,
        }
    }

    #[inline(always)]
    pub const fn integers(&self) -> Option<&Integers<'a>> {
        match self {
            Self::Integers(plan) => Some(plan),
            Self::Empty | Self::Compiled(..) | Self::Interpreted(..) | Self::General(_) => None,
        }
    }

    #[inline(always)]
    pub const fn general(&self) -> Option<&General<'a>> {
        match self {
            Self::General(plan) => Some(plan),
            Self::Empty | Self::Compiled(..) | Self::Interpreted(..) | Self::Integers(_) => None,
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

    #[inline(always)]
    pub const fn position_of(&self, row: Row) -> usize {
        self.positions.get(row.0)
    }
}
