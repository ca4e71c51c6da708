//! The items of a key file's enum, for the library or standalone.

use super::items::MOST_MATCHED_DIRECTLY;
use super::named::{NamedEnum, NamedVariant, VariantFields};
use crate::layout::Layout;
use crate::model::{Enumeration, Type, Variant};
use crate::options::{Options, Output};
use crate::rust::{library::LAYOUT, names::Names, standalone, writer::Writer};
use perfect_map_solver::{Case, RowOrder, Settings, SolveError};

const STANDALONE_ERROR: &str = include_str!("error.rs.in");

/// The methods and traits of an enum. Its `FromStr` needs a table, which may not be found.
pub fn methods(
    enumeration: &Enumeration,
    options: &Options,
    names: &Names,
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
    // An enum has few enough variants to keep their order, so a name's row is its place in `ALL`.
    let settings = Settings {
        strategy: options.strategy,
        seed: options.seed,
        order: RowOrder::Source,
        ..Settings::default()
    };
    let mut layout = Layout::new(&named.dataset(), settings)?;
    // One lookup of bytes serves `from_str` and `from_bytes` alike.
    layout.indexes[0].query_type = Type::Bytes;
    let error = match options.output {
        Output::Library => &format!("{}::ParseNameError", names.library),
        Output::Standalone => "__error::ParseNameError",
    };
    let name = match named.variants.len() {
        ..=MOST_MATCHED_DIRECTLY => &named.name_body(),
        _ => "__NAMES[*self as usize]",
    };
    let items = named.methods(error, "__ALL.get(__names::row(__name)?).copied()", name);
    Ok(Writer::collect(|w| {
        names.write_block(w, "", |w| {
            w.lines(&(items + "\n"));
            write_error(w, &named.error_message(), options.output, &names.library);
            w.lines("\n\n");
            standalone::write_finder(w, "__names", &layout.indexes[0]);
        });
    }))
}

/// Writes `__ERROR`, whose type is the library's if the table has the library.
fn write_error(w: &mut Writer, message: &str, output: Output, library: &str) {
    let write_message = |w: &mut Writer| {
        w.line("const __MESSAGE: &str = ");
        w.text(message);
        w.put(";");
    };
    if output == Output::Library {
        write_message(w);
        w.line(&format!("{library}::__require_format!({LAYOUT});"));
        return w.code(&format!("const __ERROR: {library}::ParseNameError = {library}::{LAYOUT}::parse_name_error(&__MESSAGE);"));
    }
    w.lines("use __error::ERROR as __ERROR;\n\nmod __error");
    w.nest(" {", "}", |w| {
        write_message(w);
        w.line("");
        w.lines(STANDALONE_ERROR);
    });
}
