//! What `perfect-map generate` would be with `phf_codegen` inside.

use std::fs;
use std::path::PathBuf;

use anyhow::Result;
use clap::Parser;

/// Writes a `phf::Map<&str, u32>` named `TABLE`.
#[derive(Parser)]
struct Arguments {
    /// Rows of `key,value` under a header
    input: PathBuf,
    output: PathBuf,
}

fn main() -> Result<()> {
    let arguments = Arguments::parse();
    let text = fs::read_to_string(arguments.input)?;
    let mut map = phf_codegen::Map::new();
    for (key, value) in text.lines().skip(1).filter_map(|row| row.split_once(',')) {
        map.entry(key, value);
    }
    let source = format!("static TABLE: phf::Map<&str, u32> = {};\n", map.build());
    Ok(fs::write(arguments.output, source)?)
}
