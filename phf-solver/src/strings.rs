//! Builds the plan for text and byte strings.

use super::folding::OwnedFolding;
use super::shape::{self, Shape};
use super::slotting::Found;
use super::{
    Case, Density, KeyStorage, OwnedLevels, PackedColumn, Placement, Pool, Search, SolveError,
    duplicates, two_level,
};
use alloc::{vec, vec::Vec};
use core::{hint::black_box, mem};
use perfect_map_core::index::strings::features::*;
use perfect_map_core::index::strings::{
    POOL_PADDING, Strings, hash_any, probe, read_ends, rest, tag, write_record,
};
use perfect_map_core::index::{Exit, MultiplierSize, Row};
use perfect_map_core::packed::PackedBytes;

/// The multipliers of a table up to this size stay in the caches.
const CACHED_KEYS: usize = crate::power_of_two(18);

/// [`Strings`] that own their tables.
pub struct OwnedStrings {
    shape: Shape,
    seeds: [u64; 2],
    levels: OwnedLevels,
    tags: Vec<u8>,
    records: Vec<u8>,
    rests: Option<PackedColumn>,
    rows: Vec<u8>,
    pub folding: OwnedFolding,
    /// The keys, in row order.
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
            rows: &self.rows,
            folding: self.folding.view(),
            ..without_tables(self.shape, self.seeds)
        }
    }
}

fn without_tables(shape: Shape, seeds: [u64; 2]) -> Strings<'static> {
    Strings {
        middle: shape.middle,
        ..Strings::unplaced(shape.features, shape.min_len, shape.words, seeds)
    }
}

fn with(shape: Shape, features: Features) -> Shape {
    Shape {
        features: shape.features | features,
        ..shape
    }
}

fn hashes<'k>(shape: Shape, seeds: [u64; 2], keys: impl Iterator<Item = &'k [u8]>) -> Vec<u64> {
    let plan = without_tables(shape, seeds);
    keys.map(|key| hash_any::<ANY>(&plan, key).hash).collect()
}

fn tells_apart<'k>(shape: Shape, keys: impl Iterator<Item = &'k [u8]>) -> bool {
    let hashes = hashes(
        with(shape, MIXED | MIXES_EACH_PAIR),
        duplicates::SEEDS,
        keys,
    );
    are_distinct(&hashes)
}

fn are_distinct(hashes: &[u64]) -> bool {
    duplicates::repeats(hashes, &|a, b| hashes[a].cmp(&hashes[b])).is_empty()
}

/// The cheapest reads that tell these keys apart. A lookup compares all of a key afterwards, so the
/// hash may overlook whatever it does not need.
fn choose_shape(keys: &Pool, case: Case) -> Shape {
    let mut shape = shape::choose(keys);
    if case == Case::IgnoreAscii {
        shape.features |= IGNORES_CASE;
        if !tells_apart(shape, keys.iter()) {
            shape.features |= LOWERS_LETTERS;
        }
    }
    let skipping = Shape {
        features: shape.features & !HASHED_RESTS,
        ..shape
    };
    let long_keys = keys.iter().filter(|key| key.len() > 8 * shape.words);
    // A tag holds a length modulo 256.
    let can_skip = shape.features & HASHED_RESTS != 0
        && long_keys.clone().all(|key| key.len() < 256)
        && tells_apart(skipping, long_keys);
    if can_skip { skipping } else { shape }
}

/// The smallest sample that tells the keys apart, found by digit analysis, if a sample pays.
///
/// It pays if it spares the hash a read that depends on the length. A byte from the middle takes more
/// instructions than it saves in a table of one word.
fn choose_sample(keys: &Pool, shape: Shape) -> Option<Shape> {
    let spares_reads = shape.min_len < 4 * shape.words.min(2) || shape.features & BLOCKS != 0;
    if !spares_reads || shape.features & (SHORT_KEYS | HASHED_RESTS) != 0 {
        return None;
    }
    let quarters: &[u8] = if shape.words == 1 {
        &[0]
    } else {
        &[0, 2, 1, 3]
    };
    let mut samples = quarters.iter().map(|&middle| Shape {
        middle,
        ..with(shape, SAMPLED)
    });
    samples.find(|&sample| are_distinct(&hashes(sample, duplicates::SEEDS, keys.iter())))
}

/// Tries the cheapest hash first.
fn place(keys: &Pool, shape: Shape, search: &mut Search) -> Option<(Shape, Placement)> {
    // Seeds that fit in an instruction spare the lookup two registers. They mix less well.
    const SMALL: u64 = i32::MAX as u64;
    // A packed table must reject misses by their tags, and those of an unmixed hash are weak.
    let can_go_unmixed = shape.features & PACKED == 0 && search.takes_one_level(keys.len());
    let can_go_small = shape.features & TWO_WORDS != 0 && keys.len() <= CACHED_KEYS;
    let sample = can_go_unmixed.then(|| choose_sample(keys, shape)).flatten();
    let ways = [
        (sample.unwrap_or(shape), u64::MAX, u32::from(can_go_unmixed)),
        (with(shape, MIXED), SMALL, u32::from(can_go_small)),
        (with(shape, MIXED), u64::MAX, 2),
        (
            with(shape, MIXED | MIXES_EACH_PAIR),
            u64::MAX,
            Search::DRAWS,
        ),
    ];
    ways.into_iter().find_map(|(shape, seed_bits, draws)| {
        let narrow = |seeds: [u64; 2]| seeds.map(|seed| seed & seed_bits);
        let mut placement =
            search.run_in_any_order(draws, |seeds| hashes(shape, narrow(seeds), keys.iter()))?;
        placement.seeds = narrow(placement.seeds);
        Some((shape, placement))
    })
}

pub fn solve(
    keys: &Pool,
    case: Case,
    storage: KeyStorage,
    search: &mut Search,
) -> Result<Found<OwnedStrings>, SolveError> {
    let mut shape = choose_shape(keys, case);
    if storage != KeyStorage::Plain {
        shape.features |= PACKED;
    }
    // Narrow multipliers pay where wide ones would crowd the inner caches, or size comes first.
    let least = if storage == KeyStorage::Compact {
        1 << 9
    } else {
        1 << 14
    };
    if keys.len() >= least && keys.len() as u64 <= two_level::MOST_NARROW_KEYS {
        shape.features |= NARROW_MULTIPLIERS;
        search.multiplier_size = MultiplierSize::TwoBytes;
    }
    let (mut shape, placement) = place(keys, shape, search).ok_or(SolveError::Exhausted)?;
    let (seeds, hashes, mut slotting) = (placement.seeds, placement.hashes, placement.slotting);

    // In slot order, so that the passes below read memory from start to end.
    let hashes: Vec<u64> = (slotting.positions.iter())
        .map(move |&position| hashes[position as usize])
        .collect();
    // An unmixed hash's low byte sees too little of the key to turn misses away.
    if shape.features & MIXED != 0 && storage != KeyStorage::Compact {
        shape.features |= HASH_TAGS;
    }
    let pack = |positions: &[u32]| pack(keys, positions, storage);
    let (mut column, reader) = (pack(&slotting.positions), without_tables(shape, seeds));
    let tag = |(key, &hash): (&[u8], _)| tag::<ANY>(&reader, key.len(), hash) as u8;
    let tags = match storage {
        KeyStorage::Plain | KeyStorage::Packed => column.iter().zip(&hashes).map(tag).collect(),
        KeyStorage::Compact => vec![],
    };
    let (records, rests) = match storage {
        KeyStorage::Plain => (records(&column, &reader), rests(&column, &reader)),
        KeyStorage::Packed | KeyStorage::Compact => (vec![], None),
    };
    let mut rows = vec![];
    if search.restores_order(&slotting) {
        shape.features |= REORDERED;
        rows = slotting.narrow_positions();
        slotting.positions.sort_unstable();
        column = pack(&slotting.positions);
    }
    let found = slotting.into_plan(|levels| OwnedStrings {
        shape,
        seeds,
        levels,
        tags,
        records,
        rests,
        rows,
        folding: OwnedFolding::default(),
        column,
    });
    match first_lost(found.plan.view(), &found.plan.column, &hashes) {
        Some(row) => Err(SolveError::Unverified {
            position: found.positions[row] as usize,
        }),
        None => Ok(found),
    }
}

fn pack(keys: &Pool, positions: &[u32], storage: KeyStorage) -> PackedColumn {
    let density = match storage {
        KeyStorage::Plain | KeyStorage::Packed => Density::Bytes,
        KeyStorage::Compact => Density::Bits,
    };
    PackedColumn::new(keys.gather(positions), POOL_PADDING, density)
}

/// A table that indexes the `folded` keys, while its key column has them as they were written.
pub fn solve_folded(
    keys: &Pool,
    folded: &Pool,
    folding: OwnedFolding,
    storage: KeyStorage,
    search: &mut Search,
) -> Result<Found<OwnedStrings>, SolveError> {
    let mut found = solve(folded, Case::IgnoreAscii, storage, search)?;
    let plan = &mut found.plan;
    plan.shape.features |= if folding.lengthens() {
        FOLDS | SHORT_KEYS
    } else {
        FOLDS
    };
    plan.folding = folding;
    let folded_column = mem::replace(&mut plan.column, pack(keys, &found.positions, storage));
    let differ = |(key, folded): (&[u8], &[u8])| !key.eq_ignore_ascii_case(folded);
    if storage != KeyStorage::Plain && keys.iter().zip(folded.iter()).any(differ) {
        plan.rests = Some(folded_column);
    }
    match first_lost(plan.view(), &plan.column, &[]) {
        Some(row) => Err(SolveError::Unverified {
            position: found.positions[row] as usize,
        }),
        None => Ok(found),
    }
}

/// The first row whose key the finished table does not find there.
pub(super) fn first_lost(plan: Strings<'_>, keys: &PackedColumn, hashes: &[u64]) -> Option<usize> {
    const GROUP: usize = 256;
    let column = keys.view();
    keys.iter().enumerate().position(|(row, key)| {
        // Fetching a group's multipliers beforehand lets their cache misses overlap.
        if row % GROUP == 0 && hashes.len() > CACHED_KEYS {
            for &hash in hashes[row..].iter().take(GROUP) {
                black_box(plan.levels.slot(hash, plan.multiplier_size()));
            }
        }
        probe::<ANY>(&plan, &column, key, Exit::Early).hit() != Some(Row(row))
    })
}

fn records(keys: &PackedColumn, plan: &Strings<'_>) -> Vec<u8> {
    let record_len = plan.record_len();
    let mut records = vec![0; keys.iter().count() * record_len];
    for (slot, key) in keys.iter().enumerate() {
        write_record(
            plan,
            key,
            read_ends::<ANY>(plan, key),
            &mut records,
            slot * record_len,
        );
    }
    records
}

fn rests(keys: &PackedColumn, plan: &Strings<'_>) -> Option<PackedColumn> {
    let rests = keys.iter().map(|key| rest::<ANY>(plan, key));
    plan.has(LONG_KEYS)
        .then(|| PackedColumn::new(rests.collect(), 0, Density::Bytes))
}
