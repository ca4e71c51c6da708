//! A whole file of source: its header, its imports and its items.

use super::writer::{ALLOW, Sink, Writer};
use super::{SourceFile, enums, library, listing::Listing, standalone, structure, value::Scope};
use crate::layout::{Target, walk};
use crate::model::{Type, Value};
use perfect_map_solver::{IntegerRange, integer_ranges};

const IMPORT: &str = "#[allow(unused_imports, clippy::all, clippy::pedantic)]\n#[rustfmt::skip]";
const TOO_WIDE: &str = "a key or a value is out of range on this target";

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

/// The type at an [`IntegerRange`]'s path.
fn member_at(key_type: &Type, path: u128) -> &Type {
    match key_type {
        Type::Tuple(members) if path != 0 => {
            member_at(&members[(path % 16) as usize - 1], path / 16)
        }
        _ => key_type,
    }
}
