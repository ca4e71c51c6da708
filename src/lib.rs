//! Maps and sets that are built at compile time, with perfect hashing.
//!
//! A lookup takes constant time in the worst case, never allocates, and needs no `std`. There is
//! nothing to initialise: a table is plain data in a `static` or a `const`.
//!
//! ```
//! use perfect_map::{Map, Set, perfect_map, perfect_set};
//!
//! #[derive(Debug, PartialEq)]
//! enum Token { Fn, Let }
//!
//! static KEYWORDS: Map<&str, Token> = perfect_map! {
//!     "fn" => Token::Fn,
//!     "let" | "var" => Token::Let,
//! };
//! static METHODS: Set<&str> = perfect_set! { #![ignore_case] "GET", "POST" };
//!
//! assert_eq!(KEYWORDS.get("var"), Some(&Token::Let));
//! assert_eq!(KEYWORDS.get("goto"), None);
//! assert!(METHODS.contains("get"));
//! ```
//!
//! # Ways to make a table
//!
//! | The keys are | Use |
//! |---|---|
//! | in your source | [`perfect_map!`] and [`perfect_set!`] |
//! | the arms of a `match` | [`perfect_match!`] |
//! | the names of an enum's variants | [`#[derive(Names)]`](derive@Names) |
//! | in a file, or computed by a build script | the `perfect-map-codegen` crate |
//! | in a file, and the table is to be committed | the command in `perfect-map-cli` |
//! | ranges, in a file | either of those two, for a [`RangeMap`] or a [`RangeSet`] |
//! | too many to compile in, or shipped apart from the program | the `file` module |
//! | known only at run time | the `dynamic` module |
//!
//! # Coming from `phf`
//!
//! Rename the dependency. phf's macros, types, methods and features keep their names.
//!
//! ```toml
//! phf = { package = "perfect-map", version = "0.2" }
//! ```
//!
//! # Features
//!
//! | Feature | Adds |
//! |---|---|
//! | `macros` (default) | the macros, `#[derive(Key)]` and `#[derive(Names)]` |
//! | `std` (default) | what needs the standard library; static tables do not |
//! | `dynamic` | tables that are built at run time |
//! | `file` | The `file` module, which reads table files |
//! | `serde` | `Serialize` for [`Map`] and [`Set`], and both directions for the run-time maps and `#[perfect_map(serde)]` |
//! | `unicase` | `UniCase` and `Ascii` keys |
//! | `uncased` | `UncasedStr` keys |
//! | `phf_macros`, `ptrhash` | for manifests written for phf: the first is `macros`, and the second does nothing |
//!
//! Without features this crate builds no third-party code.
#![no_std]

#[cfg(feature = "macros")]
mod macros;
#[cfg(feature = "macros")]
mod names_serde;

#[cfg(feature = "dynamic")]
#[doc(inline)]
pub use perfect_map_solver::dynamic;

#[cfg(feature = "file")]
#[doc(inline)]
pub use perfect_map_core::file;

#[doc(inline)]
pub use perfect_map_core::tables::names::ParseNameError;
#[doc(hidden)]
pub use perfect_map_core::{__require_format, tables::hidden as __layout3};
#[doc(inline)]
pub use perfect_map_core::{BloomSet, Column, Key, Map, RangeMap, RangeSet, Set, map, set};

/// Lets a struct, or an enum without fields, be a key.
///
/// Its values can then be keys under a `<K, V>` header. The type needs no other trait. A struct's
/// fields must be keys themselves, and it may have lifetimes: a query need not be `'static`.
///
/// ```
/// use perfect_map::{Key, Map, perfect_map};
///
/// #[derive(Key)]
/// enum Colour { Red, Green }
///
/// static HEX: Map<Colour, u32> = perfect_map! { <Colour, u32> Colour::Red => 0xf00 };
///
/// assert_eq!(HEX.get(&Colour::Red), Some(&0xf00));
/// assert_eq!(HEX.get(&Colour::Green), None);
///
/// #[derive(Key)]
/// struct Service<'a> { name: &'a str, port: u16 }
///
/// static SECURE: Map<Service<'static>, bool> = perfect_map! {
///     <Service<'static>, bool>
///     Service { name: "https", port: 443 } => true,
/// };
///
/// let name = String::from("https");
/// assert_eq!(SECURE.get(&Service { name: &name, port: 443 }), Some(&true));
/// ```
///
#[cfg(feature = "macros")]
pub use perfect_map_macros::Key;

/// Gives an enum's variants names, and parses them with a perfect-hash table.
///
/// ```
/// #[derive(Debug, PartialEq, perfect_map::Names)]
/// #[perfect_map(rename_all = "kebab-case", ignore_case)]
/// enum Header {
///     ContentType,
///     #[perfect_map(rename = "etag", alias = "e-tag")]
///     ETag,
/// }
///
/// assert_eq!("Content-Type".parse(), Ok(Header::ContentType));
/// assert_eq!(Header::from_bytes(b"e-tag"), Some(Header::ETag));
/// assert_eq!(Header::ETag.as_str(), "etag");
/// assert_eq!(Header::NAMES, ["content-type", "etag"]);
/// ```
///
/// The enum gains `ALL`, `NAMES`, `from_bytes` and a `const fn as_str`. It implements `FromStr` and
/// `TryFrom<&str>`, whose error is [`ParseNameError`], and `Display` and `AsRef<str>`; and it
/// converts into `&'static str`. It needs no other trait, no `std` and no allocator.
///
/// | `#[perfect_map(..)]` on the enum | Effect |
/// |---|---|
/// | `rename_all = "snake_case"` | Names every variant in one of serde's styles |
/// | `ignore_case` | Names parse in any case, by the rule of [`perfect_map!`] |
/// | `serde` | Implements `Serialize` and `Deserialize` by the same names |
///
/// | On a variant | Effect |
/// |---|---|
/// | `rename = "name"` | Gives it this name |
/// | `alias = "name"` | Parses this name too. May be repeated |
/// | `skip` | Leaves it out of parsing, `ALL` and `NAMES`. It may then have fields |
/// | `other` | It takes all unknown names. It may have one field that is `From<&str>` and `AsRef<str>`; `as_str` then borrows from `self` and is not `const` |
///
#[cfg(feature = "macros")]
pub use perfect_map_macros::Names;

// phf's names for the two macros.
#[cfg(feature = "macros")]
#[doc(inline)]
pub use crate::{perfect_map as phf_map, perfect_set as phf_set};

/// phf's name for a [`Map`] that keeps the order of its source, as every map does.
pub type OrderedMap<K, V> = Map<K, V>;

/// phf's name for a [`Set`] that keeps the order of its source, as every set does.
pub type OrderedSet<K> = Set<K>;

/// phf's names for the contents of [`map`].
pub mod ordered_map {
    #[doc(no_inline)]
    pub use crate::{
        OrderedMap,
        map::{Entries, Keys, Values},
    };
}

/// phf's names for the contents of [`set`].
pub mod ordered_set {
    #[doc(no_inline)]
    pub use crate::{OrderedSet, set::Iter};
}

/// What the macros expand to. Their output is never committed, so this may change in any release.
#[cfg(feature = "macros")]
#[doc(hidden)]
pub mod __private {
    #[cfg(feature = "serde")]
    pub use perfect_map_core::tables::names::serde;
    pub use perfect_map_core::tables::{constant, key::derived, match_lookup};
    pub use perfect_map_macros::{EnabledRows, table};
}

/// Runs the manual's examples as tests.
#[cfg(all(doctest, feature = "macros", feature = "dynamic"))]
#[doc = include_str!("../README.md")]
#[doc = include_str!("../docs/derives.md")]
#[doc = include_str!("../docs/dynamic.md")]
#[doc = include_str!("../docs/firmware.md")]
#[doc = include_str!("../docs/macros.md")]
struct Manual;
