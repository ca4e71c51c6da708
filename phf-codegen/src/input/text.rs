//! A key file as UTF-8, in pieces of whole lines. Offsets count from the start of the decoded text.

use super::source::{Input, Source};
use super::{Pass, Piece, Syntax, foreign, limits, line};
use crate::error::{Error, Result};
use crate::options::Format;
use encoding_rs::{Decoder, DecoderResult, Encoding, UTF_8, UTF_16LE};
use std::{borrow::Cow, path::Path, sync::OnceLock};

/// A piece and its columns fit in a core's own cache.
const PIECE_BYTES: usize = 1 << 18;
const HEAD_BYTES: usize = 1 << 14;

pub struct Text {
    pub source: Source,
    pub piece_bytes: usize,
    encoding: &'static Encoding,
    /// The length of the byte-order mark.
    mark_len: usize,
    admits_bytes: bool,
    /// Whether it is one JSON document, whose lines have no limits.
    is_document: bool,
    line_count: OnceLock<Result<usize>>,
}

impl Text {
    /// The encoding is that of the byte-order mark, or else the one given, or else UTF-8.
    pub fn open(input: &Input, syntax: &Syntax, admits_bytes: bool, temp: &Path) -> Result<Self> {
        let (source, mut start) = (Source::open(input, temp)?, Vec::new());
        source.read(0, 3, &mut start)?;
        // Raw bytes may start like the mark of UTF-16. `--encoding utf-8` says that they are data.
        let insists = admits_bytes && syntax.encoding == Some(UTF_8);
        let marked = Encoding::for_bom(&start).filter(|&(marked, _)| marked == UTF_8 || !insists);
        let label = syntax.options.encoding.as_deref().unwrap_or_default();
        bail!(if marked.is_none() && syntax.encoding == Some(UTF_16LE) && !label.to_lowercase().ends_with("le");
            "{} has no byte-order mark, so `utf-16` does not say which UTF-16 it is", input.name().display();
            encoding("utf-16le") => "for a file from Windows";
            encoding("utf-16be") => "for the other order");
        let (encoding, mark_len) = marked.unwrap_or((syntax.encoding.unwrap_or(UTF_8), 0));
        Ok(Self {
            source,
            piece_bytes: PIECE_BYTES,
            encoding,
            mark_len,
            admits_bytes,
            is_document: syntax.format == Format::Json,
            line_count: OnceLock::new(),
        })
    }

    pub fn pass(&self) -> Pass<'_> {
        Box::new(self.pieces().map(|piece| piece.map(Cow::Owned)))
    }

    /// There is at least one piece. An error comes after all the lines before its own, and is the last item.
    fn pieces(&self) -> Pieces<'_> {
        let decoder = || self.encoding.new_decoder_without_bom_handling();
        Pieces {
            text: self,
            bytes_read: self.mark_len as u64,
            decoder: (self.encoding != UTF_8).then(decoder),
            pending: Piece::default(),
            error: None,
            is_done: false,
        }
    }

    /// Where the line starts that has `lines_above` above it.
    pub fn line_start(&self, lines_above: usize) -> Result<usize> {
        let mut start = 0;
        for piece in self.pieces() {
            let piece = piece?;
            match line::lines(&piece.bytes, 0).nth(lines_above - piece.lines_above) {
                Some(line) => return Ok(piece.offset + line.offset),
                None => start = piece.end(),
            }
        }
        Ok(start)
    }

    /// The first few lines from `start` on.
    pub fn head(&self, start: usize) -> Result<Piece> {
        let (mut head, mut pieces) = (Piece::default(), self.pieces());
        while !head.is_last && head.bytes.len() <= HEAD_BYTES {
            head = head.followed_by(&pieces.next().expect("none was the last")?.from(start));
        }
        (head.offset, head.is_last) = (start, head.bytes.len() <= HEAD_BYTES);
        head.bytes.truncate(HEAD_BYTES);
        Ok(head)
    }

    pub fn whole(&self) -> Result<Piece> {
        self.count_lines()?;
        let join = |whole: Piece, piece: Result<Piece>| Ok(whole.followed_by(&piece?));
        self.pieces().try_fold(Piece::default(), join)
    }

    /// The most rows that the file can have. One that is too large to be held in memory is refused
    /// before any of it is.
    pub fn count_lines(&self) -> Result<usize> {
        self.line_count.get_or_init(|| self.measure()).clone()
    }

    fn measure(&self) -> Result<usize> {
        let (limit, mut pieces) = (limits::INPUT_BYTES as u64, self.pieces());
        let fits = self.source.len.is_none_or(|len| len <= limit);
        // The pass that reads the rows reports any other error, in its turn.
        while fits && !self.is_document && pieces.bytes_read <= limit && pieces.next().is_some() {
            bail!(if pieces.pending.lines_above > limits::ROWS;
                "the file has more lines than the limit of {}", limits::ROWS;
                "split it");
        }
        let is_long = self.is_document && self.source.read(limit, 1, &mut Vec::new())? > 0;
        bail!(if !fits || is_long || pieces.bytes_read > limit;
            "the file is larger than the limit of {} MiB", limit >> 20;
            "split it, or export only the columns that the table needs");
        Ok(pieces.pending.lines_above + 1 + usize::from(self.is_document) * limits::ROWS)
    }

    /// `error` with lines and columns for its offsets.
    pub fn locate(&self, error: Error) -> Error {
        let name = self.source.name.as_path();
        error.located(name, |at| Some(self.piece_at(at)?.excerpt(name, at)))
    }

    pub fn line_of(&self, offset: usize) -> usize {
        let piece = self.piece_at(offset);
        piece.map_or(0, |piece| piece.line_of(offset))
    }

    /// The piece that holds `offset`, even if that cannot be decoded.
    fn piece_at(&self, offset: usize) -> Option<Piece> {
        let mut pieces = self.pieces();
        let is_before = |piece: &Piece| !piece.is_last && piece.end() <= offset;
        let found = pieces.find(|piece| !piece.as_ref().is_ok_and(is_before))?;
        Some(found.unwrap_or(pieces.pending))
    }

    /// The error for bytes that are not UTF-8. Another encoding is offered only if it can be right.
    fn malformed(&self) -> Error {
        let mut start = Vec::new();
        let _ = self.source.read(0, 16 << 20, &mut start);
        let foreign = line::lines(&start, 0).filter(|line| !line.text.is_ascii());
        let votes = foreign.map(|line| std::str::from_utf8(line.text).map_or(-1, |_| 1));
        match votes.sum::<isize>() {
            _ if start.contains(&0) => foreign::not_text(&start),
            ..0 if self.mark_len == 0 => not_utf_8(),
            _ => error!("this line is not UTF-8, unlike the rest of the file";
                "type it again, or remove it"),
        }
    }
}

pub fn utf_8(text: &[u8]) -> Result<&str> {
    std::str::from_utf8(text).map_err(|_| not_utf_8())
}

fn not_utf_8() -> Error {
    error!("this text is not UTF-8";
        encoding("windows-1252") => "if that is the file's encoding, or name another";
        "the type `bytes` takes any bytes")
}

struct Pieces<'a> {
    text: &'a Text,
    bytes_read: u64,
    /// UTF-8 needs none.
    decoder: Option<Decoder>,
    /// What has been decoded and not handed out.
    pending: Piece,
    /// What is wrong with the first line of `pending` that is not handed out.
    error: Option<Error>,
    is_done: bool,
}

impl Pieces<'_> {
    fn decode_more(&mut self) -> Result<()> {
        let (text, pending, start) = (self.text, &mut self.pending.bytes, self.bytes_read);
        // A long line doubles what is read, so that it is not scanned over and over.
        let (count, old_len) = (text.piece_bytes.max(pending.len()), pending.len());
        let len = text.source.read(start, count, pending)?;
        (self.bytes_read, self.pending.is_last) = (start + len as u64, len < count);
        if let Some(decoder) = &mut self.decoder {
            let raw = pending.split_off(old_len);
            let room = decoder.max_utf8_buffer_length_without_replacement(len);
            pending.resize(old_len + room.expect("a piece is small"), 0);
            let room = &mut pending[old_len..];
            let (end, _, len) = decoder.decode_to_utf8_without_replacement(&raw, room, len < count);
            pending.truncate(old_len + len);
            self.error = (end != DecoderResult::InputEmpty).then(|| {
                error!("this text is not {}", text.encoding.name(); at self.pending.end();
                    "name the file's encoding with --encoding")
            });
        }
        Ok(())
    }

    /// The length of the whole, valid lines that open `pending`.
    fn next_len(&mut self) -> Result<usize> {
        let whole_lines = |text| memchr::memrchr2(b'\n', b'\r', text).map_or(0, |end| end + 1);
        self.decode_more()?;
        let (bytes, offset) = (&self.pending.bytes[..], self.pending.offset);
        bail!(if !self.text.is_document && line::line_at(bytes, 0).text.len() > limits::LINE_BYTES;
            "this line is longer than the limit of {} MiB", limits::LINE_BYTES >> 20; at offset;
            format("json") => "if it is one JSON document");
        let len = match self.error {
            Some(_) => whole_lines(bytes),
            None if self.pending.is_last => bytes.len(),
            // A carriage return at the very end may be half of a line end.
            None => whole_lines(bytes.strip_suffix(b"\r").unwrap_or(bytes)),
        };
        let valid = Encoding::utf8_valid_up_to(&bytes[..len]);
        if valid < len && !self.text.admits_bytes {
            self.error = Some(self.text.malformed().at(offset + valid));
            return Ok(whole_lines(&bytes[..valid]));
        }
        match len {
            0 if !self.pending.is_last && self.error.is_none() => self.next_len(),
            len => Ok(len),
        }
    }
}

impl Iterator for Pieces<'_> {
    type Item = Result<Piece>;

    fn next(&mut self) -> Option<Self::Item> {
        if std::mem::replace(&mut self.is_done, true) {
            return None;
        }
        let len = self.error.take().map_or_else(|| self.next_len(), Err);
        Some(len.map(|len| {
            let rest = self.pending.from(self.pending.offset + len);
            let mut piece = std::mem::replace(&mut self.pending, rest);
            piece.is_last &= self.error.is_none();
            self.is_done = piece.is_last;
            // DOS ends a text file with Ctrl-Z.
            let is_marked =
                piece.is_last && !self.text.admits_bytes && piece.bytes.ends_with(b"\x1a");
            piece.bytes.truncate(len - usize::from(is_marked));
            piece
        }))
    }
}
