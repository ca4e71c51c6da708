//! `str::parse` of an enum, against both of strum's modes.

use anyhow::Result;
use harness::{
    Bound, Heat, Targets, back_to_back, cells, figure, geometric_mean, markdown_table, run_heats,
};

use crate::field::{Case, Parser, SIZES, sample};
use crate::race::{ROUNDS, WORKLOADS, queries};

/// One enum, under each derive.
struct Parsers {
    source: &'static str,
    size: usize,
    case: Case,
    /// In the order of `Parser::ALL`.
    runs: [fn(&[&str]) -> u64; 3],
}

static PARSERS: &[Parsers] = include!(concat!(env!("OUT_DIR"), "/parsers.rs"));

pub fn race(targets: &mut Targets) -> Result<()> {
    let (mut heats, mut entries) = (Vec::new(), Vec::new());
    for parsers in PARSERS {
        let set = sample(parsers.source, parsers.size)?;
        for workload in WORKLOADS {
            let (mut texts, checksum) = queries(&set, workload);
            if parsers.case == Case::Ignored {
                texts = in_three_cases(&texts);
            }
            let mut heat = Heat::new(parsers.source, texts.len(), checksum);
            let texts: &[&str] = texts.leak();
            for (parser, run) in Parser::ALL.into_iter().zip(parsers.runs) {
                heat.enter(parser, move || run(texts));
            }
            heats.push(heat);
            entries.push((parsers, workload));
        }
    }
    run_heats(&mut heats, ROUNDS)?;

    let mut rows = vec![cells([
        "Names from",
        "Variants",
        "Case",
        "Queries",
        "`Names`",
        "strum",
        "strum, `use_phf`",
        "Lead",
    ])];
    let mut leads = Vec::new();
    for (heat, (parsers, workload)) in heats.iter().zip(entries) {
        let [ours, plain, phf] =
            Parser::ALL.map(|parser| heat.nanoseconds(parser).unwrap_or(f64::NAN));
        let lead = plain.min(phf) / ours;
        let size = parsers.size.to_string();
        let mut row = cells([parsers.source, &size, label(parsers.case), workload.label()]);
        row.extend([ours, plain, phf, lead].map(figure));
        rows.push(row);
        leads.push((parsers, lead));
    }
    println!("### Parsing, in nanoseconds\n\n{}", markdown_table(&rows));

    for (case, least) in [(Case::Exact, 3.0), (Case::Ignored, 5.0)] {
        for size in SIZES {
            let alike = leads
                .iter()
                .filter(|(of, _)| of.case == case && of.size == size);
            targets.add(
                format!(
                    "Parsing {size} variants, case {}: the faster strum ÷ `Names`",
                    label(case)
                ),
                geometric_mean(alike.map(|&(_, lead)| lead)),
                Bound::AtLeast(least),
            );
        }
    }
    Ok(())
}

fn label(case: Case) -> &'static str {
    match case {
        Case::Exact => "exact",
        Case::Ignored => "ignored",
    }
}

/// In turn lower case, upper case, and with a capital first: the three that `use_phf` has in its table.
fn in_three_cases(texts: &[&str]) -> Vec<&'static str> {
    let recase = |(position, text): (usize, &&str)| {
        let mut text = text.to_string();
        let capitals = [0, text.len(), 1][position % 3];
        text[..capitals].make_ascii_uppercase();
        text
    };
    back_to_back(&Vec::from_iter(texts.iter().enumerate().map(recase))).collect()
}
