//! Key and value columns.

use super::writer::Writer;
use perfect_map_core::solver::{PackedColumn, Pool};
use std::borrow::Cow;

/// The keys or the values of a table, in source order.
#[derive(Clone, Copy)]
pub enum Column<'a> {
    /// Rust expressions.
    Code(&'a Pool),
    /// Text of at most `MAX_POOL_BYTES`.
    PackedText(&'a Pool),
    /// Bytes of at most `MAX_POOL_BYTES`.
    PackedBytes(&'a Pool),
    /// Written as `&[name]`, for a macro to replace with its own tokens in slot order.
    Placeholder(&'a str),
}

impl Column<'_> {
    pub(super) fn is_packed(self) -> bool {
        matches!(self, Self::PackedText(_) | Self::PackedBytes(_))
    }
}

impl Writer<'_> {
    /// Writes the rows of `column` that `entries` lists. `packed` is that column, if the solver
    /// has packed it already.
    pub fn column(
        &mut self,
        prefix: &str,
        column: Column<'_>,
        entries: &[u32],
        packed: Option<&PackedColumn>,
    ) {
        let mut pack =
            |pool, write: fn(&mut Self, &str, perfect_map_core::lookup::PackedBytes<'_>)| {
                match packed {
                    Some(packed) => write(self, prefix, packed.view()),
                    None => write(self, prefix, PackedColumn::new(pool, entries).view()),
                }
            };
        match column {
            Column::PackedText(pool) => pack(pool, Self::packed_text),
            Column::PackedBytes(pool) => pack(pool, Self::packed_bytes),
            Column::Placeholder(name) => self.put(&format!("&[{name}]")),
            Column::Code(pool) => {
                self.slice(
                    pool.gather(entries)
                        .iter()
                        .map(|code| one_expression(String::from_utf8_lossy(code))),
                );
            }
        }
    }
}

const UNBALANCED: &str =
    r#"::core::compile_error!("a value closes a bracket that it did not open")"#;

/// Fences in code that could otherwise make more or fewer than one element of an array, and so
/// give every later key another's value: `1, 2`, `1 // one` or `#[cfg(x)] 1`.
fn one_expression(code: Cow<'_, str>) -> Cow<'_, str> {
    let mut depth = 0;
    let mut bytes = code.bytes();
    while let Some(byte) = bytes.next() {
        match byte {
            b'(' | b'[' | b'{' => depth += 1,
            // No brackets of ours may balance a stray one.
            b')' | b']' | b'}' if depth == 0 => return UNBALANCED.into(),
            b')' | b']' | b'}' => depth -= 1,
            // A raw string would mislead this scan. One with `#` is caught below.
            b'r' if bytes.clone().next() == Some(b'"') => return format!("({code}\n)").into(),
            b'"' => {
                while let Some(byte) = bytes.next().filter(|&byte| byte != b'"') {
                    if byte == b'\\' {
                        bytes.next();
                    }
                }
            }
            b',' if depth > 0 => {}
            b',' | b'/' | b'#' => return format!("({code}\n)").into(),
            // A character literal may hold any of these marks. A lifetime has no closing quote.
            b'\'' => match [
                bytes.clone().next(),
                bytes.clone().nth(1),
                bytes.clone().nth(2),
            ] {
                [Some(b'\\'), _, Some(b'\'')] => _ = bytes.nth(2),
                [_, Some(b'\''), _] => _ = bytes.nth(1),
                [Some(b'\\' | 0x80..), ..] => _ = bytes.find(|&byte| byte == b'\''),
                _ => {}
            },
            _ => {}
        }
    }
    code
}

#[test]
fn a_value_cannot_become_two_elements() {
    for code in [
        "1, 2",
        "1 // one",
        "#[cfg(x)] 1",
        r#"r"C:\", r"D:\""#,
        "'(', 2",
    ] {
        assert_eq!(one_expression(code.into()), format!("({code}\n)"));
    }
    for code in ["f(1, 2)", r#""a, \"b\" // c""#, "','", r"'\''"] {
        assert_eq!(one_expression(code.into()), code);
    }
    assert_eq!(one_expression("1), (2".into()), UNBALANCED);
}
