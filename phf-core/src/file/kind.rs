//! The types that a file records, and their names.

use core::fmt;

/// The most columns of values, and so the longest tuple.
pub const MAX_COLUMNS: usize = 32;

macro_rules! kinds {
    ($($kind:ident = $code:literal, $name:literal, $width:expr;)*) => {
        /// The type of a key or of one column. Its number is its code in a file.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Kind {
            $($kind = $code,)*
        }

        impl Kind {
            pub const ALL: &[Self] = &[$(Self::$kind),*];

            /// As Rust names it.
            pub const fn name(self) -> &'static str {
                match self {
                    $(Self::$kind => $name,)*
                }
            }

            /// The bytes that each value takes. A string has its length in front instead.
            #[inline(always)]
            pub const fn width(self) -> Option<usize> {
                match self {
                    $(Self::$kind => $width,)*
                }
            }
        }
    };
}

kinds! {
    Text = 1, "str", None;
    Bytes = 2, "[u8]", None;
    Char = 3, "char", Some(4);
    Bool = 4, "bool", Some(1);
    F32 = 5, "f32", Some(4);
    F64 = 6, "f64", Some(8);
    U8 = 7, "u8", Some(1);
    U16 = 8, "u16", Some(2);
    U32 = 9, "u32", Some(4);
    U64 = 10, "u64", Some(8);
    U128 = 11, "u128", Some(16);
    Usize = 12, "usize", Some(8);
    I8 = 13, "i8", Some(1);
    I16 = 14, "i16", Some(2);
    I32 = 15, "i32", Some(4);
    I64 = 16, "i64", Some(8);
    I128 = 17, "i128", Some(16);
    Isize = 18, "isize", Some(8);
}

impl Kind {
    /// The bit of a column's code that makes it an `Option`.
    pub const OPTIONAL: u8 = 0x80;

    fn from_code(code: u8) -> Option<Self> {
        Self::ALL.iter().copied().find(|&kind| kind as u8 == code)
    }
}

/// The codes of a file's key and columns.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Types {
    pub(super) key: u8,
    /// Zero past the last column.
    pub(super) columns: [u8; MAX_COLUMNS],
}

impl Types {
    /// There may be at most [`MAX_COLUMNS`] codes.
    pub const fn new(key: Kind, codes: &[u8]) -> Self {
        let mut columns = [0; MAX_COLUMNS];
        let mut column = 0;
        while column < codes.len() {
            columns[column] = codes[column];
            column += 1;
        }
        Self {
            key: key as u8,
            columns,
        }
    }

    /// `==`, for constant functions.
    pub(super) const fn are(&self, other: &Self) -> bool {
        let mut column = 0;
        while column < MAX_COLUMNS && self.columns[column] == other.columns[column] {
            column += 1;
        }
        column == MAX_COLUMNS && self.key == other.key
    }

    /// `None` if its code is unknown.
    pub fn key(&self) -> Option<Kind> {
        Kind::from_code(self.key)
    }

    /// The kind of each column, unless its code is unknown, and whether it is optional.
    pub fn columns(&self) -> impl Iterator<Item = (Option<Kind>, bool)> + '_ {
        let codes = self.columns.iter().take_while(|&&code| code != 0);
        codes.map(|code| {
            (
                Kind::from_code(code & !Kind::OPTIONAL),
                code & Kind::OPTIONAL != 0,
            )
        })
    }
}

/// The Rust type that opens such a file.
impl fmt::Display for Types {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let name = |kind: Option<Kind>| kind.map_or("?", Kind::name);
        let (key, count) = (name(self.key()), self.columns().count());
        if count == 0 {
            return write!(f, "SetFile<{key}>");
        }
        let is_tuple = count > 1;
        write!(f, "MapFile<{key}, {}", if is_tuple { "(" } else { "" })?;
        for (column, (kind, is_optional)) in self.columns().enumerate() {
            let is_string = matches!(kind, Some(Kind::Text | Kind::Bytes));
            let borrow = if is_string && (is_tuple || is_optional) {
                "&"
            } else {
                ""
            };
            f.write_str(if column > 0 { ", " } else { "" })?;
            if is_optional {
                write!(f, "Option<{borrow}{}>", name(kind))?;
            } else {
                write!(f, "{borrow}{}", name(kind))?;
            }
        }
        f.write_str(if is_tuple { ")>" } else { ">" })
    }
}
