//! The enums that columns become.

use super::enums::file_items;
use super::literal;
use super::names::Names;
use super::writer::ALLOW;
use crate::model::Enumeration;
use crate::options::Options;
use perfect_map_solver::SolveError;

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

/// The methods and traits of an enum. Its `FromStr` needs a table, which may not be found.
pub fn methods(
    enumeration: &Enumeration,
    names: &Names<'_>,
    options: &Options,
) -> Result<String, SolveError> {
    let variants = enumeration.variants.iter();
    let named =
        Vec::from_iter(variants.map(|variant| (variant.name.as_str(), variant.text.as_str())));
    file_items(&enumeration.name, &named, options, &names.library)
}

pub(super) fn definition(enumeration: &Enumeration, names: &Names<'_>) -> String {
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
    source + "}\n\n"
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
