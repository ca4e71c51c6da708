//! The options of a key file and its table. `list` declares each of them once.

mod choices;
mod list;
mod setting;
mod word;

pub(crate) use choices::{DecimalMark, Header, Output, Quotes, Spaces};
pub use choices::{Duplicates, Format};
pub(crate) use list::option_list;
pub(crate) use setting::{Setting, flags_as_methods};
pub(crate) use word::{Holder, Word};

use crate::Strategy;

/// An option of [`Table`](crate::Table) as a command line gives it, for programs that have one.
///
/// ```
/// use perfect_map_codegen::{Flag, Table};
///
/// let flag = Flag::ALL.iter().find(|flag| flag.name() == "skip-lines").unwrap();
/// let table = Table::from_bytes("keys.txt", "A title\nkey\n").flag(flag, "1")?;
/// assert!(table.generate()?.source().contains("A set of one key"));
/// # Ok::<(), perfect_map_codegen::Error>(())
/// ```
#[derive(Debug)]
#[non_exhaustive]
pub struct Flag {
    /// What it bears on.
    pub section: Section,
    /// What help calls its value; `None` for a switch.
    pub value_name: Option<&'static str>,
    /// Every value that it takes, if there are few.
    pub choices: &'static [&'static str],
    /// Whether it may be given several times.
    pub repeats: bool,
    method: &'static str,
    argument_type: &'static str,
    field: &'static str,
    documentation: &'static [&'static str],
    pub(crate) apply: fn(&mut Options, &str) -> Result<(), String>,
    /// A word for each time that it was given. A switch has an empty one.
    pub(crate) given: fn(&Options) -> Vec<String>,
}

/// What a [`Flag`] bears on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Section {
    /// The Rust source that is written.
    Source,
    /// The syntax of the key file.
    KeyFile,
    /// The choice of columns and their types.
    Columns,
    /// The indexes of a record table.
    Indexes,
    /// How keys are compared and found.
    Lookup,
}

impl Flag {
    /// Its name without the two hyphens, such as `no-header`.
    pub fn name(&self) -> String {
        self.method.trim_start_matches("r#").replace('_', "-")
    }

    /// What it does, in a line.
    pub fn help(&self) -> String {
        let lines = self.documentation.iter().copied();
        let summary = String::from_iter(lines.take_while(|line| !line.is_empty()));
        summary.trim().to_owned()
    }

    /// Whether the two contradict each other.
    pub fn excludes(&self, other: &Self) -> bool {
        self.field == other.field && self.method != other.method
    }
}

macro_rules! declare_options {
    ($($section:ident { $($field:ident: $ty:ty { $(
        $(#[doc = $doc:literal])+
        $method:ident($($argument:ident: $argument_type:ty as $value_name:literal)?) $(= $fixed:expr)?;
    )+ })* })*) => {
        /// The options as the user gave them. `None` leaves the choice to the reader.
        #[derive(Clone, Debug, Default)]
        pub(crate) struct Options {
            $($(pub $field: $ty,)*)*
            /// The key file's path from the generated file's folder, for the header.
            pub key_file_path: Option<String>,
        }

        impl Flag {
            /// Every option.
            pub const ALL: &[Self] = &[$($($(Self {
                section: Section::$section,
                method: stringify!($method),
                argument_type: stringify!($($argument_type)?),
                field: stringify!($field),
                documentation: &[$($doc),+],
                $(
                    value_name: Some($value_name),
                    choices: <$ty as Holder>::Item::CHOICES,
                    repeats: <$ty>::REPEATS,
                    apply: |options, word| Word::parse(word).map(|item| options.$field.put(item)),
                    given: |options| options.$field.words(),
                )?
                $(
                    value_name: None,
                    choices: &[],
                    repeats: false,
                    apply: |options, _| {
                        options.$field = $fixed;
                        Ok(())
                    },
                    given: |options| vec![String::new(); (options.$field == $fixed).into()],
                )?
            },)+)*)*];
        }

        #[allow(dead_code, reason = "not every option is the way out of an error")]
        impl Setting {$($($(
            pub fn $method($($argument: impl ToString)?) -> Self {
                Self { method: stringify!($method), value: String::new() $(+ &$argument.to_string())? }
            }
        )+)*)*}
    };
}

option_list!(declare_options);

impl Options {
    pub fn is_record_table(&self) -> bool {
        !self.indexes.is_empty() || !self.groups.is_empty()
    }

    /// Whether cells count exactly as written, which ends every doubt about their text.
    pub fn is_verbatim(&self) -> bool {
        self.spaces == Some(Spaces::Keep)
    }
}
