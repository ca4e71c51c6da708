//! Notes on cells that are more likely an accident than meant.

use super::fault::{Fault, Notes, Topic, quoted};
use super::row::{Cell, Form, Row};
use super::text;
use crate::model::naming::{LONGEST_TEXT, is_accent, type_name};
use crate::model::{Enumeration, Type, Variant};
use crate::options::{Options, Spaces};
use perfect_map_solver::Pool;
use std::collections::BTreeMap;

const AS_WRITTEN: &str = "it is kept as written; --no-trim says so";

/// Mentions spaces or a comment that end up in a cell of the type `of`.
pub(super) fn note_cell(cell: Cell, of: &Type, row: &Row, options: &Options, notes: &mut Notes) {
    if cell.form != Form::Bare || options.spaces == Some(Spaces::Keep) {
        return;
    }
    let keeps_spaces = of.is_string() || matches!(of, Type::Enum(_));
    if keeps_spaces && text::trim(cell.text).len() < cell.text.len() {
        notes.add(Topic::Spaces, || {
            Fault::new(format!("the spaces around {} are kept", quoted(cell.text)))
                .at(cell.offset)
                .help("--trim or --no-trim settles it")
        });
    }
    if !options.inline_comments.is_empty() || matches!(of, Type::Expression(_)) {
        return;
    }
    let is_word = options.splits_at_whitespace();
    let usual = options
        .comments
        .is_empty()
        .then_some(if is_word { "#" } else { "# " });
    for prefix in options.comments.iter().map(String::as_str).chain(usual) {
        let starts_comment = |at: usize| {
            let (before, rest) = cell.text.split_at(at);
            let Some(after) = rest.strip_prefix(prefix.as_bytes()) else {
                return false;
            };
            match before.last() {
                Some(&byte) => text::is_gap(byte),
                None => {
                    cell.offset > row.offset
                        && (after.starts_with(b" ")
                            || (is_word && (after.is_empty() || usual.is_none())))
                }
            }
        };
        if memchr::memchr_iter(prefix.as_bytes()[0], cell.text).any(starts_comment) {
            notes.add(Topic::InlineComment, || {
                Fault::new(format!(
                    "{} is kept whole, though it seems to end in a comment",
                    quoted(cell.text)
                ))
                .at(cell.offset)
                .help(format!(
                    "--inline-comment '{}' drops such comments",
                    prefix.trim()
                ))
            });
        }
    }
}

/// Mentions a ragged row that looks like a comment line. Without `--ragged`, its width makes
/// such a row an error.
pub(super) fn note_comment_row(row: &Row, options: &Options, notes: &mut Notes) {
    let first = row.cell(0);
    let is_marked = matches!(
        first.text,
        [b'#'] | [b'#', b' ' | b'#', ..] | [b'/', b'/'] | [b'/', b'/', b' ', ..]
    );
    if is_marked && first.form == Form::Bare && options.comments.is_empty() {
        notes.add(Topic::Comment, || {
            Fault::new("this row looks like a comment, and is read as data")
                .at(row.offset)
                .help("--comment skips comment lines")
        });
    }
}

/// Mentions a text key that nobody is likely to look up.
pub(super) fn note_key(key: Cell, row: &Row, options: &Options, notes: &mut Notes) {
    if key.form != Form::Bare {
        return;
    }
    let may_be_comment = options.comments.is_empty() && key.offset == row.offset;
    let (topic, doubt, help) = match key.text {
        [] => (
            Topic::EmptyKey,
            "is empty",
            "write \"\" if that is meant; --where 'COLUMN!=' drops such rows",
        ),
        [b'#', ..] | [b'/', b'/' | b'*', ..] if may_be_comment && key.text.contains(&b' ') => (
            Topic::Comment,
            "looks like a comment",
            "--comment skips comment lines",
        ),
        _ if options.spaces == Some(Spaces::Keep) => return,
        _ => return note_characters(key.text, key.text, key.offset, notes),
    };
    notes.add(topic, || {
        Fault::new(format!("the key {} {doubt}", quoted(key.text)))
            .at(key.offset)
            .help(help)
    });
}

/// Mentions odd characters that stand in JSON keys as themselves. An escape shows that one is meant.
pub(super) fn note_json_keys(keys: &Pool, offsets: &[u32], json: &[u8], notes: &mut Notes) {
    for (key, &offset) in keys.iter().zip(offsets).filter(|(key, _)| !key.is_ascii()) {
        let rest = &json[offset as usize..];
        note_characters(
            key,
            &rest[..rest.len().min(1 + key.len())],
            offset as usize,
            notes,
        );
    }
}

/// Mentions a key that, as it is `written` in the file, looks like another.
fn note_characters(key: &[u8], written: &[u8], offset: usize, notes: &mut Notes) {
    if written.iter().all(|byte| matches!(byte, b' '..=b'~')) {
        return;
    }
    let written = String::from_utf8_lossy(written);
    let mut add = |topic, doubt: &dyn Fn() -> String| {
        notes.add(topic, || {
            Fault::new(format!("the key {} {}", quoted(key), doubt()))
                .at(offset)
                .help(AS_WRITTEN)
        });
    };
    if let Some(c) = written
        .chars()
        .find(|&c| c.is_control() || is_default_ignorable(c))
    {
        // Some of these count as letters, which a message does not escape.
        add(Topic::Invisible, &|| {
            format!("holds an invisible character (U+{:04X})", u32::from(c))
        });
    } else if written.contains(is_accent) {
        add(Topic::Accent, &|| {
            "has its accent as a separate character, unlike most typed text".into()
        });
    }
}

/// Mentions two cells of an enum that may be one, written in two ways.
pub(super) fn note_similar_variants(enumeration: &Enumeration, notes: &mut Notes) {
    let mut first_texts = BTreeMap::new();
    for Variant { text, .. } in &enumeration.variants {
        if let Some(first) = first_texts
            .insert(type_name(text), text)
            .filter(|first| first.len().max(text.len()) < LONGEST_TEXT)
        {
            return notes.add(Topic::SimilarVariants, || {
                let (name, first, text) = (&enumeration.name, quoted(first), quoted(text));
                Fault::new(format!("{first} and {text} are two variants of `{name}`")).help(
                    "write them alike if they are one; --no-trim says that cells count as written",
                )
            });
        }
    }
}

/// Unicode's property `Default_Ignorable_Code_Point`, from `DerivedCoreProperties.txt` of version 15.0.
fn is_default_ignorable(c: char) -> bool {
    matches!(
        u32::from(c),
        0xad | 0x34f
            | 0x61c
            | 0x115f..=0x1160
            | 0x17b4..=0x17b5
            | 0x180b..=0x180f
            | 0x200b..=0x200f
            | 0x202a..=0x202e
            | 0x2060..=0x206f
            | 0x3164
            | 0xfe00..=0xfe0f
            | 0xfeff
            | 0xffa0
            | 0xfff0..=0xfff8
            | 0x1bca0..=0x1bca3
            | 0x1d173..=0x1d17a
            | 0xe0000..=0xe0fff
    )
}
