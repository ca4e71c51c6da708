//! The `pack` command, on a TSV file that is larger than the memory it may use.

use crate::peers::map;
use crate::value::Value;
use anyhow::{Context, Result, ensure};
use harness::{Bound, Targets, cells, figure, markdown_table, word_like_keys};
use std::fs::{self, File};
use std::io::{BufWriter, Write};
use std::path::{Path, PathBuf};
use std::process::Command;

/// Each word makes ten keys, since a hundred million distinct words would not fit in memory.
const ENDINGS: &str = "aeinorstuy";
/// Every so many words, the table's answers are checked.
const SAMPLE_STEP: usize = 97;

pub fn race(million: usize, folder: &Path, targets: &mut Targets) -> Result<()> {
    let command = build_command()?;
    let words = word_like_keys(10 * million);
    let (input, output) = (folder.join("keys.tsv"), folder.join("keys.pmap"));
    let mut rows = vec![cells([
        "`pack`, keys",
        "TSV, MiB",
        "Table, MiB",
        "Seconds",
        "Peak memory, MiB",
    ])];
    let mut costs = Vec::new();
    for words in [&words[..million], &words] {
        write_tsv(words, &input)?;
        let (seconds, peak_mib) = pack(&command, &input, &output)?;
        check(words, &output)?;
        let mib =
            |path| fs::metadata(path).map(|file| figure(file.len() as f64 / f64::from(1 << 20)));
        let keys = words.len() * ENDINGS.len();
        rows.push(vec![
            keys.to_string(),
            mib(&input)?,
            mib(&output)?,
            figure(seconds),
            figure(peak_mib),
        ]);
        costs.push((keys, seconds, peak_mib));
        fs::remove_file(&output)?;
    }
    println!("{}", markdown_table(&rows));
    let ((few, short, _), (many, long, peak_mib)) = (costs[0], costs[1]);
    targets.add(
        format!("`pack` of {many} keys: peak memory, MiB"),
        peak_mib,
        Bound::AtMost(2048.0),
    );
    targets.add(
        format!("`pack` of {many} keys, over the time of {few}"),
        long / short,
        Bound::AtMost(12.0),
    );
    Ok(())
}

fn build_command() -> Result<PathBuf> {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("../..");
    let mut cargo = Command::new(env!("CARGO"));
    cargo.args([
        "build",
        "--release",
        "--package",
        "perfect-map-cli",
        "--target-dir",
        "target",
    ]);
    ensure!(
        cargo.current_dir(&root).status()?.success(),
        "cannot build the command"
    );
    Ok(root.join("target/release/perfect-map"))
}

fn entries_of(word: &str, position: usize) -> impl Iterator<Item = (String, u32)> {
    let numbers = (position * ENDINGS.len()) as u32..;
    ENDINGS
        .chars()
        .zip(numbers)
        .map(move |(ending, number)| (format!("{word}{ending}"), number.wrapping_mul(0x9e37_79b1)))
}

fn write_tsv(words: &[String], path: &Path) -> Result<()> {
    let mut file = BufWriter::new(File::create(path)?);
    writeln!(file, "key\tvalue")?;
    for (position, word) in words.iter().enumerate() {
        entries_of(word, position).try_for_each(|(key, value)| writeln!(file, "{key}\t{value}"))?;
    }
    // Or the disk would still be busy with this while `pack` is timed.
    Ok(file.into_inner()?.sync_all()?)
}

/// The seconds on the clock and the peak of memory, by GNU time.
fn pack(command: &Path, input: &Path, output: &Path) -> Result<(f64, f64)> {
    let mut timed = Command::new("/usr/bin/time");
    timed
        .args(["--format", "%e %M"])
        .arg(command)
        .arg("pack")
        .arg(input);
    let run = timed
        .args(["--value", "value:u32", "-o"])
        .arg(output)
        .output()?;
    let printed = String::from_utf8(run.stderr)?;
    ensure!(run.status.success(), "pack failed: {printed}");
    let (seconds, peak_kib) = printed
        .trim()
        .split_once(' ')
        .context("time printed no figures")?;
    Ok((seconds.parse()?, peak_kib.parse::<f64>()? / 1024.0))
}

fn check(words: &[String], path: &Path) -> Result<()> {
    let file = map(path)?;
    let table = u32::open(&file)?;
    table.verify()?;
    ensure!(
        table.len() == words.len() * ENDINGS.len(),
        "the table has {} keys",
        table.len()
    );
    for (position, word) in words.iter().enumerate().step_by(SAMPLE_STEP) {
        for (key, value) in entries_of(word, position) {
            ensure!(table.get(&key) == Some(value), "wrong answer for {key}");
            ensure!(table.get(&format!("{key}?")).is_none(), "found {key}?");
        }
    }
    Ok(())
}
