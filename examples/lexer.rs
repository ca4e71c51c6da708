//! Tells a lexer's keywords from its identifiers, with a map made by the macro.
//!
//! ```sh
//! cargo run --example lexer -- 'let total = if ready { 42 } else { next }'
//! ```

use perfect_map::{Map, perfect_map};

#[derive(Clone, Copy, Debug, PartialEq)]
enum Token {
    Else,
    Fn,
    If,
    Let,
    Return,
    While,
    Identifier,
    Number,
    Symbol,
}

static KEYWORDS: Map<&str, Token> = perfect_map! {
    "else" => Token::Else,
    "fn" => Token::Fn,
    "if" => Token::If,
    "let" | "var" => Token::Let,
    "return" => Token::Return,
    "while" => Token::While,
};

/// Each token of `source`, and its text.
fn tokens(mut source: &str) -> impl Iterator<Item = (Token, &str)> {
    std::iter::from_fn(move || {
        source = source.trim_start();
        let first = source.chars().next()?;
        let word_end = source.find(|c: char| !c.is_alphanumeric() && c != '_');
        let text;
        (text, source) = source.split_at(word_end.unwrap_or(source.len()).max(first.len_utf8()));
        let token = match word_end {
            Some(0) => Token::Symbol,
            _ if first.is_ascii_digit() => Token::Number,
            // Keywords and identifiers come in no order, so `get` would mispredict its branch.
            _ => KEYWORDS.get_or(text, Token::Identifier),
        };
        Some((token, text))
    })
}

fn main() {
    let source = std::env::args().nth(1);
    for (token, text) in tokens(source.as_deref().unwrap_or("var letter = 1;")) {
        println!("{token:?} {text}");
    }
}

#[test]
fn a_keyword_is_a_whole_word() {
    let expected = [
        (Token::Let, "var"),
        (Token::Identifier, "letter"),
        (Token::Symbol, "="),
        (Token::Number, "1"),
    ];
    assert_eq!(Vec::from_iter(tokens("var letter = 1")), expected);
}
