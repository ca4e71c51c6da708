//! Options in messages, spelled for the command line or for a build script.

use super::Flag;
use crate::model::naming::capitalised;

/// An option with its value, as an error offers it. There is a constructor for each option.
#[derive(Clone)]
pub(crate) struct Setting {
    pub(super) method: &'static str,
    /// Empty for a switch.
    pub value: String,
}

impl Setting {
    pub fn flag(&self) -> &'static Flag {
        let flag = Flag::ALL.iter().find(|flag| flag.method == self.method);
        flag.expect("both come from one list")
    }

    /// As in ` --delimiter ';'`, with a space in front so that several can be joined.
    pub fn as_flag(&self) -> String {
        let (name, value) = (self.flag().name(), &self.value);
        let is_plain = |c: char| c.is_ascii_alphanumeric() || "_-.,:/+@".contains(c);
        let is_word = !value.is_empty() && value.chars().all(is_plain);
        match self.flag().value_name {
            None => format!(" --{name}"),
            Some(_) if value == "\t" => format!(" --{name} tab"),
            Some(_) if is_word => format!(" --{name} {value}"),
            Some(_) => format!(" --{name} '{}'", value.replace('\'', r"'\''")),
        }
    }

    /// As in `.delimiter(";")`.
    pub fn as_method(&self) -> String {
        let (flag, value) = (self.flag(), &self.value);
        let argument = match flag.argument_type {
            text if text.starts_with("impl") => format!("{value:?}"),
            _ if value.is_empty() => String::new(),
            choice if !flag.choices.is_empty() => format!("{choice}::{}", capitalised(value)),
            _ => value.clone(),
        };
        format!(".{}({argument})", self.method)
    }
}

/// `text` with each flag that it mentions spelled as a method. Text in backticks is the user's.
pub(crate) fn flags_as_methods(text: &str) -> String {
    let (mut spelled, mut rest) = (String::new(), text);
    while let Some((before, after)) = rest.split_once("--") {
        spelled += before;
        let (name, after_name) = first_word(after);
        let is_ours = spelled.matches('`').count() % 2 == 0;
        let Some(flag) = Flag::ALL.iter().find(|flag| is_ours && flag.name() == name) else {
            spelled += "--";
            rest = after;
            continue;
        };
        let choice = after_name.strip_prefix(' ').map(first_word);
        let choice = choice.filter(|(word, _)| flag.choices.contains(word));
        let value;
        (value, rest) = choice.unwrap_or(("", after_name));
        let (method, value) = (flag.method, value.to_owned());
        spelled += &Setting { method, value }.as_method().replace("\"\"", "");
    }
    spelled + rest
}

fn first_word(text: &str) -> (&str, &str) {
    let rest = text.trim_start_matches(|c: char| c.is_ascii_lowercase() || c == '-');
    text.split_at(text.len() - rest.len())
}
