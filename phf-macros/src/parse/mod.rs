//! Splits a macro's body into rows. Keys and values stay as the tokens that the caller wrote.

mod extent;
mod item;
mod preamble;

pub use item::{Body, Field, Item, Variant};

use crate::error::{Error, Errors, Result, error_at, error_on};
use crate::model::{Call, Entry, Form};
use crate::tokens::*;
use extent::{Role, expression_len, type_len};
use perfect_map_codegen::__private::{Equality, solver::Settings};
use proc_macro::{Delimiter, TokenTree};
use std::borrow::Cow;
use syn::parse::Parse;

pub fn parse<'t>(
    form: Form,
    equality: Equality,
    library: &'t TokenTree,
    body: &'t [TokenTree],
) -> Result<Call<'t>> {
    let (subject, body) = match form {
        Form::Match => split_subject(body)?,
        Form::Map | Form::Set => (&[][..], body),
    };
    let mut call = Call {
        form,
        equality,
        library,
        settings: Settings::default(),
        key_type: None,
        value_type: None,
        entries: Vec::with_capacity(body.len() / 5),
        conditions: Vec::new(),
        subject,
        fallback: &[],
        pattern: &[],
    };
    let rest = preamble::parse(body, &mut call)?;
    let mut parser = Parser { call, rest };
    let mut errors = Errors::default();
    let mut row = 0;
    while !parser.rest.is_empty() {
        if let Err(error) = parser.row(row) {
            errors.push(error);
            parser.skip_row();
        }
        row += 1;
    }
    errors.finish()?;
    if form == Form::Match && parser.call.fallback.is_empty() {
        let message =
            "`perfect_match!` needs a last arm `_ => ..` or `other => ..` for all other keys";
        return Err(error_at(&[], message));
    }
    Ok(parser.call)
}

/// The members of a tuple or an array.
pub fn members(tokens: &[TokenTree]) -> Option<Vec<&[TokenTree]>> {
    split_at_commas(tokens, |rest| expression_len(rest, Role::Value))
}

/// The members of a tuple type.
pub fn member_types(tokens: &[TokenTree]) -> Option<Vec<&[TokenTree]>> {
    split_at_commas(tokens, type_len)
}

fn split_at_commas(
    mut tokens: &[TokenTree],
    item_len: fn(&[TokenTree]) -> usize,
) -> Option<Vec<&[TokenTree]>> {
    let mut items = Vec::new();
    while !tokens.is_empty() {
        let (item, rest) = tokens.split_at(item_len(tokens));
        if item.is_empty() || !(rest.is_empty() || starts_with(rest, ',')) {
            return None;
        }
        items.push(item);
        tokens = rest.get(1..).unwrap_or_default();
    }
    Some(items)
}

/// What `read` makes of the value in the option `name = value`. Any mistake gets the message `expected`.
pub fn argument<T: Parse, U>(
    option: &[TokenTree],
    expected: &str,
    read: fn(T) -> Option<U>,
) -> Result<U> {
    match option {
        [_, equals, value @ ..] if is_punct(equals, '=') && !value.is_empty() => {
            let argument = syn::parse2(quotable(value)).ok().and_then(read);
            argument.ok_or_else(|| error_at(value, expected))
        }
        _ => Err(error_at(option, expected)),
    }
}

fn split_subject(body: &[TokenTree]) -> Result<(&[TokenTree], &[TokenTree])> {
    match body.split_at(expression_len(body, Role::Value)) {
        (subject @ [_, ..], [comma, arms @ ..]) if is_punct(comma, ',') => Ok((subject, arms)),
        (subject, _) => Err(error_at(
            subject,
            "expected the value to look up, then `,` and the arms, as in \
             `perfect_match!(word, \"one\" => 1, _ => 0)`",
        )),
    }
}

struct Parser<'t> {
    call: Call<'t>,
    rest: &'t [TokenTree],
}

impl<'t> Parser<'t> {
    /// Reads `#[cfg(..)] a | b => value,`.
    fn row(&mut self, row: u32) -> Result<()> {
        let start = self.rest;
        if !self.call.fallback.is_empty() {
            let message = "this arm can never be reached; the `_` arm must come last";
            return Err(error_on(&start[0], message));
        }
        let condition = self.attributes()?;
        if let Some(len) = self.fallback_len() {
            if condition.is_some() {
                let message =
                    "the `_` arm cannot have a `#[cfg]`; put the condition inside its body";
                return Err(error_at(&start[..2], message));
            }
            self.call.pattern = self.take(len);
            self.call.fallback = self.value(self.call.pattern)?;
            return self.separator(self.call.fallback);
        }
        let first = self.call.entries.len();
        let key = self.keys(start, row, condition)?;
        if self.call.form == Form::Set {
            return self.separator(key);
        }
        let value = self.value(key)?;
        for entry in &mut self.call.entries[first..] {
            entry.value = value;
        }
        self.separator(value)
    }

    /// The length of `_`, or of a pattern such as `other` or `ref other` that opens the last arm. A name
    /// with a capital is a constant, as is any name in an earlier arm.
    fn fallback_len(&self) -> Option<usize> {
        let is_match = self.call.form == Form::Match;
        let first = self.rest.first().filter(|_| is_match)?;
        if is_word(first, "_") {
            return Some(1);
        }
        let len =
            (1..self.rest.len().min(6)).find(|&at| starts_with_pair(&self.rest[at..], '=', '>'))?;
        let pattern = visible(&self.rest[..len]);
        let is_part = |token: &TokenTree| match token {
            TokenTree::Ident(name) => {
                let name = name.to_string();
                !name.starts_with(char::is_uppercase) && name != "true" && name != "false"
            }
            _ => is_punct(token, '&') || is_punct(token, '@'),
        };
        let is_last =
            || !(len + 2..self.rest.len()).any(|at| starts_with_pair(&self.rest[at..], '=', '>'));
        let has_guard = || pattern.iter().any(|token| is_word(token, "if"));
        (pattern.iter().all(is_part) && !has_guard() && is_last()).then_some(len)
    }

    /// Returns the row's place in [`Call::conditions`], if it has a `#[cfg]`.
    fn attributes(&mut self) -> Result<Option<usize>> {
        let mut conditions = Vec::new();
        while starts_with(self.rest, '#') {
            let [_, TokenTree::Group(group), ..] = self.rest else {
                let attribute = self.take(self.rest.len().min(3));
                let message = "options such as `#![ignore_case]` go before the first entry";
                return Err(error_at(attribute, message));
            };
            let attribute = self.take(2);
            let name = visible(&contents(group)).first().map(TokenTree::to_string);
            match name.as_deref() {
                Some("cfg" | "cfg_attr") => conditions.extend_from_slice(attribute),
                Some(option @ ("ignore_case" | "strategy" | "seed")) => {
                    let message =
                        format!("`{option}` is an option of the table; open it with `#![`");
                    return Err(error_at(attribute, message));
                }
                Some("cgf" | "fcg" | "cf" | "cfgs" | "Cfg" | "CFG" | "config") => {
                    return Err(error_at(attribute, "unknown attribute; write `#[cfg(..)]`"));
                }
                // phf ignores every other attribute too.
                _ => {}
            }
        }
        if conditions.is_empty() {
            return Ok(None);
        }
        self.call.conditions.push(conditions);
        Ok(Some(self.call.conditions.len() - 1))
    }

    /// Adds an entry for each alternative, and returns the last of them.
    fn keys(
        &mut self,
        mut before: &'t [TokenTree],
        row: u32,
        condition: Option<usize>,
    ) -> Result<&'t [TokenTree]> {
        let entry = |key| Entry {
            key,
            value: &[],
            row,
            condition,
        };
        if starts_with(self.rest, '|') {
            before = self.take(1);
        }
        loop {
            let key = self.take(expression_len(self.rest, Role::Key));
            match key {
                [] => return Err(self.expected("a key, such as `\"name\"` or `7`", &before[..1])),
                // `$key:pat` may hold alternatives of its own.
                [group] if is_group(group, Delimiter::None) => {
                    let inside = visible(key);
                    let alternatives = inside.split(|token| is_punct(token, '|'));
                    let keys = alternatives.filter(|key| !key.is_empty());
                    let entries = keys.map(|key| entry(Cow::Owned(key.to_vec())));
                    self.call.entries.extend(entries);
                }
                _ => self.call.entries.push(entry(Cow::Borrowed(key))),
            }
            if !starts_with(self.rest, '|') {
                return Ok(key);
            }
            before = self.take(1);
        }
    }

    /// Reads `=> value`.
    fn value(&mut self, key: &[TokenTree]) -> Result<&'t [TokenTree]> {
        if !starts_with_pair(self.rest, '=', '>') {
            return Err(match self.rest {
                [word, ..] if is_word(word, "if") => {
                    self.expected("`=>`; a key cannot have a guard", key)
                }
                _ if key.last().is_some_and(|token| is_punct(token, '.')) => error_at(
                    key,
                    "a key cannot be a range; list its members, as in `1 | 2 | 3`",
                ),
                [next, ..] if !is_punct(next, ',') => self.expected("`=>` after the key", key),
                _ => error_at(key, "this key has no value; write `key => value`"),
            });
        }
        let arrow = self.take(2);
        let len = match self.rest {
            // As in `match`, an arm that is a block ends with that block, unless `.` or `?` follows.
            [block, next @ ..]
                if self.is_arm_block(block)
                    && !(starts_with(next, '.') || starts_with(next, '?')) =>
            {
                1
            }
            _ => expression_len(self.rest, Role::Value),
        };
        match self.take(len) {
            [] => Err(error_at(arrow, "expected a value after this `=>`")),
            value => Ok(value),
        }
    }

    /// Reads the comma after `last`.
    fn separator(&mut self, last: &[TokenTree]) -> Result<()> {
        if starts_with(self.rest, ',') {
            self.take(1);
        } else if starts_with_pair(self.rest, '=', '>') {
            let message = match self.call.form {
                Form::Set => "a set has keys alone; for `key => value`, use `perfect_map!`",
                _ => "a second `=>` in one entry; put `,` before the key that it follows",
            };
            return Err(error_at(&self.rest[..2], message));
        } else if !self.rest.is_empty() && !last.last().is_some_and(|t| self.is_arm_block(t)) {
            return Err(self.expected("`,` between entries", last));
        }
        Ok(())
    }

    fn is_arm_block(&self, token: &TokenTree) -> bool {
        self.call.form == Form::Match && is_group(token, Delimiter::Brace)
    }

    /// Moves past the next comma that separates rows.
    fn skip_row(&mut self) {
        while !self.rest.is_empty() {
            let len = expression_len(self.rest, Role::Value).max(1);
            if starts_with(self.take(len), ',') {
                break;
            }
        }
    }

    /// An error at the next token or, at the end of the body, at `last`.
    fn expected(&self, what: &str, last: &[TokenTree]) -> Error {
        let place = self.rest.get(..1).unwrap_or(last);
        error_at(place, format!("expected {what}"))
    }

    fn take(&mut self, len: usize) -> &'t [TokenTree] {
        let (taken, rest) = self.rest.split_at(len);
        self.rest = rest;
        taken
    }
}
