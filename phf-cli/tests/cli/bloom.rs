//! `generate --bloom`, compiled and run.

use crate::sandbox::Sandbox;

const KEYS: u32 = 20_000;

fn lines(key: impl Fn(u32) -> String) -> String {
    (0..KEYS).map(|number| key(number) + "\n").collect()
}

#[test]
fn a_filter_finds_every_key_and_the_asked_share_of_others() {
    let sandbox = Sandbox::new();
    sandbox
        .write("hosts.txt", lines(|n| format!("host-{n}.example")))
        .write("numbers.txt", lines(|n| format!("-{n}")))
        .write("empty.txt", "");
    let filters = [
        ("hosts.txt", r#"&format!("host-{n}.example")"#),
        ("hosts.txt --ignore-case", r#"&format!("HOST-{n}.example")"#),
        (
            "hosts.txt --key-type bytes",
            r#"format!("host-{n}.example").as_bytes()"#,
        ),
        ("numbers.txt --key-type i32", "&-(n as i32)"),
    ];
    let (mut includes, mut checks) = (String::new(), String::new());
    for (prefix, flag) in [("STANDALONE", ""), ("LIBRARY", "--library")] {
        let mut generate = |name: &str, input: &str| {
            let command =
                format!("generate {input} --bloom 0.01 --name {name} {flag} --allow-empty");
            let source = sandbox.run(&command).success();
            assert!(source.is_ascii() && !source.contains("host-1"));
            includes += &source;
        };
        for (index, (input, query)) in filters.iter().enumerate() {
            let name = format!("{prefix}_{index}");
            generate(&name, input);
            checks += &format!("check(|n| {name}.contains({query}));\n");
        }
        generate(prefix, "empty.txt");
        checks += &format!("assert!(!{prefix}.contains(\"\"));\n");
    }
    let program = format!(
        "{includes}
        fn check(contains: fn(u32) -> bool) {{
            assert!((0..{KEYS}).all(contains));
            let passed = ({KEYS}..{KEYS} + 100_000).filter(|&n| contains(n)).count();
            assert!((800..=1200).contains(&passed), \"{{passed}} of 100,000\");
        }}
        fn main() {{\n{checks}}}"
    );
    sandbox.write("main.rs", program).run_program();
}

#[test]
fn an_impossible_filter_is_refused() {
    let sandbox = Sandbox::new();
    sandbox.write("t.csv", "name,port\nssh,22\n");
    for rate in ["0", "1", "NaN", "inf"] {
        let run = sandbox.run(&format!("generate t.csv --bloom {rate}"));
        run.fails(2, "above 0 and below 1");
    }
    let run = sandbox.run("generate t.csv --bloom 1e-300");
    run.fails(2, "at least 1e-18");
    for option in ["--value port", "--import a::B", "--strategy fks"] {
        let run = sandbox.run(&format!("generate t.csv --bloom 0.1 {option}"));
        run.fails(2, "a Bloom filter");
    }
}

#[test]
fn leaving_values_out_is_said() {
    let run =
        Sandbox::new().run_with_input("generate - --format csv --header --bloom 0.1", "k,v\na,1\n");
    assert!(run.stderr.contains("only the keys were used"));
    assert!(run.success().contains("--bloom 0.1"));
}
