//! A method of [`Table`] for each option. Their values are checked when the key file is read.

use super::Table;
use crate::options::{DecimalMark, Header, Holder, Output, Quotes, Spaces, option_list};
use crate::{Duplicates, Error, Flag, Format, Strategy};

macro_rules! declare_methods {
    ($($section:ident { $($field:ident: $ty:ty { $(
        $(#[doc = $doc:literal])+
        $method:ident($($argument:ident: $argument_type:ty as $value_name:literal)?) $(= $fixed:expr)?;
    )+ })* })*) => {$(
        impl Table {$($(
            $(#[doc = $doc])+
            pub fn $method(mut self $(, $argument: $argument_type)?) -> Self {
                $(self.options.$field.put($argument.into());)?
                $(self.options.$field = $fixed;)?
                self
            }
        )+)*}
    )*};
}

option_list!(declare_methods);

impl Table {
    /// Emits source that needs no crate, as the command does by default.
    pub fn standalone(mut self) -> Self {
        self.options.output = Output::Standalone;
        self
    }

    /// Splits cells at any run of spaces and tabs, as `--delimiter whitespace` does. Rows are then
    /// [`ragged`](Self::ragged).
    pub fn delimiter_whitespace(self) -> Self {
        self.delimiter("whitespace")
    }

    /// Sets an option as a command line does. A switch ignores `value`.
    ///
    /// # Errors
    /// If the option takes no such value.
    pub fn flag(mut self, flag: &Flag, value: &str) -> Result<Self, Error> {
        let refuse =
            |cause| error!(options: "`{value}` cannot be used with --{}: {cause}", flag.name());
        (flag.apply)(&mut self.options, value).map_err(refuse)?;
        Ok(self)
    }
}
