//! The types that a file records, and their names.

use crate::packed::chunk_at;
use core::fmt;

/// The most columns of values. The members of a tuple key count towards it.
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

            /// The bytes that each value takes. `None` if its length is in front of it.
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
    Ip = 19, "IpAddr", None;
}

impl Kind {
    #[inline(always)]
    pub const fn is_string(self) -> bool {
        matches!(self, Self::Text | Self::Bytes)
    }

    pub const fn is_signed(self) -> bool {
        Self::I8 as u8 <= self as u8 && self as u8 <= Self::Isize as u8
    }

    fn from_code(code: u8) -> Option<Self> {
        Self::ALL.iter().copied().find(|&kind| kind as u8 == code)
    }
}

/// The type of a column of values.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ColumnType {
    pub kind: Kind,
    pub is_list: bool,
    /// Of the value or, in a list, of each item.
    pub is_optional: bool,
}

impl ColumnType {
    /// The bits of a column's code that make it a `List` and an `Option`.
    pub const LIST: u8 = 0x40;
    pub const OPTIONAL: u8 = 0x80;

    pub const fn plain(kind: Kind) -> Self {
        Self {
            kind,
            is_list: false,
            is_optional: false,
        }
    }

    pub const fn code(self) -> u8 {
        self.kind as u8
            | (self.is_list as u8 * Self::LIST)
            | (self.is_optional as u8 * Self::OPTIONAL)
    }

    fn from_code(code: u8) -> Option<Self> {
        Some(Self {
            kind: Kind::from_code(code & !(Self::LIST | Self::OPTIONAL))?,
            is_list: code & Self::LIST != 0,
            is_optional: code & Self::OPTIONAL != 0,
        })
    }
}

/// The codes of a file's key and columns.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Types {
    pub(super) key: u8,
    /// The members of a tuple key, then the columns, then zeros.
    pub(super) codes: [u8; MAX_COLUMNS],
}

impl Types {
    /// A tuple key's code is this plus the number of its members.
    const TUPLE: u8 = 0x20;
    /// The code of ranges is this plus that of their ends.
    const RANGES: u8 = 0x40;

    /// `key` has the kind of each member, or that of a range's ends.
    pub const fn new(key: &[Kind], has_ranges: bool, columns: &[u8]) -> Self {
        let members = if key.len() > 1 { key.len() } else { 0 };
        assert!(
            members + columns.len() <= MAX_COLUMNS,
            "a table file holds at most 32 columns, counting the members of a tuple key"
        );
        let mut codes = [0; MAX_COLUMNS];
        let mut index = 0;
        while index < members + columns.len() {
            codes[index] = match index.checked_sub(members) {
                Some(column) => columns[column],
                None => key[index] as u8,
            };
            index += 1;
        }
        let key = match members {
            0 => key[0] as u8 + has_ranges as u8 * Self::RANGES,
            _ => Self::TUPLE + members as u8,
        };
        Self { key, codes }
    }

    /// `==`, for constant functions.
    #[inline(always)]
    pub(super) const fn are(&self, other: &Self) -> bool {
        #[inline(always)]
        const fn half(types: &Types, at: usize) -> u128 {
            u128::from_le_bytes(chunk_at(&types.codes, at))
        }
        self.key == other.key
            && half(self, 0) == half(other, 0)
            && half(self, 16) == half(other, 16)
    }

    pub const fn has_ranges(&self) -> bool {
        self.key & Self::RANGES != 0
    }

    /// The codes of the key's members, and those of the columns.
    fn split(&self) -> (&[u8], &[u8]) {
        let mut runs = self.codes.split(|&code| code == 0);
        let used = runs.next().unwrap_or_default();
        let members = self.key.checked_sub(Self::TUPLE);
        let members = members.filter(|_| !self.has_ranges());
        let tuple = members.and_then(|members| used.split_at_checked(members.into()));
        tuple.unwrap_or((core::slice::from_ref(&self.key), used))
    }

    /// The kind of each member of the key, or `None` where its code is unknown.
    pub fn key(&self) -> impl ExactSizeIterator<Item = Option<Kind>> + '_ {
        let kind = |code: &u8| Kind::from_code(code & !Self::RANGES);
        self.split().0.iter().map(kind)
    }

    /// The type of each column, or `None` where its code is unknown.
    pub fn columns(&self) -> impl ExactSizeIterator<Item = Option<ColumnType>> + '_ {
        self.split().1.iter().copied().map(ColumnType::from_code)
    }

    /// Whether readers of format 1 know all these types.
    pub(super) fn are_of_format_1(&self) -> bool {
        let is_old = |code: &u8| code & !ColumnType::OPTIONAL < Kind::Ip as u8;
        is_old(&self.key) && self.key != Kind::Bool as u8 && self.codes.iter().all(is_old)
    }
}

/// The Rust type that opens such a file.
impl fmt::Display for Types {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let is_map = self.columns().len() > 0;
        let ranges = if self.has_ranges() { "Range" } else { "" };
        write!(f, "{ranges}{}File<", if is_map { "Map" } else { "Set" })?;
        write_type(f, self.key().map(|kind| kind.map(ColumnType::plain)))?;
        if is_map {
            f.write_str(", ")?;
            write_type(f, self.columns())?;
        }
        f.write_str(">")
    }
}

/// Writes the type of one member, or a tuple of several.
fn write_type(
    f: &mut fmt::Formatter<'_>,
    members: impl ExactSizeIterator<Item = Option<ColumnType>>,
) -> fmt::Result {
    let when = |is_so, text| if is_so { text } else { "" };
    let is_tuple = members.len() > 1;
    for (index, member) in members.enumerate() {
        f.write_str(if index > 0 { ", " } else { when(is_tuple, "(") })?;
        let Some(of) = member else {
            f.write_str("?")?;
            continue;
        };
        let [list, option] = [when(of.is_list, "List<"), when(of.is_optional, "Option<")];
        let is_borrowed = of.kind.is_string() && (is_tuple || of.is_list || of.is_optional);
        let (borrow, name) = (when(is_borrowed, "&"), of.kind.name());
        write!(f, "{list}{option}{borrow}{name}")?;
        write!(f, "{}{}", when(of.is_list, ">"), when(of.is_optional, ">"))?;
    }
    f.write_str(when(is_tuple, ")"))
}
