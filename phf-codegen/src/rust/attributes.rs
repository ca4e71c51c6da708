//! The user's derives and attributes, which stand on the generated struct and enums.

use super::{tokens::in_ascii, value::Scope};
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

#[derive(Default)]
pub struct Attributes {
    /// Those of `--attribute`, without their `#[]`.
    texts: Vec<String>,
    /// Those of `--derive`.
    derives: Vec<Derive>,
    /// The derives inside `texts`.
    stated: Vec<Derive>,
    imports: Vec<String>,
}

pub struct Derive {
    path: String,
    /// The `cfg` predicate under which it applies.
    condition: Option<String>,
}

impl Attributes {
    /// `derives` and `imports` are paths that have been checked.
    pub fn new(derives: Vec<String>, texts: &[String], imports: &[String]) -> Result<Self, Error> {
        let mut all = Self {
            derives: Vec::from_iter(derives.iter().map(|path| Derive::new(path, None))),
            imports: imports.into(),
            ..Self::default()
        };
        for given in texts {
            let text = given.trim();
            let inside = || text.strip_prefix("#[")?.strip_suffix(']');
            let text = inside().unwrap_or(text);
            let is_one = text.len() <= LONGEST_ATTRIBUTE && !text.ends_with(',');
            match &text.parse().map(split).unwrap_or_default()[..] {
                [only] if is_one && matches!(only[0], TokenTree::Ident(_)) => {
                    all.find_derives(only, None);
                }
                _ => bail!(options: "`{given}` cannot be used with --attribute";
                    "give one attribute, such as non_exhaustive, and repeat --attribute for more"),
            }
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
            ("derive", paths) => {
                for path in paths {
                    self.state(Derive::new(&source(path), condition));
                }
            }
            ("cfg_attr", [own, attributes @ ..]) => {
                let own = source(own);
                let both = condition.map_or(own.clone(), |outer| format!("all({outer}, {own})"));
                for attribute in attributes {
                    self.find_derives(attribute, Some(&both));
                }
            }
            _ => {}
        }
    }

    /// A derive that is stated twice applies under either condition.
    fn state(&mut self, new: Derive) {
        let is_same = |old: &&mut Derive| last_segment(&old.path) == last_segment(&new.path);
        let earlier = self.stated.iter_mut().find(is_same);
        match earlier.and_then(|old| old.condition.as_mut()) {
            Some(old) => *old = format!("any({old}, {})", new.condition.unwrap_or("all()".into())),
            None => self.stated.push(new),
        }
    }

    /// The lines that derive the words of `own` and all that the user asked for. `Debug` is left out of
    /// a type that `implements_debug`.
    pub(super) fn lines(&self, own: &str, implements_debug: bool) -> String {
        let mut wanted = Vec::from_iter(own.split_whitespace());
        wanted.extend(self.derives.iter().map(Derive::name));
        for (derived, needed) in SUPERTRAITS {
            wanted.extend(wanted.contains(&derived).then_some(needed));
        }
        let (mut always, mut lines) = (Vec::new(), String::new());
        for (at, &name) in wanted.iter().enumerate() {
            match self.stated(name).map(|derive| &derive.condition) {
                _ if wanted[..at].contains(&name) || (implements_debug && name == "Debug") => {}
                None => always.push(name),
                Some(Some(when)) => lines += &format!("#[cfg_attr(not({when}), derive({name}))]\n"),
                Some(None) => {}
            }
        }
        if !always.is_empty() {
            lines.insert_str(0, &format!("#[derive({})]\n", always.join(", ")));
        }
        lines.extend(self.texts.iter().map(|text| format!("#[{text}]\n")));
        lines
    }

    fn all(&self) -> impl Iterator<Item = &Derive> {
        self.derives.iter().chain(&self.stated)
    }

    /// The derive of this name in an `--attribute`.
    pub(super) fn stated(&self, name: &str) -> Option<&Derive> {
        self.stated.iter().find(|derive| derive.name() == name)
    }

    /// The derive whose path ends in `name`.
    pub(super) fn derive(&self, name: &str) -> Option<&Derive> {
        self.all().find(|derive| last_segment(&derive.path) == name)
    }

    /// serde's derive of this name, and the path of serde. A bare name is serde's unless it is
    /// imported from elsewhere.
    pub(super) fn serde(&self, name: &str) -> Option<(&Derive, &str)> {
        self.all().find_map(|derive| {
            let is_its_import = |import: &&String| last_segment(import) == derive.path;
            let import = self.imports.iter().find(is_its_import);
            let path = import.unwrap_or(&derive.path);
            let (home, last) = path.rsplit_once("::").unwrap_or(("serde", path));
            match last_segment(home).trim_start_matches('_') {
                "serde_derive" if last == name => Some((derive, "::serde")),
                package => (last == name && package.starts_with("serde")).then_some((derive, home)),
            }
        })
    }

    /// Refuses a derive that one of the struct's fields cannot have.
    pub(super) fn check(&self, Structure { name, fields }: &Structure) -> Result<(), Error> {
        let is_asked = |derive: &&str| match *derive {
            "Serialize" | "Deserialize" => self.serde(derive).is_some(),
            _ => self.all().any(|asked| asked.name() == *derive),
        };
        for (field, of) in fields {
            if let Some(derive) = lacking_traits(of).find(is_asked) {
                let field = format!("{field}: {}", Scope::Module.type_name(of));
                bail!(options: "`{name}` cannot derive `{derive}`, which its field `{field}` lacks";
                    "leave out that derive, or give the column another type");
            }
        }
        Ok(())
    }
}

impl Derive {
    fn new(path: &str, condition: Option<&str>) -> Self {
        let (path, condition) = (path.replace(' ', ""), condition.map(str::to_owned));
        Self { path, condition }
    }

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
        let gate = |condition| format!("#[cfg({condition})]\n");
        self.condition.as_ref().map(gate).unwrap_or_default()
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

/// The derivable traits that a type is known to lack.
fn lacking_traits(of: &Type) -> impl Iterator<Item = &'static str> {
    let is_float = |leaf: &&Type| matches!(leaf, Type::F32 | Type::F64);
    let has_floats = of.leaves().iter().any(is_float);
    // serde can borrow a string from its input, but nothing that holds one.
    let borrows = of.has_pointers() && !of.present().is_string() && !of.has_expressions();
    let lacks = move |name: &&str| match *name {
        "Default" => lacks_default(of),
        "Serialize" => has_long_array(of),
        "Deserialize" => has_long_array(of) || borrows,
        _ => has_floats,
    };
    let traits = ["Ord", "Eq", "Hash", "Default", "Serialize", "Deserialize"];
    traits.into_iter().filter(lacks)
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
