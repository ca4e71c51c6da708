//! A key file that has been read.

use super::Generated;
use crate::input::Input;
use crate::layout::Layout;
use crate::model::Dataset;
use crate::options::Options;
use crate::rows::{Reader, Target};
use crate::rust::{enums, file::SourceFile, header::file_header, limit, names::Names};
use crate::{Error, Note, Strategy};
use perfect_map_solver::{BloomBits, Case, Query};
use std::fmt::Display;
use std::sync::{Arc, OnceLock};

/// The rows of a key file, typed and without duplicates. See [`Table::load`](crate::Table::load).
#[derive(Debug)]
pub struct Loaded<'a> {
    input: &'a Input,
    options: &'a Options,
    pub(crate) dataset: Arc<Dataset>,
    notes: Arc<[Note]>,
}

impl<'a> Loaded<'a> {
    pub(super) fn new(input: &'a Input, options: &'a Options) -> Result<Self, Error> {
        let names = Names::new(options)?;
        check_bloom(options)?;
        let dataset = Reader::open(input, options, Target::Source)?.dataset()?;
        names.check(&dataset)?;
        let notes = source_notes(&dataset, options);
        Ok(Self {
            input,
            options,
            dataset: Arc::new(dataset),
            notes: notes.into(),
        })
    }

    /// What was assumed where the key file is ambiguous.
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

    /// Whether the keys ignore ASCII case, which the file may have a say in.
    #[doc(hidden)]
    pub fn ignores_case(&self) -> bool {
        self.dataset.key_columns[0].case == Case::IgnoreAscii
    }

    /// Finds the table.
    ///
    /// # Errors
    /// If the keys are past the solver's limits, or its search fails.
    pub fn solve(&self) -> Result<Generated, Error> {
        let (dataset, options) = (&self.dataset, self.options);
        let names = Names::new(options)?;
        let layout = self.layout(&names, options)?;
        limit::check(dataset, &layout)?;
        let methods = dataset
            .enums()
            .into_iter()
            .map(|known| enums::methods(known, options, &names));
        let key_file = (!matches!(self.input, Input::Stdin)).then(|| self.input.name());
        let file = SourceFile {
            enum_methods: methods
                .collect::<Result<_, _>>()
                .map_err(|cause| self.failed(&cause))?,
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
        let options = Options {
            compact: true,
            ..self.options.clone()
        };
        Ok(self
            .layout(&Names::new(&options)?, &options)?
            .lookup_bytes())
    }

    fn layout(&self, names: &Names, options: &Options) -> Result<Layout, Error> {
        let structure = names
            .structure(&self.dataset)
            .filter(|_| options.bloom_rate.is_none());
        Layout::for_key_file(&self.dataset, structure, options).map_err(|cause| self.failed(&cause))
    }

    fn failed(&self, cause: &dyn Display) -> Error {
        Error::input(format!("{}: {cause}", self.input.name().display()))
    }
}

/// Notes on the source that `dataset` makes, as opposed to the file that it came from.
fn source_notes(dataset: &Dataset, options: &Options) -> Vec<Note> {
    /// From so many rows of literals on, rustc takes seconds.
    const MANY_ROWS: usize = 50_000;
    let mut notes = Vec::new();
    let mut add = |text: &str, help: &str| {
        notes.push(Note::new(text, help));
    };
    // A compact table's `List` takes some derives too.
    if !dataset.has_struct() && dataset.enums().is_empty() && !options.compact {
        let flags = [
            ("--derive", &options.derives),
            ("--attribute", &options.attributes),
        ];
        for (flag, _) in flags.iter().filter(|(_, given)| !given.is_empty()) {
            add(
                &format!("{flag} has no effect, since the table has no struct and no enum"),
                "leave it out",
            );
        }
    }
    let Some(first) = dataset.fields.first() else {
        return notes;
    };
    let (rows, has_ranges) = (dataset.row_count(), dataset.links[0].ranges.is_some());
    let has_literals = dataset.has_struct()
        || (first.values.value_type().has_pointers() && !first.values.value_type().is_pooled());
    if options.bloom_rate.is_some() {
        add(
            "a Bloom filter holds no values, so only the keys were used",
            "--set says so",
        );
    } else if rows >= MANY_ROWS
        && has_literals
        && !options.compact
        && (!has_ranges || dataset.is_record_table())
    {
        add(
            &format!("rustc will be slow on these {rows} rows, and needs much memory for them"),
            "--compact compiles far sooner, and `perfect-map pack` makes a file that needs no compiling",
        );
    }
    notes
}

/// Finds what is wrong with the options of a Bloom filter, whatever the keys.
fn check_bloom(options: &Options) -> Result<(), Error> {
    let Some(rate) = options.bloom_rate else {
        return Ok(());
    };
    BloomBits::new(0, rate)
        .map_err(|cause| Error::options(format!("--bloom {rate:?}: {cause}")))?;
    let has_values = !options.values.is_empty() || options.value_type.is_some();
    if has_values || options.struct_name.is_some() || !options.imports.is_empty() {
        return Err(Error::options("a Bloom filter holds no values")
            .help("leave out --value, --value-type, --struct-name and --import, or --bloom"));
    }
    if options.strategy != Strategy::Auto {
        return Err(
            Error::options("a Bloom filter has no levels").help("leave out --strategy, or --bloom")
        );
    }
    Ok(())
}
