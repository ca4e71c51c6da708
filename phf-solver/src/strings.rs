//! Builds the plan for text and byte strings.

use super::folding::OwnedFolding;
use super::{Case, Density, KeyStorage, PackedColumn, Placement, Pool, Search, Solution};
use super::{SolveError, duplicates, two_level};
use alloc::{vec, vec::Vec};
use core::hint::black_box;
use perfect_map_core::index::strings::features::*;
use perfect_map_core::index::strings::{
    Lengths, POOL_PADDING, Strings, hash_any, probe, read_ends, rest, tag, write_record,
};
use perfect_map_core::index::{Exit, MultiplierSize, Plan, Row};
use perfect_map_core::packed::PackedBytes;

/// The multipliers of a table up to this size stay in the caches.
const CACHED_KEYS: usize = crate::power_of_two(18);

/// A plan without its tables: how a key is read and hashed.
type Shape = Strings<'static>;

/// The tables of [`Strings`], except their levels.
pub struct StringTables {
    tags: Vec<u8>,
    records: Vec<u8>,
    rests: Option<PackedColumn>,
    rows: Vec<u8>,
    folding: OwnedFolding,
    /// The keys, in row order.
    pub column: PackedColumn,
}

impl StringTables {
    pub fn lend_to<'a>(&'a self, plan: Strings<'a>) -> Strings<'a> {
        Strings {
            tags: &self.tags,
            records: &self.records,
            rests: (self.rests.as_ref()).map_or(PackedBytes::EMPTY, PackedColumn::view),
            rows: &self.rows,
            folding: self.folding.view(),
            ..plan
        }
    }
}

fn hashes<'k>(shape: Shape, seeds: [u64; 2], keys: impl Iterator<Item = &'k [u8]>) -> Vec<u64> {
    let plan = Strings { seeds, ..shape };
    keys.map(|key| hash_any::<ANY>(&plan, key).hash).collect()
}

fn tells_apart<'k>(shape: Shape, keys: impl Iterator<Item = &'k [u8]>) -> bool {
    // Mixing leaves only the collisions that no seed can avoid. A sample is never mixed.
    let hashes = hashes(shape.with(MIXED | MIXES_EACH_PAIR), duplicates::SEEDS, keys);
    duplicates::repeats(&hashes, &|a, b| hashes[a].cmp(&hashes[b])).is_empty()
}

/// The cheapest reads that tell these keys apart. A lookup compares all of a key afterwards, so the
/// hash may overlook whatever it does not need.
fn choose_shape(keys: &Pool, case: Case) -> Shape {
    let mut lengths = Lengths::NONE;
    keys.iter().for_each(|key| lengths.add(key.len()));
    let mut shape = lengths.shape(usize::MAX);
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
    let long_keys = keys.iter().filter(|key| key.len() > shape.capacity());
    // A tag holds a length modulo 256.
    let can_skip = shape.has(HASHED_RESTS)
        && long_keys.clone().all(|key| key.len() < 256)
        && tells_apart(skipping, long_keys);
    if can_skip { skipping } else { shape }
}

/// The smallest sample that tells the keys apart, found by digit analysis, if a sample pays.
///
/// A sample pays if it spares the hash a read that depends on the length. A byte from the middle takes more
/// instructions than it saves in a table of one word.
fn choose_sample(keys: &Pool, shape: Shape) -> Option<Shape> {
    let spares_reads = shape.min_len < 4 * shape.words.min(2) || shape.has(BLOCKS);
    if !spares_reads || shape.has(SHORT_KEYS | HASHED_RESTS) {
        return None;
    }
    let quarters = [0, 2, 1, 3].into_iter();
    quarters
        .filter(|&middle| middle == 0 || shape.words > 1)
        .map(|middle| Shape { middle, ..shape }.with(SAMPLED))
        .find(|&sample| tells_apart(sample, keys.iter()))
}

/// Tries the cheapest hash first, and returns the shape with its seeds.
fn place(keys: &Pool, shape: Shape, search: &mut Search) -> Option<(Shape, Placement)> {
    // Seeds that fit in an instruction spare the lookup two registers. They mix less well.
    const SMALL: u64 = i32::MAX as u64;
    // A packed table must reject misses by their tags, and those of an unmixed hash are weak.
    let can_go_unmixed = !shape.has(PACKED) && search.takes_one_level(keys.len());
    let can_go_small = shape.has(TWO_WORDS) && keys.len() <= CACHED_KEYS;
    let sample = can_go_unmixed.then(|| choose_sample(keys, shape)).flatten();
    let ways = [
        (sample.unwrap_or(shape), u64::MAX, u32::from(can_go_unmixed)),
        (shape.with(MIXED), SMALL, u32::from(can_go_small)),
        (shape.with(MIXED), u64::MAX, 2),
        (shape.with(MIXED | MIXES_EACH_PAIR), u64::MAX, Search::DRAWS),
    ];
    ways.into_iter().find_map(|(shape, seed_bits, draws)| {
        let narrow = |seeds: [u64; 2]| seeds.map(|seed| seed & seed_bits);
        let placement = search.run(draws, |seeds| hashes(shape, narrow(seeds), keys.iter()))?;
        let seeds = narrow(placement.seeds);
        Some((Shape { seeds, ..shape }, placement))
    })
}

/// If there are `folded` keys the table indexes those, while its key column has `keys` as they
/// were written.
pub fn solve(
    keys: &Pool,
    folded: Option<(Pool, OwnedFolding)>,
    case: Case,
    storage: KeyStorage,
    search: &mut Search,
) -> Result<Solution, SolveError> {
    let (folded, folding) = folded.unzip();
    let indexed = folded.as_ref().unwrap_or(keys);
    let mut shape = choose_shape(indexed, case);
    if storage != KeyStorage::Plain {
        shape.features |= PACKED;
    }
    // Narrow multipliers pay where wide ones would crowd the inner caches, or size comes first.
    let (least_narrow, density) = match storage {
        KeyStorage::Plain | KeyStorage::Packed => (1 << 14, Density::Bytes),
        KeyStorage::Compact => (1 << 9, Density::Bits),
    };
    if (least_narrow..=two_level::MOST_NARROW_KEYS).contains(&(keys.len() as u64)) {
        shape.features |= NARROW_MULTIPLIERS;
        search.multiplier_size = MultiplierSize::TwoBytes;
    }
    let (mut plan, placement) = place(indexed, shape, search).ok_or(SolveError::Exhausted)?;
    let (hashes, mut slotting) = (placement.hashes, placement.slotting);

    // In slot order, so that the passes below read memory from start to end.
    let hash_at = move |&position: &u32| hashes[position as usize];
    let hashes = Vec::from_iter(slotting.positions.iter().map(hash_at));
    let mut ordered = indexed.gather(&slotting.positions);
    let (mut tags, mut records, mut rests, mut rows) = (vec![], vec![], None, vec![]);
    if storage != KeyStorage::Compact {
        // An unmixed hash's low byte sees too little of the key to turn misses away.
        if plan.has(MIXED) {
            plan.features |= HASH_TAGS;
        }
        let tag = |(key, &hash): (&[u8], _)| tag::<ANY>(&plan, key.len(), hash) as u8;
        tags = ordered.iter().zip(&hashes).map(tag).collect();
    }
    if storage == KeyStorage::Plain {
        (records, rests) = (records_of(&ordered, &plan), rests_of(&ordered, &plan));
    }
    if search.restores_order(keys.len()) {
        plan.features |= REORDERED;
        rows = slotting.restore_order();
        ordered = indexed.clone();
    }
    if let Some(folding) = &folding {
        plan.features |= FOLDS | if folding.lengthens() { SHORT_KEYS } else { 0 };
        let differ = |(key, folded): (&[u8], &[u8])| !key.eq_ignore_ascii_case(folded);
        if plan.has(PACKED) && keys.iter().zip(indexed.iter()).any(differ) {
            rests = Some(PackedColumn::new(&ordered, POOL_PADDING, density));
        }
        ordered = keys.gather(&slotting.positions);
    }
    let tables = StringTables {
        tags,
        records,
        rests,
        rows,
        folding: folding.unwrap_or_default(),
        column: PackedColumn::new(&ordered, POOL_PADDING, density),
    };

    let levels = slotting.levels();
    let finished = tables.lend_to(Strings { levels, ..plan });
    if let Some(row) = first_lost(finished, &tables.column, &hashes) {
        let position = slotting.positions[row] as usize;
        return Err(SolveError::Unverified { position });
    }
    let mut solution = Solution::new(Plan::interpreted(plan), slotting, search);
    solution.strings = Some(tables);
    Ok(solution)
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

fn records_of(keys: &Pool, plan: &Shape) -> Vec<u8> {
    let record_len = plan.record_len();
    let mut records = vec![0; keys.len() * record_len];
    for (slot, key) in keys.iter().enumerate() {
        let ends = read_ends::<ANY>(plan, key);
        write_record(plan, key, ends, &mut records, slot * record_len);
    }
    records
}

fn rests_of(keys: &Pool, plan: &Shape) -> Option<PackedColumn> {
    let rests = keys.iter().map(|key| rest::<ANY>(plan, key));
    (plan.has(LONG_KEYS)).then(|| PackedColumn::new(&rests.collect(), 0, Density::Bytes))
}
