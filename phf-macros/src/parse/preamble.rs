//! What may stand before the entries: `#![option]`s and the `<K, V>` header, in any order.

use super::{argument, extent::generics};
use crate::error::{Result, error_at, error_on};
use crate::model::{Call, Form};
use crate::tokens::{contents, is_punct, is_word, starts_with, visible};
use perfect_map_codegen::__private::solver::{Case, Strategy};
use proc_macro::TokenTree;
use syn::{LitInt, LitStr};

const OPTIONS: &str = "unknown option; the options are `#![ignore_case]`, `#![strategy = \"..\"]` and \
                       `#![seed = ..]`";
const STRATEGIES: &str = r#"expected `strategy = "auto"` or `strategy = "fks"`"#;

/// Reads the preamble into `call`, and returns what follows it.
pub fn parse<'t>(mut tokens: &'t [TokenTree], call: &mut Call<'t>) -> Result<&'t [TokenTree]> {
    let mut given = Vec::new();
    loop {
        tokens = match tokens {
            [hash, bang, TokenTree::Group(group), rest @ ..]
                if is_punct(hash, '#') && is_punct(bang, '!') =>
            {
                let option = contents(group);
                let option = visible(&option);
                let name = option.first().map(TokenTree::to_string);
                if given.contains(&name) {
                    return Err(error_at(&option, "this option is given twice; keep one"));
                }
                given.push(name);
                set_option(&option, &tokens[..3], call)?;
                rest
            }
            _ if starts_with(tokens, '<') && call.key_type.is_none() => header(tokens, call)?,
            _ => return Ok(tokens),
        };
    }
}

fn set_option(option: &[TokenTree], attribute: &[TokenTree], call: &mut Call) -> Result<()> {
    let settings = &mut call.settings;
    match option {
        [name] if is_word(name, "ignore_case") => settings.case = Case::IgnoreAscii,
        [name, rest @ ..] if is_word(name, "ignore_case") => {
            return Err(error_at(rest, "`#![ignore_case]` takes no argument"));
        }
        [name, ..] if is_word(name, "strategy") => {
            settings.strategy =
                argument(option, STRATEGIES, |name: LitStr| match &*name.value() {
                    "auto" => Some(Strategy::Auto),
                    "fks" => Some(Strategy::Fks),
                    _ => None,
                })?;
        }
        [name, ..] if is_word(name, "seed") => {
            let expected = "expected a `u64` literal, as in `seed = 7`";
            settings.seed = argument(option, expected, |seed: LitInt| seed.base10_parse().ok())?;
        }
        _ => return Err(error_at(option.get(..1).unwrap_or(attribute), OPTIONS)),
    }
    Ok(())
}

/// Reads the header into `call`, and returns what follows it.
fn header<'t>(tokens: &'t [TokenTree], call: &mut Call<'t>) -> Result<&'t [TokenTree]> {
    let (types, len) = generics(tokens);
    let usage = match call.form {
        Form::Map => "a map's header names the key type and the value type, as in `<&str, u32>`",
        Form::Set | Form::Match => "this header names the key type alone, as in `<&str>`",
    };
    (call.key_type, call.value_type) = match (call.form, &types[..]) {
        _ if !starts_with(&tokens[len..], '>') => {
            let message = format!("this `<` has no `>`; {usage}");
            return Err(error_on(&tokens[0], message));
        }
        (Form::Map, &[key @ [_, ..], value @ [_, ..]]) => (Some(key), Some(value)),
        (Form::Set | Form::Match, &[key @ [_, ..]]) => (Some(key), None),
        _ => return Err(error_at(&tokens[..=len], usage)),
    };
    Ok(&tokens[len + 1..])
}
