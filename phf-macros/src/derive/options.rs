//! The `#[perfect_map(..)]` attributes. Both derives read the same ones, since an enum may have both.

use super::style::{STYLES, Style};
use crate::error::{Errors, Result, error_at, error_on};
use crate::parse::{Body, Item, argument};
use crate::tokens::{contents, is_punct, is_word, visible};
use perfect_map_codegen::__private::solver::Case;
use proc_macro::{Group, TokenTree};
use proc_macro2::TokenStream;
use quote::quote;
use syn::LitStr;

const ITEM_OPTIONS: &str = "a type takes `crate = \"path\"`, and for `Names` also \
                            `rename_all = \"style\"`, `ignore_case` and `serde`";
const STRUCT_OPTIONS: &str = "a struct takes only `crate = \"path\"`; to ignore case, put \
                              `#![ignore_case]` in the table";
const VARIANT_OPTIONS: &str =
    "a variant takes `rename = \"name\"`, `alias = \"name\"`, `skip` and `other`";

pub struct ItemOptions {
    /// A derive has no `$crate`, so a renamed dependency needs `crate = "phf"`.
    pub library: TokenStream,
    pub style: Style,
    pub case: Case,
    pub has_serde: bool,
}

#[derive(Default)]
pub struct VariantOptions {
    pub rename: Option<LitStr>,
    pub aliases: Vec<LitStr>,
    pub is_skipped: bool,
    /// The word `other`.
    pub other: Option<TokenTree>,
}

impl ItemOptions {
    pub fn parse(item: &Item, errors: &mut Errors) -> Self {
        let mut options = Self {
            library: quote!(::perfect_map),
            style: Style::default(),
            case: Case::Sensitive,
            has_serde: false,
        };
        let is_struct = matches!(item.body, Body::Struct(_));
        read_options(&item.attributes, errors, &mut |word, option| {
            match word {
                "crate" => options.library = string(option)?.parse()?,
                _ if is_struct => return Err(unknown(option, STRUCT_OPTIONS)),
                "rename_all" => options.style = style(option)?,
                "ignore_case" => options.case = flag(option).map(|_| Case::IgnoreAscii)?,
                "serde" => options.has_serde = flag(option)?,
                _ => return Err(unknown(option, ITEM_OPTIONS)),
            }
            Ok(())
        });
        options
    }
}

impl VariantOptions {
    pub fn parse(attributes: &[Group], errors: &mut Errors) -> Self {
        let mut options = Self::default();
        read_options(attributes, errors, &mut |word, option| {
            match word {
                "rename" => options.rename = Some(string(option)?),
                "alias" => options.aliases.push(string(option)?),
                "skip" => options.is_skipped = flag(option)?,
                "other" => options.other = flag(option).map(|_| Some(option[0].clone()))?,
                _ => return Err(unknown(option, VARIANT_OPTIONS)),
            }
            Ok(())
        });
        options
    }
}

/// Reports each option among the attributes of a field.
pub fn refuse_on_field(attributes: &[Group], errors: &mut Errors) {
    read_options(attributes, errors, &mut |_, option| {
        Err(unknown(option, "a field takes none"))
    });
}

/// Calls `set` with the first word and all the tokens of each option.
fn read_options(
    attributes: &[Group],
    errors: &mut Errors,
    set: &mut dyn FnMut(&str, &[TokenTree]) -> Result<()>,
) {
    let mut given = Vec::new();
    for attribute in attributes {
        let attribute = contents(attribute);
        let list = match &*visible(&attribute) {
            [name, TokenTree::Group(list)] if is_word(name, "perfect_map") => contents(list),
            [name, ..] if is_word(name, "perfect_map") => {
                errors.push(error_at(&attribute, "expected `perfect_map(option, ..)`"));
                continue;
            }
            _ => continue,
        };
        for option in list.split(|token| is_punct(token, ',')) {
            let option = visible(option);
            let Some(word) = option.first().map(TokenTree::to_string) else {
                continue;
            };
            if word != "alias" && word != "crate" && given.contains(&word) {
                let message = "this option is given twice; keep one";
                errors.push(error_on(&option[0], message));
            } else {
                errors.check(set(&word, &option));
            }
            given.push(word);
        }
    }
}

fn unknown(option: &[TokenTree], accepted: &str) -> syn::Error {
    error_on(&option[0], format!("unknown option; {accepted}"))
}

fn flag(option: &[TokenTree]) -> Result<bool> {
    match option {
        [word, _, ..] => Err(error_at(
            &option[1..],
            format!("`{word}` takes no argument"),
        )),
        _ => Ok(true),
    }
}

fn string(option: &[TokenTree]) -> Result<LitStr> {
    let expected = format!("expected a string literal, as in `{} = \"..\"`", option[0]);
    argument(option, &expected, Some)
}

fn style(option: &[TokenTree]) -> Result<Style> {
    let written = string(option)?.value();
    let known = STYLES.map(|(name, _)| format!("{name:?}")).join(", ");
    let message = format!("unknown style; the styles are {known}");
    let style = STYLES.into_iter().find(|(name, _)| *name == written);
    Ok(style.ok_or_else(|| error_at(&option[2..], message))?.1)
}
