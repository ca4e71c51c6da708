//! The identifiers in generated source: the user's are checked, and ours are derived from theirs.

use super::attributes::Attributes;
use super::writer::{ALLOW, Writer};
use crate::model::naming::{capitalised, is_type_name, words};
use crate::model::{Dataset, Enumeration, Field, Structure, Type};
use crate::{Error, options::Options};
use std::{collections::BTreeSet, sync::Arc};

/// Of every edition, reserved words included.
const KEYWORDS: &[&str] = &[
    "Self", "abstract", "as", "async", "await", "become", "box", "break", "const", "continue",
    "crate", "do", "dyn", "else", "enum", "extern", "false", "final", "fn", "for", "gen", "if",
    "impl", "in", "let", "loop", "macro", "match", "mod", "move", "mut", "override", "priv", "pub",
    "ref", "return", "self", "static", "struct", "super", "trait", "true", "try", "type", "typeof",
    "unsafe", "unsized", "use", "virtual", "where", "while", "yield",
];

/// The variables of the impls that stand beside a table's `static`.
const VARIABLES: &str = "__cell __formatter __from __name __to __variant";

/// Starts the names of the variables in the library's macros.
const RESERVED_PREFIX: &str = "__perfect_map_";

pub struct Names {
    pub table: String,
    /// Holds the table's rows and, if it is standalone, its type and its lookup.
    pub(super) module: String,
    value_struct: String,
    /// The type of a record table, or of a table whose keys hold an enum.
    pub table_type: String,
    pub library: String,
    pub imports: Vec<String>,
    pub(super) attributes: Attributes,
}

impl Names {
    pub fn new(options: &Options) -> Result<Self, Error> {
        let table = options.name.as_deref().unwrap_or("TABLE");
        if !is_identifier(table) {
            let help = "use ASCII letters, digits and `_`, and no Rust keyword, as in MIME_TYPES";
            return Err(refuse("--name", table, help));
        }
        if table.starts_with(RESERVED_PREFIX) {
            let help = "names that start like that are the library's";
            return Err(refuse("--name", table, help));
        }
        let stem = String::from_iter(words(table).iter().map(|word| capitalised(word)));
        let value_struct = (options.struct_name.clone()).unwrap_or(format!("{stem}Value"));
        if !is_type_name(&value_struct) {
            let help = "use an ASCII name that starts with a capital, as in MimeType";
            return Err(refuse("--struct-name", &value_struct, help));
        }
        let library = options.library_path.as_deref().unwrap_or("::perfect_map");
        let wrong_library = || refuse("--phf-path", library, "use a path such as ::phf");
        let import = |given: &String| {
            let import = match given.strip_suffix("::*") {
                Some(module) => path(module).map(|module| module + "::*"),
                None => path(given),
            };
            let help = "use one path, such as crate::Token or crate::Token::*";
            import.ok_or_else(|| refuse("--import", given, help))
        };
        let derive = |given: &String| {
            let help = "use one path, such as serde::Serialize, and repeat --derive for more";
            path(given).ok_or_else(|| refuse("--derive", given, help))
        };
        let derives: Result<_, _> = options.derives.iter().map(derive).collect();
        Ok(Names {
            table: table.into(),
            module: format!("perfect_map_{table}"),
            value_struct,
            table_type: format!("{stem}Table"),
            library: path(library).ok_or_else(wrong_library)?,
            imports: Result::from_iter(options.imports.iter().map(import))?,
            attributes: Attributes::new(derives?, &options.attributes, &options.imports)?,
        })
    }

    /// Refuses names that would stand for two things in the source of `dataset`, and derives that
    /// cannot compile there.
    pub fn check(&self, dataset: &Dataset) -> Result<(), Error> {
        let indexes = dataset.links.iter().filter_map(|link| link.name.as_deref());
        if let Some(stem) = first_repeat(indexes.map(index_stem)) {
            bail!(options: "two indexes or groups would both be called `by_{stem}`";
                "give one another name, as in --index NAME=COLUMN");
        }
        let (enums, structure) = (dataset.enums(), self.structure(dataset));
        let mut types = Vec::from_iter(enums.iter().map(|known| &known.name));
        types.extend(structure.as_ref().map(|known| &known.name));
        types.extend(has_table_type(dataset).then_some(&self.table_type));
        if let Some(name) = first_repeat(types) {
            bail!(options: "two generated types would both be called `{name}`";
                "rename one with --struct-name, or with the type enum:Name");
        }
        if let Some(structure) = &structure {
            self.attributes.check(structure)?;
        }
        let derives = |name: &&str| self.attributes.derive(name).is_some();
        for Enumeration { name, variants, .. } in enums {
            bail!(if variants.is_empty() && derives(&"Default");
                "the enum `{name}` has no variants, so it cannot derive `Default`";
                "give its column a cell, or leave out that derive");
            if let Some(name) = ["Display", "FromStr"].into_iter().find(derives) {
                bail!(options: "a generated enum has `{name}` already"; "leave out that derive");
            }
        }
        Ok(())
    }

    /// The array of the user's expressions, and the type of its items. No table's module has this name.
    pub(super) fn expressions(&self) -> String {
        format!("values_of_{}", self.module)
    }

    /// The struct that the fields of `dataset` make, if they make one.
    pub fn structure(&self, dataset: &Dataset) -> Option<Arc<Structure>> {
        let (name, fields) = (self.value_struct.clone(), struct_fields(&dataset.fields));
        (dataset.has_struct()).then(|| Arc::new(Structure { name, fields }))
    }

    /// Writes a block of impls, below the attributes in `gate`. A variable
    /// cannot have the name of a static, but it can have that of a function which hides the static.
    pub(super) fn write_block(&self, w: &mut Writer, gate: &str, body: impl FnOnce(&mut Writer)) {
        w.line(&format!("{gate}{ALLOW}"));
        w.nest("const _: () = {", "};\n", |w| {
            if VARIABLES.split(' ').any(|name| name == self.table) {
                w.line(&format!("fn {}() {{}}", self.table));
            }
            body(w);
        });
    }
}

/// Whether the table's type gets a name beside the `static`.
pub(super) fn has_table_type(dataset: &Dataset) -> bool {
    dataset.is_record_table() || dataset.has_enum_keys()
}

fn refuse(flag: &str, given: &str, help: &str) -> Error {
    error!(options: "`{given}` cannot be used with {flag}"; "{help}")
}

fn first_repeat<T: Clone + Ord>(names: impl IntoIterator<Item = T>) -> Option<T> {
    let mut seen = BTreeSet::new();
    names.into_iter().find(|name| !seen.insert(name.clone()))
}

fn is_word(name: &str) -> bool {
    name.trim_start_matches('_')
        .starts_with(|c: char| c.is_ascii_alphabetic())
        && name.chars().all(|c| c.is_ascii_alphanumeric() || c == '_')
}

fn is_identifier(name: &str) -> bool {
    is_word(name) && !KEYWORDS.contains(&name)
}

/// `given` as every edition takes it, if it is a path.
fn path(given: &str) -> Option<String> {
    let is_relative = |name: &str| ["crate", "self", "super"].contains(&name);
    let segment = |name: &str| match name.strip_prefix("r#") {
        Some(raw) => (is_word(raw) && !is_relative(raw) && raw != "Self").then(|| name.to_owned()),
        // It is an ordinary name before the 2024 edition, and with `r#` in every one.
        None if name == "gen" => Some("r#gen".into()),
        None => (is_identifier(name) || is_relative(name)).then(|| name.to_owned()),
    };
    let rest = given.strip_prefix("::").unwrap_or(given);
    let segments: Option<Vec<String>> = rest.split("::").map(segment).collect();
    Some(given.strip_suffix(rest)?.to_owned() + &segments?.join("::"))
}

/// What follows `by_` in the method of a record table's index.
pub(super) fn index_stem(name: &str) -> String {
    words(name).join("_")
}

/// A different snake-case identifier for each field, and its type.
fn struct_fields(fields: &[Field]) -> Vec<(String, Type)> {
    let mut taken = BTreeSet::new();
    let name = |field: &Field| {
        let mut name = match words(&field.name).join("_") {
            name if name.is_empty() => format!("column_{}", field.number),
            name if KEYWORDS.contains(&name.as_str()) => name + "_",
            name if is_identifier(&name) => name,
            number => format!("column_{number}"),
        };
        while !taken.insert(name.clone()) {
            name = format!("{}_{}", name.trim_end_matches('_'), field.number);
        }
        (name, field.values.value_type().clone())
    };
    fields.iter().map(name).collect()
}
