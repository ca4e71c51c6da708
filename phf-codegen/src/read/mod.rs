//! Reads a key file into a [`Dataset`].
//!
//! The bytes are fetched (`input`) and decoded (`encoding`). Each format's reader presents them as
//! a `Sheet` of named columns and rows of cells (`row`). The rest is common to all formats: choosing
//! columns (`columns`), typing cells (`cell`), gathering them (`collect`) and `duplicates`.

mod cell;
mod cell_type;
mod choice;
mod collect;
mod columns;
mod delimited;
mod duplicates;
mod encoding;
mod expression;
mod fault;
mod gperf;
mod input;
mod json;
mod limits;
mod lines;
mod request;
mod row;
#[cfg(feature = "pack")]
pub(crate) mod stream;
#[cfg(test)]
mod tests;
mod text;

pub(crate) use input::Input;

use crate::error::{Error, ErrorKind, Message, Note};
use crate::model::{Dataset, Field, KeyColumn};
use crate::options::{Format, Options};
use fault::{Fault, Notes, Topic};
use perfect_map_core::solver::Case;
use request::Request;
use row::Sheet;

/// The contents of a key file, without duplicates, and what was assumed about it.
pub(crate) fn read(input: &Input, options: &Options) -> Result<(Dataset, Vec<Note>), Error> {
    let request = Request::new(options, input.name())?;
    let mut text = input.read(request.format)?;
    let mut notes = Notes::default();
    let parsed = parse(&mut text, &request, &mut notes);

    let file = input.name().display().to_string();
    let message = |fault: Fault| Message {
        places: fault
            .offsets
            .iter()
            .map(|&offset| text::locate(&file, &text, offset))
            .collect(),
        text: if fault.offsets.is_empty() {
            format!("{file}: {}", fault.text)
        } else {
            fault.text
        },
        help: fault.help,
        notes: Vec::new(),
    };
    let notes = notes
        .into_faults()
        .map(|note| Note(message(note)))
        .collect();
    match parsed {
        Ok(dataset) => Ok((dataset, notes)),
        // A wrong assumption is the likeliest cause of an error.
        Err(fault) => Err(Error::new(
            ErrorKind::Input,
            Message {
                notes,
                ..message(fault)
            },
        )),
    }
}

fn parse(text: &mut Vec<u8>, request: &Request, notes: &mut Notes) -> Result<Dataset, Fault> {
    let options = request.options;
    encoding::decode(text, request, notes)?;
    let skipped = text::lines(text, 0).take(options.skip_lines.unwrap_or(0));
    let start = skipped.last().map_or(0, |line| line.end);
    if matches!(request.format, Format::Json | Format::Jsonl) {
        json::blank_comments(text, options);
    }
    if text[start..].trim_ascii_start().is_empty() {
        let rest = if start > 0 {
            " after the lines that --skip-lines skips"
        } else {
            ""
        };
        notes.add(Topic::EmptyFile, || {
            Fault::new(format!("the file is empty{rest}"))
        });
    }
    let sheet = open(text, start, request, notes)?;
    let selection = columns::select(sheet.columns(), request)?;

    let is_string = selection.key.cell_type.base.is_string();
    let case = match (options.ignore_case || sheet.ignores_case(), is_string) {
        (false, _) => Case::Sensitive,
        (true, true) => Case::IgnoreAscii,
        (true, false) => {
            return Err(
                Fault::new("only text and byte keys can ignore case").help("pass --key-type str")
            );
        }
    };
    // A small file of sparse rows can stand for more source than the limit, or than memory holds.
    let room = text.len().saturating_mul(4).max(32 << 20);
    let mut collected = collect::collect(&*sheet, &selection, request, &[], room, notes)?;
    let dropped = duplicates::to_drop(&collected, case, options.duplicates, text)?;
    if !dropped.is_empty() || collected.source_bytes > room {
        drop(collected);
        collected = collect::collect(&*sheet, &selection, request, &dropped, usize::MAX, notes)?;
    }
    let keys = KeyColumn {
        key_type: selection.key.cell_type.base,
        keys: collected.keys,
        case,
    };
    let fields = selection.values.into_iter().zip(collected.values);
    let fields = fields.map(|(chosen, values)| Field {
        name: chosen.name,
        number: chosen.index + 1,
        values,
    });
    Ok(Dataset {
        key_columns: vec![keys],
        fields: fields.collect(),
    })
}

fn open<'a>(
    text: &'a [u8],
    start: usize,
    request: &'a Request<'a>,
    notes: &mut Notes,
) -> Result<Box<dyn Sheet + 'a>, Fault> {
    if text[start..].starts_with(b"```") && text.trim_ascii_end().ends_with(b"\n```") {
        return Err(Fault::new("the file is wrapped in a Markdown code fence")
            .at(start)
            .help("remove its first and last lines"));
    }
    Ok(match request.format {
        Format::Lines => Box::new(lines::Lines::open(text, start, request.options, notes)),
        Format::Csv | Format::Tsv => {
            Box::new(delimited::Delimited::open(text, start, request, notes)?)
        }
        Format::Json | Format::Jsonl => Box::new(json::Json::open(text, start, request, notes)?),
        Format::Gperf => Box::new(gperf::Gperf::open(text, start, request, notes)?),
    })
}
