//! What the map and the set builder share, with the key type erased.

use super::{BuildError, BuilderKey};
use crate::emit::{Column, Table};
use perfect_map_core::solver::{self, Keys, Options, Pool, SolveError};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    Map,
    Set,
}

pub struct Entries {
    kind: Kind,
    keys: Keys,
    key_code: Pool,
    pub values: Pool,
    pub library: String,
    pub options: Options,
}

impl Entries {
    pub fn new(kind: Kind) -> Self {
        Self {
            kind,
            keys: Keys::default(),
            key_code: Pool::default(),
            values: Pool::default(),
            library: "::perfect_map".into(),
            options: Options::default(),
        }
    }

    pub fn push_key(&mut self, key: &impl BuilderKey) {
        self.keys
            .push(key.value())
            .expect("keys of one type are of one kind");
        self.key_code.push(key.code());
    }

    pub fn expression(&self) -> Result<String, BuildError> {
        let solution =
            solver::solve(&self.keys, &self.options).map_err(|error| self.explain(error))?;
        let table = Table {
            solution: &solution,
            keys: Column::Code(&self.key_code),
            values: (self.kind == Kind::Map).then_some(Column::Code(&self.values)),
            types: None,
        };
        // In a `const` block, `&` before the table is `'static`; but a `static` that borrows itself
        // cannot do so from inside one.
        let may_borrow = self.values.bytes().iter().any(|byte| b"&!".contains(byte));
        let keyword = if may_borrow { "" } else { "const " };
        Ok(format!("{keyword}{}", table.expression(&self.library)))
    }

    fn explain(&self, error: SolveError) -> BuildError {
        let SolveError::Duplicate { first, second } = error else {
            return BuildError(error.to_string());
        };
        let [earlier, later] = [first, second].map(|position| {
            let key = String::from_utf8_lossy(self.key_code.get(position));
            format!("{key} (entry {})", position + 1)
        });
        BuildError(format!("duplicate key: {later} equals {earlier}"))
    }
}
