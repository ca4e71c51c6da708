//! Declares arrays of numbers, and prints the reads of them.

use super::printer::{Printer, function};
use crate::rust::literal::{decimal, hex};
use perfect_map_core::packed::Numbers;
use perfect_map_solver::OwnedNumbers;

/// A longer array is a byte string, which rustc compiles some fifty times as fast.
const MOST_LISTED_NUMBERS: usize = 1024;

/// An array that has been declared.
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

impl NumberArray {
    /// An expression of some unsigned type, for the number at an index that the optimiser can tell is
    /// within the array.
    pub fn get(&self, index: &str) -> String {
        let factor = match index.contains(' ') {
            true => &format!("({index})"),
            false => index,
        };
        match self {
            Self::Zeros => "0_u8".into(),
            Self::Indexed(name) => format!("{name}[{index}]"),
            Self::Packed(name, 64) => format!("read_word(&{name}, 8 * {factor})"),
            Self::Packed(name, bits @ (16 | 32)) => {
                format!("(read_word(&{name}, {} * {factor}) as u{bits})", bits / 8)
            }
            Self::Packed(name, bits) => format!("number(&{name}, {index}, {bits})"),
            Self::Sloped(name) => format!("{name}({index})"),
        }
    }

    /// The same for any index, with no path that panics.
    pub fn at(&self, index: &str) -> String {
        match self {
            Self::Indexed(name) => format!("at(&{name}, {index})"),
            _ => self.get(index),
        }
    }

    /// The range from the offset at `index` to the next.
    pub fn span(&self, index: &str) -> String {
        let (start, end) = (self.at(index), self.at(&format!("{index} + 1")));
        format!("{start} as usize..{end} as usize")
    }
}

impl<'a> Printer<'a> {
    pub fn numbers(&mut self, stem: &str, numbers: &'a OwnedNumbers) -> NumberArray {
        self.number_view(stem, numbers.view(), numbers.count())
    }

    /// Declares one of a plan's byte tables, whose numbers have `bits` bits each.
    pub fn byte_table(&mut self, stem: &str, bytes: &'a [u8], bits: u32) -> NumberArray {
        self.array_of(stem, bytes, bits, bytes.len() * 8 / bits as usize)
    }

    /// Declares the first `count` of `numbers`.
    pub fn number_view(&mut self, stem: &str, numbers: Numbers<'a>, count: usize) -> NumberArray {
        let stored = self.array_of(stem, numbers.bytes, numbers.bits, count);
        let mut sum = match numbers.slope {
            0 => return stored,
            0x1_0000 => "index as u64".into(),
            slope if slope % 0x1_0000 == 0 => format!("index as u64 * {}", decimal(slope >> 16)),
            slope => format!("(index as u64 * {} >> 16)", decimal(slope)),
        };
        if numbers.bits > 0 {
            sum += &format!(" + {} as u64", stored.at("index"));
        }
        let intercept = decimal(numbers.intercept.unsigned_abs());
        match numbers.intercept {
            0 => {}
            1.. => sum = format!("{sum} + {intercept}"),
            _ => sum = format!("({sum}).wrapping_sub({intercept})"),
        }
        let name = self.name(&format!("{}_at", stem.to_lowercase()));
        let head =
            "/// Only each number's distance from a straight line is stored.\n#[inline(always)]";
        let head = format!("{head} fn {name}(index: usize) -> u64");
        self.items.push(function(&head, &sum));
        NumberArray::Sloped(name)
    }

    fn array_of(&mut self, stem: &str, bytes: &'a [u8], bits: u32, count: usize) -> NumberArray {
        let is_typed = matches!(bits, 8 | 16 | 32 | 64);
        if bits == 0 || count == 0 {
            NumberArray::Zeros
        } else if is_typed && count <= MOST_LISTED_NUMBERS {
            let number = |bytes: &[u8]| bytes.iter().rfold(0, |n, &low| n << 8 | u64::from(low));
            let all = bytes.chunks(bits as usize / 8).take(count).map(number);
            let literal: fn(u64) -> String = match all.clone().max() >= Some(1 << 24) {
                true => hex,
                false => |number| number.to_string(),
            };
            let of = format!("[u{bits}; {count}]");
            let name = self.declare(stem, &of, move |w| w.array(all.clone().map(literal)));
            NumberArray::Indexed(name)
        } else if bits == 8 {
            NumberArray::Indexed(self.byte_string(stem, bytes, count, false))
        } else {
            // The last read takes a whole word.
            let len = ((count as u64 - 1) * u64::from(bits) / 8) as usize + 8;
            NumberArray::Packed(self.byte_string(stem, bytes, len, is_typed), bits)
        }
    }

    /// Declares the first `len` of `bytes`, with zeros past their end, and returns an expression for them.
    pub fn byte_string(
        &mut self,
        stem: &str,
        bytes: impl AsRef<[u8]> + 'a,
        len: usize,
        is_aligned: bool,
    ) -> String {
        let (of, open, close, field) = match is_aligned {
            true => (format!("Aligned<[u8; {len}]>"), "Aligned(*", ")", ".0"),
            false => (format!("[u8; {len}]"), "*", "", ""),
        };
        let name = self.declare(stem, &of, move |w| {
            let bytes = bytes.as_ref();
            w.put(open);
            match bytes.get(..len) {
                Some(bytes) => w.bytes(bytes),
                None => w.bytes(&[bytes, &vec![0; len - bytes.len()]].concat()),
            }
            w.put(close);
        });
        name + field
    }
}
