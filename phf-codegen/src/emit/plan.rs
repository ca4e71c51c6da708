//! A plan and its byte tables as constant expressions.
//!
//! Names are unqualified: the caller brings those of the table format into scope.

use super::literal::{decimal, hex};
use super::writer::Writer;
use perfect_map_core::format1::{General, IntegerHash, Integers, Strings};
use perfect_map_core::index::Plan;
use perfect_map_core::primitives::{Levels, Offsets, Order, PackedBytes};

impl Writer<'_> {
    pub fn plan(&mut self, plan: Plan<'_>) {
        let mut variant = |name: &str, body: &dyn Fn(&mut Self)| {
            self.put(&format!("Plan::{name}("));
            body(self);
            self.put(")");
        };
        match plan {
            Plan::Strings(strings) => variant("Strings", &|w| w.strings(strings)),
            Plan::Integers(integers) => variant("Integers", &|w| w.integers(integers)),
            Plan::General(general) => variant("General", &|w| w.general(general)),
            Plan::Empty => self.put("Plan::Empty"),
        }
    }

    pub fn strings(&mut self, plan: Strings<'_>) {
        let shape = plan.shape;
        self.nest("Strings {", "}", |w| {
            w.line(&format!("seeds: {},", seeds(plan.seeds)));
            w.field("shape", |w| {
                w.nest("Shape {", "}", |w| {
                    w.line(&format!("floor: {},", shape.floor));
                    w.line(&format!("short_keys: {},", shape.short_keys));
                    w.line(&format!("words: {},", shape.words));
                    w.line(&format!("long_keys: LongKeys::{:?},", shape.long_keys));
                    w.line(&format!("fold: Fold::{:?},", shape.fold));
                });
            });
            w.line(&format!("mixing: Mixing::{:?},", plan.mixing));
            w.field("levels", |w| w.levels(plan.levels));
            w.field("tags", |w| w.bytes(plan.tags));
            w.field("records", |w| w.aligned(plan.records));
            w.field("rests", |w| w.packed_bytes("", plan.rests));
        });
    }

    pub fn integers(&mut self, plan: Integers<'_>) {
        match plan {
            Integers::Range { first } => {
                self.put(&format!("Integers::Range {{ first: {} }}", hex(first)))
            }
            Integers::Direct { mask, cells } => self.nest("Integers::Direct {", "}", |w| {
                w.line(&format!("mask: {},", hex(mask.into())));
                w.field("cells", |w| w.aligned(cells));
            }),
            Integers::Hashed { hash, levels } => self.nest("Integers::Hashed {", "}", |w| {
                w.line(&match hash {
                    IntegerHash::Narrow(pair) => {
                        format!("hash: IntegerHash::Narrow({}),", seeds(pair))
                    }
                    IntegerHash::Wide(pair) => format!("hash: IntegerHash::Wide({}),", seeds(pair)),
                });
                w.field("levels", |w| w.levels(levels));
            }),
        }
    }

    fn general(&mut self, plan: General<'_>) {
        self.nest("General {", "}", |w| {
            w.line(&format!("seeds: {},", seeds(plan.seeds)));
            w.line(&format!("case: Case::{:?},", plan.case));
            w.field("levels", |w| w.levels(plan.levels));
            w.field("rows", |w| w.order(plan.rows));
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
                w.line(&format!("slots: {},", decimal(slots as usize)));
                w.field("multipliers", |w| w.aligned(multipliers));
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
        match order {
            Order::Unchanged => self.put("Order::Unchanged"),
            Order::Permuted(numbers) => self.nest("Order::Permuted(Numbers {", "})", |w| {
                w.line(&format!("bits: {},", numbers.bits));
                w.field("bytes", |w| w.bytes(numbers.bytes));
            }),
        }
    }

    /// `prefix` qualifies the names, since a column stands beside the user's own expressions.
    pub fn packed_bytes(&mut self, prefix: &str, column: PackedBytes<'_>) {
        if column.offsets.bytes.is_empty() {
            return self.put(&format!("{prefix}PackedBytes::EMPTY"));
        }
        self.nest(&format!("{prefix}PackedBytes {{"), "}", |w| {
            w.field("pool", |w| w.bytes(column.pool));
            w.offsets(prefix, column.offsets);
        });
    }

    pub fn packed_text(&mut self, prefix: &str, column: PackedBytes<'_>) {
        self.nest(&format!("{prefix}PackedText {{"), "}", |w| {
            w.field("pool", |w| w.text(&String::from_utf8_lossy(column.pool)));
            w.offsets(prefix, column.offsets);
        });
    }

    fn offsets(&mut self, prefix: &str, offsets: Offsets<'_>) {
        self.field("offsets", |w| {
            w.nest(&format!("{prefix}Offsets {{"), "}", |w| {
                w.line(&format!("width: {},", offsets.width));
                w.field("bytes", |w| w.bytes(offsets.bytes));
            });
        });
    }
}

pub fn seeds([first, second]: [u64; 2]) -> String {
    format!("[{}, {}]", hex(first), hex(second))
}
