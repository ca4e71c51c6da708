//! `#[derive(Names)]`: checks the enum, and hands it to the emitter that key files use too.

use super::options::{ItemOptions, VariantOptions, refuse_on_field};
use super::style::Style;
use crate::error::{Error, Errors, Result, case_remark, error_on};
use crate::parse::{Body, Item, Variant};
use perfect_map_codegen::__private::enums::{NamedEnum, NamedVariant, VariantFields};
use perfect_map_codegen::__private::solver::{self, Case, KeyList};
use proc_macro::{Ident, TokenTree};
use proc_macro2::TokenStream;
use syn::LitStr;

pub fn names(item: &Item) -> Result<TokenStream> {
    let Body::Enum(variants) = &item.body else {
        let message = "`Names` can be derived only for an enum";
        return Err(error_on(&item.name, message));
    };
    if let [parameter, ..] = &item.parameters[..] {
        let message = "`Names` cannot be derived for an enum with generic parameters";
        return Err(error_on(parameter, message));
    }
    let mut errors = Errors::default();
    let options = ItemOptions::parse(item, &mut errors);
    let mut named = NamedEnum {
        identifier: raw(&item.name),
        variants: Vec::new(),
        case: options.case,
        other: None,
    };
    let add = |variant| add_variant(&mut named, variant, options.style, &mut errors);
    let names = Vec::from_iter(variants.iter().map(add));
    refuse_repeats(variants, &names, options.case, &mut errors);

    // The methods are written in spite of any mistake, so that their uses raise no more errors.
    let library = options.library.to_string();
    let items = named.library_items(&library);
    let mut items = items.map_err(|error| error_on(&item.name, error))?;
    if options.has_serde {
        items += &serde_items(&named, &library);
    }
    let block = format!("const _: () = {{ {items} }};").parse::<proc_macro::TokenStream>();
    let block = block.map_err(|error| error_on(&item.name, error))?;
    let parts = [block.into(), errors.into_reports()];
    Ok(TokenStream::from_iter(parts))
}

/// Only the derive's own tokens name the enum and its variants, since only they may name something
/// deprecated without a warning.
fn serde_items(named: &NamedEnum, library: &str) -> String {
    let mut arms = String::new();
    for (position, variant) in named.variants.iter().enumerate() {
        if variant.is_skipped && named.other != Some(position) {
            arms += &format!("__Named::{} {{ .. }} => true,", variant.identifier);
        }
    }
    format!(
        "type __Named = {};
        fn __is_skipped(__variant: &__Named) -> ::core::primitive::bool {{
            match __variant {{ {arms} _ => false }}
        }}
        {library}::__names_serde!(__Named, __NAMES, __is_skipped);",
        named.identifier
    )
}

fn plain(identifier: &Ident) -> String {
    identifier.to_string().trim_start_matches("r#").into()
}

/// The expansion is read in this crate's edition, where the caller's `gen` would be a keyword.
fn raw(identifier: &Ident) -> String {
    format!("r#{}", plain(identifier))
}

/// Returns the names that parse as the variant. One that is refused is added as if it were skipped.
fn add_variant(
    named: &mut NamedEnum,
    variant: &Variant,
    style: Style,
    errors: &mut Errors,
) -> Vec<LitStr> {
    let options = VariantOptions::parse(&variant.attributes, errors);
    let fields = match (fields(variant, &options, errors), &options.other) {
        (Some(_), Some(word)) if named.other.is_some() => {
            errors.push(error_on(word, "only one variant can be `other`"));
            None
        }
        (fields, _) => fields,
    };
    let is_refused = fields.is_none();
    if options.other.is_some() && !is_refused {
        named.other = Some(named.variants.len());
    }
    if let (Some(VariantFields::Name(_)), Some(name)) = (&fields, &options.rename) {
        let message = "this variant's name is the text that it holds";
        errors.push(Error::new(name.span(), message));
    }
    let styled = style.apply(&plain(&variant.name));
    let name = (options.rename).unwrap_or_else(|| LitStr::new(&styled, variant.name.span().into()));
    let added = NamedVariant {
        identifier: raw(&variant.name),
        fields: fields.unwrap_or(VariantFields::Ignored),
        name: name.value(),
        aliases: Vec::from_iter(options.aliases.iter().map(LitStr::value)),
        is_skipped: options.is_skipped || is_refused,
    };
    let mut names = Vec::new();
    if added.is_listed() {
        names.extend([name].into_iter().chain(options.aliases));
    } else if let ([alias, ..], false) = (&options.aliases[..], is_refused) {
        let message = "no name leads to this variant, so it cannot have an alias";
        errors.push(Error::new(alias.span(), message));
    }
    named.variants.push(added);
    names
}

/// `None`, after an error, if the variant cannot be made from a name.
fn fields(
    variant: &Variant,
    options: &VariantOptions,
    errors: &mut Errors,
) -> Option<VariantFields> {
    let Some(brackets) = &variant.brackets else {
        return Some(VariantFields::Unit);
    };
    let fields = variant.fields();
    for field in &fields {
        refuse_on_field(&field.attributes, errors);
    }
    let message = match (&fields[..], &options.other) {
        ([], _) => return Some(VariantFields::Ignored),
        ([only], Some(_)) => {
            return Some(VariantFields::Name(match &only.member {
                TokenTree::Ident(name) => raw(name),
                position => position.to_string(),
            }));
        }
        (_, Some(_)) => "the `other` variant has at most one field, for the unknown name",
        (_, None) if options.is_skipped => return Some(VariantFields::Ignored),
        (_, None) => {
            "a variant with fields cannot be made from a name; mark it \
             `#[perfect_map(skip)]`, or `#[perfect_map(other)]` if it holds unknown names"
        }
    };
    errors.push(error_on(brackets, message));
    None
}

/// Reports each name that two variants share. `names` has those of each variant.
fn refuse_repeats(variants: &[Variant], names: &[Vec<LitStr>], case: Case, errors: &mut Errors) {
    let (mut keys, mut origins) = (KeyList::default(), Vec::new());
    for (variant, names) in variants.iter().zip(names) {
        for name in names {
            keys.push_text(&name.value()).expect("all are text");
            origins.push((plain(&variant.name), name));
        }
    }
    for pair in solver::duplicates(&keys, case) {
        let ((owner, _), (variant, name)) = (&origins[pair.first], &origins[pair.second]);
        if variant != owner {
            let (text, rule) = (name.value(), case_remark(case));
            let message = format!("duplicate name: {text:?} already names `{owner}`{rule}");
            errors.push(Error::new(name.span(), message));
        }
    }
}
