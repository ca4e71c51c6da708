//! A whole file of source: its header, its imports and its items.

use super::bloom::Filter;
use super::column::{MapParts, MapValues};
use super::header::file_header;
use super::lookup::{Lookup, Needs, case_remark};
use super::names::Names;
use super::records::RecordTable;
use super::value::{array, packed_type_name, type_name, value};
use super::value_struct::ValueStruct;
use super::wrapper::Wrapper;
use super::writer::{ALLOW, Sink, Writer};
use super::{enum_definition, enum_keys};
use crate::build::tables::Tables;
use crate::model::{Dataset, Groups, KeyColumn, Rows, Type, Value};
use crate::options::{Options, Output};
use perfect_map_solver::BloomSolution;
use std::path::Path;

pub struct SourceFile<'a> {
    /// `None` for standard input.
    pub key_file: Option<&'a Path>,
    pub options: &'a Options,
    pub names: Names<'a>,
    /// Those of all generated enums.
    pub enum_methods: String,
}

impl SourceFile<'_> {
    pub fn write_table(&self, tables: &Tables<'_>, sink: Sink<'_>) {
        let (dataset, lookups) = (tables.layout.dataset, Lookup::all(tables));
        let value_struct = ValueStruct::new(&self.names.value_struct, &dataset.fields);
        Writer::stream(sink, |w| {
            self.write_preamble(w);
            write_width_check(w, dataset);
            for enumeration in dataset.enums() {
                w.put(&enum_definition::definition(enumeration, &self.names));
            }
            if dataset.has_struct() {
                w.put(&value_struct.definition(&self.names));
            }
            if dataset.is_record_table() {
                let (wrapper, row_count) = (self.wrapper(), dataset.row_count());
                RecordTable {
                    wrapper,
                    record: &value_struct,
                    row_count,
                    lookups: &lookups,
                }
                .write_items(w);
            } else {
                self.write_map(w, tables, &lookups[0], &value_struct);
            }
            if !self.enum_methods.is_empty() {
                w.put(&format!("\n{}\n", self.enum_methods.trim_end()));
            }
        });
    }

    fn write_map(
        &self,
        w: &mut Writer,
        tables: &Tables<'_>,
        lookup: &Lookup<'_>,
        value_struct: &ValueStruct<'_>,
    ) {
        let dataset = tables.layout.dataset;
        let mut write = |values: Option<MapValues<'_>>| {
            if dataset.has_enum_keys() {
                enum_keys::write_items(w, &self.wrapper(), lookup, values);
            } else {
                lookup.write_items(w, self.names.table, values, self.needs());
            }
        };
        match &lookup.link.rows {
            Rows::Many(groups) => with_slices(dataset, groups, value_struct, write),
            _ if dataset.has_struct() => {
                write(Some(MapValues::Composed(value_struct.name, &|row| {
                    value_struct.expression(row)
                })));
            }
            _ => write(MapParts::of(&tables.layout).values),
        }
    }

    fn needs(&self) -> Needs<'_> {
        Needs {
            output: self.options.output,
            library: &self.names.library,
        }
    }

    fn wrapper(&self) -> Wrapper<'_> {
        Wrapper {
            name: self.names.table,
            type_name: &self.names.table_type,
            needs: self.needs(),
        }
    }

    pub fn write_filter(
        &self,
        keys: &KeyColumn,
        solution: &BloomSolution,
        rate: f64,
        sink: Sink<'_>,
    ) {
        let (name, library) = (self.names.table, &self.names.library);
        let key_type = &packed_type_name(&keys.key_type);
        let filter = Filter {
            bloom: solution.view(),
            key_type,
        };
        Writer::stream(sink, |w| {
            self.write_preamble(w);
            w.put(&format!(
                "/// A Bloom filter{}. Keys: {}. Bytes: {}. False-positive rate: at most {rate:?}.\n{ALLOW}",
                case_remark(keys.case),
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
        for path in &self.names.imports {
            w.put("#[allow(unused_imports, clippy::all, clippy::pedantic)]\n#[rustfmt::skip]\n");
            w.put(&format!("use {path};\n\n"));
        }
    }
}

/// Calls `write` with values that are, for each key, the slice of its group's rows.
fn with_slices(
    dataset: &Dataset,
    groups: &Groups,
    value_struct: &ValueStruct<'_>,
    write: impl FnOnce(Option<MapValues<'_>>),
) {
    let first = &dataset.fields[0].values;
    let item_type = if dataset.has_struct() {
        value_struct.name.to_owned()
    } else {
        type_name(first.value_type())
    };
    let item = |&row: &u32| {
        if dataset.has_struct() {
            value_struct.expression(row as usize)
        } else {
            value(first.get(row as usize), first.value_type())
        }
    };
    let slice = |position| format!("&{}", array(groups.get(position).iter().map(item)));
    write(Some(MapValues::Composed(
        &format!("&'static [{item_type}]"),
        &slice,
    )));
}

/// How wide a target's pointers must be for `value`; 0 if any will do.
fn pointer_bits(value: Value<'_>, of: &Type) -> u32 {
    match (value, of.present()) {
        (Value::Integer(value), Type::Integer(integer_type)) => integer_type.pointer_bits(value),
        (Value::List(list), of) => list
            .items(of)
            .map(|(item, of)| pointer_bits(item, of))
            .max()
            .unwrap_or(0),
        _ => 0,
    }
}

/// A `usize` literal that is too wide for a narrow target would wrap in silence.
fn write_width_check(w: &mut Writer, dataset: &Dataset) {
    let is_pointer_sized =
        |leaf: &&Type| matches!(leaf, Type::Integer(integer) if integer.name.ends_with("size"));
    let columns = dataset.fields.iter().map(|field| &field.values);
    let columns =
        columns.filter(|column| column.value_type().leaves().iter().any(is_pointer_sized));
    let widths = columns.flat_map(|column| {
        column
            .iter()
            .map(|value| pointer_bits(value, column.value_type()))
    });
    let bits = widths.max().unwrap_or(0);
    if bits > 0 {
        w.put(&format!(
            "{ALLOW}const _: () = assert!(usize::BITS >= {bits}, \"a value is out of range on this target\");\n\n"
        ));
    }
}
