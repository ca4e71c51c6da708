//! What the host's own lookups do not reach.

use super::records::same_byte_by_byte;
use crate::hash::Case;

#[test]
fn a_microcontroller_compares_every_byte() {
    let pool = b"--Key[--";
    for (key, exact, caseless) in [
        ("Key[", true, true),
        ("", true, true),
        ("kEY[", false, true),
        ("Key{", false, false),
        ("Jey[", false, false),
        ("Key[---", false, false),
    ] {
        let same = |case| same_byte_by_byte(key.as_bytes(), pool, 2, case);
        assert_eq!(
            [Case::Sensitive, Case::IgnoreAscii].map(same),
            [exact, caseless],
            "{key}"
        );
    }
}
