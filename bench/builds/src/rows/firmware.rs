//! What a table costs a microcontroller: flash, stack and paths that panic.

use anyhow::Result;
use harness::{Bound, Targets, print_table, word_like_keys};

use crate::board::{Board, Optimisation, TARGET};
use crate::program::LOOKUP_IN_TABLE;
use crate::rows::macros::Macro;
use crate::workshop::Workshop;

/// The flash of 20 strings, and of 300 packed ones, with these keys in table format 1 and Rust 1.85.
const FORMAT_1_BYTES: [f64; 2] = [728.0, 6538.0];

const LOOKUP_BY_REFERENCE: &str =
    "fn lookup(key: &str) -> Option<u32> { core::hint::black_box(&TABLE).get(key).copied() }";

struct Footprint {
    flash: f64,
    largest_frame: f64,
    can_panic: bool,
}

pub fn unoptimised(workshop: &Workshop, targets: &mut Targets) -> Result<()> {
    let programs = [Macro::PerfectMap, Macro::Packed, Macro::Phf].map(|which| strings(which, 20));
    let [default, packed, phf] = measure(workshop, Optimisation::None, programs)?;
    for (label, ours) in [("20 strings", default), ("20 packed strings", packed)] {
        let label = format!("{label} in unoptimised firmware: flash ÷ phf's");
        targets.add(label, ours.flash / phf.flash, Bound::AtMost(1.0));
        let label = "Its largest stack frame";
        targets.add(label, ours.largest_frame, Bound::AtMost(1024.0));
    }
    Ok(())
}

pub fn optimised(workshop: &Workshop, targets: &mut Targets) -> Result<()> {
    let programs = [
        strings(Macro::PerfectMap, 20),
        strings(Macro::Packed, 300),
        strings(Macro::Packed, 20),
        strings(Macro::PerfectMap, 300),
        by_reference(Macro::PerfectMap),
        integers(Macro::PerfectMap),
        strings(Macro::Phf, 20),
        strings(Macro::Phf, 300),
        integers(Macro::Phf),
    ];
    let [ours @ .., _, _, _] = measure(workshop, Optimisation::Size, programs)?;
    let labels = ["20 strings", "300 packed strings"];
    for ((label, footprint), most) in labels.iter().zip(&ours).zip(FORMAT_1_BYTES) {
        let label = format!("{label} in optimised firmware: flash");
        targets.add(label, footprint.flash, Bound::AtMost(most));
    }
    let panicking = ours.iter().filter(|footprint| footprint.can_panic).count();
    let label = "Optimised lookups that can panic";
    targets.add(label, panicking as f64, Bound::AtMost(0.0));
    Ok(())
}

struct Firmware {
    label: String,
    items: String,
}

fn strings(which: Macro, count: usize) -> Firmware {
    Firmware {
        label: format!("{}: {count} strings", which.label()),
        items: which.table("TABLE", &word_like_keys(count), 0) + LOOKUP_IN_TABLE,
    }
}

fn by_reference(which: Macro) -> Firmware {
    Firmware {
        label: format!("{}: 20 strings through a reference", which.label()),
        items: which.table("TABLE", &word_like_keys(20), 0) + LOOKUP_BY_REFERENCE,
    }
}

fn integers(which: Macro) -> Firmware {
    let entry = |number: u32| format!("{}u32 => {number},\n", number.pow(3) * 151 + number);
    let entries: String = (0..300).map(entry).collect();
    let (map, invocation) = which.paths();
    Firmware {
        label: format!("{}: 300 sparse integers", which.label()),
        items: format!(
            "static TABLE: {map}<u32, u32> = {invocation}! {{\n{entries}}};
            fn lookup(key: &str) -> Option<u32> {{ TABLE.get(&(key.len() as u32)).copied() }}"
        ),
    }
}

/// Prints and gives what each program takes, whole.
fn measure<const N: usize>(
    workshop: &Workshop,
    optimisation: Optimisation,
    programs: [Firmware; N],
) -> Result<[Footprint; N]> {
    let board = Board::prepare(workshop)?;
    let (mut footprints, mut rows) = (Vec::new(), Vec::new());
    for Firmware { label, items } in programs {
        let executable = board.link(&items, optimisation)?;
        let footprint = Footprint {
            flash: executable.flash_bytes()? as f64,
            largest_frame: executable.largest_frame()? as f64,
            can_panic: executable.can_panic()?,
        };
        rows.push(vec![
            label,
            footprint.flash.to_string(),
            footprint.largest_frame.to_string(),
            if footprint.can_panic { "yes" } else { "no" }.to_owned(),
        ]);
        footprints.push(footprint);
    }
    let profile = match optimisation {
        Optimisation::None => "the dev profile",
        Optimisation::Size => "`opt-level = \"s\"`",
    };
    let title = format!("`{TARGET}`, Rust {}, {profile}", workshop.firmware_rust);
    let headings = ["Bytes of flash", "Largest stack frame", "Links a panic"];
    print_table(&title, &headings, rows);
    Ok(footprints.try_into().ok().expect("one for each program"))
}
