//! One key a line.

use super::fault::{Fault, Notes, Topic};
use super::row::{Cell, Form, Heading, Role, Row, Sheet, Visit};
use super::text::{self, Line};
use crate::options::{Options, Spaces};

pub(super) struct Lines<'a> {
    text: &'a [u8],
    start: usize,
    options: &'a Options,
    columns: [Heading; 1],
}

impl<'a> Lines<'a> {
    pub fn open(text: &'a [u8], start: usize, options: &'a Options, notes: &mut Notes) -> Self {
        if let (None, Some(format)) = (options.format, resembled_format(text, start)) {
            notes.add(Topic::Format, || {
                Fault::new(format!(
                    "each whole line is a key, though the file looks like {format}"
                ))
                .at(start)
                .help(format!("pass --format {format} or --format lines"))
            });
        }
        Self {
            text,
            start,
            options,
            columns: [Heading::text("key", Role::Data)],
        }
    }
}

fn resembled_format(text: &[u8], start: usize) -> Option<&'static str> {
    let sample = text::lines(text, start)
        .take(20)
        .map(|line| line.text.trim_ascii());
    let sample: Vec<&[u8]> = sample.filter(|line| !line.is_empty()).collect();
    let all_hold = |byte: u8| sample.len() > 1 && sample.iter().all(|line| line.contains(&byte));
    match text[start..].trim_ascii() {
        _ if text::lines(text, start)
            .take(1000)
            .any(|line| line.text == b"%%") =>
        {
            Some("gperf")
        }
        [b'{', .., b'}'] if all_hold(b'{') => Some("jsonl"),
        [b'{', .., b'}'] | [b'[', .., b']'] => Some("json"),
        _ if all_hold(b'\t') => Some("tsv"),
        _ if all_hold(b',') || all_hold(b';') => Some("csv"),
        _ => None,
    }
}

impl Sheet for Lines<'_> {
    fn columns(&self) -> &[Heading] {
        &self.columns
    }

    fn rows(&self, notes: &mut Notes, visit: &mut Visit) -> Result<(), Fault> {
        let mut row = Row::default();
        for line @ Line { offset, text, .. } in text::lines(self.text, self.start) {
            if is_skipped(line, self.options, notes) {
                continue;
            }
            row.restart(offset);
            row.push(Cell {
                text,
                form: Form::Bare,
                offset,
            })?;
            visit(&row, notes)?;
        }
        Ok(())
    }
}

/// Whether `line` is empty, blank or a comment.
pub(super) fn is_skipped(line: Line, options: &Options, notes: &mut Notes) -> bool {
    if line.text.is_empty() || options.is_comment(line.text) {
        return true;
    }
    let is_blank = text::trim(line.text).is_empty();
    if is_blank && options.spaces.is_none() {
        notes.add(Topic::BlankLine, || {
            Fault::new("skipped a line of spaces")
                .at(line.offset)
                .help("--no-trim makes it a key")
        });
    }
    is_blank && options.spaces != Some(Spaces::Keep)
}
