//! Keys as every front end hands them to the solver.

use super::{Case, Pool};
use alloc::{string::String, vec::Vec};
use core::fmt;
use perfect_map_core::index::folding::has_cased_letter;

/// A value of any integer type. Tables depend on the value alone, so a literal needs no suffix.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Integer {
    /// Always below zero.
    Negative(i128),
    NonNegative(u128),
}

impl Integer {
    /// The value in two's complement.
    pub fn bits(self) -> u128 {
        match self {
            Self::Negative(value) => value as u128,
            Self::NonNegative(value) => value,
        }
    }
}

impl From<i128> for Integer {
    fn from(value: i128) -> Self {
        u128::try_from(value).map_or(Self::Negative(value), Self::NonNegative)
    }
}

impl From<u128> for Integer {
    fn from(value: u128) -> Self {
        Self::NonNegative(value)
    }
}

impl fmt::Display for Integer {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Negative(value) => value.fmt(f),
            Self::NonNegative(value) => value.fmt(f),
        }
    }
}

/// One key.
#[derive(Clone, Debug)]
pub enum KeyValue {
    Text(String),
    Bytes(Vec<u8>),
    Integer(Integer),
    Char(char),
    Bool(bool),
    /// An array or a slice.
    Sequence(Vec<KeyValue>),
    Tuple(Vec<KeyValue>),
    /// `unicase::UniCase`, made by `UniCase::unicode` or `UniCase::new`.
    UniCase(String),
    /// Text that ignores ASCII case: `unicase::Ascii` or `uncased::UncasedStr`.
    AsciiCaseless(String),
}

/// The sorts of key, of which a table holds one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum KeyKind {
    Text,
    Bytes,
    Integer,
    Char,
    Bool,
    Sequence,
    Tuple,
    UniCase,
    AsciiCaseless,
}

impl KeyValue {
    pub fn kind(&self) -> KeyKind {
        match self {
            Self::Text(_) => KeyKind::Text,
            Self::Bytes(_) => KeyKind::Bytes,
            Self::Integer(_) => KeyKind::Integer,
            Self::Char(_) => KeyKind::Char,
            Self::Bool(_) => KeyKind::Bool,
            Self::Sequence(_) => KeyKind::Sequence,
            Self::Tuple(_) => KeyKind::Tuple,
            Self::UniCase(_) => KeyKind::UniCase,
            Self::AsciiCaseless(_) => KeyKind::AsciiCaseless,
        }
    }
}

/// A key whose kind differs from that of the keys before it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct MixedKeys {
    pub expected: KeyKind,
    pub found: KeyKind,
}

/// The keys of one table, in source order.
#[derive(Clone, Debug, Default)]
pub struct KeyList {
    kind: Option<KeyKind>,
    pub(super) strings: Pool,
    pub(super) integers: Vec<Integer>,
    pub(super) compounds: Vec<KeyValue>,
    /// Whether the list that this was selected from has a cased letter outside ASCII. If `Straße`
    /// is dropped as a duplicate of `STRASSE`, it must still be found.
    pub(super) had_case: bool,
}

impl KeyList {
    /// `None` while there are no keys.
    pub fn kind(&self) -> Option<KeyKind> {
        self.kind
    }

    pub fn len(&self) -> usize {
        self.strings.len() + self.integers.len() + self.compounds.len()
    }

    pub fn is_empty(&self) -> bool {
        self.kind.is_none()
    }

    pub fn push(&mut self, key: KeyValue) -> Result<(), MixedKeys> {
        self.admit(key.kind())?;
        match key {
            KeyValue::Text(text) | KeyValue::AsciiCaseless(text) => self.strings.push(text),
            KeyValue::Bytes(bytes) => self.strings.push(bytes),
            KeyValue::Integer(integer) => self.integers.push(integer),
            KeyValue::Char(c) => self.integers.push(u128::from(c).into()),
            KeyValue::Bool(b) => self.integers.push(u128::from(b).into()),
            compound => self.compounds.push(compound),
        }
        Ok(())
    }

    /// Like [`push`](Self::push), without an allocation for each key.
    pub fn push_text(&mut self, text: &str) -> Result<(), MixedKeys> {
        self.admit(KeyKind::Text)?;
        self.strings.push(text);
        Ok(())
    }

    /// Like [`push_text`](Self::push_text), for a byte string.
    pub fn push_bytes(&mut self, bytes: &[u8]) -> Result<(), MixedKeys> {
        self.admit(KeyKind::Bytes)?;
        self.strings.push(bytes);
        Ok(())
    }

    /// The keys at these positions, for a caller who drops duplicates.
    pub fn select(&self, positions: impl IntoIterator<Item = usize>) -> Self {
        let mut selected = Self {
            had_case: self.had_case || has_cased_letter(self.strings.bytes()),
            ..Self::default()
        };
        for position in positions {
            let pushed = selected.push(self.get(position));
            pushed.expect("all keys have one kind");
        }
        selected
    }

    /// The bytes of text and byte-string keys; empty for other kinds.
    pub fn strings(&self) -> &Pool {
        &self.strings
    }

    /// The values of integer, `char` and `bool` keys; empty for other kinds.
    pub fn integers(&self) -> &[Integer] {
        &self.integers
    }

    /// The key at `position`.
    pub fn get(&self, position: usize) -> KeyValue {
        let text = || String::from_utf8_lossy(self.strings.get(position)).into_owned();
        let bits = || self.integers[position].bits();
        match self.kind {
            Some(KeyKind::Text) => KeyValue::Text(text()),
            Some(KeyKind::AsciiCaseless) => KeyValue::AsciiCaseless(text()),
            Some(KeyKind::Bytes) => KeyValue::Bytes(self.strings.get(position).into()),
            Some(KeyKind::Integer) => KeyValue::Integer(self.integers[position]),
            Some(KeyKind::Char) => {
                KeyValue::Char(char::from_u32(bits() as u32).unwrap_or_default())
            }
            Some(KeyKind::Bool) => KeyValue::Bool(bits() != 0),
            _ => self.compounds[position].clone(),
        }
    }

    /// Some key types ignore case whatever the table's option says.
    pub(super) fn case(&self, option: Case) -> Case {
        match self.kind {
            Some(KeyKind::AsciiCaseless) => Case::IgnoreAscii,
            _ => option,
        }
    }

    fn admit(&mut self, found: KeyKind) -> Result<(), MixedKeys> {
        match *self.kind.get_or_insert(found) {
            expected if expected == found => Ok(()),
            expected => Err(MixedKeys { expected, found }),
        }
    }
}
