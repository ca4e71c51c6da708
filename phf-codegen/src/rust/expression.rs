//! The user's own expressions, made safe to stand in a generated array.

use std::borrow::Cow;

const UNBALANCED: &str =
    r#"::core::compile_error!("a value closes a bracket that it did not open")"#;

/// Fences in code that could otherwise make more or fewer than one element of an array, and so
/// give every later key another's value: `1, 2`, `1 // one` or `#[cfg(x)] 1`.
pub fn one_expression(code: &str) -> Cow<'_, str> {
    let line_end = || if code.contains("//") { "\n" } else { "" };
    let fenced = || format!("({code}{})", line_end()).into();
    let mut depth = 0;
    let mut bytes = code.bytes();
    while let Some(byte) = bytes.next() {
        match byte {
            b'(' | b'[' | b'{' => depth += 1,
            // No brackets of ours may balance a stray one.
            b')' | b']' | b'}' if depth == 0 => return UNBALANCED.into(),
            b')' | b']' | b'}' => depth -= 1,
            // A raw string would mislead this scan. One with `#` is caught below.
            b'r' if bytes.clone().next() == Some(b'"') => return fenced(),
            b'"' => {
                while let Some(byte) = bytes.next().filter(|&byte| byte != b'"') {
                    if byte == b'\\' {
                        bytes.next();
                    }
                }
            }
            b',' if depth > 0 => {}
            b',' | b'/' | b'#' => return fenced(),
            // A character literal may hold any of these marks. A lifetime has no closing quote.
            b'\'' => match [0, 1, 2].map(|ahead| bytes.clone().nth(ahead)) {
                [Some(b'\\'), _, Some(b'\'')] => _ = bytes.nth(2),
                [_, Some(b'\''), _] => _ = bytes.nth(1),
                [Some(b'\\' | 0x80..), ..] => _ = bytes.find(|&byte| byte == b'\''),
                _ => {}
            },
            _ => {}
        }
    }
    code.into()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_value_cannot_become_two_elements() {
        for code in [
            "1, 2",
            "1 // one",
            "#[cfg(x)] 1",
            r#"r"C:\", r"D:\""#,
            "'(', 2",
        ] {
            assert_eq!(one_expression(code).replace('\n', ""), format!("({code})"));
        }
        for code in ["f(1, 2)", r#""a, \"b\" // c""#, "','", r"'\''"] {
            assert_eq!(one_expression(code), code);
        }
        assert_eq!(one_expression("1), (2"), UNBALANCED);
        assert_eq!(one_expression("1 // one"), "(1 // one\n)");
    }
}
