//! A whole file of source: its header, its imports and its items.

use super::listing::Listing;
use super::names::Names;
use super::value::Scope;
use super::writer::{ALLOW, Sink, Writer};
use super::{enums, library, standalone, structure};
use crate::layout::{Access, Index, Layout, Lookup, Target, walk};
use crate::model::{Dataset, Type, Value};
use perfect_map_solver::{Case, IntegerRange, integer_ranges};
use std::sync::Arc;

const IMPORT: &str = "#[allow(unused_imports, clippy::all, clippy::pedantic)]\n#[rustfmt::skip]";
const TOO_WIDE: &str = "a key or a value is out of range on this target";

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
        // The user's expressions must see the user's names.
        let scope = match layout.target == Target::Library || layout.has_expressions() {
            true => Scope::User,
            false => Scope::Module,
        };
        let listing = Listing::new(&self.dataset, layout, scope);
        Writer::stream(sink, |w| {
            w.put(&format!("{}\n", self.header));
            for path in &names.imports {
                w.put(&format!("{IMPORT}\nuse {path};\n\n"));
            }
            listing.write_comment(w, &names.table);
            match layout.target {
                Target::Library => library::file::write_items(w, self, &listing),
                Target::Standalone => standalone::write_items(w, self, &listing),
            }
            if let Some(of) = &layout.structure {
                w.line(&structure::definition(of, names, self.list().as_deref()));
            }
            for (enumeration, methods) in self.dataset.enums().iter().zip(&self.enum_methods) {
                enums::write_definition(w, enumeration, names);
                w.put(methods);
            }
            if let bits @ 1.. = self.pointer_bits() {
                let check = format!("assert!(usize::BITS >= {bits}, \"{TOO_WIDE}\")");
                w.line(&format!("{ALLOW}const _: () = {check};\n"));
            }
        });
    }

    /// The path of the type that gives lists, if the table decodes its values.
    pub(super) fn list(&self) -> Option<String> {
        (self.layout.access == Access::Value).then(|| format!("{}::List", self.names.module))
    }

    /// Starts `pub static NAME: `, below its documentation.
    pub(super) fn start_static(&self, w: &mut Writer) {
        let (description, table) = (self.description(), &self.names.table);
        w.put(&format!("/// {description}\n{ALLOW}pub static {table}: "));
    }

    fn description(&self) -> String {
        let (dataset, index) = (&self.dataset, &self.layout.indexes[0]);
        let kind = self.layout.value_type().map_or("set", |_| "map");
        let keys = counted(dataset.key_columns[0].keys.len(), "key") + case_remark(index);
        match &index.lookup {
            _ if dataset.is_record_table() => {
                format!("A table of {}.", counted(dataset.row_count(), "record"))
            }
            Lookup::Hashed(..) => format!("A {kind} of {keys}."),
            Lookup::Ranges(solution) => {
                format!("A {kind} of {}.", counted(solution.ranges().len(), "range"))
            }
            Lookup::Filter(filter, rate) => format!(
                "A Bloom filter of {keys}, in {}. False-positive rate: at most {rate:?}.",
                counted(filter.view().bytes.len(), "byte")
            ),
        }
    }

    /// How wide a target's pointers must be; 0 if any will do. A `usize` literal that is too wide for a
    /// narrow target would wrap in silence.
    fn pointer_bits(&self) -> u32 {
        let mut bits = 0;
        let mut widen = |value: Value<'_>, of: &Type| {
            if let (Value::Integer(value), Type::Integer(of)) = (value, of) {
                bits = bits.max(of.pointer_bits(value));
            }
        };
        let is_size = |leaf: &&Type| matches!(leaf, Type::Integer(of) if of.name.ends_with("size"));
        for values in self.dataset.fields.iter().map(|field| &field.values) {
            if self.layout.values.is_some() && values.value_type().leaves().iter().any(is_size) {
                walk(values, &mut widen);
            }
        }
        for keys in &self.dataset.key_columns {
            for IntegerRange { path, min, max } in integer_ranges(&keys.keys) {
                widen(Value::Integer(min), member_at(&keys.key_type, path));
                widen(Value::Integer(max), member_at(&keys.key_type, path));
            }
        }
        bits
    }
}

fn counted(count: usize, noun: &str) -> String {
    match count {
        1 => format!("one {noun}"),
        _ => format!("{count} {noun}s"),
    }
}

pub(super) fn case_remark(index: &Index) -> &'static str {
    let folding = match &index.lookup {
        Lookup::Hashed(solution, _) => solution.plan().strings().map(|plan| plan.folding),
        Lookup::Ranges(_) => None,
        Lookup::Filter(filter, _) => Some(filter.view().folding),
    };
    match index.case {
        Case::IgnoreAscii if folding.is_some_and(|folding| !folding.is_none()) => ", ignoring case",
        Case::IgnoreAscii => ", ignoring ASCII case",
        Case::Sensitive => "",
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
