//! What record tables and tables with enums as keys have in common. Each is a type of its own, whose
//! methods ask private maps for a place in an array.

use super::lookup::Needs;
use super::value::{packed_type_name, tuple, type_name};
use super::writer::{ALLOW, Writer};
use crate::model::{Enumeration, Type};

/// The names of one such table.
pub(super) struct Wrapper<'a> {
    /// Of the `static`.
    pub name: &'a str,
    pub type_name: &'a str,
    pub needs: Needs<'a>,
}

impl Wrapper<'_> {
    /// Writes the array of rows, one a line.
    pub fn write_rows(
        &self,
        w: &mut Writer,
        row_type: &str,
        rows: impl ExactSizeIterator<Item = String>,
    ) {
        let (name, len) = (self.name, rows.len());
        w.put(&format!(
            "// The rows of `{name}`, in the order of the key file.\n\
             {ALLOW}static perfect_map_{name}_rows: [{row_type}; perfect_map_{name}_len] = "
        ));
        w.nest("[", "];", |w| rows.for_each(|row| w.line(&(row + ","))));
        w.put(&format!(
            "\n\n// The rest of this table is its index, which follows from the rows and needs no review.\n\n\
             {ALLOW}const perfect_map_{name}_len: usize = {len};\n\n"
        ));
    }

    /// Writes the `static`, its type, and that type's `methods` beside `len` and `is_empty`. In them,
    /// `$ROWS` stands for the array.
    ///
    /// The `maps` stand in a block, which hides their names. A module would too, but rustc compiles
    /// each module apart, and could then not inline the library's lookups.
    pub fn write_type(
        &self,
        w: &mut Writer,
        description: &str,
        methods: &[String],
        maps: impl FnOnce(&mut Writer),
    ) {
        let Self {
            name, type_name, ..
        } = self;
        let methods = methods.iter().map(String::as_str);
        let methods =
            Vec::from_iter(methods.chain([include_str!("templates/wrapper.rs.in")])).join("\n");
        let methods = methods
            .replace("$ROWS", &format!("perfect_map_{name}_rows"))
            .replace("$LEN", &format!("perfect_map_{name}_len"));
        w.put(&format!(
            "/// {description}\n{ALLOW}pub static {name}: {type_name} = {type_name} {{ _private: () }};\n\n\
             /// The type of `{name}`.\n{ALLOW}#[derive(Clone, Copy, Debug)]\n\
             pub struct {type_name} {{\n    _private: (),\n}}\n\n{ALLOW}const _: () = {{\nimpl {type_name}"
        ));
        w.nest(" {", "}\n\n", |w| {
            methods.lines().for_each(|line| w.line(line))
        });
        maps(w);
        w.put("};\n");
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
