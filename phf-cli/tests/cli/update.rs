//! `perfect-map update`. Earlier releases wrote the files in `released`, from its `ports.csv`.

use crate::sandbox::{BINARY, Run, Sandbox, repository};
use std::fs;

fn released(name: &str) -> String {
    fs::read_to_string(repository().join("phf-cli/tests/cli/released").join(name)).unwrap()
}

/// A package that is a repository, with `src/a.rs` and `src/b.rs` made from two files of one name.
fn package() -> Sandbox {
    let sandbox = Sandbox::new();
    for folder in [".git", "src", "data/a", "data/b"] {
        fs::create_dir_all(sandbox.path(folder)).unwrap();
    }
    sandbox.write("Cargo.toml", "");
    for name in ["a", "b"] {
        sandbox.write(
            &format!("data/{name}/keys.txt"),
            format!("{name}1\n{name}2\n"),
        );
        sandbox
            .run(&format!("generate data/{name}/keys.txt -o src/{name}.rs"))
            .success();
    }
    sandbox
}

fn run_in(sandbox: &Sandbox, folder: &str, arguments: &str) -> Run {
    let mut command = sandbox.command(BINARY);
    Run::of(
        command
            .current_dir(sandbox.path(folder))
            .args(arguments.split(' ')),
        "",
    )
}

#[test]
fn the_files_of_every_release_are_migrated() {
    let sandbox = package();
    sandbox.write("data/my ports.csv", released("ports.csv") + "imap;143\n");
    let mut program = "fn main() {".to_owned();
    for layout in ["layout1", "layout2"] {
        for output in ["standalone", "library"] {
            let name = format!("{layout}_{output}");
            sandbox.write(
                &format!("src/{name}.rs"),
                released(&format!("{layout}-{output}.rs.in")),
            );
            sandbox
                .run("update --check")
                .fails(1, &format!("{name}.rs is stale"));
            program += &format!(
                r#"#[path = "src/{name}.rs"] mod {name};
                assert_eq!(["SSH", "imap", "ftp"].map(|key| {name}::PORTS.get(key)), [Some(&22), Some(&143), None]);
                assert_eq!({name}::PORTS.len(), 3);"#
            );
        }
    }
    assert!(
        sandbox
            .run("update")
            .success()
            .ends_with("6 generated files up to date\n")
    );
    sandbox.run("update --check").success();
    assert!(
        sandbox
            .read("src/layout1_library.rs")
            .contains("generate '../data/my ports.csv' --name PORTS --library")
    );
    sandbox.write("main.rs", program + "}").run_program();
}

#[test]
fn the_header_has_the_same_path_from_any_folder() {
    let sandbox = package();
    let source = sandbox.read("src/a.rs");
    assert!(source.contains("perfect-map generate ../data/a/keys.txt\n"));
    for (folder, call) in [
        ("src", "generate ../data/b/../a/keys.txt -o a.rs"),
        ("data/b", "generate ./../a/keys.txt -o ../../src/a.rs"),
    ] {
        run_in(&sandbox, folder, call).success();
        assert_eq!(sandbox.read("src/a.rs"), source);
    }
    let mut command = sandbox.command(BINARY);
    command
        .arg("generate")
        .arg(sandbox.path("data/a/keys.txt"))
        .args(["-o", "src/a.rs"]);
    Run::of(&mut command, "").success();
    assert_eq!(sandbox.read("src/a.rs"), source);
    Run::of(command.env("OUT_DIR", sandbox.path("src")), "").success();
    assert!(
        sandbox
            .read("src/a.rs")
            .contains("perfect-map generate keys.txt\n")
    );
}

#[test]
fn only_stale_files_are_named_and_replaced() {
    let sandbox = package();
    let (a, b) = (
        sandbox.read("src/a.rs"),
        sandbox.read("src/b.rs").replace('\n', "\r\n"),
    );
    sandbox
        .write("src/b.rs", &b)
        .write("data/a/keys.txt", "a3\n");
    let check = sandbox.run("update --check");
    assert!(!check.stderr.contains("b.rs"));
    check.fails(1, "src/a.rs is stale, from line");
    assert_eq!(sandbox.read("src/a.rs"), a);
    run_in(&sandbox, "data", "update --check").success();
    assert_eq!(
        run_in(&sandbox, "data/b", "update ../.. ../../src/a.rs").success(),
        "updated ../../src/a.rs\n2 generated files up to date\n"
    );
    assert_eq!(sandbox.read("src/b.rs"), b);
    sandbox
        .run("generate data/a/keys.txt -o src/a.rs --check")
        .success();
}

#[test]
fn one_failure_replaces_nothing() {
    let sandbox = package();
    let before = sandbox.read("src/a.rs");
    sandbox
        .write("data/a/keys.txt", "new\n")
        .write("data/b/keys.txt", "twice\ntwice\n");
    sandbox
        .run("update")
        .fails(1, "cannot regenerate src/b.rs: duplicate");
    // A file of the same name elsewhere is no stand-in for one whose path is known.
    fs::remove_file(sandbox.path("data/b/keys.txt")).unwrap();
    sandbox.run("update").fails(1, "cannot read");
    assert_eq!(sandbox.read("src/a.rs"), before);
    sandbox
        .run("update Cargo.toml")
        .fails(1, "is not source that");
    sandbox
        .run("update nowhere")
        .fails(1, "cannot read nowhere");
}

#[test]
fn a_licence_above_the_header_stays_and_an_added_option_counts() {
    let sandbox = package();
    let licence = "// SPDX-License-Identifier: MIT\n\n";
    let read = || fs::read_to_string(sandbox.path("src/a.rs")).unwrap();
    sandbox.write("src/a.rs", licence.to_owned() + &read());
    assert!(
        sandbox
            .run("update --check")
            .success()
            .contains("2 generated files")
    );
    sandbox.write(
        "src/a.rs",
        read().replacen("keys.txt\n", "keys.txt\n//   --name ADDED\n", 1),
    );
    sandbox.run("update --check").fails(1, "a.rs is stale");
    sandbox.run("update").success();
    assert!(read().starts_with(licence) && read().contains("pub static ADDED"));
    sandbox.run("update --check").success();
}

#[test]
fn a_tracked_file_is_checked_though_gitignore_lists_it() {
    let sandbox = package();
    for arguments in [["init", "--quiet"], ["add", "src"]] {
        Run::of(sandbox.command("git").args(arguments), "").success();
    }
    sandbox
        .write(".gitignore", "a.rs")
        .write("data/a/keys.txt", "a3");
    sandbox.run("update --check").fails(1, "a.rs is stale");
}

#[test]
fn a_file_of_two_tables_keeps_both() {
    let sandbox = package();
    let both = sandbox.read("src/a.rs") + &sandbox.read("src/b.rs");
    sandbox
        .write("src/a.rs", &both)
        .run("update")
        .fails(1, "more than one table");
    assert_eq!(sandbox.read("src/a.rs"), both);
}

#[test]
fn a_name_must_fit_one_file_of_the_package() {
    let sandbox = package();
    let source = sandbox.run("generate data/a/keys.txt").success();
    sandbox.write("src/a.rs", &source);
    sandbox
        .run("update")
        .fails(1, "more than one file called keys.txt");
    sandbox.write(
        "src/a.rs",
        source.replace(" keys.txt", " ../data/a/keys.txt"),
    );
    sandbox.run("update").success();
    sandbox.write("src/a.rs", source.replace(" keys.txt", " gone.txt"));
    sandbox.run("update").fails(1, "no file called gone.txt");
    // Another package's file is no candidate, and one that git ignores is.
    sandbox
        .write("data/b/Cargo.toml", "")
        .write(".gitignore", "keys.txt");
    sandbox
        .write("src/a.rs", source)
        .write("data/a/keys.txt", "fresh\n");
    run_in(&sandbox, "src", "update").success();
    assert!(sandbox.read("src/a.rs").contains("\"fresh\""));
}

#[test]
fn ignored_built_vendored_and_piped_files_are_skipped() {
    let sandbox = package();
    let broken = sandbox.read("src/a.rs").replace("keys.txt", "gone.txt");
    sandbox.write(".gitignore", "/ignored\n");
    for (folder, mark) in [
        ("ignored", "x"),
        ("target", "CACHEDIR.TAG"),
        ("vendor", ".cargo-checksum.json"),
    ] {
        fs::create_dir(sandbox.path(folder)).unwrap();
        sandbox
            .write(&format!("{folder}/{mark}"), "")
            .write(&format!("{folder}/t.rs"), &broken);
    }
    sandbox
        .run_with_input("generate - -o piped.rs", "a\n")
        .success();
    #[cfg(unix)]
    sandbox
        .run_with_input("generate /dev/stdin -o device.rs", "a\n")
        .success();
    let run = sandbox.run("update --check");
    assert!(run.stderr.contains("piped.rs is skipped"));
    run.success();
    sandbox.run("update piped.rs").fails(1, "standard input");
    sandbox.run("update ignored/t.rs").fails(1, "gone.txt");
    sandbox
        .write("src/.hidden.inc", broken)
        .run("update")
        .fails(1, ".hidden.inc");
}

#[test]
fn a_header_can_only_name_a_key_file_and_its_options() {
    let sandbox = package();
    let (source, other) = (sandbox.read("src/a.rs"), sandbox.read("src/b.rs"));
    let command = "perfect-map generate ../data/a/keys.txt";
    for (edited, message) in [
        (format!("{command} -o b.rs"), "unexpected argument '-o'"),
        (
            format!("{command} --output=b.rs --force"),
            "unexpected argument",
        ),
        (format!("{command} --help"), "unexpected argument"),
        (format!("{command} > b.rs"), "shell syntax"),
        (format!("{command}; touch made"), "shell syntax"),
        (format!("{command} --name $(touch made)"), "shell syntax"),
        (format!("{command} --name 'A"), "unclosed quote"),
        (format!("{command} \\"), "no whole"),
        (command.replace("generate", "pack"), "no whole"),
        (
            "perfect-map generate a.rs".to_owned(),
            "overwrite the key file",
        ),
        (
            "perfect-map generate ../data".to_owned(),
            "not a regular file",
        ),
    ] {
        let edited = source.replace(command, &edited);
        sandbox
            .write("src/a.rs", &edited)
            .run("update")
            .fails(1, message);
        assert_eq!(
            [sandbox.read("src/a.rs"), sandbox.read("src/b.rs")],
            [&*edited, &*other]
        );
        assert_eq!(fs::read_dir(sandbox.path("src")).unwrap().count(), 2);
    }
}

#[cfg(unix)]
#[test]
fn a_link_does_not_lead_the_search_out_of_its_folder() {
    let sandbox = package();
    let before = sandbox.read("src/a.rs");
    sandbox.write("data/a/keys.txt", "new\n");
    let script = "mkdir links; ln -s ../src links/folder; ln -s ../src/a.rs links/a.rs; mkfifo links/pipe; \
        perfect-map update links";
    sandbox.shell(script).success();
    assert_eq!(sandbox.read("src/a.rs"), before);
    sandbox.run("update links/a.rs").success();
    assert!(sandbox.read("src/a.rs").contains("\"new\""));
}
