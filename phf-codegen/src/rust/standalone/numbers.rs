//! Declares arrays of numbers, and prints the reads of them.

use super::helpers::{ALIGNED, AT, NUMBER, READ_WORD};
use super::printer::Printer;
use crate::rust::literal::{decimal, hex};
use perfect_map_core::packed::Numbers;
use perfect_map_solver::OwnedNumbers;

/// A longer array is a byte string, which rustc compiles some fifty times as fast.
const MOST_LISTED_NUMBERS: usize = 1024;

/// An array that has been declared.
#[derive(Clone)]
pub enum NumberArray {
    /// All its numbers are zero, so nothing is stored.
    Zeros,
    /// An array of an integer type, by its name.
    Indexed(String),
    /// A byte string, and the bits of each number.
    Packed(String, u32),
    /// The function that adds a stored number to its line.
    Sloped(String),
}

/// Whether the optimiser can tell that an index is within its array.
#[derive(Clone, Copy)]
pub enum Bounds {
    Proved,
    Unproved,
}

impl<'a> Printer<'a> {
    pub fn owned_numbers(&mut self, stem: &str, numbers: &'a OwnedNumbers) -> NumberArray {
        self.numbers(stem, numbers.view(), numbers.count())
    }

    /// Declares one of a plan's byte tables, whose numbers have `bits` bits each.
    pub fn byte_table(&mut self, stem: &str, bytes: &'a [u8], bits: u32) -> NumberArray {
        let numbers = Numbers {
            bits,
            bytes,
            ..Numbers::ZEROS
        };
        self.numbers(stem, numbers, bytes.len() * 8 / bits as usize)
    }

    pub fn numbers(&mut self, stem: &str, numbers: Numbers<'a>, count: usize) -> NumberArray {
        let Numbers {
            bits,
            slope,
            intercept,
            bytes,
        } = numbers;
        if slope != 0 {
            let stored = self.numbers(
                stem,
                Numbers {
                    slope: 0,
                    ..numbers
                },
                count,
            );
            let name = self.function_name(&format!("{}_at", stem.to_lowercase()));
            let mut sum = match slope % (1 << 16) {
                0 if slope >> 16 == 1 => "index as u64".into(),
                0 => format!("index as u64 * {}", decimal(slope >> 16)),
                _ => format!("(index as u64 * {} >> 16)", decimal(slope)),
            };
            if bits > 0 {
                sum += &format!(
                    " + {} as u64",
                    self.read(&stored, "index", Bounds::Unproved)
                );
            }
            match intercept {
                0 => {}
                1.. => sum += &format!(" + {}", decimal(intercept)),
                _ => {
                    sum = format!(
                        "({sum}).wrapping_sub({})",
                        decimal(intercept.unsigned_abs())
                    )
                }
            }
            let head = "/// Only each number's distance from a straight line is stored.\n#[inline(always)]";
            self.function(&format!("{head} fn {name}(index: usize) -> u64"), &[sum]);
            return NumberArray::Sloped(name);
        }
        if bits == 0 || count == 0 {
            return NumberArray::Zeros;
        }
        let (name, width) = (self.data_name(stem), bits as usize / 8);
        let is_typed = matches!(bits, 8 | 16 | 32 | 64);
        if is_typed && count <= MOST_LISTED_NUMBERS {
            let head = format!("static {name}: [u{bits}; {count}] = ");
            let number = |bytes: &[u8]| {
                bytes
                    .iter()
                    .rev()
                    .fold(0, |number, &byte| (number << 8) | u64::from(byte))
            };
            let all = Vec::from_iter(bytes.chunks(width).take(count).map(number));
            let is_hex = all.iter().any(|&number| number >= 1 << 24);
            self.declare(move |w| {
                w.line(&head);
                w.array(all.iter().map(|&number| {
                    if is_hex {
                        hex(number)
                    } else {
                        number.to_string()
                    }
                }));
                w.put(";");
            });
            return NumberArray::Indexed(name);
        }
        if bits == 8 {
            self.byte_string(&name, bytes, count, false);
            return NumberArray::Indexed(name);
        }
        // The last read takes a whole word.
        let len = ((count as u64 - 1) * u64::from(bits) / 8) as usize + 8;
        self.byte_string(&name, bytes, len, is_typed);
        NumberArray::Packed(if is_typed { name + ".0" } else { name }, bits)
    }

    /// Declares the first `len` of `bytes`, with zeros past their end.
    pub fn byte_string(&mut self, name: &str, bytes: &'a [u8], len: usize, is_aligned: bool) {
        let (mut head, mut end) = (format!("static {name}: [u8; {len}] = *"), ";");
        if is_aligned {
            self.carry(ALIGNED);
            (head, end) = (
                format!("static {name}: Aligned<[u8; {len}]> = Aligned(*"),
                ");",
            );
        }
        self.declare(move |w| {
            w.line(&head);
            match bytes.get(..len) {
                Some(bytes) => w.bytes(bytes),
                None => w.bytes(&[bytes, &vec![0; len - bytes.len()]].concat()),
            }
            w.put(end);
        });
    }

    /// An expression of some unsigned type, for the number at `index`.
    pub fn read(&mut self, array: &NumberArray, index: &str, bounds: Bounds) -> String {
        match (array, bounds) {
            (NumberArray::Zeros, _) => "0_u8".into(),
            (NumberArray::Indexed(name), Bounds::Proved) => format!("{name}[{index}]"),
            (NumberArray::Indexed(name), Bounds::Unproved) => {
                self.call(AT, &format!("&{name}, {index}"))
            }
            (NumberArray::Packed(name, bits @ (16 | 32 | 64)), _) => {
                let index = if index.contains(' ') {
                    format!("({index})")
                } else {
                    index.into()
                };
                let word = self.call(READ_WORD, &format!("&{name}, {} * {index}", bits / 8));
                if *bits == 64 {
                    word
                } else {
                    format!("({word} as u{bits})")
                }
            }
            (NumberArray::Packed(name, bits), _) => {
                self.call(NUMBER, &format!("&{name}, {index}, {bits}"))
            }
            (NumberArray::Sloped(name), _) => format!("{name}({index})"),
        }
    }

    /// The number at `index`, as a `usize`.
    pub fn read_usize(&mut self, array: &NumberArray, index: &str) -> String {
        self.read(array, index, Bounds::Unproved) + " as usize"
    }

    /// The range from the offset at `index` to the next.
    pub fn read_span(&mut self, offsets: &NumberArray, index: &str) -> String {
        format!(
            "{}..{}",
            self.read_usize(offsets, index),
            self.read_usize(offsets, &format!("{index} + 1"))
        )
    }
}
