//! Collects the private functions and data of a standalone table.

use super::helpers::{self, Helper};
use crate::rust::writer::Writer;
use std::collections::BTreeSet;

/// The longest line of a function's body, before it is indented.
const WIDTH: usize = 108;

/// Writes one declaration. Data may be far larger than memory should hold as source.
type Declaration<'a> = Box<dyn Fn(&mut Writer) + 'a>;

#[derive(Default)]
pub struct Printer<'a> {
    /// Ends the names of one index's items, in a table that has several.
    pub suffix: String,
    /// The types that are put together from several columns.
    pub decoded: Vec<String>,
    /// Items of the table's own, each with its documentation.
    items: Vec<String>,
    helpers: Vec<&'static Helper>,
    data: Vec<Declaration<'a>>,
    names: BTreeSet<String>,
}

impl<'a> Printer<'a> {
    /// A name for a function that no other has.
    pub fn function_name(&mut self, stem: &str) -> String {
        let stem = format!("{stem}{}", self.suffix);
        self.unique(stem)
    }

    /// A name for a static that no other has.
    pub fn data_name(&mut self, stem: &str) -> String {
        let stem = format!("{stem}{}", self.suffix).to_uppercase();
        self.unique(stem)
    }

    fn unique(&mut self, stem: String) -> String {
        let mut names = [stem.clone()]
            .into_iter()
            .chain((2..).map(|number| format!("{stem}_{number}")));
        let is_free = |name: &String| {
            helpers::ALL.iter().all(|helper| helper.name != name) && self.names.insert(name.clone())
        };
        names.find(is_free).expect("there are endless names")
    }

    /// A call of `helper`, which the table then carries.
    pub fn call(&mut self, helper: &'static Helper, arguments: &str) -> String {
        self.carry(helper);
        format!("{}({arguments})", helper.name)
    }

    pub fn carries(&self, helper: &Helper) -> bool {
        self.helpers.iter().any(|known| known.name == helper.name)
    }

    pub fn carry(&mut self, helper: &'static Helper) {
        if !self.carries(helper) {
            self.helpers.push(helper);
            helper.uses.iter().for_each(|used| self.carry(used));
        }
    }

    pub fn item(&mut self, source: String) {
        self.items.push(source);
    }

    /// Adds a function. `head` is its documentation, attributes and signature.
    pub fn function(&mut self, head: &str, body: &[String]) {
        let signature_len = head.lines().last().map_or(0, str::len);
        self.item(match body {
            [only] if signature_len + only.len() <= WIDTH + 3 && !only.contains('\n') => {
                format!("{head} {{ {only} }}")
            }
            _ => {
                let lines = body.iter().flat_map(|statement| statement.lines());
                format!(
                    "{head} {{\n{}}}",
                    String::from_iter(lines.map(|line| format!("    {line}\n")))
                )
            }
        });
    }

    pub fn declare(&mut self, declaration: impl Fn(&mut Writer) + 'a) {
        self.data.push(Box::new(declaration));
    }

    pub fn write(&self, w: &mut Writer) {
        let helpers = self.helpers.iter().map(|helper| helper.source);
        let mut is_first = true;
        for item in self.items.iter().map(String::as_str).chain(helpers) {
            // A function with no comment belongs with the one above.
            if std::mem::take(&mut is_first) || item.starts_with("///") {
                w.line("");
            }
            w.code(item);
        }
        if !self.data.is_empty() {
            w.line("");
        }
        self.data.iter().for_each(|declare| declare(w));
    }
}

/// `start` and `parts`, on as few lines as they fit. A space that opens a part goes at a line's start.
pub fn wrapped(start: &str, parts: impl IntoIterator<Item = String>) -> String {
    let (mut text, mut width) = (start.to_owned(), start.len());
    for part in parts {
        let mut part = &part[..];
        if width + part.len() > WIDTH {
            text += "\n    ";
            (width, part) = (4, part.trim_start());
        }
        text += part;
        width += part.len();
    }
    text
}
