//! Races table files against `rkyv`, `cdb`, `fst` and `maxminddb`, and `pack` against itself at ten
//! times the size.

mod building;
mod lookups;
mod networks;
mod opening;
mod packing;
mod peers;
mod sharing;
mod value;

use anyhow::Result;
use clap::{Parser, ValueEnum};
use harness::{KeySet, KeyType, Targets, word_like_keys};
use std::path::Path;

#[derive(Parser)]
struct Args {
    /// What to measure
    #[arg(default_values = ["lookups", "opening", "building", "networks", "sharing"])]
    rows: Vec<Row>,
    /// Divides the number of keys, for a quick look. The targets are meant for 1
    #[arg(long, default_value_t = 1, value_parser = clap::value_parser!(u32).range(1..=1000))]
    scale_down: u32,
    /// The sizes to race, in millions of keys
    #[arg(long, value_delimiter = ',', default_values_t = [1, 10])]
    millions: Vec<usize>,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
enum Row {
    /// `get`, `get_batch` and the size of the file
    Lookups,
    /// `from_bytes` and `from_bytes_unverified` on a small file and a large one
    Opening,
    /// The builder, on one thread and on two
    Building,
    /// Tor's address data, against `maxminddb`
    Networks,
    /// The size of a file whose text values repeat
    Sharing,
    /// The command, on 10 and 100 million keys. It needs 8 GB of disk
    Pack,
}

fn main() -> Result<()> {
    let args = Args::parse();
    let million = 1_000_000 / args.scale_down as usize;
    // Not the system's temporary folder, which may be in memory.
    let target = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../target");
    let scratch = tempfile::tempdir_in(&target)?;
    let folder = scratch.path();
    let mut targets = Targets::default();

    let races = [Row::Lookups, Row::Opening, Row::Building]
        .iter()
        .any(|row| args.rows.contains(row));
    for &millions in args.millions.iter().filter(|_| races) {
        let set = KeySet {
            name: "word-like",
            key_type: KeyType::Text,
            keys: word_like_keys(millions * million),
        };
        println!("## {} keys\n", set.keys.len());
        let (numbers, texts) = value::entries(&set);
        if args.rows.contains(&Row::Lookups) {
            let queries = lookups::queries(&set);
            lookups::race::<u32>(&numbers, &queries, folder, &mut targets)?;
            lookups::race::<str>(&texts, &queries, folder, &mut targets)?;
        }
        if args.rows.contains(&Row::Opening) {
            opening::race(&numbers, folder, &mut targets)?;
        }
        if args.rows.contains(&Row::Building) {
            building::race::<u32>(&numbers, folder, &mut targets)?;
            building::race::<str>(&texts, folder, &mut targets)?;
        }
    }
    if args.rows.contains(&Row::Networks) {
        networks::race(&target, &mut targets)?;
    }
    if args.rows.contains(&Row::Sharing) {
        sharing::measure(million, &mut targets)?;
    }
    if args.rows.contains(&Row::Pack) {
        packing::race(million, folder, &mut targets)?;
    }
    print!("{targets}");
    Ok(())
}
