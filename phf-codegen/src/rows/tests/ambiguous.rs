//! Files whose rows or columns can be read in two ways. Each is refused, and following each option
//! gives one reading.

use super::{csv, either, file, reads, refuses, text};
use crate::Format;

#[test]
fn a_first_row_that_may_be_data() {
    either(
        csv("png,image/png\njpg,image/jpeg"),
        &[
            ("--no-header", "png=image/png jpg=image/jpeg"),
            ("--header", "jpg=image/jpeg"),
        ],
    );
    for table in [
        "id\nclass\nhref",
        "type,keyword\nfn,keyword",
        "ssh,n/a\nhttp,80",
        "class,keyword\nfoo,ident",
        "class,keyword\nfoo,ident\nbar,ident",
        "if,keyword\nfoo,ident\n+,operator",
        "jpeg,image/jpeg\npng,image/png\ngif,image/gif\nbmp,image/bmp",
        "name,string\nage,integer",
        "text/plain,text\nimage/png,png",
        "DE,Germany\nFR,France",
        "Apple,fruit\ncarrot,vegetable\nsalmon,fish\nrice,grain",
        "div,block\nh1,heading\nh2,subheading",
        "enoent,no such host\neperm,not permitted",
        "Utah,Salt Lake City\nTexas,Austin",
        "ID,Idaho\nIL,Illinois\nIN,Indiana",
        "id,indonesian\nde,german\nfr,french",
        "transparent,transparent\nred,#f00\nblue,#00f",
        "title,Titel\nhouse,Haus",
        "white,ffffff\ngreen,008000",
        "Service,,Load,\nname,port,weight,note\nssh,22,1.5,x",
        "a,\nb,x\nc,y",
        "fe80::/10,lab\n10.0.0.0/8,office",
        "a.example,2001:db8::1\nb.example,1.2.3.4",
        "evil.example,never\nbad.example,2025-01-01",
    ] {
        refuses(csv(table), &["t.csv:1:1", "--header", "--no-header"]);
    }
    refuses(csv("ssh,n/a\nhttp,80").value_type("u16?"), &["--no-header"]);
}

#[test]
fn no_row_is_dropped_for_a_title() {
    refuses(
        csv("word,kind\nfn,kw\nname,attr\nid,attr").key("name"),
        &["no column `name`"],
    );
    refuses(csv("name\nSmith, John\nDoe, Jane"), &["--skip-lines 1"]);
    refuses(
        csv("Report,\nname,port\nssh,22\nntp,123\nftp,21"),
        &["--skip-lines 1"],
    );
    refuses(
        csv("Sales, by region, 2024\n\nkey,value\na,1"),
        &["t.csv:3:1"],
    );
}

#[test]
fn quotes_that_may_be_text() {
    let rows = "key\tvalue\nquot\t\"\namp\t&\nQUOT\t\"";
    either(
        file("t.tsv", rows),
        &[
            ("--no-quotes", "quot=\" amp=& QUOT=\""),
            ("--quotes", "quot=\namp\t&\nQUOT\t"),
        ],
    );
    refuses(
        csv(&rows.replace('\t', ",")),
        &["joins several rows", "t.csv:2:6"],
    );
    either(
        file("t.tsv", "key\tvalue\na\t\"Heroes\""),
        &[("--no-quotes", "a=\"Heroes\""), ("--quotes", "a=Heroes")],
    );
    reads(
        file("t.tsv", "key\tvalue\na\t\"x, y\"\nb\t\"two\nlines\""),
        "a=x, y b=two\nlines",
    );
    reads(file("t.tsv", "\"key\"\t\"value\"\n\"a\"\t\"b\""), "a=b");
}

#[test]
fn a_table_with_no_rows() {
    for name in ["t.txt", "t.csv", "t.tsv", "t.json", "t.jsonl", "t.gperf"] {
        either(file(name, "\n"), &[("--allow-empty", "")]);
    }
    for table in [
        csv("key,value\n"),
        file("t.json", "{}"),
        file("t.json", "[]").key("id").value("a:u8").r#where("b=c"),
        text("# gone\n").comment("#"),
        text("a\n").skip_lines(2),
        csv("key,value\na,1\n").r#where("value=2"),
    ] {
        either(table, &[("--allow-empty", "")]);
    }
    refuses(csv("Stadt,Land\n"), &["--header --allow-empty"]);
    refuses(
        csv("key,value\na,1\n").r#where("value=2"),
        &["`value=2`", "such as `1`"],
    );
}

#[test]
fn a_file_that_is_something_else() {
    for (contents, what) in [
        (
            "version https://git-lfs.github.com/spec/v1\noid sha256:4d7a\nsize 12\n",
            "Git LFS",
        ),
        ("<!DOCTYPE html>\n<html>\n", "HTML"),
        (
            "<html>\n<head><title>404 Not Found</title></head>\n",
            "HTML",
        ),
        ("<html>\n<body>\nOops\n</body>\n</html>", "HTML"),
        ("<!-- a -->\n<html>\n<body>\nOops\n</body>\n</html>", "HTML"),
        ("404: Not Found", "error message"),
        (
            "a\n<<<<<<< HEAD\nb\n=======\nc\n>>>>>>> theirs\n",
            "merge conflict",
        ),
        ("```\na\n```\n", "Markdown"),
    ] {
        refuses(text(contents), &[what]);
        refuses(text(contents).no_trim(), &[what]);
        refuses(text(contents).format(Format::Lines), &[what]);
        refuses(csv(contents), &[what]);
    }
    for (extension, what) in [
        ("yaml", "YAML"),
        ("toml", "TOML"),
        ("xml", "XML"),
        ("dic", "Hunspell"),
        ("xlsx", "workbook"),
        ("csv.gz", "compressed"),
    ] {
        refuses(file(&format!("t.{extension}"), "a"), &[what, "--format"]);
    }
    either(
        text("{\"a\": 1}"),
        &[("--format json", "a=1"), ("--format lines", "{\"a\": 1}")],
    );
    either(
        text("%enum\n%%\na"),
        &[("--format gperf", "a"), ("--format lines", "%enum %% a")],
    );
}

#[test]
fn a_delimiter_in_doubt() {
    either(
        csv("name;price, EUR\ntea;2,50"),
        &[
            ("--delimiter ,", "tea;2=50"),
            ("--delimiter ';'", "tea=2,50"),
        ],
    );
    for lines in [
        "0.0.0.0 a.example",
        "a.example malware\nb.example spam",
        "fe80::/10 link\n2001:db8::/32 lab",
    ] {
        refuses(text(lines), &["--delimiter whitespace"]);
    }
    for line in ["1.2.3.4,AU", "1.0.0.0/8,AU"] {
        refuses(text(line).key_type("range:ip"), &["--delimiter"]);
    }
    refuses(csv("code^name\nAAA^Alpha"), &["--delimiter '^'"]);
    for (lines, option, rows) in [
        (
            "ssh,22\nntp,123",
            "--delimiter , --no-header",
            "ssh=22 ntp=123",
        ),
        ("name\tport\nntp\t123", "--delimiter tab", "ntp=123"),
        (
            "teh->the\nadn->and",
            "--delimiter '->' --no-header",
            "teh=the adn=and",
        ),
        (
            "0.0.0.0 a.example\n::1 b.example",
            "--delimiter whitespace --no-header",
            "0.0.0.0=a.example ::1=b.example",
        ),
        ("\"a\"\n\"b\"", "--format csv --no-header", "a b"),
    ] {
        either(
            text(lines),
            &[
                (option, rows),
                ("--format lines", &lines.replace('\n', " ")),
            ],
        );
    }
    refuses(
        text("a,an,the"),
        &["--key-type list:str --list-separator ,", "--format lines"],
    );
}

#[test]
fn comments_that_may_be_keys() {
    either(
        text("# words\nif"),
        &[("--comment '#'", "if"), ("--no-trim", "# words if")],
    );
    either(
        text("; words\nif"),
        &[("--comment ';'", "if"), ("--no-trim", "; words if")],
    );
    either(
        text("a.example #one\nb.example"),
        &[
            ("--inline-comment '#'", "a.example b.example"),
            ("--no-trim", "a.example #one b.example"),
        ],
    );
    either(
        csv("name,port\nssh,22\n#telnet,23"),
        &[
            ("--comment '#'", "ssh=22"),
            ("--no-trim", "ssh=22 #telnet=23"),
        ],
    );
    for comment in ["#2024-01-01", "#[ads]", "#广告", "## ads"] {
        refuses(
            text(&format!("a.example {comment}")),
            &["--inline-comment '#'"],
        );
        let hosts = text(&format!("0.0.0.0 a.example {comment}")).delimiter("whitespace");
        refuses(
            hosts.no_header().key("2:list:str").set(),
            &["--inline-comment '#'"],
        );
    }
    refuses(
        text("#\n1.0.0.0/8").key_type("range:ip"),
        &["--comment '#'"],
    );
    refuses(text("!Title: x\n||a.example^"), &["--comment '!'"]);
    refuses(text("! Title\n||a.example^"), &["--comment '!'"]);
    refuses(
        text("a.example\nb.example ; old"),
        &["--inline-comment ';'"],
    );
    refuses(
        text("a.example\nb.example\t# old"),
        &["--inline-comment '#'"],
    );
    refuses(csv("# ports\nname,port\nssh,22"), &["--comment '#'"]);
    refuses(
        csv("name,port\nssh,22 // old\n").comment("//"),
        &["--inline-comment //"],
    );
    refuses(
        text("a y #z")
            .delimiter("whitespace")
            .no_header()
            .key("2:list:str"),
        &["--inline-comment"],
    );
    let colours = csv("name,colour\nred,#f00");
    refuses(
        colours.clone().inline_comment("#"),
        &["t.csv:2:5", "quotes", "' #'"],
    );
    reads(colours.inline_comment(" #"), "red=#f00");
}

#[test]
fn a_key_column_in_doubt() {
    let frame = csv(",name\n0,ssh\n").set();
    either(frame.header(), &[("--key name", "ssh"), ("--key 1", "0")]);
    refuses(csv(",name,port\n0,ssh,22"), &["--key name"]);
    let reordered = r#"[{"port": 22}, {"name": "ntp", "port": 123}]"#;
    refuses(file("t.json", reordered), &["different fields", "--key"]);
    let nested = file("t.json", r#"{"colours": {"red": 1, "blue": 2}}"#);
    either(
        nested,
        &[
            ("--pointer /colours", "red=1 blue=2"),
            ("--pointer ''", "colours=1=2"),
        ],
    );
}

#[test]
fn a_json_object_that_may_only_wrap_the_table() {
    let set = |json: &str| file("t.json", json).set();
    either(
        set(r#"{"hosts": ["a", "b"]}"#),
        &[("--pointer /hosts", "a b"), ("--pointer ''", "hosts")],
    );
    either(
        set(r#"{"n": 1, "hosts": ["a"]}"#),
        &[("--pointer /hosts", "a"), ("--pointer ''", "n hosts")],
    );
    let two_tables = set(r#"{"date": "x", "v4": [{"ip": "a"}], "v6": [{"ip": "b"}]}"#);
    refuses(two_tables.key("ip"), &["--pointer /v4"]);
    reads(set(r#"{"a": [{"port": 80}], "b": []}"#).key("1"), "a b");
}

#[test]
fn rows_that_are_no_data() {
    for label in ["Grand Total", "Total Result", "total"] {
        let table = csv(&format!("name,count\na,2\nb,3\n{label},5\n\n"));
        either(
            table,
            &[
                (&format!("--where '1!={label}'"), "a=2 b=3"),
                ("--no-trim", &format!("a=2 b=3 {label}=5")),
            ],
        );
    }
    reads(
        csv("name ,size\na    ,1\nb    ,2\n\"sum\",3"),
        "a=1 b=2 sum=3",
    );
    refuses(
        csv("name,size\n\"a\",1\n\"Total\",1"),
        &["looks like a sum"],
    );
    let gaps = csv("name,port,load\nssh,22,2\nTotal,,2").value_type("u8");
    refuses(gaps, &["a sum of the others", "--where '1!=Total'"]);
    refuses(csv("name,weight\n,kg\ntea,2"), &["t.csv:2:1", "units"]);
    refuses(
        csv("name,weight\n(unit),kg\ntea,2").key("name"),
        &["t.csv:2:1"],
    );
    refuses(csv("name,weight\ntea,2\n,3"), &["t.csv:3:1", "no key"]);
}

#[test]
fn words_and_indented_rows_that_would_be_lost() {
    let spaced = |lines: &str| text(lines).delimiter("whitespace").no_header();
    let vendor = "00aa  Acme Widget Works\n";
    refuses(
        spaced(vendor).value("2"),
        &["2:rest", "2:list:str", "2:str"],
    );
    reads(spaced(vendor).value("2:str"), "00aa=Acme");
    let devices = spaced(&format!("{vendor}\t0001  Gadget\n")).value("2:rest");
    either(
        devices,
        &[
            ("--comment tab", "00aa=Acme Widget Works"),
            ("--trim", "00aa=Acme Widget Works 0001=Gadget"),
        ],
    );
}

#[test]
fn encodings_in_doubt() {
    let wide = Vec::from_iter("a\nb\n".encode_utf16().flat_map(u16::to_le_bytes));
    refuses(
        file("t.txt", &wide).encoding("utf-16"),
        &["utf-16le", "utf-16be"],
    );
    refuses(file("t.txt", &wide), &["--encoding utf-16le"]);
    reads(file("t.txt", &wide).encoding("utf-16le"), "a b");
}
