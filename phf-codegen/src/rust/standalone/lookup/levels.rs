//! From a hash to the only slot that could hold its key.

use super::Body;
use crate::rust::literal::{decimal, hex};
use perfect_map_core::index::{Levels, MultiplierSize};

/// Prints the statements that lead from `hash` to `slot`, which the optimiser then knows to be in range.
pub fn print<'a>(body: &mut Body<'_, 'a>, levels: Levels<'a>, size: MultiplierSize, slot: &str) {
    let bits = match size {
        MultiplierSize::FourBytes => 32,
        MultiplierSize::TwoBytes => 16,
    };
    // The two levels of FKS, onto `range` places.
    let mut scatter = |shift: u32, multipliers, range: usize, place| {
        let bucket = format!("(hash >> {shift}) as usize");
        let multiplier = body.read("MULTIPLIERS", multipliers, bits, &bucket);
        body.bind("multiplier", &format!("{multiplier} as u32"));
        let (product, range) = ("(hash as u32).wrapping_mul(multiplier)", decimal(range));
        let scaled = format!("({product} as u64 * {range} >> 32) as usize");
        body.bind(place, &scaled);
    };
    let cell = match levels {
        Levels::One {
            multiplier,
            shift,
            cells,
        } => {
            let multiplier = hex(multiplier);
            let index = format!("(hash.wrapping_mul({multiplier}) >> {shift}) as usize");
            body.read("CELLS", cells, 8, &index)
        }
        Levels::Two {
            shift,
            slots,
            multipliers,
        } => return scatter(shift, multipliers, slots as usize, slot),
        Levels::TwoWithCells {
            shift,
            multipliers,
            cells,
        } => {
            scatter(shift, multipliers, cells.len() / 2, "cell");
            body.read("CELLS", cells, 16, "cell")
        }
    };
    body.bind(slot, &format!("{cell} as usize"));
    body.return_if(&format!("{slot} >= {}", decimal(body.len())));
}
