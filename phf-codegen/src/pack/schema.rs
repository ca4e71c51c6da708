//! The types and rules of a file that is being written, and the keys at the start of its records.

use crate::{Duplicates, error::quoted};
use perfect_map_core::file::layout::{self, Cell, ColumnType, Kind, RangeText, Types};
use perfect_map_solver::Case;
use perfect_map_solver::folding::fold;
use std::{borrow::Cow, cmp::Ordering, iter};

pub struct Schema {
    pub types: Types,
    /// The kind of each member of the key, or of a range's two ends.
    pub key: Vec<Kind>,
    pub columns: Vec<ColumnType>,
    pub duplicates: Duplicates,
    /// How the records that wait were hashed. A file of ranges hashes nothing.
    pub case: Case,
    pub seeds: [u64; 2],
}

impl Schema {
    pub fn new(types: Types) -> Self {
        let key = Vec::from_iter(types.key().flatten());
        Self {
            types,
            key: key.repeat(1 + usize::from(types.has_ranges())),
            columns: types.columns().flatten().collect(),
            duplicates: Duplicates::Error,
            case: Case::Sensitive,
            seeds: [0; 2],
        }
    }

    #[inline(always)]
    pub fn write_key(&self, members: &[&[u8]], record: &mut Vec<u8>) {
        for (kind, member) in self.key.iter().zip(members) {
            if kind.width().is_none() {
                layout::write_length(member.len(), &mut |byte| record.extend_from_slice(byte));
            }
            record.extend_from_slice(member);
        }
    }

    /// Removes each member of the key from the front of `record`.
    #[inline(always)]
    fn members<'r>(&self, record: &mut &'r [u8]) -> impl Iterator<Item = (Kind, &'r [u8])> {
        self.key.iter().map(|&kind| take_member(kind, record))
    }

    /// A record's key and its values, as they are stored.
    #[inline]
    pub fn split<'r>(&self, record: &'r [u8]) -> (&'r [u8], &'r [u8]) {
        let mut values = record;
        self.members(&mut values).for_each(drop);
        record.split_at(record.len() - values.len())
    }

    /// The hash of the key that has these members. Text that ignores case is hashed as `fold` gives
    /// it, which changes nothing unless some key has a cased letter outside ASCII.
    #[inline(always)]
    pub fn hash<'k>(
        &self,
        members: impl Iterator<Item = (Kind, &'k [u8])>,
        mut fold: impl FnMut(&'k [u8]) -> Cow<'k, [u8]>,
    ) -> u64 {
        if self.case == Case::Sensitive {
            return layout::hash_key(self.seeds, Case::Sensitive, members);
        }
        let [first, seed] = self.seeds;
        members.fold(first, |state, (kind, member)| {
            let folded = (kind == Kind::Text).then(|| fold(member));
            let member = folded.as_deref().unwrap_or(member);
            layout::hash_key([state, seed], self.case, iter::once((kind, member)))
        })
    }

    /// The hash of a record's key.
    #[inline(always)]
    pub fn hash_record<'r>(
        &self,
        mut record: &'r [u8],
        fold: impl FnMut(&'r [u8]) -> Cow<'r, [u8]>,
    ) -> u64 {
        match self.key[..] {
            // The usual key needs no loop.
            [kind] => self.hash(iter::once(take_member(kind, &mut record)), fold),
            _ => self.hash(self.members(&mut record), fold),
        }
    }

    pub fn compare_keys(&self, mut a: &[u8], mut b: &[u8]) -> Ordering {
        let lower = u8::to_ascii_lowercase;
        let compare = |a: &[u8], b: &[u8]| a.iter().map(lower).cmp(b.iter().map(lower));
        let members = self.members(&mut a).zip(self.members(&mut b));
        let order = |kind, a: &[u8], b| match layout::case_of(kind, self.case) {
            Case::Sensitive => a.cmp(b),
            Case::IgnoreAscii if kind == Kind::Text => compare(&fold(a), &fold(b)),
            Case::IgnoreAscii => compare(a, b),
        };
        let orders = members.map(|((kind, a), (_, b))| order(kind, a, b));
        orders.fold(Ordering::Equal, Ordering::then)
    }

    /// A record's key in backticks, cut to a length that fits a message.
    pub fn describe_key(&self, mut record: &[u8]) -> String {
        // The key may be huge, and `quoted` shows far less than this.
        const SHOWN: usize = 1000;
        let text = |cell: &Cell| match cell {
            Cell::Bytes(bytes) => {
                String::from_iter(bytes.escape_ascii().take(SHOWN).map(char::from))
            }
            Cell::Text(text) => String::from_iter(text.chars().take(SHOWN)),
            other => other.to_string(),
        };
        let member = |&kind| Cell::take_member(kind, &mut record);
        let members = Vec::from_iter(self.key.iter().map_while(member));
        quoted(match members[..] {
            [first, last] if self.types.has_ranges() => RangeText(first, last).to_string(),
            [only] => text(&only),
            _ => format!("({})", Vec::from_iter(members.iter().map(text)).join(", ")),
        })
    }
}

#[inline(always)]
fn take_member<'r>(kind: Kind, record: &mut &'r [u8]) -> (Kind, &'r [u8]) {
    let member = layout::take_plain(kind, record);
    (kind, member.expect("a record starts with its key"))
}
