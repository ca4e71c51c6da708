//! The expansion of `#[perfect_map(serde)]`.

/// Imports serde as `__serde`, through this crate.
#[cfg(feature = "serde")]
#[doc(hidden)]
#[macro_export]
macro_rules! __use_serde {
    () => {
        use $crate::__private::serde as __serde;
    };
}

/// Imports serde as `__serde`, from the caller's own dependencies.
#[cfg(not(feature = "serde"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __use_serde {
    () => {
        // If this fails, turn on the `serde` feature of `perfect-map`.
        extern crate serde as __serde;
    };
}

/// Implements both of serde's traits for the enum `$named`, whose names are `$names`.
///
/// A variant for which `$is_skipped` holds cannot be read back, so it is not written.
#[doc(hidden)]
#[macro_export]
macro_rules! __names_serde {
    ($named:ident, $names:ident, $is_skipped:ident) => {
        $crate::__use_serde!();

        impl __serde::Serialize for $named {
            fn serialize<__S: __serde::Serializer>(
                &self,
                __serializer: __S,
            ) -> ::core::result::Result<__S::Ok, __S::Error> {
                if $is_skipped(self) {
                    return ::core::result::Result::Err(__serde::ser::Error::custom(
                        ::core::format_args!(
                            "the variant `{}` is skipped, so it cannot be serialized",
                            self
                        ),
                    ));
                }
                __serializer.serialize_str(self.as_str())
            }
        }

        impl<'de> __serde::Deserialize<'de> for $named {
            fn deserialize<__D: __serde::Deserializer<'de>>(
                __deserializer: __D,
            ) -> ::core::result::Result<Self, __D::Error> {
                __deserializer.deserialize_str(__Visitor)
            }
        }

        struct __Visitor;

        impl __serde::de::Visitor<'_> for __Visitor {
            type Value = $named;

            fn expecting(
                &self,
                __formatter: &mut ::core::fmt::Formatter<'_>,
            ) -> ::core::fmt::Result {
                __formatter.write_str("the name of a variant")
            }

            fn visit_str<__E: __serde::de::Error>(
                self,
                __name: &::core::primitive::str,
            ) -> ::core::result::Result<$named, __E> {
                __name
                    .parse()
                    .map_err(|_| __E::unknown_variant(__name, $names))
            }

            fn visit_bytes<__E: __serde::de::Error>(
                self,
                __name: &[::core::primitive::u8],
            ) -> ::core::result::Result<$named, __E> {
                let __invalid =
                    |_| __E::invalid_value(__serde::de::Unexpected::Bytes(__name), &self);
                __Visitor.visit_str(::core::str::from_utf8(__name).map_err(__invalid)?)
            }
        }
    };
}
