//! Finds out whether a file's package has the `macros` feature on.

use serde_json::Value;
use std::path::Path;
use std::process::Command;

const NEED: &str = "The calls need the `macros` feature";

/// What the package of `file` must do so that macro calls compile.
pub fn advice_on_feature(file: &Path) -> String {
    let Some(dependency) = dependency(file) else {
        return format!(
            "{NEED}, which is on unless the dependency has `default-features = false`."
        );
    };
    let name = dependency["rename"]
        .as_str()
        .or(dependency["name"].as_str());
    let name = name.unwrap_or_default();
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

/// The package's dependency on perfect-map, or else on phf. Cargo reads the manifest, since a
/// dependency may be inherited from a workspace.
fn dependency(file: &Path) -> Option<Value> {
    let file = file.canonicalize().ok()?;
    let mut manifests = file.ancestors().map(|folder| folder.join("Cargo.toml"));
    let manifest = manifests.find(|manifest| manifest.is_file())?;
    let mut cargo = Command::new(std::env::var_os("CARGO").unwrap_or("cargo".into()));
    cargo.args(["metadata", "--no-deps", "--offline", "--format-version=1"]);
    let output = cargo.arg("--manifest-path").arg(&manifest).output().ok()?;
    let metadata: Value = serde_json::from_slice(&output.stdout).ok()?;

    let is_ours = |package: &&Value| {
        let path = package["manifest_path"].as_str().map(Path::new);
        path.and_then(|path| path.canonicalize().ok()).as_ref() == Some(&manifest)
    };
    let package = metadata["packages"].as_array()?.iter().find(is_ours)?;
    let dependencies = package["dependencies"].as_array()?;
    let named = |name| {
        let all = dependencies
            .iter()
            .filter(|dependency| dependency["name"] == name);
        // A normal dependency has no kind, and comes before those of tests and build scripts.
        all.min_by_key(|dependency| !dependency["kind"].is_null())
    };
    named("perfect-map").or_else(|| named("phf")).cloned()
}
