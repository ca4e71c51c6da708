//! `--where`: keeps some of a file's rows.

use super::{RawRows, Schema, cell::Column, condition::Condition};
use crate::error::{Result, listed, quoted};
use crate::input::{self, Row};
use crate::options::Options;
use std::collections::BTreeSet;

#[derive(Default)]
pub struct Filter(Vec<Condition>);

impl Filter {
    pub(super) fn new(rows: &RawRows, schema: &Schema) -> Result<Self> {
        let (mut all, columns) = (rows.request.conditions.clone(), &rows.sheet.columns);
        all.retain(|_| !columns.is_empty());
        for test in &mut all {
            test.index = test.column.find(columns, &rows.request.syntax)?;
            let holds = |it: &&Column| it.index == test.index || it.last_index == Some(test.index);
            let mut uses = schema.columns().filter(holds);
            test.typed = uses.find_map(|column| test.values(&column.cell_type, rows.options()));
            for text in &test.listed {
                check_listed(test, text, rows)?;
            }
        }
        Ok(Self(all))
    }

    /// Whether `row` meets every condition. It is an error if that turns on letter case or on how
    /// a number is written.
    #[inline]
    pub fn keeps(&self, row: &Row, options: &Options) -> Result<bool> {
        let mut doubt = None;
        for test in &self.0 {
            let cell = row.cell(test.index);
            let is_near = |text: &&String| is_near(cell.text, text.trim());
            let knows = |other: &Condition| other.index == test.index && other.lists(cell, options);
            let near = test.listed.iter().find(is_near);
            match near.filter(|_| !options.is_verbatim() && !self.0.iter().any(knows)) {
                Some(near) => doubt = doubt.or(Some((test, cell, near))),
                None if test.lists(cell, options) == test.is_negated => return Ok(false),
                None => {}
            }
        }
        let Some((test, cell, near)) = doubt else {
            return Ok(true);
        };
        let (column, text) = (&test.column.name.column, cell.lossy());
        bail!("--where lists {}, and this cell is nearly that: {}", quoted(near), quoted(cell.text);
            at cell.offset;
            "if it counts too, list both, as in {}", quoted(format!("{}|{text}", test.whole));
            if test.is_negated => no_trim() => "to keep such rows";
            if !test.is_negated => r#where(format!("{column}!={text}")) => "as well, to drop such rows")
    }

    /// For a file whose table is empty, blames the latest condition that any row gets to.
    pub(super) fn check_leaves_rows(&self, rows: &RawRows) -> Result<()> {
        let mut refused = vec![BTreeSet::new(); self.0.len()];
        let mut visit = |row: &mut Row| {
            for (test, cells) in self.0.iter().zip(&mut refused) {
                if test.lists(row.cell(test.index), rows.options()) == test.is_negated {
                    cells.extend((cells.len() < 8).then(|| quoted(row.text(test.index))));
                    break;
                }
            }
            Ok(!self.0.is_empty())
        };
        let pieces = rows.sheet.pieces(&rows.text);
        input::read_pieces(pieces, |piece| (rows.sheet.read_rows)(piece, &mut visit))?;
        for (test, cells) in self.0.iter().zip(refused).rev() {
            bail!(if !cells.is_empty();
                "no row is left after --where {}", quoted(&test.whole);
                "that column has cells such as {}", listed(cells.iter().cloned());
                allow_empty() => "if an empty table is right");
        }
        Ok(())
    }
}

/// Whether `cell` differs from `listed` only in letter case, in spaces, or as `2.0` does from `2`.
fn is_near(cell: &[u8], listed: &str) -> bool {
    let (cell, listed) = (cell.trim_ascii(), listed.as_bytes());
    let has_zeros = matches!(cell.strip_prefix(listed), Some(b".0" | b".00"));
    !listed.is_empty() && (has_zeros || cell.eq_ignore_ascii_case(listed))
}

/// Refuses a listed value such as `5,7` that no row has, since it is likelier two values.
fn check_listed(test: &Condition, text: &str, rows: &RawRows) -> Result<()> {
    let has_parts = text.trim_matches([',', ';']).contains([',', ';']);
    let mut is_doubted = has_parts && !rows.options().is_verbatim();
    rows.each(&mut |row| {
        is_doubted &= row.text(test.index) != text.trim().as_bytes();
        Ok(is_doubted)
    })?;
    bail!(if is_doubted;
        "--where lists {}, which no row has", quoted(text);
        "put a bar between values, as in {}", quoted(test.whole.replace([',', ';'], "|"));
        no_trim() => "if it is one value");
    Ok(())
}
