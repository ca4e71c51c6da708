//! `#[derive(Key)]`.

use crate::error::{Error, Result};
use proc_macro2::{Literal, TokenStream};
use quote::quote;
use syn::{Data, DeriveInput, Fields, LitStr, Path, parse_quote};

const ACCEPTED: &str = "`Key` can be derived only for an enum without fields";

pub fn key(input: DeriveInput) -> Result<TokenStream> {
    let library = library(&input)?;
    let name = &input.ident;
    let (numbers, error) = match numbers(&input) {
        Ok(arms) => (quote!(match *__key { #arms }), None),
        // The traits are implemented all the same, so that the type's uses raise no more errors.
        Err(error) if input.generics.params.is_empty() => {
            (quote!(0), Some(error.into_compile_error()))
        }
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
fn numbers(input: &DeriveInput) -> Result<TokenStream> {
    let name = &input.ident;
    let Data::Enum(data) = &input.data else {
        return Err(Error::new(
            name.span(),
            format!("{ACCEPTED}; for several fields, use a tuple as the key"),
        ));
    };
    if !input.generics.params.is_empty() {
        return Err(Error::new_spanned(
            &input.generics,
            format!("{ACCEPTED} or generic parameters"),
        ));
    }
    let arms = data.variants.iter().enumerate().map(|(number, variant)| {
        if !matches!(variant.fields, Fields::Unit) && !variant.fields.is_empty() {
            return Err(Error::new_spanned(&variant.fields, ACCEPTED));
        }
        // With the derive's own span, naming a deprecated variant raises no warning.
        let mut variant = variant.ident.clone();
        variant.set_span(proc_macro2::Span::call_site().located_at(variant.span()));
        let number = Literal::usize_unsuffixed(number);
        Ok(quote!(#name::#variant {} => #number,))
    });
    arms.collect()
}

/// A derive has no `$crate`, so a renamed dependency needs `#[perfect_map(crate = "phf")]`.
fn library(input: &DeriveInput) -> Result<Path> {
    let mut library = parse_quote!(::perfect_map);
    for attribute in input
        .attrs
        .iter()
        .filter(|attribute| attribute.path().is_ident("perfect_map"))
    {
        attribute.parse_nested_meta(|option| {
            if !option.path.is_ident("crate") {
                return Err(option.error("unknown option; the only one is `crate = \"path\"`"));
            }
            library = option.value()?.parse::<LitStr>()?.parse()?;
            Ok(())
        })?;
    }
    Ok(library)
}
