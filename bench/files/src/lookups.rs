//! `get` and `get_batch`, on mapped files that the system has cached.

use crate::peers::{map, write_cdb, write_fst};
use crate::value::{Entry, Value};
use anyhow::Result;
use harness::{
    Bound, Heat, KeySet, Pace, Queries, QueryKeys, Targets, Workload, cells, figure,
    markdown_table, run_heats, sum_of_lookups,
};
use std::{fs, path::Path};

/// So many that what one pass leaves in the caches does little for the next.
const QUERIES: usize = 1 << 20;
const ROUNDS: usize = 3;
/// `cdb` and `fst` are so slow that they get one round of fewer queries, which is to their advantage.
const SLOW_QUERIES: usize = 1 << 17;

const WORKLOADS: [Workload; 2] = [Workload::Hits, Workload::Misses];

#[derive(Clone, Copy, Debug, PartialEq)]
enum Contestant {
    Get,
    Batch,
    Rkyv,
    Cdb,
    Fst,
    InMemory,
}

pub fn queries(set: &KeySet) -> [Queries; 2] {
    WORKLOADS.map(|workload| Queries::new(set, workload, QUERIES.min(2 * set.keys.len())))
}

pub fn race<V: Value + ?Sized>(
    entries: &[Entry<V>],
    queries: &[Queries; 2],
    folder: &Path,
    targets: &mut Targets,
) -> Result<()> {
    use Contestant::{Batch, Cdb, Fst, Get, InMemory, Rkyv};

    let scratch = tempfile::tempdir_in(folder)?;
    let paths = ["ours", "rkyv", "cdb", "fst", "fst-text"].map(|name| scratch.path().join(name));
    V::pack(entries, &paths[0])?;
    fs::write(&paths[1], V::archive(entries)?)?;
    write_cdb::<V>(entries, &paths[2])?;
    write_fst::<V>(entries, &paths[3], &paths[4])?;

    let files = paths
        .iter()
        .map(|path| map(path))
        .collect::<Result<Vec<_>>>()?;
    let ours = V::open(&files[0])?;
    let rkyv = V::validate(&files[1])?;
    let cdb = cdb::CDB::open(&paths[2])?;
    let (fst, fst_text) = (fst::Map::new(&files[3][..])?, &files[4][..]);
    let in_memory = V::in_memory(entries);

    let in_memory_sum = |keys| sum(keys, |key| in_memory.get(key).map(V::digest_owned));
    let (mut fast, mut slow) = (Vec::new(), Vec::new());
    for (workload, queries) in WORKLOADS.iter().zip(queries) {
        let keys: &[&str] = queries.keys();
        let mut heat = Heat::new(workload.label(), keys.len(), in_memory_sum(keys));
        heat.enter(Get, || sum(keys, |key| ours.get(key).map(V::digest)));
        heat.enter(Batch, || {
            ours.get_batch(keys.iter().copied())
                .map(|value| u64::from(value.map_or(0, V::digest)))
                .sum()
        });
        heat.enter(Rkyv, || {
            sum(keys, |key| rkyv.get(key).map(V::digest_archived))
        });
        heat.enter(InMemory, || in_memory_sum(keys));
        fast.push(heat);

        let keys = &keys[..keys.len().min(SLOW_QUERIES)];
        let mut heat = Heat::new(workload.label(), keys.len(), in_memory_sum(keys));
        heat.enter(Cdb, || {
            sum(keys, |key| {
                Some(V::digest_bytes(&cdb.get(key.as_bytes())?.ok()?))
            })
        });
        heat.enter(Fst, || {
            sum(keys, |key| Some(V::digest_fst(fst.get(key)?, fst_text)))
        });
        slow.push(heat);
    }
    run_heats(&mut fast, ROUNDS)?;
    run_heats(&mut slow, 1)?;

    let time = |contestant, workload: usize| {
        fast[workload]
            .nanoseconds(contestant)
            .or(slow[workload].nanoseconds(contestant))
            .expect("all take part")
    };
    let data: usize = entries
        .iter()
        .map(|(key, value)| key.len() + V::bytes(value).as_ref().len())
        .sum();
    let beyond_data = |bytes: usize| (bytes as f64 - data as f64) / entries.len() as f64;
    let lines = [
        (Get, "`MapFile::get`", Some(files[0].len())),
        (Batch, "`MapFile::get_batch`", None),
        (Rkyv, "`rkyv`", Some(files[1].len())),
        (Cdb, "`cdb`", Some(files[2].len())),
        (Fst, "`fst`", Some(files[3].len() + files[4].len())),
        (InMemory, "`FxHashMap`, in memory", None),
    ];
    let mut rows = vec![cells([
        V::NAME,
        "Hit, ns",
        "Miss, ns",
        "Bytes a key beyond the data",
    ])];
    rows.extend(lines.map(|(contestant, label, bytes)| {
        let bytes = bytes.map_or(String::new(), |bytes| format!("{:.2}", beyond_data(bytes)));
        vec![
            label.to_owned(),
            figure(time(contestant, 0)),
            figure(time(contestant, 1)),
            bytes,
        ]
    }));
    println!("{}", markdown_table(&rows));

    let mut add = |what, measured, bound| {
        targets.add(
            format!("{} keys, {}: {what}", entries.len(), V::NAME),
            measured,
            bound,
        )
    };
    let lead = |workload| {
        [Rkyv, Cdb, Fst]
            .map(|peer| time(peer, workload))
            .into_iter()
            .fold(f64::MAX, f64::min)
            / time(Get, workload)
    };
    add(
        "hits, times as fast as the best peer",
        lead(0),
        Bound::AtLeast(1.2),
    );
    add(
        "misses, times as fast as the best peer",
        lead(1),
        Bound::AtLeast(2.0),
    );
    add(
        "`get_batch`, times as fast as `FxHashMap`",
        time(InMemory, 0) / time(Batch, 0),
        Bound::AtLeast(2.5),
    );
    if V::NAME == u32::NAME {
        add(
            "bytes a key beyond the data",
            beyond_data(files[0].len()),
            Bound::AtMost(6.0),
        );
    }
    Ok(())
}

#[inline(always)]
fn sum(keys: &[&'static str], lookup: impl Fn(&'static str) -> Option<u32>) -> u64 {
    sum_of_lookups(keys, Pace::Independent, lookup)
}
