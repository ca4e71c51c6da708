//! `-o` leaves either the old file or the new one, whole.

use crate::sandbox::Sandbox;
use std::fs;
use std::os::unix::fs::{MetadataExt, chown, symlink};

const GENERATE: &str = "perfect-map generate t.txt -o t.rs";

fn with_old_output() -> Sandbox {
    let sandbox = Sandbox::new();
    sandbox.write("t.txt", "a\nb\n").write("t.rs", "old");
    sandbox
}

#[test]
fn bad_input_keeps_the_old_file() {
    let sandbox = with_old_output();
    sandbox
        .write("t.txt", "a\na\n")
        .shell(GENERATE)
        .fails(1, "duplicate");
    assert_eq!(sandbox.read("t.rs"), "old");
}

// A limit on file size fails a write part of the way through, as a full disk does.
#[test]
fn a_full_disk_keeps_the_old_file_and_leaves_no_other() {
    let sandbox = with_old_output();
    sandbox
        .shell(&format!("trap '' XFSZ; ulimit -f 1; {GENERATE}"))
        .fails(1, "cannot write t.rs");
    assert_eq!(sandbox.read("t.rs"), "old");
    assert_eq!(fs::read_dir(sandbox.path(".")).unwrap().count(), 2);
}

// Unless its signal is ignored, the same limit kills the process in the middle of that write.
#[test]
fn a_kill_keeps_the_old_file_and_leaves_no_other() {
    let sandbox = with_old_output();
    assert_eq!(
        sandbox
            .shell(&format!("ulimit -c 0 -f 1; exec {GENERATE}"))
            .status,
        None
    );
    assert_eq!(sandbox.read("t.rs"), "old");
    assert_eq!(fs::read_dir(sandbox.path(".")).unwrap().count(), 2);
    sandbox
        .shell(&format!("{GENERATE} && {GENERATE} --check"))
        .success();
}

#[test]
fn an_unchanged_file_is_not_touched() {
    let sandbox = with_old_output();
    let generate = |before: &str| {
        sandbox.shell(&format!("{before}; {GENERATE}")).success();
        let metadata = fs::metadata(sandbox.path("t.rs")).unwrap();
        (metadata.ino(), metadata.modified().unwrap())
    };
    let first = generate("true");
    assert_eq!(generate("touch t.txt"), first);
    assert_ne!(generate("echo c >> t.txt"), first);
}

#[test]
fn a_long_file_is_replaced_wherever_it_differs() {
    let sandbox = with_old_output();
    let script = "seq 40000 > t.txt; perfect-map generate t.txt";
    let source = sandbox.shell(script).success();
    let (start, end) = source.split_at(source.len() - 9);
    for old in [
        start,
        &format!("{source}//"),
        &format!("{start}#{}", &end[1..]),
    ] {
        sandbox.write("t.rs", old).shell(GENERATE).success();
        assert!(sandbox.read("t.rs") == source);
    }
}

#[test]
fn standard_output_is_not_replaced_even_if_it_is_a_file() {
    let sandbox = with_old_output();
    let script = "{ perfect-map generate t.txt -o /dev/stdout; echo after; } >> t.rs";
    sandbox.shell(script).success();
    let log = sandbox.read("t.rs");
    assert!(log.starts_with("old// @generated") && log.ends_with("after\n"));
}

#[test]
fn links_permissions_and_devices_are_respected() {
    let sandbox = with_old_output();
    let mode = |name| fs::metadata(sandbox.path(name)).unwrap().mode() & 0o777;
    symlink("t.rs", sandbox.path("link.rs")).unwrap();
    let script = "umask 022; chmod 640 t.rs; for out in link.rs new.rs /dev/stdout; do \
        perfect-map generate t.txt -o $out || exit; done";
    assert_eq!(sandbox.shell(script).success(), sandbox.read("t.rs"));
    assert!(sandbox.path("link.rs").is_symlink());
    assert_eq!([mode("t.rs"), mode("new.rs")], [0o640, 0o644]);
}

#[test]
fn a_private_file_keeps_its_mode_and_owner() {
    let sandbox = with_old_output();
    if chown(sandbox.path("t.rs"), Some(1234), Some(5678)).is_err() {
        eprintln!("skipped another owner: this user may not give files away");
    }
    let access = |script: &str| {
        sandbox.shell(script).success();
        let metadata = fs::metadata(sandbox.path("t.rs")).unwrap();
        (metadata.mode(), metadata.uid(), metadata.gid())
    };
    let before = access("chmod 600 t.rs");
    assert_eq!(access(GENERATE), before);
    assert_eq!(access("perfect-map pack t.txt -o t.rs"), before);
}

#[test]
fn the_key_file_is_not_replaced_however_it_is_read() {
    let sandbox = with_old_output();
    symlink("t.txt", sandbox.path("link")).unwrap();
    for call in [
        "generate - -o t.txt",
        "generate - -o link",
        "generate /dev/stdin -o t.txt",
        "pack - -o t.txt",
    ] {
        let run = sandbox.shell(&format!("perfect-map {call} < t.txt"));
        run.fails(2, "overwrite the key file");
        assert_eq!(sandbox.read("t.txt"), "a\nb\n");
    }
    sandbox
        .shell("perfect-map generate - -o t.rs < t.txt")
        .success();
}

#[test]
fn a_name_for_another_language_gets_a_note() {
    let sandbox = with_old_output();
    for (name, has_note) in [
        ("k.c", true),
        ("k.HPP", true),
        ("k.pmap", true),
        ("k.rs", false),
        ("k.rs.in", false),
    ] {
        let run = sandbox.run(&format!("generate t.txt -o {name}"));
        assert_eq!(
            run.stderr.contains("note: the output is Rust"),
            has_note,
            "{name}"
        );
        run.success();
    }
}
