//! The columns that a table takes from a key file, and their types.

use super::cell::{CellType, Column, Notation, enumeration};
use super::choice::{Choice, ONE_COLUMN};
use super::request::{KeyUse, Request, Target};
use crate::error::{Result, quoted};
use crate::input::{Heading, Role, Row, limits};
use crate::model::{IntegerType, Type, naming};
use crate::options::{Duplicates, Options};
use perfect_map_solver::Case;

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

impl Key {
    fn new(members: Vec<Column>, usage: KeyUse) -> Self {
        Self {
            members,
            usage,
            case: Case::Sensitive,
        }
    }

    /// Whether it is an index or a group of a record table.
    pub fn is_index(&self) -> bool {
        self.usage != KeyUse::Key
    }

    pub fn is_range(&self) -> bool {
        self.members[0].cell_type.range
    }

    /// The type of what a lookup takes.
    pub fn query_type(&self) -> Type {
        let base = |member: &Column| member.cell_type.base.clone();
        match &self.members[..] {
            [only] => base(only),
            members => Type::Tuple(members.iter().map(base).collect()),
        }
    }
}

impl Schema {
    pub(super) fn choose(columns: &[Heading], request: &Request) -> Result<Self> {
        let imagined = columns.is_empty().then(|| imagined_columns(request));
        let columns = imagined.as_deref().unwrap_or(columns);
        match request.indexes.len() {
            0 => Chooser { columns, request }.map(),
            _ => Chooser { columns, request }.record_table(),
        }
    }

    pub(super) fn columns(&self) -> impl Iterator<Item = &Column> {
        let members = self.keys.iter().flat_map(|key| &key.members);
        members.chain(&self.values)
    }

    pub(super) fn columns_mut(&mut self) -> impl Iterator<Item = &mut Column> {
        let members = self.keys.iter_mut().flat_map(|key| &mut key.members);
        members.chain(&mut self.values)
    }

    /// Whether a record table has an index on the column of `field`.
    pub(super) fn is_indexed(&self, field: &Column) -> bool {
        let indexes = |key: &Key| key.is_index() && key.members[0].index == field.index;
        self.keys.iter().any(indexes)
    }

    /// Checks the types, once those that depend on the file are inferred.
    pub(super) fn finish(&mut self, options: &Options, file_ignores_case: bool) -> Result<()> {
        let ignores_case = options.ignore_case || file_ignores_case;
        for key in &mut self.keys {
            for member in &mut key.members {
                // A key that is missing is reported at its row, or is left out of an index.
                member.cell_type.optional = false;
                bail!(if !member.cell_type.is_key();
                    "the keys in {} are not whole numbers", quoted(&member.name);
                    key_type("str") => "to keep them as text, or choose another column with --key");
            }
            if ignores_case && key.query_type().is_string() {
                key.case = Case::IgnoreAscii;
            }
        }
        bail!(if ignores_case && self.keys.iter().all(|key| key.case == Case::Sensitive);
            "only text and byte keys can ignore case";
            "give the keys the type str");
        bail!(if options.duplicates == Duplicates::Collect && self.values.is_empty();
            "--duplicates collect needs values, and there is only the key";
            duplicates("first") => "instead, for a set");
        Ok(())
    }
}

struct Chooser<'a> {
    columns: &'a [Heading],
    request: &'a Request,
}

impl Chooser<'_> {
    fn map(&self) -> Result<Schema> {
        let (request, mut values) = (self.request, self.named_values(&[])?);
        let members = request.keys.iter().map(|choice| self.key(choice));
        let mut members = members.collect::<Result<Vec<_>>>()?;
        if members.is_empty() {
            let is_free = |&index: &usize| values.iter().all(|value| value.index != index);
            let free = (0..self.columns.len()).filter(is_free);
            let first = |role| free.clone().find(|&index| self.columns[index].role == role);
            let index = first(Role::Key).or(first(Role::Data)).unwrap_or(0);
            members.push(self.column(index, None, request.key_type.as_ref()));
        }
        if values.is_empty() && !request.options().keys_only {
            values = self.other_columns(&members);
        }
        bail!(if values.is_empty() && request.value_type.is_some();
            "there is no value column for --value-type";
            "{ONE_COLUMN}");
        let keys = vec![Key::new(members, KeyUse::Key)];
        Ok(Schema { keys, values })
    }

    fn record_table(&self) -> Result<Schema> {
        let (mut keys, mut values) = (Vec::new(), Vec::<Column>::new());
        for (choice, usage) in &self.request.indexes {
            let mut column = self.key(choice)?;
            if values.iter().all(|known| known.index != column.index) {
                values.push(column.clone());
            }
            column.skips_empty = true;
            keys.push(Key::new(vec![column], *usage));
        }
        let named = self.named_values(&values)?;
        if named.is_empty() {
            values.extend(self.other_columns(&values));
            values.sort_by_key(|field| field.index);
        }
        let is_named = |field: &Column| named.iter().any(|value| value.index == field.index);
        values.retain(|field| field.last_index.is_some() || !is_named(field));
        values.extend(named);
        Ok(Schema { keys, values })
    }

    fn key(&self, choice: &Choice) -> Result<Column> {
        let find = |choice: &Choice| choice.find(self.columns, &self.request.syntax);
        let named = choice.as_name(self.columns);
        let named = named.as_ref().filter(|_| find(choice).is_err());
        let choice = named.unwrap_or(choice);
        let given = choice.cell_type.as_ref().or(self.request.key_type.as_ref());
        let mut column = self.column(find(choice)?, choice.field.as_ref(), given);
        column.last_index = choice.last.as_deref().map(find).transpose()?;
        Ok(column)
    }

    /// A column that is `indexed` has its index's type, unless its choice gives another.
    fn named_values(&self, indexed: &[Column]) -> Result<Vec<Column>> {
        let value = |choice: &Choice| {
            let choice = choice.as_name(self.columns).unwrap_or(choice.clone());
            let index = choice.find(self.columns, &self.request.syntax)?;
            let is_shared = |column: &&Column| column.index == index && column.last_index.is_none();
            let default = match indexed.iter().find(is_shared) {
                Some(column) => column.is_typed.then_some(&column.cell_type),
                None => self.request.value_type.as_ref(),
            };
            let given = choice.cell_type.as_ref().or(default);
            Ok(self.column(index, choice.field.as_ref(), given))
        };
        self.request.values.iter().map(value).collect()
    }

    fn column(&self, index: usize, field: Option<&String>, given: Option<&CellType>) -> Column {
        let line_type = IntegerType::named("u32").map_or(Type::Text, Type::Integer);
        let (name, own_type) = match self.columns.get(index) {
            None if index == Row::LINE => ("line", line_type),
            heading => (heading.map_or("", |heading| &heading.name), Type::Text),
        };
        let mut column = Column {
            index,
            last_index: None,
            name: field.map_or(name, String::as_str).to_owned(),
            cell_type: given.cloned().unwrap_or(CellType::plain(own_type)),
            is_typed: given.is_some() || index == Row::LINE,
            skips_empty: false,
            has_gaps: false,
        };
        let name = naming::type_name(&naming::words(&column.label()).join(" "));
        let base = &mut column.cell_type.base;
        match base {
            Type::Enum(_) if self.request.target != Target::Source => *base = Type::Text,
            Type::Enum(own) if own.name.is_empty() => *base = enumeration(name),
            _ => {}
        }
        column
    }

    /// The columns in use besides `taken`, as values.
    fn other_columns(&self, taken: &[Column]) -> Vec<Column> {
        let (mut others, is_spaced) = (Vec::new(), self.request.syntax.splits_at_whitespace());
        let takes_rest = |of: &CellType| of.notation == Notation::Rest || (of.list && is_spaced);
        for (index, heading) in self.columns.iter().enumerate() {
            let holds =
                |column: &&Column| column.index == index || column.last_index == Some(index);
            let mut uses = taken.iter().filter(holds).peekable();
            if heading.role != Role::Unused && uses.peek().is_none() {
                others.push(self.column(index, None, self.request.value_type.as_ref()));
            }
            let mut uses = uses.chain(others.last());
            if uses.any(|used| takes_rest(&used.cell_type)) {
                break;
            }
        }
        others
    }
}

/// A file without rows or header has whatever columns were asked for.
fn imagined_columns(request: &Request) -> Vec<Heading> {
    let (wanted, unused) = (request.wanted(), |name| Heading::new(name, Role::Unused));
    let mut columns = vec![unused("key"), unused("value")];
    if request.values.is_empty() && request.value_type.is_some() {
        columns[1].role = Role::Data;
    }
    columns.resize(wanted.last_number().clamp(2, limits::COLUMNS), unused(""));
    for name in wanted.names() {
        if columns.iter().all(|column| column.name != name.column) {
            columns.push(unused(&name.column));
        }
    }
    columns
}
