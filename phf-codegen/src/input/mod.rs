//! From a key file's bytes to rows of cells. Each format opens its files as a [`Sheet`].
//!
//! `source` keeps the bytes for any number of passes, and `text` decodes them in pieces of whole
//! lines. Where a file has two plausible readings, a sheet refuses it and names the option for each.

/// Visits one row, and returns from the calling `rows` if the visitor has had enough.
macro_rules! visit_or_stop {
    ($visit:ident, $row:expr) => {
        if !$visit($row)? {
            return Ok($crate::input::End::Stopped);
        }
    };
}

pub mod csv;
mod foreign;
pub mod gperf;
pub mod json;
pub mod limits;
pub mod line;
mod lines;
mod piece;
mod row;
mod source;
mod syntax;
mod text;
mod ucd;
mod wanted;

pub use piece::Piece;
pub use row::{Cell, Form, Heading, Role, Row};
pub use source::Input;
pub use syntax::Syntax;
pub use text::{Text, utf_8};
pub use ucd::aliases::alias_files;
pub use wanted::{CodePoints, ColumnName, Wanted};

use crate::{Format, error::Result};
use std::borrow::Cow;

/// The rules that judge a file look at this many rows from its top.
pub const SAMPLE_ROWS: usize = 1000;

/// Receives each row, and returns whether to go on with the pass.
pub type Visit<'a> = dyn FnMut(&mut Row) -> Result<bool> + 'a;

/// Visits the rows of data in a piece that starts at a row. Returns where it stopped.
type ReadRows = dyn Fn(&Piece, &mut Visit) -> Result<End> + Send + Sync;

/// An open key file, whose dialect and columns are known.
pub struct Sheet {
    /// Empty if the file has neither rows nor a header.
    pub columns: Vec<Heading>,
    pub read_rows: Box<ReadRows>,
    /// The first row, if it is taken for the header though no option says so.
    pub presumed_header: Option<Row>,
    /// Whether the file itself asks that keys ignore case.
    pub ignores_case: bool,
    /// The text of a format that cannot be cut at line ends.
    whole: Option<Piece>,
}

/// How the reading of a piece ended.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum End {
    Complete,
    /// The visitor ended the pass.
    Stopped,
    /// The row at this offset has a quoted cell that runs on into the next piece.
    Unfinished(usize),
}

/// The pieces of one pass over a file.
pub type Pass<'a> = Box<dyn Iterator<Item = Result<Cow<'a, Piece>>> + Send + 'a>;

impl Sheet {
    fn new(columns: Vec<Heading>, read_rows: Box<ReadRows>) -> Self {
        Self {
            columns,
            read_rows,
            presumed_header: None,
            ignores_case: false,
            whole: None,
        }
    }

    pub fn open(text: &Text, syntax: &Syntax, wanted: &Wanted) -> Result<Self> {
        let start = text.line_start(syntax.options.skip_lines.unwrap_or(0))?;
        let is_streamed = matches!(syntax.format, Format::Lines | Format::Csv | Format::Tsv);
        let mut whole = (!is_streamed).then(|| text.whole()).transpose()?;
        foreign::check_start(&text.head(start)?, syntax)?;
        let path = text.source.is_file.then_some(&*text.source.name);
        let sheet = match (syntax.format, &mut whole) {
            (Format::Gperf, Some(piece)) => gperf::open(piece, start, syntax, wanted)?,
            (Format::Ucd, Some(piece)) => ucd::open(piece, start, syntax, wanted, path)?,
            (_, Some(piece)) => json::open(piece, start, syntax, wanted)?,
            (Format::Lines, None) => lines::open(start, syntax, wanted),
            (_, None) => csv::open(text, start, syntax, wanted)?,
        };
        Ok(Self { whole, ..sheet })
    }

    pub fn pieces<'a>(&'a self, text: &'a Text) -> Pass<'a> {
        match &self.whole {
            Some(whole) => Box::new([Ok(Cow::Borrowed(whole))].into_iter()),
            None => text.pass(),
        }
    }
}

/// Gives each piece to `read`, with any unfinished row of the piece before in front.
pub fn read_pieces(pieces: Pass, mut read: impl FnMut(&Piece) -> Result<End>) -> Result<()> {
    let mut unfinished: Option<Piece> = None;
    for piece in pieces {
        let mut piece = piece?;
        if let Some(start) = unfinished.take() {
            piece = Cow::Owned(start.followed_by(&piece));
        }
        match read(&piece)? {
            End::Complete => {}
            End::Stopped => break,
            End::Unfinished(offset) => unfinished = Some(piece.from(offset)),
        }
    }
    Ok(())
}
