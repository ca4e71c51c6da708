//! Completes the solver's reports with the sizes that depend on types.

use super::compact::split;
use super::size::{of_numbers, padded};
use super::{Column, Encoding, Index, Keys, Layout, Lookup, Records};
use crate::model::Type;
use perfect_map_solver::ranges::RangeReport;
use perfect_map_solver::{OwnedNumbers, Report, Route, Sizes};

/// How one index of a table finds its keys, and what it takes.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct IndexReport {
    /// What a record table calls it. The index of a map or a set has no name.
    pub name: Option<String>,
    /// The number of its keys, or else of its ranges.
    pub keys: usize,
    /// Its plan.
    pub plan: PlanReport,
    /// The size of each part. The values of a record table's index are numbers of rows.
    pub bytes: Sizes,
}

/// The plan of an index.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum PlanReport {
    /// Each key is stored, and has a slot.
    Keys(Report),
    /// The keys are ranges or clustered integers, which a lookup does not compare.
    Ranges(RangeReport),
}

/// How one column of values is stored, and what it takes.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct ColumnReport {
    /// Its field's name, or `value` if there is no struct. What fields share has a name in brackets.
    pub name: String,
    /// Its encoding, in words.
    pub encoding: String,
    /// What it adds to a program for a 64-bit target, relocations included. A type of yours counts as 0.
    pub bytes: usize,
    /// The pointers in its rows, each of which the loader must relocate.
    pub relocations: usize,
}

impl Index {
    /// `None` for a filter. It leaves out a map's values.
    fn report(&self) -> Option<IndexReport> {
        let (keys, plan, mut bytes) = match &self.lookup {
            Lookup::Hashed(solution, keys) => {
                let mut report = solution.report();
                let of = &self.query_type;
                let key_bytes = match keys {
                    _ if of.is_string() => 0,
                    Keys::Column(column) => column.bytes(),
                    Keys::Array(pointed) => report.keys * padded(of).0 + pointed,
                    Keys::Packed => 0,
                };
                // Direct addressing compares only the widest keys, and a record table's index is never iterated.
                match report.route == Route::Direct && of.size() <= 8 {
                    true => report.bytes.order += key_bytes,
                    false => report.bytes.keys += key_bytes,
                }
                if self.name.is_some() {
                    report.bytes.order = 0;
                }
                let bytes = report.bytes;
                (report.keys, PlanReport::Keys(report), bytes)
            }
            Lookup::Ranges(solution) => {
                let (report, mut bytes) = (solution.report(), Sizes::default());
                bytes.levels = report.bytes;
                (report.ranges, PlanReport::Ranges(report), bytes)
            }
            Lookup::Filter(..) => return None,
        };
        bytes.values = match &self.records {
            Records::Same => 0,
            Records::One(records) => of_numbers(records),
            Records::Many { offsets, members } => of_numbers(offsets) + of_numbers(members),
        };
        Some(IndexReport {
            name: self.name.clone(),
            keys,
            plan,
            bytes,
        })
    }

    /// The bytes that a lookup reads to find a row.
    pub(super) fn bytes(&self) -> usize {
        let bytes = self.report().map(|report| report.bytes).unwrap_or_default();
        bytes.levels + bytes.tags + bytes.keys + bytes.values
    }
}

impl Layout {
    /// One for each index but a filter.
    pub(crate) fn index_reports(&self) -> Vec<IndexReport> {
        let mut reports = Vec::from_iter(self.indexes.iter().filter_map(Index::report));
        if let [map @ IndexReport { name: None, .. }] = &mut reports[..] {
            if let Some(mut trie) = self.trie.as_ref().and_then(Index::report) {
                trie.bytes.order = map.bytes.keys + map.bytes.order;
                trie.keys = map.keys;
                *map = trie;
            }
            map.bytes.values = self.values.as_ref().map_or(0, Column::bytes);
            if let PlanReport::Keys(report) = &mut map.plan {
                report.bytes = map.bytes;
            }
        }
        reports
    }

    /// The bytes of all that lookups can read.
    pub(crate) fn lookup_bytes(&self) -> usize {
        let of_indexes = || self.indexes.iter().map(Index::bytes).sum();
        self.trie.as_ref().map_or_else(of_indexes, Index::bytes)
            + self.values.as_ref().map_or(0, Column::bytes)
    }

    pub(crate) fn column_reports(&self) -> Vec<ColumnReport> {
        let Some(values) = &self.values else {
            return Vec::new();
        };
        let Type::Struct(structure) = &values.value_type else {
            return vec![self.column_report("value", values)];
        };
        let (stored, shared, encoding) = match &values.encoding {
            Encoding::Dictionary { codes, distinct } => {
                (&**distinct, "(rows)", dictionary(codes, distinct))
            }
            _ => (values, "(padding)", "between the fields of an array".into()),
        };
        let fields = match &stored.encoding {
            Encoding::Array(rows) => &Vec::from_iter(split(rows).into_iter().map(Column::array)),
            _ => stored.parts(),
        };
        let named = structure.fields.iter().zip(fields);
        let mut reports = Vec::from_iter(named.map(|(of, field)| self.column_report(&of.0, field)));
        let of_fields = reports.iter().map(|report| report.bytes).sum();
        let bytes = values.bytes().saturating_sub(of_fields);
        reports.extend((bytes > 0).then(|| ColumnReport {
            name: shared.into(),
            encoding,
            bytes,
            relocations: 0,
        }));
        reports
    }

    fn column_report(&self, name: &str, column: &Column) -> ColumnReport {
        ColumnReport {
            name: name.into(),
            encoding: self.describe(column),
            bytes: column.bytes(),
            relocations: column.pointers().count,
        }
    }

    fn describe(&self, column: &Column) -> String {
        let of = &column.value_type;
        match &column.encoding {
            Encoding::Array(_) if of.has_expressions() => "array of expressions".into(),
            Encoding::Array(_) if of.has_pointers() => "array of pointers".into(),
            Encoding::Array(_) => "array".into(),
            Encoding::Pool(pool) => format!("pool with {}-bit offsets", bits(pool.offsets())),
            Encoding::Lists { offsets, items } => {
                format!("lists with {}-bit offsets; ", bits(offsets)) + &self.describe(items)
            }
            Encoding::Dictionary { codes, distinct } => {
                dictionary(codes, distinct) + "; " + &self.describe(distinct)
            }
            Encoding::Spans { bounds, distinct } => {
                let (len, bits) = (distinct.len, bits(&bounds[1]));
                format!("pool of {len} with {bits}-bit spans")
            }
            Encoding::Scalars { numbers, .. } => format!("{}-bit numbers", bits(numbers)),
            Encoding::Members(members) => format!("{} columns", members.len()),
            Encoding::Keys { index, rows } => {
                let name = self.indexes[*index].name.as_deref().unwrap_or_default();
                format!("{}-bit rows of the index {name:?}", bits(rows))
            }
        }
    }

    /// How many records a record table has, and the bytes that they take.
    pub(crate) fn record_sizes(&self) -> Option<(usize, usize)> {
        let records = self.indexes[0].name.as_ref().and(self.values.as_ref())?;
        Some((records.len, records.bytes()))
    }
}

fn dictionary(codes: &OwnedNumbers, distinct: &Column) -> String {
    let (len, bits) = (distinct.len, bits(codes));
    format!("dictionary of {len} with {bits}-bit codes")
}

fn bits(numbers: &OwnedNumbers) -> u32 {
    numbers.view().bits
}
