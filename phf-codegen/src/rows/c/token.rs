//! The lexer of a value, which is C but may hold Rust.

use super::number;
use crate::error::Result;
use crate::input::gperf::literal::{self, Width};
use crate::input::gperf::{blank_len, is_in_word};

pub(super) struct Token<'a> {
    pub kind: Kind,
    /// As written.
    pub text: &'a [u8],
    /// Where it starts in the file.
    pub offset: usize,
}

#[derive(PartialEq)]
pub(super) enum Kind {
    /// The contents of one string literal, or of several in a row.
    String(Vec<u8>),
    Character(Vec<u8>, Width),
    /// It has the look of one: see [`number::parse`].
    Number,
    /// A name, or what only Rust has: a lifetime, or a raw or byte literal.
    Word,
    Mark(u8),
}

impl Token<'_> {
    pub fn is(&self, mark: u8) -> bool {
        self.kind == Kind::Mark(mark)
    }

    /// Where it ends in the file.
    pub fn end(&self) -> usize {
        self.offset + self.text.len()
    }
}

/// The tokens of `code`, which starts at `offset` in the file, less its comments and a last comma.
pub(super) fn lex(code: &[u8], offset: usize) -> Result<Vec<Token<'_>>> {
    let mut tokens = Vec::<Token>::new();
    let mut at = 0;
    loop {
        at += blank_len(&code[at..]);
        if at == code.len() {
            break;
        }
        let (kind, len) = next(&code[at..], code[..at].last().copied(), offset + at)?;
        match (kind, tokens.last_mut()) {
            (
                Kind::String(more),
                Some(Token {
                    kind: Kind::String(bytes),
                    text,
                    offset: start,
                }),
            ) => {
                bytes.extend(more);
                *text = &code[*start - offset..at + len];
            }
            (kind, _) => tokens.push(Token {
                kind,
                text: &code[at..at + len],
                offset: offset + at,
            }),
        }
        at += len;
    }
    if tokens.last().is_some_and(|last| last.is(b',')) {
        tokens.pop();
    }
    Ok(tokens)
}

/// The kind and the length of the token that opens `code`, after the byte `previous`.
fn next(code: &[u8], previous: Option<u8>, offset: usize) -> Result<(Kind, usize)> {
    // After these a point is no part of a number, as in `pair.0`.
    let follows_operand = previous.is_some_and(|byte| is_in_word(byte) || b")].".contains(&byte));
    let (word, after) = code.split_at(word_len(code));
    let width = match (word, after) {
        ([b'0'..=b'9', ..], _) => return Ok((Kind::Number, number::len(code))),
        (b"", [b'.', b'0'..=b'9', ..]) if !follows_operand => {
            return Ok((Kind::Number, number::len(code)));
        }
        (b"", [b'/', b'*', ..]) => {
            bail!("unclosed comment"; at offset; "close it on the same line");
        }
        (b"", [b'\'', name @ ..]) if is_lifetime(name) => {
            return Ok((Kind::Word, 1 + word_len(name)));
        }
        (b"" | b"u8", [b'"' | b'\'', ..]) => Width::Narrow,
        (b"L" | b"u" | b"U", [b'"' | b'\'', ..]) => Width::Wide,
        (b"b" | b"c", [b'"' | b'\'', ..]) => {
            return Ok((Kind::Word, 1 + literal::len(after).unwrap_or(after.len())));
        }
        (b"r" | b"br" | b"cr", _) => return Ok((Kind::Word, word.len() + raw_len(after))),
        (b"", _) => return Ok((Kind::Mark(code[0]), 1)),
        _ => return Ok((Kind::Word, word.len())),
    };
    let mut bytes = Vec::new();
    let rest = literal::read(after, offset + word.len(), width, &mut bytes)?;
    let kind = match after[0] {
        b'"' => Kind::String(bytes),
        _ => Kind::Character(bytes, width),
    };
    Ok((kind, code.len() - rest.len()))
}

fn word_len(code: &[u8]) -> usize {
    code.iter().take_while(|&&byte| is_in_word(byte)).count()
}

/// Whether the text after a `'` is a name that no other `'` closes.
fn is_lifetime(name: &[u8]) -> bool {
    let len = word_len(name);
    len > 0 && name.get(len).is_some_and(|&byte| byte != b'\'')
}

/// The length of a raw string of Rust's after its `r`; 0 if that is not one.
fn raw_len(code: &[u8]) -> usize {
    let hashes = code.iter().take_while(|&&byte| byte == b'#').count();
    let [b'"', contents @ ..] = &code[hashes..] else {
        return 0;
    };
    let closing = [b"\"", &code[..hashes]].concat();
    memchr::memmem::find(contents, &closing).map_or(code.len(), |end| end + 2 * closing.len())
}

/// How a token changes the depth of brackets.
fn nesting(token: &Token) -> isize {
    match token.kind {
        Kind::Mark(b'(' | b'[' | b'{') => 1,
        Kind::Mark(b')' | b']' | b'}') => -1,
        _ => 0,
    }
}

/// What stands inside, if `tokens` are one pair of these brackets.
pub(super) fn inside<'t, 'a>(tokens: &'t [Token<'a>], pair: &[u8; 2]) -> Option<&'t [Token<'a>]> {
    let [open, inner @ .., close] = tokens else {
        return None;
    };
    let mut depth = 0;
    let stays_inside = |token| {
        depth += nesting(token);
        depth >= 0
    };
    (open.is(pair[0]) && close.is(pair[1]) && inner.iter().all(stays_inside)).then_some(inner)
}

/// The parts of `tokens` between the commas that are outside all brackets.
pub(super) fn items<'t, 'a>(tokens: &'t [Token<'a>]) -> Vec<&'t [Token<'a>]> {
    let mut depth = 0;
    let mut items = Vec::from_iter(tokens.split(|token| {
        depth += nesting(token);
        depth == 0 && token.is(b',')
    }));
    if items.last().is_some_and(|last| last.is_empty()) {
        items.pop();
    }
    items
}
