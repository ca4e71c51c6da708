//! Chooses the key and value columns, and their types.

use super::cell_type::CellType;
use super::choice::{Choice, ONE_COLUMN};
use super::fault::{Fault, quoted};
use super::request::{KeyUse, Request};
use super::row::{Heading, Role};
use super::selection::{ChosenColumn, ChosenKey, Selection};
use crate::options::Format;

pub(super) fn select(columns: &[Heading], request: &Request) -> Result<Selection, Fault> {
    let imagined;
    let columns = if columns.is_empty() {
        imagined = imagined_columns(request)?;
        &imagined
    } else {
        columns
    };
    let chooser = Chooser { columns, request };
    let mut selection = if request.indexes.is_empty() {
        chooser.map()?
    } else {
        chooser.record_table()?
    };
    for member in selection.keys.iter_mut().flat_map(|key| &mut key.members) {
        // A key that is missing is reported at its row, or is left out of an index.
        member.cell_type.optional = false;
        member.name_enum();
        if !member.cell_type.is_key() {
            return Err(Fault::new(format!(
                "the keys in {} are not whole numbers",
                quoted(&member.name)
            ))
            .help("pass --key-type str, or choose another column with --key"));
        }
    }
    selection
        .values
        .iter_mut()
        .for_each(ChosenColumn::name_enum);
    Ok(selection)
}

struct Chooser<'a> {
    columns: &'a [Heading],
    request: &'a Request<'a>,
}

impl Chooser<'_> {
    fn map(&self) -> Result<Selection, Fault> {
        let request = self.request;
        let value = |choice| self.value(choice, &[]);
        let mut values = request
            .values
            .iter()
            .map(value)
            .collect::<Result<Vec<_>, _>>()?;
        let mut members = request
            .keys
            .iter()
            .map(|choice| self.key(choice))
            .collect::<Result<Vec<_>, _>>()?;
        if members.is_empty() {
            let with_role = |role| {
                (0..self.columns.len()).filter(move |&index| self.columns[index].role == role)
            };
            let index = (with_role(Role::Key).chain(with_role(Role::Data)))
                .find(|&index| values.iter().all(|value| value.index != index))
                .unwrap_or(0);
            members.push(self.column(index, request.key_type.as_ref())?);
        }
        if values.is_empty() && !request.options.keys_only {
            values = self.other_columns(&members)?;
        }
        if values.is_empty() && request.value_type.is_some() {
            return Err(Fault::new("there is no value column for --value-type").help(ONE_COLUMN));
        }
        let keys = vec![ChosenKey {
            members,
            usage: KeyUse::Key,
        }];
        Ok(Selection { keys, values })
    }

    fn record_table(&self) -> Result<Selection, Fault> {
        let (mut keys, mut indexed) = (Vec::new(), Vec::<ChosenColumn>::new());
        for (choice, usage) in &self.request.indexes {
            let mut column = self.key(choice)?;
            column.name_enum();
            if indexed.iter().all(|known| known.index != column.index) {
                indexed.push(column.clone());
            }
            keys.push(ChosenKey {
                members: vec![column],
                usage: *usage,
            });
        }
        let value = |choice| self.value(choice, &indexed);
        let named = self
            .request
            .values
            .iter()
            .map(value)
            .collect::<Result<Vec<_>, _>>()?;
        let mut values = indexed.clone();
        if named.is_empty() {
            values.extend(self.other_columns(&indexed)?);
            values.sort_by_key(|field| field.index);
        } else {
            values.retain(|field| named.iter().all(|value| value.index != field.index));
            values.extend(named);
        }
        Ok(Selection { keys, values })
    }

    fn key(&self, choice: &Choice) -> Result<ChosenColumn, Fault> {
        let named = choice
            .as_name(self.columns)
            .filter(|_| choice.find(self.columns, self.request.format).is_err());
        let choice = named.as_ref().unwrap_or(choice);
        self.chosen(
            choice,
            choice.cell_type.as_ref().or(self.request.key_type.as_ref()),
        )
    }

    /// A column that is `indexed` has its index's type, unless `choice` gives another.
    fn value(&self, choice: &Choice, indexed: &[ChosenColumn]) -> Result<ChosenColumn, Fault> {
        let named = choice.as_name(self.columns);
        let choice = named.as_ref().unwrap_or(choice);
        let index = choice.find(self.columns, self.request.format)?;
        let shared = indexed
            .iter()
            .find(|column| column.index == index)
            .map(|column| &column.cell_type);
        self.chosen(
            choice,
            choice
                .cell_type
                .as_ref()
                .or(shared)
                .or(self.request.value_type.as_ref()),
        )
    }

    fn chosen(&self, choice: &Choice, given: Option<&CellType>) -> Result<ChosenColumn, Fault> {
        let column = self.column(choice.find(self.columns, self.request.format)?, given)?;
        Ok(ChosenColumn {
            name: choice.field.clone().unwrap_or(column.name),
            ..column
        })
    }

    fn column(&self, index: usize, given: Option<&CellType>) -> Result<ChosenColumn, Fault> {
        let Heading {
            name,
            own_type,
            holds_lists,
            ..
        } = &self.columns[index];
        let cell_type = given.map_or(own_type.as_ref(), Ok).map_err(Fault::clone)?;
        let as_data = holds_lists.then(|| cell_type.as_json_data()).flatten();
        Ok(ChosenColumn {
            index,
            name: name.clone(),
            cell_type: as_data.unwrap_or_else(|| cell_type.clone()),
        })
    }

    /// The columns in use besides `taken`, as values.
    fn other_columns(&self, taken: &[ChosenColumn]) -> Result<Vec<ChosenColumn>, Fault> {
        let takes_rest = |column: &ChosenColumn| {
            column.cell_type.list && self.request.options.splits_at_whitespace()
        };
        let end = taken
            .iter()
            .filter(|column| takes_rest(column))
            .map(|column| column.index)
            .min();
        let mut others = Vec::new();
        for index in 0..end.unwrap_or(self.columns.len()) {
            if self.columns[index].role != Role::Unused
                && taken.iter().all(|column| column.index != index)
            {
                others.push(self.column(index, self.request.value_type.as_ref())?);
            }
            if others.last().is_some_and(takes_rest) {
                break;
            }
        }
        Ok(others)
    }
}

/// A file without rows or header has whatever columns were asked for. Only JSON's `[]` can mean an
/// empty table of named columns; any other such file has lost its contents.
fn imagined_columns(request: &Request) -> Result<Vec<Heading>, Fault> {
    let mut names = Vec::from_iter(request.named_columns().map(|choice| choice.column.as_str()));
    if let Some(name) = names.first().filter(|_| request.format != Format::Json) {
        return Err(Fault::new(format!(
            "there is no column {}: the file has no rows and no header",
            quoted(name)
        ))
        .help("check that the file is complete"));
    }
    names.sort_unstable();
    names.dedup();
    let is_keyed = !request.keys.is_empty() || !request.indexes.is_empty();
    let mut columns = vec![Heading::text(
        "key",
        if is_keyed { Role::Unused } else { Role::Key },
    )];
    let has_value = request.values.is_empty() && request.value_type.is_some();
    columns.push(Heading::text(
        "value",
        if has_value { Role::Data } else { Role::Unused },
    ));
    columns.resize_with(request.last_numbered_column().max(2), || {
        Heading::text("", Role::Unused)
    });
    let others = names
        .into_iter()
        .filter(|name| !matches!(*name, "key" | "value"));
    columns.extend(others.map(|name| Heading::text(name, Role::Unused)));
    Ok(columns)
}
