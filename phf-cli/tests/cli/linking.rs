//! What an optimised program keeps of a table.

use crate::sandbox::{Run, Sandbox};

#[test]
fn a_field_that_is_not_used_is_not_linked() {
    let sandbox = Sandbox::new();
    let rows = String::from_iter((0..300).map(|row| {
        format!(
            "k{row},g{},{row},unread-{row},unread-{} b\n",
            row % 3,
            row % 9
        )
    }));
    sandbox.write("t.csv", format!("key,group,n,long,tags\n{rows}"));
    for (name, keys) in [
        ("map", "--key key"),
        ("records", "--index key --group group"),
        ("ranges", "--key n:range:u16"),
    ] {
        let values = "--value n:u16 --value long --value tags:list:str";
        sandbox
            .run(&format!(
                "generate t.csv --header --compact {keys} {values} -o {name}.rs"
            ))
            .success();
    }
    // Several calls, so that nothing is inlined only because it is used once.
    let calls = "sum += map::TABLE.get(&key).map_or(0, |row| row.n) + records::TABLE.by_key(&key).map_or(0, |row| row.n);
        sum += records::TABLE.by_group(&key).map(|row| row.n).sum::<u16>() + ranges::TABLE.get(&sum).map_or(0, |row| row.n);
        sum += map::TABLE.iter().filter(|entry| entry.0 == key).map(|entry| entry.1.n).sum::<u16>();
        let key = ::std::hint::black_box(key);";
    let program = format!(
        "mod map; mod ranges; mod records;
        fn main() {{ let (key, mut sum) = (::std::hint::black_box(String::from(\"k1\")), 0); {} println!(\"{{key}} {{sum}}\"); }}",
        calls.repeat(3)
    );
    sandbox.write("main.rs", program);
    Run::of(
        sandbox.compiler("rustc", "2021").args([
            "-O",
            "-Cdebug-assertions=off",
            "main.rs",
            "-o",
            "program",
        ]),
        "",
    )
    .success();
    let binary = std::fs::read(sandbox.path("program")).unwrap();
    assert!(!binary.windows(7).any(|bytes| bytes == b"unread-"));
}
