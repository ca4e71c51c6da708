//! The public type of a record table: records that are stored once, and a method for each index.

use super::Interface;
use super::columns::Reader;
use super::helpers::ITER;
use super::lookup::{self, Form};
use super::printer::Printer;
use super::table::{Values, generic_interface, query_type};
use crate::layout::{Access, Index, Records};
use crate::rust::file::{SourceFile, case_remark};
use crate::rust::{listing::Listing, names::index_stem, template::fill};

const TABLE: &str = include_str!("templates/records.rs.in");
const INDEX: &str = include_str!("templates/index.rs.in");
const GROUP: &str = include_str!("templates/group.rs.in");

pub fn interface<'a>(
    printer: &mut Printer<'a>,
    file: &'a SourceFile,
    listing: &Listing,
) -> Interface {
    let (indexes, access) = (&file.layout.indexes, file.layout.access);
    let stem = |index: &Index| index_stem(index.name.as_deref().unwrap_or_default());
    let mut keys = Vec::new();
    for index in indexes {
        printer.suffix = format!("_{}", stem(index));
        // The fields of a compact table may refer to an index's strings.
        let may_share = access == Access::Value
            && index.query_type.is_string()
            && !index.positions().is_empty();
        keys.push(
            (may_share || lookup::reads_keys(index))
                .then(|| printer.keys(index, None))
                .flatten()
                .map(|keys| keys.0),
        );
    }
    printer.suffix.clear();
    let records = printer
        .values(file, listing, "record", &keys)
        .expect("a record table has records");
    let methods = indexes.iter().zip(&keys);
    let methods =
        methods.map(|(index, keys)| method(printer, index, &stem(index), keys.as_ref(), &records));
    let (methods, len) = (
        String::from_iter(methods),
        file.dataset.row_count().to_string(),
    );
    if access == Access::Value {
        printer.carry(ITER);
    }
    let holes = [
        ("METHODS", Some(methods.trim_end())),
        ("LEN", Some(&len)),
        ("V", Some(&records.parameter)),
        ("RECORD", Some(&records.given)),
        ("RECORD_AT", Some(&records.reader.function)),
        (
            "ARRAY",
            Some(records.reader.data.as_deref().unwrap_or_default()),
        ),
        ("IF_REFERENCE", (access == Access::Reference).then_some("")),
        ("IF_VALUE", (access == Access::Value).then_some("")),
    ];
    generic_interface(fill(TABLE, &holes), file)
}

fn method<'a>(
    printer: &mut Printer<'a>,
    index: &'a Index,
    stem: &str,
    keys: Option<&Reader>,
    records: &Values,
) -> String {
    printer.suffix = format!("_{stem}");
    let find = lookup::print(printer, index, Form::Find, keys);
    let (record, given) = (&records.reader.function, &records.given);
    let record_at = |printer: &mut Printer<'a>, stem: &str, numbers| {
        let numbers = printer.owned_numbers(&format!("{stem}s"), numbers);
        let number = printer.read_usize(&numbers, "row");
        printer.row_function(stem, given, &[format!("{record}({number})")])
    };
    let (template, get) = match &index.records {
        Records::Same => (INDEX, printer.found(&find, record, given)),
        Records::One(numbers) => {
            let record = record_at(printer, "record", numbers);
            (INDEX, printer.found(&find, &record, given))
        }
        Records::Many { offsets, members } => {
            printer.carry(ITER);
            let offsets = printer.owned_numbers("OFFSETS", offsets);
            let span = printer.read_span(&offsets, "row");
            let group = printer.row_function("group", "::core::ops::Range<usize>", &[span]);
            let member = record_at(printer, "member", members);
            (
                GROUP,
                format!("Iter({find}.map_or(0..0, {group}), {member})"),
            )
        }
    };
    let query = query_type(&index.query_type);
    let holes = [
        ("STEM", Some(stem)),
        ("CASE", Some(case_remark(index))),
        ("QUERY", Some(&query)),
        ("RECORD", Some(given)),
        ("GET", Some(&get)),
    ];
    fill(template, &holes)
}
