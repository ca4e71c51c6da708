//! A key or a value whose type is known only at run time.

use super::kind::{ColumnType, Kind};
use super::list::RawList;
use super::pool::Pool;
use super::strings::take_plain;
use super::value::FileValue;
use crate::address;
use core::fmt;
use core::net::IpAddr;

#[derive(Clone, Copy)]
pub enum Cell<'a> {
    Absent,
    Text(&'a str),
    Bytes(&'a [u8]),
    Char(char),
    Bool(bool),
    Unsigned(u128),
    Signed(i128),
    F32(f32),
    F64(f64),
    Ip(IpAddr),
    /// The type of its items, and their bytes.
    List(ColumnType, RawList<'a>),
}

impl<'a> Cell<'a> {
    /// Removes a cell from the front of `bytes`.
    pub fn take(of: ColumnType, bytes: &mut &'a [u8], shared: Pool<'a>) -> Option<Self> {
        if of.is_list {
            let item = ColumnType {
                is_list: false,
                ..of
            };
            return Some(Self::List(item, RawList::take(bytes, shared)?));
        }
        if of.is_optional && !bool::take(bytes, shared)? {
            return Some(Self::Absent);
        }
        Some(match of.kind {
            Kind::Text => Self::Text(str::take(bytes, shared)?),
            Kind::Bytes => Self::Bytes(<[u8] as FileValue>::take(bytes, shared)?),
            Kind::Char => Self::Char(char::take(bytes, shared)?),
            Kind::Bool => Self::Bool(bool::take(bytes, shared)?),
            Kind::F32 => Self::F32(f32::take(bytes, shared)?),
            Kind::F64 => Self::F64(f64::take(bytes, shared)?),
            Kind::Ip => Self::Ip(IpAddr::take(bytes, shared)?),
            integer => Self::integer(integer, take_plain(integer, bytes)?),
        })
    }

    /// Removes a member of a key from the front of `bytes`.
    pub fn take_member(kind: Kind, bytes: &mut &'a [u8]) -> Option<Self> {
        Self::take(ColumnType::plain(kind), bytes, Pool::EMPTY)
    }

    /// The items of a list; nothing for any other cell.
    pub fn items(self) -> impl Iterator<Item = Self> {
        let mut rest = self;
        core::iter::from_fn(move || {
            let Self::List(item, list) = &mut rest else {
                return None;
            };
            list.len = list.len.checked_sub(1)?;
            Self::take(*item, &mut list.items, list.shared)
        })
    }

    /// The key that has this number among ranges: the inverse of [`key_number`].
    pub fn from_number(kind: Kind, number: u128) -> Option<Self> {
        match kind {
            Kind::Ip => Some(Self::Ip(address::from_number(number))),
            Kind::Char => char::from_u32(number as u32).map(Self::Char),
            _ => Some(Self::integer(kind, &number.to_le_bytes()[..kind.width()?])),
        }
    }

    fn integer(kind: Kind, bytes: &[u8]) -> Self {
        match key_number(kind, bytes) {
            number if kind.is_signed() => Self::Signed(number as i128),
            number => Self::Unsigned(number),
        }
    }
}

/// The number among ranges of the key that has these bytes, in two's complement.
pub fn key_number(kind: Kind, key: &[u8]) -> u128 {
    let append = |bits: u128, &byte: &u8| bits << 8 | u128::from(byte);
    match (kind, key) {
        (Kind::Ip, [_, _, _, _]) => key.iter().fold(0, append),
        (Kind::Ip, _) => address::to_number(IpAddr::V6(key.iter().fold(0, append).into())),
        (_, [.., 0x80..=0xff]) if kind.is_signed() => key.iter().rev().fold(u128::MAX, append),
        _ => key.iter().rev().fold(0, append),
    }
}

/// Text is not escaped, bytes are in hexadecimal, and spaces separate a list's items.
impl fmt::Display for Cell<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::Absent => Ok(()),
            Self::Text(text) => text.fmt(f),
            Self::Bytes(bytes) => bytes.iter().try_for_each(|byte| write!(f, "{byte:02x}")),
            Self::Char(c) => c.fmt(f),
            Self::Bool(b) => b.fmt(f),
            Self::Unsigned(integer) => integer.fmt(f),
            Self::Signed(integer) => integer.fmt(f),
            Self::F32(float) => write!(f, "{float:?}"),
            Self::F64(float) => write!(f, "{float:?}"),
            Self::Ip(ip) => ip.fmt(f),
            Self::List(..) => self.items().enumerate().try_for_each(|(index, item)| {
                write!(f, "{}{item}", if index > 0 { " " } else { "" })
            }),
        }
    }
}

/// A range, as a key file would have it.
pub struct RangeText<'a>(pub Cell<'a>, pub Cell<'a>);

impl fmt::Display for RangeText<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match (self.0, self.1) {
            (Cell::Ip(first), Cell::Ip(last)) => write!(f, "{first}-{last}"),
            (Cell::Char(first), Cell::Char(last)) => {
                write!(f, "U+{:04X}..=U+{:04X}", u32::from(first), u32::from(last))
            }
            (first, last) => write!(f, "{first}..={last}"),
        }
    }
}
