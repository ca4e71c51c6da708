//! Writes the tables that `src/lib.rs` includes.

mod builders;
mod calls;
mod records;

use std::{env, fs, io, path::PathBuf};

fn main() -> io::Result<()> {
    println!("cargo::rerun-if-changed=build");
    let out = PathBuf::from(env::var_os("OUT_DIR").expect("cargo sets OUT_DIR"));
    fs::write(out.join("builders.rs"), builders::source())?;
    fs::write(out.join("records.rs"), records::source())?;
    fs::write(out.join("calls.rs"), calls::source())
}

fn item(name: &str, table_type: &str, table: impl std::fmt::Display) -> String {
    format!("/// Generated.\npub static {name}: {table_type} = {table};\n")
}
