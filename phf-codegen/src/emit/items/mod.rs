//! A map or a set as the items of a file.

mod rows;

use super::column::{Columns, MapParts};
use super::library::Annotation;
use super::standalone::{module_name, write_module};
use super::writer::{ALLOW, Writer};
use crate::options::Output;
use rows::RowList;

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
        let (rows, module) = (RowList::new(self, name, output), module_name(name));
        let columns = rows.as_ref().map_or(self as &dyn Columns, |rows| rows);
        match (output, &rows) {
            (Output::Standalone, _) => {
                write_module(w, &module, |w| {
                    rows.iter().for_each(|rows| rows.write(w));
                    self.write_module_items(columns, w);
                });
                w.put("\n");
            }
            (Output::Library, Some(rows)) => {
                w.put(&format!("#[allow(non_snake_case)]\n{ALLOW}mod {module}"));
                w.nest(" {", "}\n\n", |w| rows.write(w));
            }
            (Output::Library, None) => {}
        }
        w.put(&format!("/// {description}\n{ALLOW}"));
        if output == Output::Standalone {
            return self.write_static(columns, w, name);
        }
        let table_type = match self.values {
            Some(_) => format!("Map<{}, {}>", self.key_type(), self.value_type()),
            None => format!("Set<{}>", self.key_type()),
        };
        w.put(&format!("pub static {name}: {library}::{table_type} = "));
        self.write_expression_from(columns, w, library, Annotation::Stated);
        w.put(";\n");
    }
}
