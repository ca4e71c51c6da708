//! Addresses of both families as numbers on one line.
//!
//! An IPv4-mapped address is its IPv4 one, but no IPv6 range holds it: `::/0` does not match
//! `10.0.0.1`. So the mapped block moves to the front, and the addresses below it move up.
//!
//! | Addresses | Numbers |
//! |---|---|
//! | IPv4 | Their own 32 bits |
//! | IPv6 below `::ffff:0:0` | Their own bits, plus 2³² |
//! | IPv6 from `::1:0:0:0` | Their own bits |
//!
//! Every range of one family is then one range of numbers, as long as it has addresses.

use core::net::{IpAddr, Ipv4Addr, Ipv6Addr};

/// The number of `::`. Every IPv4 address has a lower one.
pub const FIRST_V6: u128 = 1 << 32;

/// The first address above the mapped block.
const FIRST_UNMOVED: u128 = 1 << 48;

#[inline]
pub const fn to_number(address: IpAddr) -> u128 {
    match address.to_canonical() {
        IpAddr::V4(v4) => v4.to_bits() as u128,
        IpAddr::V6(v6) if v6.to_bits() < FIRST_UNMOVED => v6.to_bits() + FIRST_V6,
        IpAddr::V6(v6) => v6.to_bits(),
    }
}

pub const fn from_number(number: u128) -> IpAddr {
    match number {
        ..FIRST_V6 => IpAddr::V4(Ipv4Addr::from_bits(number as u32)),
        FIRST_V6..FIRST_UNMOVED => IpAddr::V6(Ipv6Addr::from_bits(number - FIRST_V6)),
        _ => IpAddr::V6(Ipv6Addr::from_bits(number)),
    }
}

/// The numbers of a range's ends, which are given as they were written. `None` if their families
/// differ.
pub fn range_to_numbers(first: IpAddr, last: IpAddr) -> Option<(u128, u128)> {
    let (start, end) = (to_number(first), to_number(last));
    // `::/80` and its like are IPv6 blocks, though they end with the last mapped address.
    let ends_with_mapped_block = last == IpAddr::V6(Ipv6Addr::from_bits(FIRST_UNMOVED - 1));
    if ends_with_mapped_block && (FIRST_V6..FIRST_UNMOVED).contains(&start) {
        return Some((start, FIRST_UNMOVED - 1));
    }
    ((start < FIRST_V6) == (end < FIRST_V6)).then_some((start, end))
}

/// The three tables that hold ranges of addresses, each with keys as narrow as they can be.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tier {
    V4,
    /// The IPv6 ranges that are whole /64 networks, by their first 64 bits.
    V6Networks,
    /// The other IPv6 ranges.
    V6Hosts,
}

impl Tier {
    pub const ALL: [Self; 3] = [Self::V4, Self::V6Networks, Self::V6Hosts];

    pub const fn key_bits(self) -> u32 {
        32 << self as u32
    }

    /// The tier of a range of numbers, and its first and last key there.
    pub const fn of_range(first: u128, last: u128) -> (Self, u128, u128) {
        let (IpAddr::V6(start), IpAddr::V6(end)) = (from_number(first), from_number(last)) else {
            return (Self::V4, first, last);
        };
        let (first, last) = (start.to_bits(), end.to_bits());
        if first as u64 == 0 && last as u64 == u64::MAX {
            (Self::V6Networks, first >> 64, last >> 64)
        } else {
            (Self::V6Hosts, first, last)
        }
    }

    /// The inverse of [`of_range`](Self::of_range).
    pub fn numbers(self, first: u128, last: u128) -> (u128, u128) {
        let number = |bits| to_number(IpAddr::V6(Ipv6Addr::from_bits(bits)));
        match self {
            Self::V4 => (first, last),
            Self::V6Networks => (number(first << 64), number(last << 64 | u64::MAX as u128)),
            Self::V6Hosts => (number(first), number(last)),
        }
    }

    /// The code of `address`, given how each tier finds that of a key.
    #[inline(always)]
    pub fn find(address: IpAddr, code: impl Fn(Self, u128) -> u32) -> u32 {
        match address.to_canonical() {
            IpAddr::V4(v4) => code(Self::V4, v4.to_bits().into()),
            IpAddr::V6(v6) => match code(Self::V6Networks, v6.to_bits() >> 64) {
                0 => code(Self::V6Hosts, v6.to_bits()),
                found => found,
            },
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn address(text: &str) -> IpAddr {
        text.parse().unwrap()
    }

    #[test]
    fn numbers_keep_the_order_and_lead_back() {
        let in_order = [
            "0.0.0.0",
            "255.255.255.255",
            "::",
            "::1",
            "::fffe:ffff:ffff",
            "::1:0:0:0",
            "ffff:ffff:ffff:ffff:ffff:ffff:ffff:ffff",
        ]
        .map(address);
        let numbers = in_order.map(to_number);
        assert!(numbers.is_sorted_by(|a, b| a < b));
        assert_eq!(numbers.map(from_number), in_order);
        assert_eq!(to_number(address("::ffff:1.2.3.4")), 0x0102_0304);
    }

    #[test]
    fn a_range_has_one_family() {
        let range = |first, last| range_to_numbers(address(first), address(last));
        assert_eq!(range("::ffff:0:0", "::ffff:0:ff"), Some((0, 255)));
        assert_eq!(
            range("::", "::ffff:ffff:ffff"),
            range("::", "::fffe:ffff:ffff")
        );
        assert_eq!(
            [range("1.2.3.4", "::1"), range("::", "::ffff:0:1")],
            [None; 2]
        );
    }
}
