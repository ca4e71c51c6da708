//! Takes apart the item under a derive.
//!
//! rustc has checked its syntax already, so this takes a few lines. `syn`'s parser of items would
//! add a fifth to every user's cold build.

use super::extent::{Role, expression_len};
use crate::tokens::{contents, is_group, is_punct, is_word, quotable};
use proc_macro::{Delimiter, Ident, TokenStream, TokenTree};

pub struct Item {
    /// What stands between the brackets of each.
    pub attributes: Vec<Vec<TokenTree>>,
    pub name: proc_macro2::TokenStream,
    /// The opening `<`, if it has parameters.
    pub generics: Option<TokenTree>,
    /// `None` unless it is an enum.
    pub variants: Option<Vec<Variant>>,
}

pub struct Variant {
    pub name: Ident,
    /// The brackets, unless there are none or they are empty.
    pub fields: Option<TokenTree>,
}

impl Item {
    pub fn parse(input: TokenStream) -> Option<Self> {
        let tokens: Vec<TokenTree> = input.into_iter().collect();
        let is_keyword = |token| {
            ["enum", "struct", "union"]
                .iter()
                .any(|word| is_word(token, word))
        };
        let (opening, rest) = tokens.split_at(tokens.iter().position(is_keyword)?);
        let [keyword, name @ TokenTree::Ident(_), rest @ ..] = rest else {
            return None;
        };
        let attribute = |token: &TokenTree| match token {
            TokenTree::Group(group) if is_group(token, Delimiter::Bracket) => Some(contents(group)),
            _ => None,
        };
        Some(Self {
            attributes: opening.iter().filter_map(attribute).collect(),
            name: quotable(std::slice::from_ref(name)),
            generics: match rest {
                [open, next, ..] if is_punct(open, '<') && !is_punct(next, '>') => {
                    Some(open.clone())
                }
                _ => None,
            },
            variants: match rest.last() {
                Some(TokenTree::Group(body)) if is_word(keyword, "enum") => {
                    Some(variants(&contents(body)))
                }
                _ => None,
            },
        })
    }
}

fn variants(mut tokens: &[TokenTree]) -> Vec<Variant> {
    let mut variants = Vec::new();
    while let [first, rest @ ..] = tokens {
        tokens = rest;
        match first {
            TokenTree::Ident(name) => variants.push(Variant {
                name: name.clone(),
                fields: match rest.first() {
                    Some(fields @ TokenTree::Group(group)) if !group.stream().is_empty() => {
                        Some(fields.clone())
                    }
                    _ => None,
                },
            }),
            // A discriminant.
            _ if is_punct(first, '=') => tokens = &rest[expression_len(rest, Role::Value)..],
            // An attribute, a variant's fields or a comma.
            _ => {}
        }
    }
    variants
}
