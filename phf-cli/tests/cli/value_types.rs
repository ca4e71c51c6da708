//! Sample values of every type, and key files of them.
//!
//! Each has what `Debug` prints for it, which is the same for a reference, a `List` and a slice.

use crate::generated::{Case, case};
use serde_json::{Value, json};
use std::fmt::Debug;

/// Enough for numbers to be packed by the bit.
pub const ROWS: u64 = 110;
pub const LAYOUTS: [&str; 2] = ["", "--compact"];

/// A type's name in a key file, what a map of it gives by default and when compact, and its values.
pub struct Kind(pub &'static str, pub [&'static str; 2], fn(u64) -> Cell);

/// A value as JSON, and as `Debug` prints it.
type Cell = (Value, String);

fn cell<T: Debug + Into<Value> + Clone>(value: T) -> Cell {
    (value.clone().into(), format!("{value:?}"))
}

/// JSON has no 128-bit numbers, and no `char`.
fn quoted(value: impl Debug + ToString) -> Cell {
    (value.to_string().into(), format!("{value:?}"))
}

fn variant(seed: u64) -> Cell {
    let name = ["Red", "Green", "Blue"][seed as usize % 3];
    (name.into(), name.into())
}

fn bytes(seed: u64) -> Cell {
    (text(seed).into(), format!("{:?}", text(seed).as_bytes()))
}

fn optional(seed: u64, present: fn(u64) -> Cell) -> Cell {
    let (json, debug) = present(seed);
    match seed % 4 {
        1 => (Value::Null, "None".into()),
        _ => (json, format!("Some({debug})")),
    }
}

fn joined(brackets: &str, items: impl IntoIterator<Item = Cell>) -> Cell {
    let (json, debug): (Vec<_>, Vec<_>) = items.into_iter().unzip();
    (json.into(), brackets.replace(' ', &debug.join(", ")))
}

fn list(seed: u64, item: fn(u64) -> Cell) -> Cell {
    joined("[ ]", (0..seed % 4).map(|index| item(seed + index)))
}

fn scrambled(seed: u64) -> u64 {
    (seed + 1)
        .wrapping_mul(0x9e37_79b9_7f4a_7c15)
        .rotate_left(23)
}

fn text(seed: u64) -> String {
    format!("{}{seed}", "é\\".repeat(seed as usize % 5))
}

#[rustfmt::skip]
pub const KINDS: &[Kind] = &[
    Kind("u8", ["&u8", "u8"], |seed| cell(scrambled(seed) as u8 % 5)),
    Kind("u16", ["&u16", "u16"], |_| cell(700)),
    Kind("u32", ["&u32", "u32"], |seed| cell(1_000_000 + 1000 * seed + seed % 7)),
    Kind("u64", ["&u64", "u64"], |seed| cell(scrambled(seed))),
    Kind("usize", ["&usize", "usize"], |seed| cell(scrambled(seed) >> 21)),
    Kind("i8", ["&i8", "i8"], |seed| cell([i8::MIN, i8::MAX, 0][seed as usize % 3])),
    Kind("i64", ["&i64", "i64"], |seed| cell(scrambled(seed) as i64 >> 35)),
    Kind("i128", ["&i128", "i128"], |seed| quoted(i128::MIN + i128::from(seed * seed))),
    Kind("u128", ["&u128", "u128"], |seed| quoted(u128::MAX / u128::from(seed + 1))),
    Kind("f32", ["&f32", "f32"], |seed| cell(seed as f32 / -4.0)),
    Kind("f64", ["&f64", "f64"], |seed| cell(seed as f64 * 0.5 - 7.0)),
    Kind("bool", ["&bool", "bool"], |seed| cell(seed % 3 == 0)),
    Kind("char", ["&char", "char"], |seed| quoted(char::from_u32(0x1f600 + (seed * 7 % 50) as u32).unwrap())),
    Kind("ip", ["&::std::net::IpAddr", "::std::net::IpAddr"], |seed| quoted(::std::net::Ipv4Addr::from(scrambled(seed) as u32))),
    Kind("enum:Colour", ["&here::Colour", "here::Colour"], variant),
    Kind("u64?", ["&Option<u64>", "Option<u64>"], |seed| optional(seed, |seed| cell(u64::MAX * (seed % 2)))),
    Kind("i16?", ["&Option<i16>", "Option<i16>"], |seed| optional(seed, |seed| cell(seed as i16 - 40))),
    Kind("f32?", ["&Option<f32>", "Option<f32>"], |seed| optional(seed, |seed| cell(seed as f32))),
    Kind("bool?", ["&Option<bool>", "Option<bool>"], |seed| optional(seed, |seed| cell(seed % 3 == 0))),
    Kind("char?", ["&Option<char>", "Option<char>"], |seed| optional(seed, |seed| quoted((b'a' + seed as u8 % 26) as char))),
    Kind("enum:Colour?", ["&Option<here::Colour>", "Option<here::Colour>"], |seed| optional(seed, variant)),
    Kind("str", ["&str"; 2], |seed| cell(if seed == 2 { String::new() } else { text(seed) })),
    Kind("bytes", ["&[u8]"; 2], bytes),
    Kind("str?", ["&Option<&str>", "Option<&str>"], |seed| optional(seed, |seed| cell(text(seed)))),
    Kind("bytes?", ["&Option<&[u8]>", "Option<&[u8]>"], |seed| optional(seed, bytes)),
    Kind("str?", ["&Option<&str>", "Option<&str>"], |_| (Value::Null, "None".into())),
    Kind("u8?", ["&Option<u8>", "Option<u8>"], |_| (Value::Null, "None".into())),
    Kind("list:i16", ["&[i16]"; 2], |seed| list(seed, |seed| cell(scrambled(seed) as i16))),
    Kind("list:enum:Colour", ["&[here::Colour]"; 2], |seed| list(seed, variant)),
    Kind("list:u8?", ["&[Option<u8>]"; 2], |seed| list(seed, |seed| optional(seed, cell))),
    Kind("list:str", ["&&[&str]", "_"], |seed| list(seed, |seed| cell(text(seed)))),
    Kind("list:str", ["&&[&str]", "_"], |_| list(0, cell)),
    Kind("list:bytes", ["&&[&[u8]]", "_"], |seed| list(seed, bytes)),
    Kind("[u8;2]", ["&[u8; 2]", "[u8; 2]"], |seed| joined("[ ]", [cell(seed), cell(3)])),
    Kind("[&str;2]", ["&[&str; 2]", "[&str; 2]"], |seed| joined("[ ]", [cell(text(seed)), cell("x")])),
    Kind("Option<(u8,&str)>", ["&Option<(u8, &str)>", "Option<(u8, &str)>"], |seed| {
        optional(seed, |seed| joined("( )", [cell(seed), cell(text(seed))]))
    }),
    Kind("&[&[u16]]", ["&&[&[u16]]", "_"], |seed| list(seed, |seed| list(seed, cell))),
];

/// Rows with a key of each type, and a column for each of `kinds`.
pub struct Rows {
    pub json: String,
    /// The `--value` options.
    pub values: String,
    /// Each row's cells, as `Debug` prints them.
    cells: Vec<Vec<String>>,
}

impl Rows {
    /// Rows repeat after `distinct` of them.
    pub fn new(kinds: &[Kind], rows: u64, distinct: u64) -> Self {
        let (mut json, mut cells) = (Vec::new(), Vec::new());
        for row in 0..rows {
            let span = format!("{}..={}", 10 * row, 10 * row + 4);
            let mut record = json!({"key": format!("k{row}"), "id": scrambled(row), "span": span, "group": format!("g{}", row % 7)});
            let own = kinds.iter().map(|kind| kind.2(row % distinct));
            let (values, debug): (Vec<_>, Vec<_>) = own.unzip();
            (0..)
                .zip(values)
                .for_each(|(number, value)| record[format!("c{number}")] = value);
            json.push(record);
            cells.push(debug);
        }
        let values = (0..)
            .zip(kinds)
            .map(|(number, kind)| format!(" --value c{number}:{}", kind.0));
        Self {
            json: Value::from(json).to_string(),
            values: values.collect(),
            cells,
        }
    }

    /// `checks` has `rows`, with what each row prints, and `show`, which prints a value without its struct's name.
    pub fn case(&self, options: &str, checks: &str) -> Case {
        let row = |cells: &Vec<String>| match &cells[..] {
            [only] => only.clone(),
            _ => Vec::from_iter(
                (0..)
                    .zip(cells)
                    .map(|(number, cell)| format!("c{number}: {cell}")),
            )
            .join(", "),
        };
        let rows = Vec::from_iter(self.cells.iter().map(row));
        let checks = format!(
            r#"let rows: &[&str] = &{rows:?};
            fn show(value: impl ::core::fmt::Debug) -> String {{
                let text = format!("{{value:?}}");
                text.find("c0: ").map_or(text.clone(), |start| text[start..text.len() - 2].into())
            }}
            {checks}"#
        );
        case(
            "t.json",
            &*self.json,
            &format!("{options}{}", self.values),
            &checks,
        )
    }
}

/// An index or a group on each key column of [`Rows`].
pub const RECORD_OPTIONS: &str = "--index key --index id:u64 --index span:range:u32 --group group";
