//! Finds the table in a JSON document.

use super::{Kind, Node};
use crate::error::{Result, quoted};
use crate::input::{Syntax, Wanted};

/// Refuses JSON Lines that are one list, which might be one row or all of them.
pub fn check_sequence(source: &str, offset: usize) -> Result<()> {
    let is_table =
        |list: &str| list.contains(['\n', '\r']) || list[1..].trim_start().starts_with(['{', '[']);
    match source
        .trim_start()
        .starts_with('[')
        .then(|| Node::parse(source, offset))
    {
        Some(Ok(list)) if is_table(list.source) => {
            bail!("this is one JSON list, not one value a line"; at list.offset;
                format("json") => "to read its items")
        }
        _ => Ok(()),
    }
}

/// The object or list that holds the rows.
pub fn find<'a>(root: Node<'a>, syntax: &Syntax, wanted: &Wanted) -> Result<Node<'a>> {
    let table = match &syntax.options.pointer {
        Some(pointer) => root
            .follow(pointer)?
            .map_err(|(parent, name)| parent.lacks(&name))?,
        None if root.kind() == Kind::Object => unwrap(root, wanted)?,
        None => root,
    };
    match table.kind() {
        Kind::List | Kind::Object => Ok(table),
        kind => bail!("this is {}, not a table", kind.description(); at table.offset;
            "a table is an object, a list of keys or a list of records"),
    }
}

/// The list of records in an envelope such as `{"items": [{..}]}` if nothing else can be meant, or else `root`.
fn unwrap<'a>(root: Node<'a>, wanted: &Wanted) -> Result<Node<'a>> {
    /// An envelope has a few members beside the table.
    const MOST_MEMBERS: usize = 100;
    let mut members = Vec::new();
    let is_small = root.children(&mut |name, value| {
        members.extend(name.zip(Some(value)));
        if members.len() > MOST_MEMBERS {
            bail!("no envelope")
        } else {
            Ok(())
        }
    });
    let holds_records = |value: &Node| {
        value.kind() == Kind::List && value.source[1..].trim_start().starts_with('{')
    };
    let lists = Vec::from_iter(
        members
            .iter()
            .map(|&(_, value)| value)
            .filter(holds_records),
    );
    match (&members[..], &lists[..]) {
        (_, &[list]) if is_small.is_ok() && (members.len() == 1 || wanted.has_key) => Ok(list),
        ([(name, only)], _) if only.kind() == Kind::Object && !wanted.has_values => {
            let name = name.text()?;
            bail!("this object may be the table, or the value of its only key {}", quoted(&*name);
                at only.offset;
                pointer(format!("/{}", name.replace('~', "~0").replace('/', "~1"))) => "if it is the table";
                pointer("") => "if it is one row")
        }
        _ => Ok(root),
    }
}
