//! The lexer of a value, which is C but may hold Rust.

use super::number::{self, Number};
use crate::error::Result;
use crate::input::gperf::literal::{self, Width};
use crate::input::gperf::{blank_len, is_in_word};
use crate::input::{Cell, line};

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
    /// What looks like a number: see [`number::parse`].
    Number,
    /// A name, or what only Rust has: a lifetime, or a raw or byte literal.
    Word,
    Mark(u8),
}

impl Token<'_> {
    pub fn is(&self, mark: u8) -> bool {
        self.kind == Kind::Mark(mark)
    }

    pub fn is_any(&self, marks: &[u8]) -> bool {
        matches!(self.kind, Kind::Mark(mark) if marks.contains(&mark))
    }

    /// Whether it is a number or a character constant.
    pub fn is_numeric(&self) -> bool {
        matches!(self.kind, Kind::Number | Kind::Character(..))
    }

    /// `None` unless it is a number of C's.
    pub fn number(&self) -> Result<Option<Number>> {
        match self.kind {
            Kind::Number => number::parse(self.text).map_err(|error| error.at(self.offset)),
            _ => Ok(None),
        }
    }

    /// Where it ends in the file.
    pub fn end(&self) -> usize {
        self.offset + self.text.len()
    }
}

/// The tokens of `cell`, less its comments and a last comma.
pub(super) fn lex(cell: Cell<'_>) -> Result<Vec<Token<'_>>> {
    let (code, mut tokens) = (cell.text, Vec::<Token>::new());
    let mut at = blank_len(code);
    while at < code.len() {
        let (kind, len) = next(cell.part(&code[at..]), code[..at].last().copied())?;
        let (text, offset) = (&code[at..at + len], cell.offset + at);
        let last = tokens
            .last_mut()
            .map(|last| (&mut last.kind, &mut last.text, last.offset));
        match (kind, last) {
            // Strings in a row are one.
            (Kind::String(more), Some((Kind::String(bytes), text, start))) => {
                bytes.extend(more);
                *text = &code[start - cell.offset..at + len];
            }
            (kind, _) => tokens.push(Token { kind, text, offset }),
        }
        at += len + blank_len(&code[at + len..]);
    }
    if tokens.last().is_some_and(|last| last.is(b',')) {
        tokens.pop();
    }
    Ok(tokens)
}

/// The kind and the length of the token that opens `rest`, after the byte `previous`.
fn next(rest: Cell, previous: Option<u8>) -> Result<(Kind, usize)> {
    // After these a point is no part of a number, as in `pair.0`.
    let follows_operand = previous.is_some_and(|byte| is_in_word(byte) || b")].".contains(&byte));
    let code = rest.text;
    let (word, after) = code.split_at(word_len(code));
    // The length is that of the token after its first word.
    let (kind, len) = match (word, after) {
        ([b'0'..=b'9', ..], _) => return Ok((Kind::Number, number::len(code))),
        (b"", [b'.', b'0'..=b'9', ..]) if !follows_operand => (Kind::Number, number::len(code)),
        (b"", [b'/', b'*', ..]) => {
            bail!("unclosed comment"; at rest.offset; "close it on the same line")
        }
        (b"", [b'\'', name @ ..]) if is_lifetime(name) => (Kind::Word, 1 + word_len(name)),
        (b"" | b"u8" | b"L" | b"u" | b"U", [quote @ (b'"' | b'\''), ..]) => {
            let width = match word.len() {
                1 => Width::Wide,
                _ => Width::Narrow,
            };
            match literal::read(rest.part(after), width)? {
                (bytes, len) if *quote == b'"' => (Kind::String(bytes), len),
                (bytes, len) => (Kind::Character(bytes, width), len),
            }
        }
        (b"b" | b"c", [b'"' | b'\'', ..]) => {
            (Kind::Word, line::literal_len(after).unwrap_or(after.len()))
        }
        (b"r" | b"br" | b"cr", _) => (Kind::Word, raw_len(after)),
        (b"", _) => (Kind::Mark(code[0]), 1),
        _ => (Kind::Word, 0),
    };
    Ok((kind, word.len() + len))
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
    isize::from(token.is_any(b"([{")) - isize::from(token.is_any(b")]}"))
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
