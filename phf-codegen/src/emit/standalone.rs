//! A table as a `static` that needs no crate: it carries the library's own lookup, as text.

use super::plan::decimal;
use super::writer::Writer;
use super::{Column, Table};
use perfect_map_core::lookup::{Plan, source};
use perfect_map_core::solver::KeyStorage;

const MAP_METHODS: &str = include_str!("templates/map.rs.in");
const SET_METHODS: &str = include_str!("templates/set.rs.in");
const COMMON_METHODS: &str = include_str!("templates/common.rs.in");

/// Most of the lookup is unused by any one table, and it is not written to the user's style.
const LINTS: &str =
    "#[allow(dead_code, missing_docs, non_snake_case, unreachable_pub, unused_qualifications)]
#[allow(unnameable_types, missing_copy_implementations, missing_debug_implementations)]
#[allow(clippy::all, clippy::pedantic, clippy::nursery, clippy::restriction)]";

/// How the module stores a column.
struct Stored<'a> {
    /// The type of a row.
    row: &'a str,
    column: String,
}

impl<'a> Stored<'a> {
    fn new(column: Column<'_>, sized: &'a str) -> Self {
        match column {
            Column::PackedText(_) => Self {
                row: "str",
                column: "PackedText<'static>".into(),
            },
            Column::PackedBytes(_) => Self {
                row: "[u8]",
                column: "PackedBytes<'static>".into(),
            },
            _ => Self {
                row: sized,
                column: format!("&'static [{sized}]"),
            },
        }
    }
}

impl Table<'_> {
    /// The items of a standalone table: `pub static name`, which the caller may precede with
    /// attributes and documentation, and then its private module.
    ///
    /// The keys must be strings, integers, `char` or `bool`, and `types` must be given.
    pub(crate) fn write_standalone(&self, writer: &mut Writer, name: &str) {
        let module = module_name(name);
        self.write_static(writer, name, &module);
        write_module(writer, &module, |w| {
            self.write_methods(w);
            self.write_data(w);
            self.write_lookup(w);
        });
    }

    fn stored_keys(&self) -> Stored<'_> {
        Stored::new(self.keys, self.types.map_or("_", |(key, _)| key))
    }

    /// The values stay outside the module, where the names in the user's expressions are in scope.
    fn write_static(&self, w: &mut Writer, name: &str, module: &str) {
        w.put("#[rustfmt::skip]");
        let Some(values) = self.values else {
            return w.line(&format!(
                "pub static {name}: {module}::Table = {module}::Table;"
            ));
        };
        let argument = match self.types {
            Some((_, value)) if !values.is_packed() => format!("<{value}>"),
            _ => String::new(),
        };
        w.line(&format!(
            "pub static {name}: {module}::Table{argument} = {module}::Table"
        ));
        w.nest(" {", "};", |w| {
            w.field("values", |w| {
                w.column(
                    &format!("{module}::"),
                    values,
                    self.solution.entries(),
                    None,
                )
            });
        });
    }

    fn write_methods(&self, w: &mut Writer) {
        let values = self
            .values
            .map(|values| (Stored::new(values, "V"), values.is_packed()));
        let template = if values.is_some() {
            MAP_METHODS
        } else {
            SET_METHODS
        };
        let mut methods = format!("{template}\n{COMMON_METHODS}");
        let (parameters, arguments) = match values {
            Some((_, false)) => ("<V: 'static>", "<V>"),
            _ => ("", ""),
        };
        if let Some((values, _)) = &values {
            methods = methods
                .replace("$VALUES", &values.column)
                .replace("$VALUE", values.row);
        }
        let methods = methods
            .replace("$PARAMETERS", parameters)
            .replace("$ARGUMENTS", arguments)
            .replace("$LEN", &decimal(self.solution.entries().len()))
            .replace("$FIND", &self.find())
            .replace("$KEY", self.stored_keys().row);
        methods.lines().for_each(|line| w.line(line));
    }

    /// The body of `fn find(key: &Key) -> Option<usize>`.
    fn find(&self) -> String {
        let bytes = if let Column::PackedText(_) = self.keys {
            ".as_bytes()"
        } else {
            ""
        };
        match (self.solution.plan(), self.solution.key_storage()) {
            (Plan::Strings(_), KeyStorage::Plain) => format!("PLAN.find(key{bytes})"),
            (Plan::Strings(_), KeyStorage::Packed) => {
                format!("PLAN.find_packed(key{bytes}, KEYS{bytes})")
            }
            (Plan::Integers(_), _) => {
                "let slot = PLAN.candidate(*key as u128, ::core::mem::size_of_val(key));
    let exact = PLAN.is_exact(::core::mem::size_of_val(key));
    (slot < KEYS.len() as u64 && (exact || KEYS[slot as usize] == *key)).then_some(slot as usize)"
                    .into()
            }
            (Plan::Empty | Plan::General(_), _) => "let _ = key;\n    None".into(),
        }
    }

    fn write_data(&self, w: &mut Writer) {
        let solution = self.solution;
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
        let keys = self.stored_keys();
        item(&format!("KEYS: {}", keys.column), &|w| {
            w.column("", self.keys, solution.entries(), solution.packed_keys());
        });
        item("ORDER: Order<'static>", &|w| {
            w.order(solution.rows().view())
        });

        // A literal that is too wide for a narrow target's `usize` would wrap in silence.
        if let (Some(range), "usize" | "isize") = (solution.integer_ranges().first(), keys.row) {
            for bound in [range.min, range.max] {
                w.line(&format!(
                    "const _: () = assert!({bound}i128 as {} as i128 == {bound}, \"a key is out of range on this target\");",
                    keys.row
                ));
            }
        }
    }

    fn write_lookup(&self, w: &mut Writer) {
        let files: &[&str] = match self.solution.plan() {
            Plan::Strings(_) => &[
                source::STRINGS,
                source::SHAPE,
                source::HASH,
                source::WORDS,
                source::MIX,
                source::LEVELS,
            ],
            Plan::Integers(_) => &[source::INTEGERS, source::MIX, source::LEVELS],
            Plan::Empty | Plan::General(_) => &[],
        };
        write_source(w, files);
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
