//! `#[derive(Key)]`.

use super::options::{ItemOptions, refuse_on_field};
use crate::error::{Errors, Result, error_at, error_on};
use crate::parse::{Body, Field, Item, Variant};
use crate::reading;
use crate::tokens::{contents, is_punct, is_word, quotable, stream, visible};
use perfect_map_codegen::__private::IntegerType;
use proc_macro::{Group, Ident, Span, TokenTree};
use proc_macro2::{Literal, TokenStream};
use quote::{quote, quote_spanned};

pub fn key(item: &Item) -> Result<TokenStream> {
    let mut errors = Errors::default();
    let library = ItemOptions::parse(item, &mut errors).library;
    let not_lifetime = item.parameters.iter().find(|first| !is_punct(first, '\''));
    let items = match (&item.body, item.parameters.first(), not_lifetime) {
        (Body::Enum(variants), None, _) => enum_items(&item.name, variants, &library, &mut errors),
        (Body::Struct(fields), _, None) => struct_items(item, fields, &library, &mut errors),
        (Body::Enum(_), Some(parameter), _) => {
            let message = "`Key` cannot be derived for an enum with generic parameters";
            return Err(error_on(parameter, message));
        }
        (Body::Struct(_), _, Some(parameter)) => {
            let message = "a struct that derives `Key` may have lifetimes, but no other parameters";
            return Err(error_on(parameter, message));
        }
        (Body::Union, ..) => {
            let message = "`Key` can be derived only for a struct, or an enum without fields";
            return Err(error_on(&item.name, message));
        }
    };
    // The traits are implemented in spite of any mistake, so that the type's uses raise no more errors.
    let errors = errors.into_reports();
    Ok(quote! {
        #errors
        const _: () = {
            #[doc(hidden)]
            pub struct __Reader;
            #items
        };
    })
}

/// With the derive's own span, naming something deprecated raises no warning.
fn unlinted(mut token: TokenTree) -> TokenStream {
    let span = Span::call_site().located_at(token.span());
    // That span has this crate's edition, where the caller's `gen` would be a keyword.
    if let TokenTree::Ident(name) = &token {
        token = Ident::new_raw(name.to_string().trim_start_matches("r#"), span).into();
    }
    token.set_span(span);
    quotable(&[token])
}

fn enum_items(
    name: &Ident,
    variants: &[Variant],
    library: &TokenStream,
    errors: &mut Errors,
) -> TokenStream {
    let name = unlinted(name.clone().into());
    // Unlike a cast, a `match` needs no `Copy`.
    let mut arms = TokenStream::new();
    for (number, variant) in variants.iter().enumerate() {
        if let (Some(brackets), [_, ..]) = (&variant.brackets, &variant.fields()[..]) {
            let message = "an enum that derives `Key` cannot have fields";
            errors.push(error_on(brackets, message));
        }
        let variant = unlinted(variant.name.clone().into());
        let number = Literal::usize_unsuffixed(number);
        arms.extend(quote!(#name::#variant { .. } => #number,));
    }
    let solver = quote!(#library::__private::constant);
    quote! {
        impl __Reader {
            #[inline]
            const fn number(__key: &#name) -> ::core::primitive::u128 {
                match *__key { #arms }
            }

            #[inline]
            pub const fn read_key(__key: &#name, __reading: &mut #solver::Reading) {
                __reading.integer(Self::number(__key));
            }
        }

        #[automatically_derived]
        impl #solver::Constant for #name {
            type Reader = __Reader;
        }

        #[automatically_derived]
        impl #library::__layout3::Variant for #name {
            #[inline]
            fn number(&self) -> ::core::primitive::u128 {
                __Reader::number(self)
            }
        }
    }
}

/// A struct is hashed and compared as the tuple of its fields is.
fn struct_items(
    item: &Item,
    fields: &[Field],
    library: &TokenStream,
    errors: &mut Errors,
) -> TokenStream {
    let name = unlinted(item.name.clone().into());
    let with_lifetime = |lifetime: TokenStream| {
        let lifetimes = vec![lifetime; item.parameters.len()];
        quote!(#name::<#(#lifetimes),*>)
    };
    let (stored, borrowed) = (with_lifetime(quote!('static)), with_lifetime(quote!('__q)));
    let solver = quote!(#library::__private::constant);
    let derived = quote!(#library::__private::derived);

    let [mut reads, mut feeds, mut comparisons] = [(); 3].map(|()| TokenStream::new());
    let fields = match misaligned(item, fields) {
        // In the reader, the error also keeps rustc from solving the tables of this type.
        Some(error) => {
            reads = error.into_compile_error();
            &[]
        }
        None => fields,
    };
    let self_type = Vec::from_iter(proc_macro::TokenStream::from(stored.clone()));
    for field in fields {
        refuse_on_field(&field.attributes, errors);
        let member = unlinted(field.member.clone());
        let field_type = made_static(&field.field_type, &self_type);
        reads.extend(reading::member(&field_type, quote!(__key.#member), &solver));
        let place = Span::call_site().located_at(field_type[0].span()).into();
        let field_type = quotable(&field_type);
        let as_member = quote_spanned!(place=> <#field_type as #derived::Member>);
        feeds.extend(quote!(let __hasher = #as_member::feed(&__query.#member, __hasher);));
        comparisons.extend(quote!(&& #as_member::matches(&self.#member, &__query.#member)));
    }
    let single = single(fields, &derived);
    let opening = single
        .is_none()
        .then(|| quote!(__reading.begin_compound();));
    let as_single = single.map_or(quote!(None), |single| quote!(Some(#single)));
    quote! {
        impl __Reader {
            #[inline]
            pub const fn read_key(__key: &'static #stored, __reading: &mut #solver::Reading) {
                #opening
                #reads
            }
        }

        #[automatically_derived]
        impl #solver::Constant for #stored {
            type Reader = __Reader;
        }

        #[automatically_derived]
        impl #derived::Member for #stored {
            type Borrowed<'__q> = #borrowed;

            #[inline(always)]
            fn feed(__query: &Self::Borrowed<'_>, __hasher: #derived::Hasher) -> #derived::Hasher {
                #feeds
                __hasher
            }

            #[inline(always)]
            fn matches(&self, __query: &Self::Borrowed<'_>) -> ::core::primitive::bool {
                true #comparisons
            }
        }

        #[automatically_derived]
        impl #derived::Derived for #stored {
            #[inline(always)]
            fn as_single<'__q>(
                __query: &'__q Self::Borrowed<'_>,
            ) -> ::core::option::Option<#derived::Single<'__q>> {
                ::core::option::Option::#as_single
            }
        }
    }
}

/// If the only field is a string or an integer, the `Single` of `__query`. Such a newtype takes the
/// faster plans of its field.
fn single(fields: &[Field], derived: &TokenStream) -> Option<TokenStream> {
    let [field] = fields else {
        return None;
    };
    let member = unlinted(field.member.clone());
    match &*visible(&field.field_type) {
        field_type if reading::is_string(field_type) => {
            let bytes = quote!(::core::convert::AsRef::as_ref(__query.#member));
            Some(quote!(#derived::Single::String(#bytes)))
        }
        [name] if is_word(name, "char") || IntegerType::named(&name.to_string()).is_some() => {
            Some(quote!(#derived::Single::Integer {
                bits: __query.#member as ::core::primitive::u128,
                size: ::core::mem::size_of::<Self>(),
            }))
        }
        _ => None,
    }
}

/// The error for a packed struct with a field that may not be borrowed. Only bytes are always aligned.
fn misaligned(item: &Item, fields: &[Field]) -> Option<syn::Error> {
    fn is_bytes(field_type: &[TokenTree]) -> bool {
        let mut element = field_type.iter().take_while(|token| !is_punct(token, ';'));
        element.all(|token| match token {
            TokenTree::Group(group) => is_bytes(&contents(group)),
            _ => {
                is_punct(token, ',') || ["u8", "i8", "bool"].iter().any(|name| is_word(token, name))
            }
        })
    }
    let is_packed = |attribute: &Group| match &*visible(&contents(attribute)) {
        [name, TokenTree::Group(hints)] if is_word(name, "repr") => {
            let packs = |hint: &[_]| visible(hint).iter().any(|word| is_word(word, "packed"));
            contents(hints).chunks(1).any(packs)
        }
        _ => false,
    };
    if !item.attributes.iter().any(is_packed) {
        return None;
    }
    let field = fields.iter().find(|field| !is_bytes(&field.field_type))?;
    let message = "`Key` cannot borrow this field of a packed struct; remove `packed`, or use a tuple as the key";
    Some(error_at(&field.field_type, message))
}

/// The type with `'static` for each of its lifetimes, and `self_type` for `Self`.
fn made_static(field_type: &[TokenTree], self_type: &[TokenTree]) -> Vec<TokenTree> {
    let mut tokens = Vec::new();
    for token in field_type {
        if is_word(token, "Self") {
            tokens.extend_from_slice(self_type);
            continue;
        }
        let is_lifetime = tokens.last().is_some_and(|last| is_punct(last, '\''));
        tokens.push(match token {
            TokenTree::Ident(name) if is_lifetime => Ident::new("static", name.span()).into(),
            TokenTree::Group(group) => {
                let inside = stream(&made_static(&contents(group), self_type));
                let mut copy = Group::new(group.delimiter(), inside);
                copy.set_span(group.span());
                copy.into()
            }
            other => other.clone(),
        });
    }
    tokens
}
