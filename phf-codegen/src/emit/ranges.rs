//! A table whose keys are ranges, for the library or standalone.
//!
//! Unless it is a library set of `Bits`, it gets a function from a key to its code. The plan is a
//! literal in that function and only the bytes are statics, so the optimiser knows every shift and
//! length wherever it is inlined.

use super::column::MapValues;
use super::library::FORMAT;
use super::literal::decimal;
use super::standalone::{module_name, write_module};
use super::value::type_name;
use super::writer::{ALLOW, Writer};
use crate::build::MOST_REVIEWABLE_ROWS;
use crate::model::Type;
use crate::options::Output;
use perfect_map_core::index::ranges::{Bits, Cells, Domain, Level, SEARCH_SOURCE, TRIE_SOURCE};
use perfect_map_core::source;
use perfect_map_solver::Integer;
use perfect_map_solver::ranges::{RangePlan, RangeSolution};

/// The module through which generated code enters the library.
const RANGES: &str = "__ranges1";

/// A parameter, which cannot have the name of a static or a constant of the user's.
const KEY: &str = "perfect_map_key";

const MAP_METHODS: &str = include_str!("templates/range_map.rs.in");
const SET_METHODS: &str = include_str!("templates/range_set.rs.in");

/// All that a map or a set of ranges is written from.
#[derive(Clone, Copy)]
pub(super) struct RangeParts<'a> {
    pub solution: &'a RangeSolution,
    /// `char` or an integer type.
    pub key_type: &'a Type,
    /// `None` for a set.
    pub values: Option<MapValues<'a>>,
}

impl RangeParts<'_> {
    /// Writes `pub static name` under `description`, and whatever that needs.
    pub(super) fn write_items(
        &self,
        w: &mut Writer,
        name: &str,
        description: &str,
        output: Output,
        library: &str,
    ) {
        self.write_listing(w, name);
        w.put(&format!("/// {description}\n{ALLOW}pub static {name}: "));
        match output {
            Output::Standalone => self.write_standalone(w, name),
            Output::Library => self.write_for_library(w, library),
        }
    }

    /// The table holds no keys, so people can review it only in a comment.
    fn write_listing(&self, w: &mut Writer, name: &str) {
        let ranges = self.solution.ranges();
        if !(1..=MOST_REVIEWABLE_ROWS).contains(&ranges.len()) {
            return;
        }
        let end = |end: Integer| match self.key_type {
            Type::Char => format!("U+{:04X}", end.bits()),
            _ => end.to_string(),
        };
        w.put(&format!(
            "// The ranges of `{name}`, from which the table below follows."
        ));
        for range in ranges {
            w.line(&format!("//  {}", end(range.first)));
            if range.last != range.first {
                w.put(&format!("..={}", end(range.last)));
            }
            if let Some(values) = self.values {
                let value = values.expression(range.position as usize);
                w.put(&format!(" => {}", value.replace('\n', "\n//")));
            }
        }
        w.put("\n\n");
    }

    fn write_for_library(&self, w: &mut Writer, library: &str) {
        let key_type = type_name(self.key_type);
        let (table, arguments) = match self.values {
            Some(values) => ("RangeMap", format!("{key_type}, {}", values.type_name())),
            None => ("RangeSet", key_type),
        };
        w.put(&format!("{library}::{table}<{arguments}> = "));
        w.nest("{", "};\n", |w| {
            w.line(&format!("{library}::__require_format!({RANGES});"));
            w.line(&format!("{library}::{RANGES}::{table}"));
            w.nest(" {", "}", |w| {
                let field = if self.values.is_some() {
                    "find"
                } else {
                    "lookup"
                };
                w.field(field, |w| {
                    w.nest("{", "}", |w| {
                        w.line(&format!("use {library}::{RANGES}::*;"));
                        self.write_library_lookup(w);
                    });
                });
                self.write_values(w, &format!("{library}::{FORMAT}::"));
            });
        });
    }

    fn write_library_lookup(&self, w: &mut Writer) {
        self.solution.with_plan(|plan| {
            let bits = match (plan, self.values) {
                (RangePlan::Trie(trie), None) => Bits::of(trie),
                _ => None,
            };
            let Some(bits) = bits else {
                self.write_find(w);
                return w.line(match self.values {
                    Some(_) => "find",
                    None => "SetLookup::Function(find)",
                });
            };
            w.line("SetLookup::Bits(Bits");
            w.nest(" {", "})", |w| {
                w.line(&format!("shift: {},", bits.shift));
                w.line(&format!("scale: {},", bits.scale));
                w.field("top", |w| w.bytes(bits.top));
                w.field("blocks", |w| w.bytes(bits.blocks));
            });
        });
    }

    /// The values stay outside the module, where the names in the user's expressions are in scope.
    fn write_standalone(&self, w: &mut Writer, name: &str) {
        let module = module_name(name);
        let methods = match self.values {
            Some(values) => {
                let value_type = values.type_name();
                w.put(&format!("{module}::Table<{value_type}> = {module}::Table"));
                w.nest(" {", "};", |w| self.write_values(w, ""));
                MAP_METHODS
            }
            None => {
                w.put(&format!("{module}::Table = {module}::Table;"));
                SET_METHODS
            }
        };
        let files = self.solution.with_plan(|plan| match plan {
            RangePlan::Trie(_) => TRIE_SOURCE,
            RangePlan::Search(_) => SEARCH_SOURCE,
        });
        w.put("\n\n");
        write_module(w, &module, |w| {
            let methods = methods.replace("$KEY", &type_name(self.key_type));
            methods.lines().for_each(|line| w.line(line));
            w.line("");
            self.write_find(w);
            w.line("");
            w.line("// The lookup of ranges, from perfect-map-core (MIT OR Apache-2.0).");
            for line in files.into_iter().flat_map(source::code_lines) {
                // The table is the module's only public item.
                w.line(&line.replacen("pub ", "", 1));
            }
        });
    }

    fn write_values(&self, w: &mut Writer, prefix: &str) {
        if let Some(values) = self.values {
            let positions = self.solution.value_positions();
            w.field("values", |w| w.values(prefix, values, positions));
        }
    }

    /// Writes `fn find`, from a key to its code.
    fn write_find(&self, w: &mut Writer) {
        let key_type = type_name(self.key_type);
        w.line("#[inline]");
        w.line(&format!("fn find({KEY}: {key_type}) -> u32"));
        w.nest(" {", "}", |w| {
            self.solution.with_plan(|plan| self.write_lookup(w, plan));
        });
    }

    fn write_lookup(&self, w: &mut Writer, plan: RangePlan<'_>) {
        let (plan_type, domain, members) = match plan {
            RangePlan::Trie(trie) => {
                let top = write_static(w, "TOP", trie.top);
                let levels = (1..).zip(trie.levels).map(|(number, level)| {
                    let Level { scale, shift, mask, cells } = *level;
                    let cells = write_static(w, &format!("LEVEL_{number}"), cells);
                    format!("    Level {{ scale: {scale}, shift: {shift}, mask: {mask:#x}, cells: {cells} }},\n")
                });
                let levels = String::from_iter(levels);
                (
                    "Trie",
                    trie.domain,
                    format!("top: {top},\nlevels: &[\n{levels}],"),
                )
            }
            RangePlan::Search(search) => {
                let members = [
                    ("counts", search.counts),
                    ("boundaries", search.boundaries),
                    ("codes", search.codes),
                ];
                let members = members.map(|(name, cells)| {
                    format!(
                        "{name}: {},\n",
                        write_static(w, &name.to_uppercase(), cells)
                    )
                });
                ("Search", search.domain, members.concat())
            }
        };
        w.line(plan_type);
        w.nest(" {", &format!("}}.find({KEY} as u128)"), |w| {
            w.line(&format!("domain: {},", self.domain(domain)));
            members.lines().for_each(|line| w.line(line));
        });
    }

    fn domain(&self, domain: Domain) -> String {
        // `usize` counts as 64 bits. On a narrower target the keys beyond it are never asked for.
        let key_bits = (8 * self.key_type.size()).max(32);
        let base = domain.base & (u128::MAX >> (128 - key_bits));
        format!(
            "Domain {{ base: {base:#x}, key_bits: {key_bits}, shift: {}, last: {} }}",
            domain.shift,
            decimal(domain.last)
        )
    }
}

/// Writes a static that holds the bytes of `cells`, and returns an expression for them.
fn write_static(w: &mut Writer, name: &str, cells: Cells<'_>) -> String {
    let len = decimal(cells.bytes.len());
    w.line(&format!("static {name}: [u8; {len}] = *"));
    w.bytes(cells.bytes);
    w.put(";");
    format!("Cells {{ bits: {}, bytes: &{name} }}", cells.bits)
}
