//! Opening, verified and not, on a thousand keys and on millions.

use crate::peers::map;
use crate::value::{Entry, Value};
use anyhow::Result;
use harness::{Bound, Heat, Targets, cells, figure, markdown_table, run_heats};
use perfect_map::file::MapFile;
use std::hint::black_box;
use std::path::Path;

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
        let opens = move |_: &usize| {
            black_box(MapFile::<str, u32>::from_bytes_unverified(black_box(file))).is_ok()
        };
        heat[0].enter(index, move || (0..OPENINGS).filter(opens).count() as u64);
    }
    run_heats(&mut heat, ROUNDS)?;
    let times = [0, 1].map(|index| heat[0].nanoseconds(index).expect("both take part"));

    let mut rows = vec![cells([
        "Keys",
        "`from_bytes_unverified`, ns",
        "`from_bytes`, ms",
        "Summing its words, ms",
    ])];
    let mut slowdown = 0.0;
    for ((size, time), file) in sizes.iter().zip(times).zip(&files) {
        let mut heat = [Heat::new("verifying", 1_000_000, 1)];
        heat[0].enter("verify", || u32::open(black_box(file)).is_ok().into());
        heat[0].enter("sum", || {
            black_box(sum_of_words(black_box(file)));
            1
        });
        run_heats(&mut heat, 3)?;
        let [verify, sum] =
            ["verify", "sum"].map(|way| heat[0].nanoseconds(way).expect("both take part"));
        rows.push(vec![
            size.to_string(),
            figure(time),
            figure(verify),
            figure(sum),
        ]);
        slowdown = verify / sum;
    }
    let label = format!(
        "{} keys: verifying, over the time to read the bytes",
        sizes[1]
    );
    targets.add(label, slowdown, Bound::AtMost(1.5));
    println!("{}", markdown_table(&rows));
    targets.add(
        format!(
            "{} keys: opening unverified, over the time at {}",
            sizes[1], sizes[0]
        ),
        times[1] / times[0],
        SAME,
    );
    Ok(())
}

/// As fast as one thread reads memory.
fn sum_of_words(bytes: &[u8]) -> u64 {
    let word = |word: &[u8]| u64::from_le_bytes(word.try_into().expect("it has eight bytes"));
    bytes.chunks_exact(8).map(word).fold(0, u64::wrapping_add)
}
