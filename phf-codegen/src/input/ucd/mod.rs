//! A file of the Unicode Character Database, as UAX #44 describes it in its section 4.2.

mod aliases;
mod defaults;

use super::csv::mark_used;
use super::csv::split::{Dialect, Splitter};
use super::syntax::{CodePoints, Delimiter};
use super::{
    Cell, End, Heading, Piece, Row, Sheet, Syntax, Visit, Wanted, foreign, limits, visit_or_stop,
};
use crate::Error;
use crate::error::quoted;
use crate::options::{Quotes, Spaces};
use std::path::Path;

/// The first and the last code point of a row.
type Range = (u32, u32);

pub struct Ucd {
    dialect: Dialect,
    start: usize,
    columns: Vec<Heading>,
    /// The code points that no row lists, each run with the `@missing` line that gives its values.
    defaults: defaults::Defaults,
    code_points: Option<CodePoints>,
}

impl Ucd {
    /// `folder` is where the file is, for the aliases of its values.
    pub fn open(
        piece: &Piece,
        start: usize,
        syntax: &Syntax,
        wanted: &Wanted,
        folder: Option<&Path>,
    ) -> Result<Self, Error> {
        foreign::check_lines(piece, syntax)?;
        let mut syntax = syntax.clone();
        syntax.options.inline_comments.push("#".into());
        syntax.options.quotes = Some(Quotes::Data);
        syntax.options.spaces = Some(Spaces::Trim);
        let rest = wanted
            .rest
            .as_ref()
            .and_then(|name| name.number()?.checked_sub(1));
        let mut ucd = Self {
            dialect: Dialect {
                syntax,
                delimiter: Delimiter::Text(";".into()),
                rest,
            },
            start,
            columns: Vec::new(),
            defaults: defaults::Defaults::default(),
            code_points: wanted.code_points,
        };
        let (mut columns, mut survey) = (Vec::new(), defaults::Survey::new(piece, start)?);
        ucd.listed_rows(piece, &mut |row| {
            mark_used(&mut columns, row, true);
            survey.add(row);
            Ok(std::ops::ControlFlow::Continue(()))
        })?;
        (ucd.columns, ucd.defaults) = (columns, survey.finish(folder)?);
        Ok(ucd)
    }

    /// Visits the rows that the file has. A pair with the names `<X, First>` and `<X, Last>` is one, named `<X>`.
    fn listed_rows(&self, piece: &Piece, visit: &mut Visit) -> Result<End, Error> {
        let mut splitter = Splitter::new(piece, self.start, &self.dialect);
        let (mut row, mut last) = (self.dialect.new_row(), self.dialect.new_row());
        while splitter.read(&mut row)? {
            let name = row.cell(1);
            let stem = name.text.strip_suffix(b", First>");
            if stem.is_some() || name.text.ends_with(b", Last>") {
                let is_paired = splitter.read(&mut last)?
                    && stem.is_some()
                    && last.cell(1).text.strip_suffix(b", Last>") == stem;
                let Some(stem) = stem.filter(|_| is_paired) else {
                    return Err(Error::input(format!(
                        "{} is only one end of a range",
                        quoted(name.text)
                    ))
                    .at(name.offset)
                    .help("a row named `<X, First>` needs one named `<X, Last>` right below it"));
                };
                let range = [row.cell(0).text, b"..", last.cell(0).text].concat();
                let (name, offset) = ([stem, b">"].concat(), name.offset);
                row.set(0, Cell::bare(&range, row.offset))?;
                row.set(1, Cell::bare(&name, offset))?;
            }
            if row.filled_len() > 0 {
                visit_or_stop!(visit, &mut row);
            }
        }
        Ok(End::Complete)
    }
}

impl Sheet for Ucd {
    fn columns(&self) -> &[Heading] {
        &self.columns
    }

    fn rows(&self, piece: &Piece, visit: &mut Visit) -> Result<End, Error> {
        let mut count = 0;
        // Where the key is no range, each code point of a range is a row.
        let mut visit_each = |row: &mut Row| {
            let Some((kept, (first, last))) = self
                .code_points
                .zip(range(row.cell(0).text).filter(|(first, last)| first < last))
            else {
                let is_surrogate =
                    range(row.cell(0).text).is_some_and(|(only, _)| char::from_u32(only).is_none());
                let is_left_out =
                    is_surrogate && self.code_points == Some(CodePoints::WithoutSurrogates);
                return if is_left_out {
                    Ok(std::ops::ControlFlow::Continue(()))
                } else {
                    visit(row)
                };
            };
            count += (last - first) as usize;
            if count > limits::ROWS {
                return Err(
                    limits::exceeded("the ranges hold more code points", limits::ROWS)
                        .at(row.offset),
                );
            }
            let mut single = self.dialect.new_row();
            for code in (first..=last)
                .filter(|&code| kept == CodePoints::All || char::from_u32(code).is_some())
            {
                single.restart(row.offset);
                single.push(Cell::bare(format!("{code:04X}").as_bytes(), row.offset))?;
                row.cells().skip(1).try_for_each(|cell| single.push(cell))?;
                if visit(&mut single)?.is_break() {
                    return Ok(std::ops::ControlFlow::Break(()));
                }
            }
            Ok(std::ops::ControlFlow::Continue(()))
        };
        if self.listed_rows(piece, &mut visit_each)? == End::Stopped {
            return Ok(End::Stopped);
        }
        let mut row = self.dialect.new_row();
        for ((first, last), default) in self.defaults.iter() {
            row.restart(default.offset);
            row.push(Cell::bare(
                format!("{first:04X}..{last:04X}").as_bytes(),
                default.offset,
            ))?;
            for value in &default.values {
                row.push(Cell::bare(value, default.offset))?;
            }
            visit_or_stop!(visit_each, &mut row);
        }
        Ok(End::Complete)
    }
}

/// Reads `0041` or `0041..005A`.
fn range(text: &[u8]) -> Option<Range> {
    let text = std::str::from_utf8(text).ok()?;
    let (first, last) = text.split_once("..").unwrap_or((text, text));
    let [first, last] = [first, last].map(|end| u32::from_str_radix(end, 16).ok());
    Some((first?, last?)).filter(|&(first, last)| first <= last && last <= char::MAX.into())
}

/// The trimmed fields of a line, less its comment.
fn fields(line: &[u8]) -> impl Iterator<Item = &[u8]> {
    let data = line.split(|&byte| byte == b'#').next().unwrap_or(line);
    data.split(|&byte| byte == b';').map(<[u8]>::trim_ascii)
}
