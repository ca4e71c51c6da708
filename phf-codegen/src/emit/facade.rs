//! What record tables and tables with enums as keys have in common. Each is a type of its own, whose
//! methods ask plain maps in a private module for a place in an array.

use super::lookup::Needs;
use super::value::{packed_type_name, tuple, type_name};
use super::writer::{ALLOW, Writer};
use crate::model::{Enumeration, Type};
use crate::options::Output;

/// The names of one such table.
pub(super) struct Facade<'a> {
    /// Of the `static`.
    pub name: &'a str,
    pub type_name: &'a str,
    pub needs: Needs<'a>,
}

impl Facade<'_> {
    /// The module that holds the maps.
    fn module(&self) -> String {
        format!("perfect_map_{}", self.name)
    }

    /// Writes the array of rows, one a line. It stands outside the module, where the user's names are in scope.
    pub fn write_rows(&self, w: &mut Writer, row_type: &str, rows: impl Iterator<Item = String>) {
        let (name, module) = (self.name, self.module());
        w.put(&format!(
            "// The rows of `{name}`, in the order of the key file.\n{ALLOW}static {module}_rows: [{row_type}; {module}::LEN] = "
        ));
        w.nest("[", "];", |w| rows.for_each(|row| w.line(&(row + ","))));
        w.put("\n\n// The rest of this table is its index, which follows from the rows and needs no review.\n\n");
    }

    /// Writes the `static`, its type, and that type's `methods` beside `len` and `is_empty`. In them,
    /// `$ROWS` stands for the array and `$MODULE` for the module.
    pub fn write_type(&self, w: &mut Writer, description: &str, methods: &[String]) {
        let Self {
            name, type_name, ..
        } = self;
        let methods = methods.iter().map(String::as_str);
        let methods =
            Vec::from_iter(methods.chain([include_str!("templates/facade.rs.in")])).join("\n");
        let methods = methods
            .replace("$ROWS", "$MODULE_rows")
            .replace("$MODULE", &self.module());
        w.put(&format!(
            "/// {description}\n{ALLOW}pub static {name}: {type_name} = {type_name} {{ _private: () }};\n\n\
             /// The type of `{name}`.\n{ALLOW}#[derive(Clone, Copy, Debug)]\n\
             pub struct {type_name} {{\n    _private: (),\n}}\n\n{ALLOW}impl {type_name}"
        ));
        w.nest(" {", "}\n\n", |w| {
            methods.lines().for_each(|line| w.line(line))
        });
    }

    /// Writes the module around `maps`, which is told how to reach the library from there.
    pub fn write_module(
        &self,
        w: &mut Writer,
        rows: usize,
        maps: impl FnOnce(&mut Writer, Needs<'_>),
    ) {
        w.put(&format!(
            "{ALLOW}#[allow(non_snake_case, unused_imports)]\nmod {} {{\npub const LEN: usize = {rows};\n\n",
            self.module()
        ));
        let Needs { output, library } = self.needs;
        let library = match library.split("::").next() {
            Some("self") => library.replacen("self", "super", 1),
            Some("super") => format!("super::{library}"),
            Some("" | "crate") => library.to_owned(),
            _ => {
                if output == Output::Library {
                    w.put("use super::*;\n\n");
                }
                library.to_owned()
            }
        };
        maps(
            w,
            Needs {
                output,
                library: &library,
            },
        );
        w.put("}\n");
    }
}

/// The type behind the reference that a lookup takes.
pub(super) fn query_type(of: &Type) -> String {
    let member = |of: &Type| {
        if of.is_string() {
            format!("&{}", packed_type_name(of))
        } else {
            type_name(of)
        }
    };
    match of {
        Type::Tuple(members) => tuple(members.iter().map(member)),
        _ => packed_type_name(of),
    }
}

/// The parameter `key` as a map takes it, which holds an enum as its number.
pub(super) fn query(of: &Type) -> String {
    let number = Enumeration::NUMBER.name;
    let member = |(index, of): (usize, &Type)| match of {
        Type::Enum(_) => format!("key.{index} as {number}"),
        _ => format!("key.{index}"),
    };
    match of {
        Type::Enum(_) => format!("&(*key as {number})"),
        Type::Tuple(members) => format!("&{}", tuple(members.iter().enumerate().map(member))),
        _ => "key".into(),
    }
}
