//! Columns and types for particular files: vocabularies, nested JSON and Unicode's data.

use super::ranges::ranges;
use super::{csv, either, file, reads, refuses, text};
use crate::{Format, Table};
use std::fs;

#[test]
fn a_delimiter_is_any_text() {
    reads(
        text("teh -> the\n\"a->b\"->c-d")
            .delimiter("->")
            .no_header(),
        "teh=the a->b=c-d",
    );
    reads(
        text("key\u{2192}value\na\u{2192}b").delimiter('\u{2192}'),
        "a=b",
    );
}

#[test]
fn rest_takes_the_rest_of_its_line() {
    reads(
        csv("key,value\na,x, \"y\" \nb,\"x,\"\"y\"\nc,\"x\" y\n").value("value:rest"),
        "a=x, \"y\" b=x,\"y c=\"x\" y",
    );
    let spaced = text("a  x  y # z\nb\n")
        .delimiter("whitespace")
        .no_header()
        .inline_comment("#");
    reads(spaced.value_type("rest"), "a=x  y b=");
}

#[test]
fn base_64_and_code_points_are_decoded() {
    reads(text("IQ==\naGk\nPz8_").key_type("base64:bytes"), "! hi ???");
    refuses(
        text("a!b").key_type("base64:bytes"),
        &["base 64", "t.txt:1:1"],
    );
    reads(
        text("0065 0301\nU+1F600").key_type("hex:str"),
        "e\u{301} \u{1f600}",
    );
    refuses(text("0041 D800").key_type("hex:str"), &["`D800`"]);
}

#[test]
fn a_vocabulary_keeps_its_ids() {
    reads(
        text("a\n\n b\r\n \r#\n\u{feff}c").no_trim().value("@line"),
        "a=0  b=2  =3 #=4 \u{feff}c=5",
    );
    either(
        text("a\n \nb").value("@line:u8"),
        &[("--no-trim", "a=0  =1 b=2"), ("--trim", "a=0 b=2")],
    );
    reads(
        csv("key,value\n\"a\nb\",x\nc,y")
            .key("@line")
            .value("value"),
        "1=x 3=y",
    );
}

#[test]
fn a_pointer_is_a_column() {
    let records =
        r#"[{"name": {"short": "a"}, "at": [1, 2]}, {"name": {"short": "b"}, "at": [3]}]"#;
    let table = || file("t.json", records).key("/name/short");
    reads(table().value("/at/1"), "a=Some(2) b=None");
    reads(table().value("/at/0:u8").r#where("/at/0!=1"), "b=3");
    refuses(table().value("/at/7"), &["no column `/at/7`"]);
}

fn spans(table: Table) -> String {
    let spans = ranges(&table.format(Format::Ucd)).into_iter();
    Vec::from_iter(spans.map(|(first, last, value)| format!("{first:X}-{last:X}:{value}")))
        .join(" ")
}

#[test]
fn first_and_last_rows_are_a_range() {
    let table = text(
        "0041;A;Lu\n5000;<Sample, First>;Lo\n5002;<Sample, Last>;Lo\nD800;<High, First>;Cs\nD801;<High, Last>;Cs",
    );
    assert_eq!(spans(table.clone()), "41-41:ALu 5000-5002:<Sample>Lo");
    let single = table.format(Format::Ucd).value("3");
    reads(
        single.key_type("hex:char"),
        "65=Lu 20480=Lo 20481=Lo 20482=Lo",
    );
    refuses(
        text("5000;<Sample, First>;Lo\n").format(Format::Ucd),
        &["only one end"],
    );
}

#[test]
fn defaults_fill_what_no_row_lists() {
    let later_wins = "# @missing: 0000..00FF; A\n# @missing: 0010..001F; B;\n# @missing: 0080..00FF; <none>\n0012 ; A # c\n0040..0041; B";
    assert_eq!(
        spans(text(later_wins)),
        "0-F:A 10-11:B 12-12:A 13-1F:B 20-3F:A 40-41:B 42-7F:A"
    );
    let several = || {
        text("# @missing: 0000..0003; P; Y\n# @missing: 0000..0003; Q; No\n0001; P; N\n0002; Q\n")
    };
    assert_eq!(
        spans(several().r#where("2=P").value("3")),
        "0-0:Y 1-1:N 2-3:Y"
    );
    assert_eq!(spans(several().r#where("2=Q").set()), "2-2:");
}

#[test]
fn a_default_is_spelled_as_the_rows_spell_it() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("extracted/Bidi.txt");
    fs::create_dir(path.parent().unwrap()).unwrap();
    fs::write(&path, "# @missing: 0000..0002; Left_To_Right\n# @missing: 0003..0003; Right_To_Left\n0001; L\n0004; AL").unwrap();
    let table = Table::from_path(&path).unwrap().format(Format::Ucd);
    refuses(table.clone(), &["PropertyValueAliases.txt", "Bidi.txt:2:1"]);
    let aliases = "bc ; AL ; Arabic_Letter\nbc ; L ; Left_To_Right\nbc ; R ; Right_To_Left\nxx ; Q ; Right_To_Left";
    fs::write(folder.path().join("PropertyValueAliases.txt"), aliases).unwrap();
    assert_eq!(spans(table), "0-0:L 1-1:L 2-2:L 3-3:R 4-4:AL");
    // Rows that have long names need no aliases.
    assert_eq!(
        spans(text("# @missing: 0000..0001; Unknown\n0001; Latin")),
        "0-0:Unknown 1-1:Latin"
    );
}
