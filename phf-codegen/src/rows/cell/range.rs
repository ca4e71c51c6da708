//! Ranges of integers, characters or addresses, in one cell or in two.

use super::number::{integer, prefixed, typed_integer};
use super::plain::character;
use super::{CellType, Notation, address};
use crate::error::{Error, quoted};
use crate::input::{Cell, Form, Row, not_utf_8};
use crate::model::{Type, Value};
use crate::rows::schema::Column;
use perfect_map_solver::Integer;

const SURROGATES: std::ops::RangeInclusive<u128> = 0xd800..=0xdfff;

impl Column {
    /// The first and the last key of the range that `cell` holds or starts. `None` if it has none: the
    /// type is optional and the cell empty, or it holds only surrogates, which are no `char`s.
    pub(in crate::rows) fn range(
        &self,
        cell: Cell,
        row: &Row,
    ) -> Result<Option<(Integer, Integer)>, Error> {
        let of = &self.cell_type;
        if of.is_empty(cell) {
            return if of.optional {
                Ok(None)
            } else {
                Err(of.missing())
            };
        }
        let radix = |cell: Cell| {
            if cell.form == Form::Number {
                10
            } else {
                of.notation.radix()
            }
        };
        let text = std::str::from_utf8(cell.text).map_err(|_| not_utf_8())?;
        let last_cell = self.last_index.map(|index| row.cell(index));
        let last_text = last_cell.map(|cell| String::from_utf8_lossy(cell.text));
        let (first, last) = match last_cell.zip(last_text.as_deref()) {
            Some((last, _)) if of.is_empty(last) => return Err(of.missing().at(last.offset)),
            Some((_, last)) if of.base == Type::Ip => address::between(text.trim(), last.trim())?,
            Some((last, last_text)) => (
                of.end(text, radix(cell))?,
                of.end(last_text, radix(last))
                    .map_err(|error| error.at(last.offset))?,
            ),
            None if of.base == Type::Ip => address::range(text.trim())?,
            None => of.ends(text, radix(cell))?,
        };
        if first > last {
            let written = last_text.map_or(text.trim().into(), |last| format!("{text}..{last}"));
            return Err(
                Error::input(format!("the range {} runs backward", quoted(written)))
                    .help("write its lower end first; both ends are included"),
            );
        }
        let clipped = |end: Integer, instead: u128| {
            if of.base == Type::Char && SURROGATES.contains(&end.bits()) {
                instead.into()
            } else {
                end
            }
        };
        let (first, last) = (
            clipped(first, SURROGATES.end() + 1),
            clipped(last, SURROGATES.start() - 1),
        );
        Ok((first <= last).then_some((first, last)))
    }
}

impl CellType {
    fn ends(&self, text: &str, radix: u32) -> Result<(Integer, Integer), Error> {
        let mut error = None;
        for (first, last) in splits(text) {
            match self.pair(first, last, radix) {
                Ok(ends) => return Ok(ends),
                Err(cause) => error = error.or(Some(cause)),
            }
        }
        let only = self.end(text, radix).map(|only| (only, only));
        only.map_err(|cause| {
            error.unwrap_or(cause).about(format!(
                "{} is not a range (A, A..B, A..=B or A-B)",
                quoted(text.trim())
            ))
        })
    }

    fn pair(&self, first: &str, last: &str, radix: u32) -> Result<(Integer, Integer), Error> {
        let start = self.end(first, radix)?;
        let prefix = |end: &str| {
            prefixed(end.trim().trim_start_matches('-').as_bytes(), radix).map(|(base, _)| base)
        };
        // As in CSS, one `U+` serves both ends.
        if first.trim().starts_with(['U', 'u'])
            && prefix(first).is_some()
            && integer(last.trim(), 16).is_ok()
        {
            return Ok((
                start,
                Self {
                    notation: Notation::Hex,
                    ..self.clone()
                }
                .end(last, 16)?,
            ));
        }
        // In `0x20-80` the digits may be meant as decimal or as hexadecimal. Before `0x`, they are decimal.
        if let (Some(base), None, Type::Integer(_)) = (prefix(first), prefix(last), &self.base) {
            if let Some(other) = integer(last.trim(), base)
                .ok()
                .filter(|&other| integer(last.trim(), radix).ok() != Some(other))
            {
                let (written, meant) = (&first.trim().trim_start_matches('-')[..2], last.trim());
                return Err(Error::input(format!("its first end is in base {base}, and its last may be in that or in base {radix}"))
                    .help(format!("write both in one base: {written}{meant} is {other}")));
            }
        }
        Ok((start, self.end(last, radix)?))
    }

    fn end(&self, text: &str, radix: u32) -> Result<Integer, Error> {
        let trimmed = text.trim();
        if let Type::Integer(of) = self.base {
            return typed_integer(of, trimmed, radix);
        }
        let radix = if self.notation == Notation::Hex {
            radix
        } else {
            16
        };
        let is_code_point = self.notation == Notation::Hex || trimmed.starts_with("U+");
        let surrogate = integer(trimmed, radix)
            .ok()
            .filter(|end| is_code_point && SURROGATES.contains(&end.bits()));
        let written = if trimmed.is_empty() { text } else { trimmed };
        surrogate.map_or_else(
            || Ok(u128::from(character(written, self.notation, radix)?).into()),
            Ok,
        )
    }
}

/// An end of a range as a value of the type `of`.
pub fn end_value(end: Integer, of: &Type) -> Value<'static> {
    match of {
        Type::Char => {
            Value::Char(char::from_u32(end.bits() as u32).expect("a range ends at a char"))
        }
        Type::Ip => Value::Ip(perfect_map_core::address::from_number(end.bits())),
        _ => Value::Integer(end),
    }
}

/// The ways to split `text` into a first and a last value. Signs and characters may look like a mark.
pub fn splits(text: &str) -> impl Iterator<Item = (&str, &str)> {
    let at_mark = move |mark: &'static str| {
        let places = text
            .char_indices()
            .skip(1)
            .filter(move |&(at, _)| text[at..].starts_with(mark));
        places
            .take(2)
            .map(move |(at, _)| (&text[..at], &text[at + mark.len()..]))
    };
    ["..=", "..", "-", "\u{2013}"]
        .into_iter()
        .flat_map(at_mark)
        .filter(|(_, last)| !last.is_empty())
}

/// Help that names the type `range:name`, if `text` is two ends with a mark between them.
pub fn advice(text: &str, name: &str, is_end: impl Fn(&str) -> bool) -> Option<String> {
    let is_range = splits(text).any(|(first, last)| is_end(first.trim()) && is_end(last.trim()));
    is_range.then(|| format!("if it is a range of keys, give the column the type range:{name}"))
}
