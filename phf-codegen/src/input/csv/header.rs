//! The evidence that a first row is a header.
//!
//! It must read as names, and stand out: in some column the rows below share a type or a shape
//! that it lacks, or it has a usual heading. Sharing their shape is evidence against it.

use crate::input::Row;
use crate::model::naming::words;

/// Words that name columns far more often than they fill them.
const USUAL_HEADINGS: &str = "\
    abbr abbreviation address age alias amount capital category char character city class code \
    color colour comment correction count country currency date definition desc description \
    domain email entity ext extension field flag from group host hostname id identifier index \
    item key keyword kind label lang language meaning mime mimetype name number op opcode \
    operator path port price product proto protocol rank replacement role source status symbol \
    tag target term text title to token translation type unit url user username val value version \
    weight word zone";

/// Those that make a heading of a phrase too, as in `Latin name`. `no such host` is a value.
const PHRASE_ENDINGS: &str = "code date description id name type";

/// Usual headings that are also the values in a lexer's table, as in `class,keyword`.
const TOKEN_KINDS: &str = "identifier keyword operator";

/// Text that stands in for a value, and so names no column.
const PLACEHOLDERS: &str = r"n/a #n/a na nan nil none null \n unknown tbd localhost - -- ?";
const BOOLS: &str = "true false yes no";

/// Chance can give a few rows one letter case or one length, but hardly so many.
const MANY_ROWS: usize = 8;

fn is_among(words: &str, text: &[u8]) -> bool {
    let is_text = |word: &str| text.eq_ignore_ascii_case(word.as_bytes());
    words.split(' ').any(is_text)
}

fn has_letters(text: &[u8]) -> bool {
    String::from_utf8_lossy(text).contains(char::is_alphabetic)
}

/// Whether `text` is a number in any usual spelling, or a date or a time in digits.
pub fn is_number(text: &[u8]) -> bool {
    let is_plain = text.iter().all(|c| b"0123456789+-.,_:/% ".contains(c));
    let is_float = || String::from_utf8_lossy(text).trim().parse::<f64>().is_ok();
    match text.trim_ascii() {
        [b'0', b'x', hex @ ..] | [b'U', b'+', hex @ ..] => hex.iter().all(u8::is_ascii_hexdigit),
        _ => text.iter().any(u8::is_ascii_digit) && (is_plain || is_float()),
    }
}

/// Whether `text` is made as an IPv6 address, a block of them or a MAC address is.
pub fn is_hex_address(text: &[u8]) -> bool {
    let is_part = |byte: &u8| byte.is_ascii_hexdigit() || b":./-".contains(byte);
    text.iter().filter(|&&byte| byte == b':').count() > 1 && text.iter().all(is_part)
}

/// In `country code` and `mimeType` the last word says what the column is.
pub fn is_usual_heading(text: &[u8]) -> bool {
    let last = words(&String::from_utf8_lossy(text)).pop();
    let is_usual = |word: &str| is_among(USUAL_HEADINGS, word.as_bytes());
    let is_plain = |byte: &u8| byte.is_ascii_alphanumeric() || b" _-#".contains(byte);
    let has_word = last.is_some_and(|last| is_usual(&last) || is_usual(last.trim_end_matches('s')));
    has_word && text.iter().all(is_plain)
}

fn is_sure_heading(text: &[u8]) -> bool {
    let last = text.rsplit(|&byte| byte == b' ').next().unwrap_or(text);
    is_usual_heading(text) && (last == text || is_among(PHRASE_ENDINGS, last))
}

pub fn reads_as_names(row: &Row) -> bool {
    let is_value = |text| is_number(text) || is_among(PLACEHOLDERS, text) || is_among(BOOLS, text);
    row.cells().all(|cell| match cell.text.trim_ascii() {
        b"" | b"#" | b"%" | b"No" => true,
        text => has_letters(text) && !is_value(text) && !is_hex_address(text),
    })
}

/// How much one column says for a header.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Evidence {
    /// Its first cell has the punctuation of the others, as a host or a path does.
    Data,
    /// Its first cell is like the others.
    Against,
    None,
    /// Only letter case, script, digits or length differs.
    Weak,
    /// A usual heading, or a shape such as a path's or a code's.
    Strong,
    /// A name above numbers.
    Certain,
}

pub fn stands_out(first: &Row, below: &[Row]) -> bool {
    // A row with gaps may be a title, if it is one cell or if the next row could be the header.
    let is_gap = |row: &Row, at| first.text(at).is_empty() && !row.text(at).is_empty();
    let has_gaps = |row: &Row| (1..row.len()).any(|column| is_gap(row, column));
    let is_lone = first.filled_len() == 1 && below.iter().any(has_gaps);
    let has_rival = matches!(below, [next, rest @ ..] if has_gaps(next) && differs(next, rest));
    !is_lone && !has_rival && differs(first, below)
}

fn differs(first: &Row, below: &[Row]) -> bool {
    let is_repeat = |row: &Row| (0..first.len()).all(|at| row.text(at) == first.text(at));
    let is_value = |text: &&[u8]| !text.is_empty() && !is_among(PLACEHOLDERS, text);
    let mut below = Vec::from_iter(below);
    below.retain(|row| first.len() < 2 || !is_repeat(row));
    // The names of a header are written in one style, but `title,Titel` is a row of a dictionary.
    let initials = Vec::from_iter(first.cells().filter_map(|cell| cell.text.first()));
    let has = |case: fn(&u8) -> bool| initials.iter().any(|initial| case(initial));
    let is_mixed = has(u8::is_ascii_lowercase) && has(u8::is_ascii_uppercase);
    let is_usual = first.cells().all(|cell| is_usual_heading(cell.text));
    let is_entry = (is_mixed && !is_usual) || is_among(TOKEN_KINDS, first.text(1));
    let is_sure = is_usual || first.cells().any(|cell| is_sure_heading(cell.text));
    let counts_words = is_sure && (initials.len() > 2 || (initials.len() == 2 && !is_entry));
    let all = Vec::from_iter((0..first.len()).map(|at| {
        let cells = below.iter().map(|row| row.text(at).trim_ascii());
        let cells = Vec::from_iter(cells.filter(is_value));
        evidence(first.text(at).trim_ascii(), &cells, at == 0, counts_words)
    }));
    let count = |least| all.iter().filter(|&&evidence| evidence >= least).count();
    let needed = if below.len() < MANY_ROWS { 2 } else { 1 };
    let is_enough = count(Evidence::Strong) > 0 || count(Evidence::Weak) >= needed;
    let is_clear = is_enough && !all.contains(&Evidence::Against);
    // Two columns seldom have one name, but a word often maps to itself.
    let is_identity = first.len() == 2 && first.text(0).eq_ignore_ascii_case(first.text(1));
    let is_data = !reads_as_names(first) || is_identity || all.contains(&Evidence::Data);
    !is_data && (is_clear || all.contains(&Evidence::Certain))
}

/// What the `first` cell of a column and the `cells` below it say.
fn evidence(first: &[u8], cells: &[&[u8]], is_key: bool, counts_words: bool) -> Evidence {
    // Whether the first cell has a trait too, if all the others have it.
    let shares = |has: &dyn Fn(&[u8]) -> bool| {
        (!cells.is_empty() && cells.iter().all(|cell| has(cell))).then(|| has(first))
    };
    let has_upper = |text: &[u8]| text.iter().any(u8::is_ascii_uppercase);
    let is_upper = |text: &[u8]| has_upper(text) && !text.iter().any(u8::is_ascii_lowercase);
    let len = cells.first().map_or(0, |cell| cell.len());
    let is_hex = |text: &[u8]| len > 3 && text.iter().all(u8::is_ascii_hexdigit);
    let hex = shares(&|text| text.len() == len && is_hex(text));
    let code = shares(&|text| text.len() == len && is_upper(text));
    let digits = shares(&|text| text.iter().any(u8::is_ascii_digit));
    let mut shapes = Vec::from_iter(b"/.@:&#%+\\<=$".map(|mark| shares(&|t| t.contains(&mark))));
    let shares_mark = shapes.contains(&Some(true));
    shapes.extend([hex, code, shares(&|text| !has_letters(text))]);
    shapes.push(shares(&|text| is_among(BOOLS, text)));
    let mut looks = vec![digits, shares(&has_upper), shares(&is_upper)];
    looks.extend([shares(&|t| !has_upper(t)), shares(&|t| !t.is_ascii())]);
    // One word has one length, however often it comes.
    let is_longer = first.len() > len + 1 && cells.iter().any(|cell| *cell != cells[0]);
    looks.push(shares(&|text| text.len() == len).filter(|_| is_longer));
    // In a column of words like `name` and `id`, one more proves nothing.
    let usual = || cells.iter().filter(|cell| is_usual_heading(cell)).count();
    let is_heading = counts_words && is_usual_heading(first) && 4 * usual() <= cells.len();
    let is_two_letters = |text: &[u8]| matches!(text, [b'a'..=b'z', b'a'..=b'z']);
    let is_code = code == Some(true) || shares(&is_two_letters) == Some(true);
    let is_alike = shapes.contains(&Some(true)) || digits == Some(true);
    let is_unlike = shapes.contains(&Some(false));
    match () {
        () if first.is_empty() => Evidence::None,
        () if shares(&is_number) == Some(false) && hex != Some(true) => Evidence::Certain,
        // Keys are distinct, so a heading may well be one of them.
        () if cells.contains(&first) && is_key => Evidence::None,
        // `ID` is a heading, and also the code of Idaho.
        () if is_heading && is_code && !is_unlike => Evidence::None,
        () if shares_mark && !is_unlike => Evidence::Data,
        () if cells.contains(&first) || (is_alike && !is_unlike) => Evidence::Against,
        () if is_alike => Evidence::None,
        () if is_heading || is_unlike => Evidence::Strong,
        () if looks.contains(&Some(false)) => Evidence::Weak,
        () => Evidence::None,
    }
}
