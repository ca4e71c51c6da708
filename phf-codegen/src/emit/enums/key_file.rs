//! The items of a key file's enum, for the library or standalone.

use super::items::fill;
use super::named::{NamedEnum, NamedVariant, VariantFields};
use crate::build::{Layout, Policy};
use crate::emit::column::MapParts;
use crate::emit::literal;
use crate::emit::writer::{ALLOW, Writer};
use crate::options::{Options, Output};
use perfect_map_solver::{Case, SolveError};

const STANDALONE_ERROR: &str = include_str!("../templates/enum_error.rs.in");

/// The items of the enum `identifier`, whose unit `variants` are an identifier and a name each.
pub fn file_items(
    identifier: &str,
    variants: &[(&str, &str)],
    options: &Options,
    library: &str,
) -> Result<String, SolveError> {
    let variant = |&(identifier, name): &(&str, &str)| NamedVariant {
        identifier: identifier.into(),
        fields: VariantFields::Unit,
        name: name.into(),
        aliases: Vec::new(),
        is_skipped: false,
    };
    let named = NamedEnum {
        identifier: identifier.into(),
        variants: variants.iter().map(variant).collect(),
        case: Case::Sensitive,
        other: None,
    };
    let items = match options.output {
        Output::Library => {
            let policy = Policy {
                strategy: options.strategy,
                seed: options.seed,
                ..Policy::default()
            };
            named.library_items(library, policy)?
        }
        Output::Standalone => standalone_items(&named, options)?,
    };
    Ok(Writer::collect(|w| {
        w.put(ALLOW);
        w.nest("const _: () = {", "};\n\n", |w| {
            items.lines().for_each(|line| w.line(line));
        });
    }))
}

fn standalone_items(named: &NamedEnum, options: &Options) -> Result<String, SolveError> {
    let dataset = named.dataset();
    let layout = Layout::new(&dataset, Policy::for_key_file(&dataset, options))?;
    let table = Writer::collect(|w| {
        let description = "The number of each name's variant.";
        MapParts::of(&layout).write_items(w, "NUMBERS", description, Output::Standalone, "");
    });
    let message = literal::text(&named.error_message());
    let error = fill(STANDALONE_ERROR, &[("MESSAGE", &message)]);
    Ok(Writer::collect(|w| {
        w.put(&named.methods("__names::ParseNameError"));
        w.line("use __names::{ERROR as __ERROR, NUMBERS as __TABLE};");
        w.line("");
        w.line("mod __names");
        w.nest(" {", "}", |w| {
            (error.lines().chain([""]).chain(table.lines())).for_each(|line| w.line(line));
        });
    }))
}
