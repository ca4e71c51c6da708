//! A table as an expression of one of the library's types.

#[cfg(feature = "files")]
pub(super) mod file;
mod plan;
#[cfg(feature = "files")]
mod ranges;

use super::data::Listed;
use super::literal::decimal;
use super::value::Scope;
use super::writer::Writer;
use crate::layout::{Column, Encoding, Keys, Layout, Lookup, is_always_inlined};
use crate::model::{Dataset, KeyColumn, Origin, Type, ValueColumn};
use perfect_map_core::index::{Plan, strings::features::PACKED};
use perfect_map_solver::{Integer, IntegerRange, OwnedNumbers, Solution, integer_ranges};

/// The module through which generated code enters the library. Its name has the layout's number.
pub(super) const LAYOUT: &str = "__layout3";

// These stand in a scope that the user's expressions share.
const TYPES: &str = "__perfect_map_types";
const PACKED_KEYS: &str = "__PERFECT_MAP_KEYS";

/// Whether an expression names the types of its keys and values.
#[derive(Clone, Copy)]
pub enum Annotation {
    /// It does, as it must if a column is packed.
    Stated,
    /// They come from where the expression stands.
    Inferred,
}

/// What a table's `==` compares.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Equality {
    /// Its entries.
    Contents,
    /// Their order too, as in phf's ordered types.
    Ordered,
}

impl Equality {
    /// The constant of `Types` that says so.
    pub fn constant(self) -> &'static str {
        match self {
            Self::Contents => "NEW",
            Self::Ordered => "ORDERED",
        }
    }
}

/// A constant map or set of the library at the path `library`, such as `::perfect_map`.
pub fn map_expression(
    dataset: &Dataset,
    layout: &Layout,
    library: &str,
    types: Annotation,
    equality: Equality,
) -> String {
    let map = MapLiteral {
        equality,
        ..MapLiteral::new(dataset, layout, library)
    };
    Writer::collect(|writer| map.write(writer, types))
}

/// The `len` values of a table of constant keys, whose index rustc computes. They stay in source
/// order, and strings are packed.
pub fn values_expression(library: &str, values: &ValueColumn, len: usize) -> String {
    let column = Column::at(values, &Vec::from_iter(0..len as u32));
    Writer::collect(|w| write_column(w, &format!("{library}::{LAYOUT}::"), &column, None))
}

/// The struct literal of a `Map` or a `Set`.
struct MapLiteral<'a> {
    library: &'a str,
    /// Qualifies the layout's names, since the columns stand beside the user's own expressions.
    prefix: String,
    keys: &'a KeyColumn,
    has_packed_keys: bool,
    equality: Equality,
    solution: &'a Solution,
    values: Option<&'a Column>,
    /// The keys and the values, if they come from the listing of the rows.
    listed: [Option<Listed>; 2],
}

impl<'a> MapLiteral<'a> {
    fn new(dataset: &'a Dataset, layout: &'a Layout, library: &'a str) -> Self {
        #[allow(irrefutable_let_patterns, reason = "only key files have other lookups")]
        let Lookup::Hashed(solution, keys) = &layout.indexes[0].lookup else {
            unreachable!("a map or a set has a hashed index");
        };
        Self {
            library,
            prefix: format!("{library}::{LAYOUT}::"),
            keys: &dataset.key_columns[0],
            has_packed_keys: matches!(keys, Keys::Packed),
            equality: Equality::Contents,
            solution,
            values: layout.values.as_ref(),
            listed: [None, None],
        }
    }

    fn key_type(&self) -> String {
        if self.has_packed_keys {
            Scope::User.pooled_type_name(&self.keys.key_type)
        } else {
            Scope::User.type_name(&self.keys.key_type)
        }
    }

    fn value_type(&self) -> String {
        self.values.map_or("()".into(), |values| {
            Scope::User.pooled_type_name(&values.value_type)
        })
    }

    fn write(&self, writer: &mut Writer, types: Annotation) {
        let prefix = &self.prefix;
        write_block(writer, self.library, |w| {
            // The table and its lookup share this column.
            if self.has_packed_keys {
                w.line(&format!(
                    "static {PACKED_KEYS}: {prefix}Packed<'static, {}> = ",
                    self.key_type()
                ));
                self.write_packed_keys(w);
                w.put(";");
            }
            let arguments = match (types, self.values) {
                (Annotation::Stated, _) => {
                    format!("::<{}, {}>", self.key_type(), self.value_type())
                }
                (Annotation::Inferred, Some(_)) => String::new(),
                (Annotation::Inferred, None) => "::<_, ()>".into(),
            };
            w.line(&format!("let {TYPES} = "));
            w.put_or_break(&format!(
                "{prefix}Types{arguments}::{};",
                self.equality.constant()
            ));
            w.line("");
            if self.values.is_some() {
                self.write_map(w);
            } else {
                w.nest(&format!("{prefix}Set {{"), "}", |w| {
                    w.field("map", |w| self.write_map(w))
                });
            }
        });
    }

    fn write_map(&self, writer: &mut Writer) {
        let (solution, prefix) = (self.solution, &self.prefix);
        let len = decimal(solution.positions().len());
        writer.nest(&format!("{prefix}Map {{"), "}", |w| {
            let checks: String = integer_ranges(&self.keys.keys)
                .iter()
                .map(range_check)
                .collect();
            w.line(&format!("types: {TYPES}{checks},"));
            w.field("index", |w| {
                w.nest("const {", "}", |w| {
                    w.line("#[allow(clippy::wildcard_imports)]");
                    w.line(&format!("use {prefix}*;"));
                    w.line("Index");
                    w.nest(" {", "}", |w| {
                        w.line(&format!("len: {len},"));
                        w.field("plan", |w| self.write_plan(w));
                        w.field("rows", |w| w.order(solution.position_to_row().view()));
                        w.field("positions", |w| w.order(solution.row_to_position().view()));
                    });
                });
            });
            // The branch that is never taken lets rustc infer an array's type.
            let inferred = |w: &mut Writer, name: &str, write: &dyn Fn(&mut Writer)| {
                w.put(&format!("if false {{ {TYPES}.{name}() }} else {{ "));
                write(w);
                w.put(" }");
            };
            w.field("keys", |w| match self.has_packed_keys {
                true => w.put(PACKED_KEYS),
                false => inferred(w, "keys", &|w| self.write_key_array(w)),
            });
            w.field("values", |w| {
                let Some(values) = self.values else {
                    return w.put(&format!("&[(); {len}]"));
                };
                let write =
                    |w: &mut Writer| write_column(w, prefix, values, self.listed[1].as_ref());
                match values.encoding {
                    Encoding::Array(_) => inferred(w, "values", &write),
                    _ => write(w),
                }
            });
        });
    }

    fn write_plan(&self, w: &mut Writer) {
        match self.solution.plan() {
            Plan::Empty => return w.put("Plan::Empty"),
            Plan::Integers(plan) => {
                w.put("Plan::Integers(");
                w.integers(plan);
            }
            Plan::General(plan) => {
                w.put("Plan::General(");
                w.general(plan);
            }
            Plan::Compiled(&plan, _) | Plan::Interpreted(plan, _) => {
                // Without its path, a macro of the user's could take its place.
                let inline = if is_always_inlined(self.solution.positions().len()) {
                    "inline(always)"
                } else {
                    "inline"
                };
                w.put(&format!("{}compile!({inline}, ", self.prefix));
                w.strings(&plan);
                if !self.has_packed_keys {
                    return w.put(", PackedBytes::EMPTY)");
                }
                let fitted = if plan.has(PACKED) {
                    ""
                } else {
                    ".fit_to_target()"
                };
                let bytes = if self.keys.key_type == Type::Text {
                    ".as_bytes()"
                } else {
                    ""
                };
                w.put(&format!("{fitted}, {PACKED_KEYS}{bytes}"));
            }
        }
        w.put(")");
    }

    fn write_packed_keys(&self, w: &mut Writer) {
        let of = &self.keys.key_type;
        match self.solution.packed_keys() {
            Some(pool) => write_packed(w, &self.prefix, pool.offsets(), None, |w| {
                w.pool(pool, of, self.listed[0].as_ref())
            }),
            None if *of == Type::Text => {
                w.put_or_break(&format!("{}Packed::empty(\"\")", self.prefix))
            }
            None => w.put_or_break(&format!("{}PackedBytes::EMPTY", self.prefix)),
        }
    }

    fn write_key_array(&self, w: &mut Writer) {
        let KeyColumn { key_type, keys, .. } = self.keys;
        let key = |&position: &u32| Scope::User.key(&keys.get(position as usize), key_type);
        w.put("&");
        match (key_type, &self.listed[0]) {
            (_, Some(listed)) => w.project(listed.array()),
            (Type::Expression(Origin::Macro { items, .. }), _) => w.put(&format!("[{items}]")),
            _ => w.array(self.solution.positions().iter().map(key)),
        }
    }
}

/// Writes a column of values as the library stores it.
fn write_column(w: &mut Writer, prefix: &str, column: &Column, listed: Option<&Listed>) {
    let (codes, stored) = match &column.encoding {
        Encoding::Dictionary { codes, distinct } => (Some(codes), &**distinct),
        _ => (None, column),
    };
    match &stored.encoding {
        Encoding::Array(values) => {
            w.put("&");
            w.values(values, Scope::User, listed);
        }
        Encoding::Pool(pool) => write_packed(w, prefix, pool.offsets(), codes, |w| {
            w.pool(pool, &stored.value_type, listed)
        }),
        Encoding::Lists { offsets, items } => write_packed(w, prefix, offsets, codes, |w| {
            write_column(w, prefix, items, None)
        }),
        Encoding::Dictionary { .. }
        | Encoding::Spans { .. }
        | Encoding::Scalars { .. }
        | Encoding::Members(_)
        | Encoding::Keys { .. } => {
            unreachable!("a table that decodes its values is standalone")
        }
    }
}

fn write_packed(
    w: &mut Writer,
    prefix: &str,
    offsets: &OwnedNumbers,
    codes: Option<&OwnedNumbers>,
    pool: impl FnOnce(&mut Writer),
) {
    w.nest(&format!("{prefix}Packed {{"), "}", |w| {
        w.field("pool", pool);
        w.field("offsets", |w| w.numbers(prefix, offsets.view()));
        w.field("codes", |w| match codes {
            None => w.put("::core::option::Option::None"),
            Some(codes) => {
                w.put("::core::option::Option::Some(");
                w.numbers(prefix, codes.view());
                w.put(")");
            }
        });
    });
}

/// A block that first asks the library whether it has this layout.
fn write_block(writer: &mut Writer, library: &str, body: impl FnOnce(&mut Writer)) {
    writer.nest("{", "}", |w| {
        w.line(&format!("{library}::__require_format!({LAYOUT});"));
        body(w);
    });
}

fn range_check(range: &IntegerRange) -> String {
    let min = match range.min {
        Integer::Negative(min) => min,
        Integer::NonNegative(_) => 0,
    };
    let max = match range.max {
        Integer::Negative(_) => 0,
        Integer::NonNegative(max) => max,
    };
    format!(
        ".holding::<{:#x}, {}, {}>()",
        range.path,
        decimal(min),
        decimal(max)
    )
}
