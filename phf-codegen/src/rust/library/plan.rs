//! A plan and its byte tables as constant expressions.
//!
//! Names are unqualified: the caller brings those of the layout into scope.

use crate::rust::literal::{decimal, hex};
use crate::rust::writer::Writer;
use perfect_map_core::index::folding::Folding;
use perfect_map_core::index::strings::{Strings, features};
use perfect_map_core::index::{General, IntegerHash, Integers, Levels};
use perfect_map_core::packed::{Numbers, Order, PackedBytes};

impl Writer<'_> {
    pub fn strings(&mut self, plan: &Strings<'_>) {
        self.nest("Strings {", "}", |w| {
            let bits = (0..features::NAMES.len()).filter(|bit| plan.has(1 << bit));
            match &Vec::from_iter(bits.map(|bit| features::NAMES[bit]))[..] {
                [] => w.line("features: 0,"),
                names => w.line(&format!("features: {},", names.join(" | "))),
            }
            w.line(&format!("min_len: {},", plan.min_len));
            w.line(&format!("words: {},", plan.words));
            w.line(&format!("middle: {},", plan.middle));
            w.line(&format!("seeds: {},", seeds(plan.seeds)));
            w.field("levels", |w| w.levels(plan.levels));
            w.field("tags", |w| w.bytes(plan.tags));
            w.field("records", |w| w.aligned(plan.records));
            w.field("rests", |w| w.rests(plan.rests));
            w.field("rows", |w| w.bytes(plan.rows));
            w.field("folding", |w| w.folding("", plan.folding));
        });
    }

    pub fn folding(&mut self, prefix: &str, folding: Folding<'_>) {
        if folding.is_none() {
            return self.put(&format!("{prefix}Folding::NONE"));
        }
        self.nest(&format!("{prefix}Folding {{"), "}", |w| {
            w.field("bytes", |w| w.bytes(folding.bytes))
        });
    }

    pub fn integers(&mut self, plan: Integers<'_>) {
        self.put("Plan::Integers(Integers::");
        match plan {
            Integers::Range { first } => self.put(&format!("Range {{ first: {} }})", hex(first))),
            Integers::Direct { mask, cells } => self.nest("Direct {", "})", |w| {
                w.line(&format!("mask: {},", hex(mask)));
                w.field("cells", |w| w.aligned(cells));
            }),
            Integers::Hashed { hash, levels } => self.nest("Hashed {", "})", |w| {
                let (width, pair) = match hash {
                    IntegerHash::Narrow(pair) => ("Narrow", seeds(pair)),
                    IntegerHash::Wide(pair) => ("Wide", seeds(pair)),
                };
                w.line(&format!("hash: IntegerHash::{width}({pair}),"));
                w.field("levels", |w| w.levels(levels));
            }),
        }
    }

    pub fn general(&mut self, plan: General<'_>) {
        self.nest("Plan::General(General {", "})", |w| {
            w.line(&format!("seeds: {},", seeds(plan.seeds)));
            w.field("levels", |w| w.levels(plan.levels));
        });
    }

    fn levels(&mut self, levels: Levels<'_>) {
        match levels {
            Levels::One {
                multiplier,
                shift,
                cells,
            } => self.nest("Levels::One {", "}", |w| {
                w.line(&format!("multiplier: {},", hex(multiplier)));
                w.line(&format!("shift: {shift},"));
                w.field("cells", |w| w.bytes(cells));
            }),
            Levels::Two {
                shift,
                slots,
                multipliers,
            } => self.nest("Levels::Two {", "}", |w| {
                w.line(&format!("shift: {shift},"));
                w.line(&format!("slots: {},", decimal(slots)));
                w.field("multipliers", |w| w.aligned(multipliers));
            }),
            Levels::TwoWithCells {
                shift,
                multipliers,
                cells,
            } => self.nest("Levels::TwoWithCells {", "}", |w| {
                w.line(&format!("shift: {shift},"));
                w.field("multipliers", |w| w.aligned(multipliers));
                w.field("cells", |w| w.bytes(cells));
            }),
        }
    }

    /// A table that is read more than a byte at a time.
    fn aligned(&mut self, bytes: &[u8]) {
        // Before Rust 1.89, only the block keeps the temporary alive inside a variant's brackets.
        self.put("const { &Aligned(*");
        self.bytes(bytes);
        self.put(").0 }");
    }

    pub fn order(&mut self, order: Order<'_>) {
        let Order::Permuted(numbers) = order else {
            return self.put("Order::Unchanged");
        };
        self.put("Order::Permuted(");
        self.numbers("", numbers);
        self.put(")");
    }

    fn rests(&mut self, rests: PackedBytes<'_>) {
        if rests.offsets.bytes.is_empty() {
            return self.put("PackedBytes::EMPTY");
        }
        self.nest("PackedBytes {", "}", |w| {
            w.field("pool", |w| w.bytes(rests.pool));
            w.field("offsets", |w| w.numbers("", rests.offsets));
            w.line("..PackedBytes::EMPTY");
        });
    }

    /// `prefix` qualifies the name, where the numbers stand beside the user's own expressions.
    pub fn numbers(&mut self, prefix: &str, numbers: Numbers<'_>) {
        let (slope, intercept) = (decimal(numbers.slope), decimal(numbers.intercept));
        self.nest(&format!("{prefix}Numbers {{"), "}", |w| {
            w.line(&format!("bits: {}, ", numbers.bits));
            w.put(&format!("slope: {slope}, intercept: {intercept},"));
            w.field("bytes", |w| w.bytes(numbers.bytes));
        });
    }
}

pub fn seeds([first, second]: [u64; 2]) -> String {
    format!("[{}, {}]", hex(first), hex(second))
}
