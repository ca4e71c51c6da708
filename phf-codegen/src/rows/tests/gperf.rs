use super::{file, reads, refuses};
use crate::Table;

fn gperf(text: &str) -> Table {
    file("t.gperf", text)
}

#[test]
fn sections_are_told_apart() {
    for text in [
        "a\nstruct\n",
        "%%\na\nstruct\n",
        "a\nstruct\n%%\n",
        "%readonly_tables\n%define hash-function-name h\n%switch=1\n%%\n# b\na\n\nstruct\n",
        "%{\n%nothing\n%}\n%%\na, 1\nstruct, 2\n%%\n%%\n",
        "struct word { char *name; };\n%%\na\nstruct\n",
        "struct word\n{\n  char *name;\n};\n%%\na\nstruct\n",
        "struct word;\n%%\na\nstruct\n",
    ] {
        reads(gperf(text), "a struct");
    }
}

#[test]
fn declarations_take_effect() {
    assert!(gperf("%ignore_case\n%%\na").load().unwrap().ignores_case());
    reads(
        gperf("%delimiters=;:\n%%\na,b;1\nc:2").value_type("u8"),
        "a,b=1 c=2",
    );
    refuses(gperf("%7bit\n%%\né"), &["t.gperf:3:1", "%7bit"]);
    refuses(
        gperf("%ignore-caes\n%%\na"),
        &["unknown declaration", ":1:1"],
    );
    refuses(gperf("%{\n%%\na"), &["unclosed `%{`"]);
    refuses(gperf("a\n%enum\n"), &[":2:1", "among the keywords"]);
    refuses(gperf("struct s { int x; };\na\n"), &["struct declaration"]);
}

#[test]
fn keys_are_bare_or_quoted() {
    reads(
        gperf("a b\\n,1\n\"\"\n\"#,\\\"\\t\\1011\\x041\""),
        "a b\\n  #,\"\tA1A",
    );
    reads(gperf("z\n\"\\376\\0\""), "z \\xfe\\x00");
    refuses(gperf("\"a"), &["unclosed quote"]);
    refuses(gperf("\"a\" ,1"), &[":1:4", "closing quote"]);
    refuses(gperf("\"a\\400\""), &[":1:3", "255"]);
    refuses(gperf("\"\\x100000000000\""), &["255"]);
    refuses(gperf("\"\\x\""), &["no hex digits"]);
    refuses(gperf("\"\\q\""), &["unknown escape"]);
}

#[test]
fn the_rest_of_the_line_is_the_value() {
    reads(
        gperf("a, 1, 2\nb, \"x\\ty\"").value_type("str"),
        "a=1, 2 b=x\ty",
    );
    reads(gperf("a, 1, 2 // c").value_type("(u8, u8)"), "a=(1, 2)");
    reads(gperf("a, '\\n'").value_type("char"), "a='\\n'");
    reads(gperf("a, 0x10\nb").value_type("u8?"), "a=Some(16) b=None");
    refuses(gperf("a,  300").value_type("u8"), &[":1:5", "out of range"]);
}

#[test]
fn one_separator_is_read_by_what_stands_around_it() {
    refuses(gperf("a\n%%\nb\n"), &["t.gperf:2:1", "each side"]);
    reads(gperf("a\n%%\nint main() {}\n"), "a");
    for code in [
        "int n;",
        "/* none */",
        "#include <a.h>\nint\nf(void)\n{\n} // end",
    ] {
        let table = gperf(&format!("amp;\nlt;\n%%\n{code}\n"));
        reads(table, "amp; lt;");
    }
    for declaration in [
        "token_t;",
        "token_t",
        "enum e; // e",
        "/* a,\nb */",
        "class K {\n  int a, b;\n};",
    ] {
        let table = gperf(&format!("{declaration}\n%%\nif, 1\nelse, 2\n"));
        reads(table.value_type("u8"), "if=1 else=2");
    }
    reads(gperf("entity_t;\n%%\namp;\nlt;"), "amp; lt;");
    refuses(gperf("/* b */\na\n"), &["--comment"]);
    refuses(file("t.gperf.in", "%%\na\n"), &["--format gperf"]);
}

#[test]
fn values_are_written_as_in_c() {
    for (value, value_type, expected) in [
        ("1, /* \"one\" */", "u8", "1"),
        ("0x10UL // a, b", "u8", "16"),
        ("true,", "bool", "true"),
        ("Token::If, // c", "Token", "Token::If"),
        ("f(\"a/*\") /* c */", "Token", "f(\"a/*\")"),
        ("1 /* a */ + 2 /* b */", "expr:u8", "1 + 2"),
        ("\"x//\" \"y\", /* c */", "str", "x//y"),
        ("http://x,", "str", "http://x,"),
        ("NULL", "str?", "None"),
        ("\"NULL\"", "str?", "Some(\"NULL\")"),
        ("',',", "char", "','"),
    ] {
        let table = gperf(&format!("a, {value}")).value_type(value_type);
        reads(table, &format!("a={expected}"));
    }
    refuses(gperf("a, \"x\", 1").value_type("str"), &["as written"]);
    refuses(gperf("a, 1, 2").value_type("u8"), &[":1:4", "tuple"]);
}

#[track_caller]
fn values_read(cases: &[(&str, &str, &str)]) {
    for (value, value_type, expected) in cases {
        let table = gperf(&format!("a, {value}")).value_type(*value_type);
        reads(table, &format!("a={expected}"));
    }
}

#[test]
fn constants_mean_what_they_do_in_c() {
    values_read(&[
        ("0644", "u32", "420"),
        ("-010l", "i8", "-8"),
        ("0B101", "u8", "5"),
        ("1'000'000ull", "u32", "1000000"),
        ("(-1)", "i8", "-1"),
        ("/* c */ -(-(+ 7))", "u8", "7"),
        ("-0x80000000", "i32", "-2147483648"),
        ("'&'", "u8", "38"),
        ("',' // comma", "u8", "44"),
        (r"'\377'", "u8", "255"),
        (r"'\377'", "i8", "-1"),
        ("L'é'", "u32", "233"),
        ("'A'", "hex:u8", "65"),
        ("010", "hex:u8", "16"),
        ("3.14f", "f32", "3.14"),
        ("3.14f", "f64", "3.140000104904175"),
        ("(-.5L)", "f64", "-0.5"),
        ("1.e+3", "f64", "1000.0"),
        ("0x1.8p-1", "f64", "0.75"),
        ("010", "f32", "8.0"),
        ("(0x1)", "bool", "true"),
        ("0101", "char", "'A'"),
        (r"U'\x1F600'", "char", r"'\u{1f600}'"),
        ("'A'", "hex:char", "'A'"),
        (r#"u8"\u00e9" /* c */ "\e\?""#, "str", "é\x1b?"),
        (r#"(L"\351")"#, "str", "é"),
        ("(const char *) 0", "str?", "None"),
        ("nullptr", "u8?", "None"),
        ("it's", "str", "it's"),
        ("0o644", "u32", "420"),
    ]);
    let strings = || gperf("a, \"x\"\nb, 0");
    reads(strings().value_type("str?"), "a=Some(\"x\") b=None");
    refuses(strings().value_type("str"), &[":2:4", "str?"]);
    reads(gperf("a, 1\nb, 0").value_type("str"), "a=1 b=0");
    reads(gperf(r#"a, "\101""#).value("value"), "a=A");
}

#[test]
fn literals_in_expressions_are_respelled() {
    values_read(&[
        (r#"0644, "\033[0m""#, "(u32, &str)", r#"(420, "\x1b[0m")"#),
        (
            "'&', '&', 1, 1",
            "(u8, char, f32, bool)",
            "(38, '&', 1.0, true)",
        ),
        (
            r#""\377" "a", {1, 010,}"#,
            "(&[u8], [u8; 2])",
            r#"(b"\xffa", [1, 8])"#,
        ),
        ("{1, 'a' + 1}", "&[u16]", "&[1, 97 + 1]"),
        ("(010, 0XAu)", "(u8, u8)", "(8, 0xa)"),
        (
            r#"NULL, 0, "x""#,
            "(Option<&str>, Option<&str>, Option<&str>)",
            r#"(None, None, Some("x"))"#,
        ),
        ("Some('a')", "expr:Option<u8>", "Some(97)"),
        ("NULL", "Option<Token>", "None"),
        (
            r#"Mode::new(0755U, '\0', .5f, "\a")"#,
            "Mode",
            r#"Mode::new(493, '\u{0}', 0.5, "\x07")"#,
        ),
        ("1UL << 010 | 3 - 1U", "expr:u32", "1 << 8 | 3 - 1"),
    ]);
}

#[test]
fn rust_in_expressions_stays() {
    for code in [
        "Token::NULL",
        "NULL",
        "f(1_000, 0o17, 7u8, 1.5f32, 0..5, PAIR.0)",
        r#"f(b"\x41B", b'\'', "\x1b")"#,
        "f::<&'static str>('a')",
    ] {
        values_read(&[(code, "Token", code)]);
    }
    values_read(&[
        (r#"r"\0""#, "Token", r#"(r"\0")"#),
        ("[0; 4]", "[u8; 4]", "[0; 4]"),
        ("f::<A, B>(), 1", "(Token, u8)", "(f::<A, B>(), 1)"),
    ]);
}

#[test]
fn what_has_no_one_meaning_is_refused() {
    for (value, value_type, message) in [
        ("NULL", "str", "str?"),
        ("1, NULL", "(u8, &str)", "Option<"),
        ("08", "u8", "octal"),
        ("f(09)", "Token", "octal"),
        ("'ab'", "u32", "C compiler"),
        (r"'\377'", "i32", "C compiler"),
        (r"f('\377')", "Token", "not one character"),
        (r#"f("\377")"#, "Token", "not UTF-8"),
        (r#""\ud800""#, "str", "not a character"),
        (r#""\u12""#, "str", "4 hex digits"),
        ("-1U", "i64", "wraps around"),
        ("f(-1U)", "Token", "wraps around"),
        ("1e39f", "f64", "out of range"),
        ("0400, 1", "(u8, u8)", "out of range for u8"),
        ("1", "(u8, u8)", "2 members"),
        ("1, 2, 3", "(u8, u8)", "2 members"),
        ("7", "char", "'7'"),
        ("1 /* c", "u8", "unclosed comment"),
    ] {
        let table = gperf(&format!("a, {value}")).value_type(value_type);
        refuses(table, &["t.gperf:1:", message]);
    }
}

#[test]
fn values_need_a_type() {
    for declaration in ["%struct-type", "struct s { char *name; int n; };"] {
        let table = || gperf(&format!("{declaration}\n%%\na\nb, 1"));
        reads(table(), "a b");
        reads(table().value_type("u8?"), "a=None b=Some(1)");
    }
}

#[test]
fn the_options_of_other_formats_apply() {
    reads(gperf("%%\nif;1").delimiter(';'), "if");
    let table = gperf("%delimiters=,\n%%\na,b;010").delimiter(';');
    reads(table.value_type("u8"), "a,b=8");
    let table = gperf("a,b \t 1\n\"c d\"\t2").delimiter_whitespace();
    reads(table.value_type("u8"), "a,b=1 c d=2");
    let table = gperf("it's, ';' ; one\n  ; none\n\"b;\", \";\" ;two").inline_comment(";");
    reads(table.value_type("str"), "it's=; b;=;");
    reads(gperf("a, 010").key("value:u8").value("key"), "8=a");
}

#[test]
fn lists_and_enums_are_written_as_in_c() {
    values_read(&[
        ("{010, 'a', -1,} // c", "list:i8", "&[8, 97, -1]"),
        ("010, 0x10u", "list:u8", "&[8, 16]"),
        ("010 -2", "list:i8", "&[8, -2]"),
        (r#""\101", "b""#, "list:str", r#"&["A", "b"]"#),
        ("a//b 010", "list:str", r#"&["a//b", "010"]"#),
        ("NULL", "list:str", "&[]"),
        ("IF, /* c */", "enum:Token", "Token::If"),
        ("NULL", "enum:Token", "Token::Null"),
    ]);
    let table = gperf("a, 010|7").list_separator("|");
    reads(table.value_type("list:u8"), "a=&[8, 7]");
    let table = gperf(r#"a, {"b", "c d"}"#).value_type("list:str");
    refuses(table, &[":1:10", "&[&str]"]);
}

#[test]
fn long_runs_of_marks_are_read_in_one_pass() {
    let signs = format!("a, f({}x)", "!-".repeat(100_000));
    assert!(gperf(&signs).value_type("Token").load().is_ok());
    let quotes = format!("a, \"{} ; b", "\\\"".repeat(500_000));
    reads(gperf(&quotes).inline_comment(";"), "a");
}
