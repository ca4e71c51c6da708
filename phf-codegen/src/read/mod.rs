//! Reads a key file into a [`Dataset`].
//!
//! The bytes are fetched (`input`) and decoded (`encoding`). Each format's reader presents them as
//! a `Sheet` of named columns and rows of cells (`row`). The rest is common to all formats: choosing
//! rows (`condition`) and `columns`, and then to `assemble` them, which takes a `survey` of the rows,
//! has `collect` read their `keys` and `values`, and resolves `duplicates`.

mod assemble;
mod cell;
mod cell_type;
mod choice;
mod collect;
mod columns;
mod condition;
mod conflicts;
mod delimited;
mod doubts;
mod duplicates;
mod encoding;
mod expression;
mod fault;
mod gperf;
mod input;
mod items;
mod json;
mod json_type;
mod keys;
mod limits;
mod lines;
mod overlaps;
mod prepare;
mod request;
mod row;
mod selection;
#[cfg(feature = "pack")]
pub(crate) mod stream;
mod survey;
#[cfg(test)]
mod tests;
mod text;
mod values;

#[cfg(feature = "pack")]
pub(crate) use fault::quoted;
pub(crate) use input::Input;

use crate::error::{Error, ErrorKind, Message, Note};
use crate::model::Dataset;
use crate::options::{Format, Options};
use fault::{Fault, Notes};
use request::Request;

/// The contents of a key file, without duplicates, and what was assumed about it.
pub(crate) fn read(input: &Input, options: &Options) -> Result<(Dataset, Vec<Note>), Error> {
    let request = Request::new(options, input.name())?;
    let mut text = input.read(request.format)?;
    let mut notes = Notes::default();
    let parsed = parse(&mut text, &request, &mut notes);

    let file = input.name().display().to_string();
    let message = |fault: Fault| fault.into_message(&file, &text);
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
    encoding::decode(text, request, notes)?;
    if matches!(request.format, Format::Json | Format::Jsonl) {
        json::blank_comments(text, request.options);
    }
    assemble::dataset(
        prepare::prepare(text, request, notes)?,
        text,
        request,
        notes,
    )
}
