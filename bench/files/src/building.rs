//! From entries in memory to a file that the disk has.

use crate::peers::write_cdb;
use crate::value::{Entry, Value};
use anyhow::Result;
use harness::{Bound, Targets, figure, markdown_table};
use rayon::ThreadPoolBuilder;
use std::fs::{self, File};
use std::path::Path;
use std::time::Instant;

const ROUNDS: usize = 3;

pub fn race<V: Value + ?Sized>(
    entries: &[Entry<V>],
    folder: &Path,
    targets: &mut Targets,
) -> Result<()> {
    let path = &folder.join("building");
    let on_threads = |threads| {
        ThreadPoolBuilder::new()
            .num_threads(threads)
            .build()?
            .install(|| V::pack(entries, path))
    };
    let contestants: [(&str, &dyn Fn() -> Result<()>); 4] = [
        ("`Builder`, one thread", &|| on_threads(1)),
        ("`Builder`, two threads", &|| on_threads(2)),
        ("`cdb`", &|| {
            write_cdb::<V>(entries, path)?;
            Ok(File::open(path)?.sync_all()?)
        }),
        ("`cdb`, not waiting for the disk", &|| {
            write_cdb::<V>(entries, path)
        }),
    ];
    let mut best = [f64::MAX; 4];
    for _ in 0..ROUNDS {
        for ((_, write), best) in contestants.iter().zip(&mut best) {
            let start = Instant::now();
            write()?;
            *best = best.min(start.elapsed().as_secs_f64() * 1e9 / entries.len() as f64);
            fs::remove_file(path)?;
        }
    }
    let mut rows = vec![vec![format!("Writing, {}", V::NAME), "ns a key".to_owned()]];
    rows.extend(
        contestants
            .iter()
            .zip(best)
            .map(|((label, _), time)| vec![label.to_string(), figure(time)]),
    );
    println!("{}", markdown_table(&rows));

    let [one, two, cdb, _] = best;
    for (threads, time, least) in [("one thread", one, 1.0), ("two threads", two, 1.5)] {
        let what = format!(
            "{} keys, {}: the builder on {threads}, times as fast as `cdb`",
            entries.len(),
            V::NAME
        );
        targets.add(what, cdb / time, Bound::AtLeast(least));
    }
    Ok(())
}
