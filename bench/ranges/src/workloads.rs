//! The characters that are looked up. None is ASCII, for which unicode-ident has a path of its own.

use crate::scripts::ScriptRanges;
use rand::{SeedableRng, rngs::Xoshiro256PlusPlus, seq::IndexedRandom};

/// Too many for a branch predictor to learn.
const QUERIES: usize = 1 << 15;

pub struct Workload {
    pub name: &'static str,
    pub queries: Vec<char>,
}

impl Workload {
    pub fn all(scripts: &ScriptRanges) -> [Self; 3] {
        let mut random = Xoshiro256PlusPlus::seed_from_u64(1);
        let mut draw = |name, population: &mut dyn Iterator<Item = char>| {
            let population = Vec::from_iter(population.filter(|c| !c.is_ascii()));
            let queries = (0..QUERIES).filter_map(|_| population.choose(&mut random).copied());
            let queries = queries.collect();
            Self { name, queries }
        };
        let mut assigned = scripts
            .listed
            .iter()
            .flat_map(|range| range.first..=range.last);
        [
            draw("any", &mut ('\0'..=char::MAX)),
            draw("assigned", &mut assigned),
            draw("below U+3000", &mut ('\0'..'\u{3000}')),
        ]
    }
}
