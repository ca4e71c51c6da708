//! What the maps do when the allocator refuses. Each test runs itself again under a limit.

use perfect_map_solver::dynamic::{DynamicMap, scheme::MutableScheme};
use std::{env, process::Command, thread};

const LIMIT_KIB: usize = 832 * 1024;
const IS_LIMITED: &str = "PERFECT_MAP_TEST_IS_LIMITED";

test_each_scheme! { a_failed_reservation_gives_its_memory_back }

fn a_failed_reservation_gives_its_memory_back<T: MutableScheme>() {
    if env::var_os(IS_LIMITED).is_none() {
        return rerun_under_the_limit();
    }
    let mut map: DynamicMap<u8, u8, T> = (0..100).map(|key| (key, !key)).collect();
    let before = (map.allocation_size(), map.capacity());
    // The entries fit under the limit and the index does not, or only its first array does.
    for capacity in [1 << 28, 1 << 26] {
        assert!(map.try_reserve(capacity - map.len()).is_err());
        assert_eq!((map.allocation_size(), map.capacity()), before);
    }
    map.insert(100, !100);
    assert!((0..=100).all(|key| map[&key] == !key));
}

fn rerun_under_the_limit() {
    let output = Command::new("sh")
        .args(["-c", &format!("ulimit -v {LIMIT_KIB} && exec \"$@\""), "sh"])
        .arg(env::current_exe().unwrap())
        .args(["--exact", thread::current().name().unwrap()])
        .env(IS_LIMITED, "")
        .output()
        .unwrap();
    let report = String::from_utf8_lossy(&output.stdout);
    assert!(report.contains("ok. 1 passed"), "{report}");
}
