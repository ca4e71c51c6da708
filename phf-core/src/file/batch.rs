//! Many lookups at once.
//!
//! A lookup in a large file spends its time waiting for three reads, each of which needs the one
//! before. Here a group of queries takes each step together, in a loop so short that the processor
//! has many reads under way at once. That needs no prefetch instruction, and so no `unsafe`.

use super::part::Part;
use super::raw::RawFile;
use super::strings::USUAL_LENGTHS;
use super::{FileKey, FileValue};
use crate::hash::Case;
use core::borrow::Borrow;
use core::fmt;
use core::hint::black_box;
use core::iter::{Fuse, FusedIterator};
use core::marker::PhantomData;
use core::ops::Range;

const GROUP: usize = 64;

/// No record starts here.
const NOWHERE: usize = usize::MAX;

/// The answers of [`MapFile::get_batch`](super::MapFile::get_batch).
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Batch<'a, K: ?Sized, V: FileValue + ?Sized, I> {
    file: RawFile<'a>,
    queries: Fuse<I>,
    answers: [Option<V::Ref<'a>>; GROUP],
    unread: Range<usize>,
    key_type: PhantomData<fn(&K)>,
}

impl<'a, K: FileKey + ?Sized, V: FileValue + ?Sized, I> Batch<'a, K, V, I>
where
    I: Iterator<Item: Borrow<K>>,
{
    pub(super) fn new(file: RawFile<'a>, queries: I) -> Self {
        Self {
            file,
            queries: queries.fuse(),
            answers: [None; GROUP],
            unread: 0..0,
            key_type: PhantomData,
        }
    }

    #[inline(never)]
    fn refill(&mut self) {
        match self.file.header().case {
            Case::Sensitive => self.answer_group(Case::Sensitive),
            Case::IgnoreAscii => self.answer_group(Case::IgnoreAscii),
        }
    }

    #[inline(always)]
    fn answer_group(&mut self, case: Case) {
        let file = self.file;
        let mut queries = [const { None }; GROUP];
        let mut hashes = [0; GROUP];
        let mut count = 0;
        while count < GROUP {
            let Some(query) = self.queries.next() else {
                break;
            };
            hashes[count] = query.borrow().with_members(
                #[inline(always)]
                |key| file.hash(K::KINDS, key, case),
            );
            queries[count] = Some(query);
            count += 1;
        }
        let record_bytes = USUAL_LENGTHS.end() + V::USUAL_BYTES;
        let places = candidates(&file, &hashes[..count], record_bytes);
        for ((answer, query), at) in self.answers.iter_mut().zip(&queries[..count]).zip(places) {
            *answer = query.as_ref().and_then(|query| {
                let found = query.borrow().with_members(
                    #[inline(always)]
                    |key| file.confirm(K::KINDS, (at != NOWHERE).then_some(at), key, case),
                )?;
                V::read(found.bytes, found.values_at, file.shared)
            });
        }
        self.unread = 0..count;
    }
}

/// Where the record is that could hold each key. The first `record_bytes` of each, which often end
/// in the next cache line, are in cache when this returns.
fn candidates(file: &RawFile, hashes: &[u64], record_bytes: usize) -> [usize; GROUP] {
    let mut parts = [Part::default(); GROUP];
    let mut places = [NOWHERE; GROUP];
    let count = hashes.len().min(GROUP);
    for index in 0..count {
        let part = file.part_of(hashes[index]).unwrap_or_default();
        (parts[index], places[index]) = (part, part.pilot_at(part.bucket(hashes[index])));
    }
    let mut pilots = [0; GROUP];
    for index in 0..count {
        pilots[index] = file.pilot(places[index]).unwrap_or(0);
    }
    for index in 0..count {
        places[index] = parts[index].cell_at(parts[index].slot(hashes[index], pilots[index]));
    }
    let mut cells = [0; GROUP];
    for index in 0..count {
        cells[index] = file.cell(places[index]).unwrap_or(Part::EMPTY_CELL);
    }
    for index in 0..count {
        let place = parts[index].candidate(hashes[index], cells[index]);
        places[index] = place.unwrap_or(NOWHERE);
    }
    let mut touched = 0;
    for &at in &places[..count] {
        if let Some([first, .., last]) = file.bytes().get(at..at.wrapping_add(record_bytes)) {
            touched ^= first ^ last;
        }
    }
    black_box(touched);
    places
}

impl<'a, K: FileKey + ?Sized, V: FileValue + ?Sized, I> Iterator for Batch<'a, K, V, I>
where
    I: Iterator<Item: Borrow<K>>,
{
    type Item = Option<V::Ref<'a>>;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        if self.unread.is_empty() {
            self.refill();
        }
        self.answers.get(self.unread.next()?).copied()
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        let ((least, most), read) = (self.queries.size_hint(), self.unread.len());
        let most = most.and_then(|most| most.checked_add(read));
        (least.saturating_add(read), most)
    }
}

impl<K: FileKey + ?Sized, V: FileValue + ?Sized, I> ExactSizeIterator for Batch<'_, K, V, I> where
    I: ExactSizeIterator<Item: Borrow<K>>
{
}

impl<K: FileKey + ?Sized, V: FileValue + ?Sized, I> FusedIterator for Batch<'_, K, V, I> where
    I: Iterator<Item: Borrow<K>>
{
}

impl<K: ?Sized, V: FileValue + ?Sized, I> fmt::Debug for Batch<'_, K, V, I> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Batch").finish_non_exhaustive()
    }
}
