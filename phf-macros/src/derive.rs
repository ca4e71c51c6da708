//! `#[derive(Key)]`.

use crate::error::{Error, Result, error_at, error_at_start};
use crate::parse::Item;
use crate::tokens::{contents, is_punct, is_word, quotable, visible};
use proc_macro::{Span, TokenTree};
use proc_macro2::{Literal, TokenStream};
use quote::quote;
use std::slice;
use syn::LitStr;

const ACCEPTED: &str = "`Key` can be derived only for an enum without fields";

pub fn key(item: &Item) -> Result<TokenStream> {
    let library = library(item)?;
    let name = &item.name;
    let (numbers, error) = match numbers(item) {
        Ok(arms) => (quote!(match *__key { #arms }), None),
        // The traits are implemented all the same, so that the type's uses raise no more errors.
        Err(error) if item.generics.is_none() => (quote!(0), Some(error.into_compile_error())),
        Err(error) => return Err(error),
    };
    Ok(quote! {
        #error
        const _: () = {
            #[doc(hidden)]
            pub struct __Reader;

            impl __Reader {
                #[inline]
                const fn number(__key: &#name) -> ::core::primitive::u128 {
                    #numbers
                }

                pub const fn part(__key: &#name) -> #library::__private::constant::Part<'static> {
                    #library::__private::constant::Part::Integer(Self::number(__key))
                }
            }

            #[automatically_derived]
            impl #library::__private::constant::Constant for #name {
                type Reader = __Reader;
            }

            #[automatically_derived]
            impl #library::__format1::Variant for #name {
                #[inline]
                fn number(&self) -> ::core::primitive::u128 {
                    __Reader::number(self)
                }
            }
        };
    })
}

/// Match arms that number the variants. Unlike a cast, they need no `Copy`.
fn numbers(item: &Item) -> Result<TokenStream> {
    let name = &item.name;
    let Some(variants) = &item.variants else {
        let message = format!("{ACCEPTED}; for several fields, use a tuple as the key");
        return Err(Error::new_spanned(name, message));
    };
    if item.generics.is_some() {
        let message = format!("{ACCEPTED} or generic parameters");
        return Err(error_at(item.generics.as_slice(), message));
    }
    let arms = variants.iter().enumerate().map(|(number, variant)| {
        if variant.fields.is_some() {
            return Err(error_at(variant.fields.as_slice(), ACCEPTED));
        }
        // With the derive's own span, naming a deprecated variant raises no warning.
        let mut variant = variant.name.clone();
        variant.set_span(Span::call_site().located_at(variant.span()));
        let (variant, number) = (
            quotable(&[variant.into()]),
            Literal::usize_unsuffixed(number),
        );
        Ok(quote!(#name::#variant {} => #number,))
    });
    arms.collect()
}

/// A derive has no `$crate`, so a renamed dependency needs `#[perfect_map(crate = "phf")]`.
fn library(item: &Item) -> Result<TokenStream> {
    const UNKNOWN: &str = "unknown option; the only one is `crate = \"path\"`";
    let mut library = quote!(::perfect_map);
    for attribute in &item.attributes {
        let option = match &*visible(attribute) {
            [name, TokenTree::Group(option)] if is_word(name, "perfect_map") => contents(option),
            [name, ..] if is_word(name, "perfect_map") => return Err(error_at(attribute, UNKNOWN)),
            _ => continue,
        };
        library = match &option[..] {
            [name, equals, path] if is_word(name, "crate") && is_punct(equals, '=') => {
                syn::parse2::<LitStr>(quotable(slice::from_ref(path)))?.parse()?
            }
            _ => return Err(error_at_start(&option, UNKNOWN)),
        };
    }
    Ok(library)
}
