//! What every format is reduced to: named columns and rows of cells.

use super::cell_type::CellType;
use super::fault::{Fault, Notes};
use super::{limits, text};
use crate::options::{Options, Spaces};
use std::ops::Range;

/// A key file whose columns are known.
pub(super) trait Sheet: Sync {
    fn columns(&self) -> &[Heading];

    /// Calls `visit` with each row of data, in order.
    fn rows(&self, notes: &mut Notes, visit: &mut Visit) -> Result<(), Fault>;

    /// Whether the file itself asks that keys ignore ASCII case.
    fn ignores_case(&self) -> bool {
        false
    }

    /// The same dialect and columns over `text`, a later piece of the file that starts at a row.
    /// `None` if this file cannot be read in pieces.
    #[cfg_attr(not(feature = "pack"), allow(dead_code))]
    fn sequel<'t>(&'t self, _text: &'t [u8]) -> Option<Box<dyn Sheet + 't>> {
        None
    }

    /// How much of `text` is whole rows: all of it, unless it ends inside quotes. It is this sheet's
    /// own text or a sequel's, and ends at a line end.
    #[cfg_attr(not(feature = "pack"), allow(dead_code))]
    fn whole_rows(&self, text: &[u8]) -> usize {
        text.len()
    }

    /// Takes the columns' own types from only the rows that `is_kept` admits.
    fn infer_types_from(&mut self, _is_kept: &dyn Fn(&Row) -> bool) -> Result<(), Fault> {
        Ok(())
    }
}

pub(super) type Visit<'a> = dyn FnMut(&Row, &mut Notes) -> Result<(), Fault> + 'a;

#[derive(Clone)]
pub(super) struct Heading {
    /// Empty if the column has none.
    pub name: String,
    /// The type that the file gives the column, or why it gives none.
    pub own_type: Result<CellType, Fault>,
    /// Whether its cells are JSON lists.
    pub holds_lists: bool,
    pub role: Role,
}

/// What a column is used for if the user does not say.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Role {
    /// The first such column is the key, and the others are values.
    Data,
    /// The key, wherever it stands.
    Key,
    Unused,
}

impl Heading {
    pub fn text(name: impl Into<String>, role: Role) -> Self {
        Self {
            name: name.into(),
            own_type: Ok(CellType::TEXT),
            holds_lists: false,
            role,
        }
    }
}

/// How a cell was written.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Form {
    /// Without quotes, so that spaces around it may be an accident.
    Bare,
    /// In quotes, in a format where an empty cell is all that can stand for no value.
    Quoted,
    /// In a format that leaves no doubt about it.
    Exact,
    /// A JSON list or object, as written.
    Nested,
    /// JSON's `null`, or a field that this record lacks.
    Absent,
}

#[derive(Clone, Copy)]
pub(super) struct Cell<'a> {
    pub text: &'a [u8],
    pub form: Form,
    /// Where it starts in the file.
    pub offset: usize,
}

/// One row. Readers refill the same one, so that cells cost no allocation.
#[derive(Clone, Default)]
pub(super) struct Row {
    /// Where it starts in the file.
    pub offset: usize,
    /// Whether a missing cell counts as an empty one.
    is_ragged: bool,
    bytes: Vec<u8>,
    len: usize,
    /// Never cleared, which would cost a sparse row its full width. A cell that lies before
    /// `offset` is left over from an earlier row.
    cells: Vec<Option<(Range<usize>, Form, usize)>>,
}

impl Row {
    pub fn new(options: &Options) -> Self {
        Self {
            is_ragged: options.is_ragged(),
            ..Self::default()
        }
    }

    /// Starts a row that lies further on in the file.
    pub fn restart(&mut self, offset: usize) {
        self.offset = offset;
        self.bytes.clear();
        self.len = 0;
    }

    pub fn len(&self) -> usize {
        self.len
    }

    pub fn push(&mut self, cell: Cell) -> Result<(), Fault> {
        self.set(self.len(), cell)
    }

    pub fn set(&mut self, column: usize, cell: Cell) -> Result<(), Fault> {
        check_width(column + 1, cell.offset)?;
        self.len = self.len.max(column + 1);
        if column >= self.cells.len() {
            self.cells.resize(column + 1, None);
        }
        let start = self.bytes.len();
        self.bytes.extend_from_slice(cell.text);
        self.cells[column] = Some((start..self.bytes.len(), cell.form, cell.offset));
        Ok(())
    }

    pub fn cell(&self, column: usize) -> Cell<'_> {
        match self.cells.get(column).cloned().flatten() {
            Some((range, form, offset)) if offset >= self.offset => Cell {
                text: &self.bytes[range],
                form,
                offset,
            },
            _ => Cell {
                text: b"",
                form: if self.is_ragged {
                    Form::Bare
                } else {
                    Form::Absent
                },
                offset: self.offset,
            },
        }
    }

    pub fn cells(&self) -> impl DoubleEndedIterator<Item = Cell<'_>> + ExactSizeIterator {
        (0..self.len()).map(|column| self.cell(column))
    }
}

impl Cell<'_> {
    /// The cell, trimmed if the user asked for that.
    pub fn trimmed(self, options: &Options) -> Self {
        if options.spaces == Some(Spaces::Trim) {
            self.without_spaces()
        } else {
            self
        }
    }

    /// The cell without the white space around it, unless that is in quotes.
    pub fn without_spaces(self) -> Self {
        match self.form {
            Form::Bare => Self {
                text: text::trim(self.text),
                ..self
            },
            _ => self,
        }
    }

    pub fn is_blank(&self) -> bool {
        match self.form {
            Form::Bare => self.text.trim_ascii().is_empty(),
            _ => self.text.is_empty(),
        }
    }
}

pub(super) fn check_width(columns: usize, offset: usize) -> Result<(), Fault> {
    if columns <= limits::COLUMNS {
        return Ok(());
    }
    Err(Fault::new(format!(
        "there are more columns than the limit of {}",
        limits::COLUMNS
    ))
    .at(offset))
}

/// Refuses the row at `offset` if the `rows` before it are as many as there may be.
pub(super) fn check_rows(rows: usize, offset: usize) -> Result<(), Fault> {
    if rows < limits::ROWS {
        return Ok(());
    }
    Err(Fault::new(format!(
        "there are more rows than the limit of {}",
        limits::ROWS
    ))
    .at(offset)
    .help("split the file"))
}
