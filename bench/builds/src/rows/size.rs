//! What a table adds to a stripped binary.

use std::fs;
use std::process::Command;

use anyhow::Result;
use harness::{Bound, figure, word_like_keys};

use crate::cost::output_of;
use crate::program::{Program, Usage};
use crate::report::{Report, print_table};
use crate::rows::macros::Macro;
use crate::workshop::Workshop;

/// A table has a few pointers to its columns, however many keys it has.
const NO_RELOCATIONS_A_KEY: Bound = Bound::AtMost(0.001);

struct Size {
    bytes: f64,
    relocations: f64,
}

pub fn stripped_binaries(workshop: &Workshop, report: &mut Report) -> Result<()> {
    let keys = word_like_keys(workshop.scaled(100_000));
    let count = keys.len() as f64;
    let mut rows = Vec::new();
    let mut per_key = |which: Macro, usage| -> Result<Size> {
        let program = which.program(workshop)?;
        let without = stripped(workshop, &program)?;
        program.build(&which.items(&keys), usage, &keys)?;
        let with = stripped(workshop, &program)?;
        let (bytes, relocations) = (
            (with.bytes - without.bytes) / count,
            with.relocations - without.relocations,
        );
        rows.push(vec![
            format!("{}, {}", which.label(), label(usage)),
            figure(bytes),
            relocations.to_string(),
        ]);
        Ok(Size {
            bytes,
            relocations: relocations / count,
        })
    };

    let default = per_key(Macro::PerfectMap, Usage::LookedUp)?;
    report.target("Bytes a key, looked up", default.bytes, Bound::AtMost(32.0));
    per_key(Macro::PerfectMap, Usage::Iterated)?;
    for usage in [Usage::LookedUp, Usage::Iterated] {
        let packed = per_key(Macro::Packed, usage)?;
        report.target(
            format!("Bytes a key, packed, {}", label(usage)),
            packed.bytes,
            Bound::AtMost(25.0),
        );
        report.target(
            "Its relocations a key",
            packed.relocations,
            NO_RELOCATIONS_A_KEY,
        );
    }
    per_key(Macro::Phf, Usage::LookedUp)?;
    per_key(Macro::Hashify, Usage::LookedUp)?;

    let title = format!("What {} keys add to a stripped binary", keys.len());
    print_table(&title, &["Bytes a key", "Relocations"], rows);
    Ok(())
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
