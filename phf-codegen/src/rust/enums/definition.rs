//! The enums that columns become.

use crate::model::Enumeration;
use crate::rust::{literal, names::Names, writer::ALLOW};

const DERIVES: [&str; 8] = [
    "Clone",
    "Copy",
    "Debug",
    "PartialEq",
    "Eq",
    "PartialOrd",
    "Ord",
    "Hash",
];

pub fn definition(enumeration: &Enumeration, names: &Names) -> String {
    let Enumeration { name, variants, .. } = enumeration;
    let mut source = format!(
        "/// A cell of `{}`.\n{ALLOW}{}pub enum {name} {{\n",
        names.table,
        names.derive_attribute(&DERIVES)
    );
    for (number, variant) in variants.iter().enumerate() {
        source += &format!("    /// {}\n", description(&variant.text));
        if number == 0 && names.derives("Default") {
            source += "    #[default]\n";
        }
        if variant.name != variant.text && names.derives_serde() {
            source += &format!("    #[serde(rename = {})]\n", literal::text(&variant.text));
        }
        source += &format!("    {},\n", variant.name);
    }
    source + "}\n"
}

/// The text as Markdown code, in printable ASCII.
fn description(text: &str) -> String {
    const SHOWN: usize = 60;
    let shown = String::from_iter(text.chars().take(SHOWN).flat_map(char::escape_default));
    let cut = if text.chars().nth(SHOWN).is_some() {
        "..."
    } else {
        ""
    };
    format!("`\"{}{cut}\"`", shown.replace('`', "\\x60"))
}
