//! A key file that has been read.

use super::solved::{Contents, KeyRef, Solved};
use crate::build::{Layout, Policy};
use crate::emit::{file::SourceFile, names::Names};
use crate::error::Message;
use crate::model::Dataset;
use crate::options::Options;
use crate::read::{self, Input};
use crate::{Error, Note, Strategy};
use perfect_map_core::solver::{BloomBits, BloomSolution, Case, Settings};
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
        Names::new(options)?;
        check_bloom(options)?;
        let (dataset, mut notes) = read::read(input, options)?;
        if options.bloom_rate.is_some() && !dataset.fields.is_empty() {
            notes.push(Note(Message {
                help: Some("--set says so".to_owned()),
                ..Message::new("a Bloom filter holds no values, so only the keys were used")
            }));
        }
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

    /// The keys, in source order.
    pub fn keys(&self) -> impl Iterator<Item = KeyRef<'_>> {
        let keys = &self.dataset.key_columns[0].keys;
        let integers = keys
            .integers()
            .iter()
            .map(|key| KeyRef::Integer(key.bits()));
        keys.strings().iter().map(KeyRef::Bytes).chain(integers)
    }

    /// Whether the keys ignore ASCII case, which the file may have a say in.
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
                Layout::new(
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
        let file = SourceFile {
            key_file: (!matches!(self.input, Input::Stdin)).then(|| self.input.name()),
            options: self.options,
            names: Names::new(self.options)?,
        };
        Ok(Solved { contents, file })
    }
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
