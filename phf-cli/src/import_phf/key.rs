//! The keys that phf writes, and that the macros take as literals.

use super::tokens::{Refusal, ends_in, inside, is_mark, is_word, items};
use proc_macro2::{Delimiter, TokenTree};

const CONSTRUCTORS: [(&str, &str); 4] = [
    ("UniCase", "ascii"),
    ("UniCase", "unicode"),
    ("Ascii", "new"),
    ("UncasedStr", "new"),
];

pub enum Key {
    AsWritten(Vec<TokenTree>),
    /// A string that phf 0.9 and 0.10 transmute to `&UncasedStr`.
    Uncased(TokenTree),
}

impl Key {
    pub fn parse(tokens: &[TokenTree]) -> Result<Self, Refusal> {
        if is_literal(tokens) {
            return Ok(Self::AsWritten(tokens.to_vec()));
        }
        transmuted(tokens).map(Self::Uncased).ok_or_else(|| Refusal {
            span: tokens[0].span(),
            cause: "this key is not a literal".into(),
            help: "for an enum or a struct of your own, derive `Key` and write the table by hand, \
                   as a macro call that opens with `<K, V>`",
        })
    }
}

fn is_literal(tokens: &[TokenTree]) -> bool {
    match tokens {
        [TokenTree::Literal(_)] => true,
        [word @ TokenTree::Ident(_)] => is_word(word, "true") || is_word(word, "false"),
        [minus, TokenTree::Literal(_)] if is_mark(minus, '-') => true,
        [mark, operand] if is_mark(mark, '&') || is_mark(mark, '*') => is_sequence(operand),
        [list] => match inside(list, Delimiter::Parenthesis) {
            Some(members) => {
                (1..=12).contains(&items(&members).count()) && items(&members).all(is_literal)
            }
            None => is_sequence(list),
        },
        [array, cast, mark, _] if is_word(cast, "as") && is_mark(mark, '&') => is_sequence(array),
        [path @ .., arguments] => {
            let is_called = |(owner, name): &(&str, &str)| ends_in(path, owner, name);
            CONSTRUCTORS.iter().any(is_called) && only_argument(arguments).is_some()
        }
        [] => false,
    }
}

/// Whether `token` is a byte string, or an array of literals.
fn is_sequence(token: &TokenTree) -> bool {
    match inside(token, Delimiter::Bracket) {
        Some(members) => items(&members).all(is_literal),
        None => {
            matches!(token, TokenTree::Literal(text) if text.to_string().starts_with('b') && !text.to_string().starts_with("b'"))
        }
    }
}

/// The string in `unsafe { ::std::mem::transmute::<&str, &UncasedStr>("key") }`.
fn transmuted(tokens: &[TokenTree]) -> Option<TokenTree> {
    let [keyword, block] = tokens else {
        return None;
    };
    let call = inside(block, Delimiter::Brace).filter(|_| is_word(keyword, "unsafe"))?;
    let mentions = |word| call.iter().any(|token| is_word(token, word));
    only_argument(call.last()?).filter(|_| mentions("transmute") && mentions("UncasedStr"))
}

fn only_argument(arguments: &TokenTree) -> Option<TokenTree> {
    let arguments = inside(arguments, Delimiter::Parenthesis)?;
    match Vec::from_iter(items(&arguments))[..] {
        [[literal @ TokenTree::Literal(_)]] => Some(literal.clone()),
        _ => None,
    }
}
