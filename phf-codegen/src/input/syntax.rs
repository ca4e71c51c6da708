//! The options about a key file's syntax, checked before any of it is read.

use super::{foreign, line};
use crate::error::{Result, quoted};
use crate::options::{Format, Header, Options, Quotes, Word};
use encoding_rs::Encoding;
use std::path::Path;

#[derive(Clone)]
pub struct Syntax {
    pub options: Options,
    pub format: Format,
    pub encoding: Option<&'static Encoding>,
    pub delimiter: Option<Delimiter>,
}

/// The separator between the cells of a row.
#[derive(Clone, PartialEq, Eq)]
pub enum Delimiter {
    Text(String),
    /// Any run of spaces and tabs.
    Whitespace,
}

impl Syntax {
    pub fn new(options: &Options, path: &Path) -> Result<Self> {
        let tab = |text: &String| match text.as_str() {
            "tab" | r"\t" => "\t".to_owned(),
            _ => text.clone(),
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
        let encoding = options.encoding.as_deref().map(encoding).transpose()?;
        let mut options = options.clone();
        options.comments = options.comments.iter().map(tab).collect();
        let syntax = Self {
            options,
            format,
            encoding,
            delimiter,
        };
        syntax.check().map(|()| syntax)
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
        let only_for = |formats: &[Format], flag: &str, is_given: bool| {
            bail!(if is_given && !formats.contains(&self.format);
                options: "{flag} does not apply to the {} format", self.format.word();
                format(formats[0].word()) => "if that is the file's format");
            Ok(())
        };
        let (header, quotes) = (options.header, options.quotes);
        only_for(&[Csv, Tsv, Gperf], "--delimiter", self.delimiter.is_some())?;
        only_for(&[Csv, Tsv], "--header", header == Some(Header::Present))?;
        only_for(&[Csv, Tsv], "--quotes", quotes == Some(Quotes::Syntax))?;
        only_for(&[Json], "--pointer", options.pointer.is_some())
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

    fn starts_inline_comment(&self, text: &[u8]) -> bool {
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

    /// The same for a `line` of C or JSON, where the indexes that `opens_literal` picks start literals.
    pub fn len_before_code_comment(
        &self,
        line: &[u8],
        opens_literal: impl Fn(usize) -> bool,
    ) -> usize {
        // Quotes that nothing closes are text. Each kind is followed to the line's end only once.
        let (mut at, mut unclosed) = (0, Vec::new());
        while at < line.len() && !self.options.inline_comments.is_empty() {
            if self.starts_inline_comment(&line[at..]) {
                return at;
            }
            let opens = opens_literal(at) && !unclosed.contains(&line[at]);
            let len = opens.then(|| line::literal_len(&line[at..]));
            unclosed.extend((len == Some(None)).then_some(line[at]));
            at += len.flatten().unwrap_or(1);
        }
        line.len()
    }
}

fn encoding(label: &str) -> Result<&'static Encoding> {
    let known = |label: &str| Encoding::for_label_no_replacement(label.as_bytes());
    let found = known(label).or_else(|| known(&label.replace('-', "")));
    found.ok_or(error!(options: "unknown encoding `{label}`";
        "use a name such as utf-8, utf-16le, windows-1252, shift_jis, gbk or euc-kr"))
}
