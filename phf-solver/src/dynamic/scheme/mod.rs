//! The ways in which a [`DynamicMap`](super::DynamicMap) finds its entries.
//!
//! A map keeps its entries side by side in a vector. A scheme is an index over that vector: it
//! sees hashes and positions, never keys or values.

mod chained;
mod direct;
mod fks;
mod frozen;
mod load;
mod open;
mod probing;
mod slot;
mod spill;

pub use chained::Chained;
pub use direct::{Direct, Identity};
pub use fks::{Fks, FksStats};
pub use frozen::Frozen;
pub use load::LoadedScheme;
pub use open::Open;
pub use probing::{DoubleHash, Linear, Probing, Quadratic};

use alloc::{collections::TryReserveError, vec::Vec};
use core::hash::BuildHasher;
use slot::FirstProbes;

/// Keeps positions, and offsets into second-level tables, within 32 bits.
pub(super) const MAX_ENTRIES: usize = crate::power_of_two(28);

/// A hash, and the position of its entry.
type HashedEntry = (u64, usize);

/// What a probe gives if it leads to no entry, as any number past the last position does.
const NO_POSITION: usize = usize::MAX;

/// A way to find entries. This trait is sealed.
// Sealed because other crates cannot name `FirstProbes`.
pub trait Scheme: Clone + Default {
    /// The hasher of a map made by `new`.
    type DefaultHasher: BuildHasher + Default;

    /// The fast path of a lookup, which settles nearly all of them. `None` if the key is absent.
    #[doc(hidden)]
    fn first_probes(&self, hash: u64) -> Option<FirstProbes>;

    /// For each bucket, slot or node that a lookup examines, the position that it leads to. Every
    /// entry with this hash is among them.
    #[doc(hidden)]
    fn probes(&self, hash: u64) -> impl Iterator<Item = usize>;

    #[doc(hidden)]
    fn allocation_size(&self) -> usize;
}

/// A scheme that can gain and lose entries. This trait is sealed.
// A scheme mirrors the map's vector: it keeps one hash for each position, so it rebuilds itself
// without calling any code of the user's.
pub trait MutableScheme: Scheme {
    /// Whether `swap_remove` may lower the capacity to give memory back.
    #[doc(hidden)]
    const SHRINKS_ON_REMOVAL: bool = false;

    /// Indexes the next position, and grows if need be.
    #[doc(hidden)]
    fn push(&mut self, hash: u64);

    /// Forgets `position`, and moves the last entry there.
    #[doc(hidden)]
    fn swap_remove(&mut self, position: usize);

    #[doc(hidden)]
    fn clear(&mut self);

    #[doc(hidden)]
    fn capacity(&self) -> usize;

    /// Makes room for `capacity` entries, which is more than it has room for. Changes nothing on
    /// failure.
    #[doc(hidden)]
    fn grow(&mut self, capacity: usize) -> Result<(), TryReserveError>;

    /// Notes that the user asked for room for `capacity` entries, which removals must leave.
    #[doc(hidden)]
    fn keep(&mut self, _capacity: usize) {}

    /// Frees what `capacity` entries, no fewer than it has, do not need.
    #[doc(hidden)]
    fn shrink_to(&mut self, capacity: usize);
}

/// For growth that the caller has no way to report.
fn or_panic(outcome: Result<(), TryReserveError>) {
    if let Err(error) = outcome {
        panic!("cannot rebuild the map: {error}");
    }
}

fn try_filled<T: Clone>(len: usize, item: T) -> Result<Vec<T>, TryReserveError> {
    let mut items = Vec::new();
    items.try_reserve_exact(len)?;
    items.resize(len, item);
    Ok(items)
}

pub(super) fn bytes_of<T>(items: &Vec<T>) -> usize {
    items.capacity() * size_of::<T>()
}

/// `TryReserveError` has no constructor.
pub(super) fn capacity_overflow() -> TryReserveError {
    let outcome = Vec::<u8>::new().try_reserve(usize::MAX);
    outcome.expect_err("no allocation has usize::MAX bytes")
}
