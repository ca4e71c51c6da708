//! Prints a function for each column, from a row to its value. None has a path that panics, so the
//! optimiser drops the code and the data of a value that is not used.

use super::helpers::words;
use super::numbers::NumberArray;
use super::printer::{Printer, Reader, function};
use crate::layout::{Access, Column, Encoding, Index};
use crate::model::{IntegerType, Type};
use crate::rust::data::Listed;
use crate::rust::literal::decimal;
use crate::rust::names::index_stem;
use crate::rust::value::Scope;

const SCOPE: Scope = Scope::Module;

/// What ends the names of an index's items.
pub fn suffix(index: &Index) -> String {
    let suffix = |name: &String| format!("_{}", index_stem(name));
    index.name.as_ref().map(suffix).unwrap_or_default()
}

impl<'a> Printer<'a> {
    /// The key column of `index`, which is printed when it is first needed.
    pub fn keys(&mut self, index: &'a Index) -> Reader {
        if let Some(reader) = self.key_readers.get(&index.name) {
            return reader.clone();
        }
        let column = index.key_column().expect("the index has its keys");
        let access = match column.encoding {
            Encoding::Array(_) | Encoding::Pool(_) => Access::Reference,
            _ => Access::Value,
        };
        let listed = self.listed("$key");
        let print = |printer: &mut Self| printer.column(column, "key", access, listed);
        let reader = self.with_suffix(suffix(index), print);
        self.key_readers.insert(&index.name, reader.clone());
        reader
    }

    pub fn listed(&self, variable: &'static str) -> Option<Listed<'a>> {
        self.listing?.column(variable, None)
    }

    /// `stem` names the function and the data.
    pub fn column(
        &mut self,
        column: &'a Column,
        stem: &str,
        access: Access,
        listed: Option<Listed<'a>>,
    ) -> Reader {
        let (of, len) = (&column.value_type, column.len);
        let mut is_composite = false;
        let body = match &column.encoding {
            Encoding::Array(_) => array_row(&self.data(column, stem, listed), len, access),
            Encoding::Lists { offsets, items } if !of.is_pooled() => {
                let item = self.part(items, &format!("{stem}_item")).name;
                let offsets = self.numbers(&format!("{stem}_offsets"), offsets);
                format!("List::new({}, {item})", offsets.span("row"))
            }
            Encoding::Pool(_) | Encoding::Lists { .. } => {
                let pool = self.data(column, stem, listed);
                let offsets = self.numbers(&format!("{stem}_offsets"), column.offsets());
                pool_row(&pool, len, [&offsets, &offsets], "row + 1")
            }
            Encoding::Spans { bounds, distinct } => {
                let pool = self.data(distinct, stem, None);
                let starts = self.numbers(&format!("{stem}_starts"), &bounds[0]);
                let ends = self.numbers(&format!("{stem}_ends"), &bounds[1]);
                pool_row(&pool, len, [&starts, &ends], "row")
            }
            // Only a dictionary of optional values has none.
            Encoding::Dictionary { distinct, .. } if distinct.len == 0 => "None".into(),
            Encoding::Dictionary { codes, distinct } => {
                let value = self.part(distinct, &format!("distinct_{stem}"));
                let code = self.numbers(&format!("{stem}_codes"), codes).at("row");
                is_composite = value.is_composite && distinct.value_type == *of;
                match distinct.value_type == *of {
                    true => format!("{}({code} as usize)", value.name),
                    false => format!("({code} as usize).checked_sub(1).map({})", value.name),
                }
            }
            Encoding::Scalars { least, numbers } => {
                scalar(&self.numbers(&plural(stem), numbers).at("row"), *least, of)
            }
            Encoding::Members(members) => {
                let stem = |index: usize| match of {
                    Type::Struct(known) => known.fields[index].0.trim_end_matches('_').to_owned(),
                    _ => format!("{stem}_{index}"),
                };
                let member = |(index, member)| self.part(member, &stem(index)).name + "(row)";
                // Even with no rows, the members' functions bring the helpers that their types name.
                let compound = SCOPE.compound(of, members.iter().enumerate().map(member));
                is_composite = len > 0;
                match len {
                    // The members never return, and older compilers warn of the code after them.
                    0 => array_row("", len, access),
                    _ => compound,
                }
            }
            Encoding::Keys { index, rows } => {
                let key = self.keys(&self.indexes[*index]).name;
                let row = self.numbers(&format!("{stem}_rows"), rows).at("row");
                let dereference = if of.is_string() { "" } else { "*" };
                format!("{dereference}{key}({row} as usize)")
            }
        };
        let given = match access {
            Access::Reference => format!("&'static {}", SCOPE.pooled_type_name(of)),
            Access::Value => SCOPE.decoded_type_name(of, Some("List")),
        };
        self.reader(stem, &given, is_composite, &body)
    }

    /// Adds a function of `row`.
    pub fn reader(&mut self, stem: &str, given: &str, is_composite: bool, body: &str) -> Reader {
        let reader = Reader {
            name: self.name(&format!("{stem}_at")),
            given: given.into(),
            is_composite,
        };
        let row = words(body).find(|word| *word == "row").unwrap_or("_");
        let (inline, name) = (reader.inline(), &reader.name);
        let head = format!("{inline} fn {name}({row}: usize) -> {given}");
        self.readers.push(function(&head, body));
        reader
    }

    /// Adds a function that gives what `inner` has in the row `place`, which is an expression of `row`.
    pub fn indirect(&mut self, stem: &str, inner: &Reader, place: &str) -> Reader {
        let body = format!("{}({place})", inner.name);
        self.reader(stem, &inner.given, inner.is_composite, &body)
    }

    /// Prints a column that another is made of.
    fn part(&mut self, column: &'a Column, stem: &str) -> Reader {
        self.column(column, stem, Access::Value, None)
    }

    /// Declares an array, or the text, bytes or items of a pooled column.
    fn data(&mut self, column: &'a Column, stem: &str, listed: Option<Listed<'a>>) -> String {
        let of = &column.value_type;
        match &column.encoding {
            Encoding::Array(values) => {
                let array = format!("[{}; {}]", SCOPE.type_name(of), column.len);
                self.declare(&plural(stem), &array, move |w| {
                    w.values(values, SCOPE, listed)
                })
            }
            Encoding::Pool(pool) => {
                let string = format!("&{}", SCOPE.pooled_type_name(of));
                self.declare(&plural(stem), &string, move |w| w.pool(pool, of, listed))
            }
            _ => self.data(&column.parts()[0], &format!("{stem}_item"), None),
        }
    }
}

/// The stem of a column's data. A field's name has no plural that we could know.
fn plural(stem: &str) -> String {
    let nouns = ["key", "value", "record", "item"];
    let is_ours = nouns.iter().any(|noun| stem.ends_with(noun));
    format!("{stem}{}", if is_ours { "s" } else { "_values" })
}

/// The row of an array of `len` values.
pub fn array_row(array: &str, len: usize, access: Access) -> String {
    let borrow = if access == Access::Reference { "&" } else { "" };
    match len {
        0 => "unreachable!(\"there are no rows\")".into(),
        _ => format!("{borrow}{array}[row.min({})]", len - 1),
    }
}

/// The part of `pool` from the number of `starts` at the row to the number of `ends` at `end`.
fn pool_row(pool: &str, len: usize, [starts, ends]: [&NumberArray; 2], end: &str) -> String {
    let span = format!("{} as usize..{} as usize", starts.get("row"), ends.get(end));
    let part = format!("{pool}.get({span}).unwrap_or_default()");
    match (starts, ends) {
        (NumberArray::Indexed(_), _) | (_, NumberArray::Indexed(_)) => {
            format!("let row = row.min({});\n{part}", len.saturating_sub(1))
        }
        _ => part,
    }
}

/// The scalar that lies `number` above `least`.
fn scalar(number: &str, least: u128, of: &Type) -> String {
    match of {
        Type::Optional(inner) => {
            let present = scalar("number", least, inner);
            format!("{number}.checked_sub(1).map(|number| {present})")
        }
        Type::Integer(IntegerType { name, .. }) if least == 0 => format!("{number} as {name}"),
        Type::Integer(IntegerType { name, min, .. }) => {
            let least = match min {
                0 => decimal(least),
                _ => decimal(least as i128),
            };
            format!("({number} as {name}).wrapping_add({least})")
        }
        Type::Char if least == 0 => format!("char::from_u32({number} as u32).unwrap_or_default()"),
        Type::Char => format!("char::from_u32({number} as u32 + {least:#x}).unwrap_or_default()"),
        Type::Bool => format!("{number} != 0"),
        Type::F32 => format!("f32::from_bits({number} as u32)"),
        Type::F64 => format!("f64::from_bits({number} as u64)"),
        Type::Enum(enumeration) if !enumeration.variants.is_empty() => {
            let (name, last) = (SCOPE.type_name(of), enumeration.variants.len() - 1);
            format!("{name}::ALL[({number} as usize).min({last})]")
        }
        // All its values are absent, or it has none.
        _ => format!("unreachable!(\"{{}}\", {number})"),
    }
}
