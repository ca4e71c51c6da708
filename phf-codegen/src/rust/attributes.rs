//! The user's derives and attributes, which stand on the generated struct and enums.

use super::expression::in_ascii;
use crate::Error;
use crate::model::{Structure, Type};
use proc_macro2::{TokenStream, TokenTree};

/// The longest array for which `Default` and serde's traits are implemented.
const LONGEST_ARRAY: usize = 32;

/// Keeps the recursion through `cfg_attr` shallow.
const LONGEST_ATTRIBUTE: usize = 4096;

/// A trait, and another that must be derived with it.
const SUPERTRAITS: [(&str, &str); 5] = [
    ("Ord", "Eq"),
    ("Ord", "PartialOrd"),
    ("Eq", "PartialEq"),
    ("PartialOrd", "PartialEq"),
    ("Copy", "Clone"),
];

pub struct Attributes {
    /// Those of `--attribute`, without their `#[]`.
    texts: Vec<String>,
    derives: Vec<Derive>,
    imports: Vec<String>,
}

pub struct Derive {
    path: String,
    /// The `cfg` predicate under which it applies.
    condition: Option<String>,
    /// Whether it is part of an `--attribute`, as opposed to a `--derive`.
    is_in_attribute: bool,
}

impl Attributes {
    /// `derives` and `imports` are paths that have been checked.
    pub fn new(derives: Vec<String>, texts: &[String], imports: &[String]) -> Result<Self, Error> {
        let derive = |path| Derive {
            path,
            condition: None,
            is_in_attribute: false,
        };
        let mut all = Self {
            texts: Vec::new(),
            derives: derives.into_iter().map(derive).collect(),
            imports: imports.into(),
        };
        for given in texts {
            let text = given.trim();
            let text = text
                .strip_prefix("#[")
                .and_then(|text| text.strip_suffix(']'))
                .unwrap_or(text);
            let tokens = text
                .parse()
                .ok()
                .filter(|_| text.len() <= LONGEST_ATTRIBUTE);
            let parts = tokens.map(split).unwrap_or_default();
            if !matches!(&parts[..], [only] if matches!(only[0], TokenTree::Ident(_)))
                || text.ends_with(',')
            {
                return Err(Error::options(format!("`{given}` cannot be used with --attribute"))
                    .help("give one attribute, such as non_exhaustive, and repeat --attribute for more"));
            }
            all.find_derives(&parts[0], None);
            all.texts.push(in_ascii(text).into());
        }
        Ok(all)
    }

    fn find_derives(&mut self, attribute: &[TokenTree], condition: Option<&str>) {
        let [TokenTree::Ident(name), TokenTree::Group(arguments)] = attribute else {
            return;
        };
        let source = |tokens: &[TokenTree]| {
            in_ascii(&TokenStream::from_iter(tokens.to_vec()).to_string()).into_owned()
        };
        match (&*name.to_string(), &split(arguments.stream())[..]) {
            ("derive", paths) => self.derives.extend(paths.iter().map(|path| Derive {
                path: source(path).replace(' ', ""),
                condition: condition.map(str::to_owned),
                is_in_attribute: true,
            })),
            ("cfg_attr", [own, attributes @ ..]) => {
                let both = condition.map_or(source(own), |outer| {
                    format!("all({outer}, {})", source(own))
                });
                attributes
                    .iter()
                    .for_each(|attribute| self.find_derives(attribute, Some(&both)));
            }
            _ => {}
        }
    }

    /// The lines that derive `own` and all that the user asked for. `Debug` is left out of a type
    /// that `implements_debug`.
    pub(super) fn lines(&self, own: &[&str], implements_debug: bool) -> String {
        let mut wanted = own.to_vec();
        wanted.extend(
            self.derives
                .iter()
                .filter(|derive| !derive.is_in_attribute)
                .map(Derive::name),
        );
        for (derived, needed) in SUPERTRAITS {
            wanted.extend(wanted.contains(&derived).then_some(needed));
        }
        let (mut always, mut others) = (Vec::new(), String::new());
        for (at, &name) in wanted.iter().enumerate() {
            match self.stated(name).map(|derive| &derive.condition) {
                _ if wanted[..at].contains(&name) || (implements_debug && name == "Debug") => {}
                None => always.push(name),
                Some(Some(condition)) => {
                    others += &format!("#[cfg_attr(not({condition}), derive({name}))]\n")
                }
                Some(None) => {}
            }
        }
        let always = (!always.is_empty()).then(|| format!("#[derive({})]\n", always.join(", ")));
        always.unwrap_or_default()
            + &others
            + &String::from_iter(self.texts.iter().map(|text| format!("#[{text}]\n")))
    }

    /// The derive of this name in an `--attribute`.
    pub(super) fn stated(&self, name: &str) -> Option<&Derive> {
        self.derives
            .iter()
            .find(|derive| derive.is_in_attribute && derive.name() == name)
    }

    /// The derive whose path ends in `name`.
    pub(super) fn derive(&self, name: &str) -> Option<&Derive> {
        self.derives
            .iter()
            .find(|derive| last_segment(&derive.path) == name)
    }

    /// serde's derive of this name, and the path of serde. A bare name is serde's unless it is
    /// imported from elsewhere.
    pub(super) fn serde<'a>(&'a self, name: &str) -> Option<(&'a Derive, &'a str)> {
        let mut named = self
            .derives
            .iter()
            .filter(|derive| last_segment(&derive.path) == name);
        named.find_map(|derive| {
            let import = self
                .imports
                .iter()
                .find(|import| last_segment(import) == derive.path);
            let home = import
                .unwrap_or(&derive.path)
                .rsplit_once("::")
                .map_or("serde", |path| path.0);
            match last_segment(home) {
                "serde_derive" => Some((derive, "::serde")),
                last => last
                    .trim_start_matches('_')
                    .starts_with("serde")
                    .then_some((derive, home)),
            }
        })
    }

    /// Refuses a derive that one of the struct's fields cannot have.
    pub(super) fn check(&self, structure: &Structure) -> Result<(), Error> {
        let is_standard = |name: &str| self.derives.iter().any(|derive| derive.name() == name);
        for (field, of) in &structure.fields {
            let has_floats = of
                .leaves()
                .iter()
                .any(|leaf| matches!(leaf, Type::F32 | Type::F64));
            // serde can borrow a string from its input, but nothing that holds one.
            let borrows = of.has_pointers() && !of.present().is_string() && !of.has_expressions();
            let lacking = [
                ("Ord", has_floats && is_standard("Ord")),
                ("Eq", has_floats && is_standard("Eq")),
                ("Hash", has_floats && is_standard("Hash")),
                ("Default", lacks_default(of) && is_standard("Default")),
                (
                    "Serialize",
                    has_long_array(of) && self.serde("Serialize").is_some(),
                ),
                (
                    "Deserialize",
                    (borrows || has_long_array(of)) && self.serde("Deserialize").is_some(),
                ),
            ];
            if let Some((name, _)) = lacking.iter().find(|lack| lack.1) {
                let of = super::value::Scope::Module.type_name(of);
                let text = format!(
                    "`{}` cannot derive `{name}`, which its field `{field}: {of}` lacks",
                    structure.name
                );
                return Err(Error::options(text)
                    .help("leave out that derive, or give the column another type"));
            }
        }
        Ok(())
    }
}

impl Derive {
    /// Its path, or the bare name of one of the standard library's.
    fn name(&self) -> &str {
        match self.path.trim_start_matches("::").split("::").next() {
            Some("std" | "core") => last_segment(&self.path),
            _ => &self.path,
        }
    }

    /// An attribute that applies when the derive does.
    pub(super) fn helper(&self, attribute: &str) -> String {
        match &self.condition {
            Some(condition) => format!("#[cfg_attr({condition}, {attribute})]\n"),
            None => format!("#[{attribute}]\n"),
        }
    }

    /// The line above an item that exists only when the derive applies.
    pub(super) fn gate(&self) -> String {
        String::from_iter(
            self.condition
                .iter()
                .map(|condition| format!("#[cfg({condition})]\n")),
        )
    }
}

/// The tokens between commas.
fn split(tokens: TokenStream) -> Vec<Vec<TokenTree>> {
    let is_comma =
        |token: &TokenTree| matches!(token, TokenTree::Punct(mark) if mark.as_char() == ',');
    let tokens = Vec::from_iter(tokens);
    let parts = tokens.split(is_comma).filter(|part| !part.is_empty());
    parts.map(<[_]>::to_vec).collect()
}

fn last_segment(path: &str) -> &str {
    path.rsplit("::").next().unwrap_or(path)
}

fn lacks_default(of: &Type) -> bool {
    match of {
        Type::Array(_, len) if *len > LONGEST_ARRAY => true,
        _ => *of == Type::Ip || of.members().any(lacks_default),
    }
}

fn has_long_array(of: &Type) -> bool {
    match of.present() {
        Type::Array(item, len) => *len > LONGEST_ARRAY || has_long_array(item),
        Type::Slice(item) => has_long_array(item),
        other => other.members().any(has_long_array),
    }
}
