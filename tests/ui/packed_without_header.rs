use perfect_map::{Map, perfect_map};

static MIME: Map<str, u8> = perfect_map! { "png" => 1 };

fn main() {}
