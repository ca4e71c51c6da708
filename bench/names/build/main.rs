//! Writes each contestant's enum or table, as a user would.

#[path = "../src/field.rs"]
mod field;

use anyhow::Result;
use field::{Case, Fields, Parser, SIZES, SOURCES, record, sample};
use harness::{KeySet, compiles_size, write_to_out_dir};

fn main() -> Result<()> {
    println!("cargo::rerun-if-changed=build");
    let (mut parsers, mut tables) = (String::new(), String::new());
    for size in SIZES.into_iter().filter(|&size| compiles_size(size)) {
        for source in SOURCES {
            let set = sample(source, size)?;
            for case in [Case::Exact, Case::Ignored] {
                let runs = Parser::ALL
                    .map(|parser| parse_run(parser, case, &set))
                    .join(", ");
                parsers += &format!(
                    "Parsers {{ source: {source:?}, size: {size}, case: Case::{case:?}, runs: [{runs}] }},\n"
                );
            }
        }
        let set = sample(SOURCES[0], size)?;
        for fields in [Fields::Text, Fields::TextAndNumber, Fields::TwoNumbers] {
            let [of_struct, of_tuple] = key_forms(fields).map(|form| lookup_run(&form, &set));
            tables += &format!(
                "Tables {{ size: {size}, fields: Fields::{fields:?}, of_struct: {of_struct}, of_tuple: {of_tuple} }},\n"
            );
        }
    }
    write_to_out_dir("parsers.rs", &format!("&[\n{parsers}]"))?;
    write_to_out_dir("tables.rs", &format!("&[\n{tables}]"))?;
    Ok(())
}

/// A function that parses each query, and sums the numbers of the variants, counted from 1.
fn parse_run(parser: Parser, case: Case, set: &KeySet) -> String {
    let declaration = parser.declare(case, &set.keys);
    format!(
        "{{ mod contestant {{
            {declaration}
            #[inline(never)]
            pub fn run(queries: &[&str]) -> u64 {{
                let parse = |text: &str| text.parse::<Name>().ok().map(|name| name as u32 + 1);
                harness::sum_of_lookups(queries, harness::Pace::Independent, parse)
            }}
        }} contestant::run }}"
    )
}

/// How a key is declared and written. In `expression`, the parts of a record are `$0` to `$2`.
struct KeyForm {
    declaration: &'static str,
    key_type: &'static str,
    expression: &'static str,
}

/// A struct, and the same tuple.
fn key_forms(fields: Fields) -> [KeyForm; 2] {
    let forms = match fields {
        Fields::Text => [
            ("struct Key<'a>(&'a str);", "Key<'static>", "Key($0)"),
            ("", "(&str,)", "($0,)"),
        ],
        Fields::TextAndNumber => [
            (
                "struct Key<'a> { name: &'a str, port: u16 }",
                "Key<'static>",
                "Key { name: $0, port: $1 }",
            ),
            ("", "(&str, u16)", "($0, $1)"),
        ],
        Fields::TwoNumbers => [
            (
                "struct Key { vendor: u16, product: u16 }",
                "Key",
                "Key { vendor: $1, product: $2 }",
            ),
            ("", "(u16, u16)", "($1, $2)"),
        ],
    };
    forms.map(|(declaration, key_type, expression)| KeyForm {
        declaration,
        key_type,
        expression,
    })
}

/// A function that looks each record up, and sums the positions of the keys, counted from 1.
fn lookup_run(form: &KeyForm, set: &KeySet) -> String {
    let key = |parts: [&str; 3]| {
        let numbers = form
            .expression
            .replace("$1", parts[1])
            .replace("$2", parts[2]);
        numbers.replace("$0", parts[0])
    };
    let mut entries = String::new();
    for (number, name) in (1..).zip(&set.keys) {
        let (name, first, second) = record(name);
        let key = key([
            &format!("{name:?}"),
            &first.to_string(),
            &second.to_string(),
        ]);
        entries += &format!("{key} => {number},\n");
    }
    let declaration = match form.declaration {
        "" => String::new(),
        declaration => format!("#[derive(perfect_map::Key)] {declaration}"),
    };
    let (key_type, query) = (form.key_type, key(["query.0", "query.1", "query.2"]));
    format!(
        "{{ mod contestant {{
            {declaration}
            static TABLE: perfect_map::Map<{key_type}, u32> =
                perfect_map::perfect_map! {{ <{key_type}, u32>\n{entries}}};
            #[inline(never)]
            pub fn run(queries: &[crate::field::Record<'_>]) -> u64 {{
                harness::sum_of_lookups(queries, harness::Pace::Independent, #[inline(always)] |query| TABLE.get(&{query}).copied())
            }}
        }} contestant::run }}"
    )
}
