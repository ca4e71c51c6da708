//! How the table of a key file is stored.

use super::{Packing, Policy};
use crate::model::Dataset;
use crate::options::{Options, Output};
use perfect_map_solver::{KeyStorage, RowOrder};

/// Up to this many rows stay in the order of the key file, so that people can review the table.
pub const MOST_REVIEWABLE_ROWS: usize = 10_000;

/// Above this many keys, the records that speed up a standalone lookup cost rustc too much time.
const MOST_UNPACKED_KEYS: usize = 250_000;

impl Policy {
    pub(crate) fn for_key_file(dataset: &Dataset, options: &Options) -> Self {
        let sizes = dataset.key_columns.iter().map(|column| column.keys.len());
        let keys = sizes.max().unwrap_or(0);
        // A larger library table is for those who want the smallest one.
        let (values, most_with_records) = match options.output {
            Output::Library => (Packing::Packed, MOST_REVIEWABLE_ROWS),
            Output::Standalone => (Packing::Array, MOST_UNPACKED_KEYS),
        };
        Self {
            strategy: options.strategy,
            seed: options.seed,
            keys: Packing::Packed,
            values,
            storage: if keys <= most_with_records {
                KeyStorage::Plain
            } else {
                KeyStorage::Packed
            },
            order: if keys <= MOST_REVIEWABLE_ROWS {
                RowOrder::Source
            } else {
                RowOrder::Any
            },
        }
    }
}
