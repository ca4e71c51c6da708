//! Runs GNU gperf, and compiles its table with the timing loop.

use std::process::Command;

use anyhow::{Context, Result, ensure};
use harness::{KeySet, write_to_out_dir};

/// Comparing lengths first is what gperf's manual advises for speed, and it lets a query go
/// without a terminator, as the other contestants' do.
const DECLARATIONS: &str = "%language=ANSI-C
%compare-lengths
%readonly-tables
%struct-type
%omit-struct-type
%define initializer-suffix ,0
struct entry;
%%
";

/// Links the table and its loop into the crate, and gives the Rust module that calls them.
pub fn link(set: &KeySet) -> Result<String> {
    let function = format!("gperf_{}", set.identifier());
    let entries: String = set
        .entries()
        .map(|(key, value)| format!("\"{key}\", {value}u\n"))
        .collect();
    let input = write_to_out_dir(
        &format!("{function}.gperf"),
        &format!("{DECLARATIONS}{entries}"),
    )?;
    let table = input.with_extension("h");
    let status = Command::new("gperf")
        .arg(&input)
        .arg("--output-file")
        .arg(&table)
        .status();
    ensure!(
        status.context("cannot run gperf")?.success(),
        "gperf failed on {}",
        set.name
    );

    println!("cargo::rerun-if-changed=build/gperf_loop.c");
    cc::Build::new()
        .file("build/gperf_loop.c")
        .define("TABLE", format!("{table:?}").as_str())
        .define("RUN", function.as_str())
        .warnings(false)
        .try_compile(&function)?;

    Ok(format!(
        r#"unsafe extern "C" {{
            fn {function}(queries: *const harness::Span, count: usize, is_chained: bool) -> u64;
        }}
        pub fn run(queries: &harness::Queries, pace: harness::Pace) -> u64 {{
            crate::gperf::run({function}, queries, pace)
        }}"#
    ))
}
