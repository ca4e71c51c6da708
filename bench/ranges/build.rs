//! Writes each table standalone and for the library.

use anyhow::Result;
use perfect_map_codegen::Table;

const SCRIPTS: &str = "/usr/share/unicode/Scripts.txt";

fn main() -> Result<()> {
    println!("cargo::rustc-env=SCRIPTS={SCRIPTS}");
    let scripts = Table::from_path(SCRIPTS)?
        .inline_comment("#")
        .delimiter(';')
        .trim()
        .no_header()
        .key("1:range:hex:char")
        .value("script=2:enum");
    for (name, table) in [
        ("XID_START", set_of(unicode_ident::is_xid_start)),
        ("XID_CONTINUE", set_of(unicode_ident::is_xid_continue)),
        ("SCRIPTS", scripts),
    ] {
        let table = table.name(name);
        let standalone = table.clone().standalone();
        standalone.write_to_out_dir(format!("standalone_{name}.rs"))?;
        table
            .library()
            .write_to_out_dir(format!("library_{name}.rs"))?;
    }
    Ok(())
}

/// unicode-ident follows a newer Unicode than Debian does. So that both sides hold the same
/// characters, the key file is written from its answers.
fn set_of(has_property: fn(char) -> bool) -> Table {
    let members = Vec::from_iter(
        ('\0'..=char::MAX)
            .filter(|&c| has_property(c))
            .map(u32::from),
    );
    let ranges = members.chunk_by(|a, b| a + 1 == *b);
    let lines = ranges.map(|range| format!("{:X}..{:X}\n", range[0], range[range.len() - 1]));
    Table::from_bytes("property.txt", String::from_iter(lines)).key_type("range:hex:char")
}
