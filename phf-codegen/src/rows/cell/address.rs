//! IPv4 and IPv6 addresses, their ranges and CIDR blocks.

use super::range::splits;
use crate::error::{Error, Result, quoted};
use perfect_map_core::address::range_to_numbers;
use perfect_map_solver::Integer;
use std::net::{IpAddr, Ipv4Addr, Ipv6Addr};

/// An address, or its bits as a decimal number: IPv4 if it fits in 32 of them.
pub fn one(text: &str) -> Result<IpAddr> {
    match decimal(text) {
        Some(bits) => Ok(
            u32::try_from(bits).map_or(Ipv6Addr::from_bits(bits).into(), |bits| {
                Ipv4Addr::from_bits(bits).into()
            }),
        ),
        None => text.parse().map_err(|_| not_an_address(text)),
    }
}

fn decimal(text: &str) -> Option<u128> {
    text.parse().ok().filter(|_| !text.starts_with('+'))
}

#[cold]
fn not_an_address(text: &str) -> Error {
    let has_leading_zero = text
        .split([':', '.'])
        .any(|part| part.len() > 1 && part.starts_with('0'))
        && text.contains('.');
    let is_address = |end: &str| end.trim().parse::<IpAddr>().is_ok();
    let is_range = text
        .split_once('/')
        .is_some_and(|(first, _)| is_address(first))
        || splits(text).any(|(first, _)| is_address(first));
    error!("{} is not an IP address", quoted(text);
        if is_range => "for a block or a range of keys, give the column the type range:ip";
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
    let with_bits = |bits: u128| {
        if first.is_ipv4() {
            Ipv4Addr::from_bits(bits as u32).into()
        } else {
            IpAddr::V6(bits.into())
        }
    };
    let Some(len) = decimal(prefix).filter(|&len| len <= width) else {
        bail!("{} is not a CIDR block", quoted(text);
            "after the slash, write a length from 0 to {width}");
    };
    let hosts = u128::MAX
        .checked_shr((128 - width + len) as u32)
        .unwrap_or(0);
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
    let (first, last) = range_to_numbers(first, last).ok_or_else(|| {
        error!("the range from {first} to {last} spans both families, IPv4 and IPv6";
            "write one range for each family")
    })?;
    Ok((first.into(), last.into()))
}
