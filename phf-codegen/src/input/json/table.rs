//! Finds the table in a JSON document.

use super::Node;
use crate::error::{Result, quoted};
use crate::input::{Form, Syntax, Wanted};

/// Refuses JSON Lines that are one list, which might be one row or all of them.
pub fn check_sequence(text: Node) -> Result<()> {
    let is_list = text.source.trim_start().starts_with('[');
    if let Some(Ok(list)) = is_list.then(|| text.parse()) {
        bail!(if list.source.contains(['\n', '\r']) || list.is_list_of(&['{', '[']);
            "this is one JSON list, not one value a line"; at list.offset;
            format("json") => "to read its items");
    }
    Ok(())
}

/// The object or list that holds the rows.
pub fn find<'a>(root: Node<'a>, syntax: &Syntax, wanted: &Wanted) -> Result<Node<'a>> {
    let table = match &syntax.options.pointer {
        Some(pointer) => match root.follow(pointer)? {
            Ok(table) => table,
            Err((parent, name)) => return Err(parent.lacks(&name)),
        },
        None if root.form() == Form::Object => unwrap(root, wanted)?,
        None => root,
    };
    bail!(if !table.form().is_nested();
        "this is {}, not a table", table.form().description(); at table.offset;
        "a table is an object, a list of keys or a list of records");
    Ok(table)
}

/// The list of records in an envelope such as `{"items": [{..}]}` if nothing else can be meant, or else `root`.
fn unwrap<'a>(root: Node<'a>, wanted: &Wanted) -> Result<Node<'a>> {
    /// An envelope has a few members beside the table.
    const MOST_MEMBERS: usize = 100;
    let (mut members, mut lists) = (Vec::new(), Vec::new());
    let is_small = root.children(&mut |name, value| {
        bail!(if members.len() == MOST_MEMBERS; "this is no envelope");
        members.extend(name.zip(Some(value)));
        lists.extend(value.is_list_of(&['{']).then_some(value));
        Ok(())
    });
    let forms = || members.iter().map(|(_, value)| value.form());
    let names_field = wanted
        .names()
        .any(|name| !["key", "value"].contains(&&*name.column));
    // In a map to lists, the key may be chosen too.
    let takes_field = names_field || (wanted.has_key && forms().any(|form| form != Form::List));
    let has_scalar = forms().any(|form| !form.is_nested() && form != Form::Absent);
    let may_be_envelope = is_small.is_ok() && (members.len() == 1 || has_scalar);
    match (
        members.iter().find(|(_, value)| value.form().is_nested()),
        &lists[..],
    ) {
        (_, &[list]) if is_small.is_ok() && (members.len() == 1 || takes_field) => Ok(list),
        (Some((name, nested)), _)
            if may_be_envelope && (!wanted.has_values || (names_field && !lists.is_empty())) =>
        {
            let name = name.text()?;
            bail!("this may be the table, or the value of the key {}", quoted(&*name);
                at nested.offset;
                pointer(format!("/{}", name.replace('~', "~0").replace('/', "~1"))) => "if it is the table";
                pointer("") => "if it is a value")
        }
        _ => Ok(root),
    }
}
