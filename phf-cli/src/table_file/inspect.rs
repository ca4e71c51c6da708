//! `perfect-map inspect`, given a table file.

use super::cell::{Entry, options_for_json};
use super::open::{Contents, OpenFile};
use crate::inspect::{Args, write_levels};
use crate::{failure::Failure, output::Findings};
use perfect_map_core::file::layout::{self, Header, Part, Section};
use perfect_map_core::hash::Case;
use serde_json::{Value, json};
use std::fmt;

pub fn run(args: &Args) -> Result<(), Failure> {
    let path = &args.table.input;
    if args.table.has_flags() {
        return Err(Failure::Call(format!(
            "{} is a table file, so the only option is --json",
            path.display()
        )));
    }
    let contents = Contents::load(path)?;
    let file = OpenFile::new(path, &contents)?;
    Survey::of(&file)?.print(args.json)
}

struct Survey {
    header: Header,
    buckets: u64,
    slots: u64,
    record_bytes: u64,
    /// How many buckets hold 0, 1, 2 and so on keys.
    bucket_sizes: Vec<u64>,
    shared_strings: usize,
    /// The distinct values of a file of ranges.
    rows: usize,
    section_bytes: Vec<(&'static str, u64)>,
}

impl Survey {
    /// The sizes of the buckets are not in the file, so every key is hashed again.
    fn of(file: &OpenFile) -> Result<Self, Failure> {
        let header = *file.raw.header();
        let sections = [
            ("ranges", &Section::SEARCHES[..]),
            ("values", &[Section::Rows]),
            ("shared", &[Section::SharedStrings]),
        ];
        let section_bytes = sections.map(|(name, sections)| {
            let lengths = sections
                .iter()
                .map(|&section| file.raw.section(section).len() as u64);
            (name, lengths.sum())
        });
        let mut survey = Self {
            header,
            buckets: 0,
            slots: 0,
            record_bytes: 0,
            bucket_sizes: Vec::new(),
            shared_strings: file.raw.shared.len(),
            rows: file.ranges.map_or(0, |ranges| ranges.rows.len()),
            section_bytes: section_bytes.into(),
        };
        let mut entry = Entry::default();
        for (number, mut records) in file.raw.records().enumerate() {
            let part = file
                .raw
                .part(number)
                .filter(|part| part.buckets > 0)
                .ok_or_else(|| file.damaged())?;
            survey.buckets += u64::from(part.buckets);
            survey.slots += part.slots() as u64;
            survey.record_bytes += records.len() as u64;
            if survey.buckets > header.file_bytes {
                return Err(file.damaged());
            }
            let mut sizes = vec![0; part.buckets as usize];
            while !records.is_empty() {
                let mut key = records;
                file.take_record(&mut records, &mut entry)?;
                let member = |&kind| Some((kind, layout::take_plain(kind, &mut key)?));
                let members = file.key.iter().map_while(member);
                sizes[part.bucket(file.raw.hash_folded(members).unwrap_or_default())] += 1;
            }
            for size in sizes {
                if size >= survey.bucket_sizes.len() {
                    survey.bucket_sizes.resize(size + 1, 0);
                }
                survey.bucket_sizes[size] += 1;
            }
        }
        Ok(survey)
    }

    /// The options that make this table again from its dump.
    fn dump_options(&self) -> String {
        let mut options = options_for_json(&self.header.types);
        options.extend((self.header.case != Case::Sensitive).then(|| "--ignore-case".into()));
        options.extend((self.header.keys == 0).then(|| "--allow-empty".into()));
        options.join(" ")
    }

    fn sum_of_squares(&self) -> u64 {
        (0..)
            .zip(&self.bucket_sizes)
            .map(|(size, count)| size * size * count)
            .sum()
    }

    fn bytes_by_part(&self) -> Vec<(&'static str, u64)> {
        let mut parts = vec![
            ("pilots", self.buckets * Part::PILOT_BYTES as u64),
            ("cells", self.slots * Part::CELL_BYTES as u64),
            ("records", self.record_bytes),
        ];
        parts.retain(|_| !self.header.types.has_ranges());
        parts.extend(self.section_bytes.iter().filter(|&&(_, bytes)| bytes > 0));
        let known = parts.iter().map(|&(_, bytes)| bytes).sum();
        parts.insert(0, ("header", self.header.file_bytes.saturating_sub(known)));
        parts
    }
}

impl Findings for Survey {
    fn json(&self) -> Value {
        let header = &self.header;
        let mut findings = if header.types.has_ranges() {
            json!({
                "ranges": header.keys,
                "distinct_values": self.rows,
                "strategy": "range-search",
            })
        } else {
            json!({
                "ignores_case": header.case == Case::IgnoreAscii,
                "keys": header.keys,
                "strategy": "fks",
                "parts": header.parts,
                "buckets": self.buckets,
                "slots": self.slots,
                "sum_of_squares": self.sum_of_squares(),
                "bucket_sizes": self.bucket_sizes,
            })
        };
        findings["format"] = header.format().into();
        findings["type"] = header.types.to_string().into();
        findings["dump_options"] = self.dump_options().into();
        findings["shared_strings"] = self.shared_strings.into();
        findings["bytes"] = header.file_bytes.into();
        findings["bytes_by_part"] = Value::from_iter(self.bytes_by_part());
        findings
    }
}

impl fmt::Display for Survey {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (header, squares) = (&self.header, self.sum_of_squares());
        let per_key = |amount: u64| amount as f64 / header.keys.max(1) as f64;
        let case = if header.case == Case::IgnoreAscii {
            ", ignoring case"
        } else {
            ""
        };
        writeln!(f, "table file      format {}", header.format())?;
        writeln!(f, "type            {}{case}", header.types)?;
        writeln!(f, "pack its dump   {}", self.dump_options())?;
        let unit = if header.types.has_ranges() {
            writeln!(f, "ranges          {}", header.keys)?;
            writeln!(f, "distinct values {}", self.rows)?;
            "a range"
        } else {
            writeln!(f, "keys            {}", header.keys)?;
            writeln!(f, "parts           {}", header.parts)?;
            write_levels(f, header.keys, self.buckets, self.slots, squares)?;
            "a key"
        };
        if self.shared_strings > 0 {
            writeln!(f, "shared strings  {}", self.shared_strings)?;
        }
        writeln!(f, "\nsection            bytes {unit:>7}")?;
        for (section, bytes) in self
            .bytes_by_part()
            .into_iter()
            .chain([("total", header.file_bytes)])
        {
            writeln!(f, "{section:<11} {bytes:>12} {:>7.1}", per_key(bytes))?;
        }
        Ok(())
    }
}
