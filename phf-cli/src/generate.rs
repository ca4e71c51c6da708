//! `perfect-map generate`.

use crate::failure::{Failure, Result};
use crate::input::{self, TableArgs, TakesFlags};
use crate::output::{self, FileKind};
use crate::progress::Progress;
use perfect_map_codegen::{Flag, first_difference};
use std::path::{Path, PathBuf};

const EXAMPLES: &str = "\
Examples:
  perfect-map generate keywords.txt -o src/keywords.rs --name KEYWORDS
  perfect-map generate keywords.txt -o src/keywords.rs --name KEYWORDS --check
  perfect-map generate ports.csv --key name --value port:u16 --library
  perfect-map generate blocked-hosts.txt --bloom 0.001
  perfect-map generate public_suffix_list.dat --comment //
  perfect-map generate iso_639-3.json --pointer /639-3 --key alpha_3 --value name
  perfect-map generate UnicodeData.txt --format ucd --value category=3:enum
  perfect-map generate countries.csv --index code --index number:u16 --group region:enum
  perfect-map generate blocks.csv --key first..last:range:ip --value country:enum";

#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// The file to write, replaced only when all went well [default: standard output]
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    /// Write nothing; exit with 1 if the output file is not up to date
    #[arg(long, requires = "output")]
    check: bool,
    /// Replace the output file even if perfect-map did not generate it
    #[arg(long, requires = "output")]
    force: bool,
    #[command(flatten)]
    table: TableArgs<Self>,
}

impl TakesFlags for Args {
    fn takes(_: &Flag) -> bool {
        true
    }
}

pub fn run(args: &Args) -> Result<()> {
    let is_file = |path: &&Path| *path != Path::new("-");
    let output = args.output.as_deref().filter(is_file);
    if args.check && output.is_none() {
        return Err(wrong_call!("--check needs a file after -o"));
    }
    if let Some(path) = output {
        FileKind::Source.check_output(path, &args.table.input, args.force || args.check)?;
    }
    if args.table.value("phf-path").is_some() && args.table.value("library").is_none() {
        return Err(wrong_call!("--phf-path needs --library"));
    }
    let mut table = args.table.table()?;
    if let Some(path) = output {
        table = table.destination(path);
    }
    let progress = Progress::new(2);
    progress.notes(output.and_then(misleading_name));
    let loaded = input::load(&table, &progress)?;
    progress.step("building the table");
    let solved = loaded.solve()?;
    match output {
        None => {
            let source = solved.source();
            drop(progress);
            output::print(source)
        }
        Some(path) if args.check && !path.exists() => Err(output::out_of_date(path, None)),
        Some(path) if args.check => match first_difference(path, solved.source()) {
            Ok(None) => Ok(()),
            Ok(Some(difference)) => Err(output::out_of_date(path, Some(&difference))),
            Err(cause) => Err(Failure::reading(path, &cause)),
        },
        Some(path) => Ok(solved.write_to(path)?),
    }
}

/// A note for an output whose name promises something other than Rust.
fn misleading_name(path: &Path) -> Option<String> {
    const OTHER_LANGUAGES: [&str; 22] = [
        "c", "c++", "cc", "cpp", "cs", "cxx", "go", "h", "h++", "hh", "hpp", "hxx", "java", "js",
        "kt", "m", "mm", "py", "rb", "swift", "ts", "zig",
    ];
    let extension = path.extension()?.to_str()?.to_ascii_lowercase();
    let help = match extension.as_str() {
        "pmap" | "bin" => "`perfect-map pack` writes a table file",
        other if OTHER_LANGUAGES.contains(&other) => "no other language is generated",
        _ => return None,
    };
    Some(format!(
        "the output is Rust source, though its name ends in .{extension}; {help}"
    ))
}
