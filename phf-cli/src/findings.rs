//! What a command has found out, which it shows as text or as JSON.

use crate::{failure::Result, output};
use serde_json::{Map, Value};
use std::fmt::Display;

#[derive(Default)]
pub struct Findings {
    pub text: String,
    pub json: Map<String, Value>,
}

impl Findings {
    /// Adds a line to the text.
    pub fn line(&mut self, line: impl Display) {
        self.text += line.to_string().trim_end();
        self.text.push('\n');
    }

    /// Adds a line with a label to the text.
    pub fn say(&mut self, label: &str, text: impl Display) {
        self.line(format_args!("{label:<15} {text}"));
    }

    /// Adds a field to the JSON.
    pub fn field(&mut self, name: &str, value: impl Into<Value>) {
        self.json.insert(name.into(), value.into());
    }

    /// Adds a field to the JSON, and the same as a line to the text.
    pub fn fact(&mut self, name: &str, value: impl Display + Into<Value>) {
        self.say(&name.replace('_', " "), &value);
        self.field(name, value);
    }

    pub fn print(self, as_json: bool) -> Result<()> {
        match as_json {
            true => output::print(format!("{:#}\n", Value::from(self.json))),
            false => output::print(self.text),
        }
    }
}
