// How a file from the last release opens.
pub static TABLE: ::perfect_map::Map<str, u8> = {
    ::perfect_map::__require_format!(__format2);
    ::perfect_map::__format2::Map {}
};

fn main() {}
