//! Tells a lexer's keywords from its identifiers, with a map made by the macro.
//!
//! ```sh
//! cargo run --example lexer -- 'let total = if ready { 42 } else { next }'
//! ```

use perfect_map::{Map, perfect_map};

#[derive(Clone, Copy, Debug, PartialEq)]
enum Keyword {
    Else,
    Fn,
    If,
    Let,
    Return,
    While,
}

static KEYWORDS: Map<&str, Keyword> = perfect_map! {
    "else" => Keyword::Else,
    "fn" => Keyword::Fn,
    "if" => Keyword::If,
    "let" | "var" => Keyword::Let,
    "return" => Keyword::Return,
    "while" => Keyword::While,
};

#[derive(Debug, PartialEq)]
enum Token<'a> {
    Keyword(Keyword),
    Identifier(&'a str),
    Number(&'a str),
    Symbol(char),
}

fn tokens(mut source: &str) -> impl Iterator<Item = Token<'_>> {
    std::iter::from_fn(move || {
        source = source.trim_start();
        let first = source.chars().next()?;
        let word_end = source.find(|c: char| !c.is_alphanumeric() && c != '_');
        let (word, rest) = source.split_at(word_end.unwrap_or(source.len()));
        if word.is_empty() {
            source = &source[first.len_utf8()..];
            return Some(Token::Symbol(first));
        }
        source = rest;
        Some(match KEYWORDS.get(word) {
            Some(&keyword) => Token::Keyword(keyword),
            None if first.is_ascii_digit() => Token::Number(word),
            None => Token::Identifier(word),
        })
    })
}

fn main() {
    let source = std::env::args().nth(1);
    for token in tokens(source.as_deref().unwrap_or("var letter = 1;")) {
        println!("{token:?}");
    }
}

#[test]
fn a_keyword_is_a_whole_word() {
    let expected = [
        Token::Keyword(Keyword::Let),
        Token::Identifier("letter"),
        Token::Symbol('='),
        Token::Number("1"),
    ];
    assert_eq!(Vec::from_iter(tokens("var letter = 1")), expected);
}
