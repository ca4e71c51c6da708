//! A table of one of the library's types, as the items of a file.

use super::{Annotation, Equality, MapLiteral, plan::seeds, ranges, write_block};
use crate::layout::Lookup;
use crate::rust::SourceFile;
use crate::rust::listing::Listing;
use crate::rust::value::{Scope, commas};
use crate::rust::writer::{ALLOW, Writer};
use perfect_map_core::index::filter::Bloom;

const MODULE_ALLOW: &str = "#[allow(edition_2024_expr_fragment_specifier, non_snake_case)]";

pub fn write_items(w: &mut Writer, file: &SourceFile, listing: &Listing) {
    let (library, module) = (&file.names.library, &file.names.module);
    if listing.is_macro() {
        w.put(&format!("{ALLOW}{MODULE_ALLOW}\nmod {module}"));
        w.nest(" {", "}\n\n", |w| {
            listing.write_macro(w, &file.names.table, true);
        });
    }
    let (index, values) = (&file.layout.indexes[0], file.layout.values.as_ref());
    let types = [Some(&index.query_type), file.layout.value_type()];
    let name = |of| Scope::User.pooled_type_name(of);
    let types = commas(types.into_iter().flatten().map(name));
    let kind = values.map_or("Set", |_| "Map");
    let table = match index.lookup {
        Lookup::Hashed(..) => kind.into(),
        Lookup::Ranges(_) => format!("Range{kind}"),
        Lookup::Filter(..) => format!("Bloom{kind}"),
    };
    file.start_static(w);
    w.put(&format!("{library}::{table}<{types}> = "));
    write_block(w, library, |w, prefix| match &index.lookup {
        Lookup::Hashed(..) => {
            let mut map = MapLiteral::new(&file.dataset, &file.layout, prefix);
            map.listed = ["$key", "$value"].map(|variable| listing.column(variable, Some(module)));
            map.write(w, Annotation::Stated, Equality::Contents);
        }
        Lookup::Ranges(solution) => ranges::write(w, prefix, solution, &index.query_type, values),
        Lookup::Filter(filter, _) => write_filter(w, prefix, filter.view()),
    });
    w.put(";\n");
}

fn write_filter(w: &mut Writer, prefix: &str, bloom: Bloom<'_>) {
    w.line(&format!("{prefix}bloom_set({prefix}Bloom"));
    w.nest(" {", "})", |w| {
        w.line(&format!("seeds: {},", seeds(bloom.seeds)));
        w.line(&format!("case: {prefix}Case::{:?},", bloom.case));
        w.field("folding", |w| w.folding(prefix, bloom.folding));
        w.line(&format!("hash_count: {},", bloom.hash_count));
        w.field("bytes", |w| w.bytes(bloom.bytes));
    });
}
