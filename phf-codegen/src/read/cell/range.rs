//! Ranges of integers or of characters.

use super::number::{integer, typed_integer};
use super::plain::character;
use super::range_marks::splits;
use crate::model::Type;
use crate::read::cell_type::{CellType, Radix};
use crate::read::fault::{Fault, not_utf_8, quoted};
use crate::read::row::Cell;
use perfect_map_solver::Integer;

const SURROGATES: std::ops::RangeInclusive<u128> = 0xd800..=0xdfff;

impl CellType {
    /// The first and the last key of a range. `None` if it has none: the type is optional and the
    /// cell empty, or it holds only surrogates, which are no `char`s.
    pub(in crate::read) fn read_range(
        &self,
        cell: Cell,
    ) -> Result<Option<(Integer, Integer)>, Fault> {
        let text = std::str::from_utf8(cell.text).map_err(|_| not_utf_8())?;
        if self.is_empty(cell) {
            return if self.optional {
                Ok(None)
            } else {
                Err(self.missing())
            };
        }
        let (first, last) = self.ends(text)?;
        if first > last {
            return Err(
                Fault::new(format!("the range {} runs backward", quoted(text.trim())))
                    .help("write its lower end first; both ends are included"),
            );
        }
        if self.base != Type::Char {
            return Ok(Some((first, last)));
        }
        let clipped = |end: Integer, instead: u128| {
            if SURROGATES.contains(&end.bits()) {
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

    fn ends(&self, text: &str) -> Result<(Integer, Integer), Fault> {
        let mut fault = match self.end(text) {
            Ok(only) => return Ok((only, only)),
            Err(fault) => fault,
        };
        for (number, (first, last)) in splits(text).enumerate() {
            match self
                .end(first)
                .and_then(|first| Ok((first, self.end(last)?)))
            {
                Ok(ends) => return Ok(ends),
                Err(cause) if number == 0 => fault = cause,
                Err(_) => {}
            }
        }
        fault.text = format!(
            "{} is not a range (A, A..B, A..=B or A-B): {}",
            quoted(text.trim()),
            fault.text
        );
        Err(fault)
    }

    fn end(&self, text: &str) -> Result<Integer, Fault> {
        let trimmed = text.trim();
        if let Type::Integer(integer_type) = self.base {
            return typed_integer(integer_type, trimmed, self.radix);
        }
        let is_code_point = self.radix == Radix::Hex || trimmed.starts_with("U+");
        let surrogate = integer(trimmed, Radix::Hex)
            .ok()
            .filter(|end| is_code_point && SURROGATES.contains(&end.bits()));
        let written = if trimmed.is_empty() { text } else { trimmed };
        surrogate.map_or_else(
            || Ok(u128::from(character(written, self.radix)?).into()),
            Ok,
        )
    }
}
