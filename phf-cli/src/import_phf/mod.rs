//! `perfect-map import-phf`.
//!
//! The file is lexed, `table` takes each of phf's literals apart, and `rewrite` puts a macro call in
//! its place. Keys and values are copied as the user's text, never parsed and printed again.

mod key;
mod manifest;
mod rewrite;
mod table;
mod tokens;

use crate::{failure::Failure, output};
use rewrite::Rewritten;
use std::fs;
use std::path::{Path, PathBuf};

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

pub fn run(args: &Args) -> Result<(), Failure> {
    let rewritten = args.files.iter().map(|path| rewrite_file(path));
    let rewritten = rewritten.collect::<Result<Vec<_>, _>>()?;
    let (mut report, mut advice) = (String::new(), Vec::new());
    for (path, Rewritten { source, changes }) in args.files.iter().zip(rewritten) {
        let name = path.display();
        if changes.is_empty() {
            report += &format!("{name}: unchanged, as it holds no table that phf generated\n");
            continue;
        }
        output::save(path, &source)?;
        for change in changes {
            report += &format!("{name}:{}: {}\n", change.line, change.description);
        }
        let feature = manifest::advice_on_feature(path) + "\n";
        if !advice.contains(&feature) {
            advice.push(feature);
        }
    }
    output::print(report + &advice.concat())
}

fn rewrite_file(path: &Path) -> Result<Rewritten, Failure> {
    let name = path.display();
    let source = fs::read_to_string(path).map_err(|cause| Failure::reading(path, &cause))?;
    rewrite::rewrite(&source).map_err(|refusal| {
        let place = refusal.span.start();
        Failure::Work(format!(
            "{name}:{}:{}: {}\nhelp: {}\nnote: no file was changed",
            place.line,
            place.column + 1,
            refusal.cause,
            refusal.help
        ))
    })
}
