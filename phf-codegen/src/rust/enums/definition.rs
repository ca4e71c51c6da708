//! The enums that columns become.

use super::items::MOST_MATCHED_DIRECTLY;
use crate::model::Enumeration;
use crate::rust::writer::{ALLOW, Writer};
use crate::rust::{literal, names::Names, template::Holes};

const DERIVES: &str = "Clone Copy Debug PartialEq Eq PartialOrd Ord Hash";

const DESERIALIZE: &str = include_str!("deserialize.rs.in");

/// serde's derives would store a variant's number in a binary format, and that changes with the order of
/// the rows. So they are told to go through the cell's text.
pub fn write_definition(w: &mut Writer, enumeration: &Enumeration, names: &Names) {
    let (Enumeration { name, variants, .. }, attributes) = (enumeration, &names.attributes);
    // The derive of `Debug` takes memory that is quadratic in the variants.
    let implements_debug =
        variants.len() > MOST_MATCHED_DIRECTLY && attributes.stated("Debug").is_none();
    let (cell, deserialize) = (format!("cell_of_{name}"), attributes.serde("Deserialize"));

    let derives = attributes.lines(DERIVES, implements_debug);
    w.line(&format!(
        "/// The values of a column of `{}`.\n",
        names.table
    ));
    w.put(&format!("{ALLOW}{derives}"));
    if let Some((derive, _)) = attributes.serde("Serialize") {
        w.put(&derive.helper("serde(into = \"&'static str\")"));
    }
    if let Some((derive, _)) = deserialize {
        w.put(&derive.helper(&format!("serde(from = \"{cell}\")")));
    }
    w.nest(&format!("pub enum {name} {{"), "}\n", |w| {
        for (number, variant) in variants.iter().enumerate() {
            w.line(&format!("/// {}", description(&variant.text)));
            if let (0, Some(derive)) = (number, attributes.derive("Default")) {
                w.line(derive.helper("default").trim_end());
            }
            w.line(&format!("{},", variant.name));
        }
    });
    if implements_debug {
        names.write_block(w, "", |w| write_debug(w, enumeration));
    }
    if let Some((derive, serde)) = deserialize {
        let gate = derive.gate();
        w.line(&format!(
            "/// Reads a variant from its cell.\n{gate}{ALLOW}struct {cell} {{ variant: {name} }}\n"
        ));
        let holes = Holes::new([("CELL", &cell), ("ENUM", name), ("SERDE", serde)]);
        names.write_block(w, &gate, |w| w.code(&holes.fill(DESERIALIZE)));
    }
}

fn write_debug(w: &mut Writer, Enumeration { name, variants, .. }: &Enumeration) {
    w.line("const __IDENTIFIERS: &[&str] = &");
    w.array(variants.iter().map(|variant| literal::text(&variant.name)));
    w.put(";");
    w.code(&format!(
        "impl ::core::fmt::Debug for {name} {{
    fn fmt(&self, __formatter: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {{
        __formatter.write_str(__IDENTIFIERS[*self as usize])
    }}
}}"
    ));
}

/// The text as Markdown code, in printable ASCII.
fn description(text: &str) -> String {
    const SHOWN: usize = 60;
    let mut shown = String::new();
    for c in text.chars() {
        if shown.len() >= SHOWN {
            return format!("`\"{shown}...\"`");
        }
        shown += &c.escape_default().to_string().replace('`', "\\x60");
    }
    format!("`\"{shown}\"`")
}
