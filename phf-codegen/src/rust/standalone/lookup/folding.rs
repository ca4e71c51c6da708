//! Case outside ASCII.

use crate::rust::standalone::printer::Printer;
use perfect_map_core::index::folding::Folding;
use perfect_map_solver::folding::pairs;

/// Prints the function that folds a key, and returns its name. It returns its buffer, since a
/// `const fn` takes no `&mut` in Rust 1.70.
pub fn print_fold(printer: &mut Printer<'_>, folding: Folding<'_>) -> String {
    let (name, longest) = (printer.name("fold"), folding.longest());
    let arm = |(letter, folded): (&str, &str)| {
        let bytes = String::from_iter(letter.bytes().map(|byte| format!("{byte:#x}, ")));
        let number = letter.chars().next().map_or(0, u32::from);
        let folded = folded.as_bytes().escape_ascii();
        format!("            [{bytes}rest @ ..] => (b\"{folded}\", rest), // U+{number:04X}\n")
    };
    let arms = String::from_iter(pairs(folding).map(arm));
    printer.items.push(format!(
        "/// `key` with its case outside ASCII folded, and the length of that. `None` if no key is so long.
const fn {name}(mut key: &[u8]) -> Option<([u8; {longest}], usize)> {{
    let (mut folded, mut len) = ([0; {longest}], 0);
    loop {{
        let (mut bytes, rest): (&[u8], _) = match key {{
{arms}            [byte, rest @ ..] => (::core::slice::from_ref(byte), rest),
            [] => return Some((folded, len)),
        }};
        while let [byte, others @ ..] = bytes {{
            if len >= folded.len() {{ return None; }}
            (folded[len], len, bytes) = (*byte, len + 1, others);
        }}
        key = rest;
    }}
}}"
    ));
    name
}
