//! Builds the [`Trie`] of a narrow domain.

use super::cuts::promising;
use super::overlap::{Overlapped, overlap};
use super::{cells::OwnedCells, outline::Outline, tree::Tree};
use alloc::{vec, vec::Vec};
use perfect_map_core::index::ranges::{Domain, Level, Trie};

/// Blocks overlap by whole pieces, of which each has at most `1 << MOST_HALVINGS`.
const MOST_HALVINGS: u32 = 4;

pub(super) struct OwnedTrie {
    domain: Domain,
    top: OwnedCells,
    levels: Vec<OwnedLevel>,
}

struct OwnedLevel {
    scale: u32,
    shift: u32,
    mask: u32,
    cells: OwnedCells,
}

impl OwnedTrie {
    pub fn new(outline: &Outline) -> Self {
        let tree = &Tree::new(outline);
        let choices = promising(outline, tree);
        let tries = choices.iter().map(|cuts| pack(outline, tree, cuts));
        tries.min_by_key(Self::bytes).expect("there is a choice")
    }

    pub fn with_view<T>(&self, visit: impl FnOnce(Trie<'_>) -> T) -> T {
        let levels = self.levels.iter().map(|level| Level {
            scale: level.scale,
            shift: level.shift,
            mask: level.mask,
            cells: level.cells.view(),
        });
        visit(Trie {
            domain: self.domain,
            top: self.top.view(),
            levels: &Vec::from_iter(levels),
        })
    }

    pub fn reads(&self) -> usize {
        1 + self.levels.len()
    }

    pub fn bytes(&self) -> usize {
        let levels = self.levels.iter().map(|level| level.cells.bytes.len());
        self.top.bytes.len() + levels.sum::<usize>()
    }
}

/// Packs the levels from the bottom up, since each holds the starts of the blocks below it.
fn pack(outline: &Outline, tree: &Tree, cuts: &[u32]) -> OwnedTrie {
    let cells = |nodes: &[u32], height, contents: &[u32]| {
        let numbers = nodes.iter().map(|&node| contents[node as usize]);
        OwnedCells::new(tree.cell_bits(height), numbers)
    };
    let mut levels = Vec::new();
    // What a cell holds for each node. At height 0 that is the code itself.
    let mut contents = Vec::from_iter(0..=outline.greatest_code);
    for pair in cuts.windows(2) {
        let (low, high) = (pair[0], pair[1]);
        let (piece_height, pieces) = arrange_blocks(tree, low, high);
        let nodes = tree.expand(pieces.items, piece_height, low);
        levels.push(OwnedLevel {
            scale: (tree.cell_bits(low) << (piece_height - low)).ilog2() - 3,
            shift: low + outline.grain,
            mask: (1 << (high - low)) - 1,
            cells: cells(&nodes, low, &contents),
        });
        contents = pieces.starts;
    }
    levels.reverse();
    let height = cuts[cuts.len() - 1];
    let domain = outline.domain(height + outline.grain);
    let spans = tree.expand(vec![0], tree.height(), height);
    OwnedTrie {
        domain,
        top: cells(&spans[..=domain.last as usize], height, &contents),
        levels,
    }
}

/// Overlaps the blocks of the height `high`, whose cells have the height `low`.
///
/// The smaller the pieces that they may share, the more they overlap, but the greater the numbers
/// that the level above must hold. Returns the least height of piece whose numbers fit its cells.
fn arrange_blocks(tree: &Tree, low: u32, high: u32) -> (u32, Overlapped) {
    let one_byte = low + (8 / tree.cell_bits(low)).max(1).ilog2();
    let (limit, blocks) = (1_u64 << tree.cell_bits(high), tree.count(high) as u32);
    let arrange = |piece_height| {
        let pieces = tree.expand((0..blocks).collect(), high, piece_height);
        (piece_height, overlap(&pieces, 1 << (high - piece_height)))
    };
    (one_byte.max(high.saturating_sub(MOST_HALVINGS))..=high)
        // Overlapping seldom saves half, so smaller pieces than this are not worth a try.
        .filter(|piece_height| u64::from(blocks) << (high - piece_height) <= 2 * limit)
        .map(arrange)
        .find(|(_, pieces)| pieces.starts.iter().all(|&start| u64::from(start) < limit))
        .expect("a cell is wide enough to number whole blocks")
}
