//! `perfect-map update`.

pub mod search;

use crate::failure::{Failure, Result};
use crate::input::TableArgs;
use crate::output::{self, FileKind};
use crate::{generate, progress::Progress};
use clap::Parser;
use perfect_map_codegen::{Difference, Header, KeyFile, first_difference, is_stream};
use search::Found;
use std::fs;
use std::path::{Path, PathBuf};

const EXAMPLES: &str = "\
Examples:
  perfect-map update
  perfect-map update --check src

It skips what git ignores, cargo's build folders and vendored crates.
If any file cannot be regenerated, none is replaced.";

#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// Generated files, or folders to search for them
    #[arg(value_name = "PATH", default_value = ".")]
    paths: Vec<PathBuf>,
    /// Write nothing; name each stale file and exit with 1 if there is one
    #[arg(long)]
    check: bool,
}

/// What a header may ask for: a key file and its options, but no output.
#[derive(Parser)]
#[command(no_binary_name = true, disable_help_flag = true)]
struct Recipe {
    #[command(flatten)]
    table: TableArgs<generate::Args>,
}

enum State {
    Current,
    Stale {
        source: String,
        difference: Difference,
    },
    /// Its keys came from standard input.
    Skipped,
}

pub fn run(args: &Args) -> Result<()> {
    let files = search::generated_files(&args.paths)?;
    let (mut stale, mut current, mut failures) = (Vec::new(), 0, 0);
    for file in &files {
        let name = file.path.display();
        let failure = match examine(file) {
            Ok(State::Current) => {
                current += 1;
                continue;
            }
            Ok(State::Skipped) => continue,
            Ok(State::Stale { difference, .. }) if args.check => {
                failure!("{name} is stale{}", output::describe(&difference))
            }
            Ok(State::Stale { source, .. }) => {
                stale.push((file.path.as_path(), source));
                continue;
            }
            Err(failure) => failure.reworded(|message| {
                output::printable(format!("cannot regenerate {name}: {message}").chars())
            }),
        };
        failure.report();
        failures += 1;
    }
    if failures > 0 {
        let failures = count(failures);
        return Err(Failure::Work(if args.check {
            format!("{failures} failed the check\nhelp: without --check, stale files are replaced")
        } else {
            format!("{failures} could not be regenerated, so none was replaced")
        }));
    }
    output::save_all(&stale)?;
    let line = |(path, _): &(&Path, _)| format!("updated {}\n", path.display());
    let updated = String::from_iter(stale.iter().map(line));
    let total = count(current + stale.len());
    output::print(format!("{updated}{total} up to date\n"))
}

fn count(files: usize) -> String {
    let plural = if files == 1 { "" } else { "s" };
    format!("{files} generated file{plural}")
}

/// Runs the command in the file's header, and compares the result with the file.
fn examine(file: &Found) -> Result<State> {
    let path = &file.path;
    let (comments, header) = read_header(path)?;
    let progress = Progress::new(1);
    let key_file = match header.key_file {
        KeyFile::Path(relative) => search::folder_of(path)?.join(relative),
        KeyFile::Name(name) => search::key_file(&name, file)?,
        KeyFile::Stdin => {
            let why = "its keys came from standard input";
            if file.is_named {
                return Err(failure!("{why}\nhelp: run the command in its header"));
            }
            progress.notes([format!("{} is skipped, as {why}", path.display())]);
            return Ok(State::Skipped);
        }
    };
    if is_stream(&key_file) {
        let key_file = key_file.display();
        return Err(failure!("{key_file} is not a regular file"));
    }
    FileKind::Source.check_output(path, &key_file, true)?;

    let words = ["-".to_owned()].into_iter().chain(header.arguments);
    let mut recipe = Recipe::try_parse_from(words).map_err(|error| {
        let message = error.to_string();
        let cause = message.lines().next().unwrap_or_default();
        failure!("in its header: {}", cause.trim_start_matches("error: "))
    })?;
    recipe.table.input = key_file;
    let table = recipe.table.table()?.destination(path);
    progress.step("generating a table");
    let generated = table.generate().map_err(|error| {
        Failure::from(error).reworded(|message| message + "\nnote: its options are in its header")
    })?;
    progress.notes(generated.notes());
    let source = comments + generated.source();
    match first_difference(path, &source).map_err(|cause| Failure::reading(path, &cause))? {
        None => Ok(State::Current),
        Some(difference) => Ok(State::Stale { source, difference }),
    }
}

/// The comments above the header, and the header.
fn read_header(path: &Path) -> Result<(String, Header)> {
    let bytes = fs::read(path).map_err(|cause| Failure::reading(path, &cause))?;
    let source = String::from_utf8_lossy(&bytes);
    let (comments, table) = source.split_at(Header::start(&source).unwrap_or(0));
    if table.contains(&format!("\n{}", Header::MARK)) {
        return Err(failure!(
            "it holds more than one table, and all but the first would be lost\n\
            help: generate each into a file of its own, and join them with include!"
        ));
    }
    let header = Header::parse(table).map_err(|cause| Failure::Work(cause.to_owned()))?;
    Ok((comments.to_owned(), header))
}
