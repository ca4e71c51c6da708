//! Cuts ranges that may overlap into pieces that do not.

use crate::options::Duplicates;
use perfect_map_solver::Integer;
use std::{cmp::Ordering, collections::BTreeSet};

/// A range starts just before its first value, and ends just after its last.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Edge {
    Start,
    End,
}

/// Calls `visit` with each piece in order, and with the positions of the ranges that `choice` gives
/// it to. The error has two ranges that may not overlap.
pub fn resolve(
    ranges: &[(Integer, Integer)],
    choice: Duplicates,
    compare_values: impl Fn(usize, usize) -> Ordering,
    mut visit: impl FnMut((Integer, Integer), &mut dyn Iterator<Item = usize>),
) -> Result<(), [usize; 2]> {
    let width = |at: usize| ranges[at].1.bits().wrapping_sub(ranges[at].0.bits());
    // The positions by their rank, which is the order in which they claim a key.
    let mut ranked = Vec::from_iter(0..ranges.len());
    let by_width =
        |&a: &usize, &b: &usize| width(a).cmp(&width(b)).then_with(|| compare_values(a, b));
    match choice {
        Duplicates::Narrowest => ranked.sort_by(by_width),
        Duplicates::Last => ranked.reverse(),
        _ => {}
    }
    let position = |rank: &u32| ranked[*rank as usize];
    each_piece(ranked.iter().map(|&at| ranges[at]), |piece, holders| {
        let first = holders.first().map_or(0, position);
        let rival = match choice {
            Duplicates::Error => holders.iter().nth(1).map(position),
            Duplicates::Narrowest if holders.len() > 1 => {
                let as_short = ranked.partition_point(|&other| width(other) <= width(first));
                let last = holders.range(..as_short as u32).next_back().map(position);
                last.filter(|&last| compare_values(last, first).is_ne())
            }
            _ => None,
        };
        match (rival, choice) {
            (Some(rival), _) => return Err([first.min(rival), first.max(rival)]),
            (None, Duplicates::Collect) => visit(piece, &mut holders.iter().map(position)),
            (None, _) => visit(piece, &mut [first].into_iter()),
        }
        Ok(())
    })
}

/// Calls `visit` with each piece in order, and with the positions of the ranges that hold it.
pub(super) fn each_piece<E>(
    ranges: impl Iterator<Item = (Integer, Integer)>,
    mut visit: impl FnMut((Integer, Integer), &BTreeSet<u32>) -> Result<(), E>,
) -> Result<(), E> {
    let edges_of =
        |((first, last), position)| [(first, Edge::Start, position), (last, Edge::End, position)];
    let mut edges = Vec::from_iter(ranges.zip(0_u32..).flat_map(edges_of));
    edges.sort_unstable();
    let (mut open, mut piece_start) = (BTreeSet::new(), None);
    for (value, edge, position) in edges {
        let (piece_end, next_start) = match edge {
            Edge::Start => (before(value), Some(value)),
            Edge::End => (Some(value), after(value)),
        };
        let piece = piece_start.zip(piece_end).filter(|_| !open.is_empty());
        if let Some(piece) = piece.filter(|(first, last)| first <= last) {
            visit(piece, &open)?;
        }
        piece_start = next_start;
        match edge {
            Edge::Start => open.insert(position),
            Edge::End => open.remove(&position),
        };
    }
    Ok(())
}

fn before(value: Integer) -> Option<Integer> {
    match value {
        Integer::NonNegative(0) => Some(Integer::Negative(-1)),
        Integer::NonNegative(value) => Some((value - 1).into()),
        Integer::Negative(value) => value.checked_sub(1).map(Integer::from),
    }
}

fn after(value: Integer) -> Option<Integer> {
    match value {
        Integer::NonNegative(value) => value.checked_add(1).map(Integer::from),
        Integer::Negative(value) => Some((value + 1).into()),
    }
}
