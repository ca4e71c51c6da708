//! A whole file of source: its header, its imports and its items.

use super::listing::Listing;
use super::names::Names;
use super::value::Scope;
use super::writer::{ALLOW, Sink, Writer};
use super::{enums, library, standalone, structure};
use crate::layout::{Access, Index, Layout, Lookup, Target};
use crate::model::{Dataset, Type, Value};
use perfect_map_solver::{Case, IntegerRange, integer_ranges};
use std::sync::Arc;

/// All that a file is written from.
pub struct SourceFile {
    pub header: String,
    pub names: Names,
    pub dataset: Arc<Dataset>,
    pub layout: Layout,
    /// The methods of each generated enum.
    pub enum_methods: Vec<String>,
}

impl SourceFile {
    pub fn write(&self, sink: Sink<'_>) {
        let (names, layout) = (&self.names, &self.layout);
        let listing = Listing::new(&self.dataset, layout, self.scope_of_rows());
        Writer::stream(sink, |w| {
            w.put(&format!("{}\n", self.header));
            for path in &names.imports {
                w.put(
                    "#[allow(unused_imports, clippy::all, clippy::pedantic)]\n#[rustfmt::skip]\n",
                );
                w.put(&format!("use {path};\n\n"));
            }
            listing.write_comment(w, &names.table);
            match layout.target {
                Target::Library => library::file::write_items(w, self, &listing),
                Target::Standalone => standalone::write_items(w, self, &listing),
            }
            if let Some(of) = &layout.structure {
                let list = format!("{}::List", names.module());
                let list = (layout.access == Access::Value).then_some(&*list);
                w.line(&structure::definition(of, names, list));
            }
            for (enumeration, methods) in self.dataset.enums().iter().zip(&self.enum_methods) {
                enums::write_definition(w, enumeration, names);
                w.put(methods);
            }
            self.write_width_check(w);
        });
    }

    /// The user's expressions must see the user's names.
    pub(super) fn scope_of_rows(&self) -> Scope {
        let has_expressions = self
            .layout
            .values
            .as_ref()
            .is_some_and(|values| values.value_type.has_expressions());
        if self.layout.target == Target::Library || has_expressions {
            Scope::User
        } else {
            Scope::Module
        }
    }

    /// Starts `pub static NAME: `, below its documentation.
    pub(super) fn start_static(&self, w: &mut Writer) {
        w.put(&format!(
            "/// {}\n{ALLOW}pub static {}: ",
            self.description(),
            self.names.table
        ));
    }

    fn description(&self) -> String {
        let index = &self.layout.indexes[0];
        let kind = if self.layout.values.is_some() {
            "map"
        } else {
            "set"
        };
        let (keys, case) = (
            counted(self.dataset.key_columns[0].keys.len(), "key"),
            case_remark(index),
        );
        match &index.lookup {
            _ if self.dataset.is_record_table() => format!(
                "A table of {}.",
                counted(self.dataset.row_count(), "record")
            ),
            Lookup::Hashed(..) => format!("A {kind} of {keys}{case}."),
            Lookup::Ranges(solution) => {
                format!("A {kind} of {}.", counted(solution.ranges().len(), "range"))
            }
            Lookup::Filter { solution, rate } => format!(
                "A Bloom filter of {keys}{case}, in {}. False-positive rate: at most {rate:?}.",
                counted(solution.bits.bytes.len(), "byte")
            ),
        }
    }

    /// A `usize` literal that is too wide for a narrow target would wrap in silence.
    fn write_width_check(&self, w: &mut Writer) {
        let is_pointer_sized =
            |leaf: &&Type| matches!(leaf, Type::Integer(integer) if integer.name.ends_with("size"));
        let mut bits = 0;
        for values in self.dataset.fields.iter().map(|field| &field.values) {
            let of = values.value_type();
            if self.layout.values.is_some() && of.leaves().iter().any(is_pointer_sized) {
                bits = values
                    .iter()
                    .map(|value| pointer_bits(value, of))
                    .fold(bits, u32::max);
            }
        }
        for keys in &self.dataset.key_columns {
            for IntegerRange { path, min, max } in integer_ranges(&keys.keys) {
                let of = member_at(&keys.key_type, path);
                bits = [min, max]
                    .map(|bound| pointer_bits(Value::Integer(bound), of))
                    .into_iter()
                    .fold(bits, u32::max);
            }
        }
        if bits > 0 {
            w.line(&format!(
                "{ALLOW}const _: () = assert!(usize::BITS >= {bits}, \"a key or a value is out of range on this target\");\n"
            ));
        }
    }
}

fn counted(count: usize, noun: &str) -> String {
    match count {
        1 => format!("one {noun}"),
        _ => format!("{count} {noun}s"),
    }
}

pub(super) fn case_remark(index: &Index) -> &'static str {
    match index.case {
        Case::IgnoreAscii if !index.folding().is_none() => ", ignoring case",
        Case::IgnoreAscii => ", ignoring ASCII case",
        Case::Sensitive => "",
    }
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

/// The type at an [`IntegerRange`]'s path.
fn member_at(key_type: &Type, path: u128) -> &Type {
    match key_type {
        Type::Tuple(members) if path != 0 => {
            member_at(&members[(path % 16) as usize - 1], path / 16)
        }
        _ => key_type,
    }
}
