//! The ranges of a file of any types.

use super::kind::Kind;
use super::pool::Pool;
use super::raw::RawFile;
use super::section::Section;
use crate::address::{self, Tier};
use crate::index::ranges::{Cells, Domain, Search};
use crate::packed::{chunk_at, slice};
use core::net::{IpAddr, Ipv6Addr};

/// The fields of a search, which start its section. Its three arrays follow.
const HEAD_BYTES: usize = 32;

#[derive(Clone, Copy)]
pub struct RawRanges<'a> {
    /// For addresses, that of the IPv4 ones.
    search: Search<'a>,
    /// The section of each tier. Those of IPv6 are parsed for each lookup, to keep opening short.
    sections: [&'a [u8]; 3],
    pub rows: Pool<'a>,
}

impl<'a> RawRanges<'a> {
    #[inline(always)]
    pub const fn new(file: &RawFile<'a>) -> Self {
        let [first, second, third] = Section::SEARCHES;
        let sections = [
            file.section(first),
            file.section(second),
            file.section(third),
        ];
        Self {
            search: read_search(sections[0]),
            sections,
            rows: Pool::new(file.section(Section::Rows)),
        }
    }

    /// The code of the key that has this number: 0, or 1 + the row of its value.
    #[inline(always)]
    pub fn code(&self, kind: Kind, number: u128) -> u32 {
        match kind.width() {
            Some(width) => find(self.search, 8 * width.max(4) as u32, number),
            None => self.code_of_address(address::from_number(number)),
        }
    }

    #[inline(always)]
    pub fn code_of_address(&self, address: IpAddr) -> u32 {
        #[inline(never)]
        fn out_of_line(sections: [&[u8]; 3], address: Ipv6Addr) -> u32 {
            Tier::find(
                address.into(),
                #[inline(always)]
                |tier, key| find(read_search(sections[tier as usize]), tier.key_bits(), key),
            )
        }
        match address {
            IpAddr::V4(v4) => find(self.search, u32::BITS, v4.to_bits().into()),
            IpAddr::V6(v6) => out_of_line(self.sections, v6),
        }
    }

    /// Where a code's value starts among the rows; `None` for the code 0.
    #[inline(always)]
    pub fn row(&self, code: u32) -> Option<usize> {
        self.rows.offset(code.checked_sub(1)? as usize)
    }

    /// The numbers of the first and the last key of each range, and its code, in order.
    pub fn iter(&self, kind: Kind) -> impl Iterator<Item = (u128, u128, u32)> + Clone + use<'a> {
        let mut tiers = Tier::ALL.map(|tier| {
            let numbers = move |(first, last, code)| match kind {
                Kind::Ip => (tier.numbers(first, last), code),
                _ => ((first, last), code),
            };
            let search = read_search(self.sections[tier as usize]);
            search.ranges().map(numbers).peekable()
        });
        core::iter::from_fn(move || {
            let heads = (0..tiers.len()).filter_map(|tier| Some((*tiers[tier].peek()?, tier)));
            let (_, earliest) = heads.min()?;
            let ((first, last), code) = tiers[earliest].next()?;
            Some((first, last, code))
        })
    }
}

/// Bounds the shifts by the key's width, which lets the optimiser narrow the arithmetic to it.
#[inline(always)]
fn find(mut search: Search<'_>, key_bits: u32, key: u128) -> u32 {
    search.domain.key_bits = key_bits;
    search.domain.shift %= key_bits;
    search.grain %= key_bits;
    search.find(key)
}

/// The rows of a file whose values are text, if they are few and short. Otherwise nothing.
///
/// Checking a value to be UTF-8 takes as long as finding it, so such rows are checked all at once.
pub(super) const fn rows_as_text<'a>(file: &RawFile<'a>) -> &'a str {
    const MOST_BYTES: u64 = 1 << 16;
    let rows = Pool::new(file.section(Section::Rows)).items;
    if rows.len() as u64 <= MOST_BYTES && file.shared.is_empty() {
        if let Ok(text) = core::str::from_utf8(rows) {
            return text;
        }
    }
    ""
}

#[inline(always)]
const fn read_search(section: &[u8]) -> Search<'_> {
    #[inline(always)]
    const fn number(section: &[u8], at: usize) -> u32 {
        u32::from_le_bytes(chunk_at(section, at))
    }
    let [shift, grain, boundary_bits, code_bits] = chunk_at(section, 28);
    let nodes_end = HEAD_BYTES.wrapping_add(number(section, 20) as usize);
    let boundaries_end = nodes_end.wrapping_add(number(section, 24) as usize);
    Search {
        domain: Domain {
            base: u128::from_le_bytes(chunk_at(section, 0)),
            key_bits: u128::BITS,
            shift: shift as u32,
            last: number(section, 16),
        },
        grain: grain as u32,
        nodes: slice(section, HEAD_BYTES, nodes_end),
        boundaries: Cells {
            bits: boundary_bits as u32,
            bytes: slice(section, nodes_end, boundaries_end),
        },
        codes: Cells {
            bits: code_bits as u32,
            bytes: slice(section, boundaries_end, section.len()),
        },
    }
}

/// Gives `out` the section of a search, in pieces.
pub fn write_search(search: Search<'_>, out: &mut impl FnMut(&[u8])) {
    let (domain, boundaries, codes) = (search.domain, search.boundaries, search.codes);
    out(&domain.base.to_le_bytes());
    out(&domain.last.to_le_bytes());
    out(&(search.nodes.len() as u32).to_le_bytes());
    out(&(boundaries.bytes.len() as u32).to_le_bytes());
    out(&[domain.shift, search.grain, boundaries.bits, codes.bits].map(|bits| bits as u8));
    for array in [search.nodes, boundaries.bytes, codes.bytes] {
        out(array);
    }
}
