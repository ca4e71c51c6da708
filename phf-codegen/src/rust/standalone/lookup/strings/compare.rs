//! Compares a query with the key in its slot.

use super::StringLookup;
use crate::model::Type;
use perfect_map_core::index::strings::features::*;

/// A longer test of a hit gets a variable of its own.
const LONGEST_INLINE_TEST: usize = 90;

impl StringLookup<'_, '_, '_> {
    /// Prints the comparison, and the lookup's result.
    pub fn compare(&mut self) {
        let (plan, slot) = (self.plan, self.slot);
        match plan.has(PACKED) {
            true => self.compare_with_column(),
            false => self.compare_with_record(),
        }
        // Unlike `&&`, `&` has no branch.
        let is_hit = match &self.tests[..] {
            [only] => only.clone(),
            tests => format!("({})", tests.join(") & (")),
        };
        if plan.has(LONG_KEYS) {
            self.body.bind("mut is_hit", &is_hit);
            self.return_early_if("!is_hit");
            self.body
                .line(format!("if key.len() > {} {{", plan.capacity()));
            let mut query = "key".into();
            if !plan.has(PACKED) {
                let rest = self.stored_rest("REST", slot);
                self.body.line(format!("    let stored = {rest};"));
                query = self.rest();
            }
            self.body.line(match plan.has(IGNORES_CASE) {
                true => format!("    is_hit &= stored.eq_ignore_ascii_case({query});\n}}"),
                false => format!("    is_hit &= stored == {query};\n}}"),
            });
        } else if is_hit.len() > LONGEST_INLINE_TEST {
            self.body.bind("is_hit", &is_hit);
        } else {
            return self.body.finish("row", &is_hit);
        }
        self.body.finish("row", "is_hit");
    }

    fn compare_with_column(&mut self) {
        let stored = match self.body.index.query_type {
            _ if !self.plan.rests.pool.is_empty() => self.stored_rest("FOLDED_KEY", "row"),
            Type::Text => self.body.stored_key() + ".as_bytes()",
            _ => self.body.stored_key(),
        };
        self.body.bind("stored", &stored);
        self.require_early("stored.len()", "key.len()");
        for (stored, word) in self.read("stored", "stored_").iter().zip(&self.words) {
            self.tests.push(match self.plan.has(IGNORES_CASE) {
                true => format!("lower({stored}) == lower({word})"),
                false => format!("{stored} == {word}"),
            });
        }
    }

    fn compare_with_record(&mut self) {
        let (plan, capacity) = (self.plan, self.plan.capacity());
        let mut pairs = self.record_pairs().into_iter();
        if !plan.has(HASH_TAGS) {
            let length = self.body.read("LENGTHS", plan.tags, 8, self.slot) + " as usize";
            self.tests.push(match plan.has(HASHED_RESTS) {
                true => {
                    format!("{length} == if key.len() > {capacity} {{ 255 }} else {{ key.len() }}")
                }
                false => format!("{length} == key.len()"),
            });
            let (stored, query) = pairs.next().expect("a record has a word");
            self.require_early(&stored, &query);
        } else if !plan.has(LONG_KEYS) {
            self.tests.push(format!("key.len() <= {capacity}"));
        }
        let equalities = pairs.map(|(stored, query)| format!("{stored} == {query}"));
        self.tests.extend(equalities);
    }

    /// Each part of the slot's record, and the query's part that must equal it. A part is a word, or a
    /// block as one number, whose comparison becomes vector instructions.
    fn record_pairs(&mut self) -> Vec<(String, String)> {
        let (plan, slot, len) = (self.plan, self.slot, self.plan.record_len());
        let (body, capacity) = (&mut *self.body, plan.capacity());
        // Reads the part at a byte of the record.
        let stored: &dyn Fn(usize) -> String = if plan.has(BLOCKS) {
            let all = body
                .printer
                .byte_string("WORDS", plan.records, plan.records.len(), true);
            let span = format!("{len} * {slot}..{len} * {slot} + {len}");
            body.bind("record", &format!("{all}.get({span}).unwrap_or_default()"));
            body.line("let wide = |bytes: &[u8], start| u128::from_le_bytes(block(bytes, start));");
            &|at| match at % capacity {
                ..16 => format!("read_word(record, {at})"),
                _ => format!("wide(record, {at})"),
            }
        } else {
            let words = body.printer.byte_table("WORDS", plan.records, 64);
            &move |at| match (len / 8, at / 8) {
                (1, _) => words.get(slot),
                (stride, 0) => words.get(&format!("{stride} * {slot}")),
                (stride, word) => words.get(&format!("{stride} * {slot} + {word}")),
            }
        };
        let ends = [0, 8].into_iter().zip(self.words.clone());
        let blocks = (16..capacity)
            .step_by(16)
            .map(|at| (at, format!("wide(key, {})", at - 8)));
        // Where case is ignored, the case bits of a record's letters follow its words.
        let pair = |(at, query)| match plan.has(IGNORES_CASE) {
            true => (stored(at), format!("({query} | {})", stored(capacity + at))),
            false => (stored(at), query),
        };
        ends.chain(blocks).map(pair).collect()
    }

    /// Declares the plan's `rests` as `stem`s, and returns an expression for the one at `index`.
    fn stored_rest(&mut self, stem: &str, index: &str) -> String {
        let (rests, count) = (self.plan.rests, self.body.len() + 1);
        let printer = &mut *self.body.printer;
        let pool = printer.byte_string(&format!("{stem}S"), rests.pool, rests.pool.len(), false);
        let offsets = printer.number_view(&format!("{stem}_OFFSETS"), rests.offsets, count);
        format!("{pool}.get({}).unwrap_or_default()", offsets.span(index))
    }
}
