//! Files that are not what they are read as: another format, or what a failed download leaves.

use super::line::{self, Line, contains, lines};
use super::{Piece, Syntax};
use crate::error::{Error, Result};
use crate::options::{Format, Setting, Word};
use std::path::Path;

/// Refuses a file that would be read as lines only because its extension is none of ours.
pub fn check_extension(path: &Path) -> Result<()> {
    let (convert, export) = ("convert it to CSV or JSON", "export its rows as CSV");
    let extension = path.extension().unwrap_or_default().to_ascii_lowercase();
    let (what, help) = match extension.to_str().unwrap_or_default() {
        "yaml" | "yml" => ("YAML", convert),
        "toml" => ("TOML", convert),
        "xml" | "plist" | "html" | "htm" => ("XML or HTML", convert),
        "ini" | "properties" => ("a file of settings", convert),
        "json5" | "jsonc" => ("a dialect of JSON", convert),
        "dic" | "aff" => ("a Hunspell dictionary", convert),
        "po" | "pot" => ("a gettext catalogue", convert),
        "xlsx" | "xlsm" | "xls" | "ods" | "numbers" => ("a workbook", export),
        "parquet" | "sqlite" | "sqlite3" | "mmdb" => ("a database", export),
        "gz" | "bz2" | "xz" | "zst" | "zip" | "7z" | "tgz" => ("compressed", "unpack it first"),
        "pmap" => (
            "a table file",
            "`perfect-map verify` checks it, and `dump` prints it",
        ),
        _ => return Ok(()),
    };
    bail!("{}: the file is {what}, by its extension, and no key file", path.display();
        "{help}";
        format("lines") => "if it has one key a line, or name its format")
}

/// The error for `bytes` that hold NUL, which no text does.
pub fn not_text(bytes: &[u8]) -> Error {
    let first = memchr::memchr(0, bytes).unwrap_or(0);
    error!("the file is not UTF-8 text: it holds NUL bytes";
        encoding(["utf-16be", "utf-16le"][first % 2]) => "if it is UTF-16 without a byte-order mark";
        "unpack an archive, export a workbook as CSV, and save UTF-32 as UTF-8")
}

/// Judges a file by its `head`, the lines at its top.
pub fn check_start(head: &Piece, syntax: &Syntax) -> Result<()> {
    let text = line::without_file_marks(&head.bytes).trim_ascii();
    if line::line_at(text, 0).text.contains(&0) && !syntax.options.is_verbatim() {
        let error = not_text(&head.bytes).at(head.offset);
        return Err(error.pass([Setting::no_trim()], "if they belong to the keys"));
    }
    if let Some(what) = failed_download(text, head.is_last) {
        refuse(what, "fetch the real file", head.offset, syntax)?;
    }
    if text.starts_with(b"```") && text.ends_with(b"\n```") {
        let help = "remove its first and last lines";
        refuse("is in a Markdown code fence", help, head.offset, syntax)?;
    }
    let is_guessed = syntax.format == Format::Lines && syntax.options.format.is_none();
    if let Some(format) = resembled_format(text).filter(|_| is_guessed) {
        bail!("the file looks like {format}, but would be read as one key a line"; at head.offset;
            format(format) => "if it is that";
            format("lines") => "if each whole line is a key");
    }
    check_lines(head, syntax)
}

/// Finds the lines that show, anywhere in a file, that it is not to be read as it is.
pub fn check_lines(piece: &Piece, syntax: &Syntax) -> Result<()> {
    const DEFAULTS: &str = "# @missing:";
    let starts_line = |&at: &usize| at == 0 || matches!(piece.bytes[at - 1], b'\n' | b'\r');
    let find = |start| memchr::memmem::find_iter(&piece.bytes, start).filter(starts_line);
    if let Some(at) = find("<<<<<<< ").next() {
        let what = "has the markers of a merge conflict";
        refuse(what, "resolve it", piece.offset + at, syntax)?;
    }
    let is_skipped = syntax.options.comments.iter().any(|own| own == DEFAULTS);
    for at in find(DEFAULTS).filter(|_| syntax.format != Format::Ucd && !is_skipped) {
        let range = piece.bytes[at + DEFAULTS.len()..].trim_ascii_start();
        bail!(if !range.starts_with(b"0000..10FFFF");
            "this comment gives some code points a value, which would be lost";
            at piece.offset + at;
            format("ucd") => "in place of --delimiter, to read it as Unicode means it";
            comment(DEFAULTS) => "to leave those code points out");
    }
    Ok(())
}

/// Refuses the file, unless the user has named its format and asked for the text as it is.
fn refuse(what: &str, help: &str, offset: usize, syntax: &Syntax) -> Result<()> {
    let may_be_keys = !matches!(syntax.format, Format::Json | Format::Jsonl | Format::Ucd);
    bail!(if syntax.options.format.is_none() || !syntax.options.is_verbatim();
        "the file {what}"; at offset;
        "{help}";
        if may_be_keys => format(syntax.format.word()) no_trim() => "if those lines are meant as keys");
    Ok(())
}

fn failed_download(text: &[u8], is_whole: bool) -> Option<&'static str> {
    let (lower, first) = (text.to_ascii_lowercase(), line::line_at(text, 0).text);
    let starts = |start: &str| lower.starts_with(start.as_bytes());
    // A list of tags has one a line, and a page has text between them.
    let closes_tag = |line: Line| contains(line.text.trim_ascii().get(1..).unwrap_or(b""), "</");
    let is_prose = |line: Line| !matches!(line.text.trim_ascii(), [] | [b'<', ..]);
    let is_tag = matches!(lower[..], [b'<', b'a'..=b'z' | b'!', ..]);
    let is_page = (is_tag && first.ends_with(b">") && lines(text, 0).any(closes_tag))
        || ((starts("<html") || starts("<!--"))
            && lower.ends_with(b"</html>")
            && lines(text, 0).any(is_prose));
    let is_status = matches!(text, [b'4' | b'5', b'0'..=b'9', _, b':' | b' ', ..]);
    if starts("version https://git-lfs.") {
        Some("is a Git LFS pointer, not the data that it stands for")
    } else if starts("<!doctype html") || starts("<?xml ") || is_page {
        Some("is an HTML or XML page")
    } else {
        let is_message = (is_status || lower == b"not found") && is_whole && first == text;
        is_message.then_some("is a web server's error message")
    }
}

fn resembled_format(text: &[u8]) -> Option<&'static str> {
    let inner = text.iter().position(|byte| !b"[{ \t\r\n".contains(byte));
    let is_json = match &text[inner.unwrap_or(0)..] {
        _ if !matches!(text, [b'[' | b'{', ..]) => false,
        [b'"', next, ..] => !b"\r\n".contains(next),
        [b'0'..=b'9', ..] => contains(text, ","),
        _ => matches!(text, b"[]" | b"{}"),
    };
    let is_record = |line: &Line| matches!(line.text, [b'{', .., b'}'] | [b'[', .., b']']);
    let is_sequence = lines(text, 0).take(2).filter(is_record).count() == 2;
    // A list of operators may have `%%` and `%in%` too.
    let is_directive =
        |text: &[u8]| matches!(text, [b'%', b'{' | b'a'..=b'z', ..]) && !text.ends_with(b"%");
    let declares = |line: Line| is_directive(line.text) || line.text.starts_with(b"struct ");
    match lines(text, 0).position(|line| line.text == b"%%") {
        _ if is_json => Some(if is_sequence { "jsonl" } else { "json" }),
        _ if contains(text, "\n# @missing: ") => Some("ucd"),
        Some(0) if line::has_words(text) => Some("gperf"),
        above => lines(text, 0).take(above?).any(declares).then_some("gperf"),
    }
}
