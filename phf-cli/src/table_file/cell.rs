//! A key or a value whose type is known only at run time, as text and as JSON.

use perfect_map_core::file::FileValue;
use perfect_map_core::file::layout::Kind;
use std::io::{self, Write};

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
}

/// How byte strings are given and shown.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum ByteStyle {
    Raw,
    Hex,
}

impl<'a> Cell<'a> {
    /// Removes a cell from the front of `bytes`.
    pub fn take(kind: Kind, bytes: &mut &'a [u8]) -> Option<Self> {
        Some(match kind {
            Kind::Text => Self::Text(str::take(bytes)?),
            Kind::Bytes => Self::Bytes(<[u8] as FileValue>::take(bytes)?),
            Kind::Char => Self::Char(char::take(bytes)?),
            Kind::Bool => Self::Bool(bool::take(bytes)?),
            Kind::F32 => Self::F32(f32::take(bytes)?),
            Kind::F64 => Self::F64(f64::take(bytes)?),
            Kind::U8 => Self::Unsigned(u8::take(bytes)?.into()),
            Kind::U16 => Self::Unsigned(u16::take(bytes)?.into()),
            Kind::U32 => Self::Unsigned(u32::take(bytes)?.into()),
            Kind::U64 | Kind::Usize => Self::Unsigned(u64::take(bytes)?.into()),
            Kind::U128 => Self::Unsigned(u128::take(bytes)?),
            Kind::I8 => Self::Signed(i8::take(bytes)?.into()),
            Kind::I16 => Self::Signed(i16::take(bytes)?.into()),
            Kind::I32 => Self::Signed(i32::take(bytes)?.into()),
            Kind::I64 | Kind::Isize => Self::Signed(i64::take(bytes)?.into()),
            Kind::I128 => Self::Signed(i128::take(bytes)?),
        })
    }

    pub fn take_optional(kind: Kind, bytes: &mut &'a [u8]) -> Option<Self> {
        if bool::take(bytes)? {
            Self::take(kind, bytes)
        } else {
            Some(Self::Absent)
        }
    }

    /// Writes the cell with escapes for line ends and, if it is `among_others`, for tabs.
    pub fn write_text(
        &self,
        style: ByteStyle,
        among_others: bool,
        out: &mut impl Write,
    ) -> io::Result<()> {
        let mut string = |bytes: &[u8]| {
            bytes.iter().try_for_each(|&byte| match byte {
                b'\n' => out.write_all(b"\\n"),
                b'\r' => out.write_all(b"\\r"),
                b'\t' if among_others => out.write_all(b"\\t"),
                _ => out.write_all(&[byte]),
            })
        };
        match *self {
            Self::Absent => Ok(()),
            Self::Text(text) => string(text.as_bytes()),
            Self::Bytes(bytes) if style == ByteStyle::Raw => string(bytes),
            Self::Bytes(bytes) => bytes.iter().try_for_each(|byte| write!(out, "{byte:02x}")),
            Self::Char(c) => string(c.encode_utf8(&mut [0; 4]).as_bytes()),
            Self::Bool(b) => write!(out, "{b}"),
            Self::Unsigned(integer) => write!(out, "{integer}"),
            Self::Signed(integer) => write!(out, "{integer}"),
            Self::F32(float) => write!(out, "{float:?}"),
            Self::F64(float) => write!(out, "{float:?}"),
        }
    }

    /// JSON has no bytes and no infinity, so those are strings.
    fn write_json(&self, out: &mut impl Write) -> io::Result<()> {
        let quote = match *self {
            Self::Absent => return out.write_all(b"null"),
            Self::Text(text) => return Ok(serde_json::to_writer(out, text)?),
            Self::Char(c) => return Ok(serde_json::to_writer(out, &c)?),
            Self::Bytes(_) => "\"",
            Self::F32(float) if !float.is_finite() => "\"",
            Self::F64(float) if !float.is_finite() => "\"",
            _ => "",
        };
        out.write_all(quote.as_bytes())?;
        self.write_text(ByteStyle::Hex, false, out)?;
        out.write_all(quote.as_bytes())
    }
}

/// A line of JSON. Several values are an array, and a set's entry has none.
pub fn write_entry(key: &Cell, values: &[Cell], out: &mut impl Write) -> io::Result<()> {
    let (open, close) = if values.len() > 1 {
        (",\"value\":[", "]}\n")
    } else {
        (",\"value\":", "}\n")
    };
    out.write_all(b"{\"key\":")?;
    key.write_json(out)?;
    for (column, value) in values.iter().enumerate() {
        out.write_all(if column == 0 { open } else { "," }.as_bytes())?;
        value.write_json(out)?;
    }
    out.write_all(close.as_bytes())
}
