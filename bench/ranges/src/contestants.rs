//! Each contestant's lookup, inlined into the timing loop.

use crate::scripts::{ScriptRange, ScriptRanges};
use harness::{Pace, sum_of_lookups};
use ranges::{exported, tables};

tables!(standalone, "standalone");
tables!(library, "library");

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Contestant {
    Standalone,
    Library,
    /// A library table that is another crate's `static`.
    OtherCrate,
    /// unicode-ident, or a binary search of the file's ranges.
    Peer,
    /// A binary search, after neighbouring ranges of one script are joined.
    JoinedSearch,
}

/// One pass over the queries, which gives their checksum.
pub type Lookup<'a> = Box<dyn Fn(&[char], Pace) -> u64 + 'a>;

macro_rules! lookup {
    (|$c:ident| $answer:expr) => {
        Box::new(move |queries: &[char], pace| {
            sum_of_lookups(
                queries,
                pace,
                #[inline(always)]
                |$c| $answer,
            )
        }) as Lookup
    };
}

macro_rules! sets {
    ($table:ident, $peer:path) => {
        vec![
            (Contestant::Peer, lookup!(|c| Some($peer(c).into()))),
            (
                Contestant::Standalone,
                lookup!(|c| Some(standalone::$table.contains(&c).into())),
            ),
            (
                Contestant::Library,
                lookup!(|c| Some(library::$table.contains(&c).into())),
            ),
            (
                Contestant::OtherCrate,
                lookup!(|c| Some(exported::$table.contains(&c).into())),
            ),
        ]
    };
}

pub fn xid_start() -> Vec<(Contestant, Lookup<'static>)> {
    sets!(XID_START, unicode_ident::is_xid_start)
}

pub fn xid_continue() -> Vec<(Contestant, Lookup<'static>)> {
    sets!(XID_CONTINUE, unicode_ident::is_xid_continue)
}

pub fn scripts(ranges: &ScriptRanges) -> Vec<(Contestant, Lookup<'_>)> {
    macro_rules! get {
        ($form:ident) => {
            lookup!(|c| $form::SCRIPTS.get(&c).map(|&script| script as u32))
        };
    }
    let (listed, joined) = (&ranges.listed[..], &ranges.joined[..]);
    vec![
        (Contestant::Peer, lookup!(|c| search(listed, c))),
        (Contestant::JoinedSearch, lookup!(|c| search(joined, c))),
        (Contestant::Standalone, get!(standalone)),
        (Contestant::Library, get!(library)),
        (Contestant::OtherCrate, get!(exported)),
    ]
}

/// One comparison a step, which compiles without a branch.
#[inline(always)]
fn search(ranges: &[ScriptRange], c: char) -> Option<u32> {
    let range = ranges.get(ranges.partition_point(|range| range.last < c))?;
    (range.first <= c).then_some(range.script as u32)
}
