//! Pins the error for each mistake. `TRYBUILD=overwrite cargo test` records new wording.

#[test]
fn mistakes_give_readable_errors() {
    trybuild::TestCases::new().compile_fail("tests/ui/*.rs");
}
