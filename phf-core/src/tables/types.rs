//! A table's key and value types, as a value.

use super::key::Member;
use core::marker::PhantomData;

/// Ties the columns of a table to its types, so that inference runs both ways.
///
/// A table is a struct literal, because a constructor would reject values that have a destructor
/// and statics that refer to each other. Its columns are associated types, through which rustc
/// cannot infer, so each is written `if false { types.keys() } else { &[..] }`.
pub struct Types<K: ?Sized, V: ?Sized> {
    types: PhantomData<fn(&K, &V)>,
    /// Whether the table stands for one of phf's ordered types, whose order `==` compares.
    pub(super) is_ordered: bool,
}

impl<K: ?Sized, V: ?Sized> Types<K, V> {
    pub const NEW: Self = Self {
        types: PhantomData,
        is_ordered: false,
    };
    pub const ORDERED: Self = Self {
        is_ordered: true,
        ..Self::NEW
    };

    pub const fn keys(self) -> &'static [K]
    where
        K: Unpacked,
    {
        &[]
    }

    pub const fn values(self) -> &'static [V]
    where
        V: Unpacked,
    {
        &[]
    }
}

/// `Sized`, with an error that says what to do.
#[diagnostic::on_unimplemented(
    message = "a table with a packed `{Self}` column needs a header",
    note = "open the macro with the types, as in `perfect_map! {{ <str, str> .. }}`; a builder's table has `&{Self}`"
)]
pub trait Unpacked: Sized {}

#[diagnostic::do_not_recommend]
impl<T> Unpacked for T {}

impl<K: Member, V: ?Sized> Types<K, V> {
    /// Fails to compile unless the integer at `PATH` in the key type can hold `MIN..=MAX`.
    pub const fn holding<const PATH: u128, const MIN: i128, const MAX: u128>(self) -> Self {
        const {
            assert!(
                K::BOUNDS.admit(PATH, MIN, MAX),
                "an integer key is out of range for the key type"
            )
        }
        self
    }
}

impl<K: ?Sized, V: ?Sized> Clone for Types<K, V> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<K: ?Sized, V: ?Sized> Copy for Types<K, V> {}
