//! The user's own expressions, made safe to stand in a generated array.

#[cfg(feature = "files")]
use proc_macro2::{Group, Literal, TokenStream, TokenTree};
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
            b'\'' => match [
                bytes.clone().next(),
                bytes.clone().nth(1),
                bytes.clone().nth(2),
            ] {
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

/// An expression from a key file, without comments to the line's end and with its literals in ASCII.
#[cfg(feature = "files")]
pub fn in_ascii(code: &str) -> Cow<'_, str> {
    let is_plain = code.bytes().all(|byte| matches!(byte, b' '..=b'~')) && !code.contains("//");
    match (!is_plain).then(|| code.parse()) {
        Some(Ok(tokens)) => escape_literals(tokens).to_string().into(),
        _ => code.into(),
    }
}

/// Whether `code` has a `$` outside its literals, which a macro around it would take for its own.
#[cfg(feature = "files")]
pub fn has_dollar_token(code: &str) -> bool {
    fn search(tokens: TokenStream) -> bool {
        tokens.into_iter().any(|token| match token {
            TokenTree::Group(group) => search(group.stream()),
            TokenTree::Punct(mark) => mark.as_char() == '$',
            TokenTree::Ident(_) | TokenTree::Literal(_) => false,
        })
    }
    code.contains('$') && code.parse().is_ok_and(search)
}

#[cfg(feature = "files")]
fn escape_literals(tokens: TokenStream) -> TokenStream {
    let escape = |token| match token {
        TokenTree::Group(group) => {
            Group::new(group.delimiter(), escape_literals(group.stream())).into()
        }
        TokenTree::Literal(literal) => escape_literal(literal).into(),
        other => other,
    };
    tokens.into_iter().map(escape).collect()
}

#[cfg(feature = "files")]
fn escape_literal(literal: Literal) -> Literal {
    let source = literal.to_string();
    if source.is_ascii() {
        return literal;
    }
    if let Some(raw) = source.strip_prefix('r') {
        let quoted = raw.trim_matches('#');
        let inner = quoted
            .strip_prefix('"')
            .and_then(|rest| rest.strip_suffix('"'));
        return inner
            .and_then(|text| super::literal::text(text).parse().ok())
            .unwrap_or(literal);
    }
    let escape = |c: char| {
        if c.is_ascii() {
            c.to_string()
        } else {
            c.escape_unicode().to_string()
        }
    };
    let escaped: String = source.chars().map(escape).collect();
    if source.starts_with("cr") {
        literal
    } else {
        escaped.parse().unwrap_or(literal)
    }
}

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
