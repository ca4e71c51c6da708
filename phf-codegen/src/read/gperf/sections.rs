//! Finds a gperf file's keywords, and reads the declarations above them.

use crate::read::fault::{Fault, Notes, Topic, quoted};
use crate::read::text::{self, Line};
use std::ops::Range;

/// Declarations that shape only gperf's C output, or that the keyword lines make plain anyway.
const WITHOUT_EFFECT: &[&str] = &[
    "compare-lengths",
    "compare-strncmp",
    "define",
    "enum",
    "global-table",
    "includes",
    "language",
    "null-strings",
    "omit-struct-type",
    "pic",
    "readonly-tables",
    "struct-type",
    "switch",
];

pub(super) struct Sections<'a> {
    pub keywords: Range<usize>,
    pub delimiters: &'a [u8],
    pub ignore_case: bool,
    pub seven_bit: bool,
}

impl<'a> Sections<'a> {
    pub fn read(text: &'a [u8], start: usize, notes: &mut Notes) -> Result<Self, Fault> {
        let mut separators = text::lines(text, start).filter(|line| line.text.starts_with(b"%%"));
        let (declarations, keywords) = match (separators.next(), separators.next()) {
            (None, _) => (start, start..text.len()),
            (Some(first), Some(second)) => (first.offset, first.end..second.offset),
            (Some(only), None) if are_declarations(&text[..only.offset], start) => {
                (only.offset, only.end..text.len())
            }
            (Some(only), None) => {
                // gperf itself reads such a file either way, by whether it is given `-t`.
                if !text[only.end..].trim_ascii().is_empty() {
                    notes.add(Topic::Sections, || {
                        Fault::new(
                            "took the lines above `%%` for the keywords, and skipped those below",
                        )
                        .at(only.offset)
                        .help("a `%%` line on each side of the keywords settles it")
                    });
                }
                (start, start..only.offset)
            }
        };
        let mut sections = Self {
            keywords,
            delimiters: b",",
            ignore_case: false,
            seven_bit: false,
        };
        let mut lines = text::lines(&text[..declarations], start);
        while let Some(line) = lines.next() {
            if line.text.starts_with(b"%{") {
                lines
                    .find(|line| line.text.starts_with(b"%}"))
                    .ok_or_else(|| {
                        Fault::new("unclosed `%{`")
                            .at(line.offset)
                            .help("close it with `%}` at the start of a line")
                    })?;
            } else if line.text.starts_with(b"%") {
                sections.declare(line)?;
            }
        }
        Ok(sections)
    }

    fn declare(&mut self, line: Line<'a>) -> Result<(), Fault> {
        let declaration = &line.text[1..];
        let name_end = declaration.iter().position(|byte| b"= \t".contains(byte));
        let (name, argument) = declaration.split_at(name_end.unwrap_or(declaration.len()));
        match String::from_utf8_lossy(name).replace('_', "-").as_str() {
            "ignore-case" => self.ignore_case = true,
            "7bit" => self.seven_bit = true,
            "delimiters" => {
                let [b'=', delimiters @ ..] = argument else {
                    return Err(Fault::new("`%delimiters` lacks its characters")
                        .at(line.offset)
                        .help("write %delimiters=;"));
                };
                // Blanks end the list, unless they are all there is.
                self.delimiters = Some(delimiters.trim_ascii_end())
                    .filter(|list| !list.is_empty())
                    .unwrap_or(delimiters);
            }
            name if WITHOUT_EFFECT.contains(&name) => {}
            _ => {
                return Err(
                    Fault::new(format!("unknown declaration {}", quoted(line.text)))
                        .at(line.offset)
                        .help("correct or remove it; C code goes between `%{` and `%}`"),
                );
            }
        }
        Ok(())
    }
}

/// Whether the text above a file's only `%%` is declarations rather than keywords.
fn are_declarations(text: &[u8], start: usize) -> bool {
    let mut lines = text::lines(text, start);
    lines
        .clone()
        .all(|line| line.text.trim_ascii().is_empty() || line.text.starts_with(b"#"))
        || lines.any(|line| {
            line.text.starts_with(b"%") || opens_struct(&text[line.offset..], line.text)
        })
}

/// Whether `line`, which starts `text`, opens a C struct. The keyword `struct` alone does not.
pub(super) fn opens_struct(text: &[u8], line: &[u8]) -> bool {
    let first = line.trim_ascii_start();
    if first.starts_with(b"typedef struct") {
        return true;
    }
    if !first.starts_with(b"struct") {
        return false;
    }
    let after = &text[line.len() - first.len() + b"struct".len()..];
    let tag = after.iter().skip_while(|byte| b" \t".contains(byte));
    let mut rest = tag.skip_while(|&&byte| byte.is_ascii_alphanumeric() || byte == b'_');
    matches!(after.first(), Some(b' ' | b'\t'))
        && matches!(
            rest.find(|byte| !byte.is_ascii_whitespace()),
            Some(b'{' | b';' | b'/')
        )
}
