//! A table of constant keys: the columns in source order, and a call of the `const fn` solver.

use super::{splice, type_or_inferred, value_list};
use crate::error::{Result, error_at};
use crate::model::{Call, Entry, Form, LIBRARY, Storage, VALUES};
use crate::parse::member_types;
use crate::tokens::{contents, excerpt, is_punct, quotable, visible};
use crate::validate;
use perfect_map_codegen::__private::solver::Case;
use perfect_map_codegen::__private::{expansion::MOST_CONSTANT_KEYS, values_expression};
use proc_macro::{Delimiter, TokenTree};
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
    let parts = parts(key_type, quote!(__keys[__at]), &solver);
    let (part_count, key_type) = (parts.len(), quotable(key_type));
    let keys = TokenStream::from(splice::list(call.entries.iter().map(|entry| &*entry.key)));
    let names = call.entries.iter().map(|entry| excerpt(&entry.key));
    // One call for each key, so that the error points at the key.
    let reports = call.entries.iter().enumerate().map(|(position, entry)| {
        let place = Span::call_site().located_at(entry.key[0].span().into());
        quote_spanned!(place=> #position => __failure.report(__names),)
    });
    Ok(quote! {
        let __keys: &[#key_type; #len] = const { &[#keys] };
        let mut __parts = [[#solver::Part::Integer(0); #part_count]; #len];
        let mut __at = 0;
        while __at < #len {
            __parts[__at] = [#(#parts),*];
            __at += 1;
        }
        (__keys, &match #solver::ConstantIndex::<
            #len, { #solver::multiplier_bytes(#len) }, { #solver::row_bytes(#len) }
        >::solve(&__parts, #seed, #library::__format1::Case::#case) {
            ::core::result::Result::Ok(__solution) => __solution,
            ::core::result::Result::Err(__failure) => {
                let __names = &[#(#names),*];
                match __failure.position() {
                    #(#reports)*
                    _ => __failure.report(__names),
                }
            }
        })
    })
}

/// An expression for each `Part` of the key at `place`: one, or one for each member of a tuple.
fn parts(key_type: &[TokenTree], place: TokenStream, solver: &TokenStream) -> Vec<TokenStream> {
    let Some(members) = tuple_members(key_type) else {
        let key_type = quotable(key_type);
        return vec![quote!(<#key_type as #solver::Constant>::Reader::part(&#place))];
    };
    let member_parts = members.iter().enumerate().flat_map(|(position, member)| {
        let position = proc_macro2::Literal::usize_unsuffixed(position);
        parts(member, quote!(#place.#position), solver)
    });
    member_parts.collect()
}

fn tuple_members(key_type: &[TokenTree]) -> Option<Vec<Vec<TokenTree>>> {
    let [TokenTree::Group(group)] = &*visible(key_type) else {
        return None;
    };
    let inside = contents(group);
    let is_tuple = group.delimiter() == Delimiter::Parenthesis
        && inside.iter().any(|token| is_punct(token, ','));
    let members = member_types(&inside).filter(|_| is_tuple)?;
    Some(members.into_iter().map(<[_]>::to_vec).collect())
}
