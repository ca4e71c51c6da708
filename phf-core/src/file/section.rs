//! The optional sections that follow a file's parts, from format 2.
//!
//! They start with a list: their number, and where each one ends. The sections follow it in order.

use super::header::word;
use crate::packed::slice;

/// A section's number is its place in the list, so a new one goes last.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Section {
    /// A pool of the strings that many values share.
    SharedStrings,
    /// A pool of the distinct values of ranges.
    Rows,
    /// The search of the ranges; for addresses, that of the IPv4 ones.
    Ranges,
    V6Networks,
    V6Hosts,
    /// The case foldings of a file that ignores case outside ASCII.
    Foldings,
}

impl Section {
    /// The section of each plan of a table of ranges.
    pub const SEARCHES: [Self; 3] = [Self::Ranges, Self::V6Networks, Self::V6Hosts];

    /// Its bytes in `file`, whose list is at `list_at`. They are empty if it is absent.
    #[inline(always)]
    pub(super) const fn find(self, file: &[u8], list_at: u64) -> &[u8] {
        if list_at == 0 {
            return &[];
        }
        let list = slice(file, list_at as usize, file.len());
        let (number, count) = (self as usize, word(list, 0));
        if number as u64 >= count {
            return &[];
        }
        let start = match number {
            0 => count.wrapping_add(1).wrapping_mul(8),
            _ => word(list, 8 * number),
        };
        slice(list, start as usize, word(list, 8 * number + 8) as usize)
    }
}
