//! Cuts ranges that may overlap into pieces that do not.

use perfect_map_solver::Integer;
use std::collections::BTreeSet;

/// A range starts just before its first value, and ends just after its last.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Edge {
    Start,
    End,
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
    let mut open = BTreeSet::new();
    let mut piece_start = None;
    for (value, edge, position) in edges {
        let (piece_end, next_start) = match edge {
            Edge::Start => (before(value), Some(value)),
            Edge::End => (Some(value), after(value)),
        };
        if let Some(piece) = piece_start
            .zip(piece_end)
            .filter(|(first, last)| first <= last && !open.is_empty())
        {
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
