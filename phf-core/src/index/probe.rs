//! What a lookup is asked, and what it answers.

/// A place in a table's columns.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Row(pub usize);

/// The only row that could hold a query, and whether it does. The row of a miss is any number.
#[derive(Clone, Copy)]
pub struct Probe {
    pub row: Row,
    pub is_hit: bool,
}

impl Probe {
    pub const MISS: Self = Self {
        row: Row(0),
        is_hit: false,
    };

    #[inline(always)]
    pub const fn hit(self) -> Option<Row> {
        if self.is_hit { Some(self.row) } else { None }
    }
}

/// Whether a lookup returns at the first sign of a miss.
///
/// It is a mask, not a `bool`. The optimiser could test a `bool` second, after the unpredictable
/// branch that [`Exit::NEVER`] is meant to avoid.
#[derive(Clone, Copy)]
pub struct Exit(isize);

impl Exit {
    /// For `get`, whose caller branches on the answer anyway.
    pub const EARLY: Self = Self(-1);
    /// For `get_or`. A miss takes the same steps as a hit, so there is no branch to mispredict.
    pub const NEVER: Self = Self(0);

    /// Whether to return, given bits that are all zero for a hit.
    #[inline(always)]
    pub const fn is_due(self, difference: u64) -> bool {
        difference & self.0 as u64 != 0
    }

    /// `early` for [`EARLY`](Self::EARLY), and otherwise `never`.
    #[inline(always)]
    pub const fn choose(self, early: usize, never: usize) -> usize {
        (early & self.0 as usize) | (never & !self.0 as usize)
    }
}
