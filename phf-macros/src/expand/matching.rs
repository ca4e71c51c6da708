//! `perfect_match!`: a table gives the arm's number, and an ordinary `match` runs that arm.

use super::splice;
use crate::literal;
use crate::model::Call;
use crate::tokens::{is_word, quotable};
use perfect_map_codegen::__private::expansion::{FALLBACK, arm_number};
use perfect_map_codegen::__private::solver::{KeyKind, KeyValue};
use proc_macro::TokenTree;
use proc_macro2::{Ident, Literal, Span, TokenStream};
use quote::quote;

/// `kind` is `None` if the keys are constants, or if there are none.
pub fn dispatch(call: &Call, table: TokenStream, kind: Option<KeyKind>) -> TokenStream {
    let expression = |tokens: &[TokenTree]| quotable(&splice::expression(tokens));
    let library = call.library();
    let (written, fallback) = (expression(call.subject), expression(call.fallback));
    let binding = (!is_word(&call.pattern[0], "_")).then(|| quotable(call.pattern));
    if call.entries.is_empty() {
        return match binding {
            None => quote!(match &(#written) { _ => #fallback }),
            Some(binding) => quote!(match (#written) { #binding => #fallback }),
        };
    }
    let [borrowed, arm] = ["__subject", "__arm"].map(|name| Ident::new(name, Span::mixed_site()));
    let subject = match binding {
        Some(_) => &quote!(*#borrowed),
        None => &written,
    };
    let table = quote!(const { &#table });
    let lookup = match kind {
        // Literals without a suffix take their type from the subject.
        Some(KeyKind::Integer | KeyKind::Tuple) if has_scalar_keys(call) => {
            quote!(find_exactly(#table, &(#subject)))
        }
        Some(KeyKind::Text | KeyKind::Bytes) => {
            quote!(find(#table, ::core::convert::AsRef::as_ref(&(#subject))))
        }
        Some(KeyKind::Sequence) => quote!(find(#table, &(#subject)[..])),
        _ => quote!(find(#table, &(#subject))),
    };
    let rows = call.entries.chunk_by(|a, b| a.row == b.row);
    let mut arms = Vec::from_iter(rows.map(|keys| {
        let number = Literal::u32_unsuffixed(arm_number(keys[0].row));
        let body = expression(keys[0].value);
        quote!(#number => #body,)
    }));
    let lookup = quote!(#library::__private::match_lookup::#lookup);
    let Some(binding) = binding else {
        return quote!(match #lookup { #(#arms)* _ => #fallback });
    };
    // The last key's arm takes `_`, which leaves no path that panics.
    arms.pop();
    let last = expression(call.entries[call.entries.len() - 1].value);
    // The lookup is a guard, so the subject is evaluated once, and only the last arm moves it.
    quote!({
        let #arm;
        match (#written) {
            ref #borrowed if { #arm = #lookup; #arm != #FALLBACK } => match #arm {
                #(#arms)*
                _ => #last,
            },
            #binding => #fallback,
        }
    })
}

/// Whether the keys borrow nothing, so that a subject has exactly their type.
fn has_scalar_keys(call: &Call) -> bool {
    fn is_scalar(key: &KeyValue) -> bool {
        match key {
            KeyValue::Tuple(members) => members.iter().all(is_scalar),
            KeyValue::Integer(_) | KeyValue::Char(_) | KeyValue::Bool(_) => true,
            _ => false,
        }
    }
    matches!(literal::evaluate(&call.entries[0].key), Ok(Some(key)) if is_scalar(&key))
}
