//! Builds the [`Search`] of a wide domain.

use super::cells::{OwnedCells, bit_len, narrowest};
use super::outline::{Boundary, Outline};
use alloc::{vec, vec::Vec};
use core::iter;
use perfect_map_core::index::ranges::{Domain, Search};

/// The choices of how many boundaries a node has for each slot, at least. Clustered ones would
/// leave most of many slots empty.
const BOUNDARIES_PER_SLOT: [usize; 3] = [4, 16, 256];

/// A slot's four bytes are worth this many halvings of the search for one boundary.
const SLOT_COST: u64 = 12;

pub(super) struct OwnedSearch {
    domain: Domain,
    grain: u32,
    nodes: OwnedCells,
    boundaries: OwnedCells,
    codes: OwnedCells,
    /// The most nodes between a span and a leaf.
    pub depth: u32,
    /// The reads that finding every boundary would take.
    reads: u64,
}

impl OwnedSearch {
    /// Chooses the length of a span, by the product of the table's size and its reads.
    ///
    /// Spans cost memory even where there are no boundaries, but short ones make those narrower.
    pub fn new(outline: &Outline) -> Self {
        let count_bits = bit_len(outline.boundaries.len() as u128);
        let longest = bit_len(outline.last_offset).saturating_sub(1);
        let shortest = longest.saturating_sub(count_bits);
        let grain = outline.grain.min(longest);
        let mut shifts = vec![longest, shortest + 4, grain + 16, grain + 32, grain + 64];
        shifts.retain(|shift| (shortest..=longest).contains(shift));
        shifts.sort_unstable();
        shifts.dedup();
        let searches = shifts.iter().map(|&shift| Self::with_shift(outline, shift));
        searches
            .min_by_key(|search| search.bytes() as u128 * u128::from(search.reads))
            .expect("the longest span is a choice")
    }

    fn with_shift(outline: &Outline, shift: u32) -> Self {
        let (all, domain) = (&outline.boundaries, outline.domain(shift));
        let grain = outline.grain.min(shift);
        let within_span = !(u128::MAX << shift);
        let distances = Vec::from_iter(all.iter().map(|b| (b.offset & within_span) >> grain));
        let bits = narrowest(within_span >> grain).max(16);
        let codes = Vec::from_iter(iter::once(0).chain(all.iter().map(|boundary| boundary.code)));
        let mut tree = RadixTree {
            codes: &codes,
            distances: &distances,
            base_words: bits.div_ceil(32),
            words: vec![0; domain.last as usize + 1],
            depth: 0,
            reads: 0,
        };
        let mut start = 0;
        for span in 0..=domain.last {
            let is_in_span = |boundary: &&Boundary| boundary.offset >> shift == span.into();
            let end = start + all[start..].iter().take_while(is_in_span).count();
            tree.words[span as usize] = tree.entry(start, end, 0);
            start = end;
        }
        Self {
            domain,
            grain,
            depth: tree.depth,
            reads: tree.reads,
            nodes: OwnedCells::new(32, tree.words),
            boundaries: OwnedCells::new(bits, distances.iter().copied().chain([0; Search::LEAF])),
            codes: OwnedCells::new(narrowest(outline.greatest_code.into()), codes),
        }
    }

    pub fn view(&self) -> Search<'_> {
        Search {
            domain: self.domain,
            grain: self.grain,
            nodes: &self.nodes.bytes,
            boundaries: self.boundaries.view(),
            codes: self.codes.view(),
        }
    }

    pub fn bytes(&self) -> usize {
        self.nodes.bytes.len() + self.boundaries.bytes.len() + self.codes.bytes.len()
    }
}

struct RadixTree<'a> {
    distances: &'a [u128],
    codes: &'a [u32],
    base_words: u32,
    words: Vec<u32>,
    depth: u32,
    reads: u64,
}

impl RadixTree<'_> {
    /// The entry of the boundaries from `start` up to `end`, which lie in one span.
    fn entry(&mut self, start: usize, end: usize, depth: u32) -> u32 {
        let count = end - start;
        // Many ranges start where a span does. If it has no other boundary, a lookup need not search it.
        if count == 0 || (count == 1 && depth == 0 && self.distances[start] == 0) {
            self.reads += count as u64;
            return self.codes[end] << 5;
        }
        if count <= Search::LEAF {
            self.depth = self.depth.max(depth);
            // A lookup also reads its span, its leaf and its code.
            self.reads += count as u64 * u64::from(depth + 3);
            return (start as u32) << 5 | (count as u32) << 1;
        }
        let node = Node::best(&self.distances[start..end]);
        let at = self.words.len();
        self.words
            .push((node.sizes.len() as u32 - 1) << 8 | node.shift);
        let base = (0..self.base_words).map(|word| (node.base >> (32 * word)) as u32);
        self.words.extend(base);
        let slots = self.words.len();
        self.words.resize(slots + node.sizes.len(), 0);
        let mut next = start;
        for (slot, size) in node.sizes.into_iter().enumerate() {
            self.words[slots + slot] = self.entry(next, next + size, depth + 1);
            next += size;
        }
        (at as u32) << 1 | 1
    }
}

struct Node {
    base: u128,
    shift: u32,
    /// The number of boundaries in each slot.
    sizes: Vec<usize>,
}

impl Node {
    /// A few far boundaries would stretch the slots, so this also tries leaving some to the two
    /// end slots. Leaving all but the middle two always splits the boundaries in half.
    fn best(distances: &[u128]) -> Self {
        let count = distances.len();
        let outliers = [0, count / 64, count / 16, count / 4, (count - 2) / 2];
        let nodes = outliers.into_iter().flat_map(|outliers| {
            let inner = &distances[outliers..count - outliers];
            BOUNDARIES_PER_SLOT.map(|share| Self::new(distances, inner, inner.len() / share))
        });
        nodes
            .filter(|node| node.sizes.iter().all(|&size| 4 * size <= 3 * count))
            .min_by_key(|node| node.cost(distances))
            .expect("halves are small enough")
    }

    /// The price of its slots, and about the halvings that it leaves to the nodes below.
    fn cost(&self, mut distances: &[u128]) -> u64 {
        let mut cost = SLOT_COST * self.sizes.len() as u64;
        for &size in &self.sizes {
            let slot;
            (slot, distances) = distances.split_at(size);
            if size > Search::LEAF {
                // One more node settles evenly spread boundaries, however many they are.
                let sample = slot[size / 4 + 4] - slot[size / 4 - 4];
                let even_bits = bit_len(sample) + (size / 8).ilog2();
                let clustering = bit_len(slot[size - 1] - slot[0]).saturating_sub(even_bits);
                cost += size as u64 * u64::from(size.ilog2().min(clustering + 4));
            }
        }
        cost
    }

    /// A node whose slots cover `inner`.
    fn new(distances: &[u128], inner: &[u128], most_slots: usize) -> Self {
        let (base, extent) = (inner[0], inner[inner.len() - 1] - inner[0]);
        let most_slots = most_slots.clamp(4, 1 << 24) as u128;
        let shift = bit_len(extent / most_slots);
        let last = extent >> shift;
        let mut sizes = vec![0; last as usize + 1];
        for distance in distances {
            sizes[(distance.saturating_sub(base) >> shift).min(last) as usize] += 1;
        }
        Self { base, shift, sizes }
    }
}
