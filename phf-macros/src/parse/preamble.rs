//! What may stand before the entries: `#![option]`s and the `<K, V>` header, in any order.

use super::extent::type_len;
use crate::error::{Result, error_at, error_at_start};
use crate::model::{Call, Form, Header};
use crate::tokens::{contents, is_punct, is_word, quotable, starts_with, visible};
use perfect_map_codegen::__private::solver::{Case, Settings, Strategy};
use proc_macro::TokenTree;
use syn::{LitInt, LitStr};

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
                set_option(&option, &tokens[..3], &mut call.settings)?;
                rest
            }
            _ if starts_with(tokens, '<') && call.header.is_none() => {
                let (header, rest) = header(tokens, call.form)?;
                call.header = Some(header);
                rest
            }
            _ => return Ok(tokens),
        };
    }
}

fn set_option(
    option: &[TokenTree],
    attribute: &[TokenTree],
    settings: &mut Settings,
) -> Result<()> {
    let (argument, culprit) = match option {
        [_, equals, argument @ ..] if is_punct(equals, '=') && !argument.is_empty() => {
            (quotable(argument), argument)
        }
        _ => (proc_macro2::TokenStream::new(), option),
    };
    match option {
        [name] if is_word(name, "ignore_case") => settings.case = Case::IgnoreAscii,
        [name, rest @ ..] if is_word(name, "ignore_case") => {
            return Err(error_at(rest, "`#![ignore_case]` takes no argument"));
        }
        [name, ..] if is_word(name, "strategy") => {
            let name = syn::parse2(argument).map(|name: LitStr| name.value());
            settings.strategy = match name.as_deref() {
                Ok("auto") => Strategy::Auto,
                Ok("fks") => Strategy::Fks,
                _ => {
                    let message = r#"expected `strategy = "auto"` or `strategy = "fks"`"#;
                    return Err(error_at(culprit, message));
                }
            };
        }
        [name, ..] if is_word(name, "seed") => {
            settings.seed = syn::parse2(argument)
                .and_then(|seed: LitInt| seed.base10_parse())
                .map_err(|_| error_at(culprit, "expected a `u64` literal, as in `seed = 7`"))?;
        }
        _ => {
            return Err(error_at(
                option.get(..1).unwrap_or(attribute),
                "unknown option; the options are `#![ignore_case]`, `#![strategy = \"..\"]` and \
                 `#![seed = ..]`",
            ));
        }
    }
    Ok(())
}

fn header(tokens: &[TokenTree], form: Form) -> Result<(Header<'_>, &[TokenTree])> {
    let mut types = Vec::new();
    let mut rest = tokens;
    while types.is_empty() || starts_with(rest, ',') {
        let (column_type, after) = rest[1..].split_at(type_len(&rest[1..]));
        types.push(column_type);
        rest = after;
    }
    if let [_, .., []] = types[..] {
        types.pop(); // A trailing comma.
    }
    let usage = match form {
        Form::Map => "a map's header names the key type and the value type, as in `<&str, u32>`",
        Form::Set | Form::Match => "this header names the key type alone, as in `<&str>`",
    };
    if !starts_with(rest, '>') {
        return Err(error_at_start(
            tokens,
            format!("this `<` has no `>`; {usage}"),
        ));
    }
    let (written, rest) = tokens.split_at(tokens.len() - rest.len() + 1);
    let (key, value) = match (form, &types[..]) {
        (Form::Map, &[key @ [_, ..], value @ [_, ..]]) => (key, Some(value)),
        (Form::Set | Form::Match, &[key @ [_, ..]]) => (key, None),
        _ => return Err(error_at(written, usage)),
    };
    Ok((Header { key, value }, rest))
}
