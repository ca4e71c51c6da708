//! Calls the timing loop in `build/gperf_loop.c`.

use harness::{Pace, Queries, Span};

pub type Loop = unsafe extern "C" fn(queries: *const Span, count: usize, is_chained: bool) -> u64;

pub fn run(timing_loop: Loop, queries: &Queries, pace: Pace) -> u64 {
    let spans = queries.spans();
    // SAFETY: the loop reads `count` spans and the bytes within each, which are `'static`.
    // With `%compare-lengths`, gperf's lookup needs no terminator and reads none.
    unsafe { timing_loop(spans.as_ptr(), spans.len(), pace == Pace::Chained) }
}
