//! The statements by which constant evaluation reads a key into the local `__reading`.
//!
//! A `const fn` cannot call a trait's methods, so no generic function can walk a tuple or an array.
//! The macros do that from the type as it is written.

use crate::parse::member_types;
use crate::tokens::{contents, is_punct, is_word, quotable, starts_with, visible};
use proc_macro::{Delimiter, TokenTree};
use proc_macro2::{Literal, TokenStream};
use quote::quote;

/// Reads the whole key at `place`. `solver` is the path of the library's `constant` module.
pub fn key(key_type: &[TokenTree], place: TokenStream, solver: &TokenStream) -> TokenStream {
    let Some(members) = tuple_members(key_type) else {
        let key_type = quotable(key_type);
        return quote!(<#key_type as #solver::Constant>::Reader::read_key(&#place, __reading););
    };
    let mut statements = quote!(__reading.begin_compound(););
    for (position, member_type) in members.iter().enumerate() {
        let position = Literal::usize_unsuffixed(position);
        statements.extend(member(member_type, quote!(#place.#position), solver));
    }
    statements
}

/// Reads a member of a tuple or a field of a struct, which may also be a sequence of any keys.
pub fn member(member_type: &[TokenTree], place: TokenStream, solver: &TokenStream) -> TokenStream {
    let Some(item_type) = sequence_item(member_type) else {
        return key(member_type, place, solver);
    };
    let read_item = member(&item_type, quote!((*__item)), solver);
    quote!({
        let mut __items: &[_] = #place.split_at(0).1;
        __reading.integer(__items.len() as ::core::primitive::u128);
        while let [__item, __rest @ ..] = __items {
            #read_item
            __items = __rest;
        }
    })
}

pub fn tuple_members(key_type: &[TokenTree]) -> Option<Vec<Vec<TokenTree>>> {
    let [TokenTree::Group(group)] = &*visible(key_type) else {
        return None;
    };
    let inside = contents(group);
    let is_tuple = group.delimiter() == Delimiter::Parenthesis
        && inside.iter().any(|token| is_punct(token, ','));
    let members = member_types(&inside).filter(|_| is_tuple)?;
    Some(members.into_iter().map(<[_]>::to_vec).collect())
}

/// Whether the type is `&str` or `&[u8]`, with any lifetime.
pub fn is_string(key_type: &[TokenTree]) -> bool {
    matches!(&*visible(key_type), [ampersand, .., last]
        if is_punct(ampersand, '&') && (is_word(last, "str") || last.to_string() == "[u8]"))
}

/// The `T` of `[T; N]`, `&[T; N]` or `&[T]`. Bytes are left to the library, which reads them faster.
fn sequence_item(member_type: &[TokenTree]) -> Option<Vec<TokenTree>> {
    let written = visible(member_type);
    let last = written.len().checked_sub(1)?;
    let [TokenTree::Group(brackets)] = &*visible(&written[last..]) else {
        return None;
    };
    if brackets.delimiter() != Delimiter::Bracket || last > 0 && !starts_with(&written, '&') {
        return None;
    }
    let mut item_type = contents(brackets);
    if let Some(semicolon) = item_type.iter().position(|token| is_punct(token, ';')) {
        item_type.truncate(semicolon);
    }
    let is_byte = matches!(&*visible(&item_type), [name] if is_word(name, "u8"));
    (!is_byte).then_some(item_type)
}
