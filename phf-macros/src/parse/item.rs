//! Takes apart the item under a derive.
//!
//! rustc has checked its syntax already, so this takes a few lines. `syn`'s parser of items would
//! add a fifth to every user's cold build.

use super::extent::{Role, expression_len, generics};
use super::member_types;
use crate::tokens::{contents, is_group, is_punct, is_word, starts_with, visible};
use proc_macro::{Delimiter, Group, Ident, Literal, TokenStream, TokenTree};

pub struct Item {
    /// The square brackets of each.
    pub attributes: Vec<Group>,
    pub name: Ident,
    /// The first token of each generic parameter. A lifetime's is its `'`.
    pub parameters: Vec<TokenTree>,
    pub body: Body,
}

pub enum Body {
    Enum(Vec<Variant>),
    Struct(Vec<Field>),
    Union,
}

pub struct Variant {
    pub attributes: Vec<Group>,
    pub name: Ident,
    /// What holds its fields. It may be empty.
    pub brackets: Option<Group>,
}

pub struct Field {
    pub attributes: Vec<Group>,
    /// Its name, or its position in a tuple.
    pub member: TokenTree,
    pub field_type: Vec<TokenTree>,
}

impl Item {
    pub fn parse(input: TokenStream) -> Option<Self> {
        let tokens: Vec<TokenTree> = input.into_iter().collect();
        let mut rest = &tokens[..];
        let attributes = take_attributes(&mut rest);
        let [keyword, TokenTree::Ident(name), after_name @ ..] = after_visibility(rest) else {
            return None;
        };
        let mut parameters = Vec::new();
        rest = after_name;
        if starts_with(rest, '<') {
            let end;
            (parameters, end) = generics(rest);
            rest = rest.get(end + 1..)?;
        }
        let first_token = |mut parameter| {
            take_attributes(&mut parameter);
            visible(parameter.get(..1)?).first().cloned()
        };
        // A `where` clause follows a tuple's brackets, and precedes braces.
        let brackets = match rest {
            [TokenTree::Group(brackets), ..] | [.., TokenTree::Group(brackets)] => Some(brackets),
            _ => None,
        };
        let body = match keyword.to_string().as_str() {
            "enum" => Body::Enum(variants(&contents(brackets?))),
            "struct" => Body::Struct(brackets.map(fields).unwrap_or_default()),
            _ => Body::Union,
        };
        Some(Self {
            attributes,
            name: name.clone(),
            parameters: parameters.into_iter().filter_map(first_token).collect(),
            body,
        })
    }
}

impl Variant {
    pub fn fields(&self) -> Vec<Field> {
        self.brackets.as_ref().map(fields).unwrap_or_default()
    }
}

fn take_attributes(tokens: &mut &[TokenTree]) -> Vec<Group> {
    let mut attributes = Vec::new();
    while let [hash, TokenTree::Group(brackets), rest @ ..] = *tokens {
        if !is_punct(hash, '#') {
            break;
        }
        attributes.push(brackets.clone());
        *tokens = rest;
    }
    attributes
}

fn after_visibility(tokens: &[TokenTree]) -> &[TokenTree] {
    // In `struct A(pub (u8, u8));` the brackets are a type.
    let restricts = |brackets: &Group| match &contents(brackets)[..] {
        [word] => is_word(word, "crate") || is_word(word, "self") || is_word(word, "super"),
        [word, ..] => is_word(word, "in"),
        [] => false,
    };
    match tokens {
        [word, TokenTree::Group(brackets), rest @ ..]
            if is_word(word, "pub") && restricts(brackets) =>
        {
            rest
        }
        [word, rest @ ..] if is_word(word, "pub") => rest,
        // The `$visibility` of a `macro_rules!`.
        [group, rest @ ..]
            if is_group(group, Delimiter::None)
                && after_visibility(&visible(&tokens[..1])).is_empty() =>
        {
            rest
        }
        _ => tokens,
    }
}

fn variants(mut tokens: &[TokenTree]) -> Vec<Variant> {
    let mut variants = Vec::new();
    loop {
        let attributes = take_attributes(&mut tokens);
        let [TokenTree::Ident(name), after_name @ ..] = after_visibility(tokens) else {
            return variants;
        };
        let (brackets, mut rest) = match after_name {
            [TokenTree::Group(brackets), rest @ ..] => (Some(brackets.clone()), rest),
            rest => (None, rest),
        };
        if starts_with(rest, '=') {
            rest = &rest[1 + expression_len(&rest[1..], Role::Value)..];
        }
        let comma = rest.iter().position(|token| is_punct(token, ','));
        tokens = comma.map_or(&[], |comma| &rest[comma + 1..]);
        variants.push(Variant {
            attributes,
            name: name.clone(),
            brackets,
        });
    }
}

fn fields(brackets: &Group) -> Vec<Field> {
    let inside = contents(brackets);
    let field = |(position, mut tokens)| {
        let attributes = take_attributes(&mut tokens);
        let (member, field_type) = match after_visibility(tokens) {
            [name, _colon, rest @ ..] if brackets.delimiter() == Delimiter::Brace => {
                (name.clone(), rest.to_vec())
            }
            rest => (Literal::usize_unsuffixed(position).into(), rest.to_vec()),
        };
        Field {
            attributes,
            member,
            field_type,
        }
    };
    let fields = member_types(&inside).unwrap_or_default();
    fields.into_iter().enumerate().map(field).collect()
}
