//! The input of GNU gperf: a key, and the rest of its line as the value.
//!
//! `separators` and `sections` find the keywords. A `value` is lexed into `token`s, and then read as
//! one `constant`, or respelled as a Rust `expression`.

mod constant;
mod expression;
mod field_type;
mod list;
mod literal;
mod number;
mod sections;
mod separators;
mod token;
mod value;

use super::cell_type::CellType;
use super::choice::Choice;
use super::fault::{Fault, Notes, Topic};
use super::lines::is_skipped;
use super::request::Request;
use super::row::{Cell, Form, Heading, Role, Row, Sheet, Visit};
use super::text::{self, Line};
use crate::model::Type;
use literal::Width;
use sections::Sections;
use value::ValueReader;

pub(super) struct Gperf<'a> {
    text: &'a [u8],
    sections: Sections<'a>,
    request: &'a Request<'a>,
    columns: [Heading; 2],
    /// Any of these ends a key.
    delimiters: Vec<u8>,
    /// `None` for a set.
    values: Option<ValueReader<'a>>,
}

/// What a first pass over the keywords finds. Places are offsets in the file.
#[derive(Default)]
struct Survey {
    /// The first key that is not UTF-8.
    key_of_bytes: Option<usize>,
    first_value: Option<usize>,
    /// Whether any value opens with a string literal.
    has_strings: bool,
}

impl<'a> Gperf<'a> {
    pub fn open(
        text: &'a [u8],
        start: usize,
        request: &'a Request<'a>,
        notes: &mut Notes,
    ) -> Result<Self, Fault> {
        let value_role = if request.value_type.is_some() {
            Role::Data
        } else {
            Role::Unused
        };
        let columns = [
            Heading::text("key", Role::Key),
            Heading::text("value", value_role),
        ];
        let sections = Sections::read(text, start, request, notes)?;
        let mut gperf = Self {
            text,
            delimiters: match request.delimiter {
                Some(only) => vec![only],
                None if request.options.splits_at_whitespace() => b" \t".to_vec(),
                None => sections.delimiters.to_vec(),
            },
            sections,
            request,
            columns,
            values: None,
        };
        let survey = gperf.survey(notes)?;
        if let (Some(offset), None) = (survey.key_of_bytes, &request.key_type) {
            gperf.columns[0].own_type = Ok(CellType::plain(Type::Bytes));
            notes.add(Topic::KeyType, || {
                Fault::new("this key is not UTF-8, so the keys are byte strings")
                    .at(offset)
                    .help("--key-type bytes or --encoding settles it")
            });
        }
        let (value_type, separator) = (
            value_type(request),
            request.options.list_separator.as_deref(),
        );
        gperf.values = value_type.map(|of| ValueReader::new(of, survey.has_strings, separator));
        let drops_values = value_type.is_none() && !request.options.keys_only;
        if let Some(offset) = survey
            .first_value
            .filter(|_| drops_values && gperf.sections.has_struct)
        {
            notes.add(Topic::UnusedValues, || {
                Fault::new("the file declares a struct, but its values are left out")
                    .at(offset)
                    .help("--value-type keeps them, as in --value-type '(u32, &str)'; --set says that a set is meant")
            });
        }
        Ok(gperf)
    }

    fn survey(&self, notes: &mut Notes) -> Result<Survey, Fault> {
        let mut survey = Survey::default();
        self.keyword_lines(notes, |row, initialiser, _| {
            if std::str::from_utf8(row.cell(0).text).is_err() {
                survey.key_of_bytes.get_or_insert(row.offset);
            }
            if !initialiser.text.is_empty() {
                survey.first_value.get_or_insert(initialiser.offset);
            }
            survey.has_strings |= initialiser.text.starts_with(b"\"");
            Ok(())
        })?;
        Ok(survey)
    }

    /// Calls `visit` for each keyword, with a row that holds the key, and the rest of the line.
    fn keyword_lines(
        &self,
        notes: &mut Notes,
        mut visit: impl FnMut(&mut Row, Cell, &mut Notes) -> Result<(), Fault>,
    ) -> Result<(), Fault> {
        let keywords = &self.sections.keywords;
        let (mut row, mut buffer) = (Row::default(), Vec::new());
        for whole in text::lines(&self.text[..keywords.end], keywords.start) {
            let line = self.without_inline_comment(whole);
            let is_comment =
                whole.text.starts_with(b"#") || (line.text.is_empty() && !whole.text.is_empty());
            if is_comment || is_skipped(line, self.request.options, notes) {
                continue;
            }
            row.restart(line.offset);
            let rest = self.read_key(line, &mut row, &mut buffer)?;
            let initialiser = Cell {
                text: rest.trim_ascii(),
                form: Form::Bare,
                offset: line.offset + line.text.len() - rest.trim_ascii_start().len(),
            };
            visit(&mut row, initialiser, notes)?;
        }
        Ok(())
    }

    /// Cuts `line` at the first `--inline-comment` that is outside its literals.
    fn without_inline_comment(&self, line: Line<'a>) -> Line<'a> {
        let options = self.request.options;
        let (mut at, mut is_in_key) = (0, true);
        while at < line.text.len() && !options.inline_comments.is_empty() {
            let rest = &line.text[at..];
            if options.starts_inline_comment(rest) {
                let text = text::without_last_gap(&line.text[..at]);
                return Line { text, ..line };
            }
            let opens_literal = match rest[0] {
                b'"' => at == 0 || !is_in_key,
                b'\'' => !is_in_key,
                _ => false,
            };
            is_in_key &= !self.delimiters.contains(&rest[0]);
            at += opens_literal
                .then(|| literal::len(rest))
                .flatten()
                .unwrap_or(1);
        }
        line
    }

    /// Adds the line's key to `row`, and returns what follows its delimiter.
    fn read_key(
        &self,
        line: Line<'a>,
        row: &mut Row,
        buffer: &mut Vec<u8>,
    ) -> Result<&'a [u8], Fault> {
        let is_delimiter = |byte: &u8| self.delimiters.contains(byte);
        let offset = line.offset;
        let (key, form, rest) = match line.text[0] {
            b'"' => {
                buffer.clear();
                let rest = literal::read(line.text, offset, Width::Narrow, buffer)?;
                (buffer.as_slice(), Form::Exact, rest)
            }
            b'%' => {
                return Err(Fault::new("a declaration stands among the keywords")
                    .at(offset)
                    .help("move it above a `%%` line, or put the key in quotes"));
            }
            _ if separators::opens_struct(&self.text[offset..], line.text) => {
                return Err(Fault::new("a struct declaration stands among the keywords")
                    .at(offset)
                    .help("put a `%%` line after it, or put the key in quotes"));
            }
            _ => {
                let (key, rest) = line.text.split_at(
                    line.text
                        .iter()
                        .position(is_delimiter)
                        .unwrap_or(line.text.len()),
                );
                (key, Form::Bare, rest)
            }
        };
        if !rest.trim_ascii().is_empty() && !is_delimiter(&rest[0]) {
            return Err(Fault::new("text follows the closing quote")
                .at(offset + line.text.len() - rest.len())
                .help("put a delimiter or the end of the line right after it"));
        }
        if self.sections.seven_bit && !key.is_ascii() {
            return Err(Fault::new("this key is not ASCII, which `%7bit` promises")
                .at(offset)
                .help("remove `%7bit`"));
        }
        row.push(Cell {
            text: key,
            form,
            offset,
        })?;
        Ok(rest.get(1..).unwrap_or_default())
    }
}

/// The type of what follows the keys; `None` if the table has no use for that.
fn value_type<'a>(request: &'a Request) -> Option<&'a CellType> {
    let is_second = |choice: &&Choice| choice.number() == Some(2) || choice.resembles("value");
    let mut keys = request
        .keys
        .iter()
        .chain(request.indexes.iter().map(|(choice, _)| choice));
    let (choice, default) = match (request.values.iter().find(is_second), keys.find(is_second)) {
        (None, Some(key)) => (Some(key), &request.key_type),
        (value, _) => (value, &request.value_type),
    };
    let own = choice.and_then(|choice| choice.cell_type.as_ref());
    own.or(default.as_ref())
        .or(choice.map(|_| const { &CellType::TEXT }))
}

impl Sheet for Gperf<'_> {
    fn columns(&self) -> &[Heading] {
        &self.columns
    }

    fn rows(&self, notes: &mut Notes, visit: &mut Visit) -> Result<(), Fault> {
        let mut decoded = Vec::new();
        self.keyword_lines(notes, |row, initialiser, notes| {
            row.push(match &self.values {
                Some(values) => values.read(initialiser, &mut decoded, notes)?,
                None => initialiser,
            })?;
            visit(row, notes)
        })
    }

    fn ignores_case(&self) -> bool {
        self.sections.ignore_case
    }
}
