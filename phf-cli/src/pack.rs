//! `perfect-map pack`.

use crate::input::{TableArgs, TakesFlags};
use crate::{failure::Result, output, progress::Progress};
use perfect_map_codegen::{Flag, Section, is_stream, pack};
use std::env;
use std::io::{self, IsTerminal};
use std::path::{Path, PathBuf};

const EXAMPLES: &str = "\
Examples:
  perfect-map pack blocked-hosts.txt --ignore-case --duplicates first -o blocked.pmap
  perfect-map pack ports.csv --value port:u16 --value protocol -o ports.pmap
  perfect-map pack networks.csv --key block:range:ip --duplicates narrowest -o networks.pmap
  zcat ids.tsv.gz | perfect-map pack - --format tsv --key-type u64 -o ids.pmap

A table file holds an enum as its text, and cannot hold Rust expressions.
Rows that are too many for memory wait in TMPDIR if that is set, or else beside the output.
On Windows they wait in the system's temporary folder.
RAYON_NUM_THREADS limits the threads, and does not change the file.";

#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
// These two are taken only so that they can be refused with a reason.
#[command(mut_arg("index", |flag| flag.hide(true)), mut_arg("group", |flag| flag.hide(true)))]
pub struct Args {
    /// The file to write, replaced only when all went well, or - for standard output
    #[arg(short, long, value_name = "FILE")]
    output: PathBuf,
    /// Write nothing; exit with 1 if the output file is not up to date
    #[arg(long)]
    check: bool,
    /// Replace the output file even if it is not a table file
    #[arg(long)]
    force: bool,
    #[command(flatten)]
    table: TableArgs<Self>,
}

impl TakesFlags for Args {
    fn takes(flag: &Flag) -> bool {
        // A table file is always FKS.
        flag.section != Section::Source && flag.name() != "strategy"
    }
}

pub fn run(args: &Args) -> Result<()> {
    let is_stdout = args.output == Path::new("-");
    if is_stdout && args.check {
        return Err(wrong_call!("--check needs a file after -o"));
    }
    if is_stdout && io::stdout().is_terminal() {
        return Err(wrong_call!("a table file is not text; give -o a path"));
    }
    let path = match is_stdout {
        true => Path::new("/dev/stdout"),
        false => &args.output,
    };
    output::FileKind::Table.check_output(path, &args.table.input, args.force || args.check)?;
    let table = args.table.table()?;

    let progress = Progress::new(1);
    let gauge = progress.gauge();
    let packed = table.pack_with(temp_dir(args), move |stage| match stage {
        pack::Progress::Reading { bytes, total, .. } => {
            gauge("reading the keys", bytes, total.unwrap_or(u64::MAX))
        }
        pack::Progress::Writing { parts, total, .. } => gauge("writing the table", parts, total),
        _ => {}
    })?;
    if !args.check {
        packed.write_to(path)?;
    } else if !packed.matches_file(path)? {
        return Err(output::out_of_date(path, None));
    }
    Ok(())
}

/// The system's own folder is often small, or in memory, while the output's must have room anyway.
fn temp_dir(args: &Args) -> PathBuf {
    let output = &args.output;
    let is_replaced = !args.check && output != Path::new("-") && !is_stream(output);
    // Windows has no `TMPDIR`, and keeps its temporary folder on disk.
    let prefers_system = cfg!(windows) || env::var_os("TMPDIR").is_some();
    match output.parent() {
        Some(folder) if is_replaced && !prefers_system => Path::new(".").join(folder),
        _ => env::temp_dir(),
    }
}
