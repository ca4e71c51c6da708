//! A table as a `static` that needs no crate: it carries its part of the library's own lookup.

mod excerpt;
mod tidy;

pub(super) use excerpt::Excerpt;

use super::column::{Columns, MapParts};
use super::library::packed_column_type;
use super::literal::decimal;
use super::plan::feature_names;
use super::writer::{Target, Writer};
use crate::build::Packing;
use crate::model::Type;
use perfect_map_core::index::Levels;
use perfect_map_core::index::Plan;
use perfect_map_core::index::strings::features::PACKED;
use perfect_map_core::packed::Order;
use perfect_map_solver::integer_ranges;

const MAP_METHODS: &str = include_str!("../templates/map.rs.in");
const SET_METHODS: &str = include_str!("../templates/set.rs.in");
const COMMON_METHODS: &str = include_str!("../templates/common.rs.in");

/// A program need not use every method, and the lookup is not written to the user's style.
const LINTS: &str = "#[allow(unknown_lints, edition_2024_expr_fragment_specifier, dead_code, non_snake_case, unreachable_pub, unused_qualifications)]
#[allow(clippy::all, clippy::pedantic, clippy::nursery, clippy::restriction)]";

impl MapParts<'_> {
    /// The static, which the caller precedes with its attributes and documentation. It holds the
    /// values outside the module, where the names in the user's expressions are in scope.
    pub(super) fn write_static(&self, columns: &dyn Columns, w: &mut Writer, name: &str) {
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
                w.nest(" {", "};", |w| {
                    w.field("values", |w| columns.values(w, "", values))
                });
            }
        }
        w.line("");
    }

    /// The table's type and its lookup. The keys are packed strings, scalars, or tuples of both.
    pub(super) fn write_module_items(&self, columns: &dyn Columns, w: &mut Writer) {
        let mut excerpt = Excerpt::new(
            self.index
                .solution
                .plan()
                .string_steps()
                .into_iter()
                .flat_map(feature_names),
        );
        w.target = Target::Standalone;
        let methods = self.methods();
        methods.lines().for_each(|line| w.line(line));
        self.write_row_of(w, &mut excerpt);
        self.write_data(columns, w, &mut excerpt);
        w.target = Target::Library;
        excerpt.write(w);
    }

    fn methods(&self) -> String {
        let (template, parameters, arguments) = match self.values {
            Some(_) => (MAP_METHODS, "<V: 'static>", "<V>"),
            None => (SET_METHODS, "", ""),
        };
        let (key_type, is_text) = (self.key_type(), self.index.column.key_type == Type::Text);
        let all = format!("{template}\n{COMMON_METHODS}");
        // A line that starts with `$TEXT` is only for text keys.
        let lines = all
            .lines()
            .filter(|line| is_text || !line.starts_with("$TEXT"));
        Vec::from_iter(lines)
            .join("\n")
            .replace("$TEXT", "")
            .replace("$PARAMETERS", parameters)
            .replace("$ARGUMENTS", arguments)
            .replace(
                "$ITEM",
                if self.values.is_some() {
                    "(&'static $KEY, &'static V)"
                } else {
                    "&'static $KEY"
                },
            )
            .replace(
                "$FIND",
                if is_text {
                    "row_of(key.as_bytes())"
                } else {
                    "row_of(key)"
                },
            )
            .replace("$QUERY", &key_type.replace("'static ", ""))
            .replace("$KEY", &key_type)
    }

    /// The plan is a local variable, so that the optimiser sees it from any module and any crate.
    fn write_row_of(&self, w: &mut Writer, excerpt: &mut Excerpt) {
        let key_type = &self.index.column.key_type;
        let query = if key_type.is_string() {
            "[u8]".into()
        } else {
            self.key_type().replace("'static ", "")
        };
        w.line("");
        w.line("#[cfg_attr(not(debug_assertions), inline(always))]");
        w.line(&format!("fn row_of(key: &{query}) -> Option<usize>"));
        w.nest(" {", "}", |w| {
            let plan = self.index.solution.plan();
            if !matches!(plan, Plan::Empty) {
                w.line("let plan = ");
            }
            let (types, levels, call) = match plan {
                Plan::Empty => return w.line("let _ = key; None"),
                Plan::Compiled(&plan, _) | Plan::Interpreted(plan, _) => {
                    w.strings(&plan);
                    let keys = match (plan.features & PACKED, key_type) {
                        (0, _) => "PackedBytes::EMPTY",
                        (_, Type::Text) => "KEYS.as_bytes()",
                        _ => "KEYS",
                    };
                    ("Strings Aligned PackedBytes::EMPTY", Some(plan.levels), format!("Some(find(&plan, &{keys}, key)?.0)"))
                }
                Plan::Integers(plan) => {
                    w.integers(plan);
                    let call = "let found = plan.candidate(*key as u128, ::core::mem::size_of_val(key), LEN)?;
(found.is_certain || KEYS.get(found.row.0)? == key).then_some(found.row.0)";
                    ("Integers Aligned", None, call.into())
                }
                Plan::General(plan) => {
                    w.general(plan);
                    let call = format!(
                        "let row = plan.candidate(plan.hasher(){}).row.0;\n(KEYS.get(row)? == key).then_some(row)",
                        feed(key_type, "key")
                    );
                    ("General Aligned", Some(plan.levels), call)
                }
            };
            w.put(";");
            call.lines().for_each(|line| w.line(line));
            excerpt.note(&format!("{types} {call}"));
            excerpt.keep_only_levels(levels.map(|levels| match levels {
                Levels::One { .. } => "One",
                Levels::Two { .. } => "Two",
                Levels::TwoWithCells { .. } => "TwoWithCells",
            }));
        });
    }

    fn write_data(&self, columns: &dyn Columns, w: &mut Writer, excerpt: &mut Excerpt) {
        let (solution, key_type) = (&self.index.solution, self.key_type());
        w.line("");
        w.line(&format!(
            "const LEN: usize = {};",
            decimal(solution.positions().len())
        ));
        let column_type = match self.index.packing {
            Packing::Array => format!("&[{key_type}]"),
            Packing::Packed => format!(
                "{}<'static>",
                packed_column_type(&self.index.column.key_type)
            ),
        };
        excerpt.note(&format!("{column_type} KEYS.get(row)"));
        w.line(&format!("static KEYS: {column_type} = "));
        columns.keys(w, "");
        w.put(";");

        for (name, order) in [
            ("row_at", solution.position_to_row()),
            ("position_of", solution.row_to_position()),
        ] {
            w.line(&format!("fn {name}(index: usize) -> usize {{ "));
            if let Order::Unchanged = order.view() {
                w.put("index }");
                continue;
            }
            w.put("static ORDER: Order<'static> = ");
            w.order(order.view());
            w.put("; ORDER.get(index) }");
            excerpt.note("Order");
        }

        // A literal that is too wide for a narrow target's `usize` would wrap in silence.
        for range in integer_ranges(&self.index.column.keys) {
            if let Type::Integer(integer) = member_at(&self.index.column.key_type, range.path) {
                for bound in [range.min, range.max]
                    .iter()
                    .filter(|_| integer.name.ends_with("size"))
                {
                    w.line(&format!(
                        "const _: () = assert!({bound}i128 as {} as i128 == {bound}, \"a key is out of range on this target\");",
                        integer.name
                    ));
                }
            }
        }
    }
}

/// The calls that feed the key at `place` to a hasher, as the library's `Member::feed` does.
fn feed(key_type: &Type, place: &str) -> String {
    match key_type {
        Type::Tuple(members) => {
            let members = members.iter().enumerate();
            members
                .map(|(at, member)| feed(member, &format!("{place}.{at}")))
                .collect()
        }
        Type::Text => format!(".text({place}.as_bytes())"),
        Type::Bytes => format!(".byte_sequence({place})"),
        _ => format!(".integer({place} as u128)"),
    }
}

/// The type at an `IntegerRange`'s path.
fn member_at(key_type: &Type, path: u128) -> &Type {
    match key_type {
        Type::Tuple(members) if path != 0 => {
            member_at(&members[(path % 16) as usize - 1], path / 16)
        }
        _ => key_type,
    }
}

pub(super) fn module_name(name: &str) -> String {
    format!("perfect_map_{name}")
}

/// The module is public, so that a table's type can be named and shows in rustdoc.
pub(super) fn write_module(writer: &mut Writer, module: &str, body: impl FnOnce(&mut Writer)) {
    writer.put("/// The type of the static that this module is named after.");
    writer.line("#[rustfmt::skip]");
    LINTS.lines().for_each(|line| writer.line(line));
    writer.line(&format!("pub mod {module}"));
    writer.nest(" {", "}", body);
    writer.line("");
}
