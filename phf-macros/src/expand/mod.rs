//! Writes the expression that a call stands for.

mod constants;
mod matching;
mod splice;

use crate::dataset::dataset;
use crate::error::{Result, error_at};
use crate::model::{Call, Entry, Form, KEY_TYPE, KEYS, LIBRARY, VALUE_TYPE, VALUES};
use crate::tokens::{contents, stream, visible};
use crate::validate;
use perfect_map_codegen::__private::solver::{KeyKind, KeyList, KeyStorage};
use perfect_map_codegen::__private::{Annotation, Layout, Type, expansion, map_expression};
use proc_macro::{TokenStream, TokenTree};
use quote::quote;

pub fn expand(call: &mut Call) -> Result<TokenStream> {
    let (kind, table) = match validate::keys(call)? {
        Some(keys) => (keys.kind(), solved(call, keys)?),
        None => (None, constants::table(call)?),
    };
    Ok(TokenStream::from(match call.form {
        Form::Map | Form::Set if may_refer_to_itself(call) => table,
        // So that `&` before the call is `'static`, and a `let` may hold values with destructors.
        Form::Map | Form::Set => quote!(const #table),
        Form::Match => matching::dispatch(call, table, kind),
    }))
}

/// The table of a call whose keys are all literals, so that this macro can find it.
fn solved(call: &mut Call, keys: KeyList) -> Result<proc_macro2::TokenStream> {
    let (dataset, repeats) = dataset(call, keys)?;
    if let Type::Text | Type::Bytes = call.key_column() {
        call.settings.storage = KeyStorage::Packed;
    }
    let layout = Layout::new(&dataset, call.settings).map_err(|error| error_at(&[], error))?;
    let positions = layout.indexes[0].positions().iter();
    let entries: Vec<&Entry> = positions.map(|&at| &call.entries[at as usize]).collect();
    let holes = [
        (LIBRARY, call.library.clone().into()),
        (KEY_TYPE, type_or_inferred(call.key_type)),
        (VALUE_TYPE, type_or_inferred(call.value_type)),
        (KEYS, key_list(call, &dataset.key_columns[0].keys, &entries)),
        (VALUES, value_list(call, &entries)),
    ];
    let (types, equality) = (Annotation::Stated, call.equality);
    let text = map_expression(&dataset, &layout, LIBRARY, types, equality);
    let table = splice::fill(&text, &holes)?;
    Ok(match repeats.is_empty() {
        true => table,
        false => quote!({ #repeats #table }),
    })
}

/// A value may be `&THIS_STATIC`, or a macro that hides it. rustc refuses that inside a `const` block.
fn may_refer_to_itself(call: &Call) -> bool {
    fn borrows(tokens: &[TokenTree]) -> bool {
        tokens.iter().any(|token| match token {
            TokenTree::Group(group) => borrows(&contents(group)),
            TokenTree::Punct(mark) => matches!(mark.as_char(), '&' | '!'),
            TokenTree::Ident(_) | TokenTree::Literal(_) => false,
        })
    }
    call.entries.iter().any(|entry| borrows(entry.value))
}

fn type_or_inferred(stated: Option<&[TokenTree]>) -> TokenStream {
    stated.map_or_else(|| quote!(_).into(), stream)
}

fn key_list(call: &Call, keys: &KeyList, entries: &[&Entry]) -> TokenStream {
    if let Type::Text | Type::Bytes = call.key_column() {
        return TokenStream::new();
    }
    // Where nothing else gives the type, byte strings of different lengths need a first one that
    // is a slice. Those of one length may be meant as references to arrays.
    let strings = keys.strings();
    let is_ragged = keys.kind() == Some(KeyKind::Bytes)
        && strings.iter().any(|key| key.len() != strings.get(0).len());
    let list = |entries: &[&Entry]| splice::list(entries.iter().map(|entry| &*entry.key));
    match entries.first().map(|first| visible(&first.key)).as_deref() {
        Some(literal @ [TokenTree::Literal(_)]) if is_ragged => {
            let cast = quote!(as &[::core::primitive::u8],).into();
            TokenStream::from_iter([stream(literal), cast, list(&entries[1..])])
        }
        _ => list(entries),
    }
}

fn value_list(call: &Call, entries: &[&Entry]) -> TokenStream {
    match (call.form, call.value_column()) {
        (Form::Map, Type::Expression(_)) => splice::list(entries.iter().map(|entry| entry.value)),
        (Form::Match, _) => {
            let numbers = entries.iter().map(|entry| expansion::arm_number(entry.row));
            quote!(#(#numbers,)*).into()
        }
        _ => TokenStream::new(),
    }
}
