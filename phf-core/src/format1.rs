//! What generated code of table format 1 refers to. Committed files depend on every name here,
//! and on the hidden fields of `Map` and `Set`: see `docs/format.md` before changing any.

pub use crate::bloom_set::bloom_set;
pub use crate::key::Variant;
pub use crate::lookup::{
    Aligned, Bloom, Case, Fold, General, IntegerHash, Integers, Levels, LongKeys, Mixing, Numbers,
    Offsets, Order, PackedBytes, PackedText, Plan, Shape, Strings,
};
pub use crate::{Map, Set};

use crate::key::Member;
use core::marker::PhantomData;

/// Opens every generated table, so that one from a later release says what is wrong.
#[doc(hidden)]
#[macro_export]
macro_rules! __require_format {
    (__format1) => {};
    ($($unknown:tt)*) => {
        ::core::compile_error!(
            "this table is in a format that this version of perfect-map does not know: \
             upgrade the `perfect-map` dependency, or generate the table again"
        );
    };
}

/// All that a table knows besides its keys and values.
#[derive(Clone, Copy)]
pub struct Index {
    pub len: usize,
    pub plan: Plan<'static>,
    /// From positions in the source to rows of the columns.
    pub rows: Order<'static>,
    /// From rows back to positions.
    pub positions: Order<'static>,
}

impl Index {
    pub const EMPTY: Self = Self {
        len: 0,
        plan: Plan::Empty,
        rows: Order::Unchanged,
        positions: Order::Unchanged,
    };
}

/// Ties the columns of a table to its types, so that inference runs both ways.
///
/// A table is a struct literal, because a constructor would reject values that have a destructor
/// and statics that refer to each other. Its columns are associated types, through which rustc
/// cannot infer, so each is written `if false { types.keys() } else { &[..] }`.
pub struct Types<K: ?Sized, V: ?Sized>(PhantomData<fn(&K, &V)>);

impl<K: ?Sized, V: ?Sized> Types<K, V> {
    pub const NEW: Self = Self(PhantomData);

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
