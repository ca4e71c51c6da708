//! Chooses the key and value columns, and their types.

use super::cell_type::CellType;
use super::choice::ONE_COLUMN;
use super::fault::{Fault, quoted};
use super::request::Request;
use super::row::{Heading, Role};

/// A column that goes into the table.
pub(crate) struct ChosenColumn {
    /// Counted from 0.
    pub index: usize,
    pub name: String,
    pub cell_type: CellType,
}

pub(super) struct Selection {
    pub key: ChosenColumn,
    pub values: Vec<ChosenColumn>,
}

pub(super) fn select(columns: &[Heading], request: &Request) -> Result<Selection, Fault> {
    if columns.is_empty() {
        return Ok(select_from_nothing(request));
    }
    let field = |index: usize, given: Option<&CellType>| {
        let Heading { name, own_type, .. } = &columns[index];
        let cell_type = given
            .map_or(own_type.as_ref(), Ok)
            .map_err(Fault::clone)?
            .clone();
        Ok::<_, Fault>(ChosenColumn {
            index,
            name: name.clone(),
            cell_type,
        })
    };
    let mut values = Vec::new();
    for choice in &request.values {
        let named = choice.as_name(columns);
        let choice = named.as_ref().unwrap_or(choice);
        let given = choice.cell_type.as_ref().or(request.value_type.as_ref());
        let field = field(choice.find(columns, request.format)?, given)?;
        values.push(ChosenColumn {
            name: choice.field.clone().unwrap_or(field.name),
            ..field
        });
    }
    let with_role = |role| (0..columns.len()).filter(move |&index| columns[index].role == role);
    let key = match &request.key {
        Some(choice) => choice.find(columns, request.format)?,
        None => (with_role(Role::Key).chain(with_role(Role::Data)))
            .find(|&index| values.iter().all(|value| value.index != index))
            .unwrap_or(0),
    };
    if values.is_empty() && !request.options.keys_only {
        for index in
            (0..columns.len()).filter(|&index| index != key && columns[index].role != Role::Unused)
        {
            values.push(field(index, request.value_type.as_ref())?);
        }
    }
    if values.is_empty() && request.value_type.is_some() {
        return Err(Fault::new("there is no value column for --value-type").help(ONE_COLUMN));
    }
    let mut key = field(key, request.key_type.as_ref())?;
    // A key that is missing is reported at its row.
    key.cell_type.optional = false;
    if !key.cell_type.is_key() {
        return Err(Fault::new(format!(
            "the keys in {} are not whole numbers",
            quoted(&key.name)
        ))
        .help("pass --key-type str, or choose another column with --key"));
    }
    Ok(Selection { key, values })
}

/// A file without rows or header has whatever columns were asked for.
fn select_from_nothing(request: &Request) -> Selection {
    let field = |index: usize, name: &str, given: Option<&CellType>| ChosenColumn {
        index,
        name: name.to_owned(),
        cell_type: given.cloned().unwrap_or(CellType::TEXT),
    };
    let value_type = request.value_type.as_ref();
    let chosen = request.values.iter().zip(1..);
    let mut values: Vec<ChosenColumn> = chosen
        .map(|(choice, index)| {
            field(
                index,
                choice.field.as_ref().unwrap_or(&choice.column),
                choice.cell_type.as_ref().or(value_type),
            )
        })
        .collect();
    if values.is_empty() && value_type.is_some() {
        values.push(field(1, "value", value_type));
    }
    Selection {
        key: field(0, "key", request.key_type.as_ref()),
        values,
    }
}
