use perfect_map::{Set, perfect_set};

const SCHOOL: &str = "école";

static CONSTANT: Set<&str> = perfect_set! { #![ignore_case] <&str> "a", SCHOOL };
static REPEATED: Set<&str> = perfect_set! { #![ignore_case] "Straße", "STRASSE" };

fn main() {}
