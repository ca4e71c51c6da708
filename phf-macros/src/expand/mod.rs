//! Writes the expression that a call stands for.

mod constants;
mod matching;
mod splice;

use crate::dataset::Repeat;
use crate::error::{Result, error_at};
use crate::model::{Call, Entry, Form, KEY_TYPE, KEYS, LIBRARY, Storage, VALUE_TYPE, VALUES};
use crate::tokens::{contents, stream, visible};
use perfect_map_codegen::__private::solver::{KeyKind, KeyList, KeyStorage};
use perfect_map_codegen::__private::{Annotation, Dataset, Layout, map_expression};
use proc_macro::{Literal, TokenStream, TokenTree};
use quote::{quote, quote_spanned};

/// A call whose keys are all literals, so that this macro can find its table.
pub fn solved(call: &Call, dataset: &Dataset, repeats: &[Repeat]) -> Result<TokenStream> {
    let mut settings = call.settings;
    if call.key_storage() != Storage::Plain {
        settings.storage = KeyStorage::Packed;
    }
    let layout = Layout::new(dataset, settings).map_err(|error| error_at(&[], error))?;
    let keys = &dataset.key_columns[0].keys;
    let positions = layout.indexes[0].positions().iter();
    let entries: Vec<&Entry> = positions.map(|&at| &call.entries[at as usize]).collect();
    let holes = [
        (LIBRARY, call.library.clone().into()),
        (KEY_TYPE, type_or_inferred(call.key_type())),
        (VALUE_TYPE, type_or_inferred(call.value_type())),
        (KEYS, key_list(call, keys, &entries)),
        (VALUES, value_list(call, &entries)),
    ];
    let mut table = splice::fill(
        &map_expression(dataset, &layout, LIBRARY, Annotation::Stated, call.equality),
        &holes,
    )?;
    if !repeats.is_empty() {
        let reports = repeats.iter().map(report);
        let rest = proc_macro2::TokenStream::from(table);
        table = quote!({ #(#reports)* #rest }).into();
    }
    Ok(finish(call, table, keys.kind()))
}

/// A call with constant keys, whose table rustc will find.
pub fn unsolved(call: &Call) -> Result<TokenStream> {
    Ok(finish(call, constants::table(call)?.into(), None))
}

fn finish(call: &Call, table: TokenStream, kind: Option<KeyKind>) -> TokenStream {
    match call.form {
        Form::Map | Form::Set if may_refer_to_itself(call) => table,
        // So that `&` before the call is `'static`, and a `let` may hold values with destructors.
        Form::Map | Form::Set => {
            let block = proc_macro2::TokenStream::from(table);
            quote!(const #block).into()
        }
        Form::Match => matching::dispatch(call, table.into(), kind).into(),
    }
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
    if call.key_storage() != Storage::Plain {
        return TokenStream::new();
    }
    // Where nothing else gives the type, byte strings of different lengths need a first one that
    // is a slice. Those of one length may be meant as references to arrays.
    let strings = keys.strings();
    let is_ragged = keys.kind() == Some(KeyKind::Bytes)
        && strings.iter().any(|key| key.len() != strings.get(0).len());
    let mut list = TokenStream::new();
    let mut rest = entries;
    if let [first, others @ ..] = entries {
        if let (true, literal @ [TokenTree::Literal(_)]) = (is_ragged, &*visible(&first.key)) {
            list = stream(literal);
            list.extend([TokenStream::from(quote!(as &[::core::primitive::u8],))]);
            rest = others;
        }
    }
    list.extend([splice::list(rest.iter().map(|entry| &*entry.key))]);
    list
}

fn value_list(call: &Call, entries: &[&Entry]) -> TokenStream {
    match (call.form, call.value_storage()) {
        (Form::Map, Storage::Plain) => splice::list(entries.iter().map(|entry| entry.value)),
        (Form::Match, _) => {
            let number = |entry: &&Entry| [Literal::u32_suffixed(matching::number(entry)).into()];
            let numbers: Vec<[TokenTree; 1]> = entries.iter().map(number).collect();
            splice::list(numbers.iter().map(|number| &number[..]))
        }
        _ => TokenStream::new(),
    }
}

/// One error that shows both places. `compile_error!` has a single span, but a panic during
/// constant evaluation shows each frame.
fn report(repeat: &Repeat) -> proc_macro2::TokenStream {
    let message = &repeat.message;
    let first = quote_spanned!(repeat.first.into()=> ::core::panic!("{}", #message));
    let second = quote_spanned!(repeat.second.into()=> first_written_here());
    quote! {
        const _: () = {
            const fn first_written_here() { #first }
            #second
        };
    }
}
