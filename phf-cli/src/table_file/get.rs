//! `perfect-map get`.

use super::cell::{ByteStyle, Entry, type_name};
use super::open::{OpenFile, load};
use crate::failure::{Failure, Result};
use perfect_map_codegen::{KeyParser, pack::member_bytes};
use perfect_map_core::file::layout::Kind;
use std::ffi::OsString;
use std::io::{self, BufRead, BufReader, BufWriter, Read, StdoutLock, Write};
use std::path::{Path, PathBuf};

const LONGEST_LINE: usize = 16 << 20;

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
    /// Take keys that are bytes, integers or code points in hexadecimal, and print bytes so
    #[arg(long)]
    hex: bool,
    /// Skip the checksum, which reads the whole file. A damaged file may then answer wrongly
    #[arg(long)]
    no_verify: bool,
}

pub fn run(args: &Args) -> Result<()> {
    if args.file == Path::new("-") && args.keys.is_empty() {
        return Err(wrong_call!(
            "standard input cannot be both the table file and the keys"
        ));
    }
    let contents = load(&args.file)?;
    let file = match args.no_verify {
        true => OpenFile::unverified(&args.file, &*contents)?,
        false => OpenFile::new(&args.file, &*contents)?,
    };
    let style = match args.hex {
        true => ByteStyle::Hex,
        false => ByteStyle::Raw,
    };
    let parsers = file.key.iter().map(|&kind| key_parser(kind, style));
    let mut answers = Answers {
        parsers: parsers.collect::<Result<_, _>>()?,
        file,
        json: args.json,
        style,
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
        let is_whole = first.contains(&b'\t');
        let more = if is_whole { 0 } else { members - 1 };
        let key = Vec::from_iter([first].into_iter().chain(arguments.by_ref().take(more)));
        answers.answer(&key.join(&b'\t'))?;
    }
    answers.out.flush().map_err(Failure::printing)?;
    answers.all_found.then_some(()).ok_or(Failure::Absent)
}

fn answer_lines(answers: &mut Answers) -> Result<()> {
    let mut input = BufReader::with_capacity(1 << 16, io::stdin().lock());
    let mut line = Vec::new();
    loop {
        // Whoever asks may be waiting for an answer before they ask again.
        if !input.buffer().contains(&b'\n') {
            answers.out.flush().map_err(Failure::printing)?;
        }
        line.clear();
        let mut bounded = (&mut input).take(LONGEST_LINE as u64);
        match bounded.read_until(b'\n', &mut line) {
            Ok(0) => return Ok(()),
            Ok(LONGEST_LINE) => {
                let most = LONGEST_LINE >> 20;
                return Err(failure!("a key's line is past the limit of {most} MiB"));
            }
            Ok(_) => {
                KeyParser::key_on_line(&line).map_or(Ok(()), |key| answers.answer(key))?;
            }
            Err(cause) => return Err(failure!("cannot read the keys: {cause}")),
        }
    }
}

struct Answers<'a> {
    file: OpenFile<'a>,
    /// One for each member of the key.
    parsers: Vec<KeyParser>,
    json: bool,
    style: ByteStyle,
    entry: Entry<'a>,
    out: BufWriter<StdoutLock<'static>>,
    all_found: bool,
}

impl Answers<'_> {
    fn answer(&mut self, query: &[u8]) -> Result<()> {
        let kinds = &self.file.key;
        let texts = query.splitn(kinds.len(), |&byte| byte == b'\t');
        let mut members = Vec::new();
        for ((&kind, parser), text) in kinds.iter().zip(&self.parsers).zip(texts) {
            let Ok(member) = parser.parse(text) else {
                return self.absent(query, &format!("is not a valid {}", kind.name()));
            };
            members.push(member_bytes(member, kind));
        }
        if members.len() < kinds.len() {
            return self.absent(query, &format!("needs {} members", kinds.len()));
        }
        let key = Vec::from_iter(members.iter().map(|member| &member[..]));
        if !self.file.find(&key, &mut self.entry)? {
            return self.absent(query, "is not found");
        }
        let printed = match self.json {
            true => self.entry.write_json(&mut self.out),
            false => self.entry.write_text(self.style, &mut self.out),
        };
        printed.map_err(Failure::printing)
    }

    fn absent(&mut self, query: &[u8], why: &str) -> Result<()> {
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

/// The reader of keys of this `kind`. With `--hex`, bytes, integers and code points are hexadecimal.
fn key_parser(kind: Kind, style: ByteStyle) -> Result<KeyParser> {
    let name = type_name(kind);
    let is_hex = style == ByteStyle::Hex && !matches!(kind, Kind::Text | Kind::Bool | Kind::Ip);
    let notation = if is_hex { "hex:" } else { "" };
    Ok(KeyParser::new(&format!("{notation}{name}"))?)
}
