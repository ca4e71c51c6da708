//! A table of one of the library's types, as the items of a file.

use super::{Annotation, LAYOUT, MapLiteral, plan::seeds, ranges, write_block};
use crate::layout::Lookup;
use crate::rust::file::SourceFile;
use crate::rust::listing::Listing;
use crate::rust::value::Scope;
use crate::rust::writer::{ALLOW, Writer};
use perfect_map_core::index::filter::Bloom;

pub fn write_items(w: &mut Writer, file: &SourceFile, listing: &Listing) {
    let (library, module) = (&file.names.library, file.names.module());
    if listing.is_macro() {
        w.put(&format!("#[allow(unknown_lints, edition_2024_expr_fragment_specifier, non_snake_case)]\n{ALLOW}mod {module}"));
        w.nest(" {", "}\n\n", |w| {
            listing.write_macro(w, &file.names.table);
            listing.write_export(w);
        });
    }
    file.start_static(w);
    let index = &file.layout.indexes[0];
    match &index.lookup {
        Lookup::Hashed(..) => {
            let map = MapLiteral {
                listed: ["$key", "$value"].map(|variable| listing.column(variable, Some(&module))),
                ..MapLiteral::new(&file.dataset, &file.layout, library)
            };
            w.put(&match map.values {
                Some(_) => format!(
                    "{library}::Map<{}, {}> = ",
                    map.key_type(),
                    map.value_type()
                ),
                None => format!("{library}::Set<{}> = ", map.key_type()),
            });
            map.write(w, Annotation::Stated);
        }
        Lookup::Ranges(solution) => ranges::write(
            w,
            library,
            solution,
            &index.query_type,
            file.layout.values.as_ref(),
        ),
        Lookup::Filter { solution, .. } => {
            w.put(&format!(
                "{library}::BloomSet<{}> = ",
                Scope::User.pooled_type_name(&index.query_type)
            ));
            write_filter(w, library, solution.view());
        }
    }
    w.put(";\n");
}

fn write_filter(w: &mut Writer, library: &str, bloom: Bloom<'_>) {
    let prefix = format!("{library}::{LAYOUT}::");
    write_block(w, library, |w| {
        w.line(&format!("{prefix}bloom_set({prefix}Bloom"));
        w.nest(" {", "})", |w| {
            w.line(&format!("seeds: {},", seeds(bloom.seeds)));
            w.line(&format!("case: {prefix}Case::{:?},", bloom.case));
            w.field("folding", |w| w.folding(&prefix, bloom.folding));
            w.line(&format!("hash_count: {},", bloom.hash_count));
            w.field("bytes", |w| w.bytes(bloom.bytes));
        });
    });
}
