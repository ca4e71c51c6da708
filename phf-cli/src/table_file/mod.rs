//! The commands that read a table file, whatever its types: `get`, `dump`, `verify` and `inspect`.

mod cell;
pub mod get;
pub mod inspect;
mod open;

pub use open::is_table_file;

use crate::{failure::Failure, output};
use cell::Cell;
use open::{Contents, OpenFile};
use std::io::{self, BufWriter, Write};
use std::path::PathBuf;

#[derive(clap::Args)]
pub struct Args {
    /// The table file, or - for standard input
    file: PathBuf,
}

pub fn verify(args: &Args) -> Result<(), Failure> {
    let contents = Contents::load(&args.file)?;
    let file = OpenFile::new(&args.file, &contents)?;
    file.verify()?;
    output::print(format!("{}: OK\n", args.file.display()))
}

pub fn dump(args: &Args) -> Result<(), Failure> {
    let contents = Contents::load(&args.file)?;
    let file = OpenFile::new(&args.file, &contents)?;
    // All of it is read anyway, and a dump of damaged entries would look like any other.
    file.verify()?;
    let mut out = BufWriter::new(io::stdout().lock());
    let mut values = Vec::new();
    for mut records in file.raw.records() {
        while !records.is_empty() {
            let key = Cell::take(file.key, &mut records).ok_or_else(|| file.damaged())?;
            file.take_values(&mut records, &mut values)?;
            cell::write_entry(&key, &values, &mut out).map_err(Failure::printing)?;
        }
    }
    out.flush().map_err(Failure::printing)
}
