//! Lines that are read whole, though they seem to have columns.

use crate::error::{Result, quoted};
use crate::input::csv::header::{is_hex_address, is_number, is_usual_heading};
use crate::input::line::{comment_mark, contains, has_words, is_host};
use crate::input::{Cell, Form, Row};
use crate::options::Format;
use std::net::IpAddr;

const SPACES: &str = "whitespace";
const MARKS: &str = "\t , ; | ^ -> => \u{2192} = : \u{1f} ~ whitespace";

/// Refuses whole lines as keys where most of them hold one separator between two cells.
pub fn check(sample: &[Row], format: Format) -> Result<()> {
    let has_comment = |text| comment_mark(text).is_some() || contains(text, "\t#");
    let mut lines = Vec::from_iter(sample.iter().map(|row| row.cell(0)));
    lines.retain(|line| line.form == Form::Bare && !has_comment(line.text));
    let (is_lines, is_alone) = (format == Format::Lines, lines.len() == 1);
    let own_mark = if format == Format::Tsv { "\t" } else { "," };
    for mut mark in MARKS.split(' ') {
        let mut split = lines.clone();
        split.retain(|line| separates(mark, &line.lossy(), is_alone));
        // A header may lack the numbers that show a separator. A tab is hardly ever text.
        let is_most = 4 * (split.len() + usize::from(lines.len() > 2)) > 3 * lines.len();
        if split.is_empty() || !(is_most || (mark == "\t" && 10 * split.len() > lines.len())) {
            continue;
        }
        let first = split[0].lossy();
        let heading = first.split(mark).next().unwrap_or_default();
        let has_header = !is_lines || is_usual_heading(heading.trim().as_bytes());
        if split.iter().any(|line| contains(line.text, "\t\t")) {
            mark = SPACES;
        }
        bail!("each whole line would be a key, though {} seems to separate cells", quoted(mark);
            at split[0].offset;
            if is_alone && is_lines => key_type("list:str") list_separator(mark) => "if each part is a key";
            if has_header => delimiter(mark) => "if they are columns";
            if !has_header => delimiter(mark) no_header() => "if they are columns";
            if is_lines => format("lines") => "if each whole line is a key";
            if !is_lines => delimiter(own_mark) => "if there is only one column");
    }
    let is_listed = |line: &Cell| matches!(line.text, [b'"', _, .., b'"'] | [_, .., b',']);
    bail!(if is_lines && lines.len() > 1 && lines[..lines.len() - 1].iter().all(is_listed);
        "the quotes or commas around these lines would be part of the keys"; at lines[0].offset;
        format("csv") no_header() => "to remove them";
        format("lines") => "if each whole line is a key");
    Ok(())
}

/// Whether `mark` stands between two cells of `line`, rather than in a name, an operator or a URL.
fn separates(mark: &str, line: &str, is_alone: bool) -> bool {
    let found = line.split_once(if mark == SPACES { " " } else { mark });
    let Some((before, after)) = found else {
        return false;
    };
    let last_word = line.rsplit(' ').next().unwrap_or(line);
    let is_in_url = before.contains(['?', '(']) || before.contains("://");
    match (mark, after.starts_with(' ')) {
        ("\t", _) => true,
        // Single spaces separate the words of a name too, but few names start or end with a number.
        (SPACES, _) if is_alone => before.parse::<IpAddr>().is_ok(),
        (SPACES, _) => line.contains("  ") || is_value(before) || is_value(last_word),
        _ if !has_words(before.as_bytes()) || !has_words(after.as_bytes()) => false,
        // As in `Smith, John`, `Alien: Covenant` and `std::fmt`.
        (",", true) => {
            is_value(after.trim())
                || is_host(before.as_bytes())
                || (is_alone && after.contains(','))
        }
        (":", true) => !before.contains(' ') && !after[1..].starts_with(char::is_uppercase),
        (":", false) => false,
        _ => !is_in_url,
    }
}

/// Whether `word` is a number, a hexadecimal code, an address or a host.
fn is_value(word: &str) -> bool {
    let word = word.as_bytes();
    let is_hex = word.len() > 3 && word.iter().all(u8::is_ascii_hexdigit);
    let is_code = is_hex && word[0].is_ascii_digit();
    is_code || is_number(word) || is_hex_address(word) || is_host(word)
}
