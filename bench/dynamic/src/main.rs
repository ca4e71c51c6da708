//! Races the run-time tables against std's `HashMap`, all with the same hasher.

mod table;

use anyhow::Result;
use harness::{
    Bound, Heat, KeySet, Queries, QueryKeys, Workload, back_to_back, figure, markdown_table,
    run_heats, word_like_keys,
};
use perfect_map::dynamic::RandomState;
use table::{Contestant, Key};

const QUERIES: usize = 1 << 18;
const LOOKUP_ROUNDS: usize = 15;
const INSERT_ROUNDS: usize = 4;
const WORKLOADS: [Workload; 3] = [Workload::Hits, Workload::Misses, Workload::Mix];

fn main() -> Result<()> {
    let hasher = RandomState::new();
    let words = KeySet::load("english-words")?;
    println!("{}", race_lookups(&words, &hasher)?);
    println!("{}", race_inserts(&words, &hasher)?);
    Ok(())
}

fn race_lookups(words: &KeySet, hasher: &RandomState) -> Result<String> {
    let entries = text_entries(words);
    let tables = Contestant::ALL.map(|contestant| contestant.build(&entries, hasher));
    let queries = WORKLOADS.map(|workload| Queries::new(words, workload, QUERIES));
    let mut heats = Vec::new();
    for (workload, queries) in WORKLOADS.iter().zip(&queries) {
        let mut heat = Heat::new(workload.label(), queries.count(), queries.checksum());
        for (contestant, table) in Contestant::ALL.into_iter().zip(&tables) {
            heat.enter(contestant, || table.sum_of_lookups(queries.keys()));
        }
        heats.push(heat);
    }
    run_heats(&mut heats, LOOKUP_ROUNDS)?;
    let columns = WORKLOADS.map(Workload::label);
    Ok(report("Lookup", &columns, &heats, Contestant::lookup_bound))
}

fn race_inserts(words: &KeySet, hasher: &RandomState) -> Result<String> {
    let words = text_entries(words);
    let million_words = Vec::from_iter(back_to_back(&word_like_keys(1_000_000)).zip(0..));
    let million_integers: Vec<(u64, u32)> = (0..1_000_000).map(|n| (n.into(), n)).collect();
    let mut heats = [
        insert_heat(&words, hasher),
        insert_heat(&million_words, hasher),
        insert_heat(&million_integers, hasher),
    ];
    run_heats(&mut heats, INSERT_ROUNDS)?;
    let columns = ["english-words", "a million words", "a million u64"];
    Ok(report("Insert", &columns, &heats, Contestant::insert_bound))
}

/// Each pass fills an empty table, and drops it.
fn insert_heat<'a, K: Key>(
    entries: &'a [(K, u32)],
    hasher: &'a RandomState,
) -> Heat<'a, Contestant> {
    let mut heat = Heat::new("inserts", entries.len(), entries.len() as u64);
    for contestant in Contestant::ALL {
        heat.enter(contestant, move || {
            contestant.build(entries, hasher).len() as u64
        });
    }
    heat
}

fn text_entries(set: &KeySet) -> Vec<(&'static str, u32)> {
    let values = set.entries().map(|(_, value)| value);
    back_to_back(&set.keys).zip(values).collect()
}

fn report(
    operation: &str,
    columns: &[&str],
    heats: &[Heat<'_, Contestant>],
    bound: fn(Contestant) -> Option<Bound>,
) -> String {
    let corner = format!("{operation}, ns (÷ HashMap)");
    let header = [&[corner.as_str()], columns, &["Target", "Met"]].concat();
    let mut rows = vec![header.into_iter().map(String::from).collect()];
    for contestant in Contestant::ALL {
        let mut row = vec![contestant.label().to_owned()];
        let mut worst: f64 = 0.0;
        for heat in heats {
            let time = |contestant| heat.nanoseconds(contestant).expect("all take part");
            let ratio = time(contestant) / time(Contestant::HashMap);
            row.push(format!("{} ({ratio:.2})", figure(time(contestant))));
            worst = worst.max(ratio);
        }
        let target =
            bound(contestant).map(|bound| [bound.to_string(), bound.verdict(worst).into()]);
        row.extend(target.unwrap_or_default());
        rows.push(row);
    }
    markdown_table(&rows)
}
