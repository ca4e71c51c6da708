//! Prints a function for each column, from a row to its value. None has a path that panics, so the
//! optimiser drops the code and the data of a value that is not used.

use super::helpers::LIST;
use super::numbers::{Bounds, NumberArray};
use super::printer::{Printer, wrapped};
use crate::layout::{Access, Column, Encoding};
use crate::model::{IntegerType, Type, ValueColumn};
use crate::rust::data::Listed;
use crate::rust::literal::decimal;
use crate::rust::value::Scope;
use perfect_map_solver::Integer;

const SCOPE: Scope = Scope::Module;

/// A column that has been printed.
#[derive(Clone)]
pub struct Reader {
    /// Takes a row.
    pub function: String,
    /// The array, or the pool of text or bytes, if the column is one.
    pub data: Option<String>,
}

/// How to print a column.
#[derive(Clone)]
pub struct Request<'r> {
    /// Names the function and the data.
    pub stem: &'r str,
    pub access: Access,
    pub listed: Option<Listed>,
    /// The key column of each index, for the columns that refer to one.
    pub keys: &'r [Option<Reader>],
}

/// The type that a column's function gives.
pub fn given_type(of: &Type, access: Access) -> String {
    match access {
        Access::Reference => format!("&'static {}", SCOPE.pooled_type_name(of)),
        Access::Value => SCOPE.decoded_type_name(of, Some(LIST.name)),
    }
}

impl<'a> Printer<'a> {
    pub fn column(&mut self, column: &'a Column, request: Request<'_>) -> Reader {
        let (of, stem) = (&column.value_type, request.stem);
        let mut data = None;
        let body = match &column.encoding {
            Encoding::Array(values) => {
                let name = data.insert(self.array(&plural(stem), values, request.listed));
                vec![array_row(name, column.len, request.access)]
            }
            Encoding::Lists { offsets, items } if !of.is_pooled() => {
                self.carry(LIST);
                let item = self.part(items, &format!("{stem}_item"), &request);
                let offsets = self.owned_numbers(&format!("{stem}_offsets"), offsets);
                vec![format!(
                    "List::new({}, {item})",
                    self.read_span(&offsets, "row")
                )]
            }
            Encoding::Pool(_) | Encoding::Lists { .. } => {
                let pool = data.insert(self.pool(column, stem, request.listed));
                let offsets = self.owned_numbers(&format!("{stem}_offsets"), column.offsets());
                self.pool_row(pool, column.len, [(&offsets, "row"), (&offsets, "row + 1")])
            }
            Encoding::Spans {
                starts,
                ends,
                distinct,
            } => {
                let pool = self.pool(distinct, stem, None);
                let starts = self.owned_numbers(&format!("{stem}_starts"), starts);
                let ends = self.owned_numbers(&format!("{stem}_ends"), ends);
                self.pool_row(&pool, column.len, [(&starts, "row"), (&ends, "row")])
            }
            Encoding::Dictionary { distinct, .. }
                if distinct.len == 0 && distinct.value_type != *of =>
            {
                vec!["None".into()]
            }
            Encoding::Dictionary { codes, distinct } => {
                let value = self.part(distinct, &format!("distinct_{stem}"), &request);
                let codes = self.owned_numbers(&format!("{stem}_codes"), codes);
                let code = self.read_usize(&codes, "row");
                match distinct.value_type == *of {
                    true => vec![format!("{value}({code})")],
                    false => vec![format!("({code}).checked_sub(1).map({value})")],
                }
            }
            Encoding::Scalars { least, numbers } => {
                let numbers = self.owned_numbers(&plural(stem), numbers);
                let number = self.read(&numbers, "row", Bounds::Unproved);
                vec![match of {
                    Type::Optional(inner) => format!(
                        "{number}.checked_sub(1).map(|number| {})",
                        scalar("number", *least, inner)
                    ),
                    _ => scalar(&number, *least, of),
                }]
            }
            Encoding::Members(members) => {
                let name = |index: usize| match of {
                    Type::Struct(structure) => {
                        structure.fields[index].0.trim_end_matches('_').to_owned()
                    }
                    _ => format!("{stem}_{index}"),
                };
                let member = |(index, member)| self.part(member, &name(index), &request) + "(row)";
                let whole = SCOPE.compound(of, members.iter().enumerate().map(member));
                self.decoded
                    .extend((column.len > 0).then(|| given_type(of, Access::Value)));
                vec![wrapped("", whole.split_inclusive(',').map(str::to_owned))]
            }
            Encoding::Keys { index, rows } => {
                let keys = request.keys[*index]
                    .as_ref()
                    .expect("an index whose keys are shared has printed them");
                let rows = self.owned_numbers(&format!("{stem}_rows"), rows);
                vec![format!(
                    "{}{}({})",
                    if of.is_string() { "" } else { "*" },
                    keys.function,
                    self.read_usize(&rows, "row")
                )]
            }
        };
        Reader {
            function: self.row_function(stem, &given_type(of, request.access), &body),
            data,
        }
    }

    /// Adds a function of `row`, and returns its name.
    pub fn row_function(&mut self, stem: &str, given: &str, body: &[String]) -> String {
        let name = self.function_name(&format!("{stem}_at"));
        let mut words = body
            .iter()
            .flat_map(|line| line.split(|c: char| !c.is_alphanumeric() && c != '_'));
        let row = if words.any(|word| word == "row") {
            "row"
        } else {
            "_"
        };
        let inline = self.inline(given);
        self.function(
            &format!("{inline} fn {name}({row}: usize) -> {given}"),
            body,
        );
        name
    }

    /// The attribute of a function that gives this type. A field that the caller does not use is
    /// dropped only if every function on the way to it is inlined.
    pub fn inline(&self, given: &str) -> &'static str {
        match self.decoded.iter().any(|whole| whole == given) {
            true => "#[inline(always)]",
            false => "#[inline]",
        }
    }

    /// An expression for the `given` type in the row that `find` gives, if it gives one.
    pub fn found(&self, find: &str, function: &str, given: &str) -> String {
        match self.decoded.iter().any(|whole| whole == given) {
            true => format!("Some({function}({find}?))"),
            false => format!("{find}.map({function})"),
        }
    }

    /// Prints a column that another is made of.
    fn part(&mut self, column: &'a Column, stem: &str, whole: &Request<'_>) -> String {
        self.column(
            column,
            Request {
                stem,
                access: Access::Value,
                listed: None,
                keys: whole.keys,
            },
        )
        .function
    }

    fn array(&mut self, stem: &str, values: &'a ValueColumn, listed: Option<Listed>) -> String {
        let name = self.data_name(stem);
        let (of, len) = (SCOPE.type_name(values.value_type()), values.strings().len());
        let head = format!("static {name}: [{of}; {len}] = ");
        self.declare(move |w| {
            w.declare(&head, listed.as_ref().map(Listed::array), |w| {
                w.values(values, SCOPE, None)
            });
        });
        name
    }

    /// Declares the text, bytes or items of a pooled column.
    fn pool(&mut self, column: &'a Column, stem: &str, listed: Option<Listed>) -> String {
        let of = &column.value_type;
        match &column.encoding {
            Encoding::Pool(pool) => {
                let name = self.data_name(&plural(stem));
                let head = format!("static {name}: &{} = ", SCOPE.pooled_type_name(of));
                self.declare(move |w| {
                    let projection = listed.as_ref().map(|listed| listed.pool(pool));
                    w.declare(&head, projection, |w| w.pool(pool, of, None));
                });
                name
            }
            Encoding::Lists { items, .. } => match &items.encoding {
                Encoding::Array(items) => self.array(&format!("{stem}_items"), items, None),
                _ => unreachable!("a slice needs an array of its items"),
            },
            _ => unreachable!("the column is pooled"),
        }
    }

    /// The part of `pool` between two numbers, each an array and an index.
    fn pool_row(
        &mut self,
        pool: &str,
        rows: usize,
        bounds: [(&NumberArray, &str); 2],
    ) -> Vec<String> {
        let is_indexed = bounds
            .iter()
            .any(|bound| matches!(bound.0, NumberArray::Indexed(_)));
        let mut body = Vec::from_iter(
            is_indexed.then(|| format!("let row = row.min({});", rows.saturating_sub(1))),
        );
        let [start, end] = bounds.map(|(array, index)| self.read(array, index, Bounds::Proved));
        let span = format!("{start} as usize..{end} as usize");
        body.push(wrapped(
            &format!("{pool}.get({span})"),
            [".unwrap_or_default()".into()],
        ));
        body
    }
}

/// The stem of a column's data. A field's name has no plural that we could know.
fn plural(stem: &str) -> String {
    let is_ours = ["key", "value", "record", "item"]
        .iter()
        .any(|noun| stem.ends_with(noun));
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

/// The scalar that lies `number` above `least`.
fn scalar(number: &str, least: u128, of: &Type) -> String {
    match of {
        Type::Integer(IntegerType { name, .. }) if least == 0 => format!("{number} as {name}"),
        Type::Integer(IntegerType { name, min, .. }) => {
            let least = if *min < 0 {
                Integer::from(least as i128)
            } else {
                least.into()
            };
            format!("({number} as {name}).wrapping_add({})", decimal(least))
        }
        Type::Char if least == 0 => format!("char::from_u32({number} as u32).unwrap_or_default()"),
        Type::Char => format!("char::from_u32({number} as u32 + {least:#x}).unwrap_or_default()"),
        Type::Bool => format!("{number} != 0"),
        Type::F32 => format!("f32::from_bits({number} as u32)"),
        Type::F64 => format!("f64::from_bits({number} as u64)"),
        Type::Enum(enumeration) if !enumeration.variants.is_empty() => {
            let last = enumeration.variants.len() - 1;
            format!(
                "{}::ALL[({number} as usize).min({last})]",
                SCOPE.type_name(of)
            )
        }
        // All its values are absent, or it has none.
        _ => format!("unreachable!(\"{{}}\", {number})"),
    }
}
