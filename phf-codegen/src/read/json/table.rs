//! Finds the table in a JSON document or in JSON Lines.

use super::document::{Kind, Node, VisitChild};
use crate::read::fault::{Fault, Notes, Topic, quoted};
use crate::read::request::Request;

/// What the rows are made from.
#[derive(Clone, Copy)]
pub(super) enum Items<'a> {
    /// The members of an object or the items of a list.
    Within(Node<'a>),
    /// Values that follow one another.
    Sequence(Node<'a>),
}

impl<'a> Items<'a> {
    pub fn each(self, visit: &mut VisitChild<'_, 'a>) -> Result<(), Fault> {
        match self {
            Self::Within(node) => node.children(visit),
            Self::Sequence(node) => Node::parse_each(node.source, node.offset, visit),
        }
    }
}

/// The items of JSON Lines. A single list might be one row or all of them.
pub(super) fn sequence(source: &str, offset: usize) -> Result<Items<'_>, Fault> {
    let is_list = source.trim_start().starts_with('[');
    match is_list.then(|| Node::parse(source, offset)) {
        Some(Ok(list))
            if list.source.contains(['\n', '\r'])
                || list.source[1..].trim_start().starts_with(['{', '[']) =>
        {
            Err(Fault::new("this is one JSON list, not one value a line")
                .at(list.offset)
                .help("pass --format json"))
        }
        _ => Ok(Items::Sequence(Node { source, offset })),
    }
}

/// The object or list that holds the rows.
pub(super) fn table_in<'a>(
    root: Node<'a>,
    request: &Request,
    notes: &mut Notes,
) -> Result<Node<'a>, Fault> {
    let table = match &request.options.pointer {
        Some(pointer) => {
            note_bad_escape(pointer, notes);
            root.follow(pointer)?
        }
        None => wrapped_records(root, request, notes)?.unwrap_or(root),
    };
    match table.kind() {
        Kind::List | Kind::Object => Ok(table),
        kind => Err(
            Fault::new(format!("this is {}, not a table", kind.description()))
                .at(table.offset)
                .help("a table is an object, a list of keys or a list of records"),
        ),
    }
}

fn note_bad_escape(pointer: &str, notes: &mut Notes) {
    if pointer
        .split('~')
        .skip(1)
        .any(|rest| !rest.starts_with(['0', '1']))
    {
        notes.add(Topic::PointerEscape, || {
            Fault::new(format!(
                "{} is not a valid JSON pointer; its `~` is taken as written",
                quoted(pointer)
            ))
            .help("write ~0 for `~` and ~1 for `/`")
        });
    }
}

/// Mentions a value of JSON Lines that does not have one line to itself. `gap` comes before it.
pub(super) fn note_layout(item: Node, gap: Option<&[u8]>, notes: &mut Notes) {
    let has_line_end = |text: &[u8]| memchr::memchr2(b'\n', b'\r', text).is_some();
    let doubt = match gap {
        Some(gap) if !has_line_end(gap) => {
            "this line holds several values, each of which is taken for a row"
        }
        _ if has_line_end(item.source.as_bytes()) => {
            "this value spans lines, and is taken for one row"
        }
        _ => return,
    };
    notes.add(Topic::JsonLines, || {
        Fault::new(doubt)
            .at(item.offset)
            .help("valid JSON Lines has one value a line")
    });
}

/// The list of records in an envelope such as `{"items": [{..}]}`, if nothing else can be meant.
fn wrapped_records<'a>(
    root: Node<'a>,
    request: &Request,
    notes: &mut Notes,
) -> Result<Option<Node<'a>>, Fault> {
    if root.kind() != Kind::Object || !root.source.contains('[') {
        return Ok(None);
    }
    let (mut members, mut lists, mut last) = (0, 0, None);
    root.children(&mut |name, value| {
        members += 1;
        if value.kind() == Kind::List && value.source[1..].trim_start().starts_with('{') {
            lists += 1;
            last = name.zip(Some(value));
        }
        Ok(())
    })?;
    let Some((name, list)) = last.filter(|_| {
        lists == 1 && (members == 1 || !request.keys.is_empty() || !request.indexes.is_empty())
    }) else {
        return Ok(None);
    };
    let name = name.text()?;
    notes.add(Topic::Pointer, || {
        Fault::new(format!(
            "took the records under {} for the table",
            quoted(&*name)
        ))
        .at(list.offset)
        .help(format!(
            "--pointer /{} says so",
            name.replace('~', "~0").replace('/', "~1")
        ))
    });
    Ok(Some(list))
}
