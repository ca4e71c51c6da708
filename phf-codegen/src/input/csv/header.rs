//! The evidence that a first row is a header.
//!
//! It must read as names, and stand out: in some column the rows below share a type or a shape
//! that it lacks, or it has a usual heading. Sharing their shape is evidence against it.

use crate::input::Row;

/// Words that name columns far more often than they fill them.
const USUAL_HEADINGS: &str = "abbr abbreviation address age alias amount capital category char character \
    city class code color colour comment count country currency date definition desc description domain \
    email entity ext extension field flag from group host hostname id identifier index key keyword kind \
    label lang language meaning mime mimetype name number op opcode operator path port price proto protocol \
    rank replacement source status symbol tag target term text title to token translation type unit \
    url val value version weight word zone";

/// Text that stands in for a value, and so names no column.
const PLACEHOLDERS: &str =
    r"n/a #n/a na nan nil none null \n unknown tbd true false yes no localhost - -- ?";

fn is_among(words: &str, text: &[u8]) -> bool {
    words
        .split(' ')
        .any(|word| text.eq_ignore_ascii_case(word.as_bytes()))
}

pub fn is_number(text: &[u8]) -> bool {
    match text.trim_ascii() {
        [b'0', b'x' | b'X', digits @ ..] | [b'U', b'+', digits @ ..] => {
            digits.iter().all(u8::is_ascii_hexdigit)
        }
        text => {
            let is_float =
                || std::str::from_utf8(text).is_ok_and(|text| text.parse::<f64>().is_ok());
            text.iter().any(u8::is_ascii_digit)
                && (text
                    .iter()
                    .all(|byte| b"0123456789+-.,_:/% ".contains(byte))
                    || is_float())
        }
    }
}

pub fn is_usual_heading(text: &[u8]) -> bool {
    let words = crate::model::naming::words(&String::from_utf8_lossy(text));
    // In `country code` and `mimeType` the last word says what the column is.
    let is_plain = text
        .iter()
        .all(|byte| byte.is_ascii_alphanumeric() || b" _-#".contains(byte));
    is_plain
        && words.last().is_some_and(|last| {
            is_among(USUAL_HEADINGS, last.as_bytes())
                || last
                    .strip_suffix('s')
                    .is_some_and(|one| is_among(USUAL_HEADINGS, one.as_bytes()))
        })
}

pub fn reads_as_names(row: &Row) -> bool {
    let is_name = |text: &[u8]| {
        let has_letter = String::from_utf8_lossy(text).contains(char::is_alphabetic);
        matches!(text, b"" | b"#" | b"%")
            || (has_letter && !is_number(text) && (text == b"No" || !is_among(PLACEHOLDERS, text)))
    };
    row.cells().all(|cell| is_name(cell.text.trim_ascii()))
}

/// How much one column says for a header.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Evidence {
    /// Its first cell is like the others.
    Against,
    None,
    /// Only letter case, script or length differs, which chance can bring about in a few rows.
    Weak,
    /// A usual heading, or a shape such as a path's or a code's.
    Strong,
    /// A name above numbers.
    Certain,
}

pub fn stands_out(first: &Row, below: &[Row]) -> bool {
    let is_repeat = |row: &&Row| {
        first.len() > 1
            && row
                .cells()
                .map(|cell| cell.text)
                .eq(first.cells().map(|cell| cell.text))
    };
    let below = Vec::from_iter(below.iter().filter(|row| !is_repeat(row)));
    let names = first.cells().filter(|cell| !cell.text.is_empty()).count();
    let of_column = |column| {
        let cells = below
            .iter()
            .filter(|row| column < row.len())
            .map(|row| row.cell(column).text.trim_ascii());
        let cells =
            Vec::from_iter(cells.filter(|text| {
                !text.is_empty() && (is_bool(text) || !is_among(PLACEHOLDERS, text))
            }));
        evidence(first.cell(column).text.trim_ascii(), &cells, column, names)
    };
    let all = Vec::from_iter((0..first.len()).map(of_column));
    let count = |least| all.iter().filter(|&&evidence| evidence >= least).count();
    let is_enough =
        count(Evidence::Strong) > 0 || count(Evidence::Weak) >= if below.len() < 3 { 2 } else { 1 };
    // A lone cell above wider rows may as well be a title.
    let may_be_title = first.filled_len() == 1 && below.iter().any(|row| row.filled_len() > 1);
    reads_as_names(first)
        && !may_be_title
        && (count(Evidence::Certain) > 0 || (is_enough && !all.contains(&Evidence::Against)))
}

fn is_bool(text: &[u8]) -> bool {
    is_among("true false yes no", text)
}

/// What the `first` cell of a `column` and the `cells` below it say, in a row that has so many `names`.
fn evidence(first: &[u8], cells: &[&[u8]], column: usize, names: usize) -> Evidence {
    if first.is_empty() {
        return Evidence::None;
    }
    // Whether the first cell has a trait that all the others share.
    let shares = |has: &dyn Fn(&[u8]) -> bool| {
        (!cells.is_empty() && cells.iter().all(|cell| has(cell))).then(|| has(first))
    };
    let any = |is: fn(&u8) -> bool| move |text: &[u8]| text.iter().any(is);
    let (has_upper, has_lower) = (any(u8::is_ascii_uppercase), any(u8::is_ascii_lowercase));
    let len = cells.first().map_or(0, |cell| cell.len());
    let is_code = |text: &[u8]| text.len() == len && has_upper(text) && !has_lower(text);
    let is_symbol = |text: &[u8]| !String::from_utf8_lossy(text).contains(char::is_alphabetic);

    let mut shapes =
        Vec::from_iter(b"/.@:&#%+\\<=$".map(|mark| shares(&|text| text.contains(&mark))));
    shapes.extend([
        shares(&any(u8::is_ascii_digit)),
        shares(&is_symbol),
        shares(&is_bool),
        shares(&is_code),
    ]);
    let looks = [
        shares(&has_upper),
        shares(&|text| !has_upper(text)),
        shares(&|text| has_upper(text) && !has_lower(text)),
        shares(&|text| !text.is_ascii()),
        shares(&|text| (len..len + 2).contains(&text.len())).filter(|_| {
            cells.iter().all(|cell| cell.len() == len) && first.len() > len && cells.len() > 1
        }),
    ];
    let recurs = cells.contains(&first);
    // In a column of words like `name` and `id`, one more proves nothing.
    let is_heading = names > 1
        && is_usual_heading(first)
        && 4 * cells.iter().filter(|cell| is_usual_heading(cell)).count() <= cells.len();

    if shares(&is_number) == Some(false) {
        Evidence::Certain
    } else if recurs {
        // Keys are distinct, so a heading may well be one of them.
        if column == 0 {
            Evidence::None
        } else {
            Evidence::Against
        }
    } else if shapes.contains(&Some(true)) && !(is_heading && shares(&is_code) == Some(true)) {
        if shapes.contains(&Some(false)) {
            Evidence::None
        } else {
            Evidence::Against
        }
    } else if is_heading || shapes.contains(&Some(false)) {
        Evidence::Strong
    } else if looks.contains(&Some(false)) {
        Evidence::Weak
    } else {
        Evidence::None
    }
}
