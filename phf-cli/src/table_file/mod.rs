//! The commands that read a table file, whatever its types: `get`, `dump` and `verify`.

mod cell;
pub mod get;
mod open;

pub use cell::{Entry, options_for_json};
pub use open::{OpenFile, load};

use crate::failure::{Failure, Result};
use crate::output;
use std::io::{self, BufWriter, Write};
use std::path::PathBuf;

#[derive(clap::Args)]
pub struct Args {
    /// The table file, or - for standard input
    file: PathBuf,
}

pub fn verify(args: &Args) -> Result<()> {
    let contents = load(&args.file)?;
    OpenFile::new(&args.file, &*contents)?;
    output::print(format!("{}: OK\n", args.file.display()))
}

pub fn dump(args: &Args) -> Result<()> {
    let contents = load(&args.file)?;
    let file = OpenFile::new(&args.file, &*contents)?;
    let mut out = BufWriter::new(io::stdout().lock());
    file.for_each_entry(|entry| entry.write_json(&mut out).map_err(Failure::printing))?;
    out.flush().map_err(Failure::printing)
}
