//! How the table of a key file is stored.

use super::{Packing, Policy};
use crate::model::Dataset;
use crate::options::{Options, Output};
use perfect_map_core::solver::KeyStorage;

/// Above this many keys, the records that speed up a standalone lookup cost rustc too much time.
const MOST_UNPACKED_KEYS: usize = 250_000;

impl Policy {
    pub(crate) fn for_key_file(dataset: &Dataset, options: &Options) -> Self {
        let is_small = dataset
            .key_columns
            .iter()
            .all(|column| column.keys.len() <= MOST_UNPACKED_KEYS);
        let (values, storage) = match options.output {
            Output::Library => (Packing::Packed, KeyStorage::Packed),
            Output::Standalone if is_small => (Packing::Array, KeyStorage::Plain),
            Output::Standalone => (Packing::Array, KeyStorage::Packed),
        };
        Policy {
            strategy: options.strategy,
            seed: options.seed,
            keys: Packing::Packed,
            values,
            storage,
        }
    }
}
