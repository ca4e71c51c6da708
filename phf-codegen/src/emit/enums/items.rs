//! An enum's names, and the items that are written from them.

use crate::build::{Layout, Policy};
use crate::emit::library::{Annotation, map_expression};
use crate::emit::literal;
use crate::emit::writer::Writer;
use crate::model::{Dataset, IntegerType, KeyColumn, Type, Value, ValueColumn};
use perfect_map_core::solver::{Case, KeyList, SolveError};

const ITEMS: &str = include_str!("../templates/enum.rs.in");
const STATIC_NAME_ITEMS: &str = include_str!("../templates/enum_static_name.rs.in");

/// The module through which generated code makes the library's `ParseNameError`.
const HIDDEN_MODULE: &str = "__names1";

/// A parse error lists this many names, and counts the others.
const MOST_LISTED: usize = 32;

/// An enum, and the names of its variants.
pub struct NamedEnum {
    /// The enum's identifier.
    pub identifier: String,
    /// In the order of their declaration. No name that is parsed may come twice.
    pub variants: Vec<NamedVariant>,
    /// How names are compared.
    pub case: Case,
    /// The position of the variant that takes all unknown names.
    pub other: Option<usize>,
}

/// One variant, and its names.
pub struct NamedVariant {
    /// The variant's identifier.
    pub identifier: String,
    /// What follows the identifier in its declaration.
    pub fields: VariantFields,
    /// What `as_str` gives.
    pub name: String,
    /// More names that parse as this variant.
    pub aliases: Vec<String>,
    /// Whether it is left out of parsing, `ALL` and `NAMES`.
    pub is_skipped: bool,
}

/// The fields of a variant.
pub enum VariantFields {
    /// It has no brackets.
    Unit,
    /// Its brackets are empty, or it is skipped and so never constructed.
    Ignored,
    /// This one field, an identifier or `0`, holds a name that no other variant has.
    Name(String),
}

impl NamedVariant {
    /// Whether the variant is in `ALL`, and its names in the table.
    pub fn is_listed(&self) -> bool {
        !self.is_skipped && !matches!(self.fields, VariantFields::Name(_))
    }
}

impl NamedEnum {
    /// The items that use the library at the path `library`, for the inside of a `const _` block.
    /// Among them are `__find` and `__NAMES`, which no variant can hide.
    pub fn library_items(&self, library: &str, policy: Policy) -> Result<String, SolveError> {
        let dataset = self.dataset();
        let table = map_expression(&Layout::new(&dataset, policy)?, library, Annotation::Stated);
        let message = literal::text(&self.error_message());
        Ok(format!(
            "use ::core::primitive::u32;\n\n\
             static __TABLE: {library}::Map<&[u8], u32> = {table};\n\
             const __ERROR: {library}::ParseNameError = {library}::{HIDDEN_MODULE}::error(&{message});\n\n{}",
            self.methods(&format!("{library}::ParseNameError"))
        ))
    }

    /// The table's contents. Its keys are bytes, which serve `from_str` and `from_bytes` alike.
    pub(super) fn dataset(&self) -> Dataset {
        let number_type = IntegerType::named("u32").expect("it is an integer type");
        let mut numbers = ValueColumn::new(Type::Integer(number_type));
        let mut keys = KeyList::default();
        for (number, variant) in self.variants.iter().enumerate() {
            let mut add = |name: &str| {
                keys.push_bytes(name.as_bytes()).expect("all are bytes");
                numbers.push(Value::Integer((number as u128).into()));
            };
            if variant.is_listed() {
                add(&variant.name);
                variant.aliases.iter().for_each(|alias| add(alias));
            }
        }
        let keys = KeyColumn {
            key_type: Type::Bytes,
            keys,
            case: self.case,
        };
        Dataset::map(keys, Some(numbers))
    }

    /// All but `__TABLE` and `__ERROR`, which has the type `error_type`.
    pub(super) fn methods(&self, error_type: &str) -> String {
        let (mut all, mut names) = (Vec::new(), Vec::new());
        let (mut number_arms, mut name_arms) = (String::new(), String::new());
        for (number, variant) in self.variants.iter().enumerate() {
            let name = literal::text(&variant.name);
            name_arms += &match &variant.fields {
                VariantFields::Unit => format!("\n            {} => {name},", self.path(variant)),
                VariantFields::Ignored => {
                    format!("\n            {} {{ .. }} => {name},", self.path(variant))
                }
                VariantFields::Name(field) => format!(
                    "\n            {} {{ {field}: ref __name }} => ::core::convert::AsRef::<str>::as_ref(__name),",
                    self.path(variant)
                ),
            };
            if variant.is_listed() {
                let value = self.value(variant);
                number_arms += &format!("\n        {number} => {value},");
                all.push(value);
                names.push(name);
            }
        }
        let find = if all.is_empty() {
            "let _ = &__TABLE;\n    ::core::option::Option::None".into()
        } else {
            format!(
                "::core::option::Option::Some(match *__TABLE.get(__name)? {{{number_arms}\n        \
                 _ => return ::core::option::Option::None,\n    }})"
            )
        };

        let other = self.other.map(|position| &self.variants[position]);
        let holds_name = other.is_some_and(|other| matches!(other.fields, VariantFields::Name(_)));
        let (as_str, static_name_items) = if holds_name {
            ("fn as_str(&self) -> &str", "")
        } else {
            ("const fn as_str(&self) -> &'static str", STATIC_NAME_ITEMS)
        };
        let (from_bytes, from_str) = match other {
            None => (String::new(), String::new()),
            Some(other) => {
                let from_str = format!(
                    ".or_else(|| ::core::option::Option::Some({}))",
                    self.value(other)
                );
                let check = "|| { let __name = ::core::str::from_utf8(__name).ok()?; ";
                let from_bytes = format!(
                    ".or_else({check}::core::option::Option::Some({}) }})",
                    self.value(other)
                );
                (
                    if holds_name {
                        from_bytes
                    } else {
                        from_str.clone()
                    },
                    from_str,
                )
            }
        };
        let slice = |items: &[String]| Writer::collect(|w| w.slice(items.iter()));
        fill(
            &format!("{ITEMS}{static_name_items}"),
            &[
                ("ALL", &slice(&all).replace('\n', "\n    ")),
                ("AS_STR", as_str),
                ("ENUM", &self.identifier),
                ("ERROR", error_type),
                ("FIND", &find),
                ("NAMES", &slice(&names)),
                ("NAME_ARMS", &name_arms),
                ("OTHER_BYTES", &from_bytes),
                ("OTHER_TEXT", &from_str),
            ],
        )
    }

    fn path(&self, variant: &NamedVariant) -> String {
        format!("{}::{}", self.identifier, variant.identifier)
    }

    /// An expression for the variant. One that holds a name takes it from `__name`.
    fn value(&self, variant: &NamedVariant) -> String {
        let path = self.path(variant);
        match &variant.fields {
            VariantFields::Unit => path,
            VariantFields::Ignored => path + " {}",
            VariantFields::Name(field) => {
                format!("{path} {{ {field}: ::core::convert::From::from(__name) }}")
            }
        }
    }

    pub(super) fn error_message(&self) -> String {
        let mut choices = Vec::new();
        let mut unlisted = 0;
        for variant in &self.variants {
            if variant.is_listed() && choices.len() < MOST_LISTED {
                choices.push(format!("`{}`", variant.name));
            } else if variant.is_listed() {
                unlisted += 1;
            }
        }
        if unlisted > 0 {
            choices.push(format!("{unlisted} more"));
        }
        let expected = match &choices[..] {
            [] => "it has no names".into(),
            [only] => format!("expected {only}"),
            [most @ .., last] => format!("expected one of {} or {last}", most.join(", ")),
        };
        let identifier = self.identifier.trim_start_matches("r#");
        format!("not a name of `{identifier}`: {expected}")
    }
}

/// Replaces each `$HOLE` of `template` in one pass, so that a user's text is never searched.
pub(super) fn fill(template: &str, holes: &[(&str, &str)]) -> String {
    let mut pieces = template.split('$');
    let mut filled = String::from(pieces.next().unwrap_or_default());
    for piece in pieces {
        let rest = piece.trim_start_matches(|c: char| c.is_ascii_uppercase() || c == '_');
        let name = &piece[..piece.len() - rest.len()];
        let hole = holes.iter().find(|hole| hole.0 == name);
        filled += hole.expect("every hole is filled").1;
        filled += rest;
    }
    filled
}
