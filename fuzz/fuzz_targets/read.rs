//! Any bytes, in any format and under any options, give a message or a file that parses as Rust.
#![no_main]

use libfuzzer_sys::fuzz_target;
use perfect_map_codegen::{Duplicates, Format, Table};

/// The types after this one make cells into the user's own code, which need not parse.
const LAST_DATA_TYPE: usize = 11;
const TYPES: [&str; 14] = [
    "str",
    "bytes",
    "char",
    "bool",
    "u8",
    "i64",
    "u128",
    "hex:u32",
    "hex:char",
    "hex:bytes",
    "f32",
    "i8?",
    "Token",
    "(Token, u8)",
];

const FORMATS: [Format; 6] = [Format::Lines, Format::Csv, Format::Tsv, Format::Json, Format::Jsonl, Format::Gperf];

const OPTIONS: [fn(Table) -> Table; 24] = [
    Table::header,
    Table::no_header,
    Table::quotes,
    Table::no_quotes,
    Table::trim,
    Table::no_trim,
    Table::decimal_comma,
    Table::ignore_case,
    Table::set,
    Table::standalone,
    |table| table.delimiter(';'),
    |table| table.delimiter(' '),
    |table| table.comment("#"),
    |table| table.comment("//"),
    |table| table.skip_lines(1),
    |table| table.pointer("/a/0"),
    |table| table.encoding("windows-1252"),
    |table| table.encoding("shift_jis"),
    |table| table.duplicates(Duplicates::First),
    |table| table.duplicates(Duplicates::Last),
    |table| table.key("2"),
    |table| table.key("a"),
    |table| table.value("b").value("x=3:u8?"),
    |table| table.bloom(0.1),
];

fuzz_target!(|input: &[u8]| {
    let Some((&[format, key_type, value_type, a, b, c], contents)) = input.split_first_chunk()
    else {
        return;
    };
    // Half the numbers in each byte leave the default.
    let choice =
        |byte: u8, choices: usize| Some(byte as usize % (2 * choices)).filter(|&i| i < choices);
    let value_type = choice(value_type, TYPES.len());

    let mut table = Table::from_bytes("keys", contents)
        .format(FORMATS[format as usize % FORMATS.len()]);
    if let Some(index) = choice(key_type, TYPES.len()) {
        table = table.key_type(TYPES[index]);
    }
    if let Some(index) = value_type {
        table = table.value_type(TYPES[index]);
    }
    for index in [a, b, c]
        .into_iter()
        .filter_map(|byte| choice(byte, OPTIONS.len()))
    {
        table = OPTIONS[index](table);
    }

    match table.generate() {
        Err(error) => assert!(!error.to_string().is_empty()),
        Ok(generated) => {
            assert!(
                generated
                    .notes()
                    .iter()
                    .all(|note| !note.to_string().contains('\n'))
            );
            if value_type.is_none_or(|index| index <= LAST_DATA_TYPE) {
                let source = generated.source();
                assert!(source.is_ascii());
                // The lookup's own text is the same each time, and slow to parse.
                let own = source.split_once("// The lookup of");
                syn::parse_file(&own.map_or(source.into(), |(data, _)| format!("{data}}}")))
                    .unwrap();
            }
        }
    }
});
