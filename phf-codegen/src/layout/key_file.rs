//! The layout of a key file's table: a map, a set, records, ranges or a filter.

use super::compact::Compactor;
use super::trie::{self, Margin};
use super::{
    Access, Column, Index, Keys, Layout, Lookup, MOST_REVIEWABLE_ROWS, Packing, Policy, Records,
    Target,
};
use crate::model::{
    Dataset, KeyColumn, Link, ListBuilder, Rows, Structure, Type, Value, ValueColumn,
};
use crate::options::{Options, Output};
use perfect_map_core::address;
use perfect_map_solver::ranges::{self, KeyRange, RangeKeys, RangePlans, RangeSolution};
use perfect_map_solver::{
    BloomSolution, Density, KeyStorage, KeyValue, OwnedNumbers, RowOrder, Settings, SolveError,
    Strategy,
};
use std::{borrow::Cow, error::Error, sync::Arc};

impl Layout {
    /// `structure` is the struct that the dataset's fields make, if they make one.
    pub(crate) fn for_key_file(
        dataset: &Dataset,
        structure: Option<Arc<Structure>>,
        options: &Options,
    ) -> Result<Self, Box<dyn Error>> {
        let values =
            source_values(dataset, structure.as_ref()).filter(|_| options.bloom_rate.is_none());
        let value_type = values.as_deref().map(ValueColumn::value_type);
        let is_compacted = |of: &Type| options.compact && !of.has_expressions();
        let access = match value_type {
            Some(of) if is_compacted(of) && !of.is_pooled() => Access::Value,
            _ => Access::Reference,
        };
        // The library's types give references, have no trie, and take no generated enum as a key.
        let link = &dataset.links[0];
        let is_library = options.output == Output::Library
            && access == Access::Reference
            && !dataset.is_record_table()
            && !dataset.has_enum_keys()
            && !decodes_keys(&link.query_type, options)
            && !(options.compact && trie::takes(&link.query_type) && is_hashed(link, options));
        let target = if is_library {
            Target::Library
        } else {
            Target::Standalone
        };
        let planner = Planner {
            dataset,
            options,
            values: values.as_deref(),
            target,
        };
        let links = dataset.links.iter().zip(&dataset.key_columns);
        let indexes = links.map(|(link, keys)| planner.index(link, keys));
        let indexes = indexes.collect::<Result<Vec<_>, _>>()?;

        let encode = |values: ValueColumn| {
            let indexes = if dataset.is_record_table() {
                &indexes[..]
            } else {
                &[]
            };
            match is_compacted(values.value_type()) {
                true => Compactor {
                    indexes,
                    key_columns: &dataset.key_columns,
                }
                .encode(&values),
                false if target == Target::Standalone => Column::fast(values).with_spans(),
                false => Column::fast(values),
            }
        };
        let (values, trie) = if dataset.is_record_table() {
            (values.map(|records| encode(records.into_owned())), None)
        } else {
            let rows = planner
                .values
                .map(|values| encode(values.gather(indexes[0].positions())));
            let budget = planner.trie_budget(link, || {
                indexes[0].bytes() + rows.as_ref().map_or(0, Column::bytes)
            });
            let keys = &dataset.key_columns[0];
            match budget
                .and_then(|budget| trie::with_values(link, keys, planner.values, budget, encode))
            {
                Some((trie, distinct)) => (distinct, Some(trie)),
                None => (rows, None),
            }
        };
        Ok(Self {
            indexes,
            trie,
            values,
            structure,
            target,
            access,
        })
    }

    /// The values in source order, as they were before they were encoded.
    pub(crate) fn source_values<'a>(&self, dataset: &'a Dataset) -> Option<Cow<'a, ValueColumn>> {
        self.values
            .as_ref()
            .and(source_values(dataset, self.structure.as_ref()))
    }
}

fn is_hashed(link: &Link, options: &Options) -> bool {
    link.ranges.is_none() && options.bloom_rate.is_none()
}

/// Whether keys of this type are decoded member by member, to spare their pointers.
fn decodes_keys(of: &Type, options: &Options) -> bool {
    options.compact && !of.is_string() && of.has_pointers()
}

/// Joins the fields in one column: a value for each key of a map, or the records of a record table.
fn source_values<'a>(
    dataset: &'a Dataset,
    structure: Option<&Arc<Structure>>,
) -> Option<Cow<'a, ValueColumn>> {
    let mut values = Cow::Borrowed(&dataset.fields.first()?.values);
    if let Some(structure) = structure {
        let members = |row| dataset.fields.iter().map(move |field| (&field.values, row));
        let rows = (0..dataset.row_count()).map(members);
        values = Cow::Owned(lists(Type::Struct(structure.clone()), rows));
    }
    match &dataset.links[0].rows {
        Rows::Many(groups) if !dataset.is_record_table() => {
            let members = |group| {
                groups
                    .get(group)
                    .iter()
                    .map(|&row| (&*values, row as usize))
            };
            let slice_type = Type::Slice(values.value_type().clone().into());
            Some(Cow::Owned(lists(
                slice_type,
                (0..groups.count()).map(members),
            )))
        }
        _ => Some(values),
    }
}

/// A column of lists, whose items are each a column and a row of it.
fn lists<'a>(
    of: Type,
    rows: impl Iterator<Item = impl Iterator<Item = (&'a ValueColumn, usize)>>,
) -> ValueColumn {
    let (mut column, mut list) = (ValueColumn::new(of), ListBuilder::default());
    for items in rows {
        list.clear();
        items.for_each(|(values, row)| list.push(values.get(row), values.value_type()));
        column.push(list.value());
    }
    column
}

/// Makes the indexes of one table.
struct Planner<'a> {
    dataset: &'a Dataset,
    options: &'a Options,
    values: Option<&'a ValueColumn>,
    target: Target,
}

impl Planner<'_> {
    fn index(&self, link: &Link, keys: &KeyColumn) -> Result<Index, Box<dyn Error>> {
        let lookup = match (self.options.bloom_rate, &link.ranges) {
            (Some(rate), _) => {
                let settings = Settings {
                    seed: self.options.seed,
                    case: keys.case,
                    ..Settings::default()
                };
                Lookup::Filter {
                    solution: BloomSolution::new(&keys.keys, rate, &settings)?,
                    rate,
                }
            }
            (None, Some(_)) => Lookup::Ranges(self.ranges(link)?.into()),
            (None, None) => self.hashed(link, keys)?,
        };
        let mut index = Index::new(link, keys, lookup);
        if self.dataset.is_record_table() {
            index.records = self.records(link, index.positions());
            if let Some(budget) = self
                .trie_budget(link, || index.bytes())
                .filter(|_| self.options.compact)
            {
                let with_records = |trie: Index| Index {
                    records: self.records(link, trie.positions()),
                    ..trie
                };
                let trie = trie::index(link, keys, |position| position as u32).map(with_records);
                index = trie.filter(|trie| trie.bytes() <= budget).unwrap_or(index);
            }
        }
        Ok(index)
    }

    /// The most that a trie may take in place of a hash table of `bytes`, if it may take its place at all.
    fn trie_budget(&self, link: &Link, bytes: impl FnOnce() -> usize) -> Option<usize> {
        let is_free = self.target == Target::Standalone && self.options.strategy == Strategy::Auto;
        let margin = if self.options.compact {
            Margin::FOR_SIZE
        } else {
            Margin::FOR_SPEED
        };
        (is_free && is_hashed(link, self.options) && trie::takes(&link.query_type))
            .then(bytes)
            .and_then(|bytes| margin.budget(bytes))
    }

    fn density(&self) -> Density {
        if self.options.compact {
            Density::Bits
        } else {
            Density::Bytes
        }
    }

    fn hashed(&self, link: &Link, keys: &KeyColumn) -> Result<Lookup, SolveError> {
        let Options {
            strategy,
            seed,
            compact,
            ..
        } = *self.options;
        let is_reviewable = !compact && keys.keys.len() <= MOST_REVIEWABLE_ROWS;
        let policy = Policy {
            strategy,
            seed,
            keys: Packing::Packed,
            storage: if compact {
                KeyStorage::Compact
            } else {
                KeyStorage::Plain
            },
            order: if is_reviewable {
                RowOrder::Source
            } else {
                RowOrder::Any
            },
        };
        let solution = policy.solve(keys)?;
        if self.target == Target::Library {
            return Ok(Lookup::Hashed(solution, policy.library_keys(keys)));
        }
        let of = &link.query_type;
        let mut values = ValueColumn::new(of.clone());
        for &position in solution.positions() {
            with_value(&keys.keys.get(position as usize), of, &mut |key| {
                values.push(key)
            });
        }
        let column = if of.is_string() {
            Column::pool(&values, 0, self.density())
        } else if decodes_keys(of, self.options) {
            Compactor::default().encode(&values)
        } else {
            Column::array(values)
        };
        Ok(Lookup::Hashed(solution, Keys::Column(column.into())))
    }

    fn ranges(&self, link: &Link) -> Result<RangeSolution, SolveError> {
        let numbered = |(&(first, last), position)| KeyRange {
            first,
            last,
            position,
        };
        let ranges = Vec::from_iter(link.ranges.iter().flatten().zip(0..).map(numbered));
        let keys = match link.query_type {
            Type::Ip => RangeKeys::Addresses,
            _ => RangeKeys::Numbers,
        };
        match &link.rows {
            _ if !self.dataset.is_record_table() => {
                ranges::solve(&ranges, keys, RangePlans::Any, |position| {
                    self.values.map(|values| values.strings().get(position))
                })
            }
            Rows::Own => ranges::solve(&ranges, keys, RangePlans::Any, |position| position),
            Rows::One(rows) => {
                ranges::solve(&ranges, keys, RangePlans::Any, |position| rows[position])
            }
            Rows::Many(groups) => ranges::solve(&ranges, keys, RangePlans::Any, |position| {
                groups.get(position)
            }),
        }
    }

    /// `positions` has the position of each row's key.
    fn records(&self, link: &Link, positions: &[u32]) -> Records {
        let pack = |numbers: &[u32]| {
            OwnedNumbers::new(numbers.iter().map(|&number| number.into()), self.density())
        };
        let records = match &link.rows {
            Rows::Own => positions.to_vec(),
            Rows::One(rows) => {
                Vec::from_iter(positions.iter().map(|&position| rows[position as usize]))
            }
            Rows::Many(groups) => {
                let (mut offsets, mut members) = (vec![0], Vec::new());
                for &position in positions {
                    members.extend(groups.get(position as usize));
                    offsets.push(members.len() as u32);
                }
                return Records::Many {
                    offsets: pack(&offsets),
                    members: pack(&members),
                };
            }
        };
        if records.iter().copied().eq(0..records.len() as u32) {
            Records::Same
        } else {
            Records::One(pack(&records))
        }
    }
}

/// Lends `key`, as a value of the type `of`, to `visit`.
fn with_value(key: &KeyValue, of: &Type, visit: &mut dyn FnMut(Value<'_>)) {
    match (key, of) {
        (KeyValue::Text(text), _) => visit(Value::Text(text)),
        (KeyValue::Bytes(bytes), _) => visit(Value::Bytes(bytes)),
        (KeyValue::Integer(number), Type::Enum(_)) => visit(Value::Variant(number.bits() as u16)),
        (KeyValue::Integer(number), Type::Ip) => {
            visit(Value::Ip(address::from_number(number.bits())))
        }
        (&KeyValue::Integer(integer), _) => visit(Value::Integer(integer)),
        (&KeyValue::Char(c), _) => visit(Value::Char(c)),
        (&KeyValue::Bool(b), _) => visit(Value::Bool(b)),
        (KeyValue::Tuple(members), _) => {
            let mut list = ListBuilder::default();
            for (member, of) in members.iter().zip(of.members()) {
                with_value(member, of, &mut |item| list.push(item, of));
            }
            visit(list.value());
        }
        _ => unreachable!("a key file has no key like {key:?}"),
    }
}
