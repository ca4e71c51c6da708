//! The values of keys that are written out in full.

use crate::error::{Error, Result, error_at};
use crate::parse::members;
use crate::tokens::{contents, is_group, is_punct, is_word, visible};
use perfect_map_codegen::__private::IntegerType;
use perfect_map_codegen::__private::solver::{Integer, KeyValue};
use proc_macro::{Delimiter, Group, Literal, TokenTree};
use syn::{Lit, LitInt};

pub const ACCEPTED_KEYS: &str = "a key is a string, byte string, integer, `char` or `bool`, or \
                                 an array or tuple of these";

/// `None` if only the compiler can evaluate `tokens`.
pub fn evaluate(tokens: &[TokenTree]) -> Result<Option<KeyValue>> {
    match tokens {
        [TokenTree::Literal(literal)] => single(literal, tokens).map(Some),
        [TokenTree::Group(group)] => grouped(group, tokens),
        [word] if is_word(word, "true") => Ok(Some(KeyValue::Bool(true))),
        [word] if is_word(word, "false") => Ok(Some(KeyValue::Bool(false))),
        [minus, magnitude @ ..] if is_punct(minus, '-') => match &*visible(magnitude) {
            [TokenTree::Literal(literal)] => match parse(literal) {
                Some(Lit::Int(magnitude)) => integer(&magnitude, "-", tokens).map(Some),
                _ => Err(not_a_key(tokens, "only integers have a sign")),
            },
            _ => Ok(None),
        },
        // Ways to turn an array into a slice, or the reverse, which leave the contents alone.
        [mark, array] if is_punct(mark, '&') || is_punct(mark, '*') => sequence(array),
        [array, cast, ampersand, .., slice]
            if is_word(cast, "as")
                && is_punct(ampersand, '&')
                && is_group(slice, Delimiter::Bracket) =>
        {
            sequence(array)
        }
        [path @ .., TokenTree::Group(call)] if call.delimiter() == Delimiter::Parenthesis => {
            caseless(path, call, tokens)
        }
        _ => Ok(None),
    }
}

fn not_a_key(tokens: &[TokenTree], cause: &str) -> Error {
    error_at(tokens, format!("{cause}; {ACCEPTED_KEYS}"))
}

fn parse(literal: &Literal) -> Option<Lit> {
    syn::parse(TokenTree::Literal(literal.clone()).into()).ok()
}

fn single(literal: &Literal, tokens: &[TokenTree]) -> Result<KeyValue> {
    // Large tables are nearly all plain strings and plain numbers, which need no parser.
    let mut text = literal.to_string();
    match text.as_bytes() {
        [b'"', inside @ .., b'"'] if !inside.contains(&b'\\') => {
            text.pop();
            text.remove(0);
            return Ok(KeyValue::Text(text));
        }
        [b'0'..=b'9', ..] => {
            let hex = text.strip_prefix("0x");
            if let Ok(value) = hex.map_or_else(|| text.parse(), |hex| u128::from_str_radix(hex, 16))
            {
                return Ok(KeyValue::Integer(value.into()));
            }
        }
        _ => {}
    }
    match parse(literal) {
        Some(Lit::Str(text)) => Ok(KeyValue::Text(text.value())),
        Some(Lit::ByteStr(bytes)) => Ok(KeyValue::Bytes(bytes.value())),
        Some(Lit::Byte(byte)) => Ok(KeyValue::Integer(u128::from(byte.value()).into())),
        Some(Lit::Char(c)) => Ok(KeyValue::Char(c.value())),
        Some(Lit::Int(number)) => integer(&number, "", tokens),
        _ => Err(not_a_key(tokens, &format!("`{text}` cannot be a key"))),
    }
}

fn integer(magnitude: &LitInt, sign: &str, tokens: &[TokenTree]) -> Result<KeyValue> {
    let digits = format!("{sign}{}", magnitude.base10_digits());
    let mut value = (digits.parse::<u128>().map(Integer::from))
        .or_else(|_| digits.parse::<i128>().map(Integer::from))
        .map_err(|_| error_at(tokens, "this key does not fit `i128` or `u128`"))?;
    if !magnitude.suffix().is_empty() {
        let integer_type = IntegerType::named(magnitude.suffix())
            .ok_or_else(|| not_a_key(tokens, "not an integer's suffix"))?;
        let written = magnitude.to_string();
        if sign.is_empty() && matches!(written.get(..2), Some("0x" | "0o" | "0b")) {
            value = signed(integer_type, value);
        }
        check_range(integer_type, value, tokens)?;
    }
    Ok(KeyValue::Integer(value))
}

/// Reads the top bit as the sign, as rustc does for `0x8000_4005i32`. The literal stays in the
/// expansion, so the `overflowing_literals` lint still decides whether that is allowed.
fn signed(integer_type: IntegerType, bits: Integer) -> Integer {
    let has_fixed_sign_bit = integer_type.min < 0 && integer_type.name != "isize";
    if has_fixed_sign_bit && bits.bits() >> 1 <= integer_type.max {
        let spare_bits = 128 - 8 * integer_type.size();
        (((bits.bits() << spare_bits) as i128) >> spare_bits).into()
    } else {
        bits
    }
}

fn grouped(group: &Group, tokens: &[TokenTree]) -> Result<Option<KeyValue>> {
    let inside = contents(group);
    let Some(members) = members(&inside) else {
        return Ok(None);
    };
    let has_trailing_comma = inside.last().is_some_and(|token| is_punct(token, ','));
    let compound = match (group.delimiter(), &members[..]) {
        (Delimiter::None | Delimiter::Parenthesis, [only]) if !has_trailing_comma => {
            return evaluate(only);
        }
        (Delimiter::Parenthesis, _) if !(1..=12).contains(&members.len()) => {
            return Err(error_at(tokens, "a tuple key has 1 to 12 members"));
        }
        (Delimiter::Parenthesis, _) => KeyValue::Tuple,
        (Delimiter::Bracket, _) => KeyValue::Sequence,
        (Delimiter::Brace | Delimiter::None, _) => return Ok(None),
    };
    let values: Result<Option<Vec<KeyValue>>> = members.into_iter().map(evaluate).collect();
    Ok(values?.map(compound))
}

fn sequence(token: &TokenTree) -> Result<Option<KeyValue>> {
    let value = evaluate(std::slice::from_ref(token))?;
    Ok(value.filter(|value| matches!(value, KeyValue::Bytes(_) | KeyValue::Sequence(_))))
}

/// `UniCase::unicode("..")` and its relatives.
fn caseless(path: &[TokenTree], call: &Group, tokens: &[TokenTree]) -> Result<Option<KeyValue>> {
    let words = Vec::from_iter(visible(path).iter().map(TokenTree::to_string));
    let is_named = |name: &&str| words.iter().any(|word| word == name);
    let wrappers = ["UniCase", "Ascii", "UncasedStr"];
    let wrapper = wrappers.into_iter().find(is_named);
    let constructor = words.iter().rfind(|it| it.starts_with(char::is_alphabetic));
    let (Some(wrapper), Some(constructor)) = (wrapper, constructor) else {
        return Ok(None);
    };
    let argument = contents(call);
    let Some(&[argument]) = members(&argument).as_deref() else {
        return Ok(None);
    };
    let Some(KeyValue::Text(text)) = evaluate(argument)? else {
        return Ok(None);
    };
    let message = match (wrapper, constructor.as_str()) {
        ("UniCase", "new") => "`UniCase::new` is not a `const fn`; write `UniCase::unicode`",
        ("UncasedStr", "new") if !cfg!(feature = "uncased") => {
            "this key needs perfect-map's `uncased` feature"
        }
        ("UniCase", "unicode" | "ascii") | ("Ascii", "new") if !cfg!(feature = "unicase") => {
            "this key needs perfect-map's `unicase` feature"
        }
        ("UniCase", "unicode" | "ascii") => return Ok(Some(KeyValue::UniCase(text))),
        ("UncasedStr" | "Ascii", "new") => return Ok(Some(KeyValue::AsciiCaseless(text))),
        _ => return Ok(None),
    };
    Err(error_at(tokens, message))
}

/// Refuses the key written as `tokens` if its type cannot hold it.
pub fn check_range(integer_type: IntegerType, value: Integer, tokens: &[TokenTree]) -> Result<()> {
    let IntegerType { name, min, max } = integer_type;
    let message = || format!("{value} does not fit `{name}`, which holds {min} to {max}");
    match integer_type.holds(value) {
        true => Ok(()),
        false => Err(error_at(tokens, message())),
    }
}
