//! Tables for keys that are known only at run time.
//!
//! | Table | Lookup | Choose it when |
//! |---|---|---|
//! | [`FrozenMap`] | Two probes, always | The keys are fixed once they are loaded |
//! | [`FksMap`] | Two probes, always | The worst lookup matters, and keys change now and then |
//! | [`ChainedMap`] | Walks a short list | Keys come and go all the time |
//! | [`OpenMap`] | Probes one array | Inserts and lookups dominate |
//! | [`DirectMap`] | One probe, no hashing | Keys are small integers |
//! | [`BloomFilter`] | Tests a few bits | "Probably there" is answer enough |
//!
//! The maps are aliases of [`DynamicMap`], which has the methods of std's `HashMap`.
//!
//! ```
//! # use perfect_map_solver as perfect_map;
//! use perfect_map::dynamic::FksMap;
//!
//! let mut counts = FksMap::new();
//! for word in "the cat saw the dog".split(' ') {
//!     *counts.entry(word.to_owned()).or_insert(0) += 1;
//! }
//! assert_eq!(counts["the"], 2);
//! assert_eq!(counts.remove("cat"), Some(1));
//! ```

mod bloom_filter;
mod error;
pub mod hash;
mod hasher;
mod map;
pub mod scheme;

pub use crate::BloomError;
pub use bloom_filter::BloomFilter;
pub use error::ParameterError;
pub use hasher::{DefaultHasher, RandomState};
pub use map::{DynamicMap, Entry, OccupiedEntry, VacantEntry, iter};
#[doc(inline)]
pub use scheme::{DoubleHash, Linear, Quadratic};

/// A map that is collected once, by the solver and the lookup of the static tables.
///
/// It has exactly one slot for each key, and the fastest lookups of the hashed maps. Its values can
/// change, but not its keys. Keys that share their whole 64-bit hash work too, and are compared one
/// by one.
///
/// ```
/// # use perfect_map_solver as perfect_map;
/// use perfect_map::dynamic::FrozenMap;
///
/// let config = "host=example.org port=443";
/// let settings: FrozenMap<_, _> = config.split(' ').filter_map(|s| s.split_once('=')).collect();
/// assert_eq!(settings.get("port"), Some(&"443"));
/// ```
pub type FrozenMap<K, V, S = RandomState> = DynamicMap<K, V, scheme::Frozen, S>;

/// A map by dynamic perfect hashing: a lookup reads one bucket and one slot, and compares one key.
///
/// An insert takes constant expected time. If the key's slot is taken, it rebuilds that one
/// bucket; now and then it rebuilds the whole table. Removals give memory back. Keys that share
/// their whole 64-bit hash work too, and are compared one by one.
///
/// ```
/// # use perfect_map_solver as perfect_map;
/// use perfect_map::dynamic::FksMap;
///
/// let mut squares: FksMap<u32, u32> = (0..1000).map(|n| (n, n * n)).collect();
/// assert_eq!(squares.get(&12), Some(&144));
/// assert_eq!(squares.probes(&12), 2);
///
/// squares.retain(|&n, _| n < 10);
/// assert!(squares.capacity() < 100);
/// assert!(squares.stats().table_rebuilds > 0);
/// ```
pub type FksMap<K, V, S = RandomState> = DynamicMap<K, V, scheme::Fks, S>;

/// A map by separate chaining: each slot starts a list of the entries that hash to it.
///
/// ```
/// # use perfect_map_solver as perfect_map;
/// use perfect_map::dynamic::ChainedMap;
///
/// let mut ports = ChainedMap::from([("http", 80), ("ssh", 22)]);
/// assert_eq!(ports.insert("http", 8080), Some(80));
/// ```
pub type ChainedMap<K, V, S = RandomState> = DynamicMap<K, V, scheme::Chained, S>;

/// A map by open addressing, with [`Linear`], [`Quadratic`] or [`DoubleHash`] probing.
///
/// ```
/// # use perfect_map_solver as perfect_map;
/// use perfect_map::dynamic::{DoubleHash, OpenMap};
///
/// let mut ports: OpenMap<&str, u16, DoubleHash> = OpenMap::new();
/// ports.insert("ssh", 22);
/// assert_eq!(ports.get("ssh"), Some(&22));
/// ```
pub type OpenMap<K, V, P = Linear, S = RandomState> = DynamicMap<K, V, scheme::Open<P>, S>;

/// A direct-address table: a map from small integers, each of which has a slot of its own.
///
/// It grows to hold the largest key, at four bytes a slot, up to 2²¹ slots or the number given to
/// [`with_universe`](DynamicMap::with_universe). Larger keys go to a B-tree, so a stray one costs
/// time instead of all memory.
///
/// ```
/// # use perfect_map_solver as perfect_map;
/// use perfect_map::dynamic::DirectMap;
///
/// let mut reasons = DirectMap::with_universe(600);
/// reasons.insert(404, "Not Found");
/// assert_eq!(reasons.get(&404), Some(&"Not Found"));
/// assert_eq!(reasons.get(&usize::MAX), None);
/// ```
pub type DirectMap<V> = DynamicMap<usize, V, scheme::Direct, scheme::Identity>;
