//! The arguments that say which keys to read and how, which every command on a key file shares.

use crate::{failure::Failure, progress::Progress};
use clap::builder::{PossibleValuesParser, TypedValueParser};
use perfect_map_codegen::__private::Entries;
use perfect_map_codegen::{Duplicates, Format, Strategy, Table};
use std::path::{Path, PathBuf};

const COLUMNS: &str = "Columns";
const SYNTAX: &str = "Key file";
const LAYOUT: &str = "Table";

#[derive(clap::Args)]
pub struct TableArgs {
    /// The key file, or - for standard input
    pub input: PathBuf,

    /// The column of the keys, by name or by number from 1 [default: the first]
    #[arg(long, value_name = "COLUMN", help_heading = COLUMNS)]
    key: Option<String>,
    /// str, bytes, char, bool, an integer type, or hex:u32 and the like [default: str]
    #[arg(long, value_name = "TYPE", help_heading = COLUMNS)]
    key_type: Option<String>,
    /// A column of values; repeat it for a struct, whose fields FIELD= in front renames [default: all but the key's]
    #[arg(long = "value", value_name = "COLUMN[:TYPE]", help_heading = COLUMNS)]
    values: Vec<String>,
    /// A key type, f32, f64, TYPE? for empty cells, or your own type for Rust expressions
    #[arg(long, value_name = "TYPE", help_heading = COLUMNS)]
    value_type: Option<String>,
    /// Make a set of the keys, whatever other columns there are
    #[arg(long, help_heading = COLUMNS)]
    set: bool,
    /// What to do with a key that comes again: stop, or keep its first or last row
    #[arg(long, help_heading = COLUMNS, default_value = "error", value_parser = one_of(Duplicates::ALL, Duplicates::name))]
    duplicates: Duplicates,

    /// The file's format [default: by its extension, or else lines]
    #[arg(long, help_heading = SYNTAX, value_parser = one_of(Format::ALL, Format::name))]
    format: Option<Format>,
    /// The encoding, such as windows-1252 [default: by its byte-order mark, or else utf-8]
    #[arg(long, help_heading = SYNTAX)]
    encoding: Option<String>,
    /// The character between cells; `tab` for a tab [default: , ; tab or |, whichever fits]
    #[arg(long, value_name = "CHAR", help_heading = SYNTAX, value_parser = delimiter)]
    delimiter: Option<char>,
    /// Skip the lines that start with this; may be repeated
    #[arg(long = "comment", value_name = "PREFIX", help_heading = SYNTAX, allow_hyphen_values = true)]
    comments: Vec<String>,
    /// Skip this many lines at the top, and look for no title
    #[arg(long, value_name = "N", help_heading = SYNTAX)]
    skip_lines: Option<usize>,
    /// The first row names the columns, even if it looks like data
    #[arg(long, help_heading = SYNTAX, conflicts_with = "no_header")]
    header: bool,
    /// The first row is data
    #[arg(long, help_heading = SYNTAX)]
    no_header: bool,
    /// Double quotes enclose cells, as by default
    #[arg(long, help_heading = SYNTAX, conflicts_with = "no_quotes")]
    quotes: bool,
    /// Double quotes are plain text
    #[arg(long, help_heading = SYNTAX)]
    no_quotes: bool,
    /// Remove white space around cells that are not in quotes
    #[arg(long, help_heading = SYNTAX, conflicts_with = "no_trim")]
    trim: bool,
    /// Keep all white space
    #[arg(long, help_heading = SYNTAX)]
    no_trim: bool,
    /// Floats are written like 12,5
    #[arg(long, help_heading = SYNTAX)]
    decimal_comma: bool,
    /// Where the table is in a JSON document, such as /data/items
    #[arg(long, help_heading = SYNTAX)]
    pointer: Option<String>,

    /// Make lookups ignore ASCII letter case
    #[arg(long, help_heading = LAYOUT)]
    ignore_case: bool,
    /// The fastest plan for these keys, or two-level FKS at any size
    #[arg(long, help_heading = LAYOUT, default_value = "auto", value_parser = one_of(&[Strategy::Auto, Strategy::Fks], strategy_name))]
    strategy: Strategy,
    /// Where the search for hash functions starts [default: 0]
    #[arg(long, value_name = "N", help_heading = LAYOUT)]
    pub seed: Option<u64>,
}

impl TableArgs {
    pub fn table(&self) -> Result<Table, Failure> {
        let table = if self.input == Path::new("-") {
            Table::from_stdin()
        } else {
            Table::from_path(&self.input)?
        };
        Ok(table
            .with(&self.key, Table::key)
            .with(&self.key_type, Table::key_type)
            .with(&self.values, Table::value)
            .with(&self.value_type, Table::value_type)
            .when(self.set, Table::set)
            .duplicates(self.duplicates)
            .with(self.format, Table::format)
            .with(&self.encoding, Table::encoding)
            .with(self.delimiter, Table::delimiter)
            .with(&self.comments, Table::comment)
            .with(self.skip_lines, Table::skip_lines)
            .when(self.header, Table::header)
            .when(self.no_header, Table::no_header)
            .when(self.quotes, Table::quotes)
            .when(self.no_quotes, Table::no_quotes)
            .when(self.trim, Table::trim)
            .when(self.no_trim, Table::no_trim)
            .when(self.decimal_comma, Table::decimal_comma)
            .with(&self.pointer, Table::pointer)
            .when(self.ignore_case, Table::ignore_case)
            .strategy(self.strategy)
            .with(self.seed, Table::seed))
    }
}

/// Reads the key file as one step of `progress`, and says what was assumed about it.
pub fn load(table: &Table, progress: &Progress) -> Result<Entries, Failure> {
    progress.step("reading the keys");
    let entries = table.load()?;
    for note in entries.notes() {
        progress.say(&format!("note: {note}"));
    }
    Ok(entries)
}

/// Calls a builder's method for the arguments that were given.
pub trait Apply: Sized {
    fn with<T>(self, values: impl IntoIterator<Item = T>, method: fn(Self, T) -> Self) -> Self {
        values.into_iter().fold(self, method)
    }

    fn when(self, flag: bool, method: fn(Self) -> Self) -> Self {
        if flag { method(self) } else { self }
    }
}

impl Apply for Table {}

fn one_of<T: Copy + Send + Sync>(
    all: &'static [T],
    name: fn(T) -> &'static str,
) -> impl TypedValueParser<Value = T> {
    let named = move |given: String| all.iter().copied().find(|&choice| name(choice) == given);
    PossibleValuesParser::new(all.iter().copied().map(name))
        .try_map(move |given| named(given).ok_or("unknown name"))
}

fn strategy_name(strategy: Strategy) -> &'static str {
    if strategy == Strategy::Fks {
        "fks"
    } else {
        "auto"
    }
}

fn delimiter(given: &str) -> Result<char, &'static str> {
    match given {
        "tab" | "\\t" => Ok('\t'),
        _ => given.parse().map_err(|_| "give one character, or `tab`"),
    }
}
