//! What every format is reduced to: named columns and rows of cells.

use super::{limits, line};
use crate::error::Result;

#[derive(Clone)]
pub struct Heading {
    /// Empty if the column has none.
    pub name: String,
    pub role: Role,
}

/// What a column is used for if the user does not say.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Role {
    /// The first such column is the key, and the others are values.
    Data,
    /// The key, wherever it stands.
    Key,
    Unused,
}

impl Heading {
    pub fn new(name: impl Into<String>, role: Role) -> Self {
        let name = name.into();
        Self { name, role }
    }
}

/// How a cell was written.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Form {
    /// Without quotes, so that its text may hold an accident.
    #[default]
    Bare,
    /// In quotes, in a format where an empty cell is all that can stand for no value.
    Quoted,
    /// A JSON string without escapes.
    String,
    /// A string of JSON's or C's that may have escapes, which leave no doubt about its text.
    Escaped,
    /// A JSON number.
    Number,
    /// JSON's `true` or `false`.
    Bool,
    /// A JSON list, as written.
    List,
    /// A JSON object, as written.
    Object,
    /// JSON's `null`, or a field that this record lacks.
    Absent,
}

impl Form {
    pub fn is_nested(self) -> bool {
        matches!(self, Self::List | Self::Object)
    }

    /// What JSON calls such a value.
    pub fn description(self) -> &'static str {
        match self {
            Self::Bare | Self::Absent => "null",
            Self::Quoted | Self::String | Self::Escaped => "a string",
            Self::Number => "a number",
            Self::Bool => "a bool",
            Self::List => "a list",
            Self::Object => "an object",
        }
    }
}

#[derive(Clone, Copy)]
pub struct Cell<'a> {
    pub text: &'a [u8],
    pub form: Form,
    /// Where it starts in the file.
    pub offset: usize,
}

impl<'a> Cell<'a> {
    pub fn new(text: &'a [u8], form: Form, offset: usize) -> Self {
        Self { text, form, offset }
    }

    pub fn bare(text: &'a [u8], offset: usize) -> Self {
        Self::new(text, Form::Bare, offset)
    }

    pub fn lossy(self) -> std::borrow::Cow<'a, str> {
        String::from_utf8_lossy(self.text)
    }

    /// The bare cell that `text`, a slice of this one, makes.
    pub fn part(self, text: &'a [u8]) -> Self {
        // In any other form the cell's text is not laid out as in the file.
        let start = text.as_ptr().addr() - self.text.as_ptr().addr();
        let offset = self.offset + if self.form == Form::Bare { start } else { 0 };
        Self::bare(text, offset)
    }
}

#[derive(Clone, Copy)]
struct Span {
    /// Where the cell is in the row's bytes, before it is trimmed.
    written: (usize, usize),
    trimmed: (usize, usize),
    form: Form,
    offset: usize,
    /// The row that it belongs to. Spans are never cleared, which would cost a sparse row its full width.
    generation: usize,
}

/// One row. A sheet refills the same one, so that cells cost no allocation.
#[derive(Clone, Default)]
pub struct Row {
    /// Where it starts in the file.
    pub offset: usize,
    trims: bool,
    missing: Form,
    bytes: Vec<u8>,
    len: usize,
    spans: Vec<Option<Span>>,
    generation: usize,
    lines_above: Vec<u8>,
}

impl Row {
    /// The index of the column `@line`.
    pub const LINE: usize = usize::MAX;

    /// If it `trims`, bare cells lose the spaces around them. A cell that it lacks has the form `missing`.
    pub fn new(trims: bool, missing: Form) -> Self {
        Self {
            trims,
            missing,
            ..Self::default()
        }
    }

    pub fn restart(&mut self, offset: usize) {
        self.offset = offset;
        self.bytes.clear();
        self.len = 0;
        self.generation += 1;
    }

    pub fn len(&self) -> usize {
        self.len
    }

    /// The number of cells up to the last one that holds anything.
    pub fn filled_len(&self) -> usize {
        let is_filled = |cell: Cell| !cell.text.trim_ascii().is_empty();
        self.cells().rposition(is_filled).map_or(0, |last| last + 1)
    }

    /// All its cells, end to end.
    pub fn bytes(&self) -> &[u8] {
        &self.bytes
    }

    #[inline]
    pub fn push(&mut self, cell: Cell) -> Result<()> {
        self.set(self.len, cell)
    }

    #[inline]
    pub fn set(&mut self, column: usize, cell: Cell) -> Result<()> {
        if column >= self.spans.len() {
            check_width(column + 1, cell.offset)?;
            self.spans.resize(column + 1, None);
        }
        self.len = self.len.max(column + 1);
        let start = self.bytes.len();
        self.bytes.extend_from_slice(cell.text);
        let kept = match self.trims && cell.form == Form::Bare {
            true => line::trim(cell.text),
            false => cell.text,
        };
        let kept_start = start + (kept.as_ptr().addr() - cell.text.as_ptr().addr());
        self.spans[column] = Some(Span {
            written: (start, self.bytes.len()),
            trimmed: (kept_start, kept_start + kept.len()),
            form: cell.form,
            offset: cell.offset + (kept_start - start),
            generation: self.generation,
        });
        Ok(())
    }

    pub fn set_lines_above(&mut self, count: usize) {
        self.lines_above = count.to_string().into();
    }

    #[inline]
    fn span(&self, column: usize) -> Option<&Span> {
        let span = self.spans.get(column)?.as_ref();
        span.filter(|span| span.generation == self.generation)
    }

    #[inline]
    pub fn cell(&self, column: usize) -> Cell<'_> {
        let bytes = |(start, end)| &self.bytes[start..end];
        match self.span(column) {
            Some(span) => Cell::new(bytes(span.trimmed), span.form, span.offset),
            None if column == Self::LINE => Cell::new(&self.lines_above, Form::Number, self.offset),
            None => Cell::new(b"", self.missing, self.offset),
        }
    }

    #[inline]
    pub fn text(&self, column: usize) -> &[u8] {
        self.cell(column).text
    }

    /// The cell's text with the spaces around it.
    pub fn untrimmed(&self, column: usize) -> &[u8] {
        let written = |span: &Span| &self.bytes[span.written.0..span.written.1];
        self.span(column).map_or(self.text(column), written)
    }

    pub fn cells(&self) -> impl DoubleEndedIterator<Item = Cell<'_>> + ExactSizeIterator + Clone {
        (0..self.len).map(|column| self.cell(column))
    }
}

pub fn check_width(columns: usize, offset: usize) -> Result<()> {
    bail!(if columns > limits::COLUMNS;
        "there are more columns than the limit of {}", limits::COLUMNS; at offset);
    Ok(())
}
