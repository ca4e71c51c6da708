//! A file of the Unicode Character Database, as UAX #44 describes it in its section 4.2.

pub mod aliases;
mod defaults;

use super::csv::mark_used;
use super::csv::split::{Dialect, Splitter};
use super::{Cell, End, Piece, Row, Sheet, Syntax, Visit, Wanted, foreign, limits};
use super::{CodePoints, syntax::Delimiter};
use crate::error::{Result, quoted};
use crate::options::{Quotes, Spaces};
use defaults::Survey;
use std::path::Path;

/// The first and the last code point of a row.
type Range = (u32, u32);

/// The rows are those that the file lists, and then those that its defaults stand for.
/// `path` is where the file is, if it is on a disk, for the aliases of its values.
pub fn open(
    piece: &Piece,
    start: usize,
    syntax: &Syntax,
    wanted: &Wanted,
    path: Option<&Path>,
) -> Result<Sheet> {
    foreign::check_lines(piece, syntax)?;
    let mut dialect = Dialect::new(syntax, Delimiter::Text(";".into()), wanted.numbered_rest());
    let options = &mut dialect.syntax.options;
    options.inline_comments.push("#".into());
    (options.quotes, options.spaces) = (Some(Quotes::Data), Some(Spaces::Trim));
    let (mut columns, mut survey) = (Vec::new(), Survey::new(piece, start)?);
    listed_rows(piece, start, &dialect, &mut |row| {
        mark_used(&mut columns, row, true);
        survey.add(row);
        Ok(true)
    })?;
    let (defaults, code_points) = (survey.finish(path)?, wanted.code_points);
    let read_rows = move |piece: &Piece, visit: &mut Visit| {
        let (mut count, mut single) = (0, dialect.new_row());
        // Where the key is no range, each code point of a range is a row.
        let mut visit_each = |row: &mut Row| {
            let Some((kept, (first, last))) = code_points.zip(range(row.text(0))) else {
                return visit(row);
            };
            count += (last - first) as usize;
            bail!(if count > limits::ROWS;
                "the ranges hold more code points than the limit of {}", limits::ROWS;
                at row.offset);
            let is_kept = |&code: &u32| kept == CodePoints::All || char::from_u32(code).is_some();
            for code in (first..=last).filter(is_kept) {
                single.restart(row.offset);
                single.push(Cell::bare(format!("{code:04X}").as_bytes(), row.offset))?;
                row.cells().skip(1).try_for_each(|cell| single.push(cell))?;
                if !visit(&mut single)? {
                    return Ok(false);
                }
            }
            Ok(true)
        };
        let end = listed_rows(piece, start, &dialect, &mut visit_each)?;
        let mut row = dialect.new_row();
        for missing in defaults.iter().filter(|_| end == End::Complete) {
            for (first, last) in &missing.runs {
                row.restart(missing.offset);
                let range = format!("{first:04X}..{last:04X}").into_bytes();
                for text in [&range].into_iter().chain(&missing.values) {
                    row.push(Cell::bare(text, missing.offset))?;
                }
                visit_or_stop!(visit_each, &mut row);
            }
        }
        Ok(end)
    };
    Ok(Sheet::new(columns, Box::new(read_rows)))
}

/// Visits the rows that the file has. A pair with the names `<X, First>` and `<X, Last>` is one, named `<X>`.
fn listed_rows(piece: &Piece, start: usize, dialect: &Dialect, visit: &mut Visit) -> Result<End> {
    let mut splitter = Splitter::new(piece, start, dialect);
    let (mut row, mut last) = (dialect.new_row(), dialect.new_row());
    while splitter.read(&mut row)? {
        let Cell { text, offset, .. } = row.cell(1);
        let first = text.strip_suffix(b", First>");
        if let Some(stem) = first.or(text.strip_suffix(b", Last>")) {
            let has_next = first.is_some() && splitter.read(&mut last)?;
            bail!(if !has_next || last.text(1).strip_suffix(b", Last>") != Some(stem);
                "{} is only one end of a range", quoted(text); at offset;
                "a row named `<X, First>` needs one named `<X, Last>` right below it");
            let name = [stem, b">"].concat();
            let range = [row.text(0), b"..", last.text(0)].concat();
            row.set(0, Cell::bare(&range, row.offset))?;
            row.set(1, Cell::bare(&name, offset))?;
        }
        if row.filled_len() > 0 {
            visit_or_stop!(visit, &mut row);
        }
    }
    Ok(End::Complete)
}

/// Reads `0041` or `0041..005A`.
fn range(text: &[u8]) -> Option<Range> {
    let text = std::str::from_utf8(text).ok()?;
    let (first, last) = text.split_once("..").unwrap_or((text, text));
    let [first, last] = [first, last].map(|end| u32::from_str_radix(end, 16).ok());
    Some((first?, last?)).filter(|&(first, last)| first <= last && last <= char::MAX.into())
}

/// The trimmed fields of a line, less its comment.
fn fields(line: &[u8]) -> Vec<&[u8]> {
    let data = line.split(|&byte| byte == b'#').next().unwrap_or(line);
    let data = data.trim_ascii().strip_suffix(b";").unwrap_or(data);
    Vec::from_iter(data.split(|&byte| byte == b';').map(<[u8]>::trim_ascii))
}
