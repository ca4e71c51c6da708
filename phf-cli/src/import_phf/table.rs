//! Recognises the struct literals that `phf_codegen` writes, and takes them apart.

use super::key::Key;
use super::tokens::{Refusal, ends_in, inside, is_mark, is_word, items, path_len};
use proc_macro2::{Delimiter, TokenTree};

/// The fields that place the entries, in any release and with or without `ptrhash`.
const LAYOUT_FIELDS: [&str; 5] = ["key", "disps", "pilots", "remap", "idxs"];

/// The name of each of phf's types, and that of its macro.
const KINDS: [(&str, &str); 4] = [
    ("Map", "phf_map"),
    ("OrderedMap", "phf_ordered_map"),
    ("Set", "phf_set"),
    ("OrderedSet", "phf_ordered_set"),
];

pub struct Table {
    pub type_name: &'static str,
    pub macro_name: &'static str,
    /// The number of tokens in the type's path.
    pub path_len: usize,
    /// In the order of the file, which is the order in which phf iterates.
    pub entries: Vec<Entry>,
}

pub struct Entry {
    pub key: Key,
    /// Empty in a set.
    pub value: Vec<TokenTree>,
}

impl Table {
    /// The table whose fields are the last of `tokens`; `None` if that is something else.
    pub fn ending(tokens: &[TokenTree]) -> Result<Option<Self>, Refusal> {
        let [before @ .., body] = tokens else {
            return Ok(None);
        };
        let Some(body_tokens) = inside(body, Delimiter::Brace) else {
            return Ok(None);
        };
        let fields = Vec::from_iter(items(&body_tokens));
        let path = &before[before.len() - path_len(before)..];
        let is_named =
            |(name, _): &(&str, &str)| path.last().is_some_and(|last| is_word(last, name));
        let Some((type_name, macro_name)) = KINDS.into_iter().find(is_named) else {
            if has_phf_layout(&fields) {
                let cause =
                    "this has the fields of a phf table, but is not called `Map` or `OrderedMap`";
                return Err(Refusal::unexpected(body.span(), cause));
            }
            return Ok(None);
        };
        let is_in_phf = ends_in(path, "phf", type_name);
        let entries = if type_name.ends_with("Set") {
            set_entries(&fields, is_in_phf)?
        } else if has_phf_layout(&fields) || (is_in_phf && field(&fields, "entries").is_some()) {
            Some(map_entries(&fields)?)
        } else {
            None
        };
        Ok(entries.map(|entries| Self {
            type_name,
            macro_name,
            path_len: path.len(),
            entries,
        }))
    }
}

/// The value of the field `name`.
fn field<'t>(fields: &[&'t [TokenTree]], name: &str) -> Option<&'t [TokenTree]> {
    fields.iter().find_map(|field| match field {
        [first, colon, value @ ..] if is_word(first, name) && is_mark(colon, ':') => {
            Some(value).filter(|value| !value.is_empty())
        }
        _ => None,
    })
}

/// `key` must be a number, which it is not in a struct's definition or in a pattern.
fn has_phf_layout(fields: &[&[TokenTree]]) -> bool {
    matches!(field(fields, "key"), Some([TokenTree::Literal(_)]))
        && field(fields, "disps").or(field(fields, "pilots")).is_some()
        && field(fields, "entries").is_some()
}

fn set_entries(fields: &[&[TokenTree]], is_in_phf: bool) -> Result<Option<Vec<Entry>>, Refusal> {
    let Some(map) = field(fields, "map").filter(|_| fields.len() == 1) else {
        return Ok(None);
    };
    let table = Table::ending(map)?.filter(|table| table.path_len + 1 == map.len());
    let Some(Table { mut entries, .. }) = table else {
        let refusal = Refusal::unexpected(map[0].span(), "this set's map is not written out");
        return if is_in_phf { Err(refusal) } else { Ok(None) };
    };
    let is_unit = |value: &[TokenTree]| matches!(value, [only] if inside(only, Delimiter::Parenthesis).is_some_and(|inner| inner.is_empty()));
    for entry in &mut entries {
        let value = std::mem::take(&mut entry.value);
        if !is_unit(&value) {
            let cause = "a set's values are all `()`";
            return Err(Refusal::unexpected(value[0].span(), cause));
        }
    }
    Ok(Some(entries))
}

fn map_entries(fields: &[&[TokenTree]]) -> Result<Vec<Entry>, Refusal> {
    let is_known =
        |first| is_word(first, "entries") || LAYOUT_FIELDS.iter().any(|name| is_word(first, name));
    if let Some(unknown) = fields.iter().find(|field| !is_known(&field[0])) {
        let cause = "phf's tables have no such field";
        return Err(Refusal::unexpected(unknown[0].span(), cause));
    }
    let entries = field(fields, "entries").expect("the caller has found it");
    let cause = "the entries are not written out as `&[..]`";
    let list = slice_items(entries).ok_or(Refusal::unexpected(entries[0].span(), cause))?;
    items(&list).map(entry).collect()
}

/// The contents of `&[..]`, which phf 0.8 and 0.9 wrap in `Slice::Static`.
fn slice_items(tokens: &[TokenTree]) -> Option<Vec<TokenTree>> {
    let reference = |tokens: &[TokenTree]| match tokens {
        [mark, array] if is_mark(mark, '&') => inside(array, Delimiter::Bracket),
        _ => None,
    };
    match tokens {
        [path @ .., argument] if ends_in(path, "Slice", "Static") => {
            reference(items(&inside(argument, Delimiter::Parenthesis)?).next()?)
        }
        _ => reference(tokens),
    }
}

fn entry(tokens: &[TokenTree]) -> Result<Entry, Refusal> {
    let refusal = || Refusal::unexpected(tokens[0].span(), "this entry is not `(key, value)`");
    let pair = inside(&tokens[0], Delimiter::Parenthesis).filter(|_| tokens.len() == 1);
    let pair = pair.ok_or_else(refusal)?;
    // Only the first comma parts them: a value may have more, between `<` and `>` or in a closure.
    let comma = pair.iter().position(|token| is_mark(token, ','));
    let (key, value) = pair.split_at(comma.ok_or_else(refusal)?);
    let value = match &value[1..] {
        [value @ .., last] if is_mark(last, ',') => value,
        value => value,
    };
    if key.is_empty() || value.is_empty() {
        return Err(refusal());
    }
    Ok(Entry {
        key: Key::parse(key)?,
        value: value.to_vec(),
    })
}
