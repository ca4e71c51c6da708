//! Files that are not what they are read as: another format, or what a failed download leaves.

use super::line::{self, contains, lines};
use super::{Piece, Syntax};
use crate::Error;
use crate::options::{Format, Setting};
use std::path::Path;

/// Extensions of formats that are text but no list of keys, and what each is.
const OTHER_TEXT: [(&str, &str); 8] = [
    ("yaml yml", "YAML"),
    ("toml", "TOML"),
    ("xml plist", "XML"),
    ("html htm", "HTML"),
    ("ini properties", "a file of settings"),
    ("json5 jsonc", "a dialect of JSON"),
    ("dic aff", "a Hunspell dictionary"),
    ("po pot", "a gettext catalogue"),
];

/// Extensions of files that are no text, what each is, and what to do.
const BINARY: [(&str, &str, &str); 4] = [
    (
        "xlsx xlsm xls ods numbers",
        "a workbook",
        "export the sheet as CSV",
    ),
    (
        "gz bz2 xz zst zip 7z tgz tar",
        "compressed",
        "unpack it first",
    ),
    (
        "parquet sqlite sqlite3 mmdb",
        "a database",
        "export its rows as CSV",
    ),
    (
        "pmap",
        "a table file",
        "`perfect-map dump` prints its entries",
    ),
];

/// Refuses a file that would be read as lines only because its extension is none of ours.
pub fn check_extension(path: &Path) -> Result<(), Error> {
    let extension = path
        .extension()
        .unwrap_or_default()
        .to_string_lossy()
        .to_lowercase();
    let is_among = |extensions: &str| extensions.split(' ').any(|known| known == extension);
    let other =
        OTHER_TEXT.map(|(extensions, what)| (extensions, what, "convert it to CSV or JSON"));
    let Some((_, what, help)) = other
        .into_iter()
        .chain(BINARY)
        .find(|&(known, ..)| is_among(known))
    else {
        return Ok(());
    };
    let error = Error::input(format!(
        "the file is {what}, by its extension, and no key file"
    ))
    .help(help);
    Err(error
        .pass(
            Setting::format("lines"),
            "if it has one key a line, or name its format",
        )
        .about(path.display()))
}

/// The error for `bytes` that hold NUL, which no text does.
pub fn not_text(bytes: &[u8]) -> Error {
    let is_odd = bytes
        .iter()
        .position(|&byte| byte == 0)
        .is_some_and(|at| at % 2 == 1);
    let encoding = if is_odd { "utf-16le" } else { "utf-16be" };
    Error::input("the file is not UTF-8 text: it holds NUL bytes")
        .pass(
            Setting::encoding(encoding),
            "if it is UTF-16 without a byte-order mark",
        )
        .help("unpack an archive, export a workbook as CSV, and save UTF-32 as UTF-8")
}

/// Judges a file by its `head`, the lines at its top.
pub fn check_start(head: &Piece, syntax: &Syntax) -> Result<(), Error> {
    let options = &syntax.options;
    let text = line::without_file_marks(&head.bytes).trim_ascii();
    let first = line::line_at(text, 0).text;
    if first.contains(&0) && !options.is_verbatim() {
        return Err(not_text(&head.bytes)
            .at(head.offset)
            .pass(Setting::no_trim(), "if they belong to the keys"));
    }
    if let Some(what) = failed_download(text, head.is_last).filter(|_| !insists(syntax)) {
        return Err(
            refuse(format!("the file is {what}"), "fetch the real file", syntax).at(head.offset),
        );
    }
    if first.starts_with(b"```") && text.ends_with(b"\n```") && !insists(syntax) {
        let cause = "the file is wrapped in a Markdown code fence".into();
        return Err(refuse(cause, "remove its first and last lines", syntax).at(head.offset));
    }
    if let Some(format) = resembled_format(text)
        .filter(|_| syntax.format == Format::Lines && options.format.is_none())
    {
        return Err(Error::input(format!(
            "the file looks like {format}, but would be read as one key a line"
        ))
        .at(head.offset)
        .pass(Setting::format(format), "if it is that")
        .pass(Setting::format("lines"), "if each whole line is a key"));
    }
    check_lines(head, syntax)
}

/// Finds the lines that show, anywhere in a file, that it is not to be read as it is.
pub fn check_lines(piece: &Piece, syntax: &Syntax) -> Result<(), Error> {
    let starting_with = |start: &'static str| {
        let found = memchr::memmem::find_iter(&piece.bytes, start);
        found.filter(|&at| at == 0 || matches!(piece.bytes[at - 1], b'\n' | b'\r'))
    };
    if let Some(at) = starting_with("<<<<<<< ")
        .next()
        .filter(|_| !insists(syntax))
    {
        let cause = "the file has the markers of a merge conflict".into();
        return Err(refuse(cause, "resolve the conflict", syntax).at(piece.offset + at));
    }
    const DEFAULTS: &str = "# @missing:";
    let is_partial = |&at: &usize| {
        !piece.bytes[at + DEFAULTS.len()..]
            .trim_ascii_start()
            .starts_with(b"0000..10FFFF")
    };
    let is_settled = syntax.format == Format::Ucd
        || syntax
            .options
            .comments
            .iter()
            .any(|prefix| prefix == DEFAULTS);
    match starting_with(DEFAULTS).find(is_partial) {
        Some(at) if !is_settled => Err(Error::input(
            "this comment gives some code points a value, which would be lost",
        )
        .at(piece.offset + at)
        .pass(
            Setting::format("ucd"),
            "in place of --delimiter, to read it as Unicode means it",
        )
        .pass(Setting::comment(DEFAULTS), "to leave those code points out")),
        _ => Ok(()),
    }
}

/// Whether the user has named the format and asked for the text as it is.
fn insists(syntax: &Syntax) -> bool {
    syntax.options.format.is_some() && syntax.options.is_verbatim()
}

fn refuse(cause: String, help: &str, syntax: &Syntax) -> Error {
    use crate::options::Word;
    let settings = [Setting::format(syntax.format.word()), Setting::no_trim()];
    Error::input(cause)
        .help(help)
        .pass_all(settings, "if those lines are meant as keys")
}

fn failed_download(text: &[u8], is_whole: bool) -> Option<&'static str> {
    let lower = text.to_ascii_lowercase();
    // A list of tags has one a line, and a page has text between them.
    let closes_a_tag = |line: &[u8]| contains(line.trim_ascii().get(1..).unwrap_or_default(), "</");
    let is_markup = lower.starts_with(b"<!doctype html")
        || lower.starts_with(b"<?xml ")
        || (lower.starts_with(b"<html")
            && contains(&lower, "</body>\n</html>")
            && contains(&lower, " "))
        || (matches!(lower[..], [b'<', b'a'..=b'z' | b'!', ..])
            && !line::line_at(text, 0)
                .text
                .iter()
                .any(|byte| b",;\t".contains(byte))
            && lines(text, 0).any(|line| closes_a_tag(line.text)));
    let is_status = matches!(
        text,
        [b'4' | b'5', b'0'..=b'9', b'0'..=b'9', b':' | b' ', ..]
    ) || lower == b"not found";
    if text.starts_with(b"version https://git-lfs.") {
        Some("a Git LFS pointer, not the data that it stands for")
    } else if is_markup {
        Some("an HTML or XML page")
    } else {
        (is_status && is_whole && lines(text, 0).count() == 1)
            .then_some("a web server's error message")
    }
}

fn resembled_format(text: &[u8]) -> Option<&'static str> {
    let inner = text
        .iter()
        .position(|byte| !b"[{ \t\r\n".contains(byte))
        .map_or(text, |at| &text[at..]);
    let opens_value = matches!(inner, [b'"', next, ..] if !b"\r\n".contains(next))
        || inner.first().is_some_and(u8::is_ascii_digit);
    let is_json = (matches!(text, [b'[' | b'{', ..])
        && opens_value
        && (inner[0] == b'"' || contains(text, ",")))
        || matches!(text, b"[]" | b"{}");
    let is_record = |line: line::Line| matches!(line.text, [b'{', .., b'}'] | [b'[', .., b']']);
    let declares = |line: line::Line| {
        matches!(
            line.text,
            [b'%', b'{' | b'a'..=b'z', ..] | [b's', b't', b'r', b'u', b'c', b't', b' ', ..]
        ) && line.text != b"%in%"
    };
    if is_json {
        Some(
            if lines(text, 0)
                .take(2)
                .filter(|&line| is_record(line))
                .count()
                == 2
            {
                "jsonl"
            } else {
                "json"
            },
        )
    } else if contains(text, "\n# @missing: ") {
        Some("ucd")
    } else {
        let above = lines(text, 0).position(|line| line.text == b"%%")?;
        let has_words = |line: line::Line| line.text.first().is_some_and(u8::is_ascii_alphabetic);
        (lines(text, 0).take(above).any(declares) || (above == 0 && lines(text, 0).any(has_words)))
            .then_some("gperf")
    }
}
