//! The `perfect-map` command: arguments in, `perfect-map-codegen` called, report out.

#[macro_use]
mod failure;

mod compare;
mod findings;
mod generate;
mod import_phf;
mod input;
mod inspect;
mod output;
mod pack;
mod progress;
mod table_file;
mod update;

use clap::{CommandFactory, Parser, Subcommand};
use failure::Failure;
use std::process::ExitCode;

const EXAMPLES: &str = "\
Examples:
  perfect-map generate keywords.txt -o src/keywords.rs --name KEYWORDS
  perfect-map generate ports.csv --key name --value port:u16 --library
  perfect-map update --check
  perfect-map pack hosts.tsv --value rank:u32 -o hosts.pmap
  perfect-map get hosts.pmap example.org
  perfect-map inspect words.txt --strategy fks
  perfect-map compare words.txt --plot probes.svg

Exit status: 0 on success, 1 for bad input, an absent key or a failed check, 2 for a wrong call.";

/// Turns a key file into a perfect-hash table: Rust source, or a table file.
#[derive(Parser)]
#[command(name = "perfect-map", version, after_help = EXAMPLES)]
struct Cli {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    /// Write a static map, set or record table as Rust source
    Generate(generate::Args),
    /// Regenerate each generated source file by the command in its header
    Update(update::Args),
    /// Write a map or set as a table file, which a program reads at run time
    Pack(pack::Args),
    /// Look keys up in a table file
    Get(table_file::get::Args),
    /// Print every entry of a table file, as JSON Lines
    Dump(table_file::Args),
    /// Check a table file against its checksum
    Verify(table_file::Args),
    /// Show how the table of a key file, or a table file, is laid out
    Inspect(inspect::Args),
    /// Measure the static table beside the run-time ones, on these keys
    Compare(compare::Args),
    /// Rewrite the tables that phf generated in a Rust file as macro calls
    ImportPhf(import_phf::Args),
    /// Print a script that completes this command in a shell
    #[command(after_help = "Example:\n  source <(perfect-map completions bash)")]
    Completions {
        /// The shell to write it for
        shell: clap_complete::Shell,
    },
}

fn main() -> ExitCode {
    let outcome = match Cli::parse().command {
        Command::Generate(args) => generate::run(&args),
        Command::Update(args) => update::run(&args),
        Command::Pack(args) => pack::run(&args),
        Command::Get(args) => table_file::get::run(&args),
        Command::Dump(args) => table_file::dump(&args),
        Command::Verify(args) => table_file::verify(&args),
        Command::Inspect(args) => inspect::run(&args),
        Command::Compare(args) => compare::run(&args),
        Command::ImportPhf(args) => import_phf::run(&args),
        Command::Completions { shell } => {
            // `clap_complete` would panic on a closed pipe.
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Cli::command(), "perfect-map", &mut script);
            output::print(script)
        }
    };
    outcome.map_or_else(Failure::report, |()| ExitCode::SUCCESS)
}
