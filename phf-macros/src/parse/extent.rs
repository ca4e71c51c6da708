//! Finds where an expression or a type ends, without parsing it.
//!
//! Brackets arrive as single tokens, so a comma belongs to an expression only between the angle
//! brackets of generic arguments or the bars of a closure. Telling those from `<` and `|` as
//! operators takes one fact: whether an operand or an operator comes next.

use crate::tokens::{is_group, is_punct, is_word, starts_with, starts_with_pair};
use proc_macro::{Delimiter, TokenTree};

#[derive(Clone, Copy)]
pub enum Role {
    /// Ends at `|` too, and at what people write in place of `=>`.
    Key,
    Value,
}

/// Words that an operand follows.
const PREFIXES: [&str; 16] = [
    "async", "break", "const", "dyn", "else", "for", "if", "in", "let", "match", "move", "mut",
    "ref", "return", "static", "while",
];

/// Words that may follow an operand; the last two in `&raw const`.
const INFIXES: [&str; 5] = ["as", "else", "in", "const", "mut"];

/// The number of tokens in the expression that opens `tokens`.
pub fn expression_len(tokens: &[TokenTree], role: Role) -> usize {
    if let [TokenTree::Literal(_), rest @ ..] = tokens {
        if starts_with(rest, ',') || starts_with_pair(rest, '=', '>') {
            return 1;
        }
    }
    let mut scan = Scan {
        tokens,
        role,
        at: 0,
        after_operand: false,
        in_type: false,
    };
    while let Some(len) = scan.step() {
        scan.at += len;
    }
    scan.at
}

/// The number of tokens in the type that opens `tokens`: up to a `,` or `>` that is not its own.
pub fn type_len(tokens: &[TokenTree]) -> usize {
    let mut depth = 0_usize;
    let mut at = 0;
    while let rest @ [token, ..] = &tokens[at..] {
        let closes = is_punct(token, '>');
        if starts_with_pair(rest, '=', '>') || depth == 0 && (closes || is_punct(token, ',')) {
            break;
        }
        depth = depth + usize::from(is_punct(token, '<')) - usize::from(closes);
        at += 1 + usize::from(starts_with_pair(rest, '-', '>'));
    }
    at
}

/// The items of the `<..>` that opens `tokens`, and the place where its `>` should be.
pub fn generics(tokens: &[TokenTree]) -> (Vec<&[TokenTree]>, usize) {
    let (mut items, mut len) = (Vec::new(), 0);
    while len == 0 || starts_with(&tokens[len..], ',') {
        let rest = &tokens[len + 1..];
        let item = &rest[..type_len(rest)];
        len += 1 + item.len();
        items.push(item);
    }
    // After a trailing comma, or in `<>`.
    if let [.., []] = items[..] {
        items.pop();
    }
    (items, len)
}

struct Scan<'t> {
    tokens: &'t [TokenTree],
    role: Role,
    at: usize,
    after_operand: bool,
    /// After `as` or `->`, where generic arguments need no `::`.
    in_type: bool,
}

impl Scan<'_> {
    /// The number of tokens to pass over, or `None` where the expression ends.
    fn step(&mut self) -> Option<usize> {
        // Two operands in a row mean that a separator was forgotten.
        let wants_operator = self.after_operand && !self.in_type;
        match self.tokens.get(self.at)? {
            TokenTree::Punct(punct) => return self.punctuation(punct.as_char()),
            TokenTree::Literal(_) if wants_operator => return None,
            TokenTree::Literal(_) => self.after_operand = true,
            TokenTree::Ident(ident) => {
                let word = ident.to_string();
                if wants_operator && !INFIXES.contains(&word.as_str()) {
                    return None;
                }
                self.in_type |= word == "as";
                self.after_operand = word != "as" && !PREFIXES.contains(&word.as_str());
            }
            group @ TokenTree::Group(_) => {
                self.in_type &= !is_group(group, Delimiter::Brace);
                self.after_operand = true;
            }
        }
        Some(1)
    }

    fn punctuation(&mut self, mark: char) -> Option<usize> {
        let rest = &self.tokens[self.at..];
        let then = |second| starts_with_pair(rest, mark, second);
        let in_key = matches!(self.role, Role::Key);
        let len = match mark {
            ',' | ';' => return None,
            '=' if then('>') => return None,
            '#' if self.after_operand => return None,
            ':' if then(':') => {
                self.after_operand = false;
                return Some(2);
            }
            '-' if then('>') && (self.in_type || !in_key) => {
                (self.in_type, self.after_operand) = (true, false);
                return Some(2);
            }
            '-' if then('>') => return None,
            '<' | '>' | '=' | '!' if then('=') => 2,
            '|' | ':' | '=' if in_key => return None,
            // An attribute or a lifetime.
            '#' | '\'' => return Some(rest.len().min(2)),
            '<' if self.opens_generics() => {
                let is_binder = self.previous().is_some_and(|token| is_word(token, "for"));
                self.in_type &= !self.after_operand;
                self.after_operand = !is_binder;
                let end = generics(rest).1;
                return Some(end + usize::from(starts_with(&rest[end..], '>')));
            }
            // A closure's parameters.
            '|' if !self.after_operand => {
                let closing = rest[1..].iter().position(|token| is_punct(token, '|'));
                closing.map_or(1, |position| position + 2)
            }
            '<' | '|' if then(mark) => 2,
            '?' => return Some(1),
            '&' | '*' if !self.after_operand => return Some(1),
            _ => 1,
        };
        (self.in_type, self.after_operand) = (false, false);
        Some(len)
    }

    fn opens_generics(&self) -> bool {
        let is_name = |token| matches!(token, &TokenTree::Ident(_)) && !is_word(token, "_");
        !self.after_operand || self.in_type && self.previous().is_some_and(is_name)
    }

    fn previous(&self) -> Option<&TokenTree> {
        self.tokens[..self.at].last()
    }
}
