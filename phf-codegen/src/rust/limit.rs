//! The limit on the size of source. Names repeat in each row, so it can far exceed the key file.

use crate::Error;
use crate::layout::{Column, Encoding, Index, Layout, MOST_REVIEWABLE_ROWS, walk};
use crate::model::{Dataset, Type, Value};

const MOST_MEBIBYTES: usize = 1024;

/// The brackets, separators or `Some` around one value.
const PUNCTUATION: usize = 4;

/// Refuses a table whose source would be too large, before any of it is written.
pub fn check(dataset: &Dataset, layout: &Layout) -> Result<(), Error> {
    let keys = layout.indexes.iter().filter_map(Index::key_column);
    let mut bytes: usize = keys.chain(&layout.values).map(of_column).sum();
    for enumeration in dataset.enums() {
        // Each variant's path is in `ALL` and in the methods, and may be in the listing as a key.
        bytes += (3 * enumeration.variants.len() + MOST_REVIEWABLE_ROWS) * enumeration.name.len();
    }
    bail!(if bytes > MOST_MEBIBYTES << 20;
        "the values make more source than the limit of {MOST_MEBIBYTES} MiB";
        "pass --compact, give the types shorter names, or choose fewer columns with --value");
    Ok(())
}

/// The source of a column's arrays. Its pools and numbers are linear in the input, and are left out.
fn of_column(column: &Column) -> usize {
    let mut bytes = column.parts().iter().map(of_column).sum();
    if let Encoding::Array(values) = &column.encoding {
        walk(values, &mut |value, of| bytes += of_value(value, of));
    }
    bytes
}

/// Leaves out the items of a list.
fn of_value(value: Value<'_>, of: &Type) -> usize {
    let own = match (value, of) {
        (Value::Text(text) | Value::Expression(text), _) => text.len(),
        (Value::Bytes(bytes), _) => bytes.len(),
        (Value::Variant(number), Type::Enum(known)) => {
            known.name.len() + known.variants[usize::from(number)].name.len()
        }
        (_, Type::Struct(known)) => {
            let fields = known.fields.iter().map(|field| field.0.len());
            known.name.len() + fields.sum::<usize>()
        }
        (Value::List(_), _) => 0,
        _ => PUNCTUATION,
    };
    own + PUNCTUATION
}
