//! The struct that several value columns become.

use super::names::Names;
use super::value::Scope;
use super::writer::ALLOW;
use crate::model::{Structure, Type};

/// `list` is the path of the type that gives lists, if the table decodes its values.
pub(super) fn definition(structure: &Structure, names: &Names, list: Option<&str>) -> String {
    let leaves = || structure.fields.iter().flat_map(|field| field.1.leaves());
    // Nothing is known of the traits that a type of the user's has.
    let derives = if leaves().any(Type::has_expressions) {
        ""
    } else if leaves().any(|of| matches!(of, Type::F32 | Type::F64)) {
        "Clone Copy Debug PartialEq"
    } else {
        "Clone Copy Debug PartialEq Eq Hash"
    };
    let field = |(name, of): &(String, Type)| {
        let of = Scope::User.decoded_type_name(of, list);
        format!("    /// The `{name}` column.\n    pub {name}: {of},\n")
    };
    let (table, name) = (&names.table, &structure.name);
    let derives = names.attributes.lines(derives, false);
    let fields = String::from_iter(structure.fields.iter().map(field));
    format!("/// A value in `{table}`.\n{ALLOW}{derives}pub struct {name} {{\n{fields}}}\n")
}
