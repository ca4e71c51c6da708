use super::{assumes, file, reads, refuses};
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
    assumes(gperf("z\n\"\\376\\0\""), "z \\xfe\\x00", "byte strings");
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
    assumes(gperf("a, 010").value_type("u8"), "a=10", "octal");
    refuses(gperf("a,  300").value_type("u8"), &[":1:5", "out of range"]);
}

#[test]
fn doubtful_sections_are_mentioned() {
    assumes(gperf("a\n%%\nint main() {}\n"), "a", "above `%%`");
    assumes(gperf("enum e;\n%%\na\n"), "enum e;", "above `%%`");
    assumes(gperf("/* b */\na\n"), "/* b */ a", "like a comment");
    assumes(file("t.gperf.in", "%%\na\n"), "%% a", "--format gperf");
}

#[test]
fn values_are_written_as_in_c() {
    for (value, value_type, expected) in [
        ("1, /* \"one\" */", "u8", "1"),
        ("0x10UL // a, b", "u8", "16"),
        ("true,", "bool", "true"),
        ("Token::If, // c", "Token", "Token::If"),
        ("f(\"a/*\") /* c */", "Token", "f(\"a/*\")"),
        (
            "1 /* a */ + 2 /* b */",
            "expr:u8",
            "(1 /* a */ + 2 /* b */)",
        ),
        ("\"x//\" \"y\", /* c */", "str", "x//y"),
        ("http://x,", "str", "http://x,"),
        ("NULL", "str?", "None"),
        ("\"NULL\"", "str?", "Some(\"NULL\")"),
        ("',',", "char", "','"),
    ] {
        let table = gperf(&format!("a, {value}")).value_type(value_type);
        reads(table, &format!("a={expected}"));
    }
    assumes(
        gperf("a, \"x\", 1").value_type("str"),
        "a=\"x\", 1",
        "as written",
    );
    refuses(gperf("a, 1, 2").value_type("u8"), &[":1:4", "tuple"]);
}
