//! The lookup of text or a byte string: its reads, and the order of its steps.

mod compare;
mod hash;

use super::{ALWAYS_INLINE, Body, Form, folding::print_fold, levels};
use crate::rust::literal::decimal;
use crate::rust::value::tuple;
use perfect_map_core::index::strings::{Strings, features::*};

/// A lookup as it is printed.
struct StringLookup<'b, 'p, 'a> {
    body: &'b mut Body<'p, 'a>,
    plan: Strings<'a>,
    /// The variables that hold the words of `key`.
    words: Vec<String>,
    /// The variable that holds the slot.
    slot: &'static str,
    /// All that is still to be tested of a hit.
    tests: Vec<String>,
}

pub fn print<'a>(body: &mut Body<'_, 'a>, plan: Strings<'a>) {
    let mut lookup = StringLookup {
        body,
        plan,
        words: Vec::new(),
        slot: if plan.has(REORDERED) { "slot" } else { "row" },
        tests: Vec::new(),
    };
    if !plan.has(SHORT_KEYS) {
        lookup.return_early_if(&format!("key.len() < {}", plan.min_len));
    }
    lookup.words = lookup.read("key", "");
    match plan.has(FOLDS) {
        true => lookup.probe_with_folding(),
        false => lookup.probe(),
    }
}

impl StringLookup<'_, '_, '_> {
    /// Prints all that follows the reads.
    fn probe(&mut self) {
        let (plan, slot) = (self.plan, self.slot);
        self.hash();
        levels::print(self.body, plan.levels, plan.multiplier_size(), slot);
        if plan.has(HASH_TAGS) {
            let tag = self.body.read("TAGS", plan.tags, 8, slot);
            self.require_early(&tag, "hash as u8");
        }
        if plan.has(REORDERED) {
            let row = self.body.read("SLOT_ROWS", plan.rows, 16, slot);
            let len = self.body.len();
            self.body.bind("row", &format!("{row} as usize"));
            self.body.return_if(&format!("row >= {}", decimal(len)));
        }
        self.compare();
    }

    /// The same, where a query that is not ASCII is folded and takes a second pass through the lookup,
    /// which therefore gets a function of its own.
    fn probe_with_folding(&mut self) {
        let printer = &mut *self.body.printer;
        let (lookup, detour) = (printer.name("look_up"), printer.name("look_up_folded"));
        let fold = print_fold(printer, self.plan.folding);
        let (answer, is_hit) = match self.body.form {
            Form::Find => ("Option<usize>", "is_some()"),
            Form::Probe => ("(usize, bool)", "1"),
        };
        let (parameter, early, always) = match self.body.form {
            Form::Find => ("", "", ""),
            Form::Probe => ("const EARLY: bool, ", "EARLY, ", "true, "),
        };
        printer.items.push(format!(
            "/// The lookup of a key that is not ASCII, and may be in lower case already.
#[inline(never)] fn {detour}(key: &[u8]) -> {answer} {{
    let as_it_is = |key: &[u8]| {lookup}::<{always}true>(key);
    let direct = as_it_is(key);
    if direct.{is_hit} {{ return direct; }}
    {fold}(key).map_or(direct, |(folded, len)| as_it_is(&folded[..len]))
}}"
        ));
        let bits = match &self.words[..] {
            [only] => only.clone(),
            words => format!("({})", words.join(" | ")),
        };
        let mut conditions = vec![format!("{bits} & 0x8080_8080_8080_8080 != 0")];
        if self.plan.has(LONG_KEYS) {
            let capacity = self.plan.capacity();
            conditions.push(format!("key.len() > {capacity} && !key.is_ascii()"));
        }
        for condition in conditions {
            let exit = format!("if !FOLDED && {condition} {{ return {detour}(key); }}");
            self.body.line(exit);
        }
        self.probe();
        self.body.end_function(&format!(
            "/// The lookup itself. The table has its keys case-folded, and `FOLDED` takes `key` as it is.
{ALWAYS_INLINE}fn {lookup}<{parameter}const FOLDED: bool>(key: &[u8]) -> {answer}"
        ));
        self.body.line(format!("{lookup}::<{early}false>(key)"));
    }

    /// Returns for a miss, except in `get_or`, which avoids the branch.
    fn return_early_if(&mut self, condition: &str) {
        match self.body.form {
            Form::Find => self.body.return_if(condition),
            Form::Probe => self.body.return_if(&format!("EARLY && {condition}")),
        }
    }

    /// Returns early unless the two are equal. `get_or` tests that at the end.
    fn require_early(&mut self, stored: &str, query: &str) {
        self.return_early_if(&format!("{stored} != {query}"));
        if self.body.form == Form::Probe {
            self.tests.push(format!("{stored} == {query}"));
        }
    }

    /// Prints the reads of `string`, and returns the names of its words, which start with `prefix`.
    /// Blocks are left out if only the comparison reads them.
    fn read(&mut self, string: &str, prefix: &str) -> Vec<String> {
        let (plan, min_len) = (self.plan, self.plan.min_len);
        let widest = if plan.has(TWO_WORDS) { 8 } else { 4 };
        let widths = &[1, 2, 4, 8][..=usize::ilog2(widest) as usize];
        let (narrow, usual) = widths.split_at(min_len.min(widest).ilog2() as usize);
        let mut words = match plan.words {
            1 => vec![format!("{prefix}word")],
            _ => vec![format!("{prefix}head"), format!("{prefix}tail")],
        };
        let names = group(words.clone());
        // Each narrower read repeats part of a wider one, so all of them can be or-ed together.
        let joined = |widths: &[usize]| {
            let each = |item: &dyn Fn(&usize) -> String| Vec::from_iter(widths.iter().map(item));
            let reads = group(each(&|width| format!("ends_{width}")));
            let calls = group(each(&|width| format!("ends::<{width}>({string})")));
            let [head, tail] =
                [0, 1].map(|end| each(&|width| format!("ends_{width}.{end}")).join(" | "));
            let values = match plan.words {
                1 => format!("{head} | {tail}"),
                _ => format!("({head}, {tail})"),
            };
            (format!("let {reads} = {calls};"), values)
        };
        let (reads, values) = joined(usual);
        if plan.has(SHORT_KEYS) && !narrow.is_empty() {
            // `get_or` takes the last branch for every key, so there it must serve any length.
            let (early, (short_reads, short_values)) = match self.body.form {
                Form::Find => ("", joined(narrow)),
                Form::Probe => ("EARLY && ", joined(widths)),
            };
            let zeros = group(vec!["0_u64".into(); words.len()]);
            self.body.line(format!(
                "let {names} = if {early}{string}.len() >= {min_len} {{\n    {reads}\n    {values}\n\
                 }} else if {string}.is_empty() {{\n    {zeros}\n\
                 }} else {{\n    {short_reads}\n    {short_values}\n}};"
            ));
        } else {
            self.body.line(format!("{reads}\nlet {names} = {values};"));
        }
        if plan.has(SAMPLED) && !plan.has(FOLDS) {
            return words;
        }
        for first in (2..plan.words).step_by(2) {
            let pair = [first, first + 1].map(|number| format!("{prefix}word_{number}"));
            let block = format!("block_words({string}, {})", 8 * first - 8);
            self.body.bind(&group(pair.to_vec()), &block);
            words.extend(pair);
        }
        words
    }

    /// The bytes of `key` that its words do not cover.
    fn rest(&self) -> String {
        let tail = if self.plan.has(TWO_WORDS) { 8 } else { 4 };
        format!("&key[{}..key.len() - {tail}]", self.plan.capacity() - tail)
    }
}

/// One item, or a tuple of several.
fn group(mut items: Vec<String>) -> String {
    match items.len() {
        1 => items.remove(0),
        _ => tuple(items.into_iter()),
    }
}
