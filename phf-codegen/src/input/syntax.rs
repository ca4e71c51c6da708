//! The options about a key file's syntax, checked before any of it is read.

use super::foreign;
use crate::error::{Result, quoted};
use crate::options::{Format, Header, Options, Quotes, Word};
use encoding_rs::{Encoding, UTF_16LE};
use std::path::Path;

#[derive(Clone)]
pub struct Syntax {
    pub options: Options,
    pub format: Format,
    pub encoding: Option<&'static Encoding>,
    /// Whether the encoding's label leaves the byte order to a byte-order mark.
    pub needs_mark: bool,
    pub delimiter: Option<Delimiter>,
}

/// The separator between the cells of a row.
#[derive(Clone, PartialEq, Eq)]
pub enum Delimiter {
    Text(String),
    /// Any run of spaces and tabs.
    Whitespace,
}

/// What the table will take from the file, as far as that bears on how it is read.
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
            name.chars()
                .filter(|c| c.is_alphanumeric())
                .flat_map(char::to_lowercase)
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
        self.columns
            .iter()
            .filter_map(ColumnName::number)
            .max()
            .unwrap_or(0)
    }
}

impl Syntax {
    pub fn new(options: &Options, path: &Path) -> Result<Self> {
        let tab = |text: &String| {
            if ["tab", r"\t"].contains(&&**text) {
                "\t".to_owned()
            } else {
                text.clone()
            }
        };
        let delimiter = options.delimiter.as_ref().map(|text| match text.as_str() {
            "whitespace" => Delimiter::Whitespace,
            _ => Delimiter::Text(tab(text)),
        });
        let format = match (options.format.or(Format::from_extension(path)), &delimiter) {
            (Some(format), _) => format,
            (None, Some(Delimiter::Text(text))) if text == "\t" => Format::Tsv,
            (None, Some(_)) => Format::Csv,
            (None, None) if options.pointer.is_some() => Format::Json,
            (None, None) => foreign::check_extension(path).map(|()| Format::Lines)?,
        };
        let label = options.encoding.as_deref();
        let encoding = label.map(encoding).transpose()?;
        let comments = options.comments.iter().map(tab).collect();
        let syntax = Self {
            options: Options {
                comments,
                ..options.clone()
            },
            format,
            encoding,
            needs_mark: encoding == Some(UTF_16LE)
                && !label.unwrap_or("").to_lowercase().ends_with("le"),
            delimiter,
        };
        syntax.check()?;
        Ok(syntax)
    }

    fn check(&self) -> Result<()> {
        use Format::{Csv, Gperf, Json, Tsv};
        let options = &self.options;
        let is_blank = |prefix: &String| prefix.trim().is_empty();
        bail!(if options.comments.iter().any(String::is_empty) || options.inline_comments.iter().any(is_blank);
            options: "--comment and --inline-comment need the text that starts a comment, such as #");
        if let Some(Delimiter::Text(text)) = &self.delimiter {
            bail!(if text.is_empty() || text.contains(['"', '\r', '\n']);
                options: "{} cannot be a delimiter", quoted(text);
                "use text without a quote or a line end, or `tab` or `whitespace`");
            bail!(if self.starts_inline_comment(text.as_bytes());
                options: "--inline-comment and --delimiter cannot be the same";
                "--comment skips only the lines that start with it");
        }
        bail!(if options.pointer.as_ref().is_some_and(|pointer| !pointer.is_empty() && !pointer.starts_with('/'));
            options: "a --pointer starts with a slash, as in /data/items");
        let particular: [(_, _, &[Format]); 4] = [
            (
                "--delimiter",
                options.delimiter.is_some(),
                &[Csv, Tsv, Gperf],
            ),
            (
                "--header",
                options.header == Some(Header::Present),
                &[Csv, Tsv],
            ),
            (
                "--quotes",
                options.quotes == Some(Quotes::Syntax),
                &[Csv, Tsv],
            ),
            ("--pointer", options.pointer.is_some(), &[Json]),
        ];
        for (flag, is_given, formats) in particular {
            bail!(if is_given && !formats.contains(&self.format);
                options: "{flag} does not apply to the {} format", self.format.word();
                format(formats[0].word()) => "if that is the file's format");
        }
        Ok(())
    }

    pub fn splits_at_whitespace(&self) -> bool {
        self.delimiter == Some(Delimiter::Whitespace)
    }

    pub fn is_ragged(&self) -> bool {
        self.options.ragged || self.splits_at_whitespace() || self.format == Format::Ucd
    }

    /// Whether `line` starts with a comment's prefix, after any spaces.
    #[inline]
    pub fn is_comment(&self, line: &[u8]) -> bool {
        self.options.comments.iter().any(|prefix| {
            // Between cells a tab is a delimiter, so it is no indentation.
            let is_indent =
                |byte: u8| byte == b' ' || (byte == b'\t' && self.format != Format::Tsv);
            let indent = line.iter().take_while(|&&byte| is_indent(byte)).count();
            line.starts_with(prefix.as_bytes()) || line[indent..].starts_with(prefix.as_bytes())
        })
    }

    pub fn starts_inline_comment(&self, text: &[u8]) -> bool {
        let mut prefixes = self.options.inline_comments.iter().map(String::as_bytes);
        prefixes.any(|prefix| prefix.first() == text.first() && text.starts_with(prefix))
    }

    /// The length of `text` before any inline comment.
    #[inline]
    pub fn len_before_comment(&self, text: &[u8]) -> usize {
        let mut starts = 0..text.len() * usize::from(!self.options.inline_comments.is_empty());
        let first = starts.find(|&at| self.starts_inline_comment(&text[at..]));
        first.unwrap_or(text.len())
    }
}

fn encoding(label: &str) -> Result<&'static Encoding> {
    let known = |label: &str| Encoding::for_label_no_replacement(label.as_bytes());
    known(label)
        .or_else(|| known(&label.replace('-', "")))
        .ok_or_else(|| {
            error!(options: "unknown encoding `{label}`";
                "use a name such as utf-8, utf-16le, windows-1252, shift_jis, gbk or euc-kr")
        })
}
