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
#[derive(Clone, Copy)]
pub enum Exit {
    /// For `get`, whose caller branches on the answer anyway.
    Early,
    /// For `get_or`. A miss takes the same steps as a hit, so there is no branch to mispredict.
    Never,
}

impl Exit {
    /// Whether to return, given bits that are all zero for a hit.
    #[inline(always)]
    pub const fn is_due(self, difference: u64) -> bool {
        match self {
            Self::Early => difference != 0,
            Self::Never => false,
        }
    }
}
