//! Key and value columns, in row order.

use super::value::{self, packed_type_name, type_name};
use super::writer::Writer;
use crate::build::{Layout, Packing, SolvedIndex};
use crate::model::{Origin, Type, ValueColumn};
use perfect_map_solver::PackedColumn;

/// One index and the values that it leads to: all that a map or a set is written from.
#[derive(Clone, Copy)]
pub struct MapParts<'a> {
    pub index: &'a SolvedIndex<'a>,
    /// `None` for a set.
    pub values: Option<MapValues<'a>>,
}

/// The values of a map, in source order.
#[derive(Clone, Copy)]
pub enum MapValues<'a> {
    Array(&'a ValueColumn),
    Packed(&'a ValueColumn),
    /// The name of a type, and what writes the value at a position.
    #[cfg(feature = "files")]
    Composed(&'a str, &'a dyn Fn(usize) -> String),
}

impl MapValues<'_> {
    /// The type that a lookup refers to, which is unsized if the column is packed.
    pub fn type_name(self) -> String {
        match self {
            Self::Array(column) => type_name(column.value_type()),
            Self::Packed(column) => packed_type_name(column.value_type()),
            #[cfg(feature = "files")]
            Self::Composed(name, _) => name.into(),
        }
    }

    /// An expression for the value at `position`.
    #[cfg(feature = "files")]
    pub fn expression(self, position: usize) -> String {
        match self {
            Self::Array(column) | Self::Packed(column) => {
                value::value(column.get(position), column.value_type())
            }
            Self::Composed(_, expression) => expression(position),
        }
    }
}

impl<'a> MapParts<'a> {
    /// The first index, and the first column of values.
    pub fn of(layout: &'a Layout<'a>) -> Self {
        let array = layout
            .dataset
            .fields
            .first()
            .map(|field| MapValues::Array(&field.values));
        Self {
            index: &layout.indexes[0],
            values: layout.packed_values().map(MapValues::Packed).or(array),
        }
    }

    pub fn key_type(&self) -> String {
        match self.index.packing {
            Packing::Array => type_name(&self.index.column.key_type),
            Packing::Packed => packed_type_name(&self.index.column.key_type),
        }
    }

    pub fn value_type(&self) -> String {
        self.values.map_or("()".into(), MapValues::type_name)
    }
}

// `prefix` qualifies the format's names, since a column stands beside the user's own expressions.
impl Writer<'_> {
    pub fn keys(&mut self, prefix: &str, index: &SolvedIndex<'_>) {
        let (key_type, keys) = (&index.column.key_type, &index.column.keys);
        match (index.packing, key_type, index.solution.packed_keys()) {
            (Packing::Packed, _, Some(packed)) => self.packed(prefix, key_type, packed),
            (Packing::Packed, _, None) => {
                self.packed(prefix, key_type, &keys.strings().clone().into())
            }
            (Packing::Array, Type::Expression(Origin::Macro { items, .. }), _) => {
                self.put(&format!("&[{items}]"))
            }
            (Packing::Array, ..) => {
                let positions = index.solution.positions().iter();
                self.slice(
                    positions.map(|&position| value::key(&keys.get(position as usize), key_type)),
                );
            }
        }
    }

    /// Writes the values at `positions`.
    pub fn values(&mut self, prefix: &str, values: MapValues<'_>, positions: &[u32]) {
        match values {
            MapValues::Packed(column) => {
                self.packed(
                    prefix,
                    column.value_type(),
                    &PackedColumn::new(column.strings(), positions),
                );
            }
            MapValues::Array(column) => match column.value_type() {
                Type::Expression(Origin::Macro { items, .. }) => self.put(&format!("&[{items}]")),
                of => self.slice(
                    column
                        .gather(positions)
                        .iter()
                        .map(|item| value::value(item, of)),
                ),
            },
            #[cfg(feature = "files")]
            MapValues::Composed(_, value) => {
                self.slice(positions.iter().map(|&position| value(position as usize)))
            }
        }
    }

    fn packed(&mut self, prefix: &str, of: &Type, column: &PackedColumn) {
        match of {
            Type::Text => self.packed_text(prefix, column.view()),
            _ => self.packed_bytes(prefix, column.view()),
        }
    }
}

/// Writes the two columns of a map.
pub trait Columns {
    fn keys(&self, w: &mut Writer, prefix: &str);

    fn values(&self, w: &mut Writer, prefix: &str, values: MapValues<'_>);
}

/// Each column is written out in full.
impl Columns for MapParts<'_> {
    fn keys(&self, w: &mut Writer, prefix: &str) {
        w.keys(prefix, self.index);
    }

    fn values(&self, w: &mut Writer, prefix: &str, values: MapValues<'_>) {
        w.values(prefix, values, self.index.solution.positions());
    }
}
