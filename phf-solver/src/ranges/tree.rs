//! Finds the parts of an outline that repeat, at every size at once.

use super::cells::{bit_len, narrowest};
use super::outline::{Boundary, Outline};
use alloc::{collections::BTreeMap, vec, vec::Vec};

/// A binary tree over the offsets, in which equal subtrees are one node.
///
/// A node of height `h` stands for the codes of `1 << h` grains of keys. A node of height 0 is a code, and
/// those of each other height are numbered from 0. So the nodes of one height are the distinct
/// blocks of a trie that is cut there.
pub(super) struct Tree {
    /// `halves[h - 1][node]` are the children of a node of height `h`.
    halves: Vec<Vec<[u32; 2]>>,
    /// The inverse of `halves`.
    known: Vec<BTreeMap<[u32; 2], u32>>,
    greatest_code: u32,
}

impl Tree {
    pub fn new(outline: &Outline) -> Self {
        // The upper half is empty, so that every height has the empty node that the last span needs.
        let height = bit_len(outline.last_offset >> outline.grain) + 1;
        let mut tree = Self {
            halves: vec![Vec::new(); height as usize],
            known: vec![BTreeMap::new(); height as usize],
            greatest_code: outline.greatest_code,
        };
        let in_grains = outline.boundaries.iter().map(|&boundary| Boundary {
            offset: boundary.offset >> outline.grain,
            ..boundary
        });
        tree.node(height, 0, 0, &Vec::from_iter(in_grains));
        tree
    }

    /// The height of the root, which is node 0.
    pub fn height(&self) -> u32 {
        self.halves.len() as u32
    }

    /// The number of nodes of a height above 0.
    pub fn count(&self, height: u32) -> usize {
        self.halves[height as usize - 1].len()
    }

    /// The width of a cell that holds a node of this height: a code, or the start of a block.
    pub fn cell_bits(&self, height: u32) -> u32 {
        match height {
            0 => narrowest(self.greatest_code.into()),
            // Whole bytes take fewer instructions to read.
            _ => narrowest(self.count(height) as u128 - 1).max(8),
        }
    }

    /// The nodes of the height `low` that make up `nodes`, which have the height `high`.
    pub fn expand(&self, mut nodes: Vec<u32>, high: u32, low: u32) -> Vec<u32> {
        for halves in self.halves[low as usize..high as usize].iter().rev() {
            let children = nodes.iter().flat_map(|&node| halves[node as usize]);
            nodes = children.collect();
        }
        nodes
    }

    /// The node of the keys from `start`. They hold `boundaries`, and the key before has `code`.
    fn node(&mut self, height: u32, start: u128, code: u32, boundaries: &[Boundary]) -> u32 {
        let code_after = |boundaries: &[Boundary]| boundaries.last().map_or(code, |last| last.code);
        let Some(below) = height.checked_sub(1) else {
            return code_after(boundaries);
        };
        let middle = start + (1 << below);
        let (left, right) = boundaries.split_at(boundaries.partition_point(|b| b.offset < middle));
        let first = self.node(below, start, code, left);
        let second = match boundaries {
            [] => first,
            _ => self.node(below, middle, code_after(left), right),
        };
        let halves = &mut self.halves[below as usize];
        let known = self.known[below as usize].entry([first, second]);
        *known.or_insert_with(|| {
            halves.push([first, second]);
            halves.len() as u32 - 1
        })
    }
}
