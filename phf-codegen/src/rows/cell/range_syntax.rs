//! The marks that may stand between the two ends of a range.

/// The ways to split `text` into a first and a last value. Signs and characters may look like a mark.
pub fn splits(text: &str) -> impl Iterator<Item = (&str, &str)> {
    let at_mark = move |mark: &'static str| {
        let split = move |(at, _)| Some((&text[..at], text[at..].strip_prefix(mark)?));
        text.char_indices().skip(1).filter_map(split).take(2)
    };
    let all = ["..=", "..", "-", "\u{2013}"].into_iter().flat_map(at_mark);
    all.filter(|(_, last)| !last.is_empty())
}

/// Help that names the type `range:name`, if `text` is two ends with a mark between them.
pub fn range_advice(text: &str, name: &str, is_end: impl Fn(&str) -> bool) -> Option<String> {
    let is_range = splits(text).any(|(first, last)| is_end(first.trim()) && is_end(last.trim()));
    is_range.then(|| format!("if it is a range of keys, give the column the type range:{name}"))
}
