//! The limit on the size of source. Names repeat in each row, so it can far exceed the key file.

use crate::Error;
use crate::layout::{Column, Encoding, Keys, Layout, Lookup, MOST_REVIEWABLE_ROWS};
use crate::model::{Dataset, Type, Value};

const MOST_BYTES: usize = 1 << 30;

/// The brackets, separators or `Some` around one value.
const PUNCTUATION: usize = 4;

/// Refuses a table whose source would be too large, before any of it is written.
pub fn check(dataset: &Dataset, layout: &Layout) -> Result<(), Error> {
    let keys = layout
        .indexes
        .iter()
        .filter_map(|index| match &index.lookup {
            Lookup::Hashed(_, Keys::Column(keys)) => Some(&**keys),
            _ => None,
        });
    let mut bytes: usize = keys.chain(&layout.values).map(of_column).sum();
    for enumeration in dataset.enums() {
        // Each variant's path is in `ALL` and in the methods, and may be in the listing as a key.
        bytes += (3 * enumeration.variants.len() + MOST_REVIEWABLE_ROWS) * enumeration.name.len();
    }
    if bytes <= MOST_BYTES {
        return Ok(());
    }
    let text = format!(
        "the values make more source than the limit of {} MiB",
        MOST_BYTES >> 20
    );
    Err(Error::input(text)
        .help("pass --compact, give the types shorter names, or choose fewer columns with --value"))
}

/// The source of a column's arrays. Its pools and numbers are linear in the input, and are left out.
fn of_column(column: &Column) -> usize {
    match &column.encoding {
        Encoding::Array(values) => values
            .iter()
            .map(|value| of_value(value, &column.value_type))
            .sum(),
        Encoding::Lists { items: part, .. }
        | Encoding::Spans { distinct: part, .. }
        | Encoding::Dictionary { distinct: part, .. } => of_column(part),
        Encoding::Members(members) => members.iter().map(of_column).sum(),
        Encoding::Pool(_) | Encoding::Scalars { .. } | Encoding::Keys { .. } => 0,
    }
}

fn of_value(value: Value<'_>, of: &Type) -> usize {
    let own = match (value, of.present()) {
        (Value::Text(text) | Value::Expression(text), _) => text.len(),
        (Value::Bytes(bytes), _) => bytes.len(),
        (Value::Variant(number), Type::Enum(known)) => {
            known.name.len() + known.variants[usize::from(number)].name.len()
        }
        (Value::List(list), of) => list.items(of).map(|(item, of)| of_value(item, of)).sum(),
        _ => PUNCTUATION,
    };
    let names = match of {
        Type::Struct(known) => {
            known.name.len()
                + known
                    .fields
                    .iter()
                    .map(|field| field.0.len())
                    .sum::<usize>()
        }
        _ => 0,
    };
    own + names + PUNCTUATION
}
