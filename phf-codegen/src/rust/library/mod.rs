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
use crate::model::{Dataset, KeyColumn, Type, ValueColumn};
use perfect_map_core::index::Plan;
use perfect_map_core::index::strings::features::{FOLDS, PACKED};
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
    Writer::collect(|w| {
        write_block(w, library, |w, prefix| {
            MapLiteral::new(dataset, layout, prefix).write(w, types, equality);
        });
    })
}

/// The `len` values of a table of constant keys, whose index rustc computes. They stay in source
/// order, and strings are packed.
pub fn values_expression(library: &str, values: &ValueColumn, len: usize) -> String {
    let column = Column::at(values, &Vec::from_iter(0..len as u32));
    Writer::collect(|w| write_column(w, &format!("{library}::{LAYOUT}::"), &column, None))
}

/// A block that first asks the library whether it has this layout. `body` is given the prefix that
/// qualifies the layout's names, since the columns stand beside the user's own expressions.
fn write_block(w: &mut Writer, library: &str, body: impl FnOnce(&mut Writer, &str)) {
    w.nest("{", "}", |w| {
        w.line(&format!("{library}::__require_format!({LAYOUT});"));
        body(w, &format!("{library}::{LAYOUT}::"));
    });
}

/// The struct literal of a `Map` or a `Set`.
struct MapLiteral<'a> {
    prefix: &'a str,
    keys: &'a KeyColumn,
    has_packed_keys: bool,
    solution: &'a Solution,
    values: Option<&'a Column>,
    /// The keys and the values, if they come from the listing of the rows.
    listed: [Option<Listed<'a>>; 2],
}

impl<'a> MapLiteral<'a> {
    fn new(dataset: &'a Dataset, layout: &'a Layout, prefix: &'a str) -> Self {
        #[allow(irrefutable_let_patterns, reason = "only key files have other lookups")]
        let Lookup::Hashed(solution, keys) = &layout.indexes[0].lookup else {
            unreachable!("a map or a set has a hashed index");
        };
        Self {
            prefix,
            keys: &dataset.key_columns[0],
            has_packed_keys: matches!(keys, Keys::Packed),
            solution,
            values: layout.values.as_ref(),
            listed: [None, None],
        }
    }

    fn write(&self, w: &mut Writer, types: Annotation, equality: Equality) {
        let (prefix, constant) = (self.prefix, equality.constant());
        let key = match self.has_packed_keys {
            true => Scope::User.pooled_type_name(&self.keys.key_type),
            false => Scope::User.type_name(&self.keys.key_type),
        };
        // The table and its lookup share this column.
        if self.has_packed_keys {
            w.line(&format!("static {PACKED_KEYS}: "));
            w.put(&format!("{prefix}Packed<'static, {key}> = "));
            self.write_packed_keys(w);
            w.put(";");
        }
        let value = |values: &Column| Scope::User.pooled_type_name(&values.value_type);
        let value = self.values.map_or("()".into(), value);
        let arguments = match (types, self.values) {
            (Annotation::Stated, _) => format!("::<{key}, {value}>"),
            (Annotation::Inferred, Some(_)) => String::new(),
            (Annotation::Inferred, None) => "::<_, ()>".into(),
        };
        w.line(&format!("let {TYPES} = "));
        w.put_or_break(&format!("{prefix}Types{arguments}::{constant};"));
        w.line("");
        match self.values {
            Some(_) => self.write_map(w),
            None => w.nest(&format!("{prefix}Set {{"), "}", |w| {
                w.field("map", |w| self.write_map(w));
            }),
        }
    }

    fn write_map(&self, w: &mut Writer) {
        let (solution, prefix) = (self.solution, self.prefix);
        let len = decimal(solution.positions().len());
        let checks = String::from_iter(integer_ranges(&self.keys.keys).iter().map(range_check));
        w.nest(&format!("{prefix}Map {{"), "}", |w| {
            w.line(&format!("types: {TYPES}{checks},"));
            w.line("index: ");
            w.nest("const {", "},", |w| {
                w.line("#[allow(clippy::wildcard_imports)]");
                w.lines(&format!("use {prefix}*;\nIndex"));
                w.nest(" {", "}", |w| {
                    w.line(&format!("len: {len},"));
                    w.field("plan", |w| self.write_plan(w));
                    w.field("rows", |w| w.order(solution.position_to_row().view()));
                    w.field("positions", |w| w.order(solution.row_to_position().view()));
                });
            });
            match self.has_packed_keys {
                true => w.line(&format!("keys: {PACKED_KEYS},")),
                false => write_inferred(w, "keys", |w| self.write_key_array(w)),
            }
            let Some(values) = self.values else {
                return w.line(&format!("values: &[(); {len}],"));
            };
            let write = |w: &mut Writer| write_column(w, prefix, values, self.listed[1]);
            match values.encoding {
                Encoding::Array(_) => write_inferred(w, "values", write),
                _ => w.field("values", write),
            }
        });
    }

    fn write_plan(&self, w: &mut Writer) {
        let plan = match self.solution.plan() {
            Plan::Empty => return w.put("Plan::Empty"),
            Plan::Integers(plan) => return w.integers(plan),
            Plan::General(plan) => return w.general(plan),
            Plan::Compiled(&plan, _) | Plan::Interpreted(plan, _) => plan,
        };
        // Its call for text outside ASCII would keep the optimiser from inlining a lookup that folds.
        let inline = match is_always_inlined(self.solution.positions().len()) || plan.has(FOLDS) {
            true => "inline(always)",
            false => "inline",
        };
        // Without its path, a macro of the user's could take its place.
        w.put(&format!("{}compile!({inline}, ", self.prefix));
        w.strings(&plan);
        if self.has_packed_keys && !plan.has(PACKED) {
            w.put(".fit_to_target()");
        }
        w.put(&match self.keys.key_type {
            _ if !self.has_packed_keys => ", PackedBytes::EMPTY)".into(),
            Type::Text => format!(", {PACKED_KEYS}.as_bytes())"),
            _ => format!(", {PACKED_KEYS})"),
        });
    }

    fn write_packed_keys(&self, w: &mut Writer) {
        let (prefix, of) = (self.prefix, &self.keys.key_type);
        match self.solution.packed_keys() {
            Some(pool) => write_packed(w, prefix, pool.offsets(), None, |w| {
                w.pool(pool, of, self.listed[0]);
            }),
            None if *of == Type::Text => w.put_or_break(&format!("{prefix}Packed::empty(\"\")")),
            None => w.put_or_break(&format!("{prefix}PackedBytes::EMPTY")),
        }
    }

    fn write_key_array(&self, w: &mut Writer) {
        let KeyColumn { key_type, keys, .. } = self.keys;
        let key = |&position: &u32| Scope::User.key(&keys.get(position as usize), key_type);
        let keys = self.solution.positions().iter().map(key);
        w.put("&");
        w.items(key_type, self.listed[0], keys);
    }
}

/// Writes a field that is an array. The branch that is never taken lets rustc infer its type.
fn write_inferred(w: &mut Writer, name: &str, array: impl FnOnce(&mut Writer)) {
    w.line(&format!("{name}: if false {{ {TYPES}.{name}() }} else {{ "));
    array(w);
    w.put(" },");
}

/// Writes a column of values as the library stores it.
fn write_column(w: &mut Writer, prefix: &str, column: &Column, listed: Option<Listed>) {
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
            w.pool(pool, &stored.value_type, listed);
        }),
        Encoding::Lists { offsets, items } => write_packed(w, prefix, offsets, codes, |w| {
            write_column(w, prefix, items, None);
        }),
        Encoding::Dictionary { .. }
        | Encoding::Spans { .. }
        | Encoding::Scalars { .. }
        | Encoding::Members(_)
        | Encoding::Keys { .. } => unreachable!("a table that decodes its values is standalone"),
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
        let Some(codes) = codes else {
            return w.line("codes: ::core::option::Option::None,");
        };
        w.line("codes: ::core::option::Option::Some(");
        w.numbers(prefix, codes.view());
        w.put("),");
    });
}

/// The call that refuses to compile unless the key type can hold this range.
fn range_check(&IntegerRange { path, min, max }: &IntegerRange) -> String {
    let zero = Integer::NonNegative(0);
    let (min, max) = (decimal(min.min(zero)), decimal(max.max(zero)));
    format!(".holding::<{path:#x}, {min}, {max}>()")
}
