//! `#[cfg]` on entries, in time linear in their number.
//!
//! A function-like macro cannot ask whether a condition holds, but a derive sees only the variants
//! that are enabled. So the call takes a detour: it expands to an enum with one variant for each
//! conditional row, whose derive defines a macro that repeats the call with the list of survivors.

use crate::error::Result;
use crate::model::Call;
use crate::parse::{Body, Item};
use crate::tokens::{contents, quotable, stream};
use proc_macro::{Group, TokenTree};
use proc_macro2::{Literal, TokenStream};
use quote::{format_ident, quote};
use std::hash::{DefaultHasher, Hash, Hasher};

/// The detour. `input` is all that the macro was given.
pub fn ask_compiler(call: &Call, input: &[TokenTree]) -> TokenStream {
    // A table nested in another's value must not shadow the outer table's macro.
    let mut hasher = DefaultHasher::new();
    stream(input).to_string().hash(&mut hasher);
    let name = format_ident!("__perfect_map_{:x}", hasher.finish());

    let conditions = call.conditions.iter().map(|tokens| quotable(tokens));
    let variants = (0..call.conditions.len()).map(|index| format_ident!("Row{index}"));
    let (library, input) = (call.library(), quotable(input));
    quote!({
        #[derive(#library::__private::EnabledRows)]
        enum #name { #(#conditions #variants),* }
        #name! { #input }
    })
}

/// The derive.
pub fn answer(item: &Item) -> Result<TokenStream> {
    let name = quotable(&[item.name.clone().into()]);
    let variants = match &item.body {
        Body::Enum(variants) => &variants[..],
        Body::Struct(_) | Body::Union => &[],
    };
    let enabled = variants.iter().filter_map(|variant| {
        let index = variant.name.to_string().strip_prefix("Row")?.parse().ok()?;
        Some(Literal::usize_unsuffixed(index))
    });
    Ok(quote! {
        macro_rules! #name {
            ($library:tt $form:tt $body:tt) => {
                $library::__private::table! { $library $form $body [#(#enabled)*] }
            };
        }
    })
}

/// Drops the entries whose condition is not in the derive's list.
pub fn keep_enabled(call: &mut Call, enabled: &Group) {
    let parse = |index: &TokenTree| index.to_string().parse::<usize>().ok();
    let enabled = Vec::from_iter(contents(enabled).iter().filter_map(parse));
    let holds = |condition| enabled.binary_search(&condition).is_ok();
    call.entries
        .retain(|entry| entry.condition.is_none_or(holds));
}
