//! How evenly each classic hash function spreads the keys over about as many slots.

use super::sample::Key;
use perfect_map_codegen::KeyRef;
use perfect_map_solver::dynamic::ParameterError;
use perfect_map_solver::dynamic::hash::{
    CarterWegman, DigitAnalysis, Division, DotProduct, Folding, HashFunction, MidSquare,
    Multiplication, MultiplyModPrime, MultiplyShift, Radix, WordSum, next_prime,
};
use serde_json::{Value, json};

/// The largest 64-bit prime. A string becomes an integer as its base-256 value modulo this.
const STRING_MODULUS: u64 = u64::MAX - 58;

/// A row of the report. Its `collisions` are the pairs of keys that share a slot.
fn row<'k, K: ?Sized + 'k>(
    name: &str,
    function: &dyn HashFunction<K>,
    keys: impl ExactSizeIterator<Item = &'k K>,
) -> Value {
    let pairs = |count: u64| count * count.saturating_sub(1) / 2;
    let slots = function.slots();
    let expected = pairs(keys.len() as u64) as f64 / slots as f64;
    let mut counts = vec![0; slots as usize];
    keys.for_each(|key| counts[function.slot(key) as usize] += 1);
    let empty_slots = counts.iter().filter(|&&count| count == 0).count();
    let collisions: u64 = counts.iter().copied().map(pairs).sum();
    json!({
        "name": name,
        "slots": slots,
        "empty_slots": empty_slots,
        "empty_share": empty_slots as f64 / slots as f64,
        "fullest_slot": counts.iter().max(),
        "collisions": collisions,
        "expected_collisions": expected,
        "collision_ratio": collisions as f64 / expected.max(f64::MIN_POSITIVE),
    })
}

pub fn study<K: Key>(keys: &[K], seed: u64) -> Result<Vec<Value>, ParameterError> {
    let as_number = Radix::new(256, STRING_MODULUS)?;
    let (mut numbers, mut strings) = (Vec::new(), Vec::new());
    for key in keys {
        numbers.push(match key.view() {
            KeyRef::Integer(bits) => (bits as u64).wrapping_add((bits >> 64) as u64),
            KeyRef::Bytes(bytes) => {
                strings.push(bytes);
                as_number.slot(bytes)
            }
        });
    }

    let prime = next_prime(keys.len() as u64).expect("a key file's keys are far fewer than 2^64");
    let bits = keys.len().next_power_of_two().ilog2().max(1);
    let greatest = numbers.iter().copied().fold(0, u64::max);
    let key_bits = bits.max(u64::BITS - greatest.leading_zeros());
    let digits = prime.ilog10() as usize + 1;
    let of_numbers = |name, function: &dyn HashFunction| row(name, function, numbers.iter());
    let mut rows = vec![
        of_numbers("Carter-Wegman", &CarterWegman::draw(prime, seed)?),
        of_numbers("multiply mod prime", &MultiplyModPrime::draw(prime, seed)?),
        of_numbers("dot product", &DotProduct::draw(prime, seed)?),
        of_numbers("multiply-shift", &MultiplyShift::draw(bits, seed)?),
        of_numbers("division", &Division::new(prime)?),
        of_numbers("multiplication", &Multiplication::new(64, bits)?),
        of_numbers("mid-square", &MidSquare::new(key_bits, bits)?),
        of_numbers("shift folding", &Folding::shift(digits, prime)?),
        of_numbers("boundary folding", &Folding::boundary(digits, prime)?),
        of_numbers("digit analysis", &DigitAnalysis::new(&numbers, 10, prime)?),
    ];
    if !strings.is_empty() {
        let strings = || strings.iter().copied();
        rows.push(row("radix 128", &Radix::new(128, prime)?, strings()));
        rows.push(row("word sum", &WordSum::new(prime)?, strings()));
    }
    Ok(rows)
}
