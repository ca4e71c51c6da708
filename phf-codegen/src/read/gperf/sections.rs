//! Reads the declarations above a gperf file's keywords.

use super::separators::{self, opens_struct};
use crate::read::fault::{Fault, Notes, quoted};
use crate::read::request::Request;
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
    "switch",
];

pub(super) struct Sections<'a> {
    pub keywords: Range<usize>,
    pub delimiters: &'a [u8],
    pub ignore_case: bool,
    pub seven_bit: bool,
    /// Whether the keywords are declared to have values.
    pub has_struct: bool,
}

impl<'a> Sections<'a> {
    pub fn read(
        text: &'a [u8],
        start: usize,
        request: &Request,
        notes: &mut Notes,
    ) -> Result<Self, Fault> {
        let (declarations, keywords) = separators::split(text, start, request, notes);
        let mut sections = Self {
            keywords,
            delimiters: b",",
            ignore_case: false,
            seven_bit: false,
            has_struct: false,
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
            } else if opens_struct(&text[line.offset..], line.text)
                || line.text.trim_ascii_end().ends_with(b";")
            {
                sections.has_struct = true;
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
            "struct-type" => self.has_struct = true,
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
