//! Builders for tables whose entries a build script computes, shaped like `phf_codegen`'s.

mod built;
mod draft;
mod key;

pub use built::{BuildError, Built};
pub use key::BuilderKey;

use crate::{Strategy, rust::Equality};
use draft::{Draft, Kind};
use std::marker::PhantomData;

/// Declares each builder. A map's has the argument `$value` of the type `$V` after each key.
macro_rules! builders {
    ($($(#[$doc:meta])+ $builder:ident($kind:expr, $equality:expr $(, $value:ident: $V:ident)?);)+) => {$(
        $(#[$doc])+
        ///
        /// The builder copies what it is given. It has a lifetime only because `phf_codegen`'s does.
        pub struct $builder<'a, K> {
            draft: Draft,
            types: PhantomData<fn() -> (&'a (), K)>,
        }

        impl<K: BuilderKey> $builder<'_, K> {
            /// A builder with no entries.
            pub fn new() -> Self {
                Self { draft: Draft::new($kind, $equality, K::key_type()), types: PhantomData }
            }

            /// Adds a key.
            $(
                #[doc = concat!("Its `", stringify!($value), "` is a Rust expression, and is written as it stands:")]
                /// for a string, pass `format!("{text:?}")`.
            )?
            pub fn entry(&mut self, key: K $(, $value: impl AsRef<str>)?) -> &mut Self {
                self.draft.push_key(key.value());
                $(self.draft.push_value($value.as_ref());)?
                self
            }

            /// The path by which the generated code names the library, if not `::perfect_map`.
            pub fn phf_path(&mut self, path: impl AsRef<str>) -> &mut Self {
                self.draft.library = path.as_ref().to_owned();
                self
            }

            /// Makes lookups of text and byte-string keys ignore case: in every script if some text
            /// key has a cased letter outside ASCII, and otherwise in ASCII.
            pub fn ignore_case(&mut self) -> &mut Self {
                self.draft.ignore_case();
                self
            }

            /// Which kinds of table the solver may choose from.
            pub fn strategy(&mut self, strategy: Strategy) -> &mut Self {
                self.draft.settings.strategy = strategy;
                self
            }

            /// Where the search for hash functions starts. The same seed gives the same source.
            pub fn seed(&mut self, seed: u64) -> &mut Self {
                self.draft.settings.seed = seed;
                self
            }

            /// Solves the table. The result displays as a constant expression.
            ///
            /// # Panics
            /// Where [`try_build`](Self::try_build) fails, such as on a duplicate key.
            #[track_caller]
            pub fn build(&self) -> Built<'_, K> {
                match self.try_build() {
                    Ok(built) => built,
                    Err(error) => panic!("{error}"),
                }
            }

            /// Like [`build`](Self::build), without the panic.
            ///
            /// # Errors
            /// If a key is repeated, if case is to be ignored in keys that are not strings, or if
            /// the keys are past the solver's limits.
            pub fn try_build(&self) -> Result<Built<'_, K>, BuildError> {
                Ok(Built { expression: self.draft.expression()?, types: PhantomData })
            }
        }

        impl<K: BuilderKey> Default for $builder<'_, K> {
            fn default() -> Self {
                Self::new()
            }
        }

        #[allow(unused_parens, reason = "a set's entry is a key alone")]
        impl<K: BuilderKey $(, $V: AsRef<str>)?> Extend<(K $(, $V)?)> for $builder<'_, K> {
            fn extend<I: IntoIterator<Item = (K $(, $V)?)>>(&mut self, entries: I) {
                for (key $(, $value)?) in entries {
                    self.entry(key $(, $value)?);
                }
            }
        }

        #[allow(unused_parens, reason = "a set's entry is a key alone")]
        impl<K: BuilderKey $(, $V: AsRef<str>)?> FromIterator<(K $(, $V)?)> for $builder<'_, K> {
            fn from_iter<I: IntoIterator<Item = (K $(, $V)?)>>(entries: I) -> Self {
                let mut builder = Self::new();
                builder.extend(entries);
                builder
            }
        }
    )+};
}

builders! {
    /// Builds the source of a `perfect_map::Map`.
    ///
    /// ```
    /// let keywords = perfect_map_codegen::Map::new()
    ///     .entry("fn", "Token::Fn")
    ///     .entry("let", "Token::Let")
    ///     .build()
    ///     .to_string();
    ///
    /// // Write this to a file in `OUT_DIR`, and `include!` it.
    /// let source = format!("static KEYWORDS: perfect_map::Map<&str, Token> = {keywords};");
    /// # assert!(source.contains("Token::Let"));
    /// ```
    Map(Kind::Map, Equality::Contents, value: V);
    /// A [`Map`] builder whose tables' `==` compares their order too, as phf's `OrderedMap` does.
    OrderedMap(Kind::Map, Equality::Ordered, value: V);

    /// Builds the source of a `perfect_map::Set`.
    ///
    /// ```
    /// let primes: perfect_map_codegen::Set<u8> = [2, 3, 5, 7].into_iter().collect();
    /// let source = format!("static PRIMES: perfect_map::Set<u8> = {};", primes.build());
    /// # assert!(source.contains("len: 4"));
    /// ```
    Set(Kind::Set, Equality::Contents);
    /// A [`Set`] builder whose tables' `==` compares their order too, as phf's `OrderedSet` does.
    OrderedSet(Kind::Set, Equality::Ordered);
}
