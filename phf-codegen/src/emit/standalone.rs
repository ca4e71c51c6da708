//! A table as a `static` that needs no crate: it carries the library's own lookup, as text.

use super::column::MapParts;
use super::literal::decimal;
use super::writer::Writer;
use crate::build::Packing;
use perfect_map_core::solver::{KeyStorage, integer_ranges};
use perfect_map_core::{index::Plan, source};

const MAP_METHODS: &str = include_str!("templates/map.rs.in");
const SET_METHODS: &str = include_str!("templates/set.rs.in");
const COMMON_METHODS: &str = include_str!("templates/common.rs.in");

/// Most of the lookup is unused by any one table, and it is not written to the user's style.
const LINTS: &str =
    "#[allow(dead_code, missing_docs, non_snake_case, unreachable_pub, unused_qualifications)]
#[allow(unnameable_types, missing_copy_implementations, missing_debug_implementations)]
#[allow(clippy::all, clippy::pedantic, clippy::nursery, clippy::restriction)]";

/// The type of a column whose rows have the type `row`.
fn column_type(row: &str, packing: Packing) -> String {
    match (packing, row) {
        (Packing::Packed, "str") => "PackedText<'static>".into(),
        (Packing::Packed, _) => "PackedBytes<'static>".into(),
        (Packing::Array, _) => format!("&'static [{row}]"),
    }
}

impl MapParts<'_> {
    /// The items of a standalone table: `pub static name`, which the caller may precede with
    /// attributes and documentation, and then its private module.
    ///
    /// The keys must be packed strings, integers, `char` or `bool`. The values stay outside the
    /// module, where the names in the user's expressions are in scope.
    pub(super) fn write_standalone(&self, w: &mut Writer, name: &str) {
        let module = module_name(name);
        match self.values {
            None => w.put(&format!(
                "pub static {name}: {module}::Table = {module}::Table;"
            )),
            Some(values) => {
                let value_type = self.value_type();
                w.put(&format!(
                    "pub static {name}: {module}::Table<{value_type}> = {module}::Table"
                ));
                let positions = self.index.solution.positions();
                w.nest(" {", "};", |w| {
                    w.field("values", |w| w.values("", values, positions))
                });
            }
        }
        let (find, files) = self.lookup();
        write_module(w, &module, |w| {
            self.write_methods(w, &find);
            self.write_data(w);
            write_source(w, files);
        });
    }

    fn write_methods(&self, w: &mut Writer, find: &str) {
        let (template, parameters, arguments) = match self.values {
            Some(_) => (MAP_METHODS, "<V: 'static>", "<V>"),
            None => (SET_METHODS, "", ""),
        };
        let methods = format!("{template}\n{COMMON_METHODS}")
            .replace("$PARAMETERS", parameters)
            .replace("$ARGUMENTS", arguments)
            .replace("$LEN", &decimal(self.index.solution.positions().len()))
            .replace("$FIND", find)
            .replace("$KEY", &self.key_type());
        methods.lines().for_each(|line| w.line(line));
    }

    /// The body of `fn find(key: &Key) -> Option<usize>`, and the files that it needs.
    fn lookup(&self) -> (String, &'static [&'static str]) {
        use source::*;
        let solution = &self.index.solution;
        match solution.plan() {
            Plan::Strings(_) => {
                let bytes = if self.key_type() == "str" {
                    ".as_bytes()"
                } else {
                    ""
                };
                let packed = match solution.key_storage() {
                    KeyStorage::Plain => "None".into(),
                    KeyStorage::Packed => format!("Some(KEYS{bytes})"),
                };
                (
                    format!("PLAN.find(key{bytes}, {packed})"),
                    &[STRINGS, SHAPE, HASH, WORDS, MIX, LEVELS],
                )
            }
            Plan::Integers(_) => {
                let find =
                    "let found = PLAN.candidate(*key as u128, ::core::mem::size_of_val(key), LEN)?;
    (found.is_certain || KEYS[found.row.0] == *key).then_some(found.row.0)";
                (find.into(), &[INTEGERS, CANDIDATE, MIX, LEVELS])
            }
            Plan::Empty => ("let _ = key;\n    None".into(), &[]),
            Plan::General(_) => unreachable!("a key file gives no compound keys"),
        }
    }

    fn write_data(&self, w: &mut Writer) {
        let (solution, key_type) = (&self.index.solution, self.key_type());
        let mut item = |declaration: &str, value: &dyn Fn(&mut Writer)| {
            w.line("");
            w.line(&format!("static {declaration} = "));
            value(w);
            w.put(";");
        };
        match solution.plan() {
            Plan::Strings(plan) => item("PLAN: Strings<'static>", &|w| w.strings(plan)),
            Plan::Integers(plan) => item("PLAN: Integers<'static>", &|w| w.integers(plan)),
            Plan::Empty | Plan::General(_) => {}
        }
        item(
            &format!("KEYS: {}", column_type(&key_type, self.index.packing)),
            &|w| w.keys("", self.index),
        );
        item("ORDER: Order<'static>", &|w| {
            w.order(solution.position_to_row().view())
        });

        // A literal that is too wide for a narrow target's `usize` would wrap in silence.
        if let ([range], "usize" | "isize") =
            (&integer_ranges(&self.index.column.keys)[..], &*key_type)
        {
            for bound in [range.min, range.max] {
                w.line(&format!(
                    "const _: () = assert!({bound}i128 as {key_type} as i128 == {bound}, \"a key is out of range on this target\");"
                ));
            }
        }
    }
}

pub(super) fn module_name(name: &str) -> String {
    format!("perfect_map_{name}")
}

pub(super) fn write_module(writer: &mut Writer, module: &str, body: impl FnOnce(&mut Writer)) {
    writer.line("");
    writer.line("#[rustfmt::skip]");
    LINTS.lines().for_each(|line| writer.line(line));
    writer.line(&format!("mod {module}"));
    writer.nest(" {", "}", body);
    writer.line("");
}

/// Copies these files of the lookup, and the one that they all use.
pub(super) fn write_source(w: &mut Writer, files: &[&str]) {
    w.line("");
    w.line("// The lookup of table format 1, from perfect-map-core (MIT OR Apache-2.0).");
    for file in files.iter().chain(&[source::PACKED]) {
        source::code_lines(file).for_each(|line| w.line(line));
    }
}
