//! Small questions about tokens.
//!
//! Whatever runs once for each entry uses the compiler's own token types. Macros are built without
//! optimisation, and there `proc_macro2`'s wrappers cost more than the work itself.

use proc_macro::{Delimiter, Group, Spacing, TokenStream, TokenTree};
use std::borrow::Cow;

pub fn is_punct(token: &TokenTree, mark: char) -> bool {
    matches!(token, TokenTree::Punct(punct) if punct.as_char() == mark)
}

pub fn is_word(token: &TokenTree, word: &str) -> bool {
    matches!(token, TokenTree::Ident(ident) if ident.to_string() == word)
}

pub fn is_group(token: &TokenTree, delimiter: Delimiter) -> bool {
    matches!(token, TokenTree::Group(group) if group.delimiter() == delimiter)
}

pub fn starts_with(tokens: &[TokenTree], mark: char) -> bool {
    matches!(tokens, [TokenTree::Punct(punct), ..] if punct.as_char() == mark)
}

/// Whether `tokens` opens with an operator of two characters, such as `=>`.
pub fn starts_with_pair(tokens: &[TokenTree], first: char, second: char) -> bool {
    matches!(tokens, [TokenTree::Punct(a), TokenTree::Punct(b), ..]
        if a.as_char() == first && b.as_char() == second && matches!(a.spacing(), Spacing::Joint))
}

pub fn contents(group: &Group) -> Vec<TokenTree> {
    group.stream().into_iter().collect()
}

/// Looks through the invisible groups that `macro_rules!` puts around `$key:expr` and the like.
pub fn visible(tokens: &[TokenTree]) -> Cow<'_, [TokenTree]> {
    match tokens {
        [TokenTree::Group(group)] if group.delimiter() == Delimiter::None => {
            Cow::Owned(visible(&contents(group)).into_owned())
        }
        _ => Cow::Borrowed(tokens),
    }
}

pub fn stream(tokens: &[TokenTree]) -> TokenStream {
    tokens.iter().cloned().collect()
}

/// The tokens in the form that `quote!` and `syn` take.
pub fn quotable(tokens: &[TokenTree]) -> proc_macro2::TokenStream {
    stream(tokens).into()
}

/// The tokens as a message shows them: on one line, and cut short if they are long.
pub fn excerpt(tokens: &[TokenTree]) -> String {
    const LONGEST: usize = 60;
    let text = stream(tokens).to_string().replace('\n', " ");
    match text.char_indices().nth(LONGEST) {
        Some((end, _)) => format!("{}...", &text[..end]),
        None => text,
    }
}
