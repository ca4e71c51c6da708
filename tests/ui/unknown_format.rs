// How a file from a release with a newer table format opens.
pub static TABLE: ::perfect_map::Map<str, u8> = {
    ::perfect_map::__require_format!(__format999);
    ::perfect_map::__format999::Map {}
};

fn main() {}
