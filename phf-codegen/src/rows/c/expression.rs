//! A value of a Rust type, respelled so that each C literal in it means the same to rustc.
//!
//! Names, operators and Rust's own literals stay as written.

use super::constant::{Constant, is_null, is_zero, null_is_refused};
use super::number::Number;
use super::token::{Kind, Token, inside, items};
use crate::error::{Result, quoted};
use crate::input::utf_8;
use crate::model::{Origin, Type};
use crate::rows::cell::rust_type;
use perfect_map_solver::Integer;

/// The type of a value whose literals may be of any.
pub static UNKNOWN: Type = Type::Expression(Origin::Builder);

/// The whole value. The members of a tuple and the items of an array need no brackets there.
pub(super) fn respell(tokens: &[Token], of: &Type) -> Result<String> {
    match (&items(tokens)[..], of) {
        (several @ [_, _, ..], _) if is_compound(of) => compound(several, of),
        (one @ [only], Type::Tuple(_) | Type::Array(..) | Type::Slice(_)) if is_literal(only) => {
            compound(one, of)
        }
        _ => value(tokens, of),
    }
}

fn is_literal(tokens: &[Token]) -> bool {
    Constant::of(tokens).is_some_and(|constant| constant.token.kind != Kind::Word)
}

fn is_compound(of: &Type) -> bool {
    use Type::*;
    matches!(of, Tuple(_) | Array(..) | Slice(_) | Bytes)
}

fn value(tokens: &[Token], of: &Type) -> Result<String> {
    let is_pointer = |of: &Type| matches!(of, Type::Text | Type::Bytes);
    let is_null_for = |of| is_null(tokens) || (is_pointer(of) && is_zero(tokens));
    match of {
        // `NULL` may be a name of the user's.
        Type::Expression(_) => return token_by_token(tokens, of),
        Type::Optional(inner) if is_null_for(inner) => return Ok("None".into()),
        Type::Optional(inner) => {
            let is_c = is_literal(tokens) || inside(tokens, b"{}").is_some();
            return match tokens {
                [some, rest @ ..] if some.text == b"Some" && inside(rest, b"()").is_some() => {
                    Ok(format!("Some({})", value(&rest[1..rest.len() - 1], inner)?))
                }
                _ if is_c => Ok(format!("Some({})", value(tokens, inner)?)),
                _ => token_by_token(tokens, &UNKNOWN),
            };
        }
        _ if is_null_for(of) => return Err(null_is_refused(tokens[0].offset, "Option<...>")),
        _ => {}
    }
    if let Some(constant) = Constant::of(tokens) {
        if let Some(spelled) = respell_literal(&constant, of)? {
            return Ok(spelled);
        }
    }
    match bracketed_items(tokens, of) {
        Some(items) => compound(&items, of),
        None => token_by_token(tokens, of),
    }
}

/// The items in C's braces, or in the brackets that Rust has for the type.
fn bracketed_items<'t, 'a>(tokens: &'t [Token<'a>], of: &Type) -> Option<Vec<&'t [Token<'a>]>> {
    let (tokens, pair) = match (of, tokens) {
        (Type::Tuple(_), _) => (tokens, b"()"),
        (Type::Slice(_) | Type::Bytes, [mark, rest @ ..]) if mark.is(b'&') => (rest, b"[]"),
        _ if is_compound(of) => (tokens, b"[]"),
        _ => return None,
    };
    let inner = inside(tokens, b"{}").or(inside(tokens, pair))?;
    // Rust's `[0; 4]`, its blocks, and parentheses around one expression hold no list.
    let is_list = !inner.iter().any(|token| token.is(b';'))
        && (pair != b"()" || inner.iter().any(|token| token.is(b',')));
    is_list.then(|| items(inner))
}

fn compound(items: &[&[Token]], of: &Type) -> Result<String> {
    if let (Type::Tuple(members), Some(first)) = (of, items.iter().copied().flatten().next()) {
        // Commas in generic arguments and closures make the items seem more than they are.
        let is_doubtful = items
            .iter()
            .copied()
            .flatten()
            .any(|token| token.is(b'<') || token.is(b'|'));
        let (given, wanted) = (items.len(), members.len());
        bail!(if given < wanted || (given > wanted && !is_doubtful);
            "the tuple has {wanted} members, but this has {given}"; at first.offset;
            "give each member a value; none is filled in with zero, as it would be in C");
    }
    let byte = rust_type::parse("u8");
    let item_type = |index: usize| match of {
        Type::Tuple(members) if members.len() != items.len() => &UNKNOWN,
        Type::Tuple(members) => &members[index],
        Type::Array(item, _) | Type::Slice(item) => item,
        _ => &byte,
    };
    let spelled = items.iter().enumerate();
    let spelled = spelled.map(|(index, item)| value(item, item_type(index)));
    let list = spelled.collect::<Result<Vec<_>>>()?.join(", ");
    Ok(match of {
        Type::Tuple(members) if members.len() == 1 => format!("({list},)"),
        Type::Tuple(_) => format!("({list})"),
        Type::Array(..) => format!("[{list}]"),
        _ => format!("&[{list}]"),
    })
}

fn token_by_token(tokens: &[Token], of: &Type) -> Result<String> {
    // In `'a' + 1` the operands have the type of the whole. In `f('a')` they may have any.
    let is_arithmetic = tokens.iter().all(|token| token.kind != Kind::Word);
    let operand_type = match of {
        Type::Integer(_) if is_arithmetic => of,
        _ => &UNKNOWN,
    };
    check_operators(tokens, of)?;
    let mut code = String::new();
    for (index, token) in tokens.iter().enumerate() {
        let before = &tokens[..index];
        if before.last().is_some_and(|last| last.end() < token.offset) {
            code.push(' ');
        }
        if has_sign(before) {
            let is_negated = true;
            // Refuses `-1U`, which would lose its meaning with its suffix.
            if token.kind == Kind::Number {
                Constant { token, is_negated }.integer(None)?;
            }
        }
        let is_negated = false;
        let of = match token.kind {
            Kind::Character(..) => operand_type,
            _ => &UNKNOWN,
        };
        match respell_literal(&Constant { token, is_negated }, of)? {
            Some(spelled) => code += &spelled,
            None => code += text(token.text, token)?,
        }
    }
    Ok(code)
}

/// Refuses arithmetic that compiles in both languages, but to different values.
fn check_operators(tokens: &[Token], of: &Type) -> Result<()> {
    let refuse = |token: &Token, cause: &str| {
        let written = String::from_iter(
            tokens
                .iter()
                .map(|token| String::from_utf8_lossy(token.text)),
        );
        bail!("{} has another value in Rust than in C, {cause}", quoted(written); at token.offset;
            "write the value itself")
    };
    let is_wide = matches!(of, Type::Integer(of) if of.size() > 4);
    let can_wrap = tokens
        .iter()
        .any(|token| b"+-*".iter().any(|&mark| token.is(mark)));
    for (index, token) in tokens.iter().enumerate() {
        // After a name, `!` calls a macro. Before one, it may be Rust's, on a type of the user's.
        let is_prefix = index == 0 || tokens[index - 1].kind != Kind::Word;
        let operand = tokens[index + 1..]
            .iter()
            .find(|next| !b"(!-+".iter().any(|&mark| next.is(mark)));
        if token.is(b'!')
            && is_prefix
            && operand
                .is_some_and(|operand| matches!(operand.kind, Kind::Number | Kind::Character(..)))
        {
            return refuse(token, "where `!` gives 0 or 1");
        }
        let number = Constant {
            token,
            is_negated: false,
        }
        .number()?;
        let is_long = token
            .text
            .iter()
            .any(|byte| byte.eq_ignore_ascii_case(&b'l'));
        if is_wide
            && can_wrap
            && !is_long
            && matches!(
                number,
                Some(Number::Integer {
                    is_unsigned: true,
                    ..
                })
            )
        {
            return refuse(token, "where an unsigned constant wraps around");
        }
    }
    Ok(())
}

/// Whether `tokens` end in a minus that is no subtraction.
fn has_sign(tokens: &[Token]) -> bool {
    let is_operator =
        |token: &Token| matches!(token.kind, Kind::Mark(mark) if !b")]".contains(&mark));
    matches!(tokens, [before @ .., last] if last.is(b'-') && before.last().is_none_or(is_operator))
}

/// `None` unless `constant` is a literal of C's that suits the type.
fn respell_literal(constant: &Constant, of: &Type) -> Result<Option<String>> {
    let token = constant.token;
    let integer = |value| match (value, token.text) {
        (Integer::NonNegative(value), [b'0', b'x' | b'X', ..]) => format!("{value:#x}"),
        _ => value.to_string(),
    };
    let float = || constant.float_text(matches!(of, Type::F32));
    match (&token.kind, of) {
        (Kind::String(bytes), Type::Bytes) => Ok(Some(format!("b\"{}\"", bytes.escape_ascii()))),
        (Kind::String(bytes), _) => string_literal(bytes, token).map(Some),
        (_, Type::Integer(integer_type)) => match constant.integer(Some(*integer_type))? {
            Some(value) if !integer_type.holds(value) => {
                bail!("{} is out of range for {}", quoted(value.to_string()), integer_type.name;
                    at token.offset;
                    "correct the number, or give it a wider type")
            }
            value => Ok(value.map(integer)),
        },
        (_, Type::Bool) => Ok(constant
            .integer(None)?
            .map(|value| (value.bits() != 0).to_string())),
        (_, Type::F32 | Type::F64) => float(),
        (_, Type::Char) | (Kind::Character(..), _) => Ok(constant
            .character()?
            .map(|c| format!("'{}'", c.escape_default()))),
        _ => match constant.number()? {
            Some(Number::Float(_)) => float(),
            _ => Ok(constant.integer(None)?.map(integer)),
        },
    }
}

/// The `bytes` of a C string as a `&str` literal in plain ASCII.
fn string_literal(bytes: &[u8], token: &Token) -> Result<String> {
    let text = std::str::from_utf8(bytes).map_err(|_| {
        error!("this string is not UTF-8"; at token.offset;
            "give it the type &[u8], or name the file's encoding with --encoding")
    })?;
    let escaped = |c: char| match c {
        '\'' => c.to_string(),
        _ if c.is_ascii() => (c as u8).escape_ascii().to_string(),
        _ => c.escape_unicode().to_string(),
    };
    Ok(format!(
        "\"{}\"",
        String::from_iter(text.chars().map(escaped))
    ))
}

fn text<'a>(bytes: &'a [u8], token: &Token) -> Result<&'a str> {
    utf_8(bytes).map_err(|error| error.at(token.offset))
}
