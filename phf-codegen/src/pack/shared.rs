//! Chooses the strings that are stored once, and rewrites values to refer to them.

use super::sections::pool;
use perfect_map_core::file::layout::{self, ColumnType, Pool, RawList};
use std::cmp::Reverse;
use std::collections::{BTreeMap, HashMap};

/// The memory for counting. Records come in the order of their hashes, so the frequent strings
/// have been met by the time that it is full.
const CENSUS_BYTES: usize = 64 << 20;
/// About what a hash map takes for a string, besides its text.
const ENTRY_BYTES: usize = 64;
/// What an empty pool adds to a file: its count, its padding and its place among the sections.
const POOL_BYTES: u64 = 64;
const OFFSET_BYTES: u64 = 4;

/// How often each string occurs among the values.
#[derive(Default)]
pub struct Census {
    counts: HashMap<Box<[u8]>, u64>,
    bytes: usize,
    /// How many strings of each length found no room in `counts`.
    uncounted: BTreeMap<usize, u64>,
    /// The strings that had been met before.
    pub repeats: u64,
}

impl Census {
    /// Counts the strings among a record's `values`.
    pub fn add(&mut self, columns: &[ColumnType], values: &[u8]) {
        rewrite(columns, values, &mut |_| {}, &mut |string, _| {
            if let Some(count) = self.counts.get_mut(string) {
                *count += 1;
                self.repeats += 1;
            } else if self.bytes + string.len() < CENSUS_BYTES {
                self.bytes += string.len() + ENTRY_BYTES;
                self.counts.insert(string.into(), 1);
            } else {
                *self.uncounted.entry(string.len()).or_default() += 1;
            }
        });
    }

    /// Shares as many of the most frequent strings as make the file smallest.
    ///
    /// Each one lengthens the numbers in front of the strings that are not shared.
    pub fn choose(self) -> SharedStrings {
        let inline = |length, shared| number_bytes(length + shared) + length as u64;
        let pays = |(string, count): &(Box<[u8]>, u64)| {
            count * string.len() as u64 > inline(string.len(), 0) + OFFSET_BYTES
        };
        let (mut frequent, rare): (Vec<_>, Vec<_>) = self.counts.into_iter().partition(pays);
        frequent.sort_unstable_by(|a, b| (Reverse(a.1), &a.0).cmp(&(Reverse(b.1), &b.0)));
        let mut never_shared = self.uncounted;
        for (string, count) in rare {
            *never_shared.entry(string.len()).or_default() += count;
        }
        let file_bytes = |&shared: &usize| {
            let lengths = frequent.iter().map(|(text, count)| (text.len(), *count));
            let strings =
                lengths.chain(never_shared.iter().map(|(&length, &count)| (length, count)));
            let bytes = strings.enumerate().map(|(number, (length, count))| {
                if number < shared {
                    count * number_bytes(number) + inline(length, 0) + OFFSET_BYTES
                } else {
                    count * inline(length, shared)
                }
            });
            bytes.sum::<u64>() + if shared > 0 { POOL_BYTES } else { 0 }
        };
        let choices =
            (0..=usize::BITS - frequent.len().leading_zeros()).map(|bits| (1 << bits) - 1);
        let choices = choices.map(|shared| frequent.len().min(shared));
        frequent.truncate(choices.min_by_key(file_bytes).unwrap_or(0));
        SharedStrings {
            section: pool(frequent.iter(), |(string, _), section| {
                layout::write_string(string, &mut |bytes| section.extend_from_slice(bytes));
            }),
            numbers: HashMap::from_iter(frequent.into_iter().map(|it| it.0).zip(0..)),
        }
    }
}

fn number_bytes(number: usize) -> u64 {
    u64::from(number.max(1).ilog2() / 7 + 1)
}

#[derive(Default)]
pub struct SharedStrings {
    numbers: HashMap<Box<[u8]>, usize>,
    pub section: Vec<u8>,
}

impl SharedStrings {
    pub fn is_empty(&self) -> bool {
        self.numbers.is_empty()
    }

    /// Appends a record's `values` as the file holds them.
    pub fn write_values(&self, columns: &[ColumnType], values: &[u8], record: &mut Vec<u8>) {
        let out = &mut |bytes: &[u8]| record.extend_from_slice(bytes);
        let mut write = |string: &[u8], mut out: Out| match self.numbers.get(string) {
            Some(&number) => layout::write_length(number, &mut out),
            None => {
                layout::write_length(self.numbers.len() + string.len(), &mut out);
                out(string);
            }
        };
        rewrite(columns, values, out, &mut write);
    }
}

type Out<'a> = &'a mut dyn FnMut(&[u8]);

/// Copies `values` to `out`, but leaves each string to `write_string`.
fn rewrite(
    columns: &[ColumnType],
    mut values: &[u8],
    mut out: Out,
    write_string: &mut impl FnMut(&[u8], Out),
) {
    const WHOLE: &str = "a record has every column";
    for column in columns {
        let mut copy_one = |from: &mut &[u8], out: Out| {
            if column.is_optional {
                let is_present;
                (is_present, *from) = from.split_at(1);
                out(is_present);
                if is_present == [0] {
                    return;
                }
            }
            let stored = *from;
            match layout::take_plain(column.kind, from).expect(WHOLE) {
                string if column.kind.is_string() => write_string(string, out),
                _ => out(&stored[..stored.len() - from.len()]),
            }
        };
        if column.is_list {
            let mut list = RawList::take(&mut values, Pool::EMPTY).expect(WHOLE);
            let mut items = Vec::new();
            for _ in 0..list.len {
                copy_one(&mut list.items, &mut |bytes| items.extend_from_slice(bytes));
            }
            layout::write_length(list.len, &mut out);
            layout::write_string(&items, &mut out);
        } else {
            copy_one(&mut values, out);
        }
    }
}
