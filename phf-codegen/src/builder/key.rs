//! The key types that the builders take.

use crate::model::{IntegerType, Type};
use perfect_map_solver::{Integer, KeyValue};
use std::{borrow::Cow, ops::Deref};

/// A type that [`Map`](crate::Map) and [`Set`](crate::Set) take as a key.
///
/// | In the build script | In the generated table |
/// |---|---|
/// | `&str`, `String`, `Box<str>`, `Cow<str>` | `&str` |
/// | an integer, `char`, `bool` | the same |
/// | `&[T]`, `Vec<T>` | `&[T]` |
/// | `[T; N]`, `&[T; N]` | `[T; N]` |
/// | a tuple of up to 12 keys | a tuple |
/// | `UniCase<S>`, `Ascii<S>` (feature `unicase`) | `UniCase<&str>`, `Ascii<&str>` |
/// | `&UncasedStr` (feature `uncased`) | the same |
///
/// The generated code names `UniCase`, `Ascii` and `UncasedStr` without a path, so import them
/// where you include it. This trait is sealed.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be the key of a generated table",
    note = "a key is a string, byte string, integer, `char` or `bool`, or an array, slice or tuple of these",
    note = "`&UncasedStr` needs the feature `uncased` of perfect-map-codegen, and `UniCase` and `Ascii` need `unicase`"
)]
pub trait BuilderKey: Sealed {}

#[diagnostic::do_not_recommend]
impl<T: Sealed + ?Sized> BuilderKey for T {}

pub trait Sealed {
    /// What the solver hashes.
    fn value(&self) -> KeyValue;

    fn key_type() -> Type;

    /// `u8` overrides this, so that bytes get the faster plan of strings.
    fn sequence_value(items: &[Self]) -> KeyValue
    where
        Self: Sized,
    {
        KeyValue::Sequence(items.iter().map(Self::value).collect())
    }
}

/// Each line is a type, its `Type` in the table, and the way to its `KeyValue`.
macro_rules! plain_keys {
    ($($rust:ty $([$($parameter:tt)+])? => $of:ident, |$key:ident| $value:expr;)+) => {$(
        impl$(<$($parameter)+>)? Sealed for $rust {
            fn value(&self) -> KeyValue {
                let $key = self;
                $value
            }

            fn key_type() -> Type {
                Type::$of
            }
        }
    )+};
}

plain_keys! {
    str => Text, |text| KeyValue::Text(text.to_owned());
    char => Char, |c| KeyValue::Char(*c);
    bool => Bool, |b| KeyValue::Bool(*b);
}

#[cfg(feature = "unicase")]
plain_keys! {
    unicase::UniCase<S> [S: AsRef<str>] => UniCase, |text| KeyValue::UniCase(text.as_ref().into());
    unicase::Ascii<S> [S: AsRef<str>] => Ascii, |text| KeyValue::AsciiCaseless(text.as_ref().into());
}

#[cfg(feature = "uncased")]
plain_keys! {
    uncased::UncasedStr => Uncased, |text| KeyValue::AsciiCaseless(text.as_str().into());
}

macro_rules! integer_keys {
    ($widest:ty: $($integer:ty $({ $special:item })?),+) => {$(
        impl Sealed for $integer {
            fn value(&self) -> KeyValue {
                KeyValue::Integer(Integer::from(*self as $widest))
            }

            fn key_type() -> Type {
                Type::Integer(IntegerType::named(stringify!($integer)).expect("it is an integer type"))
            }

            $($special)?
        }
    )+};
}

integer_keys!(i128: i8, i16, i32, i64, i128, isize);
integer_keys!(u128: u16, u32, u64, u128, usize, u8 {
    fn sequence_value(bytes: &[u8]) -> KeyValue {
        KeyValue::Bytes(bytes.to_vec())
    }
});

impl<T: Sealed> Sealed for [T] {
    fn value(&self) -> KeyValue {
        T::sequence_value(self)
    }

    fn key_type() -> Type {
        Type::Slice(T::key_type().into())
    }
}

impl<T: Sealed, const N: usize> Sealed for [T; N] {
    fn value(&self) -> KeyValue {
        T::sequence_value(self)
    }

    fn key_type() -> Type {
        Type::Array(T::key_type().into(), N)
    }
}

macro_rules! pointer_keys {
    ($([$($parameter:tt)*] $pointer:ty),+ $(,)?) => {$(
        impl<$($parameter)*> Sealed for $pointer {
            fn value(&self) -> KeyValue {
                (**self).value()
            }

            fn key_type() -> Type {
                <Self as Deref>::Target::key_type()
            }
        }
    )+};
}

pointer_keys! {
    [] String,
    [T: Sealed] Vec<T>,
    [T: Sealed + ?Sized] &T,
    [T: Sealed + ?Sized] Box<T>,
    [T: Sealed + ToOwned + ?Sized] Cow<'_, T>,
}

macro_rules! tuple_keys {
    () => {};
    ($first:ident $($rest:ident)*) => {
        #[allow(non_snake_case, reason = "each member is named after its type")]
        impl<$first: Sealed, $($rest: Sealed),*> Sealed for ($first, $($rest),*) {
            fn value(&self) -> KeyValue {
                let ($first, $($rest),*) = self;
                KeyValue::Tuple(vec![$first.value(), $($rest.value()),*])
            }

            fn key_type() -> Type {
                Type::Tuple(vec![$first::key_type(), $($rest::key_type()),*])
            }
        }
        tuple_keys!($($rest)*);
    };
}

tuple_keys!(A B C D E F G H I J K L);
