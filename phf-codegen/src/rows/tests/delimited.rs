use super::{csv, file, reads, refuses};

#[test]
fn spreadsheet_leftovers_give_the_clean_table() {
    for text in [
        "key,value\na,1\nb,2",
        "sep=;\nkey;value\na;1\nb;2\n",
        "\"sep=|\"\r\nkey|value\r\na|1\r\nb|2\r\n",
        "\n,\nkey,value\n\na,1\n  \n,\nb,2\n,\n,\n",
        "key,value,,\na,1,,\nb,2,,\n",
        "key,value,\na,1\nb,2,,,\n",
        ",key,,value\n,a,,1\n,b,,2\n",
        " KEY ,Value \na,1\nb,2\n",
        "\"key\",\"value\"\n\"a\",\"1\"\n\"b\" ,\"2\"",
    ] {
        reads(csv(text), "a=1 b=2");
        reads(csv(text).key("key").value("value:u8"), "a=1 b=2");
    }
}

#[test]
fn the_delimiter_and_the_title_are_found() {
    for text in [
        "key;value\na;1\nb;2\n",
        "key\tvalue\na\t1\nb\t2\n",
        "key, value\na, 1\nb,\"2\"\n",
        "Report,\n,\nkey,value\na,1\nb,2\n",
        "One\nTwo\nThree\nFour\n\nkey;value\na;1\nb;2\n",
        "key,value\na,1\nb,2\n\"\",\"\"\n",
    ] {
        reads(csv(text), "a=1 b=2");
        reads(csv(text).key("key").value("value:u8"), "a=1 b=2");
    }
    reads(csv("key,value\na;b,c;d\ne|f,g\n"), "a;b=c;d e|f=g");
    reads(csv("key, value\na, 1\n").no_trim(), "a= 1");
    reads(csv("key,value\na, 1\nb,2\n"), "a=1 b=2");
}

#[test]
fn a_first_row_of_data_is_not_lost() {
    refuses(csv("a,1\nb,2\n"), &["t.csv:1:1", "--no-header"]);
    refuses(csv("a,300\n").value_type("u8"), &["--no-header"]);
    refuses(csv("png,image/png\ngif,image/gif\n"), &["--no-header"]);
    reads(csv("a,1\nb,2\n").no_header(), "a=1 b=2");
    reads(csv("a,1,\nb,2,\n").no_header(), "a=1 b=2");
    reads(csv("a,\nb,2\n").no_header(), "a= b=2");
    reads(csv("town,2024\nb,2\n").header(), "b=2");
}

#[test]
fn quotes_are_checked() {
    reads(
        csv("key,value\n\"a,\"\"b\"\"\",\"x\ny\"\n\"\",5\" nail\n"),
        "a,\"b\"=x\ny =5\" nail",
    );
    reads(csv("key\na\n\"\"\n").header(), "a ");
    refuses(
        csv("key,value\na,\"1\nb,2\n"),
        &["unclosed quote", "t.csv:2:3", "2 | a,\"1"],
    );
    refuses(
        csv("key,value\na,\"1\nb,\"2\"\n"),
        &["unclosed quote", "t.csv:2:3"],
    );
    refuses(csv("key,value\na,\"1\"\""), &["unclosed quote"]);
    refuses(csv("\"key,value\na,1"), &["unclosed quote", "t.csv:1:1"]);
    refuses(csv("key,value\n\"é\"b,1\n"), &["t.csv:2:4", "--no-quotes"]);
    refuses(file("t.tsv", "key\tvalue\n\"a\"\t1\n"), &["--no-quotes"]);
    reads(
        file("t.tsv", "key\tvalue\n\"\t\"1\"\n").no_quotes(),
        "\"=\"1\"",
    );
}

#[test]
fn ragged_rows_are_errors() {
    refuses(
        csv("key,value\na,1\nb\nc,3\n"),
        &["t.csv:3:1", "1 column,", "line 1 has 2"],
    );
    refuses(csv("key,value\na,1,5\n"), &["t.csv:2:5", "3 columns"]);
    refuses(csv("key,value\na,x,y\nb,x,y\nc,x,y\n"), &["t.csv:2:5"]);
    refuses(csv("key,value\na\nb\nc\n"), &["t.csv:2:1"]);
    refuses(csv("key\na,1\nb,2\n"), &["t.csv:2:3"]);
    refuses(
        csv("a,1\nb,2,3\n").no_header(),
        &["t.csv:2:5", "the first row"],
    );
}

#[test]
fn columns_go_by_name_or_number() {
    let table = csv("Port Number,xml:lang,name,NAME\n22,en,ssh,SSH\n");
    reads(table.clone().key("name").value("port_number:u16"), "ssh=22");
    reads(table.clone().key("4").value("xml:lang"), "SSH=en");
    reads(table.clone().value("1"), "en=22");
    reads(table.clone().key("2").set(), "en");
    refuses(table.clone().key("Name"), &["several columns", "3, 4"]);
    refuses(table.clone().key("nom"), &["no column `nom`", "3 `name`"]);
    refuses(table.clone().key("0"), &["no column `0`"]);
    refuses(table.value("name:u33"), &["`u33` is not a type"]);
    refuses(
        file("t.txt", "a").value_type("u8"),
        &["no value column", "--format"],
    );
}

#[test]
fn a_name_that_looks_like_a_field_or_a_type_is_a_name() {
    let table = || file("t.csv", "og:Type,Note,Note: Extra,a=b\na,b,c d,e\n").key("og:Type");
    reads(table().value("Note: Extra"), "a=c d");
    reads(table().value("a=b"), "a=e");
    reads(table().value("Note:Extra"), "a=b");
}

#[test]
fn an_empty_key_column_is_named_as_the_cause() {
    refuses(
        file("t.csv", "key,value\n,a\n,b\n"),
        &["has no key", "--key"],
    );
}
