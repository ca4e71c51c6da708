//! The Rust type that a column of JSON values brings with it.

use super::document::{Kind, Node};
use crate::model::{IntegerType, Type};
use crate::read::cell;
use crate::read::cell_type::{CellType, Radix};
use crate::read::fault::{Fault, quoted};
use perfect_map_solver::Integer;

/// Integers up to this size are exact in an `f64`.
const EXACT_IN_F64: u128 = 1 << 53;

/// What has been seen in one column.
#[derive(Default)]
pub(super) struct Seen {
    /// How many values were not null.
    present: usize,
    /// The kind and offset of the first of them, and of the first of another kind.
    first: Option<(Kind, usize)>,
    other: Option<(Kind, usize)>,
    has_fraction: bool,
    /// The least and the greatest integer.
    range: Option<(Integer, Integer)>,
    /// The first integer that an `f64` would round.
    long_integer: Option<usize>,
    has_overflow: bool,
    /// What the lists hold, and how many items they have, if that was asked for.
    items: Option<Box<(Seen, usize)>>,
}

impl Seen {
    /// Like [`add`](Self::add), but a column of lists gets a type too.
    pub fn add_with_items(&mut self, value: Node) -> Result<(), Fault> {
        self.add(value);
        if value.kind() != Kind::List {
            return Ok(());
        }
        let (items, count) = &mut **self.items.get_or_insert_default();
        value.children(&mut |_, item| {
            items.add(item);
            *count += 1;
            Ok(())
        })
    }

    pub fn holds_lists(&self) -> bool {
        matches!((self.first, self.other), (Some((Kind::List, _)), None))
    }

    pub fn add(&mut self, value: Node) {
        let kind = value.kind();
        if kind == Kind::Null {
            return;
        }
        self.present += 1;
        if self.first.get_or_insert((kind, value.offset)).0 != kind {
            self.other.get_or_insert((kind, value.offset));
        }
        if kind == Kind::Number {
            self.add_number(value);
        }
    }

    fn add_number(&mut self, number: Node) {
        if number.source.contains(['.', 'e', 'E']) {
            self.has_fraction = true;
            return;
        }
        let value = cell::integer(number.source, Radix::AsWritten).ok();
        let magnitude = value.map_or(u128::MAX, |value| match value {
            Integer::Negative(value) => value.unsigned_abs(),
            Integer::NonNegative(value) => value,
        });
        if magnitude > EXACT_IN_F64 {
            self.long_integer.get_or_insert(number.offset);
        }
        self.has_overflow |= value.is_none();
        if let Some(value) = value {
            let (least, greatest) = self.range.unwrap_or((value, value));
            self.range = Some((least.min(value), greatest.max(value)));
        }
    }

    pub fn cell_type(&self, name: &str, rows: usize) -> Result<CellType, Fault> {
        if let Some((items, count)) = self.items.as_deref().filter(|_| self.holds_lists()) {
            return items
                .cell_type(name, *count)
                .map(|item| CellType { list: true, ..item });
        }
        let column = if name.is_empty() {
            "this column".to_owned()
        } else {
            format!("the column {}", quoted(name))
        };
        let typed = "give the column a type, as in --value-type str or --key-type str, or drop rows with --where";
        let base = match (self.first, self.other) {
            (Some((kind @ (Kind::List | Kind::Object), at)), _)
            | (_, Some((kind @ (Kind::List | Kind::Object), at))) => {
                let help = if kind == Kind::List {
                    "give the column the type list:str, or another list:TYPE; if the table is in there, \
                     pass --pointer /NAME; --value chooses other columns"
                } else {
                    "if the table is in there, pass --pointer /NAME; otherwise choose other columns \
                     with --value, or keep the JSON as text with the type str"
                };
                let text = format!(
                    "{column} holds {}, which is no plain value",
                    kind.description()
                );
                return Err(Fault::new(text).at(at).help(help));
            }
            (Some((first, first_at)), Some((other, at))) => {
                let text = format!(
                    "{column} holds both {} and {}",
                    first.description(),
                    other.description()
                );
                return Err(Fault::new(text).at(first_at).at(at).help(typed));
            }
            (Some((Kind::Bool, _)), _) => Type::Bool,
            (Some((Kind::Number, at)), _) => self.number_type().ok_or_else(|| {
                Fault::new(format!("no number type holds all of {column} exactly"))
                    .at(self.long_integer.unwrap_or(at))
                    .help(typed)
            })?,
            _ => Type::Text,
        };
        Ok(CellType {
            optional: self.present < rows,
            ..CellType::plain(base)
        })
    }

    fn number_type(&self) -> Option<Type> {
        if self.has_fraction {
            return self.long_integer.is_none().then_some(Type::F64);
        }
        let (least, greatest) = self.range.filter(|_| !self.has_overflow)?;
        let mut types = ["i64", "u64", "i128", "u128"]
            .into_iter()
            .filter_map(IntegerType::named);
        types
            .find(|integer| integer.holds(least) && integer.holds(greatest))
            .map(Type::Integer)
    }
}
