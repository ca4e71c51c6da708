//! Makes a Bloom filter of the keys, in place of a table.

use super::render::{ALLOW, SKIP_RUSTFMT, case_remark};
use super::{Output, Table};
use crate::emit::{self, Sink, Writer};
use crate::error::Message;
use crate::read::Entries;
use crate::{Error, Note, Strategy};
use perfect_map_core::solver::{self, BloomBits, BloomSolution};

impl Table {
    /// Makes a Bloom filter, which stores no keys. Its `contains` finds every key, and at most the
    /// share `rate` of all others.
    ///
    /// ```
    /// let table = perfect_map_codegen::Table::from_bytes("blocked.txt", "ads.example\n");
    /// let generated = table.bloom(0.01).generate()?;
    /// assert!(generated.source().contains("pub static TABLE: ::perfect_map::BloomSet<str>"));
    /// # Ok::<(), perfect_map_codegen::Error>(())
    /// ```
    pub fn bloom(mut self, rate: f64) -> Self {
        self.bloom_rate = Some(rate);
        self
    }

    /// Finds what is wrong with the options whatever the keys.
    pub(super) fn check_bloom(&self) -> Result<(), Error> {
        let Some(rate) = self.bloom_rate else {
            return Ok(());
        };
        BloomBits::new(0, rate)
            .map_err(|cause| Error::options(format!("--bloom {rate:?}: {cause}")))?;
        let has_values = !self.read.values.is_empty() || self.read.value_type.is_some();
        if has_values || self.struct_name.is_some() || !self.imports.is_empty() {
            return Err(Error::options("a Bloom filter holds no values")
                .help("leave out --value, --value-type, --struct-name and --import, or --bloom"));
        }
        if self.strategy != Strategy::Auto {
            return Err(Error::options("a Bloom filter has no levels")
                .help("leave out --strategy, or --bloom"));
        }
        Ok(())
    }

    pub(super) fn bloom_note(&self, entries: &Entries) -> Option<Note> {
        (self.bloom_rate.is_some() && !entries.values.is_empty()).then(|| {
            Note(Message {
                help: Some("--set says so".to_owned()),
                ..Message::new("a Bloom filter holds no values, so only the keys were used")
            })
        })
    }

    pub(super) fn stream_bloom(
        &self,
        entries: &Entries,
        rate: f64,
        sink: Sink<'_>,
    ) -> Result<(), Error> {
        let names = self.names()?;
        let options = solver::Options {
            seed: self.seed,
            case: entries.case(),
            ..Default::default()
        };
        let solution = BloomSolution::new(entries.keys(), rate, &options)
            .map_err(|cause| Error::input(format!("{}: {cause}", self.input.name().display())))?;
        let key_type = entries.key_type.rust_key();
        let filter = emit::Filter {
            bloom: solution.view(),
            key_type: &key_type,
        };
        let (name, library) = (names.table, names.library);
        let (header, description) = (self.file_header(), description(entries, &solution, rate));
        sink(&format!("{header}\n/// {description}\n{ALLOW}"));
        Writer::stream(sink, |writer| match self.output {
            Output::Standalone => filter.write_standalone(writer, name),
            Output::Library => {
                let filter_type = format!("{library}::BloomSet<{key_type}>");
                writer.put(&format!(
                    "{SKIP_RUSTFMT}pub static {name}: {filter_type} = "
                ));
                filter.write_expression(writer, library);
                writer.put(";\n");
            }
        });
        Ok(())
    }
}

fn description(entries: &Entries, solution: &BloomSolution, rate: f64) -> String {
    let case = case_remark(entries);
    format!(
        "A Bloom filter{case}. Keys: {}. Bytes: {}. False-positive rate: at most {rate:?}.",
        entries.keys().len(),
        solution.bits.bytes.len()
    )
}
