//! Looks up services in a table that `build.rs` makes from a CSV file.
//!
//! ```sh
//! cargo run -p build-script-example -- https gopher
//! ```

include!(concat!(env!("OUT_DIR"), "/services.rs"));

fn describe(name: &str) -> String {
    match SERVICES.get(name) {
        Some(service) if service.encrypted => format!("{name}: port {}, encrypted", service.port),
        Some(service) => format!("{name}: port {}", service.port),
        None => format!("{name}: unknown"),
    }
}

fn main() {
    for name in std::env::args().skip(1) {
        println!("{}", describe(&name));
    }
}

#[test]
fn describes_known_and_unknown_services() {
    assert_eq!(describe("HTTPS"), "HTTPS: port 443, encrypted");
    assert_eq!(describe("smtp"), "smtp: port 25");
    assert_eq!(describe("gopher"), "gopher: unknown");
}
