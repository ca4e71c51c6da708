//! Puts the caller's own tokens into the emitter's text, so that rustc's errors point at them.

use crate::error::{Result, error_at};
use crate::tokens::{contents, is_punct, is_word, starts_with, starts_with_pair, stream, visible};
use proc_macro::{Delimiter, Group, Punct, Spacing, Span, TokenStream, TokenTree};

/// The tokens of `template`, with each identifier that names one of `holes` replaced.
pub fn fill(template: &str, holes: &[(&str, TokenStream)]) -> Result<proc_macro2::TokenStream> {
    let tokens = template.parse().map_err(|error| error_at(&[], error))?;
    Ok(replace(tokens, holes).into())
}

fn replace(template: TokenStream, holes: &[(&str, TokenStream)]) -> TokenStream {
    let filled = template.into_iter().map(|token| match &token {
        TokenTree::Group(group) => {
            let inside = replace(group.stream(), holes);
            TokenTree::Group(Group::new(group.delimiter(), inside)).into()
        }
        _ => match holes.iter().find(|(name, _)| is_word(&token, name)) {
            Some((_, tokens)) => tokens.clone(),
            None => token.into(),
        },
    });
    filled.collect()
}

/// `a, b, c,`, with exactly one element for each of `expressions`.
pub fn list<'t>(expressions: impl ExactSizeIterator<Item = &'t [TokenTree]>) -> TokenStream {
    let comma = TokenTree::Punct(Punct::new(',', Spacing::Alone));
    let mut tokens = Vec::with_capacity(2 * expressions.len());
    for written in expressions {
        match written {
            [only @ (TokenTree::Literal(_) | TokenTree::Ident(_))] => tokens.push(only.clone()),
            _ => tokens.append(&mut expression(written)),
        }
        tokens.push(comma.clone());
    }
    TokenStream::from_iter(tokens)
}

/// The tokens of an expression, made safe to put anywhere an expression can stand.
pub fn expression(written: &[TokenTree]) -> Vec<TokenTree> {
    if let Some(block) = with_attributes(&visible(written)) {
        return vec![block];
    }
    let mut tokens = written.to_vec();
    for (at, token) in tokens.iter_mut().enumerate() {
        // rustc ignores invisible groups in a macro's output, so `$sum * 2` would bind wrongly.
        if let TokenTree::Group(group) = token {
            if group.delimiter() == Delimiter::None && written.len() > 1 {
                let inside = contents(group);
                if has_operator(&inside) && !starts_with_pair(&written[at + 1..], ':', ':') {
                    *token = parenthesise(&expression(&inside));
                }
            }
        }
    }
    // A misjudged comma would add an element. In parentheses it is an error instead.
    if tokens.iter().any(|token| is_punct(token, ',')) {
        return vec![parenthesise(&tokens)];
    }
    tokens
}

/// `{ #[..] (value) }`, if the value has attributes. The end of a block may have them wherever the
/// block stands, and a false `#[cfg]` there is a type error, not an element less.
fn with_attributes(written: &[TokenTree]) -> Option<TokenTree> {
    let pairs = written.chunks_exact(2);
    let count = pairs.take_while(|pair| starts_with(pair, '#')).count();
    let (attributes, value) = written.split_at(2 * count);
    (count > 0).then(|| {
        let value = parenthesise(&expression(value));
        enclose(Delimiter::Brace, &[attributes, &[value]].concat())
    })
}

/// False for paths and lifetimes, which parentheses could break.
fn has_operator(tokens: &[TokenTree]) -> bool {
    let is_operator = |token: &TokenTree| match token {
        TokenTree::Punct(punct) => punct.as_char() != ':',
        TokenTree::Group(group) => {
            group.delimiter() == Delimiter::None && has_operator(&contents(group))
        }
        _ => is_word(token, "as"),
    };
    let is_cast = tokens.iter().any(|token| is_word(token, "as"));
    let ends_in_generics = tokens.last().is_some_and(|token| is_punct(token, '>'));
    tokens.iter().any(is_operator) && !starts_with(tokens, '\'') && (is_cast || !ends_in_generics)
}

fn parenthesise(tokens: &[TokenTree]) -> TokenTree {
    enclose(Delimiter::Parenthesis, tokens)
}

fn enclose(delimiter: Delimiter, tokens: &[TokenTree]) -> TokenTree {
    let mut group = Group::new(delimiter, stream(tokens));
    if let Some(first) = tokens.first() {
        // As the macro's own tokens, these are exempt from the caller's `unused_parens`.
        group.set_span(Span::call_site().located_at(first.span()));
    }
    TokenTree::Group(group)
}
