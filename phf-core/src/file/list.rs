//! [`List`].

use super::kind::ColumnType;
use super::pool::Pool;
use super::strings::{take_length, take_plain, take_string, write_length};
use super::value::{Column, FileValue, Item, Stored};
use core::fmt;
use core::iter::FusedIterator;

/// A value that is a list, such as `List<&str>` or `List<u16>`. Its items are read as they are
/// asked for.
///
/// A builder takes one that is made from a slice or an array:
///
/// ```
/// use perfect_map::file::List;
///
/// let extensions = List::from(&["jpg", "jpeg"]);
/// assert_eq!((extensions.len(), extensions.get(1)), (2, Some("jpeg")));
/// assert!(extensions.iter().eq(["jpg", "jpeg"]));
/// ```
#[derive(Clone, Copy)]
pub struct List<'a, T>(Source<'a, T>);

#[derive(Clone, Copy)]
enum Source<'a, T> {
    File(RawList<'a>),
    Slice(&'a [T]),
}

/// A list in a record: the number of its items, their length in bytes, and the items.
#[derive(Clone, Copy)]
#[doc(hidden)]
pub struct RawList<'a> {
    pub len: usize,
    pub items: &'a [u8],
    pub shared: Pool<'a>,
}

impl<'a> RawList<'a> {
    /// Removes a list from the front of `bytes`.
    #[inline]
    pub fn take(bytes: &mut &'a [u8], shared: Pool<'a>) -> Option<Self> {
        let (len, items) = (take_length(bytes)?, take_string(bytes)?);
        (len <= items.len()).then_some(Self { len, items, shared })
    }
}

impl<'a, T: Item<Ref<'a> = T> + Copy> List<'a, T> {
    /// The number of items.
    pub fn len(&self) -> usize {
        match self.0 {
            Source::File(list) => list.len,
            Source::Slice(items) => items.len(),
        }
    }

    /// Whether there are no items.
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// The item at `index`. Where items vary in length, those before it are skipped one by one.
    pub fn get(&self, index: usize) -> Option<T> {
        let (mut list, of) = match self.0 {
            Source::File(list) => (Some(list).filter(|list| index < list.len)?, T::TYPE),
            Source::Slice(items) => return items.get(index).copied(),
        };
        let (items, shared) = (&mut list.items, list.shared);
        match of.kind.width() {
            Some(width) if !of.is_optional => *items = items.get(index.checked_mul(width)?..)?,
            _ => {
                for _ in 0..index {
                    if of.is_optional && !bool::take(items, shared)? {
                        continue;
                    }
                    match of.kind.is_string() {
                        true => shared.take_string(items)?,
                        false => take_plain(of.kind, items)?,
                    };
                }
            }
        }
        T::take(items, shared)
    }

    /// The items, in order.
    pub fn iter(&self) -> ListIter<'a, T> {
        ListIter(*self)
    }
}

impl<'a, T> From<&'a [T]> for List<'a, T> {
    fn from(items: &'a [T]) -> Self {
        Self(Source::Slice(items))
    }
}

impl<'a, T, const N: usize> From<&'a [T; N]> for List<'a, T> {
    fn from(items: &'a [T; N]) -> Self {
        Self(Source::Slice(items))
    }
}

impl<'a, T: Item<Ref<'a> = T> + Copy + PartialEq> PartialEq for List<'a, T> {
    fn eq(&self, other: &Self) -> bool {
        self.iter().eq(other.iter())
    }
}

impl<'a, T: Item<Ref<'a> = T> + Copy + Eq> Eq for List<'a, T> {}

impl<'a, T: Item<Ref<'a> = T> + Copy + fmt::Debug> fmt::Debug for List<'a, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.iter()).finish()
    }
}

impl<'a, T: Item<Ref<'a> = T> + Copy> IntoIterator for List<'a, T> {
    type Item = T;
    type IntoIter = ListIter<'a, T>;

    fn into_iter(self) -> Self::IntoIter {
        ListIter(self)
    }
}

/// The items of a [`List`]. On a damaged file it may end early.
#[must_use = "iterators are lazy and do nothing unless consumed"]
#[derive(Clone)]
pub struct ListIter<'a, T>(List<'a, T>);

impl<'a, T: Item<Ref<'a> = T> + Copy> Iterator for ListIter<'a, T> {
    type Item = T;

    #[inline]
    fn next(&mut self) -> Option<T> {
        match &mut self.0.0 {
            Source::File(list) => {
                let rest = list.len.checked_sub(1)?;
                let item = T::take(&mut list.items, list.shared);
                list.len = if item.is_some() { rest } else { 0 };
                item
            }
            Source::Slice(items) => {
                let (&first, rest) = items.split_first()?;
                *items = rest;
                Some(first)
            }
        }
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (self.0.len(), Some(self.0.len()))
    }
}

impl<'a, T: Item<Ref<'a> = T> + Copy> ExactSizeIterator for ListIter<'a, T> {}
impl<'a, T: Item<Ref<'a> = T> + Copy> FusedIterator for ListIter<'a, T> {}

impl<'a, T: Item<Ref<'a> = T> + Copy> Stored for List<'a, T> {
    const CODES: &'static [u8] = &[T::TYPE.code() | ColumnType::LIST];

    fn store(&self, out: &mut impl FnMut(&[u8])) {
        let (mut len, mut bytes) = (0, 0);
        for item in self.iter() {
            len += 1;
            item.store(&mut |piece| bytes += piece.len());
        }
        write_length(len, out);
        write_length(bytes, out);
        self.iter().for_each(|item| item.store(out));
    }
}

impl<'t, T: Item<Ref<'t> = T> + Copy> FileValue for List<'t, T> {
    type Ref<'a> = List<'a, T::ItemRef<'a>>;

    #[inline]
    fn take<'a>(bytes: &mut &'a [u8], shared: Pool<'a>) -> Option<Self::Ref<'a>> {
        Some(List(Source::File(RawList::take(bytes, shared)?)))
    }
}

impl<'t, T: Item<Ref<'t> = T> + Copy> Column for List<'t, T> {}
