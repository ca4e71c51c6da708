//! The macros' public faces. Each passes `$crate` on, so a renamed dependency works.

/// Builds a [`Map`](crate::Map) at compile time.
///
/// ```
/// use perfect_map::{Map, perfect_map};
///
/// static PORTS: Map<&str, u16> = perfect_map! {
///     "http" | "ws" => 80,
///     "ssh" => 22,
///     #[cfg(windows)]
///     "rdp" => 3389,
/// };
///
/// assert_eq!(PORTS.get("ws"), Some(&80));
/// ```
///
/// A key is a string, byte string, integer, `char` or `bool`, or an array or tuple of these;
/// [`Key`](trait@crate::Key) has the full list. A value is any constant expression without
/// interior mutability: for an atomic, store a reference to a `static`. A duplicate key is a
/// compile error.
///
/// # The header
///
/// `<K, V>` before the first entry states the types. The unsized `str` and `[u8]` make a column
/// *packed*, which is smaller and faster to compile:
///
/// ```
/// # use perfect_map::{Map, perfect_map};
/// static MIME: Map<str, str> = perfect_map! { <str, str> "png" => "image/png" };
///
/// assert_eq!(MIME.get("png"), Some("image/png"));
/// ```
///
/// With a header, keys may be constant expressions too, in tables of up to 2,000 keys:
///
/// ```
/// # use perfect_map::{Map, perfect_map};
/// const HOME: &str = "/";
///
/// static PAGES: Map<&str, u8> = perfect_map! {
///     <&str, u8>
///     HOME | "/index" => 0,
///     concat!("/", env!("CARGO_PKG_NAME")) => 1,
/// };
///
/// assert_eq!(PAGES.get("/"), Some(&0));
/// ```
///
/// # Options
///
/// These also go before the first entry.
///
/// | Option | Effect |
/// |---|---|
/// | `#![ignore_case]` | Strings match in any case: as `UniCase` does if a key has a cased letter outside ASCII, and otherwise in ASCII |
/// | `#![strategy = "fks"]` | Two FKS levels, where the default `"auto"` may find a shorter way |
/// | `#![seed = 7]` | Another starting point for the search for hash functions |
#[macro_export]
macro_rules! perfect_map {
    ($($entries:tt)*) => {
        $crate::__private::table! { $crate map { $($entries)* } }
    };
}

/// Builds a [`Set`](crate::Set) at compile time.
///
/// It is [`perfect_map!`](crate::perfect_map) without the values, so its header is `<K>`.
///
/// ```
/// use perfect_map::{Set, perfect_set};
///
/// static METHODS: Set<&str> = perfect_set! { #![ignore_case] "GET", "POST" };
/// static STOP_WORDS: Set<str> = perfect_set! { <str> "a", "an", "the" };
///
/// assert!(METHODS.contains("Post"));
/// assert!(!STOP_WORDS.contains("hash"));
/// ```
#[macro_export]
macro_rules! perfect_set {
    ($($keys:tt)*) => {
        $crate::__private::table! { $crate set { $($keys)* } }
    };
}

/// A `match` that finds its arm with one perfect-hash lookup.
///
/// Only the chosen arm runs. It is an ordinary expression, and may use local variables, `?`,
/// `return` and `break`. The last arm must be `_`, or a name that binds the subject.
///
/// ```
/// use perfect_map::perfect_match;
///
/// fn quantity(word: &str, digits: &str) -> Option<u32> {
///     Some(perfect_match!(word,
///         "one" => 1,
///         "many" | "lots" => digits.parse().ok()?,
///         _ => return None,
///     ))
/// }
///
/// assert_eq!(quantity("lots", "12"), Some(12));
/// assert_eq!(quantity("some", "12"), None);
/// ```
///
/// The arms take the keys of [`perfect_map!`](crate::perfect_map), not patterns: there are no
/// ranges or guards. Options and a `<K>` header go before the first arm:
///
/// ```
/// # use perfect_map::perfect_match;
/// const YES: &str = "yes";
///
/// assert!(perfect_match!("Yes", #![ignore_case] <&str> YES | "y" => true, _ => false));
/// ```
#[macro_export]
macro_rules! perfect_match {
    ($($subject_and_arms:tt)*) => {
        $crate::__private::table! { $crate match { $($subject_and_arms)* } }
    };
}

/// [`perfect_map!`](crate::perfect_map), for a map whose `==` compares its order too, as in phf.
#[macro_export]
macro_rules! phf_ordered_map {
    ($($entries:tt)*) => {
        $crate::__private::table! { $crate ordered_map { $($entries)* } }
    };
}

/// [`perfect_set!`](crate::perfect_set), for a set whose `==` compares its order too, as in phf.
#[macro_export]
macro_rules! phf_ordered_set {
    ($($keys:tt)*) => {
        $crate::__private::table! { $crate ordered_set { $($keys)* } }
    };
}
