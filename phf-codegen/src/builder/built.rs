//! What a builder returns.

use std::{fmt, marker::PhantomData};

/// A solved table, which displays as a constant expression. With the feature `quote` it also
/// implements `ToTokens`.
#[derive(Debug)]
pub struct Built<'a, K> {
    pub(super) expression: String,
    pub(super) types: PhantomData<fn() -> (&'a (), K)>,
}

impl<K> fmt::Display for Built<'_, K> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.expression.trim_end())
    }
}

#[cfg(feature = "quote")]
impl<K> quote::ToTokens for Built<'_, K> {
    fn to_tokens(&self, tokens: &mut proc_macro2::TokenStream) {
        tokens.extend(self.expression.parse().unwrap_or_else(|error| {
            let message = format!("a value given to the table builder is not Rust code: {error}");
            quote::quote!(::core::compile_error!(#message))
        }));
    }
}

/// Why a builder has no table. For a duplicate, the message names the key and both entries,
/// counting from 1.
#[derive(Clone, PartialEq, Eq)]
pub struct BuildError(pub(super) String);

impl fmt::Display for BuildError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

/// The plain message, because this is what `unwrap` and a failing `main` print.
impl fmt::Debug for BuildError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl std::error::Error for BuildError {}
