//! A key file as UTF-8, in pieces of whole lines. Offsets count from the start of the decoded text.

use super::source::{Input, Source};
use super::{Syntax, limits, line};
use crate::error::{Error, Place};
use crate::options::{Format, Setting};
use encoding_rs::{Decoder, DecoderResult, Encoding, UTF_8};
use std::borrow::Cow;
use std::path::Path;
use std::sync::OnceLock;

/// A piece and its columns fit in a core's own cache.
const PIECE_BYTES: usize = 1 << 18;
const HEAD_BYTES: usize = 1 << 14;

/// Some whole lines.
#[derive(Clone, Default)]
pub struct Piece {
    pub bytes: Vec<u8>,
    pub offset: usize,
    pub lines_above: usize,
    pub is_last: bool,
}

impl Piece {
    /// The rest of the piece from `offset` on.
    pub fn from(&self, offset: usize) -> Self {
        let (before, rest) = self.bytes.split_at(self.index(offset));
        Self {
            bytes: rest.to_vec(),
            offset: self.offset + before.len(),
            lines_above: self.lines_above + line::count_ends(before),
            is_last: self.is_last,
        }
    }

    pub fn followed_by(mut self, next: &Self) -> Self {
        self.bytes.extend_from_slice(&next.bytes);
        self.is_last = next.is_last;
        self
    }

    /// The index in `bytes` that is nearest to `offset`.
    pub fn index(&self, offset: usize) -> usize {
        offset.saturating_sub(self.offset).min(self.bytes.len())
    }

    pub fn end(&self) -> usize {
        self.offset + self.bytes.len()
    }
}

impl From<Piece> for Cow<'_, Piece> {
    fn from(piece: Piece) -> Self {
        Cow::Owned(piece)
    }
}

pub struct Text {
    pub source: Source,
    pub piece_bytes: usize,
    encoding: &'static Encoding,
    /// The length of the byte-order mark.
    mark_len: usize,
    admits_bytes: bool,
    longest_line: usize,
    is_file: bool,
    line_count: OnceLock<Result<usize, Error>>,
}

impl Text {
    /// The encoding is that of the byte-order mark, or else the one given, or else UTF-8.
    pub fn open(
        input: &Input,
        syntax: &Syntax,
        admits_bytes: bool,
        temp_dir: &Path,
    ) -> Result<Self, Error> {
        let source = Source::open(input, temp_dir)
            .map_err(|cause| Error::io("read", input.name(), &cause))?;
        let mut start = Vec::new();
        source.read(0, 3, &mut start)?;
        // Bytes that only look like the mark of UTF-16 need a way in.
        let insists_on_utf_8 = admits_bytes && syntax.encoding == Some(UTF_8);
        let marked =
            Encoding::for_bom(&start).filter(|&(marked, _)| marked == UTF_8 || !insists_on_utf_8);
        if marked.is_none() && syntax.needs_mark {
            return Err(Error::input(
                "the file has no byte-order mark, so `utf-16` does not say which UTF-16 it is",
            )
            .pass(Setting::encoding("utf-16le"), "for a file from Windows")
            .pass(Setting::encoding("utf-16be"), "for the other order")
            .located(input.name(), |_| None));
        }
        let (encoding, mark_len) = marked.unwrap_or((syntax.encoding.unwrap_or(UTF_8), 0));
        Ok(Self {
            source,
            piece_bytes: PIECE_BYTES,
            encoding,
            mark_len,
            admits_bytes,
            longest_line: if syntax.format == Format::Json {
                usize::MAX
            } else {
                limits::LINE_BYTES
            },
            line_count: OnceLock::new(),
            is_file: matches!(input, Input::File(_)),
        })
    }

    /// The folder that the file is in, if it is on a disk.
    pub fn folder(&self) -> Option<&Path> {
        self.source.name.parent().filter(|_| self.is_file)
    }

    /// There is at least one. An error comes after all the lines before its own, and is the last item.
    pub fn pieces(&self) -> Pieces<'_> {
        Pieces {
            text: self,
            bytes_read: self.mark_len as u64,
            decoder: (self.encoding != UTF_8)
                .then(|| self.encoding.new_decoder_without_bom_handling()),
            pending: Piece::default(),
            error: None,
            is_done: false,
        }
    }

    /// Where the line starts that has `lines_above` above it.
    pub fn line_start(&self, lines_above: usize) -> Result<usize, Error> {
        let mut start = 0;
        for piece in self
            .pieces()
            .take(if lines_above == 0 { 0 } else { usize::MAX })
        {
            let piece = piece?;
            match line::lines(&piece.bytes, 0).nth(lines_above - piece.lines_above) {
                Some(line) => return Ok(piece.offset + line.offset),
                None => start = piece.end(),
            }
        }
        Ok(start)
    }

    /// The first few lines from `start` on.
    pub fn head(&self, start: usize) -> Result<Piece, Error> {
        let mut head = Piece {
            offset: start,
            ..Piece::default()
        };
        for piece in self.pieces() {
            head = head.followed_by(&piece?.from(start));
            if head.bytes.len() > HEAD_BYTES {
                head.bytes.truncate(HEAD_BYTES);
                head.is_last = false;
                break;
            }
        }
        Ok(head)
    }

    pub fn whole(&self) -> Result<Piece, Error> {
        self.count_lines()?;
        self.pieces().try_fold(Piece::default(), |whole, piece| {
            Ok(whole.followed_by(&piece?))
        })
    }

    /// The most rows that the file can have. One that is too large to be held in memory is refused before any of it is.
    pub fn count_lines(&self) -> Result<usize, Error> {
        self.line_count.get_or_init(|| self.measure()).clone()
    }

    fn measure(&self) -> Result<usize, Error> {
        let too_large = || {
            limits::exceeded_mib("the file is larger", limits::INPUT_BYTES)
                .help("split it, or export only the columns that the table needs")
        };
        let is_too_large = || {
            Ok::<_, Error>(
                self.source
                    .read(limits::INPUT_BYTES as u64, 1, &mut Vec::new())?
                    > 0,
            )
        };
        // A pipe is read up to the limit for this, so only if its lines cannot end it sooner.
        let is_one_line = self.longest_line == usize::MAX;
        if (is_one_line || self.source.len.is_some()) && is_too_large()? {
            return Err(too_large());
        }
        let mut pieces = self.pieces();
        // The pass that reads the rows reports any other error, in its turn.
        while !is_one_line && pieces.next().is_some() {
            if pieces.bytes_read > limits::INPUT_BYTES as u64 {
                return Err(too_large());
            }
            if pieces.pending.lines_above > limits::ROWS {
                return Err(
                    limits::exceeded("the file has more lines", limits::ROWS).help("split it")
                );
            }
        }
        Ok(if is_one_line {
            limits::ROWS
        } else {
            pieces.pending.lines_above + 1
        })
    }

    /// `error` with lines and columns for its offsets.
    pub fn locate(&self, error: Error) -> Error {
        error.located(&self.source.name, |offset| self.place(offset))
    }

    pub fn place(&self, offset: usize) -> Option<Place> {
        let mut pieces = self.pieces();
        let piece = match pieces.find(|piece| {
            piece
                .as_ref()
                .map_or(true, |p| p.is_last || offset < p.end())
        })? {
            Ok(piece) => piece,
            Err(_) => pieces.pending,
        };
        let mut place = line::place(&piece.bytes, piece.index(offset));
        place.file = self.source.name.display().to_string();
        place.line += piece.lines_above;
        Some(place)
    }

    /// The error for bytes that are not UTF-8. Another encoding is offered only if it can be right.
    fn malformed(&self) -> Error {
        let mut start = Vec::new();
        let _ = self.source.read(0, 16 << 20, &mut start);
        let foreign = line::lines(&start, 0).filter(|line| !line.text.is_ascii());
        let votes: isize = foreign
            .map(|line| std::str::from_utf8(line.text).map_or(-1, |_| 1))
            .sum();
        if start.contains(&0) {
            super::foreign::not_text(&start)
        } else if votes >= 0 || self.mark_len > 0 {
            Error::input("this line is not UTF-8, unlike the rest of the file")
                .help("type its text again, or remove it")
        } else {
            not_utf_8()
        }
    }
}

pub fn not_utf_8() -> Error {
    Error::input("this text is not UTF-8")
        .pass(
            Setting::encoding("windows-1252"),
            "if that is the file's encoding, or name another",
        )
        .help("the type `bytes` takes any bytes")
}

pub struct Pieces<'a> {
    text: &'a Text,
    bytes_read: u64,
    /// UTF-8 needs none.
    decoder: Option<Decoder>,
    /// What has been decoded and not handed out.
    pending: Piece,
    /// What is wrong with the line that `pending` starts with.
    error: Option<Error>,
    is_done: bool,
}

impl Pieces<'_> {
    /// Decodes more. Returns the error that ends `pending`, if there is one.
    fn fill(&mut self) -> Result<Option<Error>, Error> {
        let (source, pending) = (&self.text.source, &mut self.pending);
        // A long line doubles what is read, so that it is not scanned over and over.
        let count = self
            .text
            .piece_bytes
            .max(pending.bytes.len().min(limits::LINE_BYTES));
        let mut raw = Vec::new();
        let target = if self.decoder.is_some() {
            &mut raw
        } else {
            &mut pending.bytes
        };
        let len = source.read(self.bytes_read, count, target)?;
        self.bytes_read += len as u64;
        pending.is_last = len < count;
        let Some(decoder) = &mut self.decoder else {
            return Ok(None);
        };
        let start = pending.bytes.len();
        let room = decoder.max_utf8_buffer_length_without_replacement(len);
        pending
            .bytes
            .resize(start + room.expect("a piece is small"), 0);
        let (result, _, written) = decoder.decode_to_utf8_without_replacement(
            &raw,
            &mut pending.bytes[start..],
            pending.is_last,
        );
        pending.bytes.truncate(start + written);
        Ok((result != DecoderResult::InputEmpty).then(|| {
            Error::input(format!("this text is not {}", decoder.encoding().name()))
                .at(pending.end())
                .help("name the file's encoding with --encoding")
        }))
    }

    /// The length of the sound lines that open `pending`.
    fn next_len(&mut self) -> Result<usize, Error> {
        let whole_lines =
            |text: &[u8]| memchr::memrchr2(b'\n', b'\r', text).map_or(0, |end| end + 1);
        loop {
            self.error = self.fill()?;
            let Piece {
                bytes,
                offset,
                is_last,
                ..
            } = &self.pending;
            if memchr::memchr2(b'\n', b'\r', bytes).unwrap_or(bytes.len()) > self.text.longest_line
            {
                return Err(
                    limits::exceeded_mib("this line is longer", limits::LINE_BYTES)
                        .at(*offset)
                        .pass(Setting::format("json"), "if it is one JSON document"),
                );
            }
            let len = match self.error {
                Some(_) => whole_lines(bytes),
                None if *is_last => bytes.len(),
                // A carriage return at the very end may be half of a line end.
                None => whole_lines(bytes.strip_suffix(b"\r").unwrap_or(bytes)),
            };
            let sound = Encoding::utf8_valid_up_to(&bytes[..len]);
            if sound < len && !self.text.admits_bytes {
                self.error = Some(self.text.malformed().at(offset + sound));
                return Ok(whole_lines(&bytes[..sound]));
            }
            if len > 0 || *is_last || self.error.is_some() {
                return Ok(len);
            }
        }
    }
}

impl Iterator for Pieces<'_> {
    type Item = Result<Piece, Error>;

    fn next(&mut self) -> Option<Self::Item> {
        if std::mem::replace(&mut self.is_done, true) {
            return None;
        }
        let len = self.error.take().map_or_else(|| self.next_len(), Err);
        Some(len.map(|len| {
            let rest = self.pending.from(self.pending.offset + len);
            let mut piece = std::mem::replace(&mut self.pending, rest);
            piece.bytes.truncate(len);
            piece.is_last &= self.error.is_none();
            self.is_done = piece.is_last;
            // DOS ends a text file with Ctrl-Z.
            while piece.is_last && !self.text.admits_bytes && piece.bytes.ends_with(b"\x1a") {
                piece.bytes.pop();
            }
            piece
        }))
    }
}
