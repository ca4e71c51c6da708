//! What the options ask of a key file, as far as that bears on how it is read.

#[derive(Default)]
pub struct Wanted {
    /// Every column that an option names or numbers.
    pub columns: Vec<ColumnName>,
    /// The column that takes the rest of its line.
    pub rest: Option<ColumnName>,
    /// Whether the columns that no option chooses are values.
    pub takes_all_columns: bool,
    pub has_key: bool,
    pub has_values: bool,
    /// Whether a line of spaces could well be a key.
    pub has_blank_keys: bool,
    /// The form of the key, where the first column holds code points but no ranges of them.
    pub code_points: Option<CodePoints>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum CodePoints {
    All,
    WithoutSurrogates,
}

/// A column as an option names it.
#[derive(Clone, Default)]
pub struct ColumnName {
    pub column: String,
    /// The whole option, with any field and type. It may be a column's name after all.
    pub whole: String,
}

impl ColumnName {
    pub fn number(&self) -> Option<usize> {
        self.column.parse().ok()
    }

    /// Whether `heading` is this name, letter case, spaces and punctuation aside.
    pub fn resembles(&self, heading: &str) -> bool {
        fn letters(name: &str) -> impl Iterator<Item = char> {
            let letters = name.chars().filter(|c| c.is_alphanumeric());
            letters.flat_map(char::to_lowercase)
        }
        let has_letters = letters(heading).next().is_some();
        [&self.whole, &self.column].contains(&&heading.to_owned())
            || (has_letters && letters(&self.column).eq(letters(heading)))
    }
}

impl Wanted {
    pub fn names(&self) -> impl Iterator<Item = &ColumnName> {
        self.columns.iter().filter(|name| name.number().is_none())
    }

    /// The index of the column that takes the rest of its line, if that is chosen by number.
    pub fn numbered_rest(&self) -> Option<usize> {
        self.rest.as_ref()?.number()?.checked_sub(1)
    }

    /// The highest number that a column is chosen by, or 0.
    pub fn last_number(&self) -> usize {
        let numbers = self.columns.iter().filter_map(ColumnName::number);
        numbers.max().unwrap_or(0)
    }
}
