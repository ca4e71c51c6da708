//! From a key file's bytes to rows of cells. Each format is a [`Sheet`].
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
use {csv::Csv, gperf::Gperf, json::Json, lines::Lines, ucd::Ucd};

/// The rules that judge a file look at this many rows from its top.
pub const SAMPLE_ROWS: usize = 1000;

/// Receives each row, and returns whether to go on with the pass.
pub type Visit<'a> = dyn FnMut(&mut Row) -> Result<bool> + 'a;

/// A key file whose dialect and columns are known.
pub trait Sheet: Send + Sync {
    /// Empty if the file has neither rows nor a header.
    fn columns(&self) -> &[Heading];

    /// Visits the rows of data in `piece`, which starts at a row. Returns where it stopped.
    fn rows(&self, piece: &Piece, visit: &mut Visit) -> Result<End>;

    /// The first row, if it is taken for the header though no option says so.
    fn presumed_header(&self) -> Option<&Row> {
        None
    }

    /// Whether the file itself asks that keys ignore case.
    fn ignores_case(&self) -> bool {
        false
    }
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

/// An open key file.
pub struct KeyFile {
    pub sheet: Box<dyn Sheet>,
    /// The text of a format that cannot be cut at line ends.
    whole: Option<Piece>,
}

/// The pieces of one pass over a file.
pub type Pass<'a> = Box<dyn Iterator<Item = Result<Cow<'a, Piece>>> + Send + 'a>;

impl KeyFile {
    pub fn open(text: &Text, syntax: &Syntax, wanted: &Wanted) -> Result<Self> {
        let start = text.line_start(syntax.options.skip_lines.unwrap_or(0))?;
        let is_streamed = matches!(syntax.format, Format::Lines | Format::Csv | Format::Tsv);
        let mut whole = (!is_streamed).then(|| text.whole()).transpose()?;
        foreign::check_start(&text.head(start)?, syntax)?;
        let path = text.source.is_file.then_some(&*text.source.name);
        let sheet: Box<dyn Sheet> = match (syntax.format, &mut whole) {
            (Format::Gperf, Some(piece)) => Box::new(Gperf::open(piece, start, syntax, wanted)?),
            (Format::Ucd, Some(piece)) => Box::new(Ucd::open(piece, start, syntax, wanted, path)?),
            (_, Some(piece)) => Box::new(Json::open(piece, start, syntax, wanted)?),
            (Format::Lines, None) => Box::new(Lines::new(start, syntax, wanted)),
            (_, None) => Box::new(Csv::open(text, start, syntax, wanted)?),
        };
        Ok(Self { sheet, whole })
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
