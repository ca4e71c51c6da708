//! The bytes that the columns take on a 64-bit target, which the solver's report leaves out.

use super::{Output, Table};
use crate::read::{Cells, Entries, Scalar};
use perfect_map_core::solver::PackedColumn;

impl Entries {
    /// The column of integer, `char` or `bool` keys.
    pub fn scalar_key_bytes(&self) -> usize {
        self.keys().integers().len() * size(&self.key_type.scalar)
    }
}

impl Table {
    /// An estimate for structs and options, and nothing for a type of the user's.
    #[doc(hidden)]
    pub fn value_bytes(&self, entries: &Entries) -> usize {
        let rows = entries.keys().len();
        if let ([(_, Cells::Text(pool) | Cells::Bytes(pool))], Output::Library) =
            (&entries.values[..], self.output)
        {
            let column = PackedColumn::new(pool, &Vec::from_iter(0..rows as u32));
            return column.view().pool.len() + column.view().offsets.bytes.len();
        }
        let columns = entries.values.iter().map(|(field, _)| &field.cell_type);
        let row: usize = columns
            .map(|cell_type| {
                let has_tag = matches!(
                    cell_type.scalar,
                    Scalar::Integer(_) | Scalar::F32 | Scalar::F64
                );
                size(&cell_type.scalar) << u8::from(cell_type.optional && has_tag)
            })
            .sum();
        rows * row + entries.string_bytes
    }
}

fn size(scalar: &Scalar) -> usize {
    match scalar {
        Scalar::Text | Scalar::Bytes => 16,
        Scalar::Char | Scalar::F32 => 4,
        Scalar::F64 => 8,
        Scalar::Bool => 1,
        Scalar::Integer(integer) => integer.size(),
        Scalar::Expression(_) => 0,
    }
}
