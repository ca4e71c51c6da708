//! Macro calls that are too long to write out.

use crate::item;

pub fn source() -> String {
    let mut source = String::new();
    let mut call = |name, table_type, header: &str, len, entry: &dyn Fn(u32) -> String| {
        let entries: String = (0..len).map(|i| entry(i) + ",\n").collect();
        source += &item(
            name,
            table_type,
            format!("phf::phf_map! {{ {header}\n{entries} }}"),
        );
    };
    call("EVEN_CONDITIONS", "phf::Map<u32, u32>", "", 80, &|i| {
        let holds = if i % 2 == 0 { "not" } else { "all" };
        format!(
            "#[cfg({holds}(all(unix, windows{})))] {i} => {i}",
            ", unix".repeat(i as usize)
        )
    });
    call("FALSE_CONDITIONS", "phf::Map<u32, u32>", "", 80, &|i| {
        format!(
            "#[cfg(all(unix, windows{}))] {i} => {i}",
            ", unix".repeat(i as usize)
        )
    });
    // Both limits at once, with the key type that takes the most steps: 2,000 keys of 65 bytes.
    call(
        "MOST_CONSTANTS",
        "phf::Map<&[u8], u32>",
        "<&[u8], u32>",
        2000,
        &|i| format!("\"{i:065}\".as_bytes() => {i}"),
    );
    source
}
