use perfect_map::{Map, Set, perfect_map, perfect_match, perfect_set};

static NO_VALUE: Map<&str, u8> = perfect_map! { "a" => };
static NO_ARROW: Map<&str, u8> = perfect_map! { "a" 1 };
static COLON: Map<&str, u8> = perfect_map! { "a": 1 };
static KEY_ALONE: Map<&str, u8> = perfect_map! { "a" => 1, "b", "c" => 3 };
static NO_COMMA: Map<&str, u8> = perfect_map! { "a" => 1 "b" => 2 };
static NO_COMMA_BEFORE_MINUS: Map<i8, i8> = perfect_map! { 1 => 1 -2 => 2 };
static SEMICOLON: Map<&str, u8> = perfect_map! { "a" => 1; "b" => 2 };
static NO_KEY: Map<&str, u8> = perfect_map! { => 1 };
static TWO_COMMAS: Set<&str> = perfect_set! { "a",, "b" };
static NO_ALTERNATIVE: Set<&str> = perfect_set! { "a" | };
static VALUE_IN_SET: Set<&str> = perfect_set! { "a" => 1 };
static TWO_MISTAKES: Map<&str, u8> = perfect_map! { "a" 1, "b" => 2, "c" => };

static UNKNOWN_OPTION: Set<&str> = perfect_set! { #![fast] "a" };
static UNKNOWN_STRATEGY: Set<&str> = perfect_set! { #![strategy = "chd"] "a" };
static BAD_SEED: Set<&str> = perfect_set! { #![seed = "one"] "a" };
static OPTION_TWICE: Set<&str> = perfect_set! { #![seed = 1] #![seed = 2] "a" };
static LATE_OPTION: Set<&str> = perfect_set! { "a", #![ignore_case] "b" };
static OUTER_OPTION: Set<&str> = perfect_set! { #[ignore_case] "a" };
static UNKNOWN_ATTRIBUTE: Set<&str> = perfect_set! { #[cgf(unix)] "a" };
static SHORT_HEADER: Map<&str, u8> = perfect_map! { <&str> "a" => 1 };
static OPEN_HEADER: Map<&str, u8> = perfect_map! { <&str, u8 "a" => 1 };

fn main() {
    perfect_match!("a" => 1, _ => 0);
    perfect_match!("a", "a" => 1);
    perfect_match!("a", _ => 0, "a" => 1);
    perfect_match!("a", "a" if true => 1, _ => 0);

    // A table with a mistake can still be used without further errors.
    let table = perfect_map! { "a" 1 };
    let _: Option<&u8> = table.get("a").or(NO_VALUE.get("a"));
}
