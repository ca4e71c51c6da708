//! The lookup of text or a byte string.

use super::{Body, Form, folding, key_at, levels};
use crate::model::Type;
use crate::rust::literal::{decimal, hex};
use crate::rust::standalone::columns::Reader;
use crate::rust::standalone::helpers::*;
use crate::rust::standalone::numbers::Bounds::Proved;
use crate::rust::standalone::printer::wrapped;
use perfect_map_core::index::strings::{MIDDLE_SHIFT, Strings, features::*};

/// The reads of a key's ends: their width, and the variable that holds them.
const READS: [(usize, &str); 4] = [(1, "one"), (2, "two"), (4, "four"), (8, "eight")];

pub fn print<'a>(body: &mut Body<'_, 'a>, plan: Strings<'a>, of: &Type, keys: Option<&Reader>) {
    if !plan.has(SHORT_KEYS) {
        body.return_early_if(&format!("key.len() < {}", plan.min_len));
    }
    let words = read(body, &plan, "key", "");
    if plan.has(FOLDS) {
        folding::print_detour(body, &plan, &words);
    }
    hash(body, &plan, &words);
    let slot = if plan.has(REORDERED) { "slot" } else { "row" };
    levels::print(body, plan.levels, plan.multiplier_size(), slot);

    let mut tests = Vec::new();
    if plan.has(HASH_TAGS) {
        let tags = body.printer.byte_table("TAGS", plan.tags, 8);
        let tag = body.printer.read(&tags, slot, Proved);
        body.return_early_if(&format!("{tag} != hash as u8"));
        if body.form == Form::Probe {
            tests.push(format!("{tag} == hash as u8"));
        }
    }
    if plan.has(REORDERED) {
        let rows = body.printer.byte_table("SLOT_ROWS", plan.rows, 16);
        let row = body.printer.read(&rows, "slot", Proved);
        body.line(format!("let row = {row} as usize;"));
        body.return_if(&format!("row >= {}", decimal(body.len)));
    }
    if plan.has(PACKED) && !plan.rests.pool.is_empty() {
        let stored = read_rest(body, &plan, "FOLDED_KEY", "let stored", "row");
        body.line(stored);
        compare_with_column(body, &plan, &words, &mut tests);
    } else if plan.has(PACKED) {
        let bytes = if *of == Type::Text { ".as_bytes()" } else { "" };
        body.line(format!("let stored = {}(row){bytes};", key_at(keys)));
        compare_with_column(body, &plan, &words, &mut tests);
    } else {
        compare_with_record(body, &plan, slot, &words, &mut tests);
    }
    let is_hit = conjunction("", &tests);
    if is_hit.len() <= 90 {
        return body.finish("row", &is_hit);
    }
    body.line(conjunction("let is_hit = ", &tests) + ";");
    body.finish("row", "is_hit");
}

/// `start`, and then whether all `tests` hold. It uses `&`, which unlike `&&` has no branch.
fn conjunction(start: &str, tests: &[String]) -> String {
    match tests {
        [only] => format!("{start}{only}"),
        _ => wrapped(
            &format!("{start}({})", tests[0]),
            tests[1..].iter().map(|test| format!(" & ({test})")),
        ),
    }
}

/// Prints the reads of `string`, and returns the names of its words, which start with `prefix`.
/// Blocks are left out if only the comparison reads them.
fn read(body: &mut Body<'_, '_>, plan: &Strings<'_>, string: &str, prefix: &str) -> Vec<String> {
    let form = body.form;
    let widest = if plan.has(TWO_WORDS) { 8 } else { 4 };
    let reads = &READS[..=usize::ilog2(widest) as usize];
    let (narrow, usual) = reads.split_at(plan.min_len.min(widest).ilog2() as usize);
    let mut words = match plan.words {
        1 => vec![format!("{prefix}word")],
        _ => vec![format!("{prefix}head"), format!("{prefix}tail")],
    };
    // Each narrower read repeats part of a wider one, so all of them can be or-ed together.
    let mut joined = |reads: &[(usize, &str)]| {
        let names = Vec::from_iter(reads.iter().map(|read| read.1));
        let calls = Vec::from_iter(reads.iter().map(|read| ends(body, read.0, string)));
        let half = |half: u8| {
            Vec::from_iter(names.iter().map(|name| format!("{name}.{half}"))).join(" | ")
        };
        let values = if plan.words == 1 {
            vec![format!("{} | {}", half(0), half(1))]
        } else {
            vec![half(0), half(1)]
        };
        (
            format!("let {} = {};", group(&names), group(&calls)),
            values,
        )
    };
    let (calls, values) = joined(usual);
    let statement = if plan.has(SHORT_KEYS) && !narrow.is_empty() {
        // `get_or` takes the second way for every key, so there it must serve any length.
        let (early, (other_calls, other_values)) = match form {
            Form::Find => ("", joined(narrow)),
            Form::Probe => ("EARLY && ", joined(reads)),
        };
        format!(
            "let {} = if {early}{string}.len() >= {} {{\n    {calls}\n    {}\n}} else if {string}.is_empty() {{\n    {}\n\
             }} else {{\n    {other_calls}\n    {}\n}};",
            group(&words),
            plan.min_len,
            group(&values),
            group(&vec!["0_u64"; words.len()]),
            group(&other_values),
        )
    } else {
        format!("{calls}\nlet {} = {};", group(&words), group(&values))
    };
    body.line(statement);
    if plan.has(SAMPLED) && !plan.has(FOLDS) {
        return words;
    }
    for first in (2..plan.words).step_by(2) {
        let pair = [first, first + 1].map(|number| format!("{prefix}word_{number}"));
        let block = body
            .printer
            .call(BLOCK_WORDS, &format!("{string}, {}", 8 * first - 8));
        body.line(format!("let {} = {block};", group(&pair)));
        words.extend(pair);
    }
    words
}

fn ends(body: &mut Body<'_, '_>, width: usize, string: &str) -> String {
    body.printer.carry(ENDS);
    format!("{}::<{width}>({string})", ENDS.name)
}

/// One item, or a tuple of several.
fn group(items: &[impl AsRef<str>]) -> String {
    let items = Vec::from_iter(items.iter().map(AsRef::as_ref));
    if let [only] = items[..] {
        only.into()
    } else {
        format!("({})", items.join(", "))
    }
}

/// The bytes of `key` that its words do not cover.
fn rest(plan: &Strings<'_>) -> String {
    let tail = if plan.has(TWO_WORDS) { 8 } else { 4 };
    format!("key[{}..key.len() - {tail}]", plan.capacity() - tail)
}

/// The words that a sampled hash adds up: the narrowest read, and perhaps a byte from the middle.
fn sample(body: &mut Body<'_, '_>, plan: &Strings<'_>) -> Option<Vec<String>> {
    if !plan.has(SAMPLED) {
        return None;
    }
    let (width, read) = READS[plan.sample_width().ilog2() as usize];
    if plan.has(SHORT_KEYS) {
        let call = ends(body, width, "key");
        body.line(format!("let {read} = {call};"));
    }
    let mut words = vec![format!("{read}.0"), format!("{read}.1")];
    if plan.middle != 0 {
        let byte = body
            .printer
            .call(AT, &format!("key, key.len() * {} / 4", plan.middle));
        body.line(format!("let middle = ({byte} as u64) << {MIDDLE_SHIFT};"));
        words.push("middle".into());
    }
    Some(words)
}

/// Prints `hash`.
fn hash(body: &mut Body<'_, '_>, plan: &Strings<'_>, words: &[String]) {
    let [first_seed, second_seed] = plan.seeds.map(hex);
    let mut length = "key.len() as u64";
    if plan.has(HASHED_RESTS) {
        let helper = if plan.has(IGNORES_CASE) {
            HASH_LOWERED_TEXT
        } else {
            HASH_TEXT
        };
        let (name, hash) = (
            body.printer.function_name("hash_rest"),
            body.printer
                .call(helper, &format!("{first_seed}, {second_seed}, rest")),
        );
        let remark = "/// Stands in for a long key's length. Its low byte is a length that no shorter key has.";
        body.printer.function(
            &format!("{remark}\n#[cold] fn {name}(rest: &[u8]) -> u64"),
            &[format!("{hash} | 0xff")],
        );
        body.line(format!(
            "let length = if key.len() > {} {{ {name}(&{}) }} else {{ {length} }};",
            plan.capacity(),
            rest(plan)
        ));
        length = "length";
    }
    let sample = sample(body, plan);
    let mut fold = |word: &String| match (plan.has(LOWERS_LETTERS), plan.has(IGNORES_CASE)) {
        (true, _) => body.printer.call(LOWER, word),
        (false, true) => format!("({word} | CASE_BITS)"),
        (false, false) => word.clone(),
    };
    let mut words = Vec::from_iter(sample.as_deref().unwrap_or(words).iter().map(&mut fold));
    if plan.has(IGNORES_CASE) && !plan.has(LOWERS_LETTERS) {
        body.line("const CASE_BITS: u64 = 0x2020_2020_2020_2020;".into());
    }
    let sum = |name: &str, words: &[&String], last: Option<&str>| {
        // An argument needs no brackets of its own, and rustc warns of them.
        let others = words[1..].iter().map(|word| {
            word.strip_prefix('(')
                .and_then(|word| word.strip_suffix(')'))
                .unwrap_or(word)
        });
        let others = others.chain(last);
        wrapped(
            &format!("let {name} = {}", words[0]),
            others.map(|word| format!(".wrapping_add({word})")),
        ) + ";"
    };
    if !plan.has(MIXED) {
        return body.line(sum("hash", &Vec::from_iter(&words), Some(length)));
    }
    if plan.has(BLOCKS) && !plan.has(MIXES_EACH_PAIR) {
        for (first, name) in ["even", "odd"].into_iter().enumerate() {
            body.line(sum(
                name,
                &Vec::from_iter(words[first..].iter().step_by(2)),
                None,
            ));
        }
        words = vec!["even".into(), "odd".into()];
    }
    let mut state = first_seed;
    for pair in words.chunks(2) {
        let second = pair.get(1).map_or(second_seed.clone(), |word| {
            format!("{word}.wrapping_add({second_seed})")
        });
        body.printer.carry(MIX);
        body.line(wrapped(
            &format!("let hash = mix({}.wrapping_add({state}),", pair[0]),
            [format!(" {second});")],
        ));
        state = "hash".into();
    }
    body.line(match plan.has(MIXES_EACH_PAIR) {
        true => format!("let hash = hash.wrapping_add(({length}).wrapping_mul({second_seed}));")
            .replace("(length)", "length"),
        false => format!("let hash = hash.wrapping_add({length});"),
    });
}

fn compare_with_record<'a>(
    body: &mut Body<'_, 'a>,
    plan: &Strings<'a>,
    slot: &str,
    words: &[String],
    tests: &mut Vec<String>,
) {
    let pairs = match plan.has(BLOCKS) {
        true => block_pairs(body, plan, slot, words),
        false => word_pairs(body, plan, slot, words),
    };
    let mut untested = &pairs[..];
    if !plan.has(HASH_TAGS) {
        body.return_early_if(&format!("{} != {}", pairs[0].0, pairs[0].1));
        untested = &pairs[usize::from(body.form == Form::Find)..];
        let lengths = body.printer.byte_table("LENGTHS", plan.tags, 8);
        let (length, capacity) = (body.printer.read(&lengths, slot, Proved), plan.capacity());
        tests.push(match plan.has(HASHED_RESTS) {
            true => format!(
                "{length} as usize == if key.len() > {capacity} {{ 255 }} else {{ key.len() }}"
            ),
            false => format!("{length} as usize == key.len()"),
        });
    } else if !plan.has(LONG_KEYS) {
        tests.push(format!("key.len() <= {}", plan.capacity()));
    }
    tests.extend(equalities(untested));
    if plan.has(LONG_KEYS) {
        let stored = read_rest(body, plan, "REST", "    let rest", slot);
        compare_long(
            body,
            plan,
            &format!("{stored}\n"),
            ["rest", &format!("&{}", rest(plan))],
            tests,
        );
    }
}

/// Each word of the slot's record, and the query's word that must equal it. Where case is ignored, the
/// case bits of a record's letters follow its words.
fn word_pairs<'a>(
    body: &mut Body<'_, 'a>,
    plan: &Strings<'a>,
    slot: &str,
    words: &[String],
) -> Vec<(String, String)> {
    let (records, stride) = (
        body.printer.byte_table("WORDS", plan.records, 64),
        plan.record_len() / 8,
    );
    let mut stored = |number: usize| {
        body.printer
            .read(&records, &offset(stride, slot, number), Proved)
    };
    let pair = |(number, word): (usize, &String)| match plan.has(IGNORES_CASE) {
        true => (
            stored(number),
            format!("({word} | {})", stored(plan.words + number)),
        ),
        false => (stored(number), word.clone()),
    };
    words.iter().enumerate().map(pair).collect()
}

/// The same, but with each block as one number, whose comparison becomes vector instructions.
fn block_pairs<'a>(
    body: &mut Body<'_, 'a>,
    plan: &Strings<'a>,
    slot: &str,
    words: &[String],
) -> Vec<(String, String)> {
    let (name, len) = (body.printer.data_name("WORDS"), plan.record_len());
    body.printer
        .byte_string(&name, plan.records, plan.records.len(), true);
    body.printer.carry(BLOCK);
    body.printer.carry(READ_WORD);
    body.line(format!(
        "let record = {name}.0.get({len} * {slot}..{}).unwrap_or_default();",
        offset(len, slot, len)
    ));
    body.line("let wide = |bytes: &[u8], start| u128::from_le_bytes(block(bytes, start));".into());
    let stored = |at: usize, is_block| {
        if is_block {
            format!("wide(record, {at})")
        } else {
            format!("read_word(record, {at})")
        }
    };
    let ends = (0..)
        .step_by(8)
        .zip(&words[..2])
        .map(|(at, word)| (at, word.clone(), false));
    let blocks = (16..plan.capacity())
        .step_by(16)
        .map(|at| (at, format!("wide(key, {})", at - 8), true));
    let pair = |(at, query, is_block)| match plan.has(IGNORES_CASE) {
        true => (
            stored(at, is_block),
            format!("({query} | {})", stored(plan.capacity() + at, is_block)),
        ),
        false => (stored(at, is_block), query),
    };
    ends.chain(blocks).map(pair).collect()
}

/// `stride * slot + at`, without what adds nothing.
fn offset(stride: usize, slot: &str, at: usize) -> String {
    match (stride, at) {
        (1, _) => slot.into(),
        (_, 0) => format!("{stride} * {slot}"),
        _ => format!("{stride} * {slot} + {at}"),
    }
}

/// Declares the plan's `rests` as `stem`s, and returns the statement `start` that reads one.
fn read_rest<'a>(
    body: &mut Body<'_, 'a>,
    plan: &Strings<'a>,
    stem: &str,
    start: &str,
    index: &str,
) -> String {
    let name = body.printer.data_name(&format!("{stem}S"));
    body.printer
        .byte_string(&name, plan.rests.pool, plan.rests.pool.len(), false);
    let offsets =
        body.printer
            .numbers(&format!("{stem}_OFFSETS"), plan.rests.offsets, body.len + 1);
    let span = body.printer.read_span(&offsets, index);
    wrapped(
        &format!("{start} = {name}.get({span})"),
        [".unwrap_or_default();".into()],
    )
}

fn compare_with_column(
    body: &mut Body<'_, '_>,
    plan: &Strings<'_>,
    words: &[String],
    tests: &mut Vec<String>,
) {
    body.return_early_if("stored.len() != key.len()");
    if body.form == Form::Probe {
        tests.push("stored.len() == key.len()".into());
    }
    let stored = read(body, plan, "stored", "stored_");
    let mut fold = |word: &String| {
        if plan.has(IGNORES_CASE) {
            body.printer.call(LOWER, word)
        } else {
            word.clone()
        }
    };
    let pairs = Vec::from_iter(
        stored
            .iter()
            .zip(words)
            .map(|(stored, word)| (fold(stored), fold(word))),
    );
    tests.extend(equalities(&pairs));
    if plan.has(LONG_KEYS) {
        compare_long(body, plan, "", ["stored", "key"], tests);
    }
}

fn equalities(pairs: &[(String, String)]) -> impl Iterator<Item = String> {
    pairs
        .iter()
        .map(|(stored, query)| format!("{stored} == {query}"))
}

/// Makes `tests` one variable, which for a long key also says whether two strings are equal.
fn compare_long(
    body: &mut Body<'_, '_>,
    plan: &Strings<'_>,
    setup: &str,
    [stored, query]: [&str; 2],
    tests: &mut Vec<String>,
) {
    body.line(conjunction("let mut is_hit = ", tests) + ";");
    body.return_early_if("!is_hit");
    let is_equal = match plan.has(IGNORES_CASE) {
        true => format!("{stored}.eq_ignore_ascii_case({query})"),
        false => format!("{stored} == {query}"),
    };
    body.line(format!(
        "if key.len() > {} {{\n{setup}    is_hit &= {is_equal};\n}}",
        plan.capacity()
    ));
    *tests = vec!["is_hit".into()];
}
