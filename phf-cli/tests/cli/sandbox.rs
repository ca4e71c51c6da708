//! A temporary folder in which to run the command and compile its output.

use std::ffi::OsStr;
use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::sync::OnceLock;
use std::{env, fs};

pub const BINARY: &str = env!("CARGO_BIN_EXE_perfect-map");

pub fn repository() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR")).parent().unwrap()
}

pub struct Sandbox(tempfile::TempDir);

pub struct Run {
    /// `None` if a signal ended it.
    pub status: Option<i32>,
    pub stdout: String,
    pub stderr: String,
}

impl Sandbox {
    pub fn new() -> Self {
        Self(tempfile::tempdir_in(env!("CARGO_TARGET_TMPDIR")).unwrap())
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: &str, contents: impl AsRef<[u8]>) -> &Self {
        fs::write(self.path(name), contents).unwrap();
        self
    }

    pub fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    /// A command that runs in this folder and finds `perfect-map` on its path.
    pub fn command(&self, program: impl AsRef<OsStr>) -> Command {
        let inherited = env::var_os("PATH").unwrap_or_default();
        let ours = Path::new(BINARY).parent().map(Path::to_owned);
        let path = env::join_paths(ours.into_iter().chain(env::split_paths(&inherited))).unwrap();
        let mut command = Command::new(program);
        command.current_dir(self.0.path()).env("PATH", path);
        command
    }

    /// Runs `perfect-map` with the space-separated `arguments`.
    pub fn run(&self, arguments: &str) -> Run {
        self.run_with_input(arguments, "")
    }

    pub fn run_with_input(&self, arguments: &str, input: &str) -> Run {
        Run::of(
            self.command(BINARY).args(arguments.split_whitespace()),
            input,
        )
    }

    #[cfg(unix)]
    pub fn shell(&self, script: &str) -> Run {
        Run::of(self.command("bash").args(["-c", script]), "")
    }

    /// A compiler that denies warnings and has the library as `perfect_map`.
    pub fn compiler(&self, program: &str, edition: &str) -> Command {
        let mut command = self.command(program);
        command.args([
            "--edition",
            edition,
            "-D",
            "warnings",
            "--extern",
            "perfect_map",
            "-L",
        ]);
        command.arg(library_folder()).arg(DEBUG_ASSERTIONS);
        command
    }

    /// Compiles `main.rs` and runs it.
    pub fn run_program(&self) -> String {
        Run::of(self.compiler("rustc", "2024").arg("main.rs"), "").success();
        Run::of(&mut self.command(self.path("main")), "").success()
    }
}

/// Generated code reads its bytes in two ways, so it is compiled as this suite was.
const DEBUG_ASSERTIONS: &str = match cfg!(debug_assertions) {
    true => "-Cdebug-assertions=on",
    false => "-Cdebug-assertions=off",
};

/// Where the library is, built once and without optional features, so that it needs no other crate.
fn library_folder() -> &'static Path {
    static LIBRARY: OnceLock<PathBuf> = OnceLock::new();
    LIBRARY.get_or_init(|| {
        let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("cli-library");
        let compile = |name: &str, source: &str, options: &[&str]| {
            let mut rustc = Command::new("rustc");
            rustc.args(["--edition=2024", "--crate-type=rlib", "--crate-name", name]);
            rustc
                .arg(DEBUG_ASSERTIONS)
                .args(options)
                .arg(repository().join(source))
                .arg("-L")
                .arg(&folder);
            Run::of(rustc.arg("--out-dir").arg(&folder), "").success();
        };
        compile(
            "perfect_map_core",
            "phf-core/src/lib.rs",
            &["--cfg", "feature=\"tables\""],
        );
        compile(
            "perfect_map",
            "src/lib.rs",
            &["--extern", "perfect_map_core"],
        );
        folder
    })
}

impl Run {
    pub fn of(command: &mut Command, input: &str) -> Self {
        command
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .stderr(Stdio::piped());
        let mut child = command.spawn().unwrap();
        child
            .stdin
            .take()
            .unwrap()
            .write_all(input.as_bytes())
            .unwrap();
        let output = child.wait_with_output().unwrap();
        Self {
            status: output.status.code(),
            stdout: String::from_utf8(output.stdout).unwrap(),
            stderr: String::from_utf8(output.stderr).unwrap(),
        }
    }

    /// The standard output of a run that must have succeeded.
    #[track_caller]
    pub fn success(self) -> String {
        assert_eq!(self.status, Some(0), "{}{}", self.stdout, self.stderr);
        self.stdout
    }

    #[track_caller]
    pub fn fails(self, status: i32, message: &str) {
        assert_eq!(self.status, Some(status), "{}", self.stderr);
        assert!(
            self.stderr.contains(message),
            "no {message:?} in: {}",
            self.stderr
        );
        assert_eq!(self.stdout, "");
    }
}
