//! The identifiers in generated source: the user's are checked, and ours are derived from theirs.

use crate::{Error, model::Field, options::Options};
use std::collections::BTreeSet;

/// Of every edition, reserved words included.
const KEYWORDS: &[&str] = &[
    "Self", "abstract", "as", "async", "await", "become", "box", "break", "const", "continue",
    "crate", "do", "dyn", "else", "enum", "extern", "false", "final", "fn", "for", "gen", "if",
    "impl", "in", "let", "loop", "macro", "match", "mod", "move", "mut", "override", "priv", "pub",
    "ref", "return", "self", "static", "struct", "super", "trait", "true", "try", "type", "typeof",
    "unsafe", "unsized", "use", "virtual", "where", "while", "yield",
];

pub struct Names<'a> {
    pub table: &'a str,
    pub value_struct: String,
    pub library: &'a str,
}

impl<'a> Names<'a> {
    pub fn new(options: &'a Options) -> Result<Self, Error> {
        let refuse = |flag: &str, given: &str, help: &str| {
            Err(Error::options(format!("`{given}` cannot be used with {flag}")).help(help))
        };
        let table = options.name.as_deref().unwrap_or("TABLE");
        if !is_identifier(table) {
            return refuse(
                "--name",
                table,
                "use ASCII letters, digits and `_`, and no Rust keyword, as in MIME_TYPES",
            );
        }
        let value_struct = options
            .struct_name
            .clone()
            .unwrap_or_else(|| value_struct_name(table));
        if !is_identifier(&value_struct)
            || !value_struct.starts_with(|c: char| c.is_ascii_uppercase())
        {
            return refuse(
                "--struct-name",
                &value_struct,
                "use an ASCII name that starts with a capital, as in MimeType",
            );
        }
        let library = options.library_path.as_deref().unwrap_or("::perfect_map");
        if !is_path(library) {
            return refuse("--phf-path", library, "use a path such as ::phf");
        }
        match options
            .imports
            .iter()
            .find(|path| !is_path(path.strip_suffix("::*").unwrap_or(path)))
        {
            Some(path) => refuse(
                "--import",
                path,
                "use one path, such as crate::Token or crate::Token::*",
            ),
            None => Ok(Names {
                table,
                value_struct,
                library,
            }),
        }
    }
}

fn is_identifier(name: &str) -> bool {
    name.trim_start_matches('_')
        .starts_with(|c: char| c.is_ascii_alphabetic())
        && name.chars().all(|c| c.is_ascii_alphanumeric() || c == '_')
        && !KEYWORDS.contains(&name)
}

fn is_path(path: &str) -> bool {
    let mut segments = path.strip_prefix("::").unwrap_or(path).split("::");
    segments.all(|segment| is_identifier(segment) || ["crate", "self", "super"].contains(&segment))
}

fn value_struct_name(table: &str) -> String {
    let capitalised = |word: String| word[..1].to_ascii_uppercase() + &word[1..];
    words(table)
        .into_iter()
        .map(capitalised)
        .collect::<String>()
        + "Value"
}

/// A different snake-case identifier for each field.
pub(super) fn field_names(fields: &[Field]) -> Vec<String> {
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

/// The ASCII words of `name` in lower case, without accents. A capital after a small letter starts
/// a word.
fn words(name: &str) -> Vec<String> {
    let mut spaced = String::new();
    let mut previous = ' ';
    for c in name
        .chars()
        .take(64)
        .filter(|c| !('\u{300}'..='\u{36f}').contains(c))
        .map(without_accent)
    {
        if previous.is_ascii_lowercase() && c.is_ascii_uppercase() {
            spaced.push(' ');
        }
        spaced.push(if c.is_ascii_alphanumeric() {
            c.to_ascii_lowercase()
        } else {
            ' '
        });
        previous = c;
    }
    spaced.split_whitespace().map(str::to_owned).collect()
}

fn without_accent(c: char) -> char {
    /// The letters from U+00C0 to U+00FF.
    const LATIN_1: &[u8; 64] = b"AAAAAAACEEEEIIIIDNOOOOO OUUUUYTsaaaaaaaceeeeiiiidnooooo ouuuuyty";
    let index = (c as usize).checked_sub(0xc0);
    index
        .and_then(|index| LATIN_1.get(index))
        .map_or(c, |&letter| letter.into())
}
