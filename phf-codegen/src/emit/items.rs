//! A map or a set as the items of a file.

use super::column::MapParts;
use super::library::Annotation;
use super::writer::{ALLOW, Writer};
use crate::options::Output;

impl MapParts<'_> {
    /// Writes `pub static name` under `description`, and whatever that needs.
    pub(super) fn write_items(
        &self,
        w: &mut Writer,
        name: &str,
        description: &str,
        output: Output,
        library: &str,
    ) {
        w.put(&format!("/// {description}\n{ALLOW}"));
        if output == Output::Standalone {
            return self.write_standalone(w, name);
        }
        let table_type = match self.values {
            Some(_) => format!("Map<{}, {}>", self.key_type(), self.value_type()),
            None => format!("Set<{}>", self.key_type()),
        };
        w.put(&format!("pub static {name}: {library}::{table_type} = "));
        self.write_expression(w, library, Annotation::Stated);
        w.put(";\n");
    }
}
