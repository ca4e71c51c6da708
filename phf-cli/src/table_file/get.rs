//! `perfect-map get`.

use super::cell::{ByteStyle, Entry};
use super::open::{Contents, OpenFile};
use crate::failure::Failure;
use perfect_map_core::file::layout::{Kind, Octets};
use std::borrow::Cow;
use std::ffi::OsString;
use std::io::{self, BufRead, BufReader, BufWriter, StdoutLock, Write};
use std::path::{Path, PathBuf};

const EXAMPLES: &str = "\
Examples:
  perfect-map get ports.pmap ssh http
  perfect-map get geoip.pmap 8.8.8.8 2001:4860::1
  cut -f1 queries.tsv | perfect-map get ports.pmap --json

Each value is a line, with tabs between columns. A set prints the key. An absent key is named on
standard error, and makes the exit status 1. The members of a tuple key are consecutive arguments,
or a line with tabs between them.";

#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// The table file, or - for standard input
    file: PathBuf,
    /// The keys [default: the lines of standard input]
    #[arg(value_name = "KEY", allow_negative_numbers = true)]
    keys: Vec<OsString>,
    /// Print a line of JSON for every key: its entry, or null
    #[arg(long)]
    json: bool,
    /// Take and print keys and values that are bytes in hexadecimal
    #[arg(long)]
    hex: bool,
    /// Skip the checksum, which reads the whole file. A damaged file may then answer wrongly
    #[arg(long)]
    no_verify: bool,
}

pub fn run(args: &Args) -> Result<(), Failure> {
    if args.file == Path::new("-") && args.keys.is_empty() {
        return Err(Failure::Call(
            "standard input cannot be both the table file and the keys".to_owned(),
        ));
    }
    let contents = Contents::load(&args.file)?;
    let open = if args.no_verify {
        OpenFile::unverified
    } else {
        OpenFile::new
    };
    let mut answers = Answers {
        file: open(&args.file, &contents)?,
        json: args.json,
        style: if args.hex {
            ByteStyle::Hex
        } else {
            ByteStyle::Raw
        },
        entry: Entry::default(),
        out: BufWriter::new(io::stdout().lock()),
        all_found: true,
    };
    if args.keys.is_empty() {
        answer_lines(&mut answers)?;
    }
    // An argument with tabs is a whole tuple key, as a line is.
    let members = answers.file.key.len();
    let mut arguments = args.keys.iter().map(|key| key.as_encoded_bytes());
    while let Some(first) = arguments.next() {
        let more = if first.contains(&b'\t') {
            0
        } else {
            members - 1
        };
        let key = Vec::from_iter([first].into_iter().chain(arguments.by_ref().take(more)));
        answers.answer(&key.join(&b'\t'))?;
    }
    answers.out.flush().map_err(Failure::printing)?;
    if answers.all_found {
        Ok(())
    } else {
        Err(Failure::Absent)
    }
}

fn answer_lines(answers: &mut Answers) -> Result<(), Failure> {
    let (mut input, mut line) = (
        BufReader::with_capacity(1 << 16, io::stdin().lock()),
        Vec::new(),
    );
    loop {
        // Whoever asks may be waiting for an answer before they ask again.
        if !input.buffer().contains(&b'\n') {
            answers.out.flush().map_err(Failure::printing)?;
        }
        line.clear();
        match input.read_until(b'\n', &mut line) {
            Ok(0) => return Ok(()),
            Ok(_) => {
                let key = line.strip_suffix(b"\n").unwrap_or(&line);
                answers.answer(key.strip_suffix(b"\r").unwrap_or(key))?;
            }
            Err(cause) => return Err(Failure::Work(format!("cannot read the keys: {cause}"))),
        }
    }
}

struct Answers<'a> {
    file: OpenFile<'a>,
    json: bool,
    style: ByteStyle,
    entry: Entry<'a>,
    out: BufWriter<StdoutLock<'static>>,
    all_found: bool,
}

impl Answers<'_> {
    fn answer(&mut self, query: &[u8]) -> Result<(), Failure> {
        let kinds = &self.file.key;
        let texts = query.splitn(kinds.len(), |&byte| byte == b'\t');
        let mut members = Vec::new();
        for (&kind, text) in kinds.iter().zip(texts) {
            let Some(member) = key_bytes(kind, text, self.style) else {
                return self.absent(query, &format!("is not a valid {}", kind.name()));
            };
            members.push(member);
        }
        if members.len() < kinds.len() {
            return self.absent(query, &format!("needs {} members", kinds.len()));
        }
        let key = Vec::from_iter(members.iter().map(|member| &member[..]));
        if !self.file.find(&key, &mut self.entry)? {
            return self.absent(query, "is not found");
        }
        let printed = if self.json {
            self.entry.write_json(&mut self.out)
        } else {
            self.entry.write_text(self.style, &mut self.out)
        };
        printed.map_err(Failure::printing)
    }

    fn absent(&mut self, query: &[u8], why: &str) -> Result<(), Failure> {
        self.all_found = false;
        if self.json {
            return self.out.write_all(b"null\n").map_err(Failure::printing);
        }
        // On a terminal, the message then stands where the value would have.
        self.out.flush().map_err(Failure::printing)?;
        let message = format!("the key {:?} {why}\n", String::from_utf8_lossy(query));
        let _ = io::stderr().write_all(message.as_bytes());
        Ok(())
    }
}

/// The bytes that the file would have for `query`; `None` if it is not of the keys' type.
fn key_bytes(kind: Kind, query: &[u8], style: ByteStyle) -> Option<Cow<'_, [u8]>> {
    let text = || std::str::from_utf8(query).ok();
    Some(match (kind, kind.width()) {
        (Kind::Bytes, _) if style == ByteStyle::Hex => hex_bytes(text()?.trim())?.into(),
        (Kind::Ip, _) => Octets::of(text()?.trim().parse().ok()?)
            .as_ref()
            .to_vec()
            .into(),
        (Kind::Bool, _) => vec![u8::from(text()?.parse::<bool>().ok()?)].into(),
        (_, None) => query.into(),
        (Kind::Char, _) => u32::from(character(text()?)?).to_le_bytes().to_vec().into(),
        (_, Some(width)) => integer(text()?.trim(), kind.name().starts_with('i'), width)?.into(),
    })
}

fn hex_bytes(text: &str) -> Option<Vec<u8>> {
    let digit = |byte: u8| char::from(byte).to_digit(16);
    let byte = |pair: &[u8]| Some((digit(pair[0])? << 4 | digit(*pair.get(1)?)?) as u8);
    text.strip_prefix("0x")
        .unwrap_or(text)
        .as_bytes()
        .chunks(2)
        .map(byte)
        .collect()
}

fn character(text: &str) -> Option<char> {
    match text.strip_prefix("U+").or(text.strip_prefix("0x")) {
        Some(digits) => char::from_u32(u32::from_str_radix(digits, 16).ok()?),
        None => text.parse().ok(),
    }
}

fn integer(text: &str, is_signed: bool, width: usize) -> Option<Vec<u8>> {
    let (is_negative, text) = text
        .strip_prefix('-')
        .map_or((false, text), |rest| (true, rest));
    let prefixes = [("0x", 16), ("U+", 16), ("0o", 8), ("0b", 2), ("", 10)];
    let (digits, radix) = prefixes
        .into_iter()
        .find_map(|(prefix, radix)| Some((text.strip_prefix(prefix)?, radix)))?;
    let magnitude = u128::from_str_radix(digits, radix).ok()?;
    let greatest = u128::MAX >> (128 - 8 * width + usize::from(is_signed));
    let (limit, bits) = match (is_negative, is_signed) {
        (false, _) => (greatest, magnitude),
        (true, true) => (greatest + 1, magnitude.wrapping_neg()),
        (true, false) => (0, 0),
    };
    (magnitude <= limit).then(|| bits.to_le_bytes()[..width].to_vec())
}
