//! Builds the plan for text and byte strings.

use super::slotting::Found;
use super::{
    Case, KeyStorage, OwnedLevels, PackedColumn, Placement, Pool, Search, SolveError, shape,
};
use crate::format1::{Fold, LongKeys, Mixing, Shape, Strings};
use crate::primitives::{Levels, PackedBytes, Pair, block};
use alloc::{vec, vec::Vec};
use core::hint::black_box;

/// The multipliers of a table up to this size stay in the caches.
const CACHED_KEYS: usize = 1 << 18;

/// [`Strings`] that own their tables.
pub struct OwnedStrings {
    function: Function,
    seeds: [u64; 2],
    levels: OwnedLevels,
    tags: Vec<u8>,
    records: Vec<u8>,
    rests: Option<PackedColumn>,
    pub storage: KeyStorage,
    /// The keys, in slot order.
    pub column: PackedColumn,
}

impl OwnedStrings {
    pub fn view(&self) -> Strings<'_> {
        Strings {
            levels: self.levels.view(),
            tags: &self.tags,
            records: &self.records,
            rests: self
                .rests
                .as_ref()
                .map_or(PackedBytes::EMPTY, PackedColumn::view),
            ..self.function.without_tables(self.seeds)
        }
    }
}

/// What the hash looks at.
#[derive(Clone, Copy)]
struct Function {
    shape: Shape,
    mixing: Mixing,
}

impl Function {
    /// The cheapest function that tells these keys apart. A lookup compares all of a key
    /// afterwards, so the hash may overlook whatever it does not need.
    fn choose(keys: &Pool, case: Case) -> Self {
        let mut function = Self {
            shape: shape::choose(keys),
            mixing: Mixing::Always,
        };
        if case == Case::IgnoreAscii {
            function.shape.fold = Fold::CaseBit;
            if !function.tells_apart(keys.iter()) {
                function.shape.fold = Fold::Letters;
            }
        }
        let long_keys = keys
            .iter()
            .filter(|key| key.len() > function.shape.capacity());
        if let LongKeys::RestHashed = function.shape.long_keys {
            let shape = Shape {
                long_keys: LongKeys::RestSkipped,
                ..function.shape
            };
            let skipping = Self { shape, ..function };
            // A tag holds a length modulo 256.
            if long_keys.clone().all(|key| key.len() < 256) && skipping.tells_apart(long_keys) {
                return skipping;
            }
        }
        function
    }

    fn tells_apart<'k>(self, keys: impl Iterator<Item = &'k [u8]>) -> bool {
        let hashes = self.hashes(super::duplicates::SEEDS, keys);
        super::duplicates::repeats(&hashes, &|a, b| hashes[a].cmp(&hashes[b])).is_empty()
    }

    fn without_tables(self, seeds: [u64; 2]) -> Strings<'static> {
        Strings {
            seeds,
            mixing: self.mixing,
            shape: self.shape,
            levels: Levels::One {
                multiplier: 0,
                shift: 0,
                cells: &[],
            },
            tags: &[],
            records: &[],
            rests: PackedBytes::EMPTY,
        }
    }

    fn hashes<'k>(self, seeds: [u64; 2], keys: impl Iterator<Item = &'k [u8]>) -> Vec<u64> {
        let plan = self.without_tables(seeds);
        let hash = |key| plan.hash(plan.shape, key).map_or(0, |query| query.hash);
        keys.map(hash).collect()
    }
}

pub fn solve(
    keys: &Pool,
    case: Case,
    storage: KeyStorage,
    search: &mut Search,
) -> Result<Found<OwnedStrings>, SolveError> {
    let mut function = Function::choose(keys, case);
    // A packed table must reject misses by their tags, and those of an unmixed hash are weak.
    let unmixed_draws =
        u32::from(storage == KeyStorage::Plain && search.takes_one_level(keys.len()));
    let mixings = [
        (Mixing::Never, unmixed_draws),
        (Mixing::Once, 2),
        (Mixing::Always, Search::DRAWS),
    ];
    let placement = mixings.into_iter().find_map(|(mixing, draws)| {
        function.mixing = mixing;
        search.run(draws, |seeds| function.hashes(seeds, keys.iter()))
    });
    let Placement {
        seeds,
        hashes,
        slotting,
    } = placement.ok_or(SolveError::Exhausted)?;

    // In slot order, so that the passes below read memory from start to end.
    let hashes: Vec<u64> = (slotting.positions.iter())
        .map(move |&position| hashes[position as usize])
        .collect();
    let tags = hashes.iter().map(|&hash| hash as u8).collect();
    let column = PackedColumn::new(keys, &slotting.positions);
    let (records, rests) = match storage {
        KeyStorage::Plain => (
            records(&column, function.shape),
            rests(&column, function.shape),
        ),
        KeyStorage::Packed => (vec![], None),
    };
    let found = slotting.into_plan(|levels| OwnedStrings {
        function,
        seeds,
        levels,
        tags,
        records,
        rests,
        storage,
        column,
    });
    match first_lost(found.plan.view(), &found.plan.column, storage, &hashes) {
        Some(slot) => Err(SolveError::Unverified {
            position: found.positions[slot] as usize,
        }),
        None => Ok(found),
    }
}

/// The first slot whose key the finished table does not find there.
pub(super) fn first_lost(
    plan: Strings<'_>,
    keys: &PackedColumn,
    storage: KeyStorage,
    hashes: &[u64],
) -> Option<usize> {
    const GROUP: usize = 256;
    let packed = (storage == KeyStorage::Packed).then(|| keys.view());
    keys.iter().enumerate().position(|(slot, key)| {
        // Fetching a group's multipliers beforehand lets their cache misses overlap.
        if slot % GROUP == 0 && hashes.len() > CACHED_KEYS {
            for &hash in hashes[slot..].iter().take(GROUP) {
                black_box(plan.levels.slot(hash));
            }
        }
        plan.find_as(plan.shape, key, packed) != Some(slot)
    })
}

fn records(keys: &PackedColumn, shape: Shape) -> Vec<u8> {
    let mut records = Vec::new();
    for key in keys.iter() {
        match shape.fold.case() {
            Case::Sensitive => push_words(&mut records, shape, key),
            Case::IgnoreAscii => {
                let case_bit = |byte: &u8| if byte.is_ascii_alphabetic() { 0x20 } else { 0 };
                push_words(&mut records, shape, &key.to_ascii_lowercase());
                push_words(
                    &mut records,
                    shape,
                    &key.iter().map(case_bit).collect::<Vec<u8>>(),
                );
            }
        }
    }
    records
}

fn push_words(records: &mut Vec<u8>, shape: Shape, key: &[u8]) {
    let Pair(head, tail) = shape.ends(key).unwrap_or(Pair(0, 0));
    records.extend_from_slice(&head.to_le_bytes());
    if shape.words > 1 {
        records.extend_from_slice(&tail.to_le_bytes());
    }
    for pair in 1..shape.words / 2 {
        let Pair(low, high) = Pair::read(block(key, 16 * pair - 8));
        records.extend_from_slice(&low.to_le_bytes());
        records.extend_from_slice(&high.to_le_bytes());
    }
}

fn rests(keys: &PackedColumn, shape: Shape) -> Option<PackedColumn> {
    match shape.long_keys {
        LongKeys::None => None,
        LongKeys::RestSkipped | LongKeys::RestHashed => Some(
            keys.iter()
                .map(|key| shape.rest(key))
                .collect::<Pool>()
                .into(),
        ),
    }
}
