//! Pins the error for each mistake. `TRYBUILD=overwrite cargo test` records new wording.

use std::io::{self, Write};
use std::{env, process::Command};

/// The files quote rustc's own wording too, which changes between its releases.
const RECORDED_WITH: &str = "rustc 1.95.";

#[test]
fn mistakes_give_readable_errors() {
    let version = Command::new("rustc").arg("--version").output().unwrap();
    if version.stdout.starts_with(RECORDED_WITH.as_bytes()) || env::var_os("CI").is_some() {
        trybuild::TestCases::new().compile_fail("tests/ui/*.rs");
    } else {
        // The test runner hides what `eprintln!` writes in a test that passes.
        let notice = format!("SKIPPED: the compile errors were recorded with {RECORDED_WITH}x");
        writeln!(io::stderr(), "{notice}").unwrap();
    }
}
