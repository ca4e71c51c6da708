//! `#[derive(Names)]`: checks the enum, and hands it to the emitter that key files use too.

use super::options::{ItemOptions, Name, VariantOptions, refuse_on_field};
use crate::error::{Errors, Result, case_remark, error_at};
use crate::parse::{Body, Item, Variant};
use perfect_map_codegen::__private::enums::{NamedEnum, NamedVariant, VariantFields};
use perfect_map_codegen::__private::solver::{self, KeyList};
use proc_macro::{Ident, TokenTree};
use proc_macro2::TokenStream;
use std::slice;

pub fn names(item: &Item) -> Result<TokenStream> {
    let whole = [item.name.clone().into()];
    let Body::Enum(variants) = &item.body else {
        return Err(error_at(&whole, "`Names` can be derived only for an enum"));
    };
    if let [parameter, ..] = &item.parameters[..] {
        let message = "`Names` cannot be derived for an enum with generic parameters";
        return Err(error_at(slice::from_ref(parameter), message));
    }
    let mut errors = Errors::default();
    let options = ItemOptions::parse(item, &mut errors);
    let mut draft = Draft {
        named: NamedEnum {
            identifier: raw(&item.name),
            variants: Vec::new(),
            case: options.case,
            other: None,
        },
        names: KeyList::default(),
        origins: Vec::new(),
        errors,
    };
    for variant in variants {
        draft.add(variant, &options);
    }
    let (named, errors) = draft.finish();

    // The methods are written in spite of any mistake, so that their uses raise no more errors.
    let library = options.library.to_string();
    let mut items = (named.library_items(&library)).map_err(|error| error_at(&whole, error))?;
    if options.has_serde {
        items += &serde_items(&named, &library);
    }
    let block: proc_macro::TokenStream = format!("const _: () = {{ {items} }};")
        .parse()
        .map_err(|error| error_at(&whole, error))?;
    let mut expansion = TokenStream::from(block);
    expansion.extend(errors.finish().err().map(syn::Error::into_compile_error));
    Ok(expansion)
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

/// An enum whose names have yet to be checked for repeats.
struct Draft {
    named: NamedEnum,
    /// Every name that is parsed.
    names: KeyList,
    /// One for each of `names`.
    origins: Vec<Origin>,
    errors: Errors,
}

struct Origin {
    variant: usize,
    /// Its position among the variant's aliases, unless it is the variant's own name.
    alias: Option<usize>,
    token: TokenTree,
}

impl Draft {
    fn add(&mut self, variant: &Variant, item_options: &ItemOptions) {
        let options = VariantOptions::parse(&variant.attributes, &mut self.errors);
        let position = self.named.variants.len();
        let fields = self.fields(variant, &options);
        let is_valid = fields.is_some();
        if let (Some(word), true) = (&options.other, is_valid) {
            if self.named.other.is_some() {
                self.refuse(word, "only one variant can be `other`");
                return self.add_skipped(variant);
            }
            self.named.other = Some(position);
        }
        let is_renamed = options.rename.is_some();
        let name = options.rename.unwrap_or_else(|| Name {
            text: item_options.style.apply(&plain(&variant.name)),
            token: variant.name.clone().into(),
        });
        let Some(fields) = fields else {
            return self.add_skipped(variant);
        };
        let holds_name = matches!(fields, VariantFields::Name(_));
        let mut named = NamedVariant {
            identifier: raw(&variant.name),
            fields,
            name: name.text.clone(),
            aliases: Vec::new(),
            is_skipped: options.is_skipped,
        };
        if holds_name && is_renamed {
            self.refuse(&name.token, "this variant's name is the text that it holds");
        }
        if named.is_listed() {
            self.list(name, None);
            for alias in options.aliases {
                let number = Some(named.aliases.len());
                named.aliases.push(alias.text.clone());
                self.list(alias, number);
            }
        } else if let [alias, ..] = &options.aliases[..] {
            let message = "no name leads to this variant, so it cannot have an alias";
            self.refuse(&alias.token, message);
        }
        self.named.variants.push(named);
    }

    /// Stands in for a variant that has been refused.
    fn add_skipped(&mut self, variant: &Variant) {
        self.named.variants.push(NamedVariant {
            identifier: raw(&variant.name),
            fields: VariantFields::Ignored,
            name: String::new(),
            aliases: Vec::new(),
            is_skipped: true,
        });
    }

    /// `None`, after an error, if the variant cannot be made from a name.
    fn fields(&mut self, variant: &Variant, options: &VariantOptions) -> Option<VariantFields> {
        let Some(brackets) = &variant.brackets else {
            return Some(VariantFields::Unit);
        };
        let fields = variant.fields();
        for field in &fields {
            refuse_on_field(&field.attributes, &mut self.errors);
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
        self.refuse(&brackets.clone().into(), message);
        None
    }

    /// Records a name of the variant that is being added.
    fn list(&mut self, name: Name, alias: Option<usize>) {
        self.names.push_text(&name.text).expect("all are text");
        self.origins.push(Origin {
            variant: self.named.variants.len(),
            alias,
            token: name.token,
        });
    }

    fn refuse(&mut self, token: &TokenTree, message: &str) {
        self.errors.push(error_at(slice::from_ref(token), message));
    }

    /// Reports each name that two variants share, and takes the later one out of the enum.
    fn finish(mut self) -> (NamedEnum, Errors) {
        let rule = case_remark(self.named.case);
        let mut duplicates = solver::duplicates(&self.names, self.named.case);
        duplicates
            .retain(|pair| self.origins[pair.first].variant != self.origins[pair.second].variant);
        for duplicate in &duplicates {
            let owner = &self.named.variants[self.origins[duplicate.first].variant];
            let message = format!(
                "duplicate name: {:?} already names `{}`{rule}",
                String::from_utf8_lossy(self.names.strings().get(duplicate.second)),
                owner.identifier.trim_start_matches("r#"),
            );
            let token = &self.origins[duplicate.second].token;
            self.errors.push(error_at(slice::from_ref(token), message));
        }
        // From the back, so that removing an alias moves none that is yet to be removed.
        for duplicate in duplicates.iter().rev() {
            let repeat = &self.origins[duplicate.second];
            let variant = &mut self.named.variants[repeat.variant];
            match repeat.alias {
                Some(alias) => _ = variant.aliases.remove(alias),
                None => variant.is_skipped = true,
            }
        }
        (self.named, self.errors)
    }
}
