use perfect_map::{Map, Set, perfect_map, perfect_match, perfect_set};

const NAME: &str = "name";

static MIXED: Map<&str, u8> = perfect_map! { "a" => 1, 2 => 2 };
static FLOAT: Map<u8, u8> = perfect_map! { 1.5 => 1 };
static TOO_SMALL: Set<i8> = perfect_set! { -129i8 };
static NEGATIVE: Set<u8> = perfect_set! { -1u8 };
static TOO_LARGE: Set<u8> = perfect_set! { <u8> 256 };
static HUGE: Set<u128> = perfect_set! { 340282366920938463463374607431768211456 };
static NO_HEADER: Set<&str> = perfect_set! { NAME, concat!("a", "b") };
static PACKED_CONSTANT: Set<str> = perfect_set! { <str> NAME };
static PACKED_NUMBER: Set<str> = perfect_set! { <str> 1 };
static PACKED_VALUE: Map<u8, str> = perfect_map! { <u8, str> 1 | 2 => NAME };
static CASELESS_NUMBER: Set<u8> = perfect_set! { #![ignore_case] 1 };
static WRAPPED: Set<unicase::UniCase<&str>> =
    perfect_set! { <unicase::UniCase<&str>> unicase::UniCase::ascii(stringify!(RED)) };
static NINE_BITS: Set<i8> = perfect_set! { 0x100i8 };

fn main() {
    perfect_match!("a", "a" => 1, other => 0, _ => 0);
    perfect_match!(2, 1..=3 => 1, _ => 0);
}
