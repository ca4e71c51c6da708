//! `perfect-map inspect`, given a table file.

use super::open::{Contents, OpenFile};
use crate::inspect::{Args, write_levels};
use crate::{failure::Failure, output::Findings};
use perfect_map_core::file::layout::{self, Header, Kind, Part};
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
    file.verify()?;
    Survey::of(&file)?.print(args.json)
}

struct Survey {
    header: Header,
    buckets: u64,
    slots: u64,
    record_bytes: u64,
    /// How many buckets hold 0, 1, 2 and so on keys.
    bucket_sizes: Vec<u64>,
}

impl Survey {
    /// The sizes of the buckets are not in the file, so every key is hashed again.
    fn of(file: &OpenFile) -> Result<Self, Failure> {
        let header = *file.raw.header();
        let mut survey = Self {
            header,
            buckets: 0,
            slots: 0,
            record_bytes: 0,
            bucket_sizes: Vec::new(),
        };
        let mut values = Vec::new();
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
                let key = take_key(file.key, &mut records).ok_or_else(|| file.damaged())?;
                file.take_values(&mut records, &mut values)?;
                sizes[part.bucket(file.raw.hash(key, header.case))] += 1;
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

    fn sum_of_squares(&self) -> u64 {
        (0..)
            .zip(&self.bucket_sizes)
            .map(|(size, count)| size * size * count)
            .sum()
    }

    fn bytes_by_part(&self) -> [(&'static str, u64); 4] {
        let pilots = self.buckets * Part::PILOT_BYTES as u64;
        let cells = self.slots * Part::CELL_BYTES as u64;
        let rest = self
            .header
            .file_bytes
            .saturating_sub(pilots + cells + self.record_bytes);
        [
            ("header", rest),
            ("pilots", pilots),
            ("cells", cells),
            ("records", self.record_bytes),
        ]
    }
}

/// Removes a key from the front of `records`, and gives the bytes that are hashed.
fn take_key<'a>(kind: Kind, records: &mut &'a [u8]) -> Option<&'a [u8]> {
    let Some(width) = kind.width() else {
        return layout::take_string(records);
    };
    let key;
    (key, *records) = records.split_at_checked(width)?;
    Some(key)
}

impl Findings for Survey {
    fn json(&self) -> Value {
        let header = &self.header;
        json!({
            "format": Header::FORMAT,
            "type": header.types.to_string(),
            "ignores_case": header.case == Case::IgnoreAscii,
            "keys": header.keys,
            "strategy": "fks",
            "parts": header.parts,
            "buckets": self.buckets,
            "slots": self.slots,
            "sum_of_squares": self.sum_of_squares(),
            "bucket_sizes": self.bucket_sizes,
            "bytes": header.file_bytes,
            "bytes_by_part": Value::from_iter(self.bytes_by_part()),
        })
    }
}

impl fmt::Display for Survey {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (header, squares) = (&self.header, self.sum_of_squares());
        let per_key = |amount: u64| amount as f64 / header.keys.max(1) as f64;
        let case = if header.case == Case::IgnoreAscii {
            ", ignoring ASCII case"
        } else {
            ""
        };
        writeln!(f, "table file      format {}", Header::FORMAT)?;
        writeln!(f, "type            {}{case}", header.types)?;
        writeln!(f, "keys            {}", header.keys)?;
        writeln!(f, "parts           {}", header.parts)?;
        write_levels(f, header.keys, self.buckets, self.slots, squares)?;
        writeln!(f, "\nsection            bytes   a key")?;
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
