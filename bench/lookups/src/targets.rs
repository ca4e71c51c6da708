//! The lookup targets.

use apart::Apart;
use harness::Bound::{AtLeast, AtMost};
use harness::Workload::{Chain, Hits, Misses, Mix, Reading};
use harness::{Bound, KeyType, Workload};
use ours::Form;
use peers::Peer;

use crate::contestant::Contestant;
use crate::results::Cell;

pub struct Target {
    pub label: &'static str,
    pub workloads: &'static [Workload],
    /// `None` for a cell that does not bear on the target.
    pub ratio: Ratio,
    pub statistic: Statistic,
    pub bound: Bound,
}

type Ratio = fn(&Cell) -> Option<f64>;

pub enum Statistic {
    GeometricMean,
    WorstCell,
}

const BOTH: &[Workload] = &[Hits, Misses];
const INDEPENDENT: &[Workload] = &[Hits, Misses, Mix];

#[rustfmt::skip]
pub const TARGETS: &[Target] = &[
    mean("`get_or`: lead on the mix, strings", &[Mix],
        |cell| lead_on_strings(cell, Form::GetOr), AtLeast(2.5)),
    mean("`get_or`: lead on the mix, integers", &[Mix],
        |cell| lead_of(cell, Form::GetOr).filter(|_| cell.set.key_type != KeyType::Text), AtLeast(2.5)),
    mean("`get_or`: lead on real text, keyword tables", &[Reading],
        |cell| lead_of(cell, Form::GetOr).filter(|_| is_keyword_table(cell)), AtLeast(2.0)),
    mean("Lead on the mix, keyword tables", &[Mix],
        |cell| lead(cell).filter(|_| is_keyword_table(cell)), AtLeast(1.1)),
    worst("The same, in the worst cell", &[Mix],
        |cell| lead(cell).filter(|_| is_keyword_table(cell)), AtLeast(1.0)),
    worst("The chain of keyword tables: perfect-map ÷ gperf, in the worst cell", &[Chain],
        |cell| over(cell, Form::Default, Peer::Gperf).filter(|_| is_keyword_table(cell)), AtMost(1.25)),
    mean("Lead on hits", &[Hits], lead, AtLeast(1.25)),
    mean("Lead on misses", &[Misses], lead, AtLeast(1.7)),
    worst("Lead on hits of over a nanosecond, in the worst cell", &[Hits],
        |cell| lead(cell).filter(|_| cell.nanoseconds(Form::Default) > Some(1.0)), AtLeast(0.95)),
    worst("Hits of large tables: a build script ÷ the macro", &[Hits],
        |cell| over(cell, Form::BuildScript, Form::Default).filter(|_| cell.set.keys.len() > 10_000), AtMost(1.1)),
    mean("Lead on the mix", &[Mix], lead, AtLeast(1.15)),
    mean("Lead on the chain", &[Chain], lead, AtLeast(1.1)),
    mean("Lead on real source files and prose", &[Reading], lead, AtLeast(1.5)),
    mean("Lead on strings from another module", BOTH,
        |cell| lead_on_strings(cell, Form::OtherModule), AtLeast(1.7)),
    mean("Lead on strings from another crate", BOTH,
        |cell| lead_on_strings(cell, Form::OtherCrate), AtLeast(1.5)),
    mean("Lead on strings behind an opaque `&Map`", BOTH,
        |cell| lead_on_strings(cell, Form::Opaque), AtLeast(1.5)),
    mean("Lead on string hits, from a build script or `--library`", &[Hits],
        |cell| lead_on_strings(cell, Form::BuildScript), AtLeast(1.1)),
    mean("phf ÷ perfect-map", BOTH,
        |cell| over(cell, Peer::Phf, Form::Default), AtLeast(7.0)),
    mean("phf ÷ a `pub static` in another crate", BOTH,
        |cell| over(cell, Peer::Phf, Form::OtherCrate), AtLeast(4.0)),
    mean("Standalone ÷ library", BOTH,
        |cell| over(cell, Form::Standalone, Form::Default), AtMost(1.1)),
    mean("`#![ignore_case]` ÷ exact", BOTH,
        |cell| over(cell, Form::IgnoreCase, Form::Default), AtMost(1.3)),
    worst("Ignoring case in every script ÷ in ASCII, in the worst cell", BOTH,
        |cell| over(cell, Form::Folding, Form::IgnoreCase), AtMost(1.2)),
    worst("The same, standalone", BOTH,
        |cell| over(cell, Form::StandaloneFolding, Form::StandaloneIgnoreCase), AtMost(1.2)),
    mean("Enum keys ÷ `match`", BOTH,
        |cell| over(cell, Form::Enum, Form::EnumMatch), AtMost(2.0)),
    mean("Constant keys ÷ literals", BOTH,
        |cell| over(cell, Form::Constant, Form::Default), AtMost(1.5)),
    mean("`UniCase` keys: `FxHashMap` ÷ perfect-map", BOTH,
        |cell| over(cell, Form::UniCaseFxHash, Form::UniCase), AtLeast(2.0)),
    worst("`match` ÷ `perfect_match!`, from 50 strings up, in the worst cell", INDEPENDENT,
        |cell| over(cell, Peer::Match, Form::PerfectMatch), AtLeast(2.0)),
    worst("Unoptimised: perfect-map ÷ phf, in the worst cell", &Workload::ALL,
        |cell| over(cell, Apart::UnoptimisedDefault, Apart::UnoptimisedPhf), AtMost(1.0)),
    worst("The same, packed", &Workload::ALL,
        |cell| over(cell, Apart::UnoptimisedPacked, Apart::UnoptimisedPhf), AtMost(1.0)),
];

const fn mean(
    label: &'static str,
    workloads: &'static [Workload],
    ratio: Ratio,
    bound: Bound,
) -> Target {
    Target {
        label,
        workloads,
        ratio,
        statistic: Statistic::GeometricMean,
        bound,
    }
}

const fn worst(
    label: &'static str,
    workloads: &'static [Workload],
    ratio: Ratio,
    bound: Bound,
) -> Target {
    Target {
        statistic: Statistic::WorstCell,
        ..mean(label, workloads, ratio, bound)
    }
}

/// Up to 500 short strings.
fn is_keyword_table(cell: &Cell) -> bool {
    cell.set.key_type == KeyType::Text && cell.set.keys.len() <= 500
}

fn lead(cell: &Cell) -> Option<f64> {
    lead_of(cell, Form::Default)
}

fn lead_of(cell: &Cell, form: Form) -> Option<f64> {
    Some(cell.fastest_peer()? / cell.nanoseconds(form)?)
}

fn lead_on_strings(cell: &Cell, form: Form) -> Option<f64> {
    lead_of(cell, form).filter(|_| cell.set.key_type == KeyType::Text)
}

fn over(cell: &Cell, above: impl Into<Contestant>, below: impl Into<Contestant>) -> Option<f64> {
    Some(cell.nanoseconds(above)? / cell.nanoseconds(below)?)
}
