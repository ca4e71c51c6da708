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

use super::columns::Reader;
use super::printer::Printer;
use super::table::query_type;
use crate::layout::{Index, Lookup, is_always_inlined};
use crate::model::Type;
use perfect_map_core::index::strings::features::PACKED;
use perfect_map_core::index::{Integers, Plan};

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
    form: Form,
    /// The number of rows.
    len: usize,
    lines: Vec<String>,
    /// The name of the function that holds the lines, in a table that folds case.
    inner: Option<String>,
}

impl Body<'_, '_> {
    fn line(&mut self, line: String) {
        self.lines.push(line);
    }

    fn miss(&self) -> &'static str {
        match self.form {
            Form::Find => "None",
            Form::Probe => "(0, false)",
        }
    }

    fn return_if(&mut self, condition: &str) {
        self.line(format!("if {condition} {{ return {}; }}", self.miss()));
    }

    /// Returns for a miss that only `get` hurries for. Only the lookup of strings has `EARLY`.
    fn return_early_if(&mut self, condition: &str) {
        match self.form {
            Form::Find => self.return_if(condition),
            Form::Probe => self.return_if(&format!("EARLY && {condition}")),
        }
    }

    fn answer(&self, row: &str, is_hit: &str) -> String {
        match self.form {
            Form::Find if is_hit.contains(' ') => format!("({is_hit}).then_some({row})"),
            Form::Find => format!("{is_hit}.then_some({row})"),
            Form::Probe => format!("({row}, {is_hit})"),
        }
    }

    fn finish(&mut self, row: &str, is_hit: &str) {
        self.line(self.answer(row, is_hit));
    }
}

/// Prints the lookup of `index`, and returns a call that finds the row of a method's `key`. `keys` is
/// its key column, if it [`reads_keys`].
pub fn print<'a>(
    printer: &mut Printer<'a>,
    index: &'a Index,
    form: Form,
    keys: Option<&Reader>,
) -> String {
    let of = &index.query_type;
    let mut body = Body {
        printer,
        form,
        len: index.positions().len(),
        lines: Vec::new(),
        inner: None,
    };
    let mut parameter = "key";
    match &index.lookup {
        Lookup::Hashed(solution, _) => match solution.plan() {
            Plan::Empty => {
                body.line(body.miss().into());
                parameter = "_";
            }
            Plan::Compiled(&plan, _) | Plan::Interpreted(plan, _) => {
                strings::print(&mut body, plan, of, keys)
            }
            Plan::Integers(plan) => integers::print(&mut body, plan, of, keys),
            Plan::General(plan) => general::print(&mut body, plan, of, keys),
        },
        Lookup::Ranges(solution) => ranges::print(&mut body, solution, of),
        Lookup::Filter { .. } => unreachable!("a filter has no rows"),
    }

    let (lines, find) = (folding::wrap(body), printer.function_name("find"));
    let key_type = match of {
        Type::Text | Type::Bytes => "&[u8]".into(),
        Type::Tuple(_) => format!("&{}", query_type(of)),
        _ => query_type(of),
    };
    let inline = match of.is_string() && is_always_inlined(index.positions().len()) {
        true => "#[cfg_attr(not(debug_assertions), inline(always))]\n",
        false => "#[inline] ",
    };
    let call = format!("{find}({})", argument(of));
    if form == Form::Find {
        let head = format!(
            "/// The row of `key`.\n{inline}fn {find}({parameter}: {key_type}) -> Option<usize>"
        );
        printer.function(&head, &lines);
        return call;
    }
    let (remark, generics, early) = match of.is_string() {
        true => (
            " Only `EARLY` branches on that.",
            "<const EARLY: bool>",
            "::<true>",
        ),
        false => ("", "", ""),
    };
    let head = format!(
        "/// The only row that could hold `key`, and whether it does.{remark}\n\
         {inline}fn probe{generics}({parameter}: {key_type}) -> (usize, bool)"
    );
    printer.function(&head, &lines);
    let head = format!("#[inline(always)] fn {find}(key: {key_type}) -> Option<usize>");
    printer.function(
        &head,
        &[format!(
            "match probe{early}(key) {{ (row, true) => Some(row), _ => None }}"
        )],
    );
    call
}

/// The function that `get_or` calls, in a table of the form [`Form::Probe`].
pub fn branchless_probe(index: &Index) -> &'static str {
    if index.query_type.is_string() {
        "probe::<false>"
    } else {
        "probe"
    }
}

/// A method's parameter `key`, as a lookup takes it.
pub fn argument(of: &Type) -> &'static str {
    match of {
        Type::Text => "key.as_bytes()",
        Type::Bytes | Type::Tuple(_) => "key",
        _ => "*key",
    }
}

/// Whether the lookup compares a query with the key column.
pub fn reads_keys(index: &Index) -> bool {
    let Lookup::Hashed(solution, _) = &index.lookup else {
        return false;
    };
    match solution.plan() {
        Plan::Empty => false,
        Plan::Compiled(&plan, _) | Plan::Interpreted(plan, _) => plan.has(PACKED),
        Plan::Integers(Integers::Range { .. } | Integers::Direct { .. }) => {
            index.query_type.size() > 8
        }
        Plan::Integers(Integers::Hashed { .. }) | Plan::General(_) => true,
    }
}

/// The function that reads the key in a row, for a lookup that [`reads_keys`].
fn key_at(keys: Option<&Reader>) -> &str {
    &keys.expect("the caller has printed the keys").function
}
