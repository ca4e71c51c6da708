//! From a hash to the only slot that could hold its key.

use super::Body;
use crate::rust::literal::{decimal, hex};
use crate::rust::standalone::numbers::Bounds::Proved;
use perfect_map_core::index::{Levels, MultiplierSize};

/// Prints the statements that lead from `hash` to `slot`, which the optimiser then knows to be in range.
pub fn print<'a>(body: &mut Body<'_, 'a>, levels: Levels<'a>, size: MultiplierSize, slot: &str) {
    let (cells, cell) = match levels {
        Levels::One {
            multiplier,
            shift,
            cells,
        } => {
            let cell = format!(
                "(hash.wrapping_mul({}) >> {shift}) as usize",
                hex(multiplier)
            );
            (body.printer.byte_table("CELLS", cells, 8), cell)
        }
        Levels::Two {
            shift,
            slots,
            multipliers,
        } => return scatter(body, shift, multipliers, size, slots as usize, slot),
        Levels::TwoWithCells {
            shift,
            multipliers,
            cells,
        } => {
            scatter(body, shift, multipliers, size, cells.len() / 2, "cell");
            (body.printer.byte_table("CELLS", cells, 16), "cell".into())
        }
    };
    let read = body.printer.read(&cells, &cell, Proved);
    body.line(format!("let {slot} = {read} as usize;"));
    body.return_if(&format!("{slot} >= {}", decimal(body.len)));
}

/// The two levels of FKS, onto `range` places.
fn scatter<'a>(
    body: &mut Body<'_, 'a>,
    shift: u32,
    multipliers: &'a [u8],
    size: MultiplierSize,
    range: usize,
    place: &str,
) {
    let bits = match size {
        MultiplierSize::FourBytes => 32,
        MultiplierSize::TwoBytes => 16,
    };
    let multipliers = body.printer.byte_table("MULTIPLIERS", multipliers, bits);
    let multiplier =
        body.printer
            .read(&multipliers, &format!("(hash >> {shift}) as usize"), Proved);
    body.line(format!("let multiplier = {multiplier} as u32;"));
    let product = format!(
        "(hash as u32).wrapping_mul(multiplier) as u64 * {}",
        decimal(range)
    );
    body.line(format!("let {place} = ({product} >> 32) as usize;"));
}
