//! Table files of format 2, as a release wrote them. Every later release must read them.
#![cfg(feature = "file")]

mod answers;

#[test]
fn the_frozen_files_answer() {
    answers::check();
}
