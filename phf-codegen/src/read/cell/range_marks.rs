//! The marks between the ends of a range.

/// The ways to part `text` into a first and a last value. Signs and characters may look like a mark.
pub(super) fn splits(text: &str) -> impl Iterator<Item = (&str, &str)> {
    let at_mark = move |mark: &'static str| {
        let places = text
            .char_indices()
            .skip(1)
            .filter(move |&(at, _)| text[at..].starts_with(mark));
        places
            .take(2)
            .map(move |(at, _)| (&text[..at], &text[at + mark.len()..]))
    };
    let marks = ["..=", "..", "-", "\u{2013}"].into_iter();
    marks.flat_map(at_mark).filter(|(_, last)| !last.is_empty())
}

/// Help that names the type `range:name`, if `text` is two ends with a mark between them.
pub(super) fn advice(text: &str, name: &str, is_end: impl Fn(&str) -> bool) -> Option<String> {
    let is_range = splits(text).any(|(first, last)| is_end(first.trim()) && is_end(last.trim()));
    is_range.then(|| format!("if it is a range of keys, give the column the type range:{name}"))
}
