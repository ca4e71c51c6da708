//! A file's checksum: a hash of the hashes of its pieces.
//!
//! A writer can hash the pieces on many threads. A reader hashes four in one loop, since each step
//! of one hash waits for the last, and would leave the processor slower than memory.

use super::header::{END_PADDING, Header, at, word};
use super::part::Part;
use crate::hash::{Case, Hasher, Pair, block, ends};
use crate::packed::slice;

const LANES: usize = 4;

#[derive(Clone, Copy)]
pub struct Checksum(Hasher);

impl Checksum {
    /// The seeds are fractional digits of e and of √2, made odd.
    pub const START: Self = Self(Hasher::new(
        [0xb7e1_5162_8aed_2a6b, 0x6a09_e667_f3bc_c909],
        Case::Sensitive,
    ));

    /// Each part is one piece. The sections are cut into pieces of this many bytes.
    pub const SECTION_PIECE_BYTES: u64 = 1 << 18;

    pub const fn of_piece(piece: &[u8]) -> u64 {
        Self::START.0.text(piece).finish()
    }

    pub const fn add_piece(&mut self, hash: u64) {
        self.0 = self.0.words(Pair(hash, 0));
    }

    /// Adds the zeros at the end, then the directory, then the header without its checksum.
    pub const fn finish(mut self, padding: &[u8], directory: &[u8], header: &[u8]) -> u64 {
        self.add_piece(Self::of_piece(padding));
        self.add_piece(Self::of_piece(directory));
        self.add_piece(Self::of_piece(slice(header, 0, at::CHECKSUM)));
        self.0.finish()
    }

    /// `None` if the pieces are not in order. Each starts where the last one ended, so every byte
    /// is read exactly once.
    pub(super) const fn of_file(file: &[u8], header: &Header) -> Option<u64> {
        let (parts, end) = (header.parts as u64, header.file_bytes - END_PADDING as u64);
        let sections_at = match header.sections_at {
            0 => end,
            at => at,
        };
        let (mut checksum, mut start, mut number) = (Self::START, header.directory_end(), 0);
        while number < parts || start < end {
            let (mut pieces, mut count) = ([[].as_slice(); LANES], 0);
            while count < LANES && (number < parts || start < end) {
                number += 1;
                let next = if number < parts {
                    word(file, Header::BYTES + number as usize * Part::BYTES)
                } else if number == parts {
                    sections_at
                } else if end - start > Self::SECTION_PIECE_BYTES {
                    start + Self::SECTION_PIECE_BYTES
                } else {
                    end
                };
                if next < start || next > end {
                    return None;
                }
                pieces[count] = slice(file, start as usize, next as usize);
                (start, count) = (next, count + 1);
            }
            let (hashes, mut lane) = (hash_together(pieces), 0);
            while lane < count {
                checksum.add_piece(hashes[lane]);
                lane += 1;
            }
        }
        let directory = slice(file, Header::BYTES, header.directory_end() as usize);
        Some(checksum.finish(slice(file, end as usize, file.len()), directory, file))
    }
}

/// [`Checksum::of_piece`] for each piece. They take their steps together until the shortest ends.
const fn hash_together(pieces: [&[u8]; LANES]) -> [u64; LANES] {
    const fn begin(piece: &[u8]) -> Hasher {
        Checksum::START.0.words(ends(piece, 0, 8))
    }
    const fn finish(mut hasher: Hasher, piece: &[u8], mut at: usize) -> u64 {
        while at + 8 < piece.len() {
            hasher = hasher.words(Pair::read(block(piece, at)));
            at += 16;
        }
        hasher.integer(piece.len() as u128).finish()
    }
    #[inline(always)]
    const fn next(piece: &[u8], at: usize) -> Option<&[u8; 16]> {
        match piece.split_at_checked(at) {
            Some((_, rest)) => rest.first_chunk(),
            None => None,
        }
    }
    let [a, b, c, d] = pieces;
    let (mut hashers, mut at) = ([begin(a), begin(b), begin(c), begin(d)], 8);
    while let (Some(a), Some(b), Some(c), Some(d)) =
        (next(a, at), next(b, at), next(c, at), next(d, at))
    {
        hashers = [
            hashers[0].words(Pair::read(a)),
            hashers[1].words(Pair::read(b)),
            hashers[2].words(Pair::read(c)),
            hashers[3].words(Pair::read(d)),
        ];
        at += 16;
    }
    [
        finish(hashers[0], a, at),
        finish(hashers[1], b, at),
        finish(hashers[2], c, at),
        finish(hashers[3], d, at),
    ]
}
