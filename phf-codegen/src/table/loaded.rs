//! A key file that has been read.

use super::solved::{Contents, KeyRef, Solved};
use crate::build::{Policy, tables::Tables};
use crate::emit::{enum_definition, file::SourceFile, names::Names};
use crate::error::Message;
use crate::model::{Dataset, Rows, Type};
use crate::options::{Options, Output};
use crate::read::{self, Input};
use crate::{Error, Note, Strategy};
use perfect_map_solver::{BloomBits, BloomSolution, Case, Settings};
use std::fmt::Display;

/// The rows of a key file, typed and without duplicates. See [`Table::load`](crate::Table::load).
#[derive(Debug)]
pub struct Loaded<'a> {
    input: &'a Input,
    options: &'a Options,
    pub(crate) dataset: Dataset,
    pub(super) notes: Vec<Note>,
}

impl<'a> Loaded<'a> {
    pub(super) fn new(input: &'a Input, options: &'a Options) -> Result<Self, Error> {
        let names = Names::new(options)?;
        check_bloom(options)?;
        let (dataset, mut notes) = read::read(input, options)?;
        names.check(&dataset)?;
        notes.extend(source_notes(&dataset, options));
        Ok(Self {
            input,
            options,
            dataset,
            notes,
        })
    }

    /// What was assumed where the key file is ambiguous.
    pub fn notes(&self) -> &[Note] {
        &self.notes
    }

    /// The keys, in source order; of a record table, those of its first index. An enum is its
    /// variant's number. Ranges and tuples are left out.
    #[doc(hidden)]
    pub fn keys(&self) -> impl Iterator<Item = KeyRef<'_>> {
        let keys = &self.dataset.key_columns[0].keys;
        let integers = keys
            .integers()
            .iter()
            .map(|key| KeyRef::Integer(key.bits()));
        keys.strings().iter().map(KeyRef::Bytes).chain(integers)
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
    pub fn solve(&self) -> Result<Solved<'_>, Error> {
        let failed =
            |cause: &dyn Display| Error::input(format!("{}: {cause}", self.input.name().display()));
        let contents = match self.options.bloom_rate {
            None => Contents::Table(
                Tables::new(
                    &self.dataset,
                    Policy::for_key_file(&self.dataset, self.options),
                )
                .map_err(|cause| failed(&cause))?,
            ),
            Some(rate) => {
                let keys = &self.dataset.key_columns[0];
                let settings = Settings {
                    seed: self.options.seed,
                    case: keys.case,
                    ..Settings::default()
                };
                let solution = BloomSolution::new(&keys.keys, rate, &settings)
                    .map_err(|cause| failed(&cause))?;
                Contents::Filter {
                    keys,
                    solution,
                    rate,
                }
            }
        };
        let names = Names::new(self.options)?;
        let enums = self
            .dataset
            .enums()
            .into_iter()
            .map(|known| enum_definition::methods(known, &names, self.options));
        let file = SourceFile {
            enum_methods: enums
                .collect::<Result<_, _>>()
                .map_err(|cause| failed(&cause))?,
            key_file: (!matches!(self.input, Input::Stdin)).then(|| self.input.name()),
            options: self.options,
            names,
        };
        Ok(Solved { contents, file })
    }
}

/// Notes on the source that `dataset` makes, as opposed to the file that it came from.
fn source_notes(dataset: &Dataset, options: &Options) -> Vec<Note> {
    /// From so many rows of literals on, rustc takes seconds.
    const MANY_ROWS: usize = 50_000;
    let mut notes = Vec::new();
    let mut add = |text: &str, help: &str| {
        notes.push(Note(Message {
            help: Some(help.to_owned()),
            ..Message::new(text)
        }));
    };
    if !options.derives.is_empty() && !dataset.has_struct() && dataset.enums().is_empty() {
        add(
            "--derive has no effect, since the table has no struct and no enum",
            "leave it out",
        );
    }
    let Some(first) = dataset
        .fields
        .first()
        .map(|field| field.values.value_type())
    else {
        return notes;
    };
    let rows = dataset.row_count();
    let slow = format!("rustc will be slow on these {rows} rows, and needs much memory for them");
    let link = &dataset.links[0];
    let can_be_packed =
        !dataset.has_struct() && first.is_string() && matches!(link.rows, Rows::Own);
    let has_references =
        first.leaves().iter().any(|leaf| leaf.is_string()) || matches!(first, Type::Slice(_));
    if options.bloom_rate.is_some() {
        add(
            "a Bloom filter holds no values, so only the keys were used",
            "--set says so",
        );
    } else if rows < MANY_ROWS || (link.ranges.is_some() && !dataset.is_record_table()) {
        return notes;
    } else if can_be_packed {
        if options.output == Output::Standalone {
            add(
                &slow,
                "--library packs the text, and `perfect-map pack` makes a file that needs no compiling",
            );
        }
    } else if dataset.has_struct() || has_references {
        add(
            &slow,
            "`perfect-map pack` makes a file that needs no compiling, and --library packs a single --value of text",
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
