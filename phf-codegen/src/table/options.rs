//! The options of [`Table`]. Their values are checked when the table is generated.

use super::{Output, Table};
use crate::read::{DecimalMark, Header, Quotes, Spaces};
use crate::{Duplicates, Format, Strategy};

/// Columns and types.
///
/// A column is given by its name or by its number, counted from 1. A type is `str`, `bytes`,
/// `char`, `bool`, an integer or float type, or `hex:u32` and the like for hexadecimal without a
/// prefix. A value's type may also be `Option<T>`, for empty cells, or any other Rust type, which
/// makes the cells Rust expressions.
impl Table {
    /// The column of the keys, as `COLUMN` or `COLUMN:TYPE`. By default, the first.
    pub fn key(mut self, column: impl Into<String>) -> Self {
        self.read.key = Some(column.into());
        self
    }

    /// The type of the keys. By default they are text, unless JSON gives them another type.
    pub fn key_type(mut self, name: impl Into<String>) -> Self {
        self.read.key_type = Some(name.into());
        self
    }

    /// Adds a column of values, as `COLUMN` or `COLUMN:TYPE`. By default, all but the key's are.
    /// `FIELD=` in front names its field in the generated struct.
    pub fn value(mut self, column: impl Into<String>) -> Self {
        self.read.values.push(column.into());
        self
    }

    /// The type of each value column that has none of its own.
    pub fn value_type(mut self, name: impl Into<String>) -> Self {
        self.read.value_type = Some(name.into());
        self
    }

    /// Makes a set of the keys, whatever other columns there are.
    pub fn set(mut self) -> Self {
        self.read.keys_only = true;
        self
    }

    /// Makes lookups ignore ASCII letter case.
    pub fn ignore_case(mut self) -> Self {
        self.read.ignore_case = true;
        self
    }

    /// What to do when a key comes more than once.
    pub fn duplicates(mut self, choice: Duplicates) -> Self {
        self.read.duplicates = choice;
        self
    }
}

/// The syntax of the key file.
impl Table {
    /// The format, whatever the extension says. An unknown extension means [`Format::Lines`].
    pub fn format(mut self, format: Format) -> Self {
        self.read.format = Some(format);
        self
    }

    /// The encoding of a file that has no byte-order mark, such as `windows-1252` or `shift_jis`.
    pub fn encoding(mut self, label: impl Into<String>) -> Self {
        self.read.encoding = Some(label.into());
        self
    }

    /// The ASCII character between the cells of a row.
    pub fn delimiter(mut self, delimiter: char) -> Self {
        self.read.delimiter = Some(delimiter);
        self
    }

    /// Skips the lines that start with `prefix`. May be called for several prefixes.
    pub fn comment(mut self, prefix: impl Into<String>) -> Self {
        self.read.comments.push(prefix.into());
        self
    }

    /// Skips this many lines at the top, and looks for no title below them.
    pub fn skip_lines(mut self, count: usize) -> Self {
        self.read.skip_lines = Some(count);
        self
    }

    /// The first row names the columns, even if it looks like data.
    pub fn header(mut self) -> Self {
        self.read.header = Some(Header::Present);
        self
    }

    /// The first row is data.
    pub fn no_header(mut self) -> Self {
        self.read.header = Some(Header::Absent);
        self
    }

    /// Double quotes enclose cells. This is the default; saying so ends the note about it in TSV.
    pub fn quotes(mut self) -> Self {
        self.read.quotes = Some(Quotes::Syntax);
        self
    }

    /// Double quotes are characters like any other.
    pub fn no_quotes(mut self) -> Self {
        self.read.quotes = Some(Quotes::Data);
        self
    }

    /// Removes the white space around cells that are not in quotes.
    pub fn trim(mut self) -> Self {
        self.read.spaces = Some(Spaces::Trim);
        self
    }

    /// Keeps all white space, even on a line that has nothing else.
    pub fn no_trim(mut self) -> Self {
        self.read.spaces = Some(Spaces::Keep);
        self
    }

    /// Floats are written like `12,5`.
    pub fn decimal_comma(mut self) -> Self {
        self.read.decimal_mark = DecimalMark::Comma;
        self
    }

    /// Where the table is in a JSON document, as a JSON pointer such as `/data/items`.
    pub fn pointer(mut self, pointer: impl Into<String>) -> Self {
        self.read.pointer = Some(pointer.into());
        self
    }
}

/// The table and its source.
impl Table {
    /// How the table is laid out.
    pub fn strategy(mut self, strategy: Strategy) -> Self {
        self.strategy = strategy;
        self
    }

    /// Where the search for hash functions starts. The same seed gives the same source.
    pub fn seed(mut self, seed: u64) -> Self {
        self.seed = seed;
        self
    }

    /// The name of the static. By default, `TABLE`.
    pub fn name(mut self, name: impl Into<String>) -> Self {
        self.name = Some(name.into());
        self
    }

    /// The name of the struct that several value columns give. By default a table `MIME_TYPES` has
    /// values of the type `MimeTypesValue`.
    pub fn struct_name(mut self, name: impl Into<String>) -> Self {
        self.struct_name = Some(name.into());
        self
    }

    /// Adds `use path;` to the source, for values that are Rust expressions.
    pub fn import(mut self, path: impl Into<String>) -> Self {
        self.imports.push(path.into());
        self
    }

    /// Emits source that needs no crate, in place of a `perfect_map::Map` or `Set`.
    pub fn standalone(mut self) -> Self {
        self.output = Output::Standalone;
        self
    }

    /// The path of the `perfect-map` library, if the dependency is renamed or re-exported.
    pub fn phf_path(mut self, path: impl Into<String>) -> Self {
        self.library_path = Some(path.into());
        self
    }
}
