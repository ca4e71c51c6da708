//! `pack`, and the commands that read what it writes.

use crate::sandbox::{BINARY, Run, Sandbox, repository};
use perfect_map_core::file::MapFile;
use std::fs;
use std::io::{BufRead, BufReader, Write};
use std::path::PathBuf;
use std::process::Stdio;

const PACK: &str = "pack t.csv --value port:u16 --value note:str? -o t.pmap";

fn with_ports() -> Sandbox {
    let sandbox = Sandbox::new();
    sandbox.write("t.csv", "name,port,note\nssh,22,\"a\tb\nc\"\nhttp,80,\n");
    assert_eq!(sandbox.run(PACK).success(), "");
    sandbox
}

fn sorted_lines(text: &str) -> Vec<&str> {
    let mut lines = Vec::from_iter(text.lines());
    lines.sort_unstable();
    lines
}

#[test]
fn the_manual() {
    crate::docs::run_page("docs/table-files.md");
}

#[test]
fn the_library_reads_what_the_command_packs() {
    let bytes = fs::read(with_ports().path("t.pmap")).unwrap();
    let map = MapFile::<str, (u16, Option<&str>)>::from_bytes(&bytes).unwrap();
    assert_eq!(
        ["ssh", "http", "ftp"].map(|key| map.get(key)),
        [Some((22, Some("a\tb\nc"))), Some((80, None)), None]
    );
}

#[test]
fn get_prints_a_line_for_each_value() {
    let sandbox = with_ports();
    assert_eq!(
        sandbox.run("get t.pmap ssh http").success(),
        "22\ta\\tb\\nc\n80\t\n"
    );
    let run = sandbox.run_with_input("get t.pmap", "ftp\r\nhttp\r\n");
    assert_eq!(
        (run.status, &*run.stdout, &*run.stderr),
        (Some(1), "80\t\n", "the key \"ftp\" is not found\n")
    );
    let run = sandbox.run("get t.pmap --json ftp http");
    assert_eq!(
        (run.status, &*run.stdout),
        (Some(1), "null\n{\"key\":\"http\",\"value\":[80,null]}\n")
    );
}

#[test]
fn get_answers_before_its_input_ends() {
    let sandbox = with_ports();
    let mut command = sandbox.command(BINARY);
    let mut child = command
        .args(["get", "t.pmap"])
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .spawn()
        .unwrap();
    let (mut input, mut answers) = (
        child.stdin.take().unwrap(),
        BufReader::new(child.stdout.take().unwrap()).lines(),
    );
    let mut ask = || {
        input.write_all(b"http\n").unwrap();
        answers.next().unwrap().unwrap()
    };
    assert_eq!(ask(), "80\t");
    // It has the old file mapped, and keeps it.
    sandbox
        .write("t.csv", "name,port,note\nhttp,8080,\n")
        .run(PACK)
        .success();
    assert_eq!(ask(), "80\t");
    drop(input);
    assert!(child.wait().unwrap().success());
    assert_eq!(sandbox.run("get t.pmap http").success(), "8080\t\n");
}

#[test]
fn get_reads_keys_of_each_type() {
    let sandbox = Sandbox::new();
    for (key_type, key, queries, absent) in [
        ("i8", "-128", "-128 -0x80", "128"),
        ("u128", "255", "255 0xff 0b11111111", "-255"),
        ("u8", "0", "0", "256"),
        ("char", "é", "é U+E9", "ée"),
        ("hex:bytes", "00ff", "--hex 00FF 0x00ff", "--hex 00f"),
    ] {
        let pack = format!("pack - --key-type {key_type} -o t.pmap");
        sandbox.run_with_input(&pack, key).success();
        let queries = queries.replace("-128 ", "-128 -- ");
        let found = sandbox.run(&format!("get t.pmap {queries}")).success();
        assert!(
            found.lines().count() > 0 && found.lines().all(|line| line == key),
            "{key_type}"
        );
        sandbox
            .run(&format!("get t.pmap {absent}"))
            .fails(1, "is not a valid");
    }
}

#[test]
fn get_reads_keys_as_pack_does() {
    let sandbox = Sandbox::new();
    for (key_type, key, options, line, shown) in [
        ("hex:u32", "0010", "--hex", "0010", "16"),
        ("u32", "1_000", "", "1_000", "1000"),
        ("hex:bytes", "00:2a", "--hex", "00:2a", "002a"),
        ("str", "tea", "", "\u{feff}tea\r\n\x1a", "tea"),
    ] {
        sandbox
            .run_with_input(
                &format!("pack - --format lines --key-type {key_type} -o t.pmap"),
                key,
            )
            .success();
        let answer = sandbox
            .run_with_input(&format!("get t.pmap {options}"), line)
            .success();
        assert_eq!(answer.trim_end(), shown);
    }
}

#[test]
fn a_dump_packs_again() {
    let sandbox = Sandbox::new();
    sandbox
        .write("t.json", r#"{"a\n": 1.5, "\"b\"": -2.0}"#)
        .run("pack t.json -o t.pmap")
        .success();
    let dump = sandbox.run("dump t.pmap").success();
    assert_eq!(
        sorted_lines(&dump),
        [
            r#"{"key":"\"b\"","value":-2.0}"#,
            r#"{"key":"a\n","value":1.5}"#
        ]
    );
    sandbox
        .write("again.jsonl", &dump)
        .run("pack again.jsonl -o again.pmap")
        .success();
    assert_eq!(
        sorted_lines(&sandbox.run("dump again.pmap").success()),
        sorted_lines(&dump)
    );
}

#[test]
fn a_dump_raises_no_doubt_and_an_endless_key_is_refused() {
    let sandbox = Sandbox::new();
    sandbox.write("t.csv", "name,n\n\"e\u{301}\",1\n\"a\u{200b}b\",2\n");
    sandbox.shell(
        "perfect-map pack t.csv -o t.pmap && perfect-map dump t.pmap > t.jsonl &&
        perfect-map pack t.jsonl $(perfect-map inspect t.pmap | sed -n 's/^pack its dump//p') -o again.pmap",
    ).success();
    assert_eq!(sandbox.run("get again.pmap e\u{301}").success(), "1\n");
    sandbox
        .shell("perfect-map get t.pmap < /dev/zero")
        .fails(1, "limit of 16 MiB");
}

#[test]
fn damage_is_named() {
    let sandbox = with_ports();
    let mut bytes = fs::read(sandbox.path("t.pmap")).unwrap();
    assert_eq!(sandbox.run("verify t.pmap").success(), "t.pmap: OK\n");
    sandbox.write("cut.pmap", &bytes[..200]);
    bytes[200] ^= 1;
    sandbox.write("t.pmap", bytes);
    for command in ["verify", "dump", "inspect"] {
        sandbox
            .run(&format!("{command} t.pmap"))
            .fails(1, "t.pmap: the table file is damaged");
        sandbox
            .run(&format!("{command} cut.pmap"))
            .fails(1, "truncated");
    }
    sandbox
        .run("get t.pmap ssh")
        .fails(1, "t.pmap: the table file is damaged");
    assert_eq!(
        sandbox.run("get t.pmap --no-verify http").success(),
        "80\t\n"
    );
    sandbox.run("get t.csv ssh").fails(1, "not a table file");
    sandbox
        .run("verify missing.pmap")
        .fails(1, "cannot read missing.pmap");
}

#[test]
fn what_a_file_cannot_hold_is_refused() {
    let sandbox = with_ports();
    let old = fs::read(sandbox.path("t.pmap")).unwrap();
    sandbox.write("t.csv", "name,port,flag\nssh,22,1\nhttp,80,0\n");
    for (options, message) in [
        (
            "--value port:list:u16 --duplicates collect",
            "cannot hold lists of lists, as column `port` has",
        ),
        ("--value port:Port", "cannot hold Rust expressions"),
        ("--index name", "leave out --index"),
        ("--bloom 0.1", "--bloom"),
        ("--strategy auto", "--strategy"),
    ] {
        sandbox
            .run(&format!("pack t.csv -o t.pmap {options}"))
            .fails(2, message);
    }
    sandbox
        .run("pack t.csv -o t.csv")
        .fails(2, "overwrite the key file");
    sandbox
        .run("inspect t.pmap --set")
        .fails(2, "the only option is --json");
    assert_eq!(fs::read(sandbox.path("t.pmap")).unwrap(), old);
}

#[test]
fn check_compares_and_an_unchanged_file_stays() {
    let sandbox = with_ports();
    let modified = || {
        fs::metadata(sandbox.path("t.pmap"))
            .unwrap()
            .modified()
            .unwrap()
    };
    let (before, check) = (modified(), format!("{PACK} --check"));
    sandbox.run(&check).success();
    sandbox.run(PACK).success();
    sandbox
        .run(&format!("{check} --seed 1"))
        .fails(1, "t.pmap is stale");
    sandbox
        .run(&check.replace("t.pmap", "u.pmap"))
        .fails(1, "u.pmap is missing");
    assert_eq!(modified(), before);
}

#[cfg(unix)]
#[test]
fn a_full_disk_or_a_kill_leaves_the_old_file_and_no_other() {
    let sandbox = with_ports();
    let old = fs::read(sandbox.path("t.pmap")).unwrap();
    let pack = "ulimit -c 0 -f 1; exec perfect-map pack <(seq 2000) -o t.pmap";
    sandbox
        .shell(&format!("trap '' XFSZ; {pack}"))
        .fails(1, "cannot write t.pmap");
    assert_eq!(sandbox.shell(pack).status, None);
    assert_eq!(fs::read(sandbox.path("t.pmap")).unwrap(), old);
    assert_eq!(fs::read_dir(sandbox.path(".")).unwrap().count(), 2);
}

#[cfg(unix)]
#[test]
fn a_large_stream_goes_through_pipes() {
    let script = "seq -f '%0100g' 45000 | perfect-map pack - -o - | perfect-map get - $(seq -f '%0100g' 45000 45001)";
    let run = Sandbox::new().shell(script);
    assert_eq!(
        (run.status, run.stdout),
        (Some(1), format!("{:0100}\n", 45000)),
        "{}",
        run.stderr
    );
}

#[cfg(unix)]
#[test]
fn standard_output_may_be_a_socket() {
    use std::io::Read;
    use std::os::{fd::OwnedFd, unix::net::UnixStream};

    let sandbox = with_ports();
    let (mut ours, theirs) = UnixStream::pair().unwrap();
    let status = sandbox
        .command(BINARY)
        .args(PACK.replace("t.pmap", "-").split(' '))
        .stdout(OwnedFd::from(theirs))
        .status();
    assert!(status.unwrap().success());
    let mut bytes = Vec::new();
    ours.read_to_end(&mut bytes).unwrap();
    assert_eq!(bytes, fs::read(sandbox.path("t.pmap")).unwrap());
}

// No thread can have a stack of this size.
#[cfg(target_os = "linux")]
#[test]
fn pack_needs_no_thread() {
    let pack = "seq 70000 | perfect-map pack - --key-type u32";
    let script = format!(
        "export RUST_MIN_STACK=; {pack} -o t.pmap; RUST_MIN_STACK={}; {pack} -o t.pmap --check",
        1_u64 << 60
    );
    Sandbox::new().shell(&script).success();
}

#[test]
fn inspect_shows_the_bound() {
    let path = repository().join("tests/file1/parts.pmap");
    let report = Run::of(
        Sandbox::new()
            .command(BINARY)
            .args(["inspect", "--json"])
            .arg(&path),
        "",
    )
    .success();
    let report: serde_json::Value = serde_json::from_str(&report).unwrap();
    assert_eq!(report["type"], "MapFile<i64, u32>");
    assert_eq!([&report["keys"], &report["parts"]], [1000, 16]);
    assert_eq!(report["bytes"], fs::metadata(path).unwrap().len());
    assert!((1000..=4000).contains(&report["sum_of_squares"].as_u64().unwrap()));
}

/// Every frozen file, of both formats.
fn frozen_files() -> Vec<PathBuf> {
    let folders = ["file1", "file2"]
        .map(|folder| fs::read_dir(repository().join("tests").join(folder)).unwrap());
    let paths = folders
        .into_iter()
        .flatten()
        .map(|entry| entry.unwrap().path());
    let files =
        Vec::from_iter(paths.filter(|path| path.extension().is_some_and(|end| end == "pmap")));
    assert!(files.len() >= 12);
    files
}

#[test]
fn a_reader_in_another_language_agrees() {
    for file in frozen_files() {
        let sandbox = Sandbox::new();
        let dump = Run::of(sandbox.command(BINARY).arg("dump").arg(&file), "").success();
        let mut python = sandbox.command("python3");
        python
            .arg(repository().join("tests/file1/reader.py"))
            .arg(&file);
        assert_eq!(
            Run::of(&mut python, &dump).success().trim(),
            dump.lines().count().to_string()
        );
    }
}

#[cfg(unix)]
#[test]
fn a_dump_of_any_kind_packs_again() {
    for file in frozen_files() {
        let sandbox = Sandbox::new();
        sandbox.write("old.pmap", fs::read(&file).unwrap());
        let report = |name: &str| {
            let report = sandbox.run(&format!("inspect {name} --json")).success();
            let report: serde_json::Value = serde_json::from_str(&report).unwrap();
            ["type", "dump_options"].map(|field| report[field].as_str().unwrap().to_owned())
        };
        let (dump, old) = (sandbox.run("dump old.pmap").success(), report("old.pmap"));
        sandbox
            .write("old.jsonl", &dump)
            .shell(&format!(
                "perfect-map pack old.jsonl {} -o new.pmap",
                old[1]
            ))
            .success();
        let again = sandbox.run("dump new.pmap").success();
        assert_eq!(
            (report("new.pmap"), sorted_lines(&again)),
            (old, sorted_lines(&dump)),
            "{file:?}"
        );
    }
}

#[test]
fn get_answers_from_tuples_lists_and_ranges() {
    let sandbox = Sandbox::new();
    sandbox.write(
        "t.csv",
        "port,protocol,names\n7,tcp,echo ping\n7,udp,echo\n9,tcp,discard\n",
    );
    for (options, keys, answers) in [
        (
            "--key port:u16 --key protocol:enum --value names:list:str",
            "7 udp 7\ttcp",
            "echo\necho ping\n",
        ),
        (
            "--key port:u16 --value protocol --duplicates collect",
            "--json 7",
            "{\"key\":7,\"value\":[\"tcp\",\"udp\"]}\n",
        ),
        (
            "--key port:range:i8 --value protocol --duplicates collect",
            "7 9",
            "tcp udp\ntcp\n",
        ),
        ("--key port:range:i8 --set --duplicates first", "9", "9\n"),
    ] {
        sandbox
            .run(&format!("pack t.csv {options} -o t.pmap"))
            .success();
        let mut get = sandbox.command(BINARY);
        assert_eq!(
            Run::of(get.args(["get", "t.pmap"]).args(keys.split(' ')), "").success(),
            answers
        );
    }
    sandbox.run("get t.pmap 8").fails(1, "is not found");
    for command in ["generate", "pack -o t.pmap"] {
        sandbox
            .run(&format!("{command} t.csv --key port:range:u8"))
            .fails(1, "`7` on line 2 and line 3");
    }
}
