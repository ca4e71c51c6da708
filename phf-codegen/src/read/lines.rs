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
            let runs = if format == "tsv" {
                "; --delimiter whitespace takes a run of tabs for one"
            } else {
                ""
            };
            notes.add(Topic::Format, || {
                Fault::new(format!(
                    "each whole line is a key, though the file looks like {format}"
                ))
                .at(start)
                .help(format!("pass --format {format} or --format lines{runs}"))
            });
        }
        if options.format.is_none() {
            note_spaced_columns(text, start, options, notes);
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

/// Mentions lines that are read whole, though white space seems to part them into columns.
pub(super) fn note_spaced_columns(text: &[u8], start: usize, options: &Options, notes: &mut Notes) {
    const SAMPLE_LINES: usize = 500;
    let lines = text::lines(text, start).take(SAMPLE_LINES);
    let lines = lines.filter(|line| !options.is_comment(line.text) && !line.text.starts_with(b"#"));
    let lines = lines.map(|line| {
        (
            line.offset,
            without_inline_comment(line.text, options).trim_ascii(),
        )
    });
    let sample = Vec::from_iter(lines.filter(|(_, line)| !line.is_empty()));
    // Single spaces part the words of a phrase too, but a phrase seldom starts or ends with a number.
    let has_columns = |line: &[u8]| {
        let is_number = |word: &[u8]| {
            word.iter().any(u8::is_ascii_digit)
                && word.iter().all(|byte| b"0123456789.:".contains(byte))
        };
        let mut words = line.split(|&byte| byte == b' ');
        let ends = words.next().zip(words.next_back());
        line.contains(&b'\t')
            || memchr::memmem::find(line, b"  ").is_some()
            || ends.is_some_and(|(first, last)| is_number(first) || is_number(last))
    };
    let spaced = Vec::from_iter(sample.iter().filter(|(_, line)| has_columns(line)));
    if let Some((offset, _)) = spaced.first().filter(|_| 3 * spaced.len() >= sample.len()) {
        notes.add(Topic::Format, || {
            Fault::new("each whole line is a key, though white space seems to part columns")
                .at(*offset)
                .help("pass --delimiter whitespace or --format lines")
        });
    }
}

fn without_inline_comment<'a>(line: &'a [u8], options: &Options) -> &'a [u8] {
    if options.inline_comments.is_empty() {
        return line;
    }
    let comment = (0..line.len()).find(|&at| options.starts_inline_comment(&line[at..]));
    comment.map_or(line, |at| text::without_last_gap(&line[..at]))
}

impl Sheet for Lines<'_> {
    fn columns(&self) -> &[Heading] {
        &self.columns
    }

    fn sequel<'t>(&'t self, text: &'t [u8]) -> Option<Box<dyn Sheet + 't>> {
        Some(Box::new(Lines {
            text,
            start: 0,
            columns: self.columns.clone(),
            options: self.options,
        }))
    }

    fn rows(&self, notes: &mut Notes, visit: &mut Visit) -> Result<(), Fault> {
        let mut row = Row::default();
        for line in text::lines(self.text, self.start) {
            let (offset, text) = (line.offset, without_inline_comment(line.text, self.options));
            if is_skipped(Line { text, ..line }, self.options, notes) {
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
