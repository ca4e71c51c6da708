//! Case outside ASCII.

use super::{Body, Form};
use crate::rust::standalone::printer::{Printer, wrapped};
use perfect_map_core::index::folding::Folding;
use perfect_map_core::index::strings::{Strings, features::LONG_KEYS};
use perfect_map_solver::folding::pairs;

/// Prints the function that folds a key, and returns its name. It returns its buffer, since a
/// `const fn` takes no `&mut` in Rust 1.70.
pub fn print_fold(printer: &mut Printer<'_>, folding: Folding<'_>) -> String {
    let (name, longest) = (printer.function_name("fold"), folding.longest());
    let arm = |(letter, folded): (&str, &str)| {
        let bytes = String::from_iter(letter.bytes().map(|byte| format!("{byte:#x}, ")));
        let number = letter.chars().next().map_or(0, u32::from);
        let folded = folded.as_bytes().escape_ascii();
        format!("        [{bytes}rest @ ..] => (b\"{folded}\", rest), // U+{number:04X}\n")
    };
    let body = format!(
        "let (mut folded, mut len) = ([0; {longest}], 0);
loop {{
    let (mut bytes, rest): (&[u8], _) = match key {{
{}        [byte, rest @ ..] => (::core::slice::from_ref(byte), rest),
        [] => return Some((folded, len)),
    }};
    while let [byte, others @ ..] = bytes {{
        if len >= folded.len() {{ return None; }}
        (folded[len], len, bytes) = (*byte, len + 1, others);
    }}
    key = rest;
}}",
        String::from_iter(pairs(folding).map(arm))
    );
    let head = format!(
        "/// `key` with its case outside ASCII folded, and the length of that, unless no key is so long.\n\
         const fn {name}(mut key: &[u8]) -> Option<([u8; {longest}], usize)>"
    );
    printer.function(&head, &[body]);
    name
}

/// Prints the way out of a lookup for a query that is not ASCII, whose `words` have been read. It
/// leads to a second pass through the lookup, which therefore gets a name of its own.
pub fn print_detour(body: &mut Body<'_, '_>, plan: &Strings<'_>, words: &[String]) {
    let (lookup, detour) = (
        body.printer.function_name("look_up"),
        body.printer.function_name("look_up_folded"),
    );
    let fold = print_fold(body.printer, plan.folding);
    let (answer, call, is_hit) = match body.form {
        Form::Find => (
            "Option<usize>",
            format!("{lookup}::<true>"),
            "direct.is_some()",
        ),
        Form::Probe => (
            "(usize, bool)",
            format!("{lookup}::<true, true>"),
            "direct.1",
        ),
    };
    let lines = [
        format!("let direct = {call}(key);\nif {is_hit} {{ return direct; }}"),
        format!("{fold}(key).map_or(direct, |(folded, len)| {call}(&folded[..len]))"),
    ];
    let head = format!(
        "/// The lookup of a key that is not ASCII, and may be in lower case already.\n\
         #[inline(never)] fn {detour}(key: &[u8]) -> {answer}"
    );
    body.printer.function(&head, &lines);
    let bits = match words {
        [only] => only.clone(),
        _ => {
            let others = words[1..].iter().map(|word| format!(" | {word}"));
            body.line(wrapped(&format!("let bits = {}", words[0]), others) + ";");
            "bits".into()
        }
    };
    body.line(format!(
        "if !FOLDED && {bits} & 0x8080_8080_8080_8080 != 0 {{ return {detour}(key); }}"
    ));
    if plan.has(LONG_KEYS) {
        body.line(format!(
            "if !FOLDED && key.len() > {} && !key.is_ascii() {{ return {detour}(key); }}",
            plan.capacity()
        ));
    }
    body.inner = Some(lookup);
}

/// Makes the lines of a lookup with a detour a function, and returns a body that calls it.
pub fn wrap(body: Body<'_, '_>) -> Vec<String> {
    let Some(lookup) = body.inner else {
        return body.lines;
    };
    let (early, argument, answer) = match body.form {
        Form::Find => ("", "", "Option<usize>"),
        Form::Probe => ("const EARLY: bool, ", "EARLY, ", "(usize, bool)"),
    };
    let head = format!(
        "/// The lookup itself. The table has its keys case-folded, and `FOLDED` takes `key` as it is.\n\
         #[inline] fn {lookup}<{early}const FOLDED: bool>(key: &[u8]) -> {answer}"
    );
    body.printer.function(&head, &body.lines);
    vec![format!("{lookup}::<{argument}false>(key)")]
}
