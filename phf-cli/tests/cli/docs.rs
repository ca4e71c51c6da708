//! Runs the examples in the manual.
//!
//! In a `console` block, `$ cat FILE` gives a file its contents, and any other command must print
//! what follows it, where `...` stands for any text. A page's `rust` blocks make one program.

use crate::sandbox::{Sandbox, repository};
use std::fs;

#[test]
fn the_command_line() {
    run_page("docs/cli.md");
}

#[test]
fn the_guide() {
    run_page("docs/guide.md");
}

#[test]
fn key_files() {
    run_page("docs/key-files.md");
}

#[test]
fn records() {
    run_page("docs/records.md");
}

#[test]
fn size() {
    run_page("docs/size.md");
}

#[test]
fn recipes() {
    run_page("docs/recipes.md");
}

#[test]
fn compare() {
    let plot = run_page("docs/compare.md").read("probes.svg");
    assert!(plot.starts_with("<svg") && plot.contains("double hashing"));
}

#[test]
fn the_build_script_is_the_examples() {
    let script = read("examples/build-script/build.rs");
    assert!(script.ends_with(blocks(&read("docs/build-scripts.md"), "rust")[0]));
}

#[test]
fn every_option_is_described() {
    let manual = read("docs/cli.md");
    for command in ["generate --help", "inspect --help"] {
        let help = Sandbox::new().run(command).success();
        let options = help
            .lines()
            .filter(|line| line.trim_start().starts_with('-'));
        for flag in options.filter_map(|line| line.split(' ').find(|word| word.starts_with("--"))) {
            assert!(manual.contains(&format!("`{flag}")), "{flag}");
        }
    }
}

fn read(path: &str) -> String {
    fs::read_to_string(repository().join(path)).unwrap()
}

fn blocks<'a>(page: &'a str, language: &str) -> Vec<&'a str> {
    let fenced = page.split("```").skip(1).step_by(2);
    fenced
        .filter_map(|block| block.strip_prefix(language)?.strip_prefix('\n'))
        .collect()
}

pub fn run_page(path: &str) -> Sandbox {
    let (page, sandbox) = (read(path), Sandbox::new());
    let session = format!("\n{}", blocks(&page, "console").concat());
    assert!(session.contains("$ perfect-map"));
    for step in session.replace("\\\n", "").split("\n$ ").skip(1) {
        let (command, shown) = step.split_once('\n').unwrap_or((step, ""));
        if let Some(file) = command.strip_prefix("cat ") {
            sandbox.write(file, shown.trim_end_matches('\n').to_owned() + "\n");
            continue;
        }
        let printed = sandbox.shell(&format!("exec 2>&1; {command}")).stdout;
        assert!(
            fits(printed.trim_end(), shown.trim_end()),
            "{path}: $ {command}\n{printed}"
        );
    }
    let program = blocks(&page, "rust").concat();
    if !program.is_empty() {
        sandbox.write("main.rs", program).run_program();
    }
    sandbox
}

fn fits(text: &str, pattern: &str) -> bool {
    let Some((start, pattern)) = pattern.split_once("...") else {
        return text == pattern;
    };
    text.strip_prefix(start).is_some_and(|rest| {
        (0..=rest.len())
            .filter_map(|skipped| rest.get(skipped..))
            .any(|rest| fits(rest, pattern))
    })
}
