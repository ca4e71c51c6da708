//! A macro call, parsed. It borrows the caller's tokens, so that errors can point at them.

use crate::tokens::{contents, is_word, quotable, visible};
use perfect_map_codegen::__private::{Equality, Origin, Type, solver::Settings};
use proc_macro::{Delimiter, TokenTree};
use std::borrow::Cow;

// The emitter writes these names, and `splice::fill` replaces them.
pub const LIBRARY: &str = "__LIBRARY";
pub const KEY_TYPE: &str = "__KEY_TYPE";
pub const VALUE_TYPE: &str = "__VALUE_TYPE";
pub const KEYS: &str = "__KEYS";
pub const VALUES: &str = "__VALUES";

/// Which macro was called.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Form {
    Map,
    Set,
    Match,
}

pub struct Call<'t> {
    pub form: Form,
    pub equality: Equality,
    /// The facade's `$crate`.
    pub library: &'t TokenTree,
    pub settings: Settings,
    /// The `K` of the header `<K, V>` or `<K>`.
    pub key_type: Option<&'t [TokenTree]>,
    pub value_type: Option<&'t [TokenTree]>,
    /// One for each key: `a | b => value` gives two.
    pub entries: Vec<Entry<'t>>,
    /// The `#[cfg]` attributes of each row that has any.
    pub conditions: Vec<Vec<TokenTree>>,
    /// What `perfect_match!` looks up; empty in the other forms.
    pub subject: &'t [TokenTree],
    /// The body of the `_` arm of `perfect_match!`; empty in the other forms.
    pub fallback: &'t [TokenTree],
    /// The pattern of that arm: `_`, or one that binds the subject.
    pub pattern: &'t [TokenTree],
}

pub struct Entry<'t> {
    pub key: Cow<'t, [TokenTree]>,
    /// Empty in a set.
    pub value: &'t [TokenTree],
    /// Shared by the alternatives of one `a | b`.
    pub row: u32,
    /// An index into [`Call::conditions`].
    pub condition: Option<usize>,
}

/// The model's type of a column that the header gives as `written`. `str` and `[u8]` are packed. Any
/// other column keeps the caller's tokens, which go by these two placeholders.
fn column(written: Option<&[TokenTree]>, type_name: &'static str, items: &'static str) -> Type {
    match written.map(visible).as_deref() {
        Some([name]) if is_word(name, "str") => Type::Text,
        Some([slice]) if byte_brackets(slice) == Some(1) => Type::Bytes,
        _ => Type::Expression(Origin::Macro { type_name, items }),
    }
}

/// If `token` is `[u8]` or `[u8; N]`, the number of tokens between its brackets.
fn byte_brackets(token: &TokenTree) -> Option<usize> {
    let TokenTree::Group(group) = token else {
        return None;
    };
    let inside = contents(group);
    match (group.delimiter(), &*visible(inside.get(..1)?)) {
        (Delimiter::Bracket, [element]) if is_word(element, "u8") => Some(inside.len()),
        (Delimiter::None, _) => byte_brackets(inside.last()?),
        _ => None,
    }
}

impl Call<'_> {
    pub fn library(&self) -> proc_macro2::TokenStream {
        quotable(std::slice::from_ref(self.library))
    }

    /// Whether the header names a slice or an array of bytes, or a reference to one.
    pub fn has_byte_keys(&self) -> bool {
        let last = self.key_type.and_then(<[_]>::last);
        last.and_then(byte_brackets).is_some()
    }

    pub fn key_column(&self) -> Type {
        column(self.key_type, KEY_TYPE, KEYS)
    }

    pub fn value_column(&self) -> Type {
        column(self.value_type, VALUE_TYPE, VALUES)
    }
}
