//! What a file's package says: the library's name there, its features, and look-alike types.

use crate::update::search::{Skip, files_under, folder_of, root_of};
use serde_json::Value;
use std::cell::OnceCell;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::{ffi::OsStr, fs};

const NEED: &str = "The calls need the `macros` feature";

pub struct Package {
    /// The folder of the manifest, or else of the file.
    folder: PathBuf,
    /// `None` if there is no manifest that cargo can read.
    dependencies: Option<Vec<Value>>,
    has_look_alike: OnceCell<bool>,
}

impl Package {
    pub fn of(file: &Path) -> Self {
        let folder = folder_of(file).unwrap_or_default();
        let root = root_of(&folder);
        Self {
            dependencies: root.and_then(|root| dependencies(&root.join("Cargo.toml"))),
            folder: root.unwrap_or(&folder).to_owned(),
            has_look_alike: OnceCell::new(),
        }
    }

    /// The library's name in code; `None` if the package is known not to depend on it.
    pub fn library(&self) -> Option<String> {
        match self.dependencies {
            None => Some("phf".to_owned()),
            Some(_) => Some(name_of(self.dependency()?).replace('-', "_")),
        }
    }

    /// Whether some file of the package may define a struct of its own with phf's name and fields.
    pub fn has_look_alike(&self) -> bool {
        let defines = |source: String| {
            source.split("struct ").skip(1).any(|rest| {
                let definition = rest.split('}').next().unwrap_or_default().trim_start();
                (definition.starts_with("Map") || definition.starts_with("OrderedMap"))
                    && (definition.contains("disps") || definition.contains("pilots"))
            })
        };
        *self.has_look_alike.get_or_init(|| {
            let mut files = files_under(&self.folder, Skip::BuildsOnly).unwrap_or_default();
            let is_source = |end: &OsStr| end == "rs" || end == "in";
            files.retain(|path| path.extension().is_some_and(is_source));
            files.iter().flat_map(fs::read_to_string).any(defines)
        })
    }

    /// What the package must do so that macro calls compile.
    pub fn advice_on_feature(&self) -> String {
        match self.dependency() {
            Some(dependency) => advice_on(dependency),
            None => {
                format!("{NEED}, which is on unless the dependency has `default-features = false`.")
            }
        }
    }

    /// The dependency on perfect-map, or else on phf.
    fn dependency(&self) -> Option<&Value> {
        let named = |name| {
            let all = self.dependencies.iter().flatten();
            let all = all.filter(|dependency| dependency["name"] == name);
            // A normal dependency has no kind, and comes before those of tests and build scripts.
            all.min_by_key(|dependency| !dependency["kind"].is_null())
        };
        named("perfect-map").or_else(|| named("phf"))
    }
}

fn name_of(dependency: &Value) -> &str {
    let [rename, name] = ["rename", "name"].map(|field| dependency[field].as_str());
    rename.or(name).unwrap_or_default()
}

fn advice_on(dependency: &Value) -> String {
    let name = name_of(dependency);
    let is_listed = |features: &Vec<Value>| features.iter().any(|feature| feature == "macros");
    let has_macros = dependency["uses_default_features"] == true
        || dependency["features"].as_array().is_some_and(is_listed);
    let rename = format!("Rename the dependency `{name}` to `package = \"perfect-map\"`");
    let add = "add `features = [\"macros\"]`";
    match (dependency["name"] == "phf", has_macros) {
        (false, true) => format!("{NEED}, which the dependency `{name}` has on."),
        (false, false) => format!("{NEED}, which is off: {add} to the dependency `{name}`."),
        (true, true) => format!("{NEED}. {rename}, and it is on."),
        (true, false) => format!("{NEED}. {rename}, and {add} to it."),
    }
}

/// Cargo reads the manifest, since a dependency may be inherited from a workspace.
fn dependencies(manifest: &Path) -> Option<Vec<Value>> {
    let mut cargo = Command::new(std::env::var_os("CARGO").unwrap_or("cargo".into()));
    cargo.args(["metadata", "--no-deps", "--offline", "--format-version=1"]);
    let output = cargo.arg("--manifest-path").arg(manifest).output().ok()?;
    let metadata: Value = serde_json::from_slice(&output.stdout).ok()?;

    let is_ours = |package: &&Value| {
        let path = package["manifest_path"].as_str().map(Path::new);
        path.and_then(|path| path.canonicalize().ok()).as_deref() == Some(manifest)
    };
    let package = metadata["packages"].as_array()?.iter().find(is_ours)?;
    package["dependencies"].as_array().cloned()
}
