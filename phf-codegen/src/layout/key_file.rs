//! The layout of a key file's table: a map, a set, records, ranges or a filter.

use super::compact::Compactor;
use super::{Access, Column, Encoding, Index, Keys, Layout, Lookup, Records, Target};
use super::{MOST_REVIEWABLE_ROWS, column::pack, trie};
use crate::model::{Dataset, KeyColumn, Link, ListBuilder, Rows};
use crate::model::{Structure, Type, Value, ValueColumn};
use crate::options::{Options, Output};
use perfect_map_core::address;
use perfect_map_solver::ranges::{self, KeyRange, RangeKeys, RangePlans, RangeSolution};
use perfect_map_solver::{BloomSolution, Density, KeyStorage, KeyValue, PackedColumn};
use perfect_map_solver::{RowOrder, Settings, SolveError, Strategy, solve_distinct};
use std::{borrow::Cow, error::Error, sync::Arc};

impl Layout {
    /// `structure` is the struct that the dataset's fields make, if they make one.
    pub(crate) fn for_key_file(
        dataset: &Dataset,
        structure: Option<Arc<Structure>>,
        options: &Options,
    ) -> Result<Self, Box<dyn Error>> {
        let values = source_values(dataset, structure.as_ref());
        let planner = Planner {
            dataset,
            options,
            values: values.as_deref().filter(|_| options.bloom_rate.is_none()),
        };
        let links = dataset.links.iter().zip(&dataset.key_columns);
        let indexes = links.map(|(link, keys)| planner.index(link, keys));
        let indexes = indexes.collect::<Result<Vec<_>, _>>()?;
        let (trie, values) = match planner.values {
            Some(records) if dataset.is_record_table() => {
                (None, Some(planner.encode(Cow::Borrowed(records), &indexes)))
            }
            _ => planner.trie_and_values(&indexes[0]),
        };
        Ok(Self {
            indexes,
            trie,
            values,
            structure,
            target: planner.target(),
            access: planner.access(),
        })
    }
}

/// Joins the fields in one column: a value for each key of a map, or the records of a record table.
pub fn source_values<'a>(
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
            let item = |&row: &u32| (&*values, row as usize);
            let groups = (0..groups.count()).map(|group| groups.get(group).iter().map(item));
            let slice_type = Type::Slice(values.value_type().clone().into());
            Some(Cow::Owned(lists(slice_type, groups)))
        }
        _ => Some(values),
    }
}

/// A column of lists, whose items are each a column and a row of it.
fn lists<'a>(
    of: Type,
    rows: impl Iterator<Item = impl Iterator<Item = (&'a ValueColumn, usize)>>,
) -> ValueColumn {
    let (mut column, mut buffer) = (ValueColumn::new(of), Vec::new());
    for items in rows {
        let mut list = ListBuilder::new(&mut buffer);
        items.for_each(|(values, row)| list.push(values.get(row), values.value_type()));
        column.push(list.finish());
    }
    column
}

/// Makes the decisions about one table.
struct Planner<'a> {
    dataset: &'a Dataset,
    options: &'a Options,
    /// In source order.
    values: Option<&'a ValueColumn>,
}

impl Planner<'_> {
    fn access(&self) -> Access {
        match self.values.map(ValueColumn::value_type) {
            Some(of) if self.compacts(of) && !of.is_pooled() => Access::Value,
            _ => Access::Reference,
        }
    }

    /// The library's types give references, have no trie, and take no generated enum as a key.
    fn target(&self) -> Target {
        let link = &self.dataset.links[0];
        let needs_own_type = self.access() == Access::Value
            || self.dataset.is_record_table()
            || self.dataset.has_enum_keys()
            || self.decodes_keys(&link.query_type)
            || (self.options.compact && self.could_have_trie(link));
        match self.options.output {
            Output::Library if !needs_own_type => Target::Library,
            Output::Library | Output::Standalone => Target::Standalone,
        }
    }

    fn compacts(&self, of: &Type) -> bool {
        self.options.compact && !of.has_expressions()
    }

    /// Whether keys of this type are decoded member by member, to spare their pointers.
    fn decodes_keys(&self, of: &Type) -> bool {
        self.options.compact && !of.is_string() && of.has_pointers()
    }

    fn could_have_trie(&self, link: &Link) -> bool {
        let is_hashed = link.ranges.is_none() && self.options.bloom_rate.is_none();
        is_hashed && matches!(link.query_type, Type::Integer(_) | Type::Char)
    }

    /// The most that a trie may take in place of a hash table of `bytes`, if it may take its place at all.
    fn trie_budget(&self, link: &Link, bytes: impl FnOnce() -> usize) -> Option<usize> {
        let is_free =
            self.target() == Target::Standalone && self.options.strategy == Strategy::Auto;
        let bytes = (is_free && self.could_have_trie(link)).then(bytes)?;
        trie::budget(bytes, self.options.compact)
    }

    fn density(&self) -> Density {
        match self.options.compact {
            true => Density::Bits,
            false => Density::Bytes,
        }
    }

    fn settings(&self, keys: &KeyColumn) -> Settings {
        let (storage, order) = match keys.keys.len() {
            _ if self.options.compact => (KeyStorage::Compact, RowOrder::Any),
            ..=MOST_REVIEWABLE_ROWS => (KeyStorage::Plain, RowOrder::Source),
            _ => (KeyStorage::Plain, RowOrder::Any),
        };
        Settings {
            order,
            strategy: self.options.strategy,
            seed: self.options.seed,
            case: keys.case,
            storage,
        }
    }

    /// Encodes `values`, which may refer to the keys of `indexes`.
    fn encode(&self, values: Cow<'_, ValueColumn>, indexes: &[Index]) -> Column {
        match self.target() {
            _ if self.compacts(values.value_type()) => {
                Compactor(indexes, &self.dataset.key_columns).encode(&values)
            }
            Target::Standalone => Column::fast(values).with_spans(),
            Target::Library => Column::fast(values),
        }
    }

    /// The values in the rows of `index`, or else a trie and its distinct values if those are smaller.
    fn trie_and_values(&self, index: &Index) -> (Option<Index>, Option<Column>) {
        let (link, keys) = (&self.dataset.links[0], &self.dataset.key_columns[0]);
        let encode = |values| self.encode(Cow::Owned(values), &[]);
        let rows = self.values.map(|all| encode(all.gather(index.positions())));
        let bytes = || index.bytes() + rows.as_ref().map_or(0, Column::bytes);
        let budget = self.trie_budget(link, bytes);
        match budget.and_then(|most| trie::with_values(link, keys, self.values, most, encode)) {
            Some((trie, distinct)) => (Some(trie), distinct),
            None => (None, rows),
        }
    }

    fn index(&self, link: &Link, keys: &KeyColumn) -> Result<Index, Box<dyn Error>> {
        let lookup = match (self.options.bloom_rate, &link.ranges) {
            (Some(rate), _) => {
                let filter = BloomSolution::new(&keys.keys, rate, &self.settings(keys))?;
                Lookup::Filter(filter, rate)
            }
            (None, Some(_)) => Lookup::Ranges(self.ranges(link)?.into()),
            (None, None) => self.hashed(&link.query_type, keys)?,
        };
        let index = Index::new(link, keys, lookup);
        if !self.dataset.is_record_table() {
            return Ok(index);
        }
        let with_records = |mut index: Index| {
            index.records = self.records(link, index.positions());
            index
        };
        let index = with_records(index);
        let budget = self.trie_budget(link, || index.bytes());
        let trie = budget.filter(|_| self.options.compact).and_then(|budget| {
            let trie = trie::index(link, keys, |position| position as u32);
            trie.map(with_records).filter(|trie| trie.bytes() <= budget)
        });
        Ok(trie.unwrap_or(index))
    }

    fn hashed(&self, of: &Type, keys: &KeyColumn) -> Result<Lookup, SolveError> {
        let solution = solve_distinct(&keys.keys, &self.settings(keys))?;
        let column = || self.keys(of, keys, solution.positions());
        let stored = match self.target() {
            Target::Library if of.is_string() => Keys::Packed,
            Target::Library if of.has_pointers() => Keys::Array(column().pointers().bytes),
            Target::Library => Keys::Array(0),
            Target::Standalone => Keys::Column(column().into()),
        };
        Ok(Lookup::Hashed(solution.into(), stored))
    }

    /// The keys at `positions`, for a standalone table.
    fn keys(&self, of: &Type, KeyColumn { keys, .. }: &KeyColumn, positions: &[u32]) -> Column {
        if of.is_string() {
            let pool = PackedColumn::new(&keys.strings().gather(positions), 0, self.density());
            return Column {
                value_type: of.clone(),
                len: positions.len(),
                encoding: Encoding::Pool(pool),
            };
        }
        let mut values = ValueColumn::new(of.clone());
        for &position in positions {
            let key = keys.get(position as usize);
            with_value(&key, of, &mut |key| values.push(key));
        }
        match self.decodes_keys(of) {
            true => Compactor(&[], &[]).encode(&values),
            false => Column::array(values),
        }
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
        let plans = RangePlans::Any;
        // Ranges share a row if they have equal values, or the same records.
        let value = |at| self.values.map(|values| values.strings().get(at));
        match &link.rows {
            _ if !self.dataset.is_record_table() => ranges::solve(&ranges, keys, plans, value),
            Rows::Own => ranges::solve(&ranges, keys, plans, |at| at),
            Rows::One(rows) => ranges::solve(&ranges, keys, plans, |at| rows[at]),
            Rows::Many(groups) => ranges::solve(&ranges, keys, plans, |at| groups.get(at)),
        }
    }

    /// `positions` has the position of each row's key.
    fn records(&self, link: &Link, positions: &[u32]) -> Records {
        let records = match &link.rows {
            Rows::Own => positions.to_vec(),
            Rows::One(rows) => Vec::from_iter(positions.iter().map(|&at| rows[at as usize])),
            Rows::Many(groups) => {
                let (mut offsets, mut members) = (vec![0], Vec::new());
                for &position in positions {
                    members.extend(groups.get(position as usize));
                    offsets.push(members.len() as u32);
                }
                let [offsets, members] = [offsets, members].map(|all| pack(&all, self.density()));
                return Records::Many { offsets, members };
            }
        };
        match records.iter().copied().eq(0..records.len() as u32) {
            true => Records::Same,
            false => Records::One(pack(&records, self.density())),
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
            let mut buffer = Vec::new();
            let mut list = ListBuilder::new(&mut buffer);
            for (member, of) in members.iter().zip(of.members()) {
                with_value(member, of, &mut |item| list.push(item, of));
            }
            visit(list.finish());
        }
        _ => unreachable!("a key file has no key like {key:?}"),
    }
}
