//! Solves a table and assembles its file.

use super::value_struct::ValueStruct;
use super::{Output, Table};
use crate::Error;
use crate::emit::{self, Column, Sink, Writer};
use crate::read::{Cells, Entries, Scalar, literal};
use perfect_map_core::solver::{self, KeyStorage, Pool, Solution};

/// On each item. The user's data and names are not written to anyone's style, and a program need not
/// use all of them.
pub(super) const ALLOW: &str = "\
#[allow(dead_code, non_camel_case_types, non_upper_case_globals, private_interfaces)]
#[allow(unreachable_pub, unused_qualifications)]
#[allow(clippy::all, clippy::pedantic, clippy::nursery, clippy::restriction)]
";
pub(super) const SKIP_RUSTFMT: &str = "#[rustfmt::skip]\n";

/// Above this many keys, the records that speed up a standalone lookup cost rustc too much time.
const MOST_UNPACKED_KEYS: usize = 250_000;

impl Table {
    /// The search that [`render`](Self::render) runs.
    #[doc(hidden)]
    pub fn solve(&self, entries: &Entries) -> Result<Solution, Error> {
        let packs = self.output == Output::Library || entries.keys().len() > MOST_UNPACKED_KEYS;
        let options = solver::Options {
            strategy: self.strategy,
            seed: self.seed,
            case: entries.case(),
            storage: if packs {
                KeyStorage::Packed
            } else {
                KeyStorage::Plain
            },
        };
        solver::solve_distinct(entries.keys(), &options)
            .map_err(|cause| Error::input(format!("{}: {cause}", self.input.name().display())))
    }

    /// The second step of [`generate`](Self::generate).
    #[doc(hidden)]
    pub fn render(&self, entries: &Entries) -> Result<String, Error> {
        let mut source = String::new();
        self.stream(entries, &mut |piece| source += piece)?;
        Ok(source)
    }

    /// [`render`](Self::render), a piece at a time. If it fails, it does so before the first.
    #[doc(hidden)]
    pub fn stream(&self, entries: &Entries, sink: Sink<'_>) -> Result<(), Error> {
        if let Some(rate) = self.bloom_rate {
            return self.stream_bloom(entries, rate, sink);
        }
        let names = self.names()?;
        let solution = self.solve(entries)?;
        let mut head = self.file_header() + "\n";
        for path in &self.imports {
            head += &format!(
                "#[allow(unused_imports, clippy::all, clippy::pedantic)]\n{SKIP_RUSTFMT}use {path};\n\n"
            );
        }
        if entries.pointer_bits > 0 {
            let bits = entries.pointer_bits;
            head += &format!(
                "{ALLOW}{SKIP_RUSTFMT}const _: () = assert!(usize::BITS >= {bits}, \"a value is out of range on this target\");\n\n"
            );
        }

        let (key_code, value_code);
        let key_type = entries.key_type.rust_key();
        let keys = match entries.key_type.scalar {
            Scalar::Text => Column::PackedText(entries.keys().strings()),
            Scalar::Bytes => Column::PackedBytes(entries.keys().strings()),
            _ => {
                key_code = literal::scalar_keys(entries.keys());
                Column::Code(&key_code)
            }
        };
        let (values, value_type) = match (entries.values.as_slice(), self.output) {
            ([], _) => (None, String::new()),
            ([(_, Cells::Text(pool))], Output::Library) => {
                (Some(Column::PackedText(pool)), "str".to_owned())
            }
            ([(_, Cells::Bytes(pool))], Output::Library) => {
                (Some(Column::PackedBytes(pool)), "[u8]".to_owned())
            }
            ([(field, Cells::Code(pool))], _) => (Some(Column::Code(pool)), field.cell_type.rust()),
            ([(field, strings)], _) => {
                value_code = string_literals(strings);
                (Some(Column::Code(&value_code)), field.cell_type.rust())
            }
            (columns, _) => {
                let value_struct = ValueStruct::new(&names.value_struct, columns);
                head += &value_struct.definition(names.table);
                value_code = value_struct.expressions();
                (Some(Column::Code(&value_code)), names.value_struct.clone())
            }
        };
        let table = emit::Table {
            solution: &solution,
            keys,
            values,
            types: Some((&key_type, &value_type)),
        };

        head += &format!("/// {}\n{ALLOW}", description(entries));
        let (name, library) = (names.table, names.library);
        sink(&head);
        Writer::stream(sink, |writer| match self.output {
            Output::Standalone => table.write_standalone(writer, name),
            Output::Library => {
                let table_type = match values {
                    Some(_) => format!("Map<{key_type}, {value_type}>"),
                    None => format!("Set<{key_type}>"),
                };
                writer.put(&format!(
                    "{SKIP_RUSTFMT}pub static {name}: {library}::{table_type} = "
                ));
                table.write_expression(writer, library);
                writer.put(";\n");
            }
        });
        Ok(())
    }
}

fn string_literals(strings: &Cells) -> Pool {
    let (mut pool, mut code) = (Pool::default(), String::new());
    for string in strings.pool().iter() {
        code.clear();
        match strings {
            Cells::Bytes(_) => literal::bytes(string, &mut code),
            _ => literal::text(&String::from_utf8_lossy(string), &mut code),
        }
        pool.push(&code);
    }
    pool
}

fn description(entries: &Entries) -> String {
    let kind = if entries.values.is_empty() {
        "set"
    } else {
        "map"
    };
    let case = case_remark(entries);
    match entries.keys().len() {
        1 => format!("A {kind} of one key{case}."),
        count => format!("A {kind} of {count} keys{case}."),
    }
}

pub(super) fn case_remark(entries: &Entries) -> &'static str {
    match entries.case() {
        solver::Case::IgnoreAscii => ", ignoring ASCII case",
        solver::Case::Sensitive => "",
    }
}
