//! `perfect-map inspect`.

mod key_file;
mod parts;
mod table_file;

use crate::input::{TableArgs, TakesFlags};
use crate::{failure::Result, output::FileKind};
use perfect_map_codegen::{Flag, Section};

const EXAMPLES: &str = "\
Examples:
  perfect-map inspect words.txt
  perfect-map inspect ports.csv --value port:u16 --strategy fks --json
  perfect-map inspect ports.pmap";

const INPUT_HELP: &str = "The key file or table file, or - for a key file on standard input";
const LIBRARY_HELP: &str = "Describe the table that generate --library makes";
const COMPACT_HELP: &str = "Describe the table that generate --compact makes";

#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
#[command(mut_arg("input", |input| input.help(INPUT_HELP)))]
#[command(mut_arg("compact", |flag| flag.help(COMPACT_HELP)))]
#[command(mut_arg("library", |flag| flag.help(LIBRARY_HELP)))]
pub struct Args {
    /// Print the report as one JSON object
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    table: TableArgs<Self>,
}

impl TakesFlags for Args {
    fn takes(flag: &Flag) -> bool {
        flag.section != Section::Source || matches!(&*flag.name(), "library" | "compact")
    }
}

pub fn run(args: &Args) -> Result<()> {
    let input = &args.table.input;
    let findings = match input.is_file() && FileKind::Table.describes(input).unwrap_or(false) {
        true => table_file::inspect(args)?,
        false => key_file::inspect(args)?,
    };
    findings.print(args.json)
}
