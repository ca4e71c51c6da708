//! A table of constant keys: the columns in source order, and a call of the `const fn` solver.

use super::{splice, type_or_inferred, value_list};
use crate::error::{Result, error_at};
use crate::model::{Call, Entry, Form, LIBRARY, Storage, VALUES};
use crate::reading::{self, tuple_members};
use crate::tokens::{excerpt, quotable};
use crate::validate;
use perfect_map_codegen::__private::solver::Case;
use perfect_map_codegen::__private::{expansion::MOST_CONSTANT_KEYS, values_expression};
use proc_macro2::{Span, TokenStream};
use quote::{quote, quote_spanned};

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
    let key_type = TokenStream::from(type_or_inferred(call.key_type()));
    let value_type = TokenStream::from(type_or_inferred(call.value_type()));
    let (solved, values) = (solved_keys(call)?, values(call)?);
    let map = quote!(#library::__format1::Map {
        types: __types,
        index: __solved.1.index(),
        keys: __solved.0,
        values: #values,
    });
    let table = match call.form {
        Form::Set => quote!(#library::__format1::Set { map: #map }),
        Form::Map | Form::Match => map,
    };
    Ok(quote!({
        let __types = #library::__format1::Types::<#key_type, #value_type>::NEW;
        let __solved = const { #solved };
        #table
    }))
}

fn values(call: &Call) -> Result<TokenStream> {
    let (storage, len) = (call.value_storage(), call.entries.len());
    let values = if call.form == Form::Set {
        quote!(&[(); #len])
    } else {
        let text = values_expression(LIBRARY, &validate::values(call)?, len);
        let entries: Vec<&Entry> = call.entries.iter().collect();
        let holes = [
            (LIBRARY, call.library.clone().into()),
            (VALUES, value_list(call, &entries)),
        ];
        splice::fill(&text, &holes)?.into()
    };
    Ok(match storage {
        Storage::Plain => quote!(if false { __types.values() } else { #values }),
        Storage::PackedText | Storage::PackedBytes => values,
    })
}

/// The body of a `const` block whose value is the key column and its solution. Unlike a `const`
/// item, a block can mention `Self`.
fn solved_keys(call: &Call) -> Result<TokenStream> {
    let library = call.library();
    let solver = quote!(#library::__private::constant);
    let (len, seed) = (call.entries.len(), call.settings.seed);
    let key_type = call.key_type().unwrap_or_default();
    let case = match call.settings.case {
        Case::Sensitive => quote!(Sensitive),
        Case::IgnoreAscii if tuple_members(key_type).is_none() => quote!(IgnoreAscii),
        Case::IgnoreAscii => {
            let message = "`#![ignore_case]` is for keys that are strings or byte strings";
            return Err(error_at(key_type, message));
        }
    };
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
        let mut __search = #solver::Search::<#len>::new(#seed, #library::__format1::Case::#case);
        (__keys, &loop {
            while let ::core::option::Option::Some((__at, __reading)) = __search.next_key() {
                #read_key
            }
            match __search.attempt::<{ #solver::multiplier_bytes(#len) }, { #solver::row_bytes(#len) }>() {
                ::core::result::Result::Ok(::core::option::Option::Some(__index)) => break __index,
                ::core::result::Result::Ok(::core::option::Option::None) => {}
                ::core::result::Result::Err(__failure) => {
                    let __names = &[#(#names),*];
                    match __failure.position() {
                        #(#reports)*
                        _ => __failure.report(__names),
                    }
                }
            }
        })
    })
}
