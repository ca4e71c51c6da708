//! The bytes of each contestant's data. Statics are measured in this program's own symbol table.

use crate::scripts::ScriptRanges;
use anyhow::{Result, ensure};
use ranges::exported::Script;
use std::process::Command;

pub struct Sizes {
    /// Of both properties together, since unicode-ident shares its blocks between them.
    pub our_xid: usize,
    pub unicode_ident: usize,
    pub our_scripts: usize,
    pub listed_ranges: usize,
    pub joined_ranges: usize,
}

pub fn measure(scripts: &ScriptRanges) -> Result<Sizes> {
    let mut nm = Command::new("nm");
    nm.args(["--print-size", "--radix=d", "--demangle"]);
    let symbols = String::from_utf8(nm.arg(std::env::current_exe()?).output()?.stdout)?;
    let bytes_under = |path: &str| {
        let size = |line: &str| match Vec::from_iter(line.splitn(4, ' '))[..] {
            [_, size, "r" | "R", name] if name.contains(path) => size.parse::<usize>().ok(),
            _ => None,
        };
        let bytes: usize = symbols.lines().filter_map(size).sum();
        ensure!(bytes > 0, "no static under {path}");
        Ok(bytes)
    };
    Ok(Sizes {
        our_xid: bytes_under("standalone::perfect_map_XID_")?,
        unicode_ident: bytes_under("unicode_ident::tables::")?,
        our_scripts: bytes_under("standalone::perfect_map_SCRIPTS")? + size_of_val(Script::ALL),
        listed_ranges: size_of_val(&scripts.listed[..]),
        joined_ranges: size_of_val(&scripts.joined[..]),
    })
}
