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
    match (&members[..], &lists[..]) {
        (_, &[list]) if is_small.is_ok() && (members.len() == 1 || wanted.has_key) => Ok(list),
        ([(name, only)], _) if only.form() == Form::Object && !wanted.has_values => {
            let name = name.text()?;
            bail!("this object may be the table, or the value of its only key {}", quoted(&*name);
                at only.offset;
                pointer(format!("/{}", name.replace('~', "~0").replace('/', "~1"))) => "if it is the table";
                pointer("") => "if it is one row")
        }
        _ => Ok(root),
    }
}
