//! What a table's place in the file means for the call that replaces it.

use super::manifest::Package;
use super::tokens::{Refusal, contents, is_mark, is_word};
use proc_macro2::{Delimiter, TokenTree};

/// The item around a token, as far as the tokens before it tell.
#[derive(Clone, Default)]
pub struct Place {
    /// The name of the static or constant that is being defined.
    item: Option<String>,
    /// Whether a temporary that is borrowed here lives for `'static`.
    pub is_lasting: bool,
}

impl Place {
    /// Moves past `tokens[at]`.
    pub fn advance(&mut self, tokens: &[TokenTree], at: usize) {
        let follows =
            |marks: &str| at > 0 && marks.chars().any(|mark| is_mark(&tokens[at - 1], mark));
        match &tokens[at..] {
            [keyword, TokenTree::Ident(name), colon, ..]
                // Not a lifetime, a pointer's type or a generic parameter.
                if (is_word(keyword, "static") || is_word(keyword, "const")) && is_mark(colon, ':') && !follows("'*<,") =>
            {
                (self.item, self.is_lasting) = (Some(name.to_string()), true);
            }
            [end, ..] if is_mark(end, ';') => *self = Self::default(),
            [closure, ..] if is_mark(closure, '|') => self.is_lasting = false,
            _ => {}
        }
    }

    /// The place inside the group `tokens[at]`. The arguments of a call are not lasting.
    pub fn inside(&self, tokens: &[TokenTree], at: usize) -> Self {
        let is_round = matches!(&tokens[at], TokenTree::Group(group) if group.delimiter() == Delimiter::Parenthesis);
        let is_call = tokens[..at].last().is_some_and(|before| match before {
            TokenTree::Punct(mark) => mark.as_char() == '!' || (is_round && mark.as_char() == '>'),
            _ => is_round,
        });
        Self {
            item: self.item.clone(),
            is_lasting: self.is_lasting && !is_call,
        }
    }

    /// Whether the call needs a `const` block, to be borrowed for `'static` as phf's literal could
    /// be. The macro adds one itself unless a value has `&` or `!`.
    pub fn needs_block<'t>(
        &self,
        mut values: impl Iterator<Item = &'t [TokenTree]> + Clone,
    ) -> Result<bool, Refusal> {
        let borrows = |token: &TokenTree| is_mark(token, '&') || is_mark(token, '!');
        if self.is_lasting || !values.clone().any(|value| holds(value, &borrows)) {
            return Ok(false);
        }
        let is_own_name =
            |token: &TokenTree| self.item.as_ref().is_some_and(|name| is_word(token, name));
        match values.find(|value| holds(value, &is_own_name)) {
            None => Ok(true),
            Some(value) => Err(Refusal {
                span: value[0].span(),
                cause: "this value names the static that its table is an argument in".into(),
                help: "move the table to a static of its own",
            }),
        }
    }
}

fn holds(tokens: &[TokenTree], is_wanted: &dyn Fn(&TokenTree) -> bool) -> bool {
    tokens.iter().any(|token| match token {
        TokenTree::Group(group) => holds(&contents(group), is_wanted),
        _ => is_wanted(token),
    })
}

/// The path to the macros, such as `::phf::`, for a table whose type has the path `path`.
///
/// A module may re-export the type without the macros, so only a path to the crate is kept.
pub fn macro_path(
    path: &[TokenTree],
    has_own_phf: bool,
    package: &Package,
) -> Result<String, Refusal> {
    let is_library = |token: &TokenTree| is_word(token, "phf") || is_word(token, "perfect_map");
    let is_relative = matches!(&*path[0].to_string(), "crate" | "self" | "super");
    let is_local = is_relative || (has_own_phf && !is_mark(&path[0], ':'));
    if let Some(end) = path.iter().position(is_library).filter(|_| !is_local) {
        return Ok(String::from_iter(path[..=end].iter().map(TokenTree::to_string)) + "::");
    }
    let cause = match package.library() {
        None => "the package does not depend on phf, so no path to its macros is known",
        Some(_) if package.has_look_alike() => {
            "this may be the package's own struct, which has phf's fields"
        }
        Some(library) => return Ok(format!("::{library}::")),
    };
    Err(Refusal {
        span: path[0].span(),
        cause: cause.into(),
        help: "if this table is phf's, depend on that crate and write the type as in `::phf::Map`",
    })
}
