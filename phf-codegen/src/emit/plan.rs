//! A plan and its byte tables as constant expressions.
//!
//! Names are unqualified: the caller brings those of the table format into scope.

use super::literal::{decimal, hex};
use super::writer::{Target, Writer};
use perfect_map_core::index::Levels;
use perfect_map_core::index::strings::{Strings, features};
use perfect_map_core::index::{General, IntegerHash, Integers};
use perfect_map_core::packed::{Offsets, Order, PackedBytes};

impl Writer<'_> {
    pub fn strings(&mut self, plan: &Strings<'_>) {
        self.nest("Strings {", "}", |w| {
            // A standalone table's lookup has only the code of its own features.
            if w.target == Target::Library {
                let names = Vec::from_iter(feature_names(plan));
                w.line(&format!(
                    "features: {},",
                    if names.is_empty() {
                        "0".into()
                    } else {
                        names.join(" | ")
                    }
                ));
            }
            w.line(&format!("min_len: {},", plan.min_len));
            w.line(&format!("words: {},", plan.words));
            w.line(&format!("seeds: {},", seeds(plan.seeds)));
            w.field("levels", |w| w.levels(plan.levels));
            w.field("tags", |w| w.byte_table(plan.tags));
            w.field("records", |w| w.aligned(plan.records));
            w.field("rests", |w| w.packed_bytes("", plan.rests));
            w.field("rows", |w| w.byte_table(plan.rows));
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

    pub fn general(&mut self, plan: General<'_>) {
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
                w.field("cells", |w| w.byte_table(cells));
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
            Levels::TwoWithCells {
                shift,
                multipliers,
                cells,
            } => self.nest("Levels::TwoWithCells {", "}", |w| {
                w.line(&format!("shift: {shift},"));
                w.field("multipliers", |w| w.aligned(multipliers));
                w.field("cells", |w| w.byte_table(cells));
            }),
        }
    }

    /// A standalone plan stands in a function, each copy of which would repeat a literal.
    fn byte_table(&mut self, bytes: &[u8]) {
        if self.target == Target::Library {
            return self.bytes(bytes);
        }
        self.put(&format!("{{ static BYTES: [u8; {}] = *", bytes.len()));
        self.bytes(bytes);
        self.put("; &BYTES }");
    }

    /// A table that is read more than a byte at a time.
    fn aligned(&mut self, bytes: &[u8]) {
        let (open, close) = match self.target {
            // Before Rust 1.89, only the block keeps the temporary alive inside a variant's brackets.
            Target::Library => ("const { &Aligned(*".into(), ").0 }"),
            Target::Standalone => (
                format!(
                    "{{ static BYTES: Aligned<[u8; {}]> = Aligned(*",
                    bytes.len()
                ),
                "); &BYTES.0 }",
            ),
        };
        self.put(&open);
        self.bytes(bytes);
        self.put(close);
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
            w.field("pool", |w| w.byte_table(column.pool));
            w.offsets(prefix, column.offsets);
        });
    }

    pub fn packed_text(&mut self, prefix: &str, column: PackedBytes<'_>) {
        self.nest(&format!("{prefix}PackedText {{"), "}", |w| {
            w.field("pool", |w| w.text(&String::from_utf8_lossy(column.pool)));
            w.offsets(prefix, column.offsets);
        });
    }

    pub fn offsets(&mut self, prefix: &str, offsets: Offsets<'_>) {
        self.field("offsets", |w| {
            w.nest(&format!("{prefix}Offsets {{"), "}", |w| {
                w.line(&format!("width: {},", offsets.width));
                w.field("bytes", |w| w.byte_table(offsets.bytes));
            });
        });
    }
}

pub fn feature_names(plan: &Strings<'_>) -> impl Iterator<Item = &'static str> {
    let (bits, names) = (plan.features, features::NAMES.into_iter().enumerate());
    names.filter_map(move |(bit, name)| (bits & (1 << bit) != 0).then_some(name))
}

pub fn seeds([first, second]: [u64; 2]) -> String {
    format!("[{}, {}]", hex(first), hex(second))
}
