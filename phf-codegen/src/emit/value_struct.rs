//! The struct that several value fields become.

use super::value::{type_name, value};
use super::{
    names::{self, Names},
    writer::ALLOW,
};
use crate::model::{Field, Type};

pub(super) struct ValueStruct<'a> {
    pub name: &'a str,
    fields: &'a [Field],
    field_names: Vec<String>,
}

impl<'a> ValueStruct<'a> {
    pub fn new(name: &'a str, fields: &'a [Field]) -> Self {
        Self {
            name,
            fields,
            field_names: names::field_names(fields),
        }
    }

    pub fn definition(&self, names: &Names<'_>) -> String {
        let has = |wanted: fn(&Type) -> bool| {
            self.fields
                .iter()
                .any(|field| field.values.value_type().leaves().into_iter().any(wanted))
        };
        // Nothing is known of the traits that a type of the user's has.
        let derives: &[&str] = if has(|of| matches!(of, Type::Expression(_))) {
            &[]
        } else if has(|of| matches!(of, Type::F32 | Type::F64)) {
            &["Clone", "Copy", "Debug", "PartialEq"]
        } else {
            &["Clone", "Copy", "Debug", "PartialEq", "Eq", "Hash"]
        };
        let (table, derives) = (names.table, names.derive_attribute(derives));
        let fields = self
            .fields
            .iter()
            .zip(&self.field_names)
            .map(|(field, name)| {
                format!(
                    "    /// The `{name}` column.\n    pub {name}: {},\n",
                    type_name(field.values.value_type())
                )
            });
        let (name, fields) = (self.name, fields.collect::<String>());
        format!("/// A value in `{table}`.\n{ALLOW}{derives}pub struct {name} {{\n{fields}}}\n\n")
    }

    /// The struct expression of the row at `position`.
    pub fn expression(&self, position: usize) -> String {
        let member = |(field, name): (&Field, _)| {
            format!(
                "{name}: {}",
                value(field.values.get(position), field.values.value_type())
            )
        };
        let members = Vec::from_iter(self.fields.iter().zip(&self.field_names).map(member));
        format!("{} {{ {} }}", self.name, members.join(", "))
    }
}
