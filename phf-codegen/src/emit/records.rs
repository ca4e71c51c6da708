//! A record table: rows that are stored once, and a map from each index's keys to their numbers.

use super::column::MapValues;
use super::lookup::{Lookup, case_remark, counted};
use super::names::method_name;
use super::value::type_name;
use super::value_struct::ValueStruct;
use super::wrapper::{Wrapper, query, query_type};
use super::writer::{ALLOW, Writer};
use crate::build::report::number_type;
use crate::model::Rows;

pub(super) struct RecordTable<'a> {
    pub wrapper: Wrapper<'a>,
    pub record: &'a ValueStruct<'a>,
    pub row_count: usize,
    pub lookups: &'a [Lookup<'a>],
}

impl RecordTable<'_> {
    pub fn write_items(&self, w: &mut Writer) {
        let (wrapper, record) = (&self.wrapper, self.record);
        let templates = self.lookups.iter().map(|lookup| self.method(lookup));
        let methods = templates.chain([include_str!("templates/records.rs.in").to_owned()]);
        let methods = Vec::from_iter(methods.map(|method| method.replace("$RECORD", record.name)));
        wrapper.write_rows(
            w,
            record.name,
            (0..self.row_count).map(|row| record.expression(row)),
        );
        let description = format!("A table of {}.", counted(self.row_count, "record"));
        wrapper.write_type(w, &description, &methods, |w| {
            self.lookups
                .iter()
                .for_each(|lookup| self.write_map(w, lookup))
        });
    }

    fn method(&self, lookup: &Lookup<'_>) -> String {
        let template = match lookup.link.rows {
            Rows::Many(_) => include_str!("templates/group.rs.in"),
            Rows::One(_) | Rows::Own => include_str!("templates/index.rs.in"),
        };
        let method = method_name(lookup.link);
        let row = match lookup.link.rows {
            Rows::Own => "$MAP.get_index($QUERY)?",
            Rows::One(_) | Rows::Many(_) => "*$MAP.get($QUERY)? as usize",
        };
        template
            .replace("($ROW)", &format!("({row})"))
            .replace("$METHOD", &method)
            .replace("$COLUMN", &method["by_".len()..])
            .replace("$CASE", case_remark(lookup.index.column.case))
            .replace("$KEY", &query_type(&lookup.link.query_type))
            .replace("$QUERY", &query(&lookup.link.query_type))
            .replace("$NUMBER", &type_name(&number_type(self.row_count)))
            .replace("$MAP", &map_name(lookup))
    }

    fn write_map(&self, w: &mut Writer, lookup: &Lookup<'_>) {
        let needs = self.wrapper.needs;
        let (name, number) = (map_name(lookup), type_name(&number_type(self.row_count)));
        match &lookup.link.rows {
            Rows::Own => lookup.write_items(w, &name, None, needs),
            Rows::One(rows) => {
                let row = |position: usize| rows[position].to_string();
                lookup.write_items(w, &name, Some(MapValues::Composed(&number, &row)), needs);
            }
            Rows::Many(groups) => {
                let members = &groups.members;
                w.put(&format!(
                    "{ALLOW}static {name}_rows: &[{number}; {}] = ",
                    members.len()
                ));
                w.slice(members.iter().map(u32::to_string));
                w.put(";\n\n");
                let span_type = format!("[{}; 2]", type_name(&number_type(members.len())));
                let span = |position| {
                    let span = groups.span(position);
                    format!("[{}, {}]", span.start, span.end)
                };
                lookup.write_items(
                    w,
                    &name,
                    Some(MapValues::Composed(&span_type, &span)),
                    needs,
                );
            }
        }
        w.put("\n");
    }
}

fn map_name(lookup: &Lookup<'_>) -> String {
    method_name(lookup.link).to_uppercase()
}
