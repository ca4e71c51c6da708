//! Ranges of integers, characters or addresses, in one cell or in two.

use super::number::{integer, prefixed, typed_integer};
use super::{CellType, Notation, address, range_syntax::splits, strings::character};
use crate::error::{Result, quoted};
use crate::input::{Cell, Form, utf_8};
use crate::model::{ListBuilder, Type, Value};
use perfect_map_solver::Integer;

/// The first and the last key of a range.
pub type Ends = (Integer, Integer);

const SURROGATES: std::ops::RangeInclusive<u128> = 0xd800..=0xdfff;

impl CellType {
    /// The range that `cell` holds, or starts if it has an `other` end. `None` if it has no key: the type is optional and the
    /// cell empty, or it holds only surrogates, which are no `char`s.
    pub(in crate::rows) fn range(&self, cell: Cell, other: Option<Cell>) -> Result<Option<Ends>> {
        bail!(if cell.form == Form::List; "this is a list, not a range"; "give the column the type list:{}", self.name());
        let mut ends = [cell].into_iter().chain(other);
        match ends.find(|&end| self.is_empty(end)) {
            Some(_) if self.optional => return Ok(None),
            Some(end) => return Err(self.missing().at(end.offset)),
            None => {}
        }
        let radix = |cell: Cell| match cell.form {
            Form::Number => 10,
            _ => self.notation.radix(),
        };
        let end = |cell: Cell| self.end(utf_8(cell.text)?, radix(cell));
        let text = utf_8(cell.text)?;
        let (mut first, mut last) = match (other, &self.base) {
            (Some(other), Type::Ip) => {
                let last = other.lossy();
                let in_last = || Some(address::one(last.trim()).err()?.at(other.offset));
                address::between(text.trim(), last.trim()).map_err(|it| in_last().unwrap_or(it))?
            }
            (Some(last), _) => (end(cell)?, end(last).map_err(|it| it.at(last.offset))?),
            (None, Type::Ip) => address::range(text.trim())?,
            (None, _) => self.ends(text, radix(cell))?,
        };
        bail!(if first > last;
            "the range {} runs backward", quoted(other.map_or(text.into(), |last| format!("{text}..{}", last.lossy())));
            "write its lower end first; both ends are included");
        for (end, instead) in [(&mut first, 0xe000_u128), (&mut last, 0xd7ff)] {
            if self.base == Type::Char && SURROGATES.contains(&end.bits()) {
                *end = instead.into();
            }
        }
        Ok((first <= last).then_some((first, last)))
    }

    /// The [`range`](Self::range) as a tuple of its ends, which is kept in `buffer`.
    pub(super) fn range_value<'v>(
        &self,
        cell: Cell,
        other: Option<Cell>,
        buffer: &'v mut Vec<u8>,
    ) -> Result<Value<'v>> {
        let (Some((first, last)), of) = (self.range(cell, other)?, &self.base) else {
            return Ok(Value::Absent);
        };
        let mut list = ListBuilder::new(buffer);
        list.push(end_value(first, of), of);
        list.push(end_value(last, of), of);
        Ok(list.finish())
    }

    fn ends(&self, text: &str, radix: u32) -> Result<Ends> {
        let mut error = None;
        for (first, last) in splits(text) {
            match self.pair(first, last, radix) {
                Ok(ends) => return Ok(ends),
                Err(cause) => error = error.or(Some(cause)),
            }
        }
        let context = || format!("{} is not a range (A, A..B, A..=B or A-B)", quoted(text));
        let only = self.end(text, radix).map(|only| (only, only));
        only.map_err(|cause| error.unwrap_or(cause).about(context()))
    }

    fn pair(&self, first: &str, last: &str, radix: u32) -> Result<Ends> {
        let start = self.end(first, radix)?;
        let unsigned = first.trim().trim_start_matches('-');
        let base = prefixed(unsigned.as_bytes(), radix).map(|(base, _)| base);
        // The last end as it would be if it shared the prefix of the first.
        let shared = base.and_then(|base| integer(last.trim(), base).ok());
        // As in CSS, one `U+` serves both ends.
        if shared.is_some() && unsigned.starts_with(['U', 'u']) {
            let digits = last.trim().trim_start_matches(['U', 'u', '+']);
            return Ok((start, self.end(&format!("U+{digits}"), radix)?));
        }
        if let Some((base, shared)) = base.zip(shared) {
            bail!(if integer(last.trim(), radix).ok() != Some(shared);
                "its first end is in base {base}, and its last may be in that or in base {radix}";
                "write both in one base: {}{} is {shared}", &unsigned[..2], last.trim());
        }
        Ok((start, self.end(last, radix)?))
    }

    fn end(&self, text: &str, radix: u32) -> Result<Integer> {
        let (trimmed, is_hex) = (text.trim(), self.notation == Notation::Hex);
        let code_radix = if is_hex { radix } else { 16 };
        let is_code = is_hex || trimmed.starts_with("U+");
        let written = if trimmed.is_empty() { text } else { trimmed };
        match (&self.base, is_code.then(|| integer(trimmed, code_radix))) {
            (Type::Integer(of), _) => typed_integer(*of, trimmed, radix),
            (_, Some(Ok(end))) if SURROGATES.contains(&end.bits()) => Ok(end),
            _ => Ok(u128::from(character(written, self.notation, code_radix)?).into()),
        }
    }
}

/// An end of a range as a value of the type `of`.
fn end_value(end: Integer, of: &Type) -> Value<'static> {
    match of {
        Type::Char => Value::Char(char::from_u32(end.bits() as u32).expect("it is no surrogate")),
        Type::Ip => Value::Ip(perfect_map_core::address::from_number(end.bits())),
        _ => Value::Integer(end),
    }
}
