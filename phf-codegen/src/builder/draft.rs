//! What the map and the set builder share, with the key type erased.

use super::built::BuildError;
use crate::layout::{Layout, Policy};
use crate::model::{Dataset, KeyColumn, Origin, Type, Value, ValueColumn};
use crate::rust::{self, Annotation, Equality};
use perfect_map_solver::{self as solver, Case, KeyList, KeyValue};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    Map,
    Set,
}

/// A table whose entries are still coming.
pub struct Draft {
    dataset: Dataset,
    equality: Equality,
    pub library: String,
    pub policy: Policy,
}

impl Draft {
    pub fn new(kind: Kind, equality: Equality, key_type: Type) -> Self {
        let keys = KeyColumn {
            key_type,
            keys: KeyList::default(),
            case: Case::Sensitive,
        };
        let values =
            (kind == Kind::Map).then(|| ValueColumn::new(Type::Expression(Origin::Builder)));
        Self {
            dataset: Dataset::map(keys, values),
            equality,
            library: "::perfect_map".into(),
            policy: Policy::default(),
        }
    }

    pub fn push_key(&mut self, key: KeyValue) {
        self.dataset.key_columns[0]
            .keys
            .push(key)
            .expect("keys of one type are of one kind");
    }

    pub fn push_value(&mut self, code: &str) {
        self.dataset.fields[0].values.push(Value::Expression(code));
    }

    pub fn ignore_case(&mut self) {
        self.dataset.key_columns[0].case = Case::IgnoreAscii;
    }

    pub fn expression(&self) -> Result<String, BuildError> {
        let KeyColumn {
            key_type,
            keys,
            case,
        } = &self.dataset.key_columns[0];
        if let Some(repeat) = solver::duplicates(keys, *case).first() {
            let [earlier, later] = [repeat.first, repeat.second].map(|position| {
                format!(
                    "{} (entry {})",
                    rust::value::Scope::User.key(&keys.get(position), key_type),
                    position + 1
                )
            });
            return Err(BuildError(format!(
                "duplicate key: {later} equals {earlier}"
            )));
        }
        let layout = Layout::new(&self.dataset, self.policy)
            .map_err(|error| BuildError(error.to_string()))?;
        // Users expect `&table` to be `'static`, which it is if the table is a `const` block. But
        // rustc refuses `static T: _ = const { .. &T .. }`, and takes it without the `const`. So
        // that is left out if a value has a `&`, or a macro call that could hide one.
        let mut code = self
            .dataset
            .fields
            .iter()
            .flat_map(|field| field.values.strings().bytes());
        let keyword = if code.any(|byte| b"&!".contains(byte)) {
            ""
        } else {
            "const "
        };
        Ok(format!(
            "{keyword}{}",
            rust::map_expression(
                &self.dataset,
                &layout,
                &self.library,
                Annotation::Inferred,
                self.equality
            )
        ))
    }
}
