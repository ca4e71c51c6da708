//! `compare`. Its times are not tested; it checks each table's answers itself.

use crate::sandbox::Sandbox;
use serde_json::Value;

fn compare(options: &str, keys: &str) -> Value {
    let run = Sandbox::new().run_with_input(&format!("compare - --json {options}"), keys);
    serde_json::from_str(&run.success()).unwrap()
}

fn row<'a>(report: &'a Value, list: &str, name: &str) -> Option<&'a Value> {
    let mut rows = report[list].as_array().unwrap().iter();
    rows.find(|row| row["name"] == name)
}

#[test]
fn probes_stand_beside_theory_and_a_poor_function_shows() {
    // 101 is the first prime from 100, so division sends all of these to one slot.
    let keys: String = (0..100).map(|i| format!("{}\n", 101 * i)).collect();
    let report = compare("--key-type u32", &keys);
    assert_eq!(report["keys"], 100);

    for (table, probes) in [("FksMap", 2), ("FrozenMap", 2), ("DirectMap", 1)] {
        let table = row(&report, "tables", table).unwrap();
        assert_eq!(table["hit_probes"]["worst"], probes);
    }
    let points = report["probes"].as_array().unwrap();
    let at_half_load: Vec<_> = points.iter().filter(|point| point["load"] == 0.5).collect();
    let theories = [[1.25, 0.5], [1.5, 2.5], [1.443, 2.193], [1.386, 2.0]];
    assert_eq!((points.len(), at_half_load.len()), (12, 4));
    for (point, theories) in at_half_load.into_iter().zip(theories) {
        for (outcome, theory) in ["hit_probes", "miss_probes"].into_iter().zip(theories) {
            let error = |field| (point[outcome][field].as_f64().unwrap() / theory - 1.0).abs();
            assert!(error("theory") < 0.001 && error("mean") < 0.1, "{point}");
        }
    }
    let division = row(&report, "hash_functions", "division").unwrap();
    assert_eq!(division["fullest_slot"], 100);
    assert_eq!(division["collisions"], 4950);
}

#[test]
fn awkward_keys_are_compared() {
    let widest = format!("{}\n{}\n", i128::MIN, i128::MAX);
    for (options, keys) in [
        ("--format json --ignore-case", r#"["", "A"]"#),
        ("--key-type i128", &widest),
        ("--key-type i8", "-1\n"),
    ] {
        let report = compare(options, keys);
        assert!(row(&report, "tables", "HashMap").is_some());
        assert!(row(&report, "tables", "DirectMap").is_none());
    }
}

#[test]
fn what_cannot_be_compared_is_refused() {
    let sandbox = Sandbox::new();
    sandbox.write("empty.txt", "").write("keys.svg", "a\n");
    for (arguments, status, message) in [
        ("compare empty.txt --allow-empty", 1, "no keys"),
        ("compare keys.svg --plot probes.png", 2, ".svg"),
        ("compare keys.svg --plot keys.svg", 2, "overwrite"),
    ] {
        sandbox.run(arguments).fails(status, message);
    }
}
