//! Names HTTP status codes with a committed table, which needs no crate and no build script.
//!
//! ```sh
//! cargo run --example committed -- 404 299
//! ```
//!
//! The top of `status.rs` says how it was made from `status.json`.

mod status;

fn reason(code: &str) -> Option<&'static str> {
    status::STATUS.get(&code.parse().ok()?)
}

fn main() {
    for code in std::env::args().skip(1) {
        println!("{code}: {}", reason(&code).unwrap_or("unknown"));
    }
}

#[test]
fn names_only_known_codes() {
    assert_eq!(reason("404"), Some("Not Found"));
    assert_eq!(reason("299"), None);
}
