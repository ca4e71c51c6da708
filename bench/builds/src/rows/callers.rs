//! What many calls of `get`, and many tables, cost the program that holds them.

use anyhow::Result;
use harness::{Bound, Targets, figure, print_table, word_like_keys};

use crate::cost::Cost;
use crate::executable::Executable;
use crate::program::Usage;
use crate::rows::macros::Macro;
use crate::workshop::Workshop;

const RIVALS: [Macro; 2] = [Macro::PerfectMap, Macro::Phf];
const FUNCTIONS: usize = 100;
const KEYS: usize = 50;

struct Build {
    cost: Cost,
    /// More than the program has without a table.
    code_kib: f64,
}

pub fn through_a_reference(workshop: &Workshop, targets: &mut Targets) -> Result<()> {
    let keys = word_like_keys(KEYS);
    let title = format!("{FUNCTIONS} functions that call `get` through a reference");
    let [ours, phf] = race(workshop, &title, &keys, |which| {
        let parameters = format!("table: &{}, key: &str", which.map_type());
        let callers = callers(&parameters, "table", "black_box(&TABLE), key");
        which.table("TABLE", &keys, 0) + &callers
    })?;
    hold_time_to_phf(targets, &title, &ours, &phf, 2.0);
    let code = ours.code_kib / phf.code_kib;
    targets.add("Their code ÷ phf's", code, Bound::AtMost(1.25));
    Ok(())
}

pub fn on_the_static(workshop: &Workshop, targets: &mut Targets) -> Result<()> {
    let keys = word_like_keys(KEYS);
    let title = format!("{FUNCTIONS} functions that call `get` on the static");
    let [ours, phf] = race(workshop, &title, &keys, |which| {
        which.table("TABLE", &keys, 0) + &callers("key: &str", "TABLE", "key")
    })?;
    hold_time_to_phf(targets, &title, &ours, &phf, 1.5);
    Ok(())
}

/// Each function adds its own number to the value, or the compiler would merge them all.
fn callers(parameters: &str, table: &str, arguments: &str) -> String {
    let function = |number| {
        format!(
            "fn call_{number}({parameters}) -> Option<u32> {{
                Some({table}.get(key)? + {number})
            }}\n"
        )
    };
    let functions: String = (0..FUNCTIONS).map(function).collect();
    let names = list_of_calls(FUNCTIONS);
    format!(
        "use std::hint::black_box;
        {functions}
        static CALLS: &[fn({parameters}) -> Option<u32>] = &[{names}];
        fn lookup(key: &str) -> Option<u32> {{
            Some(black_box(CALLS)[key.len()]({arguments})? - key.len() as u32)
        }}"
    )
}

pub fn many_tables(workshop: &Workshop, targets: &mut Targets) -> Result<()> {
    let (tables, size) = (200, 20);
    let keys = word_like_keys(tables * size);
    let title = format!("{tables} tables of {size} keys");
    let [ours, phf] = race(workshop, &title, &keys, |which| {
        let table_and_caller = |(number, keys)| {
            let table = which.table(&format!("TABLE_{number}"), keys, number * size);
            format!(
                "{table}
                fn call_{number}(key: &str) -> Option<u32> {{ TABLE_{number}.get(key).copied() }}\n"
            )
        };
        let items: String = (0..).zip(keys.chunks(size)).map(table_and_caller).collect();
        let names = list_of_calls(tables);
        format!(
            "{items}
            static CALLS: &[fn(&str) -> Option<u32>] = &[{names}];
            fn lookup(key: &str) -> Option<u32> {{
                std::hint::black_box(CALLS).iter().find_map(|call| call(key))
            }}"
        )
    })?;
    hold_time_to_phf(targets, &title, &ours, &phf, 2.0);
    Ok(())
}

pub fn one_function(workshop: &Workshop, targets: &mut Targets) -> Result<()> {
    let keys = word_like_keys(KEYS);
    let seconds = |calls: usize| -> Result<f64> {
        let call = |number| format!("sum += TABLE.get(keys[{number}]).copied().unwrap_or(0);\n");
        let body: String = (1..calls).map(call).collect();
        let lookup = format!(
            "fn lookup(key: &str) -> Option<u32> {{
                let (keys, mut sum) = (std::hint::black_box([key; {calls}]), 0);
                {body}
                TABLE.get(keys[0]).map(|value| (sum + value) / {calls})
            }}"
        );
        let title = format!("{calls} calls of `get` in one function");
        let items = |which: Macro| which.table("TABLE", &keys, 0) + &lookup;
        let [ours, _] = race(workshop, &title, &keys, items)?;
        Ok(ours.cost.cpu_seconds)
    };
    let (few, many) = (seconds(50)?, seconds(200)?);
    let label = "200 calls in one function ÷ 50 calls: compile time";
    targets.add(label, many / few, Bound::AtMost(4.0));
    Ok(())
}

fn list_of_calls(count: usize) -> String {
    let names: Vec<_> = (0..count).map(|number| format!("call_{number}")).collect();
    names.join(", ")
}

fn hold_time_to_phf(targets: &mut Targets, title: &str, ours: &Build, phf: &Build, most: f64) {
    let ratio = ours.cost.cpu_seconds / phf.cost.cpu_seconds;
    let label = format!("{title}: compile time ÷ phf's");
    targets.add(label, ratio, Bound::AtMost(most));
}

/// Prints and gives the cheapest build of each rival's `items`.
fn race(
    workshop: &Workshop,
    title: &str,
    keys: &[String],
    items: impl Fn(Macro) -> String,
) -> Result<[Build; 2]> {
    let seconds = |build: &Build| build.cost.cpu_seconds;
    let builds = workshop.cheapest(RIVALS, seconds, |&which| {
        let program = which.program(workshop)?;
        let code_bytes = || Executable::read(&program.binary())?.code_bytes();
        let without = code_bytes()?;
        let cost = program.build(&items(which), Usage::LookedUp, keys)?;
        let code_kib = (code_bytes()? as f64 - without as f64) / 1024.0;
        Ok(Build { cost, code_kib })
    })?;
    let row = |(which, build): (&Macro, &Build)| {
        [build.cost.row(which.label()), vec![figure(build.code_kib)]].concat()
    };
    let headings = [&Cost::HEADINGS[..], &["KiB of code"]].concat();
    print_table(title, &headings, RIVALS.iter().zip(&builds).map(row));
    Ok(builds)
}
