//! Makes names out of any text.
//!
//! Users' code refers to these names, so they can never change. That rules out `deunicode` and `heck`,
//! which spell `Straße`, `日本` and `HTTPServer` otherwise.

use std::collections::{BTreeMap, BTreeSet};

/// A name is made from at most so many characters of its text.
const LONGEST_TEXT: usize = 64;

/// The ASCII words of `text` in lower case, without accents. A capital after a small letter starts
/// a word.
pub fn words(text: &str) -> Vec<String> {
    let lower = |word: &String| word.to_ascii_lowercase();
    cased_words(text).iter().map(lower).collect()
}

fn cased_words(text: &str) -> Vec<String> {
    let (mut spaced, mut previous) = (String::new(), ' ');
    let letters = text.chars().take(LONGEST_TEXT).filter(|&c| !is_accent(c));
    for c in letters.map(without_accent) {
        if previous.is_ascii_lowercase() && c.is_ascii_uppercase() {
            spaced.push(' ');
        }
        spaced.push(if c.is_ascii_alphanumeric() { c } else { ' ' });
        previous = c;
    }
    spaced.split_whitespace().map(str::to_owned).collect()
}

/// Whether `c` is an accent that combines with the letter before it.
fn is_accent(c: char) -> bool {
    matches!(c, '\u{300}'..='\u{36f}')
}

fn without_accent(c: char) -> char {
    /// The letters from U+00C0 to U+00FF.
    const LATIN_1: &[u8; 64] = b"AAAAAAACEEEEIIIIDNOOOOO OUUUUYTsaaaaaaaceeeeiiiidnooooo ouuuuyty";
    letter_in(LATIN_1, 0xc0, c).unwrap_or(c)
}

fn letter_in(letters: &[u8], first: usize, c: char) -> Option<char> {
    let index = (c as usize).checked_sub(first)?;
    letters.get(index).map(|&letter| letter.into())
}

/// `word` with a capital in front.
pub fn capitalised(word: &str) -> String {
    word[..1].to_ascii_uppercase() + &word[1..]
}

/// The name of a type or a variant: `Latin-1 Supplement` gives `Latin1Supplement`, `15.0` gives
/// `V15_0` and `C++` gives `CPlusPlus`.
pub fn type_name(text: &str) -> String {
    joined(&words(&spelled_out(text)))
}

/// Whether `name` is an ASCII identifier that starts with a capital.
pub fn is_type_name(name: &str) -> bool {
    name.starts_with(|c: char| c.is_ascii_uppercase())
        && name.chars().all(|c| c.is_ascii_alphanumeric() || c == '_')
        && name != "Self"
}

/// A different name for each of the distinct `texts`.
pub fn variant_names(texts: &[&str]) -> Vec<String> {
    // Every enum has constants of these names, which a variant would hide.
    let mut taken = BTreeSet::from(["ALL", "NAMES"].map(String::from));
    let mut names = Vec::from_iter(texts.iter().map(|text| type_name(text)));
    // A text that is a name already keeps it, wherever it stands.
    let mut order = Vec::from_iter(0..texts.len());
    order.sort_by_key(|&index| names[index] != texts[index]);
    order.retain(|&index| !taken.insert(names[index].clone()));

    let mut last_suffixes = BTreeMap::new();
    for index in order {
        let mut name = joined(&cased_words(&spelled_out(texts[index])));
        let suffix = last_suffixes.entry(names[index].clone()).or_insert(1);
        while !taken.insert(name.clone()) {
            *suffix += 1;
            name = format!("{}_{suffix}", names[index].trim_end_matches('_'));
        }
        names[index] = name;
    }
    names
}

fn joined(words: &[String]) -> String {
    let is_digit = |c: char| c.is_ascii_digit();
    let mut name = String::new();
    for word in words {
        if word.starts_with(is_digit) && name.is_empty() {
            name.push('V');
        } else if word.starts_with(is_digit) && name.ends_with(is_digit) {
            name.push('_');
        }
        name += &capitalised(word);
    }
    match name.as_str() {
        "" => "Empty".into(),
        "Self" => "Self_".into(),
        _ => name,
    }
}

/// `text` with a word for each symbol that is more than a separator between words.
fn spelled_out(text: &str) -> String {
    /// The letters from U+0100 to U+017F.
    const LATIN_EXTENDED_A: &[u8; 128] =
        b"AaAaAaCcCcCcCcDdDdEeEeEeEeEeGgGgGgGgHhHhIiIiIiIiIiIiJjKkkLlLlLlL\
        lLlNnNnNnnNnOoOoOoOoRrRrRrSsSsSsSsTtTtTtUuUuUuUuUuUuWwYyYZzZzZzs";
    let has_words = text.contains(char::is_alphanumeric);
    let mut spelled = String::new();
    for (at, c) in text.char_indices().take(LONGEST_TEXT) {
        let rest = &text[at + c.len_utf8()..];
        let is_sign =
            c == '-' && (rest.is_empty() || (at == 0 && rest.starts_with(char::is_numeric)));
        let letter = letter_in(LATIN_EXTENDED_A, 0x100, c).unwrap_or(without_accent(c));
        let symbol = SYMBOLS.iter().find(|&&(symbol, _)| symbol == c);
        let is_separator = c.is_whitespace() || "_-./,:;()[]\"\u{2013}".contains(c);
        match symbol {
            _ if letter.is_ascii_alphanumeric() => spelled.push(letter),
            _ if has_words && (is_accent(c) || "'\u{2019}".contains(c)) => {}
            _ if has_words && is_separator && !is_sign => spelled.push(' '),
            Some((_, word)) => spelled += &format!(" {word} "),
            None => spelled += &format!(" u{:04x} ", u32::from(c)),
        }
    }
    spelled
}

#[rustfmt::skip]
const SYMBOLS: [(char, &str); 33] = [
    (' ', "space"), ('!', "bang"), ('"', "quote"), ('#', "hash"), ('$', "dollar"), ('%', "percent"),
    ('&', "and"), ('\'', "apostrophe"), ('(', "open paren"), (')', "close paren"), ('*', "star"),
    ('+', "plus"), (',', "comma"), ('-', "minus"), ('.', "dot"), ('/', "slash"), (':', "colon"),
    (';', "semicolon"), ('<', "less"), ('=', "equal"), ('>', "greater"), ('?', "question"),
    ('@', "at"), ('[', "open bracket"), ('\\', "backslash"), (']', "close bracket"), ('^', "caret"),
    ('_', "underscore"), ('`', "backtick"), ('{', "open brace"), ('|', "bar"), ('}', "close brace"),
    ('~', "tilde"),
];

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn variants_get_readable_and_distinct_names() {
        let cases = [
            ("15.0", "V15_0"),
            ("1.50", "V1_50"),
            ("Latin-1 Supplement", "Latin1Supplement"),
            ("Old_Italic", "OldItalic"),
            ("Self", "Self_"),
            ("self", "Self_2"),
            ("mb", "Mb_2"),
            ("MB", "MB"),
            ("Mb", "Mb"),
            ("all", "All"),
            ("ALL", "All_2"),
            ("C++", "CPlusPlus"),
            ("A-", "AMinus"),
            ("-1", "Minus1"),
            ("<=", "LessEqual"),
            ("", "Empty"),
            (" ", "Space"),
            ("Łódź", "Lodz"),
            ("Côte d'Ivoire", "CoteDIvoire"),
            ("日本", "U65e5U672c"),
        ];
        assert_eq!(
            variant_names(&cases.map(|(text, _)| text)),
            cases.map(|(_, name)| name)
        );
    }
}
