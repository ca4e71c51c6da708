//! Any bytes, in any format and under any options, give a message or a file that parses as Rust,
//! and a message or a table file that opens.
#![no_main]

use libfuzzer_sys::fuzz_target;
use perfect_map_codegen::{Duplicates, Format, Table, pack::Packed};
use perfect_map_core::file::TableFile;

/// The types after this one make cells into the user's own code, which need not parse.
const LAST_DATA_TYPE: usize = 27;
const TYPES: [&str; 31] = [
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
    "hex:str",
    "base64:bytes",
    "rest",
    "ip",
    "range:ip",
    "f32",
    "i8?",
    "enum",
    "enum:Kind?",
    "list:str",
    "list:u8?",
    "list:enum",
    "list:hex:char",
    "range:i8",
    "range:u128",
    "range:char",
    "range:hex:char",
    "list:range:u16",
    "&[(u8, &str)]",
    "Token",
    "(Token, u8)",
];

const FORMATS: [Format; 7] = [
    Format::Lines,
    Format::Csv,
    Format::Tsv,
    Format::Json,
    Format::Jsonl,
    Format::Gperf,
    Format::Ucd,
];

const OPTIONS: [fn(Table) -> Table; 52] = [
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
    Table::ragged,
    Table::allow_empty,
    |table| table.null("a"),
    |table| table.delimiter("->"),
    |table| table.comment("tab"),
    |table| table.value("@line"),
    |table| table.key("/a/0").value("/b"),
    |table| table.key("1..2:range:u8"),
    |table| table.duplicates(Duplicates::Narrowest),
    Table::delimiter_whitespace,
    |table| table.inline_comment("#"),
    |table| table.inline_comment(" //"),
    |table| table.list_separator(","),
    |table| table.list_separator("  "),
    |table| table.r#where("1!=|a"),
    |table| table.r#where("b=1|x"),
    |table| table.duplicates(Duplicates::Collect),
    |table| table.key("1").key("2:enum"),
    |table| table.index("1"),
    |table| table.index("n=a").group("b:list:enum"),
    |table| table.group("2").value("2:str"),
    |table| table.group("1").value("e=1:enum"),
    |table| table.index("1:enum").value("1:list:enum:Item"),
    |table| table.derive("Default"),
    |table| table.derive("serde::Serialize"),
    |table| table.attribute("non_exhaustive"),
    Table::compact,
    |table| table.compact().standalone(),
];

fuzz_target!(|input: &[u8]| {
    let Some((&[format, key_type, value_type, a, b, c, d], contents)) = input.split_first_chunk()
    else {
        return;
    };
    // Half the numbers in each byte leave the default.
    let choice =
        |byte: u8, choices: usize| Some(byte as usize % (2 * choices)).filter(|&i| i < choices);
    let value_type = choice(value_type, TYPES.len());

    let mut table =
        Table::from_bytes("keys", contents).format(FORMATS[format as usize % FORMATS.len()]);
    if let Some(index) = choice(key_type, TYPES.len()) {
        table = table.key_type(TYPES[index]);
    }
    if let Some(index) = value_type {
        table = table.value_type(TYPES[index]);
    }
    for index in [a, b, c, d]
        .into_iter()
        .filter_map(|byte| choice(byte, OPTIONS.len()))
    {
        table = OPTIONS[index](table);
    }

    match table.pack().and_then(Packed::into_bytes) {
        Err(error) => assert!(!error.with_flags().is_empty()),
        Ok(bytes) => drop(TableFile::new(bytes).unwrap()),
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
                syn::parse_file(source).unwrap();
            }
        }
    }
});
