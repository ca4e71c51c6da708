//! What the four typed views of a file, and the tuples in one, have in common.

/// `?`, for constant functions.
macro_rules! attempt {
    ($result:expr) => {
        match $result {
            Ok(value) => value,
            Err(error) => return Err(error),
        }
    };
}

/// The methods of a view that has `new` and `file`, and holds so many `$entries`.
macro_rules! common_methods {
    ($entries:literal) => {
        /// Opens a table file, and reads all of it to verify its checksum. `bytes` are the whole
        /// file, at any alignment.
        ///
        /// # Errors
        /// If they are no table file, or one that is damaged, truncated, of a newer format or of
        /// other types.
        pub const fn from_bytes(bytes: &'a [u8]) -> Result<Self, Error> {
            Self::new(attempt!(RawFile::open(bytes)))
        }

        /// Opens a table file in constant time. A damaged one may then give wrong answers.
        ///
        /// # Errors
        /// As [`from_bytes`](Self::from_bytes), but only damage to the header is found.
        pub const fn from_bytes_unverified(bytes: &'a [u8]) -> Result<Self, Error> {
            Self::new(attempt!(RawFile::open_unverified(bytes)))
        }

        /// Verifies the checksum of a file that was opened without that.
        ///
        /// # Errors
        /// If the file has changed since it was written.
        pub const fn verify(&self) -> Result<(), Error> {
            self.file().verify()
        }

        #[doc = concat!("The number of ", $entries, ".")]
        pub const fn len(&self) -> usize {
            self.file().header().keys as usize
        }

        #[doc = concat!("Whether there are no ", $entries, ".")]
        pub const fn is_empty(&self) -> bool {
            self.len() == 0
        }
    };
}

/// The traits that a derive would also require of a view's keys and values, and `file`,
/// which gives that `$field`.
macro_rules! common_traits {
    ($view:ident<$($parameter:ident),+>, $($field:tt)+) => {
        impl<'a, $($parameter: ?Sized),+> $view<'a, $($parameter),+> {
            const fn file(&self) -> &RawFile<'a> {
                &self.$($field)+
            }
        }

        impl<$($parameter: ?Sized),+> Clone for $view<'_, $($parameter),+> {
            fn clone(&self) -> Self {
                *self
            }
        }

        impl<$($parameter: ?Sized),+> Copy for $view<'_, $($parameter),+> {}

        /// Shows the types and the size, since the entries may be millions.
        impl<$($parameter: ?Sized),+> core::fmt::Debug for $view<'_, $($parameter),+> {
            fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
                let header = self.file().header();
                write!(f, "{} {{ len: {}, .. }}", header.types, header.keys)
            }
        }
    };
}

/// Calls the macro `$each` with these members, and with each shorter list down to a pair.
macro_rules! for_each_tuple {
    ($each:ident: $only:ident) => {};
    ($each:ident: $first:ident $($rest:ident)+) => {
        $each!($first $($rest)+);
        for_each_tuple!($each: $($rest)+);
    };
}
