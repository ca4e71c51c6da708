//! Prints an index's lookup from its plan, as straight-line code with the constants in place.
//!
//! Each file here follows the lookup of the same name in the core's `index`, which is its oracle. They
//! print only functions and arrays, and know nothing of a table's types and methods.

mod filter;
mod folding;
mod general;
mod integers;
mod levels;
mod ranges;
mod strings;

pub use filter::print_filter;

use super::printer::{Printer, function};
use crate::layout::{Index, Lookup, is_always_inlined};
use crate::model::Type;
use crate::rust::value::Scope;
use perfect_map_core::index::Plan;

const ALWAYS_INLINE: &str = "#[cfg_attr(not(debug_assertions), inline(always))]\n";

const EARLY_REMARK: &str = " With `EARLY`, a miss returns once it is known.";

/// The functions that a table needs.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Form {
    /// `find`, which gives a key's row.
    Find,
    /// Also `probe`, for `get_or`, which gives some row and whether the key is there.
    Probe,
}

/// The body of a lookup, as it is printed.
struct Body<'p, 'a> {
    printer: &'p mut Printer<'a>,
    index: &'a Index,
    form: Form,
    lines: Vec<String>,
}

impl<'a> Body<'_, 'a> {
    /// The number of rows.
    fn len(&self) -> usize {
        self.index.positions().len()
    }

    fn line(&mut self, line: impl Into<String>) {
        self.lines.push(line.into());
    }

    /// Prints `let name = value;`.
    fn bind(&mut self, name: &str, value: &str) {
        self.line(format!("let {name} = {value};"));
    }

    /// Declares a table of numbers with `bits` bits each, and returns the read of one that is in bounds.
    fn read(&mut self, stem: &str, bytes: &'a [u8], bits: u32, index: &str) -> String {
        self.printer.byte_table(stem, bytes, bits).get(index)
    }

    /// An expression for the key in `row`.
    fn stored_key(&mut self) -> String {
        self.printer.keys(self.index).name + "(row)"
    }

    fn return_if(&mut self, condition: &str) {
        self.line(match self.form {
            Form::Find => format!("if {condition} {{ return None; }}"),
            Form::Probe => format!("if {condition} {{ return (0, false); }}"),
        });
    }

    fn finish(&mut self, row: &str, is_hit: &str) {
        self.line(match self.form {
            Form::Find if is_hit.contains(' ') => format!("({is_hit}).then_some({row})"),
            Form::Find => format!("{is_hit}.then_some({row})"),
            Form::Probe => format!("({row}, {is_hit})"),
        });
    }

    /// Makes the lines so far a function with this `head`, and starts afresh.
    fn end_function(&mut self, head: &str) {
        let body = std::mem::take(&mut self.lines).join("\n");
        self.printer.items.push(function(head, &body));
    }
}

/// Prints the lookup of `index`, and returns a call that finds the row of a method's `key`.
pub fn print<'a>(printer: &mut Printer<'a>, index: &'a Index, form: Form) -> String {
    let (of, find) = (&index.query_type, printer.name("find"));
    let mut body = Body {
        printer,
        index,
        form,
        lines: Vec::new(),
    };
    let mut key = "key";
    match &index.lookup {
        Lookup::Hashed(solution, _) => match solution.plan() {
            Plan::Empty => (key, body.lines) = ("_", vec!["None".into()]),
            Plan::Compiled(&plan, _) | Plan::Interpreted(plan, _) => {
                strings::print(&mut body, plan)
            }
            Plan::Integers(plan) => integers::print(&mut body, plan, of),
            Plan::General(plan) => general::print(&mut body, plan, of),
        },
        Lookup::Ranges(solution) => ranges::print(&mut body, solution, of),
        Lookup::Filter(..) => unreachable!("a filter has no rows"),
    }

    let parameter = match of {
        Type::Text | Type::Bytes => format!("{key}: &[u8]"),
        Type::Tuple(_) => format!("{key}: &{}", query_type(of)),
        _ => format!("{key}: {}", query_type(of)),
    };
    let inline = match of.is_string() && is_always_inlined(body.len()) {
        true => ALWAYS_INLINE,
        false => "#[inline] ",
    };
    let mut above = format!("/// The row of `key`.\n{inline}");
    if form == Form::Probe {
        let (remark, generics, early) = match of.is_string() {
            true => (EARLY_REMARK, "<const EARLY: bool>", "::<true>"),
            false => ("", "", ""),
        };
        body.end_function(&format!(
            "/// The only row that could hold `key`, and whether it does.{remark}\n\
             {inline}fn probe{generics}({parameter}) -> (usize, bool)"
        ));
        body.line(format!(
            "match probe{early}(key) {{ (row, true) => Some(row), _ => None }}"
        ));
        above = "#[inline(always)] ".into();
    }
    body.end_function(&format!("{above}fn {find}({parameter}) -> Option<usize>"));
    format!("{find}({})", argument(of))
}

/// The call that `get_or` makes, in a table of the form [`Form::Probe`].
pub fn branchless_probe(of: &Type) -> String {
    let early = if of.is_string() { "::<false>" } else { "" };
    format!("probe{early}({})", argument(of))
}

/// The type behind the reference that a method takes.
pub fn query_type(of: &Type) -> String {
    Scope::Module.pooled_type_name(of).replace("&'static ", "&")
}

/// A method's parameter `key`, as a lookup takes it.
fn argument(of: &Type) -> &'static str {
    match of {
        Type::Text => "key.as_bytes()",
        Type::Bytes | Type::Tuple(_) => "key",
        _ => "*key",
    }
}
