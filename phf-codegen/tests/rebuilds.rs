//! Cargo runs a build script again when its keys change, and only then.
//!
//! Each package's script only starts this program, so that cargo has next to nothing to compile.
#![cfg(all(feature = "pack", unix))]

use perfect_map_codegen::{Format, Table};
use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

/// Makes a table for each word of `TABLES`.
#[test]
#[ignore = "it is the build script of the other tests"]
fn script() {
    let Ok(tables) = env::var("TABLES") else {
        return;
    };
    println!();
    let keys = || fs::read("keys.txt").unwrap();
    for source in tables.split(' ') {
        let table = match source {
            "directive" => continue,
            "packed-ucd" => {
                let table = Table::from_path("Ages.txt").unwrap().format(Format::Ucd);
                table.pack_to_out_dir("table.pmap").unwrap();
                continue;
            }
            "bytes" => Table::from_bytes("made.txt", keys()),
            "written" => {
                let path = Path::new(&env::var("OUT_DIR").unwrap()).join("keys.txt");
                fs::write(&path, keys()).unwrap();
                Table::from_path(path).unwrap()
            }
            "ucd" => Table::from_path("Ages.txt").unwrap().format(Format::Ucd),
            path => Table::from_path(path).unwrap(),
        };
        table.write_to_out_dir("table.rs").unwrap();
    }
}

struct Package {
    root: tempfile::TempDir,
    tables: &'static str,
    target: &'static str,
}

impl Package {
    fn new(tables: &'static str, target: &'static str) -> Self {
        let root = tempfile::tempdir().unwrap();
        let package = Self {
            root,
            tables,
            target,
        };
        fs::create_dir_all(package.path("real")).unwrap();
        std::os::unix::fs::symlink("real", package.path("package")).unwrap();
        let directive = match tables.contains("directive") {
            true => r#"println!("cargo:rerun-if-changed=build.rs");"#,
            false => "",
        };
        let script = format!(
            "fn main() {{ {directive} let arguments = [\"script\", \"--exact\", \"--ignored\", \"--nocapture\"];
            assert!(std::process::Command::new({:?}).args(&arguments).status().unwrap().success()) }}",
            env::current_exe().unwrap()
        );
        package.write("build.rs", &script);
        package.write(
            "Cargo.toml",
            "[workspace]\n[package]\nname = 'p'\n[lib]\npath = 'lib.rs'",
        );
        for (name, contents) in [
            ("lib.rs", ""),
            ("keys.txt", "a"),
            ("other.txt", "b"),
            ("Ages.txt", "0041; 1.1"),
            ("PropertyValueAliases.txt", ""),
        ] {
            package.write(name, contents);
        }
        fs::create_dir(package.path("package/.git")).unwrap();
        assert!(package.rebuilds());
        assert!(!package.rebuilds(), "{tables} in {target}");
        package
    }

    fn path(&self, name: &str) -> PathBuf {
        self.root.path().join(name)
    }

    fn write(&self, name: &str, contents: &str) -> &Self {
        fs::write(self.path("package").join(name), contents).unwrap();
        self
    }

    fn rebuilds(&self) -> bool {
        let mut cargo = Command::new(env!("CARGO"));
        cargo.args(["check", "--offline", "--verbose", "--manifest-path"]);
        cargo
            .arg(self.path("package/Cargo.toml"))
            .env("TABLES", self.tables);
        let output = cargo
            .env("CARGO_TARGET_DIR", self.path(self.target))
            .output()
            .unwrap();
        let log = String::from_utf8(output.stderr).unwrap();
        assert!(output.status.success(), "{log}");
        log.contains("build-script-build`")
    }
}

#[test]
fn keys_that_the_script_makes_may_come_from_any_file() {
    for tables in ["bytes", "written"] {
        for target in ["target", "package/target"] {
            let package = Package::new(tables, target);
            assert!(package.write("keys.txt", "c").rebuilds());
            assert!(
                package.write("added.txt", "d").rebuilds(),
                "{tables} in {target}"
            );
            assert!(!package.rebuilds());
        }
    }
}

#[test]
fn the_aliases_beside_a_unicode_file_are_watched() {
    for tables in ["ucd", "packed-ucd"] {
        let package = Package::new(tables, "target");
        assert!(package.write("PropertyValueAliases.txt", "#").rebuilds());
    }
}

#[test]
fn a_directive_of_the_script_does_not_end_the_watch_of_its_keys() {
    let package = Package::new("directive bytes", "package/target");
    assert!(package.write("keys.txt", "c").rebuilds());
    assert!(!package.rebuilds());
}

#[test]
fn a_key_file_that_cargo_would_pass_over_is_watched() {
    let manifest =
        "[workspace]\n[package]\nname = 'p'\nexclude = ['keys.txt']\n[lib]\npath = 'lib.rs'";
    for (name, contents) in [
        (".gitignore", "/target\n/keys.txt"),
        ("Cargo.toml", manifest),
    ] {
        let package = Package::new("bytes", "package/target");
        let git = Command::new("git")
            .args(["init", "--quiet"])
            .arg(package.path("real"))
            .status();
        assert!(git.unwrap().success());
        assert!(
            package
                .write(name, contents)
                .write("lib.rs", " ")
                .rebuilds()
        );
        assert!(package.write("keys.txt", "c").rebuilds(), "{name}");
        assert!(!package.rebuilds());
    }
}

#[test]
fn one_table_does_not_end_the_watch_of_another() {
    for tables in ["bytes other.txt", "other.txt bytes"] {
        let package = Package::new(tables, "package/target");
        assert!(package.write("keys.txt", "c").rebuilds());
        assert!(package.write("other.txt", "d").rebuilds());
    }
}

#[test]
fn a_key_file_is_watched_through_the_link_to_its_package() {
    let package = Package::new("keys.txt", "target");
    assert!(!package.write("other.txt", "c").rebuilds());
    let copy = "cp -Rp real copy && rm package && ln -s copy package";
    let status = Command::new("sh")
        .args(["-c", copy])
        .current_dir(&package.root)
        .status();
    assert!(status.unwrap().success());
    assert!(package.write("keys.txt", "d").rebuilds());
}
