//! What the map and the set builder share, with the key type erased.

use super::built::BuildError;
use crate::layout::Layout;
use crate::model::{Dataset, KeyColumn, Origin, Type, Value, ValueColumn};
use crate::rust::{self, Annotation, Equality, value::Scope};
use perfect_map_solver::{self as solver, Case, KeyList, KeyValue, Settings};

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
    pub settings: Settings,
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
            settings: Settings::default(),
        }
    }

    pub fn push_key(&mut self, key: KeyValue) {
        let pushed = self.dataset.key_columns[0].keys.push(key);
        pushed.expect("keys of one type are of one kind");
    }

    pub fn push_value(&mut self, code: &str) {
        self.dataset.fields[0].values.push(Value::Expression(code));
    }

    pub fn ignore_case(&mut self) {
        self.dataset.key_columns[0].case = Case::IgnoreAscii;
    }

    pub fn expression(&self) -> Result<String, BuildError> {
        let column = &self.dataset.key_columns[0];
        if let Some(repeat) = solver::duplicates(&column.keys, column.case).first() {
            let [earlier, later] = [repeat.first, repeat.second].map(|position| {
                let key = Scope::User.key(&column.keys.get(position), &column.key_type);
                format!("{key} (entry {})", position + 1)
            });
            let cause = format!("duplicate key: {later} equals {earlier}");
            return Err(BuildError(cause));
        }
        let layout = Layout::new(&self.dataset, self.settings)
            .map_err(|error| BuildError(error.to_string()))?;
        // Users expect `&table` to be `'static`, which it is if the table is a `const` block. But
        // rustc refuses `static T: _ = const { .. &T .. }`, and takes it without the `const`. So
        // that is left out if a value has a `&`, or a macro call that could hide one.
        let (dataset, library, annotation) = (&self.dataset, &self.library, Annotation::Inferred);
        let values = dataset.fields.first().map(|field| field.values.strings());
        let code = values.map_or(&[][..], |values| values.bytes());
        let may_borrow = code.contains(&b'&') || code.contains(&b'!');
        let keyword = if may_borrow { "" } else { "const " };
        let table = rust::map_expression(dataset, &layout, library, annotation, self.equality);
        Ok(format!("{keyword}{table}"))
    }
}
