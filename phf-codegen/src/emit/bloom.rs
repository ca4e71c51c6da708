//! A Bloom filter, for the library or standalone.

use super::library::{FORMAT, write_block};
use super::plan::seeds;
use super::standalone::{Excerpt, module_name, write_module};
use super::writer::Writer;
use perfect_map_core::index::filter::Bloom;

/// A filter and the type of its keys.
#[derive(Clone, Copy)]
pub struct Filter<'a> {
    pub bloom: Bloom<'a>,
    /// `str`, `[u8]`, an integer type, `char` or `bool`.
    pub key_type: &'a str,
}

impl Filter<'_> {
    /// A constant `BloomSet` of the library at the path `library`.
    pub(crate) fn write_expression(&self, writer: &mut Writer, library: &str) {
        let prefix = format!("{library}::{FORMAT}::");
        write_block(writer, library, |w| {
            w.line(&format!("{prefix}bloom_set("));
            self.write_bits(w, &prefix);
            w.put(")");
        });
    }

    /// `pub static name`, and then its module.
    pub(crate) fn write_standalone(&self, writer: &mut Writer, name: &str) {
        let module = module_name(name);
        let test = match self.key_type {
            "str" => "has_text(key.as_bytes())",
            "[u8]" => "has_text(key)",
            _ => "has_integer(*key as u128)",
        };
        let methods = include_str!("templates/bloom.rs.in")
            .replace("$KEY", self.key_type)
            .replace("$TEST", test);
        writer.put(&format!(
            "pub static {name}: {module}::Filter = {module}::Filter;"
        ));
        writer.put("\n\n");
        write_module(writer, &module, |w| {
            methods.lines().for_each(|line| w.line(line));
            w.line("");
            w.line("static BITS: Bloom<'static> = ");
            self.write_bits(w, "");
            w.put(";");
            let mut excerpt = Excerpt::constant();
            excerpt.note(&format!("Bloom {methods}"));
            excerpt.write(w);
        });
    }

    fn write_bits(&self, writer: &mut Writer, prefix: &str) {
        let bloom = self.bloom;
        writer.nest(&format!("{prefix}Bloom {{"), "}", |w| {
            w.line(&format!("seeds: {},", seeds(bloom.seeds)));
            w.line(&format!("case: {prefix}Case::{:?},", bloom.case));
            w.line(&format!("hash_count: {},", bloom.hash_count));
            w.field("bytes", |w| w.bytes(bloom.bytes));
        });
    }
}
