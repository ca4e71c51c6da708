//! Seeded queries for each workload, and the checksum that they must give.

use std::any::Any;
use std::borrow::Borrow;
use std::cell::RefCell;
use std::collections::HashMap;

use rand::SeedableRng;
use rand::rngs::Xoshiro256PlusPlus;
use rand::seq::SliceRandom;

use crate::key_set::number;
use crate::misses::Misses;
use crate::{KeySet, KeyType, Pace};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Workload {
    Hits,
    /// Half of them are one character, or one digit, away from a key.
    Misses,
    /// Hits and misses in equal numbers.
    Mix,
    /// Hits, each of which waits for the one before.
    Chain,
    /// The words of a real text, in their own order. Only a few key sets have one.
    Reading,
}

impl Workload {
    /// All that are drawn from the keys, and shuffled.
    pub const ALL: [Self; 4] = [Self::Hits, Self::Misses, Self::Mix, Self::Chain];

    pub fn label(self) -> &'static str {
        match self {
            Self::Hits => "hits",
            Self::Misses => "misses",
            Self::Mix => "mix",
            Self::Chain => "chain",
            Self::Reading => "reading",
        }
    }

    pub fn pace(self) -> Pace {
        match self {
            Self::Hits | Self::Misses | Self::Mix | Self::Reading => Pace::Independent,
            Self::Chain => Pace::Chained,
        }
    }
}

/// A `&'static str` in a layout that C can read.
#[repr(C)]
pub struct Span {
    start: *const u8,
    length: usize,
}

/// Only the columns of their key set's type are filled.
#[derive(Default)]
pub struct Queries {
    /// Back to back in one buffer, in query order, as a parser would meet them.
    texts: Vec<&'static str>,
    spans: Vec<Span>,
    u16s: Vec<u16>,
    u32s: Vec<u32>,
    /// A `Vec` of each type that a contestant has asked for.
    converted: RefCell<Vec<&'static dyn Any>>,
    count: usize,
    checksum: u64,
}

impl Queries {
    /// Shuffled queries for one of [`Workload::ALL`].
    pub fn new(set: &KeySet, workload: Workload, count: usize) -> Self {
        let miss_count = match workload {
            Workload::Hits | Workload::Chain => 0,
            Workload::Mix => count / 2,
            Workload::Misses => count,
            Workload::Reading => panic!("a text's words are read, not drawn"),
        };
        let mut rng = Xoshiro256PlusPlus::seed_from_u64(workload as u64);
        let mut entries: Vec<_> = set.entries().collect();
        entries.shuffle(&mut rng);
        let hits = entries.iter().cycle().take(count - miss_count);
        let checksum = hits.clone().map(|&(_, value)| u64::from(value)).sum();

        let misses = Misses::new(set).draw(miss_count, &mut rng);
        let mut keys: Vec<&str> = hits.map(|&(key, _)| key).collect();
        keys.extend(misses.iter().map(String::as_str));
        keys.shuffle(&mut rng);

        let mut queries = Self {
            count,
            checksum,
            ..Self::default()
        };
        match set.key_type {
            KeyType::Text => queries.lay_out_text(&keys),
            KeyType::U16 => queries.u16s = keys.iter().map(|key| number(key) as u16).collect(),
            KeyType::U32 => queries.u32s = keys.iter().map(|key| number(key) as u32).collect(),
        }
        queries
    }

    /// Each of `words` once, in their order.
    pub fn in_order(set: &KeySet, words: &[String]) -> Self {
        let values: HashMap<&str, u32> = set.entries().collect();
        let words: Vec<&str> = words.iter().map(String::as_str).collect();
        let found = words.iter().filter_map(|word| values.get(word));
        let mut queries = Self {
            count: words.len(),
            checksum: found.map(|&value| u64::from(value)).sum(),
            ..Self::default()
        };
        queries.lay_out_text(&words);
        queries
    }

    /// A column of another type. It is made in the first pass, which is never the best one.
    pub fn converted<Key>(&self, convert: impl FnOnce() -> Vec<Key>) -> &'static [Key] {
        let mut columns = self.converted.borrow_mut();
        let made = columns
            .iter()
            .find_map(|&column| column.downcast_ref::<Vec<Key>>());
        made.unwrap_or_else(|| {
            let column = &*Box::leak(Box::new(convert()));
            columns.push(column);
            column
        })
    }

    fn lay_out_text(&mut self, keys: &[&str]) {
        self.texts = back_to_back(keys).collect();
        let span = |text: &&str| Span {
            start: text.as_ptr(),
            length: text.len(),
        };
        self.spans = self.texts.iter().map(span).collect();
    }

    pub fn count(&self) -> usize {
        self.count
    }

    /// The sum of the values of the hits.
    pub fn checksum(&self) -> u64 {
        self.checksum
    }

    pub fn spans(&self) -> &[Span] {
        &self.spans
    }
}

/// Picks the column of queries by its type.
pub trait QueryKeys<Key> {
    fn keys(&self) -> &[Key];
}

impl QueryKeys<&'static str> for Queries {
    #[inline]
    fn keys(&self) -> &[&'static str] {
        &self.texts
    }
}

impl QueryKeys<u16> for Queries {
    #[inline]
    fn keys(&self) -> &[u16] {
        &self.u16s
    }
}

impl QueryKeys<u32> for Queries {
    #[inline]
    fn keys(&self) -> &[u32] {
        &self.u32s
    }
}

/// Copies `texts` into one buffer that is never freed, as string literals lie in a program.
pub fn back_to_back(texts: &[impl Borrow<str>]) -> impl Iterator<Item = &'static str> {
    let mut rest: &'static str = texts.concat().leak();
    texts.iter().map(move |text| {
        let copy;
        (copy, rest) = rest.split_at(text.borrow().len());
        copy
    })
}
