//! Races `#[derive(Names)]` against strum, and struct keys against tuples.

mod compiling;
mod field;
mod parsing;
mod race;
mod struct_keys;

use anyhow::{Result, bail};
use harness::Targets;

type Part = fn(&mut Targets) -> Result<()>;

const PARTS: [(&str, Part); 3] = [
    ("parsing", parsing::race),
    ("struct-keys", struct_keys::race),
    ("compiling", compiling::race),
];

fn main() -> Result<()> {
    let chosen: Vec<String> = std::env::args().skip(1).collect();
    let known = PARTS.map(|(name, _)| name);
    if let Some(unknown) = chosen.iter().find(|name| !known.contains(&name.as_str())) {
        bail!(
            "no part is named {unknown}; the parts are {}",
            known.join(", ")
        );
    }
    let mut targets = Targets::default();
    for (name, part) in PARTS {
        if chosen.is_empty() || chosen.iter().any(|chosen| chosen == name) {
            part(&mut targets)?;
        }
    }
    print!("{targets}");
    Ok(())
}
