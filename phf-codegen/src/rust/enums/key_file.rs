//! The items of a key file's enum, for the library or standalone.

use super::named::{NamedEnum, NamedVariant, VariantFields};
use crate::layout::{Layout, Policy};
use crate::model::{Enumeration, Type, Variant};
use crate::options::{Options, Output};
use crate::rust::writer::{ALLOW, Writer};
use crate::rust::{literal, standalone, template::fill};
use perfect_map_solver::{Case, RowOrder, SolveError};

const STANDALONE_ERROR: &str = include_str!("error.rs.in");

/// The methods and traits of an enum. Its `FromStr` needs a table, which may not be found.
pub fn methods(
    enumeration: &Enumeration,
    options: &Options,
    library: &str,
) -> Result<String, SolveError> {
    let variant = |variant: &Variant| NamedVariant {
        identifier: variant.name.clone(),
        fields: VariantFields::Unit,
        name: variant.text.clone(),
        aliases: Vec::new(),
        is_skipped: false,
    };
    let named = NamedEnum {
        identifier: enumeration.name.clone(),
        variants: enumeration.variants.iter().map(variant).collect(),
        case: Case::Sensitive,
        other: None,
    };
    let policy = Policy {
        strategy: options.strategy,
        seed: options.seed,
        ..Policy::default()
    };
    let items = match options.output {
        Output::Library => named.library_items(library, policy)?,
        Output::Standalone => standalone_items(&named, policy)?,
    };
    Ok(Writer::collect(|w| {
        w.put(ALLOW);
        w.nest("const _: () = {", "};\n", |w| w.lines(&items));
    }))
}

fn standalone_items(named: &NamedEnum, policy: Policy) -> Result<String, SolveError> {
    // An enum has few enough variants to keep their order, so a name's row is its place in `ALL`.
    let mut layout = Layout::new(
        &named.dataset(),
        Policy {
            order: RowOrder::Source,
            ..policy
        },
    )?;
    // One lookup of bytes serves `from_str` and `from_bytes` alike.
    layout.indexes[0].query_type = Type::Bytes;
    let message = literal::text(&named.error_message());
    Ok(Writer::collect(|w| {
        w.put(&named.methods(
            "__error::ParseNameError",
            "__ALL.get(__names::row(__name)?).copied()",
        ));
        w.line("use __error::ERROR as __ERROR;");
        w.line("");
        w.line("mod __error");
        w.nest(" {", "}\n\n", |w| {
            w.lines(&fill(STANDALONE_ERROR, &[("MESSAGE", Some(&message))]))
        });
        standalone::write_finder(w, "__names", &layout.indexes[0]);
    }))
}
