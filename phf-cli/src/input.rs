//! The arguments that say which keys to read and how, which every command on a key file shares.

use crate::{failure::Result, progress::Progress};
use clap::builder::PossibleValuesParser;
use clap::{Arg, ArgAction, ArgMatches, Command, value_parser};
use perfect_map_codegen::{Flag, Loaded, Section, Table};
use std::marker::PhantomData;
use std::path::{Path, PathBuf};

/// A command on a key file.
pub trait TakesFlags {
    fn takes(flag: &Flag) -> bool;
}

/// The key file, and those of `Table`'s options that the command `C` takes.
pub struct TableArgs<C> {
    pub input: PathBuf,
    given: Vec<(&'static Flag, String)>,
    command: PhantomData<C>,
}

impl<C: TakesFlags> TableArgs<C> {
    pub fn table(&self) -> Result<Table> {
        let table = match self.input == Path::new("-") {
            true => Table::from_stdin(),
            false => Table::from_path(&self.input)?,
        };
        let set = |table: Table, (flag, value): &(&Flag, String)| table.flag(flag, value);
        Ok(self.given.iter().try_fold(table.standalone(), set)?)
    }

    /// The value of the flag with this name, if it was given.
    pub fn value(&self, name: &str) -> Option<&str> {
        let given = self.given.iter().find(|(flag, _)| flag.name() == name);
        given.map(|(_, value)| value.as_str())
    }

    /// Whether any option of a key file was given.
    pub fn has_flags(&self) -> bool {
        !self.given.is_empty()
    }

    fn flags() -> impl Iterator<Item = &'static Flag> {
        Flag::ALL.iter().filter(|flag| C::takes(flag))
    }
}

impl<C: TakesFlags> clap::Args for TableArgs<C> {
    fn augment_args(command: Command) -> Command {
        let input = Arg::new("input").value_name("INPUT").required(true);
        let input = input.help("The key file, or - for standard input");
        command
            .arg(input.value_parser(value_parser!(PathBuf)))
            .args(Self::flags().map(argument))
    }

    fn augment_args_for_update(command: Command) -> Command {
        Self::augment_args(command)
    }
}

impl<C: TakesFlags> clap::FromArgMatches for TableArgs<C> {
    fn from_arg_matches(matches: &ArgMatches) -> Result<Self, clap::Error> {
        let values = |flag: &'static Flag| {
            let values = matches.get_many::<String>(&flag.name()).unwrap_or_default();
            values.map(move |value| (flag, value.clone()))
        };
        Ok(Self {
            input: matches.get_one("input").cloned().unwrap_or_default(),
            given: Self::flags().flat_map(values).collect(),
            command: PhantomData,
        })
    }

    fn update_from_arg_matches(&mut self, matches: &ArgMatches) -> Result<(), clap::Error> {
        Self::from_arg_matches(matches).map(|parsed| *self = parsed)
    }
}

fn argument(flag: &Flag) -> Arg {
    let (action, remark) = match flag.repeats {
        true => (ArgAction::Append, ". May be repeated"),
        false => (ArgAction::Set, ""),
    };
    let excluded = Flag::ALL.iter().filter(|other| flag.excludes(other));
    let argument = Arg::new(flag.name())
        .long(flag.name())
        .action(action)
        .value_name(flag.value_name)
        .help(flag.help().trim_end_matches('.').replace('`', "") + remark)
        .conflicts_with_all(excluded.map(Flag::name))
        .help_heading(match flag.section {
            Section::KeyFile => Some("Key file"),
            Section::Columns => Some("Columns"),
            Section::Indexes => Some("Record tables"),
            Section::Lookup => Some("Lookup"),
            _ => None,
        });
    match (flag.value_name, flag.choices) {
        (None, _) => argument.num_args(0).default_missing_value(""),
        // A comment or a separator may start with `--`.
        (Some("PREFIX" | "TEXT"), []) => argument.allow_hyphen_values(true),
        (_, []) => argument.allow_negative_numbers(true),
        (_, choices) => argument.value_parser(PossibleValuesParser::new(choices)),
    }
}

/// Reads the key file as one step of `progress`, and says what was assumed about it.
pub fn load<'a>(table: &'a Table, progress: &Progress) -> Result<Loaded<'a>> {
    progress.step("reading the keys");
    let loaded = table.load()?;
    progress.notes(loaded.notes());
    Ok(loaded)
}
