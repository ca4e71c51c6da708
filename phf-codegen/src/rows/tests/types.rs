use super::{file, reads, refuses};
use crate::{ErrorKind, Table};

fn value(cell_type: &str, cell: &str) -> Table {
    file(
        "t.csv",
        format!("key,value\nk,\"{}\"\n", cell.replace('"', "\"\"")),
    )
    .value_type(cell_type)
}

#[test]
fn cells_become_literals() {
    for (cell_type, cell, code) in [
        ("str", "007", "007"),
        ("u8", " 007 ", "7"),
        ("u8", "+0b1_1", "3"),
        ("u8", "12.0", "12"),
        ("u8", "-0", "0"),
        ("i8", "-128", "-128"),
        ("i8", "\u{2212}0x80", "-128"),
        (
            "i128",
            "-170141183460469231731687303715884105728",
            "-170141183460469231731687303715884105728",
        ),
        (
            "u128",
            "0xffffffffffffffffffffffffffffffff",
            "340282366920938463463374607431768211455",
        ),
        ("hex:u16", "0b1e", "2846"),
        ("hex", "U+1F600", "128512"),
        ("f32", "0.1", "0.1"),
        ("f64", "-1e300", "-1e300"),
        ("f64", "3", "3.0"),
        ("f64", "-inf", "f64::NEG_INFINITY"),
        ("bool", "TRUE", "true"),
        ("bool", "no", "false"),
        ("bool", "Y", "true"),
        ("bool", "n", "false"),
        ("hex:bytes", "0x00,0x2A", "\0*"),
        ("hex:bytes", "{0x0, 0X2a}", "\0*"),
        ("hex:bytes", r"\x00\x2a", "\0*"),
        ("hex:bytes", "0:2a:a", "\0*\n"),
        ("char", " ", "' '"),
        ("char", "'", "'\\''"),
        ("char", "U+202E", "'\\u{202e}'"),
        ("hex:char", "41", "'A'"),
        ("hex:bytes?", "fe 00:22", "Some(b\"\\xfe\\0\\\"\")"),
        ("Option<u8>", "", "None"),
        ("str?", "", "None"),
        ("str?", "\"é", "Some(\"\\\"\\u{e9}\")"),
        ("Token", "Token::Fn", "Token::Fn"),
        ("Token?", "", "None"),
        ("Option<Token>", "None", "None"),
        ("expr:u32", "1 << 3", "1 << 3"),
        ("expr:&str", "\"é\" // c", "\"\\u{e9}\""),
        ("Pair", "1, 2", "(1, 2)"),
    ] {
        reads(value(cell_type, cell), &format!("k={code}"));
    }
    reads(value("f64", "-12,5").decimal_comma(), "k=-12.5");
}

#[test]
fn bad_cells_are_located_and_explained() {
    for (cell_type, cell, cause) in [
        ("u8", "256", "out of range for u8 (0 to 255)"),
        ("u8", "-1", "out of range"),
        ("i8", "-129", "out of range"),
        (
            "u128",
            "340282366920938463463374607431768211456",
            "out of range",
        ),
        ("u32", "1,000", "thousands"),
        ("u32", "1.000", "not a whole number"),
        ("u32", "00E9F", "hex:u32"),
        ("u32", "12 kg", "unit"),
        ("u32", "", "u32?"),
        ("u32", "0x", "not a whole number"),
        ("f32", "1e39", "out of range"),
        ("f64", "1e-999", "out of range"),
        ("f64", "12,5", "--decimal-comma"),
        ("bool", "maybe", "true or false"),
        ("char", "ab", "one character"),
        ("hex:char", "D800", "surrogate"),
        ("hex:bytes", "abc", "two digits"),
        ("Token", "a], [b", "not a Rust expression"),
        ("Token", "a /* b", "not a Rust expression"),
        ("Token", "a; 3", "semicolon"),
        ("Token", "// a", "only a comment"),
    ] {
        refuses(value(cell_type, cell), &[cause, "t.csv:2:3", "help: "]);
    }
    refuses(value("f64", "1.234,5").decimal_comma(), &["thousands"]);
}

#[test]
fn a_slip_in_a_type_does_not_make_text_code() {
    for slip in [
        "u33",
        "int",
        "U8",
        "Str",
        "hex:f32",
        "",
        "u8; fn f() {}",
        "Vec<u8",
        "A, B",
        "Été",
    ] {
        assert_eq!(
            value(slip, "1").load().err().map(|error| error.kind()),
            Some(ErrorKind::Options),
            "{slip}"
        );
    }
    for not_a_key in ["f64", "Token", "u8?"] {
        refuses(file("t.txt", "1").key_type(not_a_key), &["cannot be a key"]);
    }
    refuses(
        file("t.txt", "1").key_type("u8").ignore_case(),
        &["ignore case"],
    );
}
