//! The `perfect-map` command.

fn main() {}
