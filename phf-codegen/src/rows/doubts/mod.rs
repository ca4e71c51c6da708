//! Text that is as likely an accident as meant. Each doubt is an error that names both readings.
//!
//! This file checks each row, unless `--no-trim` is given. `table` checks the table as a whole.

mod characters;
mod columns;
mod comments;
mod table;

use super::{RawRows, Schema, cell::Column, cell::Notation};
use crate::error::{Result, quoted};
use crate::input::{Cell, Form, Row, SAMPLE_ROWS, csv::header::is_number};
use crate::model::Type;
use crate::options::{Format, Options, Setting};
use comments::Comments;

/// The checks that each row of one file gets.
#[derive(Default)]
pub struct Doubts {
    /// `None` where rows cannot hold comments, as in JSON.
    comments: Option<Comments>,
    is_csv: bool,
    /// The columns of text keys, each with whether a row must have one.
    text_keys: Vec<(usize, bool)>,
    /// The columns in use that hold no Rust expressions.
    columns: Vec<usize>,
    /// Those of them that are optional.
    optional: Vec<usize>,
    /// The number of the last column in use, where words after it would be lost.
    last_word: Option<usize>,
    /// The sum of the first rows' last cells but for the last row's, if those are numbers.
    sum: Option<f64>,
    /// Whether the first row's first cell has no quotes.
    has_bare_labels: bool,
}

impl Doubts {
    /// Judges the table by its first rows.
    pub(super) fn new(schema: &Schema, rows: &RawRows) -> Result<Self> {
        let (mut sample, mut bytes) = (Vec::new(), 0);
        rows.each(&mut |row| {
            sample.push(row.clone());
            bytes += row.bytes().len() + 64 * row.len();
            Ok(sample.len() < SAMPLE_ROWS && bytes < 4 << 20)
        })?;
        table::check(&sample, schema, rows)?;

        let number = |row: &Row| row.cells().next_back()?.lossy().parse::<f64>().ok();
        let is_text = !matches!(rows.format(), Format::Json | Format::Jsonl | Format::Ucd);
        let (syntax, key) = (&rows.request.syntax, schema.keys[0].query_type());
        let mut doubts = Self {
            comments: is_text.then(|| Comments::new(&sample, syntax, &key)),
            is_csv: rows.format() == Format::Csv,
            sum: sample.iter().rev().skip(1).map(number).sum(),
            has_bare_labels: matches!(&sample[..], [row, ..] if row.cell(0).form == Form::Bare),
            ..Self::default()
        };
        for key in &schema.keys {
            for member in &key.members {
                let of = &member.cell_type;
                let is_required = !key.is_index() && key.members.len() == 1 && !of.list;
                if of.base == Type::Text && of.notation != Notation::Hex {
                    doubts.text_keys.push((member.index, is_required));
                }
            }
        }
        let used = || schema.columns().filter(|column| column.index != Row::LINE);
        for column in used().filter(|used| !matches!(used.cell_type.base, Type::Expression(_))) {
            let is_optional = column.cell_type.optional || schema.is_indexed(column);
            doubts.columns.push(column.index);
            doubts.optional.extend(is_optional.then_some(column.index));
        }
        let is_spaced = syntax.splits_at_whitespace();
        let is_open = |last: &&Column| {
            let next = rows.sheet.columns.get(last.number());
            !last.is_typed && last.index > 0 && next.is_none_or(|next| next.name.is_empty())
        };
        let last = used().max_by_key(|last| (last.last_index.unwrap_or(last.index), last.is_typed));
        let last = last.filter(|last| is_spaced && is_open(last));
        doubts.last_word = last.map(Column::number);
        Ok(doubts)
    }

    #[inline]
    pub fn check(&self, row: &Row, options: &Options) -> Result<()> {
        if !options.is_verbatim() {
            let (checked, purpose) = (self.check_text(row, options), "to take cells as written");
            checked.map_err(|error| error.pass([Setting::no_trim()], purpose))?;
        }
        if let Some(n) = self.last_word.filter(|&last| row.len() > last) {
            bail!("the words after column {n} would be lost"; at row.cell(n).offset;
                "choose it as {n}:rest for the rest of the line, {n}:list:str for its words, or {n}:str for the first");
        }
        Ok(())
    }

    #[inline]
    fn check_text(&self, row: &Row, options: &Options) -> Result<()> {
        if let Some(comments) = &self.comments {
            comments.check(row, &self.columns, options)?;
        }
        for &(index, is_required) in &self.text_keys {
            let key = row.cell(index);
            bail!(if key.text.is_empty() && is_required && key.form == Form::Bare;
                "this row has no key"; at key.offset;
                r#where(format!("{}!=", index + 1)) => "to drop such rows, as one of units or of sums";
                if row.len() > 1 => "write \"\" for the empty key, or choose another column with --key");
            if matches!(key.form, Form::Bare | Form::String) {
                characters::check(key)?;
            }
        }
        if row.len() < 2 {
            return Ok(());
        }
        for &index in &self.columns {
            let Cell { text, form, offset } = row.cell(index);
            let is_word = matches!(text, b"NULL" | b"#N/A") && self.optional.contains(&index);
            bail!(if (is_word || text == br"\N") && form == Form::Bare;
                "{} may stand for no value, or be text", quoted(text); at offset;
                null(row.cell(index).lossy()) => "if such cells are empty");
        }
        let name = row.cell(1);
        bail!(if self.is_csv && name.text.starts_with(b"<") && name.text.ends_with(b", First>");
            "this row and the next are the ends of a range, whose other code points would be lost";
            at name.offset;
            format("ucd") => "in place of --delimiter, to read it as Unicode means it");
        Ok(())
    }

    /// Refuses a sum of the other rows. The error counts only if `row` is the last, or cannot be read.
    #[inline]
    pub fn check_total(&self, row: &Row, options: &Options) -> Result<()> {
        const ENGLISH: [&str; 5] = ["total", "totals", "grand total", "total result", "sum"];
        const GERMAN: [&str; 3] = ["summe", "gesamt", "gesamtergebnis"];
        let label = row.cell(0);
        let word = label.text.strip_suffix(b":").unwrap_or(label.text);
        let is_word = |known: &&str| word.eq_ignore_ascii_case(known.as_bytes());
        if row.len() < 2 || !ENGLISH.iter().chain(&GERMAN).any(is_word) || self.comments.is_none() {
            return Ok(());
        }
        // Some programs quote all text, so quotes are a choice only where other rows have none.
        if self.has_bare_labels && label.form == Form::Quoted {
            return Ok(());
        }
        // In a list of words, `total` is one of them.
        let adds_up = |cell: Cell| self.sum.is_some() && cell.lossy().parse().ok() == self.sum;
        let is_label = word[0].is_ascii_uppercase() || row.cells().any(adds_up);
        bail!(if is_label && row.cells().any(|cell| is_number(cell.text)) && !options.is_verbatim();
            "the row {} looks like a sum of the others", quoted(label.text); at label.offset;
            r#where(format!("1!={}", label.lossy())) => "to drop it";
            no_trim() => "if it is a row like any other, and no cell is padded";
            if self.has_bare_labels => "quotes around its first cell keep it too");
        Ok(())
    }
}
