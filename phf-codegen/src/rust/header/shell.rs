//! Quotes words for a shell, and reads them back without one.

/// `text` as one word for a shell, in printable ASCII and with nothing that opens or ends a comment.
pub fn shell_word(text: &str) -> String {
    if !text.is_empty() && text.bytes().all(is_plain) {
        return text.to_owned();
    }
    let can_quote = |byte| matches!(byte, b' '..=b'~') && byte != b'\'';
    if text.bytes().all(can_quote) && !text.contains("*/") && !text.contains("/*") {
        return format!("'{text}'");
    }
    let escaped = text.as_bytes().escape_ascii().to_string();
    format!("$'{}'", escaped.replace('*', "\\x2a"))
}

/// The inverse of [`shell_word`], for a line of words. Any other shell syntax is an error.
pub fn shell_words(line: &str) -> Result<Vec<String>, &'static str> {
    const UNCLOSED: &str = "the header's command has an unclosed quote";
    const SYNTAX: &str = "the header's command has shell syntax; put such a word in single quotes";
    let mut words = Vec::new();
    let mut rest = line.as_bytes().trim_ascii_start();
    while !rest.is_empty() {
        let mut word = Vec::new();
        loop {
            rest = match rest {
                [] | [b' ' | b'\t', ..] => break,
                [b'\'', quoted @ ..] => {
                    let end = quoted.iter().position(|&byte| byte == b'\'');
                    let (text, after) = quoted.split_at(end.ok_or(UNCLOSED)?);
                    word.extend(text);
                    &after[1..]
                }
                [b'$', b'\'', quoted @ ..] => unescape(quoted, &mut word).ok_or(UNCLOSED)?,
                [byte, after @ ..] if is_plain(*byte) || *byte == b'=' || !byte.is_ascii() => {
                    word.push(*byte);
                    after
                }
                _ => return Err(SYNTAX),
            };
        }
        words.push(String::from_utf8(word).map_err(|_| "the header's command is not UTF-8")?);
        rest = rest.trim_ascii_start();
    }
    Ok(words)
}

/// Appends the inside of `$'..'` to `word`, and returns what follows the closing quote.
fn unescape<'a>(mut rest: &'a [u8], word: &mut Vec<u8>) -> Option<&'a [u8]> {
    let digit = |byte: &u8| char::from(*byte).to_digit(16);
    loop {
        let (byte, length) = match rest {
            [b'\'', after @ ..] => return Some(after),
            [b'\\', b'x', high, low, ..] => ((digit(high)? * 16 + digit(low)?) as u8, 4),
            [b'\\', b'n', ..] => (b'\n', 2),
            [b'\\', b'r', ..] => (b'\r', 2),
            [b'\\', b't', ..] => (b'\t', 2),
            [b'\\', byte @ (b'\\' | b'\'' | b'"'), ..] => (*byte, 2),
            [] | [b'\\', ..] => return None,
            [byte, ..] => (*byte, 1),
        };
        word.push(byte);
        rest = &rest[length..];
    }
}

/// Whether a shell takes `byte` as it is.
fn is_plain(byte: u8) -> bool {
    byte.is_ascii_alphanumeric() || b"_-.,:/+@".contains(&byte)
}
