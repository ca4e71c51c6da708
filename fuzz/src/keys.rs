//! Key sets with the patterns that defeat hashes, from few bytes of input.

use arbitrary::Arbitrary;

/// Each string is an edit of the one before, so that they differ in little.
#[derive(Arbitrary, Debug)]
pub enum Edit {
    Fresh(Vec<u8>),
    Set { at: u16, byte: u8 },
    Flip { at: u16, bit: u8 },
    Append { byte: u8, times: u8 },
    Truncate(u8),
    SwapWords(u8, u8),
    Count { at: u16, times: u8 },
}

pub fn strings(edits: &[Edit]) -> Vec<Vec<u8>> {
    const LONGEST: usize = 600;
    let (mut strings, mut current) = (Vec::new(), Vec::new());
    for edit in edits {
        let len = current.len();
        match *edit {
            Edit::Fresh(ref bytes) => current.clone_from(bytes),
            Edit::Append { byte, times } => current.resize(LONGEST.min(len + times as usize), byte),
            Edit::Truncate(by) => current.truncate(len.saturating_sub(by.into())),
            _ if len == 0 => {}
            Edit::Set { at, byte } => current[at as usize % len] = byte,
            Edit::Flip { at, bit } => current[at as usize % len] ^= 1 << (bit % 8),
            Edit::SwapWords(a, b) => {
                let place = |word: u8, offset| (8 * word as usize + offset) % len;
                (0..8).for_each(|offset| current.swap(place(a, offset), place(b, offset)));
            }
            Edit::Count { at, times } => {
                for _ in 0..times {
                    strings.push(current.clone());
                    current[at as usize % len] = current[at as usize % len].wrapping_add(1);
                }
            }
        }
        strings.push(current.clone());
    }
    strings
}

/// The one character of [`texts`] outside ASCII that has no case.
const UNCASED: char = '中';

/// [`strings`], with a letter that is hard to fold for each byte outside ASCII.
pub fn texts(edits: &[Edit]) -> Vec<String> {
    let letters = Vec::from_iter("ßẞİſ\u{212a}ΣσςﬃΐÉéЖж𐐀𐐨ǅǆŉⱥȺ".chars().chain([UNCASED]));
    let letter = |&byte: &u8| match byte.is_ascii() {
        true => char::from(byte),
        false => letters[usize::from(byte) % letters.len()],
    };
    let text = |bytes: &Vec<u8>| bytes.iter().map(letter).collect();
    strings(edits).iter().map(text).collect()
}

/// What a table of these [`texts`] compares, if it ignores case.
pub fn case_rule(keys: &[String]) -> fn(&str) -> String {
    let is_cased = |c: char| !c.is_ascii() && c != UNCASED;
    match keys.iter().any(|key| key.contains(is_cased)) {
        true => |text| unicase::UniCase::unicode(text).to_folded_case(),
        false => str::to_ascii_lowercase,
    }
}

/// An arithmetic progression.
#[derive(Arbitrary, Debug)]
pub struct Run {
    first: i8,
    first_shift: u8,
    step: i16,
    step_shift: u8,
    count: u8,
}

pub fn integers(runs: &[Run]) -> Vec<i128> {
    let terms = |run: &Run| {
        let first = i128::from(run.first).wrapping_shl(run.first_shift.into());
        let step = i128::from(run.step).wrapping_shl(run.step_shift.into());
        (0..=run.count).map(move |index| first.wrapping_add(step.wrapping_mul(index.into())))
    };
    runs.iter().flat_map(terms).collect()
}
