//! The items that are written from an enum's names.

use super::named::{NamedEnum, NamedVariant, VariantFields};
use crate::layout::{Layout, Policy};
use crate::model::{Dataset, IntegerType, KeyColumn, Type, Value, ValueColumn};
use crate::rust::library::{Annotation, Equality, LAYOUT, map_expression};
use crate::rust::literal;
use crate::rust::template::fill;
use crate::rust::writer::Writer;
use perfect_map_solver::{KeyList, SolveError};
use std::fmt::Display;

const ITEMS: &str = include_str!("methods.rs.in");
const STATIC_NAME_ITEMS: &str = include_str!("static_name.rs.in");

/// A longer slice has lines of its own, since the head of its declaration is not counted.
const LONGEST_INLINE_SLICE: usize = 64;

/// A parse error lists this many names, and counts the others.
const MOST_SHOWN: usize = 32;

/// A `match` on numbers, or one that gives strings, takes the compiler seconds at a few thousand
/// arms. A larger enum goes through `ALL` and `NAMES` instead, which costs one more read.
pub(super) const MOST_MATCHED_DIRECTLY: usize = 256;

impl NamedEnum {
    /// The items that use the library at the path `library`, for the inside of a `const _` block.
    /// Among them are `__find` and `__NAMES`, which no variant can hide.
    pub fn library_items(&self, library: &str, policy: Policy) -> Result<String, SolveError> {
        let dataset = self.dataset();
        let table = map_expression(
            &dataset,
            &Layout::new(&dataset, policy)?,
            library,
            Annotation::Stated,
            Equality::Contents,
        );
        let message = literal::text(&self.error_message());
        Ok(format!(
            "use ::core::primitive::u32;\n\n\
             static __TABLE: {library}::Map<&str, u32> = {table};\n\
             const __ERROR: {library}::ParseNameError = {library}::{LAYOUT}::parse_name_error(&{message});\n\n{}",
            self.methods(
                &format!("{library}::ParseNameError"),
                &self.find_body(),
                None
            )
        ))
    }

    /// The table's contents.
    pub(super) fn dataset(&self) -> Dataset {
        let number_type = IntegerType::named("u32").expect("it is an integer type");
        let mut numbers = ValueColumn::new(Type::Integer(number_type));
        let (mut names, mut owners) = (KeyList::default(), Vec::new());
        for (number, variant) in self.listed().into_iter().enumerate() {
            for name in [&variant.name].into_iter().chain(&variant.aliases) {
                names.push_text(name).expect("all are text");
                owners.push(number as u128);
            }
        }
        // A variant may have one name in two spellings.
        let repeats = perfect_map_solver::duplicates(&names, self.case);
        let kept = (0..names.len()).filter(|at| {
            repeats
                .binary_search_by_key(at, |repeat| repeat.second)
                .is_err()
        });
        kept.clone()
            .for_each(|at| numbers.push(Value::Integer(owners[at].into())));
        let keys = names.select(kept);
        let keys = KeyColumn {
            key_type: Type::Text,
            keys,
            case: self.case,
        };
        Dataset::map(keys, Some(numbers))
    }

    /// All but `__ERROR`, which has the type `error_type`. `find` is the body of `__find`, and
    /// `name` that of `as_str`, if it is not to be a `match`.
    pub(super) fn methods(&self, error_type: &str, find: &str, name: Option<&str>) -> String {
        let listed = self.listed();
        let all = Vec::from_iter(listed.iter().map(|variant| self.value(variant)));
        let names = Vec::from_iter(listed.iter().map(|variant| literal::text(&variant.name)));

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
        let slice = |items: &[String]| {
            Writer::collect(|w| {
                w.put("&");
                match items.iter().map(|item| item.len() + 2).sum() {
                    ..=LONGEST_INLINE_SLICE => w.array(items.iter()),
                    _ => w.array_lines(items.iter()),
                }
            })
        };
        fill(
            &format!("{ITEMS}{static_name_items}"),
            &[
                ("ALL", &*slice(&all)),
                ("AS_STR", as_str),
                ("ENUM", &self.identifier),
                ("ERROR", error_type),
                ("FIND", find),
                ("NAMES", &slice(&names)),
                (
                    "NAME",
                    &name.map_or_else(
                        || self.name_body(all.len() > MOST_MATCHED_DIRECTLY),
                        str::to_owned,
                    ),
                ),
                ("OTHER_BYTES", &from_bytes),
                ("OTHER_TEXT", &from_str),
            ]
            .map(|(hole, source)| (hole, Some(source))),
        )
    }

    /// The variants of `ALL`. A variant's number is its position here.
    fn listed(&self) -> Vec<&NamedVariant> {
        let listed = self.variants.iter().filter(|variant| variant.is_listed());
        listed.collect()
    }

    /// The body of `__find`, which asks `__TABLE` for a variant's number.
    fn find_body(&self) -> String {
        let all = Vec::from_iter(self.listed().into_iter().map(|variant| self.value(variant)));
        const NONE: &str = "::core::option::Option::None";
        if all.is_empty() {
            return format!("let _ = &__TABLE;\n    {NONE}");
        }
        let is_large = all.len() > MOST_MATCHED_DIRECTLY;
        let mut arms = String::new();
        for (number, value) in all.iter().enumerate() {
            let pattern: &dyn Display = if is_large { value } else { &number };
            arms += &format!("\n        {pattern} => {value},");
        }
        if !is_large || all.len() < self.variants.len() {
            arms += &format!("\n        _ => return {NONE},");
        }
        let subject = if is_large {
            "*__ALL.get(*__TABLE.get_bytes(__name)? as ::core::primitive::usize)?"
        } else {
            "*__TABLE.get_bytes(__name)?"
        };
        format!("::core::option::Option::Some(match {subject} {{{arms}\n    }})")
    }

    /// The body of `as_str`.
    fn name_body(&self, is_large: bool) -> String {
        let (mut arms, mut number) = (String::new(), 0);
        for variant in &self.variants {
            let (fields, mut result) = match &variant.fields {
                VariantFields::Unit => (String::new(), literal::text(&variant.name)),
                VariantFields::Ignored => (" { .. }".into(), literal::text(&variant.name)),
                VariantFields::Name(field) => (
                    format!(" {{ {field}: ref __name }}"),
                    "::core::convert::AsRef::<str>::as_ref(__name)".into(),
                ),
            };
            if is_large && variant.is_listed() {
                result = number.to_string();
                number += 1;
            } else if is_large {
                result.insert_str(0, "return ");
            }
            arms += &format!("\n            {}{fields} => {result},", self.path(variant));
        }
        let choice = format!("match *self {{{arms}\n        }}");
        if is_large {
            format!("__NAMES[{choice}]")
        } else {
            choice
        }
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
        let listed = self.listed();
        let first = listed.iter().take(MOST_SHOWN);
        let mut choices = Vec::from_iter(first.map(|variant| format!("`{}`", variant.name)));
        let unshown = listed.len() - choices.len();
        if unshown > 0 {
            choices.push(format!("{unshown} more"));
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
