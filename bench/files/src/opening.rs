//! `from_bytes` on a thousand keys and on millions.

use crate::peers::map;
use crate::value::{Entry, Value};
use anyhow::Result;
use harness::{Bound, Heat, Targets, cells, figure, markdown_table, run_heats};
use perfect_map::file::MapFile;
use std::hint::black_box;
use std::path::Path;
use std::time::Instant;

const FEW_KEYS: usize = 1000;
const OPENINGS: usize = 100_000;
const ROUNDS: usize = 20;
/// "The same", with room for the clock's noise.
const SAME: Bound = Bound::AtMost(1.1);

pub fn race(entries: &[Entry<u32>], folder: &Path, targets: &mut Targets) -> Result<()> {
    let sizes = [FEW_KEYS.min(entries.len()), entries.len()];
    let mut files = Vec::new();
    for size in sizes {
        let path = folder.join(format!("opening-{size}"));
        u32::pack(&entries[..size], &path)?;
        files.push(map(&path)?);
    }
    let mut heat = [Heat::new("opening", OPENINGS, OPENINGS as u64)];
    for (index, file) in files.iter().enumerate() {
        let opens =
            move |_: &usize| black_box(MapFile::<str, u32>::from_bytes(black_box(file))).is_ok();
        heat[0].enter(index, move || (0..OPENINGS).filter(opens).count() as u64);
    }
    run_heats(&mut heat, ROUNDS)?;
    let times = [0, 1].map(|index| heat[0].nanoseconds(index).expect("both take part"));

    let mut rows = vec![cells(["Keys", "`from_bytes`, ns", "`verify`, ms"])];
    for ((size, time), file) in sizes.iter().zip(times).zip(&files) {
        let start = Instant::now();
        u32::open(file)?.verify()?;
        rows.push(vec![
            size.to_string(),
            figure(time),
            figure(start.elapsed().as_secs_f64() * 1e3),
        ]);
    }
    println!("{}", markdown_table(&rows));
    targets.add(
        format!("{} keys: opening, over the time at {}", sizes[1], sizes[0]),
        times[1] / times[0],
        SAME,
    );
    Ok(())
}
