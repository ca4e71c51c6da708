//! What a table adds to a stripped binary.

use std::fs;
use std::process::Command;

use anyhow::Result;
use harness::{Bound, Targets, figure, print_table, word_like_keys};

use crate::cost::output_of;
use crate::program::{Dependency, LOOKUP_IN_TABLE, Program, Usage};
use crate::rows::macros::Macro;
use crate::workshop::Workshop;

/// A table has a few pointers to its columns, however many keys it has.
const NO_RELOCATIONS_A_KEY: Bound = Bound::AtMost(0.001);

struct Size {
    bytes: f64,
    relocations: f64,
}

pub fn stripped_binaries(workshop: &Workshop, targets: &mut Targets) -> Result<()> {
    let keys = word_like_keys(workshop.scaled(100_000));
    let count = keys.len() as f64;
    let mut rows = Vec::new();
    let mut per_key_of = |name: &str, program: Program, items: &str, usage| -> Result<Size> {
        let without = stripped(workshop, &program)?;
        program.build(items, usage, &keys)?;
        let with = stripped(workshop, &program)?;
        let (bytes, relocations) = (
            (with.bytes - without.bytes) / count,
            with.relocations - without.relocations,
        );
        rows.push(vec![
            format!("{}, {}", name, label(usage)),
            figure(bytes),
            relocations.to_string(),
        ]);
        Ok(Size {
            bytes,
            relocations: relocations / count,
        })
    };

    let quickphf = Program::prepare(workshop, Dependency::Quickphf)?;
    let quickphf = per_key_of(
        "quickphf",
        quickphf,
        &quickphf_items(&keys),
        Usage::LookedUp,
    )?;
    let mut per_key = |which: Macro, usage| {
        per_key_of(
            which.label(),
            which.program(workshop)?,
            &which.items(&keys),
            usage,
        )
    };

    let default = per_key(Macro::PerfectMap, Usage::LookedUp)?;
    targets.add("Bytes a key, looked up", default.bytes, Bound::AtMost(32.0));
    per_key(Macro::PerfectMap, Usage::Iterated)?;
    for usage in [Usage::LookedUp, Usage::Iterated] {
        let packed = per_key(Macro::Packed, usage)?;
        targets.add(
            format!("Bytes a key, packed, {}", label(usage)),
            packed.bytes,
            Bound::AtMost(25.0),
        );
        targets.add(
            "Its relocations a key",
            packed.relocations,
            NO_RELOCATIONS_A_KEY,
        );
    }
    let mut smallest = ("quickphf", quickphf.bytes);
    for peer in [Macro::Phf, Macro::PhfPtrhash, Macro::Hashify] {
        let bytes = per_key(peer, Usage::LookedUp)?.bytes;
        if bytes < smallest.1 {
            smallest = (peer.label(), bytes);
        }
    }

    let title = format!("What {} keys add to a stripped binary", keys.len());
    print_table(&title, &["Bytes a key", "Relocations"], rows);
    let (peer, bytes, ours) = (smallest.0, figure(smallest.1), figure(default.bytes));
    println!("The smallest peer is {peer}, with {bytes} bytes a key to perfect-map's {ours}.\n");
    Ok(())
}

fn quickphf_items(keys: &[String]) -> String {
    let keys: Vec<&str> = keys.iter().map(String::as_str).collect();
    let values: Vec<u32> = (0..).take(keys.len()).collect();
    let table = quickphf_codegen::build_map(&keys, &values);
    format!("static TABLE: quickphf::PhfMap<&str, u32> = {table};\n{LOOKUP_IN_TABLE}")
}

fn label(usage: Usage) -> &'static str {
    match usage {
        Usage::LookedUp => "looked up",
        Usage::Iterated => "iterated",
    }
}

fn stripped(workshop: &Workshop, program: &Program) -> Result<Size> {
    let copy = workshop.folder.join("stripped");
    output_of(
        Command::new("strip")
            .arg(program.binary())
            .arg("-o")
            .arg(&copy),
    )?;
    let listing = output_of(
        Command::new("readelf")
            .args(["--relocs", "--wide"])
            .arg(&copy),
    )?;
    Ok(Size {
        bytes: fs::metadata(&copy)?.len() as f64,
        relocations: listing.lines().filter(|line| line.contains(" R_")).count() as f64,
    })
}
