//! Addresses, in table files and in generated source, against naive searches.

use crate::docs::run_page;
use crate::sandbox::{Sandbox, repository};
use rand::{RngExt, SeedableRng, rngs::Xoshiro256PlusPlus};
use std::fs;
use std::net::{IpAddr, Ipv6Addr};

#[test]
fn the_manual() {
    run_page("docs/networks.md");
}

fn address(is_v4: bool, bits: u128) -> IpAddr {
    if is_v4 {
        IpAddr::V4((bits as u32).into())
    } else {
        IpAddr::V6(bits.into())
    }
}

/// Makes a table file and both kinds of source from `keys.txt`, and asks each for every address.
fn check(sandbox: &Sandbox, options: &str, expected: &[(IpAddr, Option<&str>)]) {
    let queries = String::from_iter(expected.iter().map(|(address, _)| format!("{address}\n")));
    sandbox.write("queries", queries);
    let compare = |answers: Vec<Option<String>>, source: &str| {
        assert_eq!(answers.len(), expected.len(), "{source}");
        for (answer, (address, value)) in answers.iter().zip(expected) {
            assert_eq!(answer.as_deref(), *value, "{source}: {address}");
        }
    };
    sandbox
        .run(&format!("pack keys.txt {options} -o t.pmap"))
        .success();
    let entries = sandbox
        .shell("perfect-map get t.pmap --json < queries")
        .stdout;
    let value = |entry: &str| {
        let entry: serde_json::Value = serde_json::from_str(entry).unwrap();
        entry["value"].as_str().map(String::from)
    };
    compare(entries.lines().map(value).collect(), "the table file");

    for (file, form) in [("standalone", ""), ("library", "--library")] {
        sandbox
            .run(&format!(
                "generate keys.txt {options} {form} --name T -o {file}.rs"
            ))
            .success();
    }
    let program = r#"mod standalone; mod library;
        fn main() {
            let mut answers = String::new();
            for query in std::fs::read_to_string("queries").unwrap().lines() {
                let query = query.parse().unwrap();
                assert_eq!(standalone::T.get(&query), library::T.get(&query), "{query}");
                answers += &format!("{}\n", library::T.get(&query).unwrap_or(""));
            }
            print!("{answers}");
        }"#;
    let answers = sandbox.write("main.rs", program).run_program();
    let value = |line: &str| (!line.is_empty()).then(|| line.to_owned());
    compare(answers.lines().map(value).collect(), "generated source");
}

#[test]
fn nested_blocks_give_the_longest_match() {
    let mut random = Xoshiro256PlusPlus::seed_from_u64(0);
    // Each is its family, its first address and its host bits. Most lie within an earlier one.
    let mut blocks = vec![
        (true, 10 << 24, 24),
        (true, 0xe << 28, 28),
        (false, 0, 127),
        (false, 0xfd << 120, 120),
        (false, 0, 48),
    ];
    while blocks.len() < 900 {
        let (is_v4, first, host_bits): (bool, u128, u32) =
            blocks[random.random_range(0..blocks.len())];
        let inner = host_bits.saturating_sub(random.random_range(1..=if is_v4 { 9 } else { 40 }));
        let block = (
            is_v4,
            first | (random.random_range(0..1 << host_bits) >> inner << inner),
            inner,
        );
        if !blocks.contains(&block) {
            blocks.push(block);
        }
    }
    let values = Vec::from_iter((0..blocks.len()).map(|number| format!("net {}", number % 300)));
    let rows = blocks
        .iter()
        .zip(&values)
        .map(|(&(is_v4, first, host_bits), value)| {
            let prefix = if is_v4 { 32 } else { 128 } - host_bits;
            format!("{}/{prefix},{value}\n", address(is_v4, first))
        });
    let sandbox = Sandbox::new();
    sandbox.write("keys.txt", String::from_iter(rows));

    let longest_match = |query: IpAddr| {
        let (family, bits) = match query.to_canonical() {
            IpAddr::V4(v4) => (true, v4.to_bits().into()),
            IpAddr::V6(v6) => (false, v6.to_bits()),
        };
        let holders = blocks
            .iter()
            .zip(&values)
            .filter(|&(&(is_v4, first, host_bits), _)| {
                is_v4 == family && bits >> host_bits == first >> host_bits
            });
        (
            query,
            holders
                .min_by_key(|(block, _)| block.2)
                .map(|(_, value)| &value[..]),
        )
    };
    let around = blocks.iter().flat_map(|&(is_v4, first, host_bits)| {
        let end = first + (1 << host_bits);
        let queries = [first.wrapping_sub(1), first, end - 1, end].map(|bits| address(is_v4, bits));
        queries
            .into_iter()
            .chain([address(false, 0xffff << 32 | first as u32 as u128)])
    });
    let options = "--delimiter , --no-header --key 1:range:ip --duplicates narrowest";
    check(
        &sandbox,
        options,
        &Vec::from_iter(around.map(longest_match)),
    );
}

#[test]
fn single_addresses_are_keys_and_values() {
    let sandbox = Sandbox::new();
    // Consecutive, sparse and mixed keys get different plans.
    let tables = [
        "10.0.0.1 10.0.0.2 10.0.0.3",
        "10.0.0.1 10.0.0.3 192.168.7.6",
        "10.0.0.1 ::1 ::a00:2 2001:db8::1 2001:db9::1 ::1:0:0:0",
    ];
    let (mut items, mut checks) = (String::new(), String::new());
    let forms = ["", "--library", "--compact"];
    for (number, (keys, form)) in tables
        .iter()
        .flat_map(|keys| forms.map(|form| (keys, form)))
        .enumerate()
    {
        let rows = String::from_iter(keys.split(' ').map(|key| format!("{key},7,{key}\n")));
        sandbox.write("t.csv", format!("host,port,again\n{rows}"));
        for (name, options) in [
            ("MAP", "--key host:ip --value again:ip"),
            ("PAIRS", "--key host:ip --key port:u8 --set"),
            ("FILTER", "--key host:ip --set --bloom 0.0001"),
            ("RANGES", "--key host:range:ip --set"),
        ] {
            let form = if name == "FILTER" && form == "--compact" {
                ""
            } else {
                form
            };
            items += &sandbox
                .run(&format!(
                    "generate t.csv {options} {form} --name {name}{number}"
                ))
                .success();
        }
        checks += &format!(
            "for query in QUERIES.split(' ') {{
                let address: std::net::IpAddr = query.parse().unwrap();
                let expected = {keys:?}.split(' ').find(|key| key.parse() == Ok(address.to_canonical()));
                assert_eq!(MAP{number}.get(&address).map(|value| value.to_string()).as_deref(), expected, \"{number}: {{query}}\");
                let found = [PAIRS{number}.contains(&(address, 7)), FILTER{number}.contains(&address), RANGES{number}.contains(&address)];
                assert_eq!(found, [expected.is_some(); 3], \"{number}: {{query}}\");
            }}\n"
        );
    }
    let queries = format!(
        "{} ::ffff:10.0.0.1 ::10.0.0.1 1::10.0.0.1 0.0.0.1 :: 10.0.0.4",
        tables.join(" ")
    );
    let program = format!("{items}const QUERIES: &str = {queries:?};\nfn main() {{ {checks} }}");
    sandbox.write("main.rs", program).run_program();
}

#[test]
#[ignore = "needs the data that scripts/tor-geoip unpacks; scripts/real-data runs it"]
fn tors_ranges_and_gaps_have_the_right_ends() {
    for (file, is_v4) in [("geoip", true), ("geoip6", false)] {
        let text = fs::read_to_string(repository().join("target/tor-geoip").join(file)).unwrap();
        let bits = |cell: &str| {
            cell.parse()
                .or_else(|_| cell.parse().map(Ipv6Addr::to_bits))
                .unwrap()
        };
        let (mut expected, mut next) = (Vec::new(), 0);
        let mut ends = |first: u128, last: u128, value| {
            expected.extend([first, last].map(|end| (address(is_v4, end), value)));
        };
        for row in text.lines().filter(|line| !line.starts_with('#')) {
            let cells = Vec::from_iter(row.split(','));
            let (first, last): (u128, u128) = (bits(cells[0]), bits(cells[1]));
            assert!(next <= first, "the rows are in order");
            if next < first {
                ends(next, first - 1, None);
            }
            ends(first, last, Some(cells[2]));
            next = last + 1;
        }
        ends(next, u128::MAX, None);
        let sandbox = Sandbox::new();
        sandbox.write("keys.txt", &text);
        check(
            &sandbox,
            "--delimiter , --comment # --no-header --key 1..2:range:ip --value 3",
            &expected,
        );
        println!(
            "{file}: {} ends of ranges and gaps right, in a file and in source",
            expected.len()
        );
    }
}
