//! A table of constant keys: the columns in source order, and a call of the `const fn` solver.

use super::{splice, type_or_inferred, value_list};
use crate::error::{Result, error_at};
use crate::model::{Call, Entry, Form, LIBRARY, VALUES};
use crate::reading::{self, tuple_members};
use crate::tokens::{contents, excerpt, is_punct, is_word, quotable, starts_with_pair, visible};
use crate::validate;
use perfect_map_codegen::__private::solver::{Case, Strategy};
use perfect_map_codegen::__private::{Type, expansion::MOST_CONSTANT_KEYS, values_expression};
use proc_macro::TokenTree;
use proc_macro2::{Span, TokenStream};
use quote::{format_ident, quote, quote_spanned};

pub fn table(call: &Call) -> Result<TokenStream> {
    let len = call.entries.len();
    if let Some(entry) = call.entries.get(MOST_CONSTANT_KEYS) {
        let message = format!(
            "a table with constant keys holds at most {MOST_CONSTANT_KEYS} keys, and this has {len}; \
             write the keys as literals, or generate the table in a build script"
        );
        return Err(error_at(&entry.key, message));
    }
    let library = call.library();
    let key_type = TokenStream::from(type_or_inferred(call.key_type));
    let value_type = TokenStream::from(type_or_inferred(call.value_type));
    let (solved, values) = (solved_keys(call)?, values(call)?);
    let map = quote!(#library::__layout3::Map {
        types: __types,
        index: __solved.1.index(__solved.2, __compiled),
        keys: __solved.0,
        values: #values,
    });
    let table = match call.form {
        Form::Set => quote!(#library::__layout3::Set { map: #map }),
        Form::Map | Form::Match => map,
    };
    // The limits on the keys bound the search, so rustc need not stop it. Even with this lint allowed,
    // rustc warns at twice the lint's count of steps.
    let allow_steps = quote!(#[allow(long_running_const_eval)]);
    let solution = if can_compile_lookup(call) {
        quote! {
            #allow_steps
            const __PERFECT_MAP_SOLVED: (
                &[#key_type; #len],
                #library::__private::constant::Design,
                &[::core::primitive::u8],
            ) = { #solved };
            let __solved = __PERFECT_MAP_SOLVED;
            let __compiled = ::core::option::Option::Some(#library::__layout3::compile!(
                inline,
                __PERFECT_MAP_SOLVED.1.strings(__PERFECT_MAP_SOLVED.2),
                #library::__layout3::PackedBytes::EMPTY
            ));
        }
    } else {
        quote! {
            #allow_steps
            let __solved = const { #solved };
            let __compiled = ::core::option::Option::None;
        }
    };
    let constant = format_ident!("{}", call.equality.constant());
    Ok(quote!({
        let __types = #library::__layout3::Types::<#key_type, #value_type>::#constant;
        #solution
        #table
    }))
}

fn values(call: &Call) -> Result<TokenStream> {
    let len = call.entries.len();
    let values = if call.form == Form::Set {
        quote!(&[(); #len])
    } else {
        let text = values_expression(LIBRARY, &validate::values(call)?, len);
        let entries: Vec<&Entry> = call.entries.iter().collect();
        let holes = [
            (LIBRARY, call.library.clone().into()),
            (VALUES, value_list(call, &entries)),
        ];
        splice::fill(&text, &holes)?
    };
    Ok(match call.value_column() {
        Type::Text | Type::Bytes => values,
        _ => quote!(if false { __types.values() } else { #values }),
    })
}

/// The body of a constant whose value is the key column, the table's design and its stored tables.
fn solved_keys(call: &Call) -> Result<TokenStream> {
    let library = call.library();
    let solver = quote!(#library::__private::constant);
    let (len, seed) = (call.entries.len(), call.settings.seed);
    let key_type = call.key_type.unwrap_or_default();
    let case = match call.settings.case {
        Case::Sensitive => quote!(Sensitive),
        Case::IgnoreAscii if tuple_members(key_type).is_none() => quote!(IgnoreAscii),
        Case::IgnoreAscii => {
            let message = "`#![ignore_case]` is for keys that are strings or byte strings";
            return Err(error_at(key_type, message));
        }
    };
    let strategy = match call.settings.strategy {
        Strategy::Fks => quote!(Fks),
        _ => quote!(Auto),
    };
    let stored = stored_tables(&solver);
    let read_key = reading::key(key_type, quote!(__keys[__at]), &solver);
    let key_type = quotable(key_type);
    let keys = TokenStream::from(splice::list(call.entries.iter().map(|entry| &*entry.key)));
    let names = call.entries.iter().map(|entry| excerpt(&entry.key));
    // One call for each key, so that the error points at the key.
    let reports = call.entries.iter().enumerate().map(|(position, entry)| {
        let place = Span::call_site().located_at(entry.key[0].span().into());
        quote_spanned!(place=> #position => __failure.report(__names),)
    });
    Ok(quote! {
        let __keys: &'static [#key_type; #len] = const { &[#keys] };
        let mut __search = #solver::Search::<#len>::new(
            #seed,
            #solver::Strategy::#strategy,
            #library::__layout3::Case::#case,
        );
        loop {
            while let ::core::option::Option::Some((__at, __reading)) = __search.next_key() {
                #read_key
            }
            match __search.attempt() {
                ::core::result::Result::Ok(true) => break,
                ::core::result::Result::Ok(false) => {}
                ::core::result::Result::Err(__failure) => {
                    let __names = &[#(#names),*];
                    match __failure.position() {
                        #(#reports)*
                        _ => __failure.report(__names),
                    }
                }
            }
        }
        (__keys, __search.design, #stored)
    })
}

/// A `match` over array lengths (32, 48, 64, 96 and so on) that stores the tables in the shortest
/// that holds them. Only the arm that is taken is evaluated, and its array lives for `'static`.
fn stored_tables(solver: &TokenStream) -> TokenStream {
    const LONGEST: u32 = 512 << 10;
    let store = |len: u32| quote!(&__search.store::<{ #solver::room(#len) }>().0 as &[_]);
    let lengths = (5..LONGEST.ilog2()).flat_map(|bits| [1 << bits, 3 << (bits - 1)]);
    let (stored, longest) = (lengths.clone().map(store), store(LONGEST));
    quote!(match __search.stored_len() { #(..=#lengths => #stored,)* _ => #longest })
}

/// Whether the keys may be strings, and surely mention neither `Self` nor a generic parameter. They
/// can then stand in an item, as they must for the table to have a lookup of its own.
fn can_compile_lookup(call: &Call) -> bool {
    let key_type = visible(call.key_type.unwrap_or_default());
    let is_own_type =
        |token: &TokenTree| is_word(&key_type[0], &token.to_string()) && !is_word(token, "Self");
    let is_string = reading::is_string(&key_type);
    call.entries
        .iter()
        .all(|entry| match &*visible(&entry.key) {
            key if is_string => is_free_string(key),
            // A newtype around a literal. A name in there could be a const parameter.
            [name, TokenTree::Group(field)] if is_own_type(name) => {
                matches!(&*visible(&contents(field)), [TokenTree::Literal(_)])
            }
            _ => false,
        })
}

/// A literal, a macro that takes only literals, or the path of a constant through modules.
fn is_free_string(key: &[TokenTree]) -> bool {
    match key {
        [TokenTree::Literal(_) | TokenTree::Ident(_)] => true,
        [name, bang, TokenTree::Group(_)] if is_punct(bang, '!') => {
            is_word(name, "concat") || is_word(name, "stringify") || is_word(name, "env")
        }
        [ampersand, rest @ ..] if is_punct(ampersand, '&') => is_free_string(rest),
        // `T::NAME` starts with a capital.
        [TokenTree::Ident(module), rest @ ..] if starts_with_pair(rest, ':', ':') => {
            !module.to_string().starts_with(char::is_uppercase) && is_free_string(&rest[2..])
        }
        [text @ .., dot, method, TokenTree::Group(_)] if is_punct(dot, '.') => {
            is_word(method, "as_bytes") && is_free_string(text)
        }
        _ => false,
    }
}
