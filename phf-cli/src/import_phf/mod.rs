//! `perfect-map import-phf`.
//!
//! The file is lexed, `table` takes each of phf's literals apart, and `rewrite` puts a macro call in
//! its place. Keys and values are copied as the user's text, never parsed and printed again.

mod key;
mod manifest;
mod place;
mod rewrite;
mod table;
mod tokens;

use crate::failure::{Failure, Result};
use crate::output;
use manifest::Package;
use perfect_map_codegen::is_stream;
use rewrite::Rewritten;
use std::fs;
use std::path::{Path, PathBuf};
use tokens::Refusal;

const EXAMPLES: &str = "\
Example:
  perfect-map import-phf src/generated.rs";

#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// The Rust files to change in place. If any is refused, none is changed
    #[arg(required = true, value_name = "FILE.rs")]
    files: Vec<PathBuf>,
}

/// The lexer takes some thirty times a file's size in memory.
const MOST_BYTES: u64 = 128 << 20;

pub fn run(args: &Args) -> Result<()> {
    let (mut report, mut advice, mut changed) = (String::new(), Vec::new(), Vec::new());
    for path in &args.files {
        let (name, package) = (path.display(), Package::of(path));
        let Rewritten { source, changes } = rewrite_file(path, &package)?;
        if changes.is_empty() {
            report += &format!("{name}: unchanged, as it holds no table that phf generated\n");
            continue;
        }
        for change in changes {
            report += &format!("{name}:{change}\n");
        }
        let feature = package.advice_on_feature() + "\n";
        if !advice.contains(&feature) {
            advice.push(feature);
        }
        changed.push((path.as_path(), source));
    }
    output::save_all(&changed)?;
    output::print(report + &advice.concat())
}

fn rewrite_file(path: &Path, package: &Package) -> Result<Rewritten> {
    let name = path.display();
    let unreadable = |cause| Failure::reading(path, &cause);
    if fs::metadata(path).map_err(unreadable)?.len() > MOST_BYTES || is_stream(path) {
        return Err(failure!(
            "{name} is not a regular file of at most {} MiB\nnote: no file was changed",
            MOST_BYTES >> 20
        ));
    }
    let source = fs::read_to_string(path).map_err(unreadable)?;
    rewrite::rewrite(&source, package).map_err(|refusal| {
        let Refusal { span, cause, help } = refusal;
        let (line, column) = (span.start().line, span.start().column + 1);
        failure!("{name}:{line}:{column}: {cause}\nhelp: {help}\nnote: no file was changed")
    })
}
