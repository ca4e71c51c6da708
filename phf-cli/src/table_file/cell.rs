//! Prints keys and values as text and as JSON.

use perfect_map_core::file::layout::{Cell, ColumnType, Kind, RangeText, Types};
use std::io::{self, Write};

/// How byte strings are given and shown.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum ByteStyle {
    Raw,
    Hex,
}

/// An entry of a file of any types.
#[derive(Default)]
pub struct Entry<'a> {
    /// The members of the key, or the two ends of its range.
    pub key: Vec<Cell<'a>>,
    pub is_range: bool,
    pub values: Vec<Cell<'a>>,
}

impl Entry<'_> {
    /// A line with tabs between the values. A set's entry has its key instead.
    pub fn write_text(&self, style: ByteStyle, out: &mut impl Write) -> io::Result<()> {
        let cells = match self.values[..] {
            [] => &self.key,
            _ => &self.values,
        };
        for (column, &cell) in cells.iter().enumerate() {
            out.write_all(if column > 0 { b"\t" } else { b"" })?;
            write_text(cell, style, cells.len() > 1, out)?;
        }
        out.write_all(b"\n")
    }

    /// A line of JSON. Several members or values are an array, and a set's entry has no value.
    pub fn write_json(&self, out: &mut impl Write) -> io::Result<()> {
        out.write_all(b"{\"key\":")?;
        match self.key[..] {
            [first, last] if self.is_range => write!(out, "\"{}\"", RangeText(first, last))?,
            _ => write_members(&self.key, out)?,
        }
        if !self.values.is_empty() {
            out.write_all(b",\"value\":")?;
            write_members(&self.values, out)?;
        }
        out.write_all(b"}\n")
    }
}

/// A type as an option names it.
pub fn type_name(kind: Kind) -> &'static str {
    match kind {
        Kind::Bytes => "bytes",
        Kind::Ip => "ip",
        _ => kind.name(),
    }
}

/// The options with which `pack` reads the JSON of these types' entries.
pub fn options_for_json(types: &Types) -> Vec<String> {
    let range = if types.has_ranges() { "range:" } else { "" };
    let key = Vec::from_iter(types.key().flatten().map(ColumnType::plain));
    let values = Vec::from_iter(types.columns().flatten());
    let mut options = Vec::new();
    for (field, range, members) in [("key", range, &key), ("value", "", &values)] {
        for (index, member) in members.iter().enumerate() {
            let column = match members.len() {
                1 => field.into(),
                _ => format!("/{field}/{index}"),
            };
            let list = if member.is_list { "list:" } else { "" };
            let kind = match member.kind {
                Kind::Bytes => "hex:bytes",
                kind => type_name(kind),
            };
            let choice = format!("{column}:{range}{list}{kind}");
            options.push(match member.is_optional {
                true => format!("--{field} '{choice}?'"),
                false => format!("--{field} {choice}"),
            });
        }
    }
    options.extend(values.is_empty().then(|| "--set".into()));
    options
}

/// Writes a cell with escapes for line ends and, if it is `in_row`, for tabs.
fn write_text(cell: Cell, style: ByteStyle, in_row: bool, out: &mut impl Write) -> io::Result<()> {
    let mut string = |bytes: &[u8]| {
        bytes.iter().try_for_each(|&byte| match byte {
            b'\n' => out.write_all(b"\\n"),
            b'\r' => out.write_all(b"\\r"),
            b'\t' if in_row => out.write_all(b"\\t"),
            _ => out.write_all(&[byte]),
        })
    };
    match cell {
        Cell::Text(text) => string(text.as_bytes()),
        Cell::Bytes(bytes) if style == ByteStyle::Raw => string(bytes),
        Cell::Char(c) => string(c.encode_utf8(&mut [0; 4]).as_bytes()),
        Cell::List(..) => cell.items().enumerate().try_for_each(|(index, item)| {
            out.write_all(if index > 0 { b" " } else { b"" })?;
            write_text(item, style, in_row, out)
        }),
        _ => write!(out, "{cell}"),
    }
}

fn write_members(cells: &[Cell], out: &mut impl Write) -> io::Result<()> {
    match cells {
        [only] => write_json(*only, out),
        _ => write_array(&mut cells.iter().copied(), out),
    }
}

fn write_array(items: &mut dyn Iterator<Item = Cell>, out: &mut impl Write) -> io::Result<()> {
    out.write_all(b"[")?;
    for (index, item) in items.enumerate() {
        out.write_all(if index > 0 { b"," } else { b"" })?;
        write_json(item, out)?;
    }
    out.write_all(b"]")
}

/// JSON has no bytes, no addresses and no infinity, so those are strings.
fn write_json(cell: Cell, out: &mut impl Write) -> io::Result<()> {
    match cell {
        Cell::Absent => out.write_all(b"null"),
        Cell::Text(text) => Ok(serde_json::to_writer(out, text)?),
        Cell::Char(c) => Ok(serde_json::to_writer(out, &c)?),
        Cell::List(..) => write_array(&mut cell.items(), out),
        Cell::Bytes(_) | Cell::Ip(_) => write!(out, "\"{cell}\""),
        Cell::F32(float) if !float.is_finite() => write!(out, "\"{cell}\""),
        Cell::F64(float) if !float.is_finite() => write!(out, "\"{cell}\""),
        _ => write!(out, "{cell}"),
    }
}
