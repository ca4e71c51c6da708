//! Collects the private functions and data of a standalone table.

use super::helpers;
use crate::layout::Index;
use crate::rust::{listing::Listing, template::Holes, writer::Writer};
use std::collections::{BTreeMap, BTreeSet};

/// Writes the value of a `static`. Data may be far larger than memory should hold as source.
type Data<'a> = Box<dyn Fn(&mut Writer) + 'a>;

#[derive(Default)]
pub struct Printer<'a> {
    pub indexes: &'a [Index],
    pub listing: Option<&'a Listing>,
    /// For the template of the table's methods.
    pub holes: Holes,
    /// Ends the names of one index's items, in a table that has several.
    pub suffix: String,
    /// Each key column that has been printed, by its index's name.
    pub key_readers: BTreeMap<&'a Option<String>, Reader>,
    /// The functions that read a row, which stand together.
    pub readers: Vec<String>,
    /// The other functions of the table's own.
    pub items: Vec<String>,
    /// Each `static`, up to its value.
    statics: Vec<(String, Data<'a>)>,
    names: BTreeSet<String>,
}

impl<'a> Printer<'a> {
    /// Runs `print` with another suffix for names.
    pub fn with_suffix<T>(&mut self, suffix: String, print: impl FnOnce(&mut Self) -> T) -> T {
        let outer = std::mem::replace(&mut self.suffix, suffix);
        let result = print(self);
        self.suffix = outer;
        result
    }

    /// A name for a function that no other has.
    pub fn name(&mut self, stem: &str) -> String {
        self.unique(format!("{stem}{}", self.suffix))
    }

    fn unique(&mut self, stem: String) -> String {
        let (mut name, mut number) = (stem.clone(), 1);
        while !self.names.insert(name.clone()) {
            number += 1;
            name = format!("{stem}_{number}");
        }
        name
    }

    /// Adds a `static` of the type `of`, and returns its name.
    pub fn declare(&mut self, stem: &str, of: &str, value: impl Fn(&mut Writer) + 'a) -> String {
        let name = self.unique(format!("{stem}{}", self.suffix).to_uppercase());
        let head = format!("static {name}: {of} = ");
        self.statics.push((head, Box::new(value)));
        name
    }

    /// Writes the table's `public` items, and then all that they need.
    pub fn write(&self, w: &mut Writer, public: &str) {
        let heads = String::from_iter(self.statics.iter().map(|(head, _)| &**head));
        let own = [&self.readers[..], &self.items].concat();
        let helpers = helpers::needed_by([public, &own.join("\n"), &heads].join("\n"));
        w.code(public);
        for (number, item) in own.iter().chain(&helpers).enumerate() {
            // A function with no comment belongs with the one above.
            if number == 0 || item.starts_with("///") {
                w.line("");
            }
            w.code(item);
        }
        if !self.statics.is_empty() {
            w.line("");
        }
        for (head, value) in &self.statics {
            w.line(head);
            value(w);
            w.put(";");
        }
    }
}

/// The source of a function. `head` is its documentation, attributes and signature.
pub fn function(head: &str, body: &str) -> String {
    match body.contains('\n') {
        true => format!("{head} {{\n    {}\n}}", body.replace('\n', "\n    ")),
        false => format!("{head} {{ {body} }}"),
    }
}

/// A function from a row to its value, once it is printed.
#[derive(Clone)]
pub struct Reader {
    pub name: String,
    /// The type that it gives.
    pub given: String,
    /// Whether that is put together from several columns. A field that the caller does not use is
    /// dropped only if every function on the way to it is inlined.
    pub is_composite: bool,
}

impl Reader {
    pub fn inline(&self) -> &'static str {
        match self.is_composite {
            true => "#[inline(always)]",
            false => "#[inline]",
        }
    }

    /// An expression for the value in the row that `find` gives, if it gives one.
    pub fn found(&self, find: &str) -> String {
        match self.is_composite {
            true => format!("Some({}({find}?))", self.name),
            false => format!("{find}.map({})", self.name),
        }
    }
}
