//! IPv4 and IPv6 addresses, their ranges and CIDR blocks.

use super::range_syntax::splits;
use crate::error::{Error, Result, quoted};
use perfect_map_core::address::range_to_numbers;
use perfect_map_solver::Integer;
use std::net::IpAddr;

const COLUMNS: &str = "if other columns follow the address, --delimiter splits them off";

/// An address, or its bits as a decimal number: IPv4 if it fits in 32 of them.
pub fn one(text: &str) -> Result<IpAddr> {
    match decimal(text) {
        Some(bits) => Ok(from_bits(bits, bits <= u32::MAX.into())),
        None => text.parse().map_err(|_| not_an_address(text)),
    }
}

fn from_bits(bits: u128, is_ipv4: bool) -> IpAddr {
    match is_ipv4 {
        true => IpAddr::V4((bits as u32).into()),
        false => IpAddr::V6(bits.into()),
    }
}

fn decimal(text: &str) -> Option<u128> {
    text.parse().ok().filter(|_| !text.starts_with('+'))
}

fn has_columns(text: &str) -> bool {
    text.contains([',', ';', '|', '\t', ' '])
}

#[cold]
fn not_an_address(text: &str) -> Error {
    let is_padded = |part: &str| matches!(part.as_bytes(), [b'0', b'0'..=b'9', ..]);
    let has_leading_zero = text.contains('.') && text.split([':', '.']).any(is_padded);
    let mut parts = text.split_once('/').into_iter().chain(splits(text));
    let is_range = parts.any(|(first, _)| first.trim().parse::<IpAddr>().is_ok());
    error!("{} is not an IP address", quoted(text);
        if is_range => "for a block or a range of keys, give the column the type range:ip";
        if has_columns(text) => "{COLUMNS}";
        if has_leading_zero => "remove each octet's leading zero, which some programs take for octal";
        "write one like 192.0.2.1 or 2001:db8::1, without a port or a zone")
}

/// The numbers of the ends of an address, of `A-B` or of a CIDR block.
pub fn range(text: &str) -> Result<(Integer, Integer)> {
    let Some((first, prefix)) = text.split_once('/') else {
        let (first, last) = splits(text).next().unwrap_or((text, text));
        return between(first.trim(), last.trim());
    };
    let first: IpAddr = first.parse().map_err(|_| not_an_address(first))?;
    let (bits, width) = match first {
        IpAddr::V4(v4) => (v4.to_bits().into(), 32),
        IpAddr::V6(v6) => (v6.to_bits(), 128),
    };
    let with_bits = |bits| from_bits(bits, first.is_ipv4());
    let Some(len) = decimal(prefix).filter(|&len| len <= width) else {
        bail!("{} is not a CIDR block", quoted(text);
            if has_columns(text) => "{COLUMNS}";
            "after the slash, write a length from 0 to {width}");
    };
    let hosts = u128::MAX.checked_shr((128 - width + len) as u32);
    let hosts = hosts.unwrap_or(0);
    bail!(if bits & hosts != 0;
        "the block {} has host bits set", quoted(text);
        "write {}/{len} for the whole block, or {first} for one address", with_bits(bits & !hosts));
    numbers(first, with_bits(bits | hosts))
}

/// The numbers of two ends.
pub fn between(first: &str, last: &str) -> Result<(Integer, Integer)> {
    // A file of IPv6 ranges in decimal may start at 0.
    match (decimal(first), decimal(last)) {
        (Some(first), Some(last)) if first.max(last) > u32::MAX.into() => {
            numbers(IpAddr::V6(first.into()), IpAddr::V6(last.into()))
        }
        _ => numbers(one(first)?, one(last)?),
    }
}

fn numbers(first: IpAddr, last: IpAddr) -> Result<(Integer, Integer)> {
    match range_to_numbers(first, last) {
        Some((first, last)) => Ok((first.into(), last.into())),
        None => bail!("the range from {first} to {last} spans both families, IPv4 and IPv6";
            "write one range for each family"),
    }
}
