//! A key file that has been read.

use super::{Generated, Table, write::is_stream};
use crate::input::Input;
use crate::layout::Layout;
use crate::model::Dataset;
use crate::options::Options;
use crate::rows::{Reader, Target};
use crate::rust::{SourceFile, enums, header::file_header, limit, names::Names};
use crate::{Error, Note};
use perfect_map_solver::{Case, Query};
use std::fmt::Display;
use std::sync::{Arc, OnceLock};

/// The rows of a key file, typed and without duplicates. See [`Table::load`](crate::Table::load).
#[derive(Debug)]
pub struct Loaded<'a> {
    table: &'a Table,
    pub(crate) dataset: Arc<Dataset>,
    notes: Arc<[Note]>,
}

impl<'a> Loaded<'a> {
    pub(super) fn new(table: &'a Table) -> Result<Self, Error> {
        let names = Names::new(&table.options)?;
        let dataset = Reader::open(&table.input, &table.options, Target::Source)?.dataset()?;
        names.check(&dataset)?;
        let notes = Arc::from(notes(&dataset, &table.options));
        Ok(Self {
            table,
            dataset: Arc::new(dataset),
            notes,
        })
    }

    /// Advice that cannot change an answer, such as a form that is cheaper to compile.
    pub fn notes(&self) -> &[Note] {
        &self.notes
    }

    /// The keys, in source order; of a record table, those of its first index. An enum is its
    /// variant's number. Ranges and tuples are left out.
    #[doc(hidden)]
    pub fn keys(&self) -> impl Iterator<Item = Query<'_>> {
        let keys = &self.dataset.key_columns[0].keys;
        let integers = keys.integers().iter().map(|key| Query::Integer(key.bits()));
        keys.strings().iter().map(Query::Bytes).chain(integers)
    }

    /// Whether the keys ignore ASCII case, by an option or by gperf's `%ignore-case`.
    #[doc(hidden)]
    pub fn ignores_case(&self) -> bool {
        self.dataset.key_columns[0].case == Case::IgnoreAscii
    }

    /// Finds the table.
    ///
    /// # Errors
    /// If the keys are past the solver's limits, or its search fails.
    pub fn solve(&self) -> Result<Generated, Error> {
        let (dataset, Table { input, options }) = (&self.dataset, self.table);
        let names = Names::new(options)?;
        let layout = self.layout(&names, options)?;
        limit::check(dataset, &layout)?;
        let methods = |known| enums::methods(known, options, &names);
        let methods = Result::from_iter(dataset.enums().into_iter().map(methods));
        let key_file = match input {
            Input::Stdin => None,
            // A pipe's path leads nowhere once the command has ended.
            Input::File(path) if is_stream(path) => None,
            _ => Some(input.name()),
        };
        let file = SourceFile {
            enum_methods: methods.map_err(|cause| self.failed(&cause))?,
            header: file_header(key_file, options),
            dataset: dataset.clone(),
            names,
            layout,
        };
        Ok(Generated {
            file,
            notes: self.notes.clone(),
            source: OnceLock::new(),
        })
    }

    /// The table's [`lookup_bytes`](Generated::lookup_bytes), were it compact.
    #[doc(hidden)]
    pub fn compact_bytes(&self) -> Result<usize, Error> {
        let mut options = self.table.options.clone();
        options.compact = true;
        let layout = self.layout(&Names::new(&options)?, &options)?;
        Ok(layout.lookup_bytes())
    }

    fn layout(&self, names: &Names, options: &Options) -> Result<Layout, Error> {
        let structure = names.structure(&self.dataset);
        let structure = structure.filter(|_| options.bloom_rate.is_none());
        Layout::for_key_file(&self.dataset, structure, options).map_err(|cause| self.failed(&cause))
    }

    fn failed(&self, cause: &dyn Display) -> Error {
        error!("{}: {cause}", self.table.input.name().display())
    }
}

/// Advice on the options and on the source that `dataset` makes.
fn notes(dataset: &Dataset, options: &Options) -> Vec<Note> {
    /// From so many rows of literals on, rustc takes seconds.
    const MANY_ROWS: usize = 50_000;
    // A compact table's `List` takes some derives too.
    let has_types = dataset.has_struct() || !dataset.enums().is_empty() || options.compact;
    let (rows, mut notes) = (dataset.row_count(), Vec::new());
    let no_effect = "has no effect, since the table has no struct and no enum; leave it out";
    if !has_types && !options.derives.is_empty() {
        notes.push(Note(format!("--derive {no_effect}")));
    }
    if !has_types && !options.attributes.is_empty() {
        notes.push(Note(format!("--attribute {no_effect}")));
    }
    if !dataset.has_struct() && options.struct_name.is_some() {
        notes.push(Note(
            "--struct-name has no effect, since the table has no struct".into(),
        ));
    }
    let Some(first) = dataset.fields.first() else {
        return notes;
    };
    let of = first.values.value_type();
    let has_literals = dataset.has_struct() || (of.has_pointers() && !of.is_pooled());
    let lists_rows = dataset.links[0].ranges.is_none() || dataset.is_record_table();
    if options.bloom_rate.is_some() {
        let text = "a Bloom filter holds no values, so only the keys were used; --set says so";
        notes.push(Note(text.into()));
    } else if rows >= MANY_ROWS && has_literals && lists_rows && !options.compact {
        notes.push(Note(format!(
            "rustc will be slow on these {rows} rows, and needs much memory for them; --compact \
             compiles far sooner, and `perfect-map pack` makes a file that needs no compiling"
        )));
    }
    notes
}
