//! The public types of maps and sets.

use super::lookup::{self, Form};
use super::printer::{Printer, Reader, function};
use crate::layout::{Access, Layout};
use crate::model::Type;
use crate::rust::literal::decimal;
use perfect_map_solver::OwnedOrder;

const MAP: &str = include_str!("templates/map.rs.in");
const SET: &str = include_str!("templates/set.rs.in");

/// Returns the template. `orders` lead from positions to rows, and back.
pub fn print<'a>(
    printer: &mut Printer<'a>,
    layout: &'a Layout,
    values: Option<Reader>,
    orders: &'a [OwnedOrder; 2],
) -> &'static str {
    let index = &layout.indexes[0];
    let (keys, len) = (printer.keys(index), index.positions().len());
    let form = match (&values, &layout.trie) {
        (Some(_), None) if len > 0 => Form::Probe,
        _ => Form::Find,
    };
    let find = lookup::print(printer, index, form);
    let print_trie =
        |printer: &mut Printer<'a>| Some(lookup::print(printer, layout.trie.as_ref()?, Form::Find));
    let quick_find = printer.with_suffix("_in_trie".into(), print_trie);
    let quick_find = quick_find.as_ref().unwrap_or(&find);

    let mut order = |stem, order: &'a OwnedOrder, index| {
        let numbers = printer.numbers(stem, order.0.as_ref()?);
        Some(numbers.at(index) + " as usize")
    };
    let row = order("ROWS", &orders[0], "position");
    let position = order("POSITIONS", &orders[1], "row");
    let to_position = position.map(|position| format!(".map(|row| {position})"));
    let nth_key = by_position(printer, &keys, &row);

    let holes = &mut printer.holes;
    holes.set("FIND", &find);
    holes.set("QUICK_FIND", quick_find);
    holes.set("TO_POSITION", to_position.unwrap_or_default());
    holes.set("KEY", &keys.given);
    holes.set("KEY_AT", &keys.name);
    holes.set("NTH_KEY", nth_key);
    holes.set("LEN", decimal(len));
    holes.keep("IF_TEXT", index.query_type == Type::Text);
    let Some(values) = values else {
        return SET;
    };

    // The rows of a trie are the distinct values.
    let in_trie = format!("find_in_trie(*{}(row)).unwrap_or(0)", keys.name);
    let own = match layout.trie {
        Some(_) => &printer.indirect("value_of_key", &values, &in_trie),
        None => &values,
    };
    let pair = format!("({}(row), {}(row))", keys.name, own.name);
    let entries = printer.reader("entry", "Entry", values.is_composite, &pair);
    for (hole, reader) in [("NTH_ENTRY", &entries), ("NTH_VALUE", own)] {
        let nth = by_position(printer, reader, &row);
        printer.holes.set(hole, nth);
    }
    let probe = match form {
        Form::Probe => lookup::branchless_probe(&index.query_type),
        Form::Find => format!("{quick_find}.map_or((0, false), |row| (row, true))"),
    };
    let holes = &mut printer.holes;
    holes.set("GET", values.found(quick_find));
    holes.set("GET_BYTES", values.found("find(key)"));
    holes.set("GET_ENTRY", entries.found(&find));
    holes.set("INLINE", values.inline());
    holes.set("PROBE", probe);
    holes.keep("IF_ROWS", len > 0);
    holes.keep("IF_EMPTY", len == 0);

    // `get_or` takes and gives a value itself, unless that is unsized.
    let parameter = holes.fill("$V");
    let (lifetime, default, dereference) = match (layout.access, layout.value_type()) {
        (_, Some(of)) if of.is_pooled() => ("<'a>", format!("&'a {parameter}"), ""),
        (Access::Reference, _) => ("", parameter, "*"),
        (Access::Value, _) => ("", parameter, ""),
    };
    holes.set("LIFETIME", lifetime);
    holes.set("DEFAULT", default);
    holes.set("DEREFERENCE", dereference);
    for (hole, name) in [("COPY_BOUND", "Copy"), ("DEBUG_BOUND", "fmt::Debug")] {
        // A bound on a concrete type must mention a lifetime, or it is an error where it does not hold.
        let bound = format!(" where for<'a> Value: {name}");
        holes.set(hole, if layout.has_expressions() { &bound } else { "" });
    }
    MAP
}

/// The function that reads by position. `row` leads from a `position` to its row, unless they are equal.
fn by_position(printer: &mut Printer<'_>, reader: &Reader, row: &Option<String>) -> String {
    let (Reader { name, given, .. }, Some(row)) = (reader, row) else {
        return reader.name.clone();
    };
    let nth = printer.name(&format!("nth_{}", name.trim_end_matches("_at")));
    let head = format!("{} fn {nth}(position: usize) -> {given}", reader.inline());
    let body = format!("{name}({row})");
    printer.readers.push(function(&head, &body));
    nth
}
