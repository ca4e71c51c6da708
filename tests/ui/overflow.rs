// Cargo turns this lint off in dependencies, so it cannot be what guards the table.
#![allow(overflowing_literals)]

use perfect_map::{Set, perfect_set};

static NUMBER: Set<u8> = perfect_set! { 1, 256 };
static MEMBER: Set<(&str, i8)> = perfect_set! { ("a", 128) };

fn main() {}
