//! The functions and types that printed code may use. A table carries only those that it names.
//!
//! Each function restates one of the core's `hash` or `packed` in what Rust 1.70 allows. A filter's
//! `contains` is `const`, so the hash of text has reads of its own, which LLVM merges less reliably.

use crate::rust::template::Holes;
use perfect_map_solver::Case;

const HASH_TEXT: &str = include_str!("templates/hash_text.rs.in");
const LIST: &str = include_str!("templates/list.rs.in");
const ITER: &str = include_str!("templates/iter.rs.in");

/// Empty lines separate them, and each stands above all that it uses.
const OTHERS: &str = include_str!("templates/helpers.rs.in");

/// The name of the helper that hashes text by this rule.
pub fn hash_text(case: Case) -> &'static str {
    match case {
        Case::Sensitive => "hash_text",
        Case::IgnoreAscii => "hash_lowered_text",
    }
}

/// The source of each helper that `code` needs, directly or through another.
pub fn needed_by(mut code: String) -> Vec<String> {
    let hashes = [Case::Sensitive, Case::IgnoreAscii].map(|case| {
        let mut holes = Holes::new([("NAME", hash_text(case))]);
        holes.keep("IF_LOWERED", case == Case::IgnoreAscii);
        holes.fill(HASH_TEXT)
    });
    let mut needed = Vec::new();
    let all = [LIST, ITER, &hashes[0], &hashes[1]].into_iter();
    for source in all.chain(OTHERS.split("\n\n")) {
        if uses(&code, name_of(source)) {
            code += source;
            needed.push(source.into());
        }
    }
    needed
}

/// Whether `code` calls the function `name`, or names the generic type.
pub fn uses(code: &str, name: &str) -> bool {
    code.match_indices(name).any(|(at, _)| {
        let after = code[at + name.len()..].trim_start_matches("::");
        !code[..at].ends_with(|c| is_in_name(c) || c == ':') && after.starts_with(['(', '<'])
    })
}

/// The words of `code`.
pub fn words(code: &str) -> impl Iterator<Item = &str> {
    code.split(|c| !is_in_name(c))
}

fn name_of(source: &str) -> &str {
    let code = source.lines().filter(|line| !line.starts_with("//"));
    let mut words = code.flat_map(words);
    words.find(|word| matches!(*word, "fn" | "struct"));
    words.next().expect("a helper is a function or a struct")
}

fn is_in_name(c: char) -> bool {
    c.is_alphanumeric() || c == '_'
}
