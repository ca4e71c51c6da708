use perfect_map::{Map, Set, perfect_map, perfect_match, perfect_set};

static ESCAPED: Map<&str, u8> = perfect_map! {
    "A" => 1,
    "B" => 2,
    "\x41" => 3,
};
static HEXADECIMAL: Set<u8> = perfect_set! { 16, 0x10 };
static CASELESS: Set<&str> = perfect_set! { #![ignore_case] "Tab", "TAB" };
static BOTH_ENABLED: Set<char> = perfect_set! { #[cfg(not(test))] '{', #[cfg(not(test))] '{' };

const NAME: &str = "name";
static CONSTANT: Set<&str> = perfect_set! { <&str> "name", "other", NAME };

fn main() {
    perfect_match!("a", "a" => 1, "b" | "a" => 2, _ => 0);
}
