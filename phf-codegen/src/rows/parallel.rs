//! Reads the pieces of a key file on all threads, for a table that is never whole in memory.

use super::batch::Outcome;
use super::{Batch, Reader};
use crate::error::Result;
use crate::input::{End, Piece};
use rayon::prelude::*;
use std::borrow::Cow;

const PIECES_PER_THREAD: usize = 4;

/// Receives each batch, and about how many bytes of the file have been read by its end.
pub type Take<'a> = dyn FnMut(Batch, u64) -> Result<()> + Send + 'a;

type Parsed = Result<(Batch, End)>;

impl Reader {
    /// The size of the file, unless it is a pipe.
    pub fn total_bytes(&self) -> Option<u64> {
        self.rows.text.source.len
    }

    /// Gives the rows to `take` in order. Its own errors are passed on as they are.
    /// `threads` is the size of the `rayon` pool, or `None` if no thread can be started.
    pub fn batches<'a>(&'a self, threads: Option<usize>, take: &mut Take) -> Result<()> {
        let locate = |error| self.rows.text.locate(error);
        let parse = |piece: &Piece| -> Parsed {
            let mut batch = Batch::new(&self.schema);
            self.read(piece, &mut batch).map(|end| (batch, end))
        };
        // Each piece is parsed as if it started at a row, which nearly all do.
        let mut pieces = self.rows.sheet.pieces(&self.rows.text);
        let with_rows = |piece: Result<Cow<'a, Piece>>| piece.map(|piece| (parse(&piece), piece));
        let (mut unfinished, mut outcome) = (None::<Piece>, Outcome::default());
        let mut accept = |next: Result<(Parsed, Cow<Piece>)>| {
            let (mut parsed, mut piece) = next.map_err(locate)?;
            if let Some(start) = unfinished.take() {
                piece = Cow::Owned(start.followed_by(&piece));
                parsed = parse(&piece);
            }
            let (mut batch, end) = parsed.map_err(locate)?;
            if let End::Unfinished(offset) = end {
                unfinished = Some(piece.from(offset));
            }
            if batch.rows > 0 {
                outcome.has_rows |= batch.outcome.has_rows;
                outcome.last_row = batch.outcome.last_row.take();
            }
            take(batch, piece.end() as u64)
        };
        let Some(threads) = threads else {
            pieces.map(with_rows).try_for_each(accept)?;
            return self.finish(outcome).map_err(locate);
        };
        let mut parse_next = || {
            let next = Vec::from_iter(pieces.by_ref().take(PIECES_PER_THREAD * threads));
            next.into_par_iter().map(with_rows).collect::<Vec<_>>()
        };
        let mut waiting = parse_next();
        while !waiting.is_empty() {
            let accept_all = || waiting.into_iter().try_for_each(&mut accept);
            let (accepted, next) = rayon::join(accept_all, &mut parse_next);
            waiting = accepted.map(|()| next)?;
        }
        self.finish(outcome).map_err(locate)
    }
}
