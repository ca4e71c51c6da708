//! The public type of a record table: records that are stored once, and a method for each index.

use super::columns::suffix;
use super::lookup::{self, Form, query_type};
use super::printer::{Printer, Reader};
use crate::layout::{Index, Records};
use crate::rust::source_file::{SourceFile, case_remark};

/// Returns the template.
pub fn print<'a>(
    printer: &mut Printer<'a>,
    file: &'a SourceFile,
    records: &Reader,
) -> &'static str {
    let mut methods = String::new();
    for index in &file.layout.indexes {
        methods += &printer.with_suffix(suffix(index), |printer| method(printer, index, records));
    }
    let array = match file.layout.has_expressions() {
        true => &format!("super::{}", file.names.expressions()),
        false => "RECORDS",
    };
    printer.holes.set("METHODS", methods.trim_end());
    printer.holes.set("LEN", file.dataset.row_count());
    printer.holes.set("ARRAY", array);
    include_str!("templates/records.rs.in")
}

fn method<'a>(printer: &mut Printer<'a>, index: &'a Index, records: &Reader) -> String {
    let find = lookup::print(printer, index, Form::Find);
    let through = |printer: &mut Printer<'a>, stem: &str, numbers| {
        let number = printer.numbers(&format!("{stem}s"), numbers).at("row");
        printer.indirect(stem, records, &format!("{number} as usize"))
    };
    let get = match &index.records {
        Records::Same => records.found(&find),
        Records::One(numbers) => through(printer, "record", numbers).found(&find),
        Records::Many { offsets, members } => {
            let span = printer.numbers("offsets", offsets).span("row");
            let group = printer.reader("group", "::core::ops::Range<usize>", false, &span);
            let member = through(printer, "member", members).name;
            format!("Iter({find}.map_or(0..0, {}), {member})", group.name)
        }
    };
    let (what, order, wrapper) = match index.records {
        Records::Same | Records::One(_) => ("record that has `key` as its", "", "Option"),
        Records::Many { .. } => (
            "records that have `key` as their",
            ", in source order",
            "Iter",
        ),
    };
    let (stem, case) = (&printer.suffix[1..], case_remark(index));
    let (query, record) = (query_type(&index.query_type), &records.given);
    format!(
        "    /// The {what} `{stem}`{case}{order}.
    #[inline(always)] pub fn by_{stem}(&self, key: &{query}) -> {wrapper}<{record}> {{ {get} }}\n"
    )
}
