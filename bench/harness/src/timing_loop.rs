//! The one loop that every Rust contestant is inlined into.

use std::arch::asm;
use std::hint::black_box;
use std::sync::atomic::{AtomicUsize, Ordering};

use crate::Queries;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Pace {
    /// The processor may overlap lookups: this measures throughput.
    Independent,
    /// Each query's address depends on the last answer: this measures latency.
    Chained,
}

/// One contestant's compiled table for one key set.
pub struct Entrant<Contestant> {
    pub set: &'static str,
    pub contestant: Contestant,
    pub run: Run,
}

/// One pass over the queries, which gives their checksum.
pub type Run = fn(&Queries, Pace) -> u64;

/// Looks every query up, and gives the sum of the values found as a checksum.
#[inline(always)]
pub fn sum_of_lookups<Key: Copy>(
    queries: &[Key],
    pace: Pace,
    lookup: impl Fn(Key) -> Option<u32>,
) -> u64 {
    let is_integer = const { size_of::<Key>() <= size_of::<u32>() };
    match pace {
        Pace::Independent if is_integer => at_next_placement(queries, lookup),
        Pace::Independent => independent(queries, lookup),
        Pace::Chained => chained(queries, lookup),
    }
}

#[inline(always)]
fn independent<Key: Copy>(queries: &[Key], lookup: impl Fn(Key) -> Option<u32>) -> u64 {
    let mut sum = 0;
    for &query in queries {
        sum += u64::from(lookup(query).unwrap_or(0));
    }
    sum
}

#[inline(always)]
fn chained<Key: Copy>(queries: &[Key], lookup: impl Fn(Key) -> Option<u32>) -> u64 {
    let opaque_zero = black_box(0);
    let (mut sum, mut value) = (0, 0);
    for index in 0..queries.len() {
        value = lookup(queries[index + (value as usize & opaque_zero)]).unwrap_or(0);
        sum += u64::from(value);
    }
    sum
}

/// An integer lookup takes a cycle or two, and the very same instructions take half as long again
/// if the linker happens to put their loop across a cache line. So each contestant's loop is
/// compiled at all four places that a loop can have in a line, and its passes take them in turn.
#[inline(always)]
fn at_next_placement<Key: Copy>(queries: &[Key], lookup: impl Fn(Key) -> Option<u32>) -> u64 {
    static PASSES: AtomicUsize = AtomicUsize::new(0);
    match PASSES.fetch_add(1, Ordering::Relaxed) % 4 {
        0 => placed::<0, Key>(queries, lookup),
        1 => placed::<16, Key>(queries, lookup),
        2 => placed::<32, Key>(queries, lookup),
        _ => placed::<48, Key>(queries, lookup),
    }
}

#[inline(never)]
fn placed<const OFFSET: usize, Key: Copy>(
    queries: &[Key],
    lookup: impl Fn(Key) -> Option<u32>,
) -> u64 {
    // SAFETY: this is only padding, which does nothing.
    unsafe {
        asm!(".p2align 6", ".rept {}", "nop", ".endr", const OFFSET, options(nomem, nostack))
    };
    independent(queries, lookup)
}
