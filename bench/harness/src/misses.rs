//! Queries that must not be found.

use std::collections::HashSet;

use rand::RngExt;
use rand::rngs::Xoshiro256PlusPlus;
use rand::seq::{IndexedMutRandom, IndexedRandom};

use crate::key_set::number;
use crate::{KeySet, KeyType};

/// Draws keys that resemble a set's, but are absent from it even when case is ignored.
pub(crate) struct Misses<'a> {
    set: &'a KeySet,
    folded_keys: HashSet<String>,
    /// Every ASCII character of every key, so that draws follow their frequencies.
    characters: Vec<char>,
}

impl<'a> Misses<'a> {
    pub(crate) fn new(set: &'a KeySet) -> Self {
        let characters = set.keys.iter().flat_map(|key| key.chars());
        Self {
            set,
            folded_keys: set
                .keys
                .iter()
                .map(|key| key.to_ascii_lowercase())
                .collect(),
            characters: characters.filter(char::is_ascii).collect(),
        }
    }

    pub(crate) fn draw(&self, count: usize, rng: &mut Xoshiro256PlusPlus) -> Vec<String> {
        let mut misses = Vec::with_capacity(count);
        let largest = match self.set.key_type {
            KeyType::Text => None,
            KeyType::U16 => Some(self.largest_query(u16::MAX.into())),
            KeyType::U32 => Some(self.largest_query(u32::MAX.into())),
        };
        while misses.len() < count {
            let key = self.set.keys.choose(rng).expect("a key set has keys");
            let is_near = misses.len() % 2 == 0;
            let candidate = match (largest, is_near) {
                (None, true) => self.one_character_off(key, rng),
                (None, false) => key.bytes().map(|_| self.character(rng)).collect(),
                (Some(largest), true) => match number(&self.one_character_off(key, rng)) {
                    near if near <= largest => near.to_string(),
                    _ => continue,
                },
                (Some(largest), false) => rng.random_range(0..=largest).to_string(),
            };
            if !self.folded_keys.contains(&candidate.to_ascii_lowercase()) {
                misses.push(candidate);
            }
        }
        misses
    }

    /// Twice the largest key, so that a range check alone does not reject nearly every miss.
    fn largest_query(&self, type_limit: u64) -> u64 {
        let largest_key = self.set.keys.iter().map(|key| number(key)).max();
        type_limit.min(2 * largest_key.unwrap_or(0) + 1)
    }

    fn one_character_off(&self, key: &str, rng: &mut Xoshiro256PlusPlus) -> String {
        let mut characters: Vec<char> = key.chars().collect();
        if let Some(changed) = characters.choose_mut(rng) {
            *changed = self.character(rng);
        }
        characters.into_iter().collect()
    }

    fn character(&self, rng: &mut Xoshiro256PlusPlus) -> char {
        self.characters.choose(rng).copied().unwrap_or('?')
    }
}
