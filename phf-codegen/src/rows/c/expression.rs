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
    match &items(tokens)[..] {
        several @ [_, _, ..] if is_compound(of) => compound(several, of),
        one @ [only] if of.item(0).is_some() && is_literal(only) => compound(one, of),
        _ => value(tokens, of),
    }
}

fn is_literal(tokens: &[Token]) -> bool {
    Constant::of(tokens).is_some_and(|constant| constant.token.kind != Kind::Word)
}

fn is_compound(of: &Type) -> bool {
    of.item(0).is_some() || *of == Type::Bytes
}

fn value(tokens: &[Token], of: &Type) -> Result<String> {
    let is_null = is_null(tokens) || (of.present().is_string() && is_zero(tokens));
    let is_literal_or_list = is_literal(tokens) || inside(tokens, b"{}").is_some();
    match of {
        // `NULL` may be a name of the user's.
        Type::Expression(_) => return token_by_token(tokens, of),
        Type::Optional(_) if is_null => return Ok("None".into()),
        Type::Optional(inner) => {
            let wrapped = tokens.split_first().filter(|parts| parts.0.text == b"Some");
            let wrapped = wrapped.and_then(|(_, rest)| inside(rest, b"()"));
            return match wrapped.or(is_literal_or_list.then_some(tokens)) {
                Some(present) => Ok(format!("Some({})", value(present, inner)?)),
                None => token_by_token(tokens, &UNKNOWN),
            };
        }
        _ if is_null => return Err(null_is_refused(tokens[0].offset, "Option<...>")),
        _ => {}
    }
    let literal = Constant::of(tokens).map(|constant| respell_literal(&constant, of));
    match (literal.transpose()?.flatten(), bracketed_items(tokens, of)) {
        (Some(spelled), _) => Ok(spelled),
        (None, Some(items)) => compound(&items, of),
        (None, None) => token_by_token(tokens, of),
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
    let mut tokens = items.iter().copied().flatten();
    if let (Type::Tuple(members), Some(first)) = (of, tokens.clone().next()) {
        // Commas in generic arguments and closures make the items seem more than they are.
        let is_doubtful = tokens.any(|token| token.is_any(b"<|"));
        let (given, wanted) = (items.len(), members.len());
        bail!(if given < wanted || (given > wanted && !is_doubtful);
            "the tuple has {wanted} members, but this has {given}"; at first.offset;
            "give each member a value; none is filled in with zero, as it would be in C");
    }
    let byte = rust_type::parse("u8");
    let item_type = |index: usize| match of {
        Type::Tuple(members) if members.len() != items.len() => &UNKNOWN,
        _ => of.item(index).unwrap_or(&byte),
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
    let types_characters = is_arithmetic && matches!(of, Type::Integer(_));
    check_operators(tokens, of)?;
    let mut code = String::new();
    for (index, token) in tokens.iter().enumerate() {
        let before = &tokens[..index];
        if before.last().is_some_and(|last| last.end() < token.offset) {
            code.push(' ');
        }
        let constant = |is_negated| Constant { token, is_negated };
        // Refuses `-1U`, which would lose its meaning with its suffix.
        if token.kind == Kind::Number && has_sign(before) {
            constant(true).integer(None)?;
        }
        let is_typed = types_characters && matches!(token.kind, Kind::Character(..));
        match respell_literal(&constant(false), if is_typed { of } else { &UNKNOWN })? {
            Some(spelled) => code += &spelled,
            None => code += utf_8(token.text).map_err(|error| error.at(token.offset))?,
        }
    }
    Ok(code)
}

/// Refuses arithmetic that compiles in both languages, but to different values.
fn check_operators(tokens: &[Token], of: &Type) -> Result<()> {
    let refuse = |token: &Token, cause: &str| {
        let written = Vec::from_iter(tokens.iter().map(|token| token.text)).concat();
        bail!("{} has another value in Rust than in C, {cause}", quoted(written); at token.offset;
            "write the value itself")
    };
    let is_wide = matches!(of, Type::Integer(of) if of.size() > 4);
    let can_wrap = is_wide && tokens.iter().any(|token| token.is_any(b"+-*"));
    // The first `!` that still lacks its operand.
    let mut negation = None;
    for (index, token) in tokens.iter().enumerate() {
        match negation {
            Some(mark) if token.is_numeric() => return refuse(mark, "where `!` gives 0 or 1"),
            _ if !token.is_any(b"(!-+") => negation = None,
            // After a name, `!` calls a macro. Before one, it may be Rust's, on a type of the user's.
            None if token.is(b'!') && (index == 0 || tokens[index - 1].kind != Kind::Word) => {
                negation = Some(token)
            }
            _ => {}
        }
        let is_unsigned = matches!(token.number()?, Some(Number::Unsigned(_)));
        if can_wrap && is_unsigned && !token.text.to_ascii_lowercase().contains(&b'l') {
            return refuse(token, "where an unsigned constant wraps around");
        }
    }
    Ok(())
}

/// Whether `tokens` end in a minus that is no subtraction.
fn has_sign(tokens: &[Token]) -> bool {
    let is_operator = |token: &Token| matches!(token.kind, Kind::Mark(_)) && !token.is_any(b")]");
    matches!(tokens, [before @ .., last] if last.is(b'-') && before.last().is_none_or(is_operator))
}

/// `None` unless `constant` is a literal of C's that suits the type.
fn respell_literal(constant: &Constant, of: &Type) -> Result<Option<String>> {
    let token = constant.token;
    let integer = |value| match (value, token.text) {
        (Integer::NonNegative(value), [b'0', b'x' | b'X', ..]) => format!("{value:#x}"),
        _ => value.to_string(),
    };
    let is_float = matches!(token.number()?, Some(Number::Float(_)));
    Ok(match (&token.kind, of) {
        (Kind::String(bytes), Type::Bytes) => Some(format!("b\"{}\"", bytes.escape_ascii())),
        (Kind::String(bytes), _) => Some(string_literal(bytes, token)?),
        (_, Type::Integer(of)) => match constant.integer(Some(*of))? {
            Some(value) if !of.holds(value) => {
                bail!("{} is out of range for {}", quoted(value.to_string()), of.name; at token.offset;
                    "correct the number, or give it a wider type")
            }
            value => value.map(integer),
        },
        (_, Type::Bool) => constant.integer(None)?.map(|n| (n.bits() != 0).to_string()),
        (_, Type::F32 | Type::F64) => constant.float_text(*of == Type::F32)?,
        (_, Type::Char) | (Kind::Character(..), _) => {
            let literal = |c: char| format!("'{}'", c.escape_default());
            constant.character()?.map(literal)
        }
        _ if is_float => constant.float_text(false)?,
        _ => constant.integer(None)?.map(integer),
    })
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
    let contents = String::from_iter(text.chars().map(escaped));
    Ok(format!("\"{contents}\""))
}
