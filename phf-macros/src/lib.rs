//! The procedural macros behind `perfect-map`.
//!
//! Depend on [`perfect-map`](https://docs.rs/perfect-map), which wraps and documents them.
//!
//! A call goes through four stages: `parse` splits it into entries, `validate` evaluates the keys,
//! `dataset` puts them in the generator's model, and `expand` has that solved and emitted, and puts
//! the caller's tokens into the result.

mod conditions;
mod dataset;
mod derive;
mod error;
mod expand;
mod literal;
mod model;
mod parse;
mod reading;
mod tokens;
mod validate;

use error::{Error, Result, error_at};
use model::Form;
use parse::Item;
use perfect_map_codegen::__private::Equality;
use proc_macro::{TokenStream, TokenTree};
use tokens::contents;

/// Takes `$crate form { body }` from the facade's `macro_rules!`, and then, on the second visit of
/// a body with `#[cfg]`s, the conditions that hold.
#[doc(hidden)]
#[proc_macro]
pub fn table(input: TokenStream) -> TokenStream {
    let input: Vec<TokenTree> = input.into_iter().collect();
    run(&input).unwrap_or_else(error::placeholder)
}

fn run(input: &[TokenTree]) -> Result<TokenStream> {
    let misuse = "this macro is internal; call `perfect_map::perfect_map!`";
    let [library, form, TokenTree::Group(body), enabled @ ..] = input else {
        return Err(error_at(&[], misuse));
    };
    let (form, equality) = match &*form.to_string() {
        "map" => (Form::Map, Equality::Contents),
        "set" => (Form::Set, Equality::Contents),
        "match" => (Form::Match, Equality::Contents),
        "ordered_map" => (Form::Map, Equality::Ordered),
        "ordered_set" => (Form::Set, Equality::Ordered),
        _ => return Err(error_at(&[], misuse)),
    };
    let body = contents(body);
    let mut call = parse::parse(form, equality, library, &body)?;
    match enabled {
        [TokenTree::Group(enabled)] => conditions::keep_enabled(&mut call, enabled),
        _ if call.conditions.is_empty() => {}
        _ => return Ok(conditions::ask_compiler(&call, input).into()),
    }
    expand::expand(&mut call)
}

// rustdoc shows this after the facade's own text.
/// If your manifest renames `perfect-map`, add `#[perfect_map(crate = "that_name")]`.
#[proc_macro_derive(Key, attributes(perfect_map))]
pub fn derive_key(input: TokenStream) -> TokenStream {
    run_derive(input, derive::key)
}

// rustdoc shows this after the facade's own text.
/// If your manifest renames `perfect-map`, add `#[perfect_map(crate = "that_name")]`.
#[proc_macro_derive(Names, attributes(perfect_map))]
pub fn derive_names(input: TokenStream) -> TokenStream {
    run_derive(input, derive::names)
}

/// Tells `table!` which of its `#[cfg]`s hold.
#[doc(hidden)]
#[proc_macro_derive(EnabledRows)]
pub fn derive_enabled_rows(input: TokenStream) -> TokenStream {
    run_derive(input, conditions::answer)
}

type Derive = fn(&Item) -> Result<proc_macro2::TokenStream>;

fn run_derive(input: TokenStream, expand: Derive) -> TokenStream {
    let item = Item::parse(input).ok_or_else(|| error_at(&[], "expected an enum or a struct"));
    let expansion = item.and_then(|item| expand(&item));
    expansion.unwrap_or_else(Error::into_compile_error).into()
}
