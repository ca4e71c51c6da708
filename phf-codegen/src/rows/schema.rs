//! The columns that a table takes from a key file, and their types.

use super::cell::{CellType, Notation};
use super::choice::{self, Choice, ONE_COLUMN};
use super::request::{KeyUse, Request};
use crate::error::{Error, quoted};
use crate::input::{Heading, Role, Row};
use crate::model::{Enumeration, IntegerType, Type, naming};
use crate::options::{Duplicates, Setting};
use perfect_map_solver::Case;
use std::sync::Arc;

pub struct Schema {
    /// One for a map or a set, and one for each index of a record table.
    pub keys: Vec<Key>,
    pub values: Vec<Column>,
}

/// The columns that one lookup goes by.
pub struct Key {
    /// Several make a tuple.
    pub members: Vec<Column>,
    pub usage: KeyUse,
    pub case: Case,
}

/// A column that goes into the table.
#[derive(Clone)]
pub struct Column {
    /// Counted from 0, or [`Row::LINE`].
    pub index: usize,
    /// That of a range's last end, if it has a column of its own.
    pub last_index: Option<usize>,
    pub name: String,
    pub cell_type: CellType,
    /// Whether an option gave the type.
    pub is_typed: bool,
    /// Whether it is a field that has `None` in the rows that its index leaves out.
    pub has_gaps: bool,
}

impl Column {
    /// Its place among the file's columns, from 1.
    pub fn number(&self) -> usize {
        self.index.wrapping_add(1)
    }

    /// Its name or, if no identifier can be made of that, one after its number.
    pub fn label(&self) -> String {
        if naming::words(&self.name).is_empty() {
            format!("column_{}", self.number())
        } else {
            self.name.clone()
        }
    }
}

impl Key {
    /// Whether it is an index or a group of a record table.
    pub fn is_index(&self) -> bool {
        self.usage != KeyUse::Key
    }

    pub fn is_range(&self) -> bool {
        self.members[0].cell_type.range
    }

    /// The type of what a lookup takes.
    pub fn query_type(&self) -> Type {
        match &self.members[..] {
            [only] => only.cell_type.base.clone(),
            members => Type::Tuple(
                members
                    .iter()
                    .map(|member| member.cell_type.base.clone())
                    .collect(),
            ),
        }
    }
}

impl Schema {
    pub(super) fn choose(columns: &[Heading], request: &Request) -> Result<Self, Error> {
        let imagined = columns.is_empty().then(|| imagined_columns(request));
        let chooser = Chooser {
            columns: imagined.as_deref().unwrap_or(columns),
            request,
        };
        if request.indexes.is_empty() {
            chooser.map()
        } else {
            chooser.record_table()
        }
    }

    pub(super) fn columns(&self) -> impl Iterator<Item = &Column> {
        self.keys
            .iter()
            .flat_map(|key| &key.members)
            .chain(&self.values)
    }

    pub(super) fn columns_mut(&mut self) -> impl Iterator<Item = &mut Column> {
        self.keys
            .iter_mut()
            .flat_map(|key| &mut key.members)
            .chain(&mut self.values)
    }

    /// Whether a record table has an index on the column of `field`.
    pub(super) fn is_indexed(&self, field: &Column) -> bool {
        self.keys
            .iter()
            .any(|key| key.is_index() && key.members[0].index == field.index)
    }

    /// Checks the types once the file has had its say in them.
    pub(super) fn finish(
        &mut self,
        request: &Request,
        file_ignores_case: bool,
    ) -> Result<(), Error> {
        let options = request.options();
        let ignores_case = options.ignore_case || file_ignores_case;
        for key in &mut self.keys {
            for member in &mut key.members {
                // A key that is missing is reported at its row, or is left out of an index.
                member.cell_type.optional = false;
                if !member.cell_type.is_key() {
                    return Err(Error::input(format!(
                        "the keys in {} are not whole numbers",
                        quoted(&member.name)
                    ))
                    .pass(
                        Setting::key_type("str"),
                        "to keep them as text, or choose another column with --key",
                    ));
                }
            }
            if ignores_case && key.query_type().is_string() {
                key.case = Case::IgnoreAscii;
            }
        }
        if ignores_case && self.keys.iter().all(|key| key.case == Case::Sensitive) {
            return Err(Error::input("only text and byte keys can ignore case")
                .help("give the keys the type str"));
        }
        if options.duplicates == Duplicates::Collect && self.values.is_empty() {
            return Err(Error::input(
                "--duplicates collect needs values, and there is only the key",
            )
            .pass(Setting::duplicates("first"), "instead, for a set"));
        }
        Ok(())
    }
}

struct Chooser<'a> {
    columns: &'a [Heading],
    request: &'a Request,
}

impl Chooser<'_> {
    fn map(&self) -> Result<Schema, Error> {
        let request = self.request;
        let mut values = self.named_values(&[])?;
        let mut members = request
            .keys
            .iter()
            .map(|choice| self.key(choice))
            .collect::<Result<Vec<_>, _>>()?;
        if members.is_empty() {
            let with_role = |role| {
                (0..self.columns.len()).filter(move |&index| self.columns[index].role == role)
            };
            let mut candidates = with_role(Role::Key).chain(with_role(Role::Data));
            let index = candidates.find(|&index| values.iter().all(|value| value.index != index));
            members.push(self.column(index.unwrap_or(0), None, request.key_type.as_ref()));
        }
        if values.is_empty() && !request.options().keys_only {
            values = self.other_columns(&members);
        }
        if values.is_empty() && request.value_type.is_some() {
            return Err(Error::input("there is no value column for --value-type").help(ONE_COLUMN));
        }
        let keys = vec![Key {
            members,
            usage: KeyUse::Key,
            case: Case::Sensitive,
        }];
        Ok(Schema { keys, values })
    }

    fn record_table(&self) -> Result<Schema, Error> {
        let (mut keys, mut values) = (Vec::new(), Vec::<Column>::new());
        for &(ref choice, usage) in &self.request.indexes {
            let column = self.key(choice)?;
            if values.iter().all(|known| known.index != column.index) {
                values.push(column.clone());
            }
            keys.push(Key {
                members: vec![column],
                usage,
                case: Case::Sensitive,
            });
        }
        let named = self.named_values(&values)?;
        if named.is_empty() {
            values.extend(self.other_columns(&values));
            values.sort_by_key(|field| field.index);
        } else {
            values.retain(|field| {
                field.last_index.is_some() || named.iter().all(|value| value.index != field.index)
            });
            values.extend(named);
        }
        Ok(Schema { keys, values })
    }

    fn key(&self, choice: &Choice) -> Result<Column, Error> {
        let syntax = &self.request.syntax;
        let named = choice
            .as_name(self.columns)
            .filter(|_| choice.find(self.columns, syntax).is_err());
        let choice = named.as_ref().unwrap_or(choice);
        let given = choice.cell_type.as_ref().or(self.request.key_type.as_ref());
        let column = self.column(
            choice.find(self.columns, syntax)?,
            choice.field.as_ref(),
            given,
        );
        let last = choice
            .last_name
            .as_ref()
            .map(|name| choice::find(name, self.columns, syntax.format));
        Ok(Column {
            last_index: last.transpose()?,
            ..column
        })
    }

    /// A column that is `indexed` has its index's type, unless its choice gives another.
    fn named_values(&self, indexed: &[Column]) -> Result<Vec<Column>, Error> {
        let value = |choice: &Choice| {
            let named = choice.as_name(self.columns);
            let choice = named.as_ref().unwrap_or(choice);
            let index = choice.find(self.columns, &self.request.syntax)?;
            let shared = indexed
                .iter()
                .find(|column| column.index == index && column.last_index.is_none());
            let default = match shared {
                Some(column) => column.is_typed.then_some(&column.cell_type),
                None => self.request.value_type.as_ref(),
            };
            Ok(self.column(
                index,
                choice.field.as_ref(),
                choice.cell_type.as_ref().or(default),
            ))
        };
        self.request.values.iter().map(value).collect()
    }

    fn column(&self, index: usize, field: Option<&String>, given: Option<&CellType>) -> Column {
        let (name, own_type) = match self.columns.get(index) {
            None if index == Row::LINE => (
                "line",
                IntegerType::named("u32").map_or(Type::Text, Type::Integer),
            ),
            heading => (heading.map_or("", |heading| &heading.name), Type::Text),
        };
        let is_typed = given.is_some() || index == Row::LINE;
        let cell_type = given.cloned().unwrap_or(CellType::plain(own_type));
        let name = field.map_or(name, String::as_str).to_owned();
        let mut column = Column {
            index,
            last_index: None,
            name,
            cell_type,
            is_typed,
            has_gaps: false,
        };
        match &column.cell_type.base {
            Type::Enum(_) if !self.request.target.is_source() => column.cell_type.base = Type::Text,
            Type::Enum(enumeration) if enumeration.name.is_empty() => {
                let name = naming::type_name(&naming::words(&column.label()).join(" "));
                column.cell_type.base = Type::Enum(Arc::new(Enumeration {
                    name,
                    ..Enumeration::default()
                }));
            }
            _ => {}
        }
        column
    }

    /// The columns in use besides `taken`, as values.
    fn other_columns(&self, taken: &[Column]) -> Vec<Column> {
        let takes_rest = |column: &Column| {
            let of = &column.cell_type;
            of.notation == Notation::Rest || (of.list && self.request.syntax.splits_at_whitespace())
        };
        let end = taken
            .iter()
            .filter(|column| takes_rest(column))
            .map(|column| column.index)
            .min();
        let mut others = Vec::new();
        for (index, heading) in self
            .columns
            .iter()
            .enumerate()
            .take(end.unwrap_or(usize::MAX))
        {
            let is_taken = taken
                .iter()
                .any(|column| column.index == index || column.last_index == Some(index));
            if heading.role != Role::Unused && !is_taken {
                others.push(self.column(index, None, self.request.value_type.as_ref()));
            }
            if others.last().is_some_and(takes_rest) {
                break;
            }
        }
        others
    }
}

/// A file without rows or header has whatever columns were asked for.
fn imagined_columns(request: &Request) -> Vec<Heading> {
    let wanted = request.wanted();
    let has_value = request.values.is_empty() && request.value_type.is_some();
    let mut columns = vec![
        Heading::new(
            "key",
            if wanted.has_key {
                Role::Unused
            } else {
                Role::Key
            },
        ),
        Heading::new("value", if has_value { Role::Data } else { Role::Unused }),
    ];
    columns.resize(
        wanted.last_number().clamp(2, crate::input::limits::COLUMNS),
        Heading::new("", Role::Unused),
    );
    for name in wanted.names() {
        if columns.iter().all(|column| column.name != name.column) {
            columns.push(Heading::new(&name.column, Role::Unused));
        }
    }
    columns
}
