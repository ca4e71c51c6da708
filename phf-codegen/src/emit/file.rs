//! A whole file of source: its header, its imports and its items.

use super::bloom::Filter;
use super::column::{MapParts, MapValues};
use super::header::file_header;
use super::names::Names;
use super::value::packed_type_name;
use super::value_struct::ValueStruct;
use super::writer::{ALLOW, Sink, Writer};
use crate::build::Layout;
use crate::model::{Dataset, KeyColumn, Type, Value};
use crate::options::{Options, Output};
use perfect_map_core::solver::{BloomSolution, Case};
use std::path::Path;

pub struct SourceFile<'a> {
    /// `None` for standard input.
    pub key_file: Option<&'a Path>,
    pub options: &'a Options,
    pub names: Names<'a>,
}

impl SourceFile<'_> {
    pub fn write_table(&self, layout: &Layout<'_>, sink: Sink<'_>) {
        let Names {
            table: name,
            library,
            ..
        } = self.names;
        let fields = &layout.dataset.fields;
        let value_struct = ValueStruct::new(&self.names.value_struct, fields);
        let expression = |position| value_struct.expression(position);
        let mut map = MapParts::of(layout);
        Writer::stream(sink, |w| {
            self.write_preamble(w);
            write_width_check(w, layout.dataset);
            if fields.len() > 1 {
                w.put(&value_struct.definition(name));
                map.values = Some(MapValues::Composed(&self.names.value_struct, &expression));
            }
            let kind = if fields.is_empty() { "set" } else { "map" };
            let keys = match map.index.column.keys.len() {
                1 => "one key".into(),
                count => format!("{count} keys"),
            };
            let description = format!("A {kind} of {keys}{}.", case_remark(map.index.column));
            map.write_items(w, name, &description, self.options.output, library);
        });
    }

    pub fn write_filter(
        &self,
        keys: &KeyColumn,
        solution: &BloomSolution,
        rate: f64,
        sink: Sink<'_>,
    ) {
        let Names {
            table: name,
            library,
            ..
        } = self.names;
        let key_type = &packed_type_name(&keys.key_type);
        let filter = Filter {
            bloom: solution.view(),
            key_type,
        };
        Writer::stream(sink, |w| {
            self.write_preamble(w);
            w.put(&format!(
                "/// A Bloom filter{}. Keys: {}. Bytes: {}. False-positive rate: at most {rate:?}.\n{ALLOW}",
                case_remark(keys),
                keys.keys.len(),
                solution.bits.bytes.len()
            ));
            if self.options.output == Output::Standalone {
                return filter.write_standalone(w, name);
            }
            w.put(&format!(
                "pub static {name}: {library}::BloomSet<{key_type}> = "
            ));
            filter.write_expression(w, library);
            w.put(";\n");
        });
    }

    fn write_preamble(&self, w: &mut Writer) {
        w.put(&(file_header(self.key_file, self.options) + "\n"));
        for path in &self.options.imports {
            w.put("#[allow(unused_imports, clippy::all, clippy::pedantic)]\n#[rustfmt::skip]\n");
            w.put(&format!("use {path};\n\n"));
        }
    }
}

/// A `usize` literal that is too wide for a narrow target would wrap in silence.
fn write_width_check(w: &mut Writer, dataset: &Dataset) {
    let mut bits = 0;
    for field in &dataset.fields {
        if let Type::Integer(integer_type) = field.values.value_type().present() {
            for value in field.values.iter() {
                if let Value::Integer(value) = value {
                    bits = integer_type.pointer_bits(value).max(bits);
                }
            }
        }
    }
    if bits > 0 {
        w.put(&format!(
            "{ALLOW}const _: () = assert!(usize::BITS >= {bits}, \"a value is out of range on this target\");\n\n"
        ));
    }
}

fn case_remark(keys: &KeyColumn) -> &'static str {
    match keys.case {
        Case::IgnoreAscii => ", ignoring ASCII case",
        Case::Sensitive => "",
    }
}
