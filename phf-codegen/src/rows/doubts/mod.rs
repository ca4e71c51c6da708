//! Text that is as likely an accident as meant. Each doubt is an error that names both readings.
//!
//! `--no-trim` says that cells count as written, and ends every doubt in this file. Those about the
//! table as a whole are in `table`.

mod characters;
mod table;

use super::cell::Notation;
use super::{Rows, Schema, stop_if};
use crate::error::{Error, quoted};
use crate::input::csv::header::is_number;
use crate::input::{Cell, Form, Row, line};
use crate::model::Type;
use crate::options::{Duplicates, Format, Options, Setting};
use std::collections::BTreeMap;

/// The checks that each row of one file gets.
#[derive(Default)]
pub struct Doubts {
    /// Whether rows are text that may hold comments, as JSON's are not.
    has_comments: bool,
    /// Whether most rows start with `#`, or with other symbols, so that one more is no comment.
    are_hashes_data: bool,
    are_symbols_data: bool,
    is_spaced: bool,
    is_ucd_shaped: bool,
    /// The columns of text keys, each with whether a row must have one.
    text_keys: Vec<(usize, bool)>,
    /// The columns in use, each with whether it is optional.
    columns: Vec<(usize, bool)>,
    /// The last column in use, where white space splits cells and words after it would be lost.
    last_word: Option<usize>,
    /// The sum of the first rows' last cells but for the last row's, if those are numbers.
    sum: Option<f64>,
}

impl Doubts {
    /// Judges the table by a `sample` of its first rows.
    pub(super) fn new(sample: &[Row], schema: &Schema, rows: &Rows) -> Result<Self, Error> {
        table::check(sample, schema, rows)?;
        let syntax = &rows.request.syntax;
        let share =
            |is: &dyn Fn(&[u8]) -> bool| sample.iter().filter(|row| is(row.cell(0).text)).count();
        let members = schema
            .keys
            .iter()
            .flat_map(|key| key.members.iter().map(move |member| (key, member)));
        let text_keys = members.filter(|(_, member)| {
            member.cell_type.base == Type::Text && member.cell_type.notation != Notation::Hex
        });
        let used = schema.columns().filter(|column| {
            column.index != Row::LINE && !matches!(column.cell_type.base, Type::Expression(_))
        });
        let last = schema
            .columns()
            .filter(|column| column.index != Row::LINE)
            .max_by_key(|column| (column.last_index.unwrap_or(column.index), column.is_typed));
        let is_named = |index: usize| {
            rows.file
                .sheet
                .columns()
                .get(index)
                .is_some_and(|column| !column.name.is_empty())
        };
        let is_open = |last: &&super::schema::Column| {
            syntax.splits_at_whitespace()
                && syntax.format != Format::Gperf
                && !last.is_typed
                && last.index > 0
                && !is_named(last.index + 1)
        };
        let number = |row: &Row| {
            std::str::from_utf8(row.cells().next_back()?.text)
                .ok()?
                .parse::<f64>()
                .ok()
        };
        Ok(Self {
            has_comments: !matches!(syntax.format, Format::Json | Format::Jsonl | Format::Ucd),
            are_hashes_data: 2 * share(
                &|text| matches!(text, [b'#', next, ..] if !next.is_ascii_whitespace()),
            ) > sample.len(),
            are_symbols_data: 2 * share(&|text| {
                text.first().is_some_and(u8::is_ascii_punctuation)
                    && line::comment_mark(text).is_none()
            }) >= sample.len(),
            is_spaced: syntax.splits_at_whitespace(),
            is_ucd_shaped: syntax.format == Format::Csv,
            text_keys: text_keys
                .map(|(key, member)| {
                    (
                        member.index,
                        !key.is_index() && key.members.len() == 1 && !member.cell_type.list,
                    )
                })
                .collect(),
            columns: used
                .map(|column| {
                    (
                        column.index,
                        column.cell_type.optional || schema.is_indexed(column),
                    )
                })
                .collect(),
            last_word: last.filter(is_open).map(|last| last.index),
            sum: sample.iter().rev().skip(1).map(number).sum(),
        })
    }

    #[inline]
    pub fn check(&self, row: &Row, options: &Options) -> Result<(), Error> {
        if !options.is_verbatim() {
            self.check_text(row, options).map_err(|error| {
                error.pass(Setting::no_trim(), "to take cells exactly as written")
            })?;
        }
        match self.last_word.filter(|&last| row.len() > last + 1) {
            Some(last) => Err(lost_words(row, last + 1)),
            None => Ok(()),
        }
    }

    #[inline]
    fn check_text(&self, row: &Row, options: &Options) -> Result<(), Error> {
        if self.has_comments {
            self.check_comment_line(row)?;
            if options.inline_comments.is_empty()
                && (!options.comments.is_empty()
                    || memchr::memchr2(b'#', b'/', row.bytes()).is_some())
            {
                self.check_inline_comments(row, options)?;
            }
        }
        for &(index, is_required) in &self.text_keys {
            let key = row.cell(index);
            if key.text.is_empty() && is_required && key.form == Form::Bare {
                return Err(Error::input("this row has no key")
                    .at(key.offset)
                    .pass(
                        Setting::r#where(format!("{}!=", index + 1)),
                        "to drop such rows, as one of units or of sums",
                    )
                    .help("write \"\" for the empty key, or choose another column with --key"));
            }
            if matches!(key.form, Form::Bare | Form::String) {
                characters::check(key)?;
            }
        }
        for &(index, is_optional) in &self.columns {
            let cell = row.cell(index);
            let is_null = matches!(cell.text, br"\N")
                || (is_optional && matches!(cell.text, b"NULL" | b"#N/A"));
            if is_null && cell.form == Form::Bare && row.len() > 1 {
                return Err(Error::input(format!(
                    "{} may stand for no value, or be text",
                    quoted(cell.text)
                ))
                .at(cell.offset)
                .pass(
                    Setting::null(String::from_utf8_lossy(cell.text)),
                    "if such cells are empty",
                ));
            }
        }
        let name = row.cell(1);
        if self.is_ucd_shaped && name.text.starts_with(b"<") && name.text.ends_with(b", First>") {
            return Err(Error::input("this row and the next are the ends of a range, whose other code points would be lost")
                .at(name.offset)
                .pass(Setting::format("ucd"), "in place of --delimiter, to read it as Unicode means it"));
        }
        Ok(())
    }

    /// Refuses a row that opens with a comment mark and has words: `# words`, or `#telnet,23` among other rows.
    #[inline]
    fn check_comment_line(&self, row: &Row) -> Result<(), Error> {
        let first = row.cell(0);
        if !first.text.first().is_some_and(u8::is_ascii_punctuation)
            || first.form != Form::Bare
            || self.are_symbols_data
        {
            return Ok(());
        }
        let Some(mark) = line::comment_mark(first.text) else {
            return Ok(());
        };
        let after = &first.text[first
            .text
            .iter()
            .take_while(|byte| mark.as_bytes().contains(byte))
            .count()..];
        let is_word = |byte: &u8| byte.is_ascii_alphanumeric() || !byte.is_ascii();
        let is_comment = match after {
            [] => self.is_spaced && row.len() > 1,
            [b' ' | b'\t', ..] => after.iter().any(is_word) || after.len() > 3,
            // Several `#` open a word piece, as in `##ing`.
            _ if mark == "#" => {
                !self.are_hashes_data
                    && !is_colour(first.text)
                    && (first.text.len() == after.len() + 1 || after.contains(&b' '))
                    && (after.iter().any(is_word) || after.len() > 3)
            }
            _ => ["//", ";", "/*"].contains(&mark) && after.iter().any(is_word),
        };
        if !is_comment {
            return Ok(());
        }
        Err(Error::input("this row looks like a comment")
            .at(first.offset)
            .pass(Setting::comment(mark), "to skip such lines"))
    }

    /// Refuses a cell in use that seems to end in a comment, or to be one.
    fn check_inline_comments(&self, row: &Row, options: &Options) -> Result<(), Error> {
        // Where white space splits cells, the last column in use may take all the words after it.
        let last = self
            .columns
            .iter()
            .map(|&(index, _)| index)
            .max()
            .unwrap_or(0);
        let after_last = (last + 1..row.len()).filter(|_| self.is_spaced);
        for index in self
            .columns
            .iter()
            .map(|&(index, _)| index)
            .chain(after_last)
        {
            let cell = row.cell(index);
            let given = options
                .comments
                .iter()
                .map(String::as_str)
                .filter(|prefix| !prefix.trim().is_empty());
            for mark in ["#", "//"].into_iter().chain(given) {
                let starts_comment = |at: usize| {
                    let is_apart = if at == 0 {
                        index > 0
                    } else {
                        line::is_gap(cell.text[at - 1])
                    };
                    is_apart
                        && match cell.text[at..].strip_prefix(mark.as_bytes()) {
                            Some([]) => self.is_spaced && at == 0 && index + 1 < row.len(),
                            Some([b' ' | b'\t', ..]) => true,
                            // Neither `Symphony #9` nor a cell that is a tag or a colour has a comment.
                            Some([next, ..]) => {
                                (at > 0 || self.is_spaced)
                                    && next.is_ascii_alphabetic()
                                    && !is_colour(&cell.text[at..])
                            }
                            None => false,
                        }
                };
                if let Some(at) = memchr::memchr_iter(mark.as_bytes()[0], cell.text)
                    .find(|&at| starts_comment(at))
                    .filter(|_| cell.form == Form::Bare)
                {
                    return Err(Error::input(format!(
                        "{} looks like a comment",
                        quoted(&cell.text[at..])
                    ))
                    .at(cell.offset + at)
                    .pass(Setting::inline_comment(mark), "to drop such comments"));
                }
            }
        }
        Ok(())
    }

    /// The error for `row` if it turns out to be the last: a sum of the others.
    #[inline]
    pub fn as_last_row(&self, row: &Row, options: &Options) -> Option<Error> {
        let Cell { text, offset, .. } = row.cell(0);
        let word = text.strip_suffix(b":").unwrap_or(text);
        let mut words = [
            "total",
            "totals",
            "grand total",
            "subtotal",
            "sum",
            "summe",
            "gesamt",
        ]
        .iter();
        if row.len() < 2
            || !self.has_comments
            || !words.any(|known| word.eq_ignore_ascii_case(known.as_bytes()))
        {
            return None;
        }
        // In a list of words, `total` is one of them.
        let adds_up = |cell: Cell| {
            String::from_utf8_lossy(cell.text).parse().ok() == self.sum && self.sum.is_some()
        };
        let is_sum = row.cells().any(|cell| is_number(cell.text))
            && (text[0].is_ascii_uppercase() || row.cells().any(adds_up));
        (is_sum && !options.is_verbatim()).then(|| {
            Error::input(format!(
                "the last row, {}, looks like a sum of the others",
                quoted(text)
            ))
            .at(offset)
            .pass(
                Setting::r#where(format!("1!={}", String::from_utf8_lossy(text))),
                "to drop it",
            )
            .pass(Setting::no_trim(), "if it is a row like any other")
        })
    }
}

fn is_colour(text: &[u8]) -> bool {
    matches!(text, [b'#', digits @ ..] if [3, 4, 6, 8].contains(&digits.len()) && digits.iter().all(u8::is_ascii_hexdigit))
}

#[cold]
fn lost_words(row: &Row, number: usize) -> Error {
    Error::input(format!("the words after column {number} would be lost"))
        .at(row.cell(number).offset)
        .help(format!("choose the column as {number}:rest for the rest of the line, {number}:list:str for its words, or {number}:str for only the first"))
}

/// Refuses lines that are equal only once they are trimmed, where `--duplicates` would hide that.
pub(super) fn check_trimmed_keys(schema: &Schema, rows: &Rows) -> Result<(), Error> {
    /// Where so many lines have spaces, the first of them show whether those matter.
    const MOST_BYTES: usize = 1 << 20;
    let (options, key) = (rows.request.options(), &schema.keys[0].members[0].cell_type);
    let applies = rows.request.syntax.format == Format::Lines && key.base.is_string() && !key.list;
    if !applies || options.spaces.is_some() || options.duplicates == Duplicates::Error {
        return Ok(());
    }
    // A space at the end of a line is seldom meant, but a vocabulary has words with one in front.
    let (mut indented, mut bytes) = (BTreeMap::new(), 0);
    let is_indented = |row: &Row| row.cell(0).offset > row.offset;
    rows.each(&mut |row| {
        if is_indented(row) {
            bytes += row.bytes().len() + 64;
            indented
                .entry(row.cell(0).text.to_vec())
                .or_insert(row.offset);
        }
        Ok(stop_if(bytes > MOST_BYTES))
    })?;
    rows.each(
        &mut |row| match indented.get(row.cell(0).text).filter(|_| !is_indented(row)) {
            Some(&other) => Err(Error::input(format!(
                "trimming makes two keys {}",
                quoted(row.cell(0).text)
            ))
            .at(other.min(row.offset))
            .at(other.max(row.offset))
            .pass(Setting::no_trim(), "if the spaces belong to the keys")
            .pass(Setting::trim(), "if they are one key")),
            None => Ok(stop_if(indented.is_empty())),
        },
    )
}
