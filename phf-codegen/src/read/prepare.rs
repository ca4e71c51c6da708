//! From decoded text to a sheet and the columns to take from it.

use super::fault::{Fault, Notes, Topic};
use super::request::Request;
use super::row::Sheet;
use super::selection::Selection;
use super::{columns, condition, delimited, gperf, json, lines, text};
use crate::options::{Duplicates, Format};

pub(super) struct Prepared<'a> {
    /// It has only the rows that `--where` keeps.
    pub sheet: Box<dyn Sheet + 'a>,
    pub selection: Selection,
    /// Whether the keys that are text or bytes ignore ASCII case.
    pub ignores_case: bool,
}

pub(super) fn prepare<'a>(
    text: &'a [u8],
    request: &'a Request<'a>,
    notes: &mut Notes,
) -> Result<Prepared<'a>, Fault> {
    let options = request.options;
    let skipped = text::lines(text, 0).take(options.skip_lines.unwrap_or(0));
    let start = skipped.last().map_or(0, |line| line.end);
    if text[start..].trim_ascii_start().is_empty() {
        let rest = if start > 0 {
            " after the lines that --skip-lines skips"
        } else {
            ""
        };
        notes.add(Topic::EmptyFile, || {
            Fault::new(format!("the file is empty{rest}"))
        });
    }
    let sheet = open(text, start, request, notes)?;
    let selection = columns::select(sheet.columns(), request)?;
    if options.duplicates == Duplicates::Collect && selection.values.is_empty() {
        return Err(
            Fault::new("--duplicates collect needs values, and there is only the key")
                .help("for a set, pass --duplicates first"),
        );
    }
    let ignores_case = options.ignore_case || sheet.ignores_case();
    if ignores_case
        && !selection
            .keys
            .iter()
            .any(|key| key.query_type().is_string())
    {
        return Err(
            Fault::new("only text and byte keys can ignore case").help("pass --key-type str")
        );
    }
    Ok(Prepared {
        sheet,
        selection,
        ignores_case,
    })
}

fn open<'a>(
    text: &'a [u8],
    start: usize,
    request: &'a Request<'a>,
    notes: &mut Notes,
) -> Result<Box<dyn Sheet + 'a>, Fault> {
    if text[start..].starts_with(b"```") && text.trim_ascii_end().ends_with(b"\n```") {
        return Err(Fault::new("the file is wrapped in a Markdown code fence")
            .at(start)
            .help("remove its first and last lines"));
    }
    let sheet: Box<dyn Sheet> = match request.format {
        Format::Lines => Box::new(lines::Lines::open(text, start, request.options, notes)),
        Format::Csv | Format::Tsv => {
            Box::new(delimited::Delimited::open(text, start, request, notes)?)
        }
        Format::Json | Format::Jsonl => Box::new(json::Json::open(text, start, request, notes)?),
        Format::Gperf => Box::new(gperf::Gperf::open(text, start, request, notes)?),
    };
    condition::filtered(sheet, &request.conditions, request.format, request.options)
}
