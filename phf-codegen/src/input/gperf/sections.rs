//! Reads the declarations above a gperf file's keywords.

use super::separators;
use crate::error::{Result, quoted};
use crate::input::line::{self, Line};
use std::ops::Range;

/// Declarations that shape only gperf's C output, or that the keyword lines make plain anyway.
const WITHOUT_EFFECT: &str = "compare-lengths compare-strncmp define enum global-table includes \
    language null-strings omit-struct-type pic readonly-tables struct-type switch";

pub struct Sections {
    pub keywords: Range<usize>,
    /// Whether a `%%` line stands above the keywords, so that nothing among them is a struct.
    pub are_apart: bool,
    /// Any of these ends a key.
    pub delimiters: Vec<u8>,
    pub ignore_case: bool,
    pub seven_bit: bool,
}

impl Sections {
    pub fn read(text: &[u8], start: usize, has_values: bool) -> Result<Self> {
        let (declarations, keywords) = separators::split(text, start, has_values)?;
        let mut sections = Self {
            are_apart: keywords.start > start,
            keywords,
            delimiters: b",".into(),
            ignore_case: false,
            seven_bit: false,
        };
        let mut lines = line::lines(&text[..declarations], start);
        while let Some(line) = lines.next() {
            if line.text.starts_with(b"%{") {
                bail!(if !lines.any(|line| line.text.starts_with(b"%}"));
                    "unclosed `%{{`"; at line.offset;
                    "close it with `%}}` at the start of a line");
            } else if line.text.starts_with(b"%") {
                sections.declare(line)?;
            }
        }
        Ok(sections)
    }

    fn declare(&mut self, line: Line) -> Result<()> {
        let declaration = &line.text[1..];
        let name_end = declaration.iter().position(|byte| b"= \t".contains(byte));
        let (name, argument) = declaration.split_at(name_end.unwrap_or(declaration.len()));
        match String::from_utf8_lossy(name).replace('_', "-").as_str() {
            "ignore-case" => self.ignore_case = true,
            "7bit" => self.seven_bit = true,
            "delimiters" => match argument {
                [b'=', delimiters @ ..] => self.delimiters = delimiters.trim_ascii_end().into(),
                _ => {
                    bail!("`%delimiters` lacks its characters"; at line.offset; "write %delimiters=;")
                }
            },
            name => bail!(if !WITHOUT_EFFECT.split(' ').any(|known| known == name);
                "unknown declaration {}", quoted(line.text); at line.offset;
                "correct or remove it; C code goes between `%{{` and `%}}`"),
        }
        Ok(())
    }
}
