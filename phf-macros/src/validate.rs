//! Checks what parsing cannot, and evaluates the keys.

use crate::error::{Errors, Result, error_at};
use crate::literal::{self, ACCEPTED_KEYS};
use crate::model::{Call, Entry, Form};
use crate::tokens::{excerpt, is_word, starts_with, visible};
use perfect_map_codegen::__private::solver::{Case, Integer, KeyKind, KeyList, KeyValue};
use perfect_map_codegen::__private::{IntegerType, Type, Value, ValueColumn};
use proc_macro::TokenTree;

/// `None` if some key is a constant, so that rustc must solve the table.
pub fn keys(call: &Call) -> Result<Option<KeyList>> {
    let mut errors = Errors::default();
    let mut known = Vec::with_capacity(call.entries.len());
    let mut first_constant = None;
    for entry in &call.entries {
        match literal::evaluate(&entry.key) {
            Ok(Some(value)) => known.push((entry, value)),
            Ok(None) => first_constant = first_constant.or(Some(entry)),
            Err(error) => errors.push(error),
        }
    }
    if let Some(entry) = first_constant {
        errors.check(allow_constant(call, entry));
    }
    let keys = gather(call, known, &mut errors);
    errors.finish()?;
    Ok(first_constant.is_none().then_some(keys))
}

fn allow_constant(call: &Call, entry: &Entry) -> Result<()> {
    let example = match call.form {
        Form::Map => "`<K, V>`",
        Form::Set | Form::Match => "`<K>`",
    };
    let advice = match (call.key_type, call.key_column()) {
        _ if names_caseless_type(call.key_type.unwrap_or(&entry.key)) => format!(
            "and a constant cannot read the text in such a wrapper; use plain strings as the keys, \
             under `#![ignore_case]` and a {} header",
            example.replace('K', "&str")
        ),
        (_, Type::Text) => "and packed keys must be; write `&str` in the header".into(),
        (_, Type::Bytes) => "and packed keys must be; write `&[u8]` in the header".into(),
        (Some(_), _) => return Ok(()),
        (None, _) => format!(
            "so state its type in a {example} header before the first entry; without one, \
             {ACCEPTED_KEYS}"
        ),
    };
    let message = format!("`{}` is not a literal, {advice}", excerpt(&entry.key));
    Err(error_at(&entry.key, message))
}

/// Whether a type or a key mentions a wrapper of the `unicase` or `uncased` crates.
fn names_caseless_type(tokens: &[TokenTree]) -> bool {
    let tokens = visible(tokens);
    tokens.iter().enumerate().any(|(at, word)| {
        // Without `<`, `Ascii` may well be the user's own enum.
        let is_ascii = is_word(word, "Ascii") && starts_with(&tokens[at + 1..], '<');
        is_ascii || is_word(word, "UniCase") || is_word(word, "UncasedStr")
    })
}

/// Holds the keys to one kind, and to what the header and the options demand.
fn gather(call: &Call, known: Vec<(&Entry, KeyValue)>, errors: &mut Errors) -> KeyList {
    let declared = call.key_type.map(|tokens| excerpt(&visible(tokens)));
    let integer_type = declared.as_deref().and_then(IntegerType::named);
    // `[1, 2]` holds bytes only if something else says so.
    let is_bytes = |(_, value): &(_, KeyValue)| matches!(value, KeyValue::Bytes(_));
    let holds_bytes = call.has_byte_keys() || known.iter().any(is_bytes);

    let first = known.first().map(|(entry, _)| *entry);
    let mut keys = KeyList::default();
    for (entry, mut value) in known {
        if holds_bytes {
            value = into_bytes(value);
        }
        if let (Some(integer_type), KeyValue::Integer(integer)) = (integer_type, &value) {
            errors.check(literal::check_range(integer_type, *integer, &entry.key));
        }
        if let Err(mixed) = keys.push(value) {
            let (expected, found) = (describe(mixed.expected), describe(mixed.found));
            let message = format!("expected {expected}, like the first key, but this is {found}");
            errors.push(error_at(&entry.key, message));
        }
    }
    if let (Some(first), Some(kind)) = (first, keys.kind()) {
        if let Some(demand) = unmet_demand(call, kind) {
            let message = format!("{demand}, but this is {}", describe(kind));
            errors.push(error_at(&first.key, message));
        }
    }
    keys
}

fn unmet_demand(call: &Call, kind: KeyKind) -> Option<&'static str> {
    let is_string = matches!(kind, KeyKind::Text | KeyKind::Bytes);
    match call.key_column() {
        Type::Text if kind != KeyKind::Text => Some("`str` keys are strings"),
        Type::Bytes if kind != KeyKind::Bytes => Some("`[u8]` keys are byte strings"),
        _ if call.settings.case == Case::IgnoreAscii && !is_string => {
            Some("`#![ignore_case]` is for keys that are strings or byte strings")
        }
        _ => None,
    }
}

fn into_bytes(value: KeyValue) -> KeyValue {
    let KeyValue::Sequence(items) = &value else {
        return value;
    };
    let byte = |item: &KeyValue| match item {
        KeyValue::Integer(Integer::NonNegative(integer)) => u8::try_from(*integer).ok(),
        _ => None,
    };
    let bytes: Option<_> = items.iter().map(byte).collect();
    bytes.map_or(value, KeyValue::Bytes)
}

fn describe(kind: KeyKind) -> &'static str {
    match kind {
        KeyKind::Text => "a string",
        KeyKind::Bytes => "a byte string",
        KeyKind::Integer => "an integer",
        KeyKind::Char => "a `char`",
        KeyKind::Bool => "a `bool`",
        KeyKind::Sequence => "an array",
        KeyKind::Tuple => "a tuple",
        _ => "text that ignores case",
    }
}

/// The values, in source order. Unless they are packed the column is empty, and they stay tokens.
pub fn values(call: &Call) -> Result<ValueColumn> {
    let of = call.value_column();
    let mut column = ValueColumn::new(of.clone());
    let demand = match of {
        Type::Text => "`str` values are string literals; for others, write `&str`",
        Type::Bytes => "`[u8]` values are byte-string literals; for others, write `&[u8]`",
        _ => return Ok(column),
    };
    let mut errors = Errors::default();
    let mut last_reported = None;
    for entry in &call.entries {
        let value = literal::evaluate(entry.value).ok().flatten();
        match (&of, value.map(into_bytes)) {
            (Type::Text, Some(KeyValue::Text(text))) => column.push(Value::Text(&text)),
            (Type::Bytes, Some(KeyValue::Bytes(bytes))) => column.push(Value::Bytes(&bytes)),
            _ if last_reported.replace(entry.row) == Some(entry.row) => {}
            _ => errors.push(error_at(entry.value, format!("{demand} in the header"))),
        }
    }
    errors.finish().map(|()| column)
}
