//! The identifiers in generated source: the user's are checked, and ours are derived from theirs.

use super::attributes::Attributes;
use super::writer::{ALLOW, Writer};
use crate::model::naming::{capitalised, is_type_name, words};
use crate::model::{Dataset, Field, Structure};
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

/// The keywords that are ordinary names in edition 2018. With `r#` they are so in every edition.
const LATE_KEYWORDS: &[&str] = &["gen"];

/// The variables of the impls that stand beside a table's `static`.
const VARIABLES: &[&str] = &[
    "__cell",
    "__formatter",
    "__from",
    "__name",
    "__to",
    "__variant",
];

/// Starts the names of the variables in the library's macros.
const RESERVED_PREFIX: &str = "__perfect_map_";

/// Every generated enum has these already.
const ENUM_TRAITS: &[&str] = &["Display", "FromStr"];

pub struct Names {
    pub table: String,
    value_struct: String,
    /// The type of a record table, or of a table whose keys hold an enum.
    pub table_type: String,
    pub library: String,
    pub imports: Vec<String>,
    pub(super) attributes: Attributes,
}

impl Names {
    pub fn new(options: &Options) -> Result<Self, Error> {
        let refuse = |flag: &str, given: &str, help: &str| {
            Error::options(format!("`{given}` cannot be used with {flag}")).help(help)
        };
        let table = options.name.as_deref().unwrap_or("TABLE");
        if !is_identifier(table) {
            return Err(refuse(
                "--name",
                table,
                "use ASCII letters, digits and `_`, and no Rust keyword, as in MIME_TYPES",
            ));
        }
        if table.starts_with(RESERVED_PREFIX) {
            return Err(refuse(
                "--name",
                table,
                "names that start like that are the library's",
            ));
        }
        let stem = String::from_iter(words(table).iter().map(|word| capitalised(word)));
        let value_struct = options
            .struct_name
            .clone()
            .unwrap_or_else(|| format!("{stem}Value"));
        if !is_type_name(&value_struct) {
            return Err(refuse(
                "--struct-name",
                &value_struct,
                "use an ASCII name that starts with a capital, as in MimeType",
            ));
        }
        let library = options.library_path.as_deref().unwrap_or("::perfect_map");
        let import = |given: &String| {
            let (start, glob) = given
                .strip_suffix("::*")
                .map_or((given.as_str(), ""), |start| (start, "::*"));
            let help = "use one path, such as crate::Token or crate::Token::*";
            Ok(path(start).ok_or_else(|| refuse("--import", given, help))? + glob)
        };
        let derive = |given: &String| {
            let help = "use one path, such as serde::Serialize, and repeat --derive for more";
            path(given).ok_or_else(|| refuse("--derive", given, help))
        };
        Ok(Names {
            table: table.into(),
            value_struct,
            table_type: format!("{stem}Table"),
            library: path(library)
                .ok_or_else(|| refuse("--phf-path", library, "use a path such as ::phf"))?,
            imports: options
                .imports
                .iter()
                .map(import)
                .collect::<Result<_, Error>>()?,
            attributes: Attributes::new(
                options
                    .derives
                    .iter()
                    .map(derive)
                    .collect::<Result<_, Error>>()?,
                &options.attributes,
                &options.imports,
            )?,
        })
    }

    /// Refuses names that would stand for two things in the source of `dataset`.
    pub fn check(&self, dataset: &Dataset) -> Result<(), Error> {
        let mut methods = BTreeSet::new();
        let indexes = dataset.links.iter().filter_map(|link| link.name.as_deref());
        if let Some(method) = indexes
            .map(|name| format!("by_{}", index_stem(name)))
            .find(|method| !methods.insert(method.clone()))
        {
            return Err(Error::options(format!(
                "two indexes or groups would both be called `{method}`"
            ))
            .help("give one another name, as in --index NAME=COLUMN"));
        }
        let has_table_type = dataset.is_record_table() || dataset.has_enum_keys();
        let own_types = [
            (dataset.has_struct(), &self.value_struct),
            (has_table_type, &self.table_type),
        ];
        let own_types = own_types
            .into_iter()
            .filter_map(|(is_written, name)| is_written.then_some(name));
        let enums = dataset.enums();
        let mut types = BTreeSet::new();
        if let Some(name) = own_types
            .chain(enums.iter().map(|known| &known.name))
            .find(|name| !types.insert(*name))
        {
            return Err(Error::options(format!(
                "two generated types would both be called `{name}`"
            ))
            .help("rename one with --struct-name, or with the type enum:Name"));
        }
        if let Some(structure) = self.structure(dataset) {
            self.attributes.check(&structure)?;
        }
        let empty = enums.iter().find(|known| known.variants.is_empty());
        if let Some(empty) = empty.filter(|_| self.attributes.derive("Default").is_some()) {
            return Err(Error::input(format!(
                "the enum `{}` has no variants, so it cannot derive `Default`",
                empty.name
            ))
            .help("give its column a cell, or leave out that derive"));
        }
        match ENUM_TRAITS
            .iter()
            .find(|name| !enums.is_empty() && self.attributes.derive(name).is_some())
        {
            Some(name) => Err(
                Error::options(format!("a generated enum has `{name}` already"))
                    .help("leave out that derive"),
            ),
            None => Ok(()),
        }
    }

    /// The module that holds the table's rows and, if it is standalone, its type and its lookup.
    pub(super) fn module(&self) -> String {
        format!("perfect_map_{}", self.table)
    }

    /// The array of the user's expressions, and the type of its items. No table's module has this name.
    pub(super) fn expressions(&self) -> String {
        format!("values_of_{}", self.module())
    }

    /// The struct that the fields of `dataset` make, if they make one.
    pub fn structure(&self, dataset: &Dataset) -> Option<Arc<Structure>> {
        let types = dataset
            .fields
            .iter()
            .map(|field| field.values.value_type().clone());
        dataset.has_struct().then(|| {
            Arc::new(Structure {
                name: self.value_struct.clone(),
                fields: field_names(&dataset.fields)
                    .into_iter()
                    .zip(types)
                    .collect(),
            })
        })
    }

    /// Writes a block of impls, below the attributes in `gate`. A variable
    /// cannot have the name of a static, but it can have that of a function which hides the static.
    pub(super) fn write_block(&self, w: &mut Writer, gate: &str, body: impl FnOnce(&mut Writer)) {
        w.line(&format!("{gate}{ALLOW}"));
        w.nest("const _: () = {", "};\n", |w| {
            if VARIABLES.contains(&&*self.table) {
                w.line(&format!("fn {}() {{}}", self.table));
            }
            body(w);
        });
    }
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
        None if LATE_KEYWORDS.contains(&name) => Some(format!("r#{name}")),
        None => (is_identifier(name) || is_relative(name)).then(|| name.to_owned()),
    };
    let (root, rest) = given
        .strip_prefix("::")
        .map_or(("", given), |rest| ("::", rest));
    let segments: Option<Vec<String>> = rest.split("::").map(segment).collect();
    Some(root.to_owned() + &segments?.join("::"))
}

/// What follows `by_` in the method of a record table's index.
pub(super) fn index_stem(name: &str) -> String {
    words(name).join("_")
}

/// A different snake-case identifier for each field.
fn field_names(fields: &[Field]) -> Vec<String> {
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
        name
    };
    fields.iter().map(name).collect()
}
