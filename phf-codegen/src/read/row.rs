//! What every format is reduced to: named columns and rows of cells.

use super::cell_type::CellType;
use super::fault::{Fault, Notes};
use super::limits;
use std::ops::Range;

/// A key file whose columns are known.
pub(super) trait Sheet {
    fn columns(&self) -> &[Heading];

    /// Calls `visit` with each row of data, in order.
    fn rows(&self, notes: &mut Notes, visit: &mut Visit) -> Result<(), Fault>;

    /// Whether the file itself asks that keys ignore ASCII case.
    fn ignores_case(&self) -> bool {
        false
    }
}

pub(super) type Visit<'a> = dyn FnMut(&Row, &mut Notes) -> Result<(), Fault> + 'a;

pub(super) struct Heading {
    /// Empty if the column has none.
    pub name: String,
    /// The type that the file gives the column, or why it gives none.
    pub own_type: Result<CellType, Fault>,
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
    bytes: Vec<u8>,
    len: usize,
    /// Never cleared, which would cost a sparse row its full width. A cell that lies before
    /// `offset` is left over from an earlier row.
    cells: Vec<Option<(Range<usize>, Form, usize)>>,
}

impl Row {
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
                form: Form::Absent,
                offset: self.offset,
            },
        }
    }

    pub fn cells(&self) -> impl DoubleEndedIterator<Item = Cell<'_>> + ExactSizeIterator {
        (0..self.len()).map(|column| self.cell(column))
    }
}

impl Cell<'_> {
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
