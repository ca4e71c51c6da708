//! The items that are written from an enum's names.

use super::named::{NamedEnum, NamedVariant, VariantFields};
use crate::layout::Layout;
use crate::model::{Dataset, IntegerType, KeyColumn, Type, Value, ValueColumn};
use crate::rust::library::{Annotation, Equality, LAYOUT, map_expression};
use crate::rust::{literal, template::Holes, writer::Writer};
use perfect_map_solver::{KeyList, Settings, SolveError, duplicates};

const ITEMS: &str = include_str!("methods.rs.in");
const STATIC_NAME_ITEMS: &str = include_str!("static_name.rs.in");

/// A longer slice has lines of its own, since the head of its declaration is not counted.
const LONGEST_INLINE_SLICE: usize = 64;

/// A parse error lists this many names, and counts the others.
const MOST_SHOWN: usize = 32;

/// A `match` on numbers, or one that gives strings, takes the compiler seconds at a few thousand
/// arms. A larger enum goes through `ALL` and `NAMES` instead, which costs one more read.
pub(super) const MOST_MATCHED_DIRECTLY: usize = 256;

const SOME: &str = "::core::option::Option::Some";
const NONE: &str = "::core::option::Option::None";

impl NamedEnum {
    /// The items that use the library at the path `library`, for the inside of a `const _` block.
    /// Among them are `__find` and `__NAMES`, which no variant can hide.
    pub fn library_items(&self, library: &str) -> Result<String, SolveError> {
        let (dataset, types) = (self.dataset(), Annotation::Stated);
        let layout = Layout::new(&dataset, Settings::default())?;
        let table = map_expression(&dataset, &layout, library, types, Equality::Contents);
        let (error, message) = (format!("{library}::ParseNameError"), self.error_message());
        Ok(format!(
            "use ::core::primitive::u32;
            static __TABLE: {library}::Map<&str, u32> = {table};
            const __ERROR: {error} = {library}::{LAYOUT}::parse_name_error(&{});
            {}",
            literal::text(&message),
            self.methods(&error, &self.find_body(), &self.name_body())
        ))
    }

    /// The table's contents. Of two equal names, it has the first.
    pub(super) fn dataset(&self) -> Dataset {
        let number_type = IntegerType::named("u32").expect("it is an integer type");
        let mut numbers = ValueColumn::new(Type::Integer(number_type));
        let mut names = KeyList::default();
        for (number, variant) in (0_u128..).zip(self.listed()) {
            for name in [&variant.name].into_iter().chain(&variant.aliases) {
                names.push_text(name).expect("all are text");
                numbers.push(Value::Integer(number.into()));
            }
        }
        let repeats = duplicates(&names, self.case);
        let repeat_at = |at: &u32| repeats.binary_search_by_key(at, |pair| pair.second as u32);
        let is_first = |at: &u32| repeat_at(at).is_err();
        let kept = Vec::from_iter((0..names.len() as u32).filter(is_first));
        let keys = KeyColumn {
            key_type: Type::Text,
            keys: names.select(kept.iter().map(|&at| at as usize)),
            case: self.case,
        };
        Dataset::map(keys, Some(numbers.gather(&kept)))
    }

    /// All but `__ERROR`, which has the type `error`. `find` is the body of `__find`, and `name` that
    /// of `as_str`.
    pub(super) fn methods(&self, error: &str, find: &str, name: &str) -> String {
        let mut holes = Holes::new([("ERROR", error), ("FIND", find), ("NAME", name)]);
        holes.set("ENUM", &self.identifier);
        holes.set("ALL", slice(self.listed().map(|known| self.value(known))));
        let names = self.listed().map(|known| literal::text(&known.name));
        holes.set("NAMES", slice(names));

        let other = self.other.map(|position| &self.variants[position]);
        let or_other = |check: &str| {
            let value = other.map(|other| self.value(other));
            String::from_iter(
                value.map(|value| format!(".or_else(|| {{ {check} {SOME}({value}) }})")),
            )
        };
        holes.set("OTHER_TEXT", or_other(""));
        if other.is_some_and(|other| matches!(other.fields, VariantFields::Name(_))) {
            let check = "let __name = ::core::str::from_utf8(__name).ok()?;";
            holes.set("OTHER_BYTES", or_other(check));
            holes.set("AS_STR", "fn as_str(&self) -> &str");
            return holes.fill(ITEMS);
        }
        holes.set("OTHER_BYTES", or_other(""));
        holes.set("AS_STR", "const fn as_str(&self) -> &'static str");
        holes.fill(ITEMS) + &holes.fill(STATIC_NAME_ITEMS)
    }

    /// The variants of `ALL`. A variant's number is its position here.
    fn listed(&self) -> impl Iterator<Item = &NamedVariant> {
        self.variants.iter().filter(|variant| variant.is_listed())
    }

    /// The body of `__find`, which asks `__TABLE` for a variant's number.
    fn find_body(&self) -> String {
        let (number, count) = ("*__TABLE.get_bytes(__name)?", self.listed().count());
        let all = self.listed().map(|variant| self.value(variant));
        let (subject, arms): (_, String) = match count {
            0 => return format!("let _ = &__TABLE; {NONE}"),
            1..=MOST_MATCHED_DIRECTLY => {
                let arm = |(number, value)| format!("{number} => {value},");
                (number.into(), all.enumerate().map(arm).collect())
            }
            _ => {
                let variant = format!("*__ALL.get({number} as ::core::primitive::usize)?");
                let arm = |value| format!("{value} => {value},");
                (variant, all.map(arm).collect())
            }
        };
        let is_exhaustive = count > MOST_MATCHED_DIRECTLY && count == self.variants.len();
        let rest = String::from_iter((!is_exhaustive).then(|| format!("_ => return {NONE},")));
        format!("{SOME}(match {subject} {{ {arms} {rest} }})")
    }

    /// The body of `as_str`.
    pub(super) fn name_body(&self) -> String {
        let is_large = self.listed().count() > MOST_MATCHED_DIRECTLY;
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
        match is_large {
            true => format!("__NAMES[match *self {{{arms}}}]"),
            false => format!("match *self {{{arms}\n        }}"),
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
        let first = self.listed().take(MOST_SHOWN);
        let mut choices = Vec::from_iter(first.map(|variant| format!("`{}`", variant.name)));
        let unshown = self.listed().count() - choices.len();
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

fn slice(items: impl Iterator<Item = String>) -> String {
    let items = Vec::from_iter(items);
    Writer::collect(|w| {
        w.put("&");
        match items.iter().map(|item| item.len() + 2).sum() {
            ..=LONGEST_INLINE_SLICE => w.array(items.iter()),
            _ => w.array_lines(items.iter()),
        }
    })
}
