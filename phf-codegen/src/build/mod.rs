//! From a dataset to a layout: decides how its columns are stored, and solves each index.

#[cfg(feature = "files")]
mod key_file;
#[cfg(feature = "files")]
pub mod report;
#[cfg(feature = "files")]
pub mod tables;

#[cfg(feature = "files")]
pub use key_file::MOST_REVIEWABLE_ROWS;

use crate::model::{Dataset, KeyColumn, ValueColumn};
use perfect_map_solver::{KeyStorage, RowOrder, Settings, Solution, SolveError, Strategy};

/// How a column of text or byte strings is stored. Any other is an array.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Packing {
    /// As references.
    #[default]
    Array,
    /// As one pool, with offsets.
    Packed,
}

/// What a front end asks of a layout.
#[derive(Clone, Copy, Debug, Default)]
pub struct Policy {
    /// The kinds of plan to choose from.
    pub strategy: Strategy,
    /// Where the search starts.
    pub seed: u64,
    /// Of the key columns.
    pub keys: Packing,
    /// Of the values, if there is only one column of them.
    pub values: Packing,
    /// What a lookup compares a string with.
    pub storage: KeyStorage,
    /// The order of the rows.
    pub order: RowOrder,
}

/// A dataset with every index solved.
pub struct Layout<'a> {
    /// The rows and the keys.
    pub dataset: &'a Dataset,
    /// One for each key column.
    pub indexes: Vec<SolvedIndex<'a>>,
    policy: Policy,
}

/// A key column, and the plan that finds its keys.
pub struct SolvedIndex<'a> {
    /// The keys, in source order.
    pub column: &'a KeyColumn,
    /// How they are stored.
    pub packing: Packing,
    /// Their plan and their order.
    pub solution: Solution,
}

impl<'a> Layout<'a> {
    /// Solves `dataset`, in whose key columns no key may come twice.
    pub fn new(dataset: &'a Dataset, policy: Policy) -> Result<Self, SolveError> {
        let solve = |column: &'a KeyColumn| {
            let settings = Settings {
                order: policy.order,
                strategy: policy.strategy,
                seed: policy.seed,
                case: column.case,
                storage: policy.storage,
            };
            Ok(SolvedIndex {
                column,
                packing: if column.key_type.is_string() {
                    policy.keys
                } else {
                    Packing::Array
                },
                solution: perfect_map_solver::solve_distinct(&column.keys, &settings)?,
            })
        };
        let indexes = dataset
            .key_columns
            .iter()
            .map(solve)
            .collect::<Result<_, _>>()?;
        Ok(Self {
            dataset,
            indexes,
            policy,
        })
    }

    /// The only column of values, if it is packed.
    pub fn packed_values(&self) -> Option<&'a ValueColumn> {
        match &self.dataset.fields[..] {
            [only] if self.policy.values == Packing::Packed => {
                Some(&only.values).filter(|values| values.value_type().is_string())
            }
            _ => None,
        }
    }
}
