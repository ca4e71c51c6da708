//! Reads a key file piece by piece, so that its size does not matter.
//!
//! The start of the file settles its dialect and columns, as it does for any key file. The rest is cut
//! between rows, and the pieces are parsed on all threads. A small file, or one that cannot be cut,
//! is read whole and is the only piece.

mod messages;
mod source;

use super::collect::{self, Collected};
use super::encoding::{self, check_utf_8};
use super::fault::{Fault, Notes};
use super::prepare::{Prepared, prepare};
use super::request::Request;
use super::row::Sheet;
use super::{Input, limits, text};
use crate::model::{Field, KeyColumn, ValueColumn};
use crate::options::{Format, Options};
use crate::{Error, Note};
use messages::Messages;
use perfect_map_solver::{Case, KeyList};
use rayon::prelude::*;
use source::{RawSource, Source, Text};

/// A piece and its columns fit in a core's own cache.
pub(crate) const PIECE_BYTES: usize = 1 << 18;
/// The start of the file is as large as this many pieces.
const START_PIECES: usize = 16;
const PIECES_PER_THREAD: usize = 4;

/// Some rows of a key file. Every piece of a file has the same types.
pub(crate) struct Piece {
    /// They may be duplicates, and an enum among them has its own type.
    pub keys: KeyColumn,
    pub has_ranges: bool,
    pub fields: Vec<Field>,
    /// The row of each key, among the fields' values.
    pub rows: Vec<u32>,
    /// The line of each key. A file that is read whole has no duplicates to name, and gives 0.
    pub lines: Vec<u64>,
    pub bytes_read: u64,
    pub total_bytes: Option<u64>,
}

type Take<'a> = dyn FnMut(Piece) -> Result<(), Error> + Send + 'a;

/// Gives each piece to `take`, in order. There is at least one. `options` must ask for a map or a
/// set that does not collect its duplicates.
pub(crate) fn read(
    input: &Input,
    options: &Options,
    piece_bytes: usize,
    take: &mut Take,
) -> Result<Vec<Note>, Error> {
    let request = Request::new(options, input.name())?;
    if !matches!(request.format, Format::Lines | Format::Csv | Format::Tsv) {
        return read_whole(input, options, take);
    }
    let in_memory = |bytes| Input::Memory {
        name: input.name().to_owned(),
        bytes,
    };
    let (mut raw, mut start) = (RawSource::open(input)?, Vec::new());
    if !raw.read(START_PIECES * piece_bytes, &mut start)? {
        return read_whole(&in_memory(start), options, take);
    }
    let (mut messages, mut notes) = (Messages::new(input.name()), Notes::default());
    let encoding = encoding::detect(&start, &request, &mut notes)
        .map_err(|fault| messages.error(fault, &[]))?;
    let mut source = Source::new(raw, &start, encoding);

    let Some(head) = head(source.whole_lines(), &request).map(<[u8]>::to_vec) else {
        if source
            .raw
            .total_bytes
            .is_some_and(|total| total > limits::INPUT_BYTES as u64)
            || source
                .raw
                .read(limits::INPUT_BYTES + 1 - start.len(), &mut start)?
        {
            return Err(too_large(input));
        }
        return read_whole(&in_memory(start), options, take);
    };
    source.skip(head.len());
    let prepared = check_utf_8(&head, &request).and_then(|()| prepare(&head, &request, &mut notes));
    messages.add_notes(notes, &head, false);
    let prepared = prepared.map_err(|fault| messages.error(fault, &head))?;
    let parser = Parser {
        request: &request,
        prepared: &prepared,
        total_bytes: source.raw.total_bytes,
    };

    // The types come first, since cells of a type that is refused may not be readable.
    take(parser.piece(None, &[], 0))?;
    let first = Text {
        bytes: head.clone(),
        fault: None,
        is_last: false,
        bytes_read: source.raw.bytes_read,
    };
    let mut untaken = vec![parser.parse(Some(&*prepared.sheet), first)];
    while untaken.last().is_some_and(|parsed| !parsed.text.is_last) {
        let take_all = || {
            untaken
                .into_iter()
                .try_for_each(|parsed| take(messages.accept(parsed)?))
        };
        let (taken, next) = rayon::join(take_all, || parser.parse_next(&mut source, piece_bytes));
        untaken = taken.and(next)?;
    }
    untaken
        .into_iter()
        .try_for_each(|parsed| take(messages.accept(parsed)?))?;
    Ok(messages.take_notes())
}

fn read_whole(input: &Input, options: &Options, take: &mut Take) -> Result<Vec<Note>, Error> {
    let (mut dataset, notes) = super::read(input, options)?;
    let (link, keys) = (dataset.links.remove(0), dataset.key_columns.remove(0));
    let count = keys.keys.len();
    take(Piece {
        keys: KeyColumn {
            key_type: link.query_type,
            ..keys
        },
        has_ranges: link.ranges.is_some(),
        fields: dataset.fields,
        rows: (0..count as u32).collect(),
        lines: vec![0; count],
        bytes_read: 1,
        total_bytes: Some(1),
    })?;
    Ok(notes)
}

/// The whole rows among a file's first `lines`, unless they leave its columns open.
fn head<'a>(lines: &'a [u8], request: &Request) -> Option<&'a [u8]> {
    text::lines(lines, 0).nth(request.options.skip_lines.unwrap_or(0))?;
    let Ok(Prepared { sheet, .. }) = prepare(lines, request, &mut Notes::default()) else {
        // The caller meets the same fault, and reports it.
        return Some(lines);
    };
    let is_settled = !sheet.columns().is_empty() && sheet.sequel(b"").is_some();
    is_settled.then(|| &lines[..sheet.whole_rows(lines)])
}

fn too_large(input: &Input) -> Error {
    Error::input(format!(
        "{} is larger than {} MiB, and its first rows do not settle which columns it has",
        input.name().display(),
        limits::INPUT_BYTES >> 20
    ))
    .help("choose the columns with --value, or none with --set")
}

/// A piece whose lines count from its own start, and the text that its faults point into.
struct Parsed {
    piece: Result<Piece, Fault>,
    notes: Notes,
    text: Text,
    line_ends: u64,
}

struct Parser<'a> {
    request: &'a Request<'a>,
    prepared: &'a Prepared<'a>,
    total_bytes: Option<u64>,
}

impl Parser<'_> {
    /// Parses enough pieces to keep every thread busy.
    fn parse_next(&self, source: &mut Source, piece_bytes: usize) -> Result<Vec<Parsed>, Error> {
        let sheet = &*self.prepared.sheet;
        let (mut texts, mut bytes) = (Vec::<Text>::new(), 0);
        while bytes < PIECES_PER_THREAD * rayon::current_num_threads() * piece_bytes
            && texts.last().is_none_or(|text| !text.is_last)
        {
            let text = source.next(piece_bytes, &|lines| sheet.whole_rows(lines))?;
            bytes += text.bytes.len();
            texts.push(text);
        }
        Ok(texts
            .into_par_iter()
            .map(|text| self.parse(None, text))
            .collect())
    }

    /// `sheet` is that of the file's start, if `text` is that start.
    fn parse(&self, sheet: Option<&dyn Sheet>, mut text: Text) -> Parsed {
        let (mut notes, bytes) = (Notes::default(), &text.bytes);
        let piece = text
            .fault
            .take()
            .map_or_else(|| check_utf_8(bytes, self.request), Err)
            .and_then(|()| {
                let sequel = self
                    .prepared
                    .sheet
                    .sequel(bytes)
                    .expect("the file's start had a sequel");
                let selection = &self.prepared.selection;
                let collected = collect::collect(
                    sheet.unwrap_or(&*sequel),
                    selection,
                    self.request,
                    usize::MAX,
                    &mut notes,
                )?;
                Ok(self.piece(Some(collected), bytes, text.bytes_read))
            });
        Parsed {
            piece,
            notes,
            line_ends: line_ends(bytes, 0, bytes.len()),
            text,
        }
    }

    /// Without `collected`, it has the types and no rows.
    fn piece(&self, collected: Option<Collected>, text: &[u8], bytes_read: u64) -> Piece {
        let Prepared {
            selection,
            ignores_case,
            ..
        } = self.prepared;
        let mut piece = Piece {
            keys: KeyColumn {
                key_type: selection.keys[0].query_type(),
                keys: KeyList::default(),
                case: if *ignores_case {
                    Case::IgnoreAscii
                } else {
                    Case::Sensitive
                },
            },
            has_ranges: selection.keys[0].is_range(),
            fields: Vec::from_iter(selection.values.iter().map(|chosen| Field {
                name: chosen.name.clone(),
                number: chosen.index + 1,
                values: ValueColumn::new(chosen.cell_type.column_type()),
            })),
            rows: Vec::new(),
            lines: Vec::new(),
            bytes_read,
            total_bytes: self.total_bytes,
        };
        if let Some(mut collected) = collected {
            let keys = collected.keys.remove(0);
            let (mut line, mut counted) = (1, 0);
            piece.lines.extend(keys.offsets.iter().map(|&offset| {
                let offset = counted.max(offset as usize);
                line += line_ends(text, std::mem::replace(&mut counted, offset), offset);
                line
            }));
            (piece.keys.keys, piece.rows) = (keys.keys, keys.rows);
            for (field, values) in piece.fields.iter_mut().zip(collected.values) {
                field.values = values;
            }
        }
        piece
    }
}

fn line_ends(text: &[u8], start: usize, end: usize) -> u64 {
    text::line_number(&text[start..], end - start) as u64 - 1
}
