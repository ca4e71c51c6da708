//! Cells as Rust literals, in ASCII. A long string continues over several lines.

use crate::emit::literal::character;
use perfect_map_core::solver::{KeyKind, Keys, Pool};
use std::fmt::Write;

const WRAP_AT: usize = 72;

pub(crate) fn text(text: &str, code: &mut String) {
    string(text.chars().map(char::escape_default), code);
}

pub(crate) fn bytes(bytes: &[u8], code: &mut String) {
    code.push('b');
    string(
        bytes.iter().map(|byte| byte.escape_ascii().map(char::from)),
        code,
    );
}

fn string(escapes: impl Iterator<Item: Iterator<Item = char>>, code: &mut String) {
    code.push('"');
    let mut line_start = code.len();
    for escape in escapes {
        let breaks = code.len() - line_start >= WRAP_AT;
        if breaks {
            code.push_str("\\\n            ");
            line_start = code.len();
        }
        code.extend(escape);
        // rustc skips spaces at the start of a continued line.
        if breaks && code[line_start..] == *" " {
            code.replace_range(line_start.., "\\x20");
        }
    }
    code.push('"');
}

/// Integer, `char` or `bool` keys.
pub(crate) fn scalar_keys(keys: &Keys) -> Pool {
    let (mut pool, mut code) = (Pool::default(), String::new());
    for key in keys.integers() {
        code.clear();
        // Writing to a `String` cannot fail.
        let _ = match (keys.kind(), char::from_u32(key.bits() as u32)) {
            (Some(KeyKind::Char), Some(c)) => write!(code, "{}", character(c)),
            (Some(KeyKind::Bool), _) => write!(code, "{}", key.bits() != 0),
            _ => write!(code, "{key}"),
        };
        pool.push(&code);
    }
    pool
}
