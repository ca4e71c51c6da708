//! The errors and notes of a file's pieces, with their places in the whole file.

use super::{Parsed, Piece};
use crate::error::{Error, ErrorKind, Message, Note};
use crate::read::fault::{Fault, Notes, Topic};
use std::path::Path;

pub(super) struct Messages {
    file: String,
    /// In the pieces so far.
    line_ends: u64,
    has_rows: bool,
    notes: Vec<(Topic, Note)>,
}

impl Messages {
    pub fn new(file: &Path) -> Self {
        Self {
            file: file.display().to_string(),
            line_ends: 0,
            has_rows: false,
            notes: Vec::new(),
        }
    }

    /// Takes the next piece of the file, and gives it with its lines counted from the file's start.
    pub fn accept(&mut self, parsed: Parsed) -> Result<Piece, Error> {
        let text = &parsed.text.bytes;
        self.add_notes(parsed.notes, text, parsed.text.is_last);
        let mut piece = parsed.piece.map_err(|fault| self.error(fault, text))?;
        piece
            .lines
            .iter_mut()
            .for_each(|line| *line += self.line_ends);
        self.has_rows |= !piece.rows.is_empty();
        self.line_ends += parsed.line_ends;
        Ok(piece)
    }

    pub fn add_notes(&mut self, notes: Notes, text: &[u8], is_last: bool) {
        for (topic, mut note) in notes.0 {
            if self.notes.iter().any(|(known, _)| *known == topic)
                || (topic == Topic::Totals && !is_last)
            {
                continue;
            }
            if topic == Topic::JoinedLines && self.line_ends > 0 {
                // Its own words count lines from the start of the piece.
                note.text = "this quote joins several lines into one cell".to_owned();
            }
            self.notes.push((topic, Note(self.message(note, text))));
        }
    }

    pub fn error(&mut self, fault: Fault, text: &[u8]) -> Error {
        let message = self.message(fault, text);
        Error::new(
            ErrorKind::Input,
            Message {
                notes: self.take_notes(),
                ..message
            },
        )
    }

    fn message(&self, fault: Fault, text: &[u8]) -> Message {
        let mut message = fault.into_message(&self.file, text);
        message
            .places
            .iter_mut()
            .for_each(|place| place.line += self.line_ends as usize);
        message
    }

    pub fn take_notes(&mut self) -> Vec<Note> {
        // That `--where` keeps no row of one piece says nothing about the file.
        let holds = |topic| topic != Topic::Where || !self.has_rows;
        let notes = std::mem::take(&mut self.notes).into_iter();
        notes
            .filter(|&(topic, _)| holds(topic))
            .map(|(_, note)| note)
            .collect()
    }
}
