//! Made-up words, for sizes that no dictionary reaches.

use std::collections::HashSet;

use rand::rngs::Xoshiro256PlusPlus;
use rand::{RngExt, SeedableRng};

/// Repeats give the letters roughly their English frequencies.
const CONSONANTS: &[u8] = b"bccddfghhjklllmmnnnnpprrrrssssttttvwxz";
const VOWELS: &[u8] = b"aaaeeeeiiiooouy";

/// Distinct lower-case words of 6 to 14 letters, 10 on average, the same on every run.
pub fn word_like_keys(count: usize) -> Vec<String> {
    let mut rng = Xoshiro256PlusPlus::seed_from_u64(0);
    let mut seen = HashSet::with_capacity(count);
    std::iter::repeat_with(|| word(&mut rng))
        .filter(|word| seen.insert(word.clone()))
        .take(count)
        .collect()
}

fn word(rng: &mut Xoshiro256PlusPlus) -> String {
    let length = rng.random_range(3..=7) + rng.random_range(3..=7);
    let alphabets = [CONSONANTS, VOWELS]
        .into_iter()
        .cycle()
        .skip(rng.random_range(0..2));
    let letter = |letters: &[u8]| char::from(letters[rng.random_range(0..letters.len())]);
    alphabets.take(length).map(letter).collect()
}
