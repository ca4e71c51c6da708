//! `perfect-map generate`.

use crate::input::{self, Apply, TableArgs};
use crate::{failure::Failure, output, progress::Progress};
use perfect_map_codegen::__private::{Replacement, is_current};
use perfect_map_codegen::Table;
use std::path::{Path, PathBuf};

const EXAMPLES: &str = "\
Examples:
  perfect-map generate keywords.txt -o src/keywords.rs --name KEYWORDS
  perfect-map generate keywords.txt -o src/keywords.rs --name KEYWORDS --check
  perfect-map generate ports.csv --key name --value port:u16 --library
  perfect-map generate blocked-hosts.txt --bloom 0.001
  perfect-map generate public_suffix_list.dat --comment //
  perfect-map generate iso_639-3.json --pointer /639-3 --key alpha_3 --value name
  perfect-map generate UnicodeData.txt --delimiter ';' --no-header --key-type hex:u32 \\
      --value name=2 --value category=3";

#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// The file to write, replaced only when all went well [default: standard output]
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    /// Write nothing; exit with 1 if the output file is not up to date
    #[arg(long, requires = "output")]
    check: bool,
    /// The name of the static [default: TABLE]
    #[arg(long, value_name = "TABLE")]
    name: Option<String>,
    /// The name of the struct that several value columns give [default: TableValue]
    #[arg(long, value_name = "NAME")]
    struct_name: Option<String>,
    /// Add `use PATH;` to the source, for values that are Rust expressions; may be repeated
    #[arg(long = "import", value_name = "PATH")]
    imports: Vec<String>,
    /// Emit a perfect_map::Map or Set, in place of source that needs no crate
    #[arg(long)]
    library: bool,
    /// The path of the library, if the dependency is renamed [default: ::perfect_map]
    #[arg(long, value_name = "PATH", requires = "library")]
    phf_path: Option<String>,
    /// Emit a Bloom filter with this false-positive rate, such as 0.01; it stores no keys
    #[arg(long, value_name = "RATE", allow_negative_numbers = true)]
    bloom: Option<f64>,
    #[command(flatten)]
    table: TableArgs,
}

pub fn run(args: &Args) -> Result<(), Failure> {
    let output = args
        .output
        .as_deref()
        .filter(|&path| path != Path::new("-"));
    if args.check && output.is_none() {
        return Err(Failure::Call("--check needs a file after -o".to_owned()));
    }
    if let Some(path) = output {
        output::spare_input("-o", path, &args.table.input)?;
    }
    let table = args
        .table
        .table()?
        .with(&args.name, Table::name)
        .with(&args.struct_name, Table::struct_name)
        .with(args.bloom, Table::bloom)
        .with(&args.imports, Table::import)
        .with(&args.phf_path, Table::phf_path)
        .when(!args.library, Table::standalone);

    let progress = Progress::new(2);
    let entries = input::load(&table, &progress)?;
    progress.step("building the table");
    match output {
        None => {
            let source = table.render(&entries)?;
            drop(progress);
            output::print(source)
        }
        Some(path) if args.check => check(path, &table.render(&entries)?),
        Some(path) => {
            let mut file = Replacement::new(path);
            table.stream(&entries, &mut |piece| file.push(piece))?;
            file.finish()
                .map_err(|cause| Failure::writing(path.display(), &cause))
        }
    }
}

fn check(path: &Path, source: &str) -> Result<(), Failure> {
    if is_current(path, source)? {
        return Ok(());
    }
    let state = if path.exists() { "stale" } else { "missing" };
    Err(Failure::Work(format!(
        "{} is {state}\nhelp: run this command without --check",
        path.display()
    )))
}
