//! Mistakes, and the expansion that reports them.

use crate::tokens::quotable;
use perfect_map_codegen::__private::solver::Case;
use proc_macro::{TokenStream, TokenTree};
use quote::quote;
use std::fmt::Display;
pub use syn::{Error, Result};

/// A mistake repeated in every row of a large table is not worth reporting in full.
pub const MOST_REPORTED: usize = 20;

/// An error that underlines `tokens`, or the whole call if there are none.
pub fn error_at(tokens: &[TokenTree], message: impl Display) -> Error {
    Error::new_spanned(quotable(tokens), message)
}

/// An error that underlines one token.
pub fn error_on(token: &(impl Clone + Into<TokenTree>), message: impl Display) -> Error {
    error_at(&[token.clone().into()], message)
}

/// Ends the message about a duplicate.
pub fn case_remark(case: Case) -> &'static str {
    match case {
        Case::Sensitive => "",
        Case::IgnoreAscii => ", ignoring case",
    }
}

/// Gathers the errors of one stage, so that one compilation shows them all.
#[derive(Default)]
pub struct Errors(Vec<Error>);

impl Errors {
    pub fn push(&mut self, error: Error) {
        if self.0.len() < MOST_REPORTED {
            self.0.push(error);
        }
    }

    pub fn check(&mut self, result: Result<()>) {
        result.unwrap_or_else(|error| self.push(error));
    }

    pub fn finish(self) -> Result<()> {
        let mut errors = self.0.into_iter();
        errors.next().map_or(Ok(()), |mut first| {
            first.extend(errors);
            Err(first)
        })
    }

    /// A `compile_error!` for each.
    pub fn into_reports(self) -> proc_macro2::TokenStream {
        self.0.into_iter().map(Error::into_compile_error).collect()
    }
}

/// A block that ends in `compile_error!`. It has whatever type its place asks for, so code that
/// uses the table raises no further errors.
pub fn placeholder(error: Error) -> TokenStream {
    let reports = error.into_compile_error();
    quote!({ #reports }).into()
}
