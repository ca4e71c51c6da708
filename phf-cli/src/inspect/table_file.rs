//! `perfect-map inspect`, given a table file.

use super::{Args, parts};
use crate::table_file::{Entry, OpenFile, load, options_for_json};
use crate::{failure::Result, findings::Findings};
use perfect_map_core::file::layout::{self, Kind, Part, Section};
use perfect_map_core::hash::Case;

pub fn inspect(args: &Args) -> Result<Findings> {
    let path = &args.table.input;
    if args.table.has_flags() {
        let path = path.display();
        return Err(wrong_call!(
            "{path} is a table file, so the only option is --json"
        ));
    }
    let contents = load(path)?;
    let file = OpenFile::new(path, &*contents)?;
    let (header, mut found) = (file.raw.header(), Findings::default());
    let (keys, ignores_case) = (header.keys as usize, header.case == Case::IgnoreAscii);

    let mut options = options_for_json(&header.types);
    // A key may hold text that would raise a doubt in a file that people wrote.
    options.extend(file.key.contains(&Kind::Text).then(|| "--no-trim".into()));
    options.extend(ignores_case.then(|| "--ignore-case".into()));
    options.extend((keys == 0).then(|| "--allow-empty".into()));
    let case = if ignores_case { ", ignoring case" } else { "" };
    found.say("table file", format!("format {}", header.format()));
    found.say("type", format!("{}{case}", header.types));
    found.say("pack its dump", options.join(" "));
    found.field("format", header.format());
    found.field("type", header.types.to_string());
    found.field("dump_options", options.join(" "));
    found.fact("shared_strings", file.raw.shared.len());

    let mut sizes = Vec::new();
    let unit = if let Some(ranges) = file.ranges {
        found.field("strategy", "range-search");
        found.fact("ranges", keys);
        found.fact("distinct_values", ranges.rows.len());
        "a range"
    } else {
        found.field("strategy", "fks");
        found.field("ignores_case", ignores_case);
        found.fact("keys", keys);
        found.fact("parts", header.parts);
        sizes.extend(describe_parts(&file, &mut found)?);
        "a key"
    };
    let length = |section| file.raw.section(section).len();
    let sections = [
        ("ranges", Section::SEARCHES.map(length).iter().sum()),
        ("values", length(Section::Rows)),
        ("shared", length(Section::SharedStrings)),
    ];
    sizes.extend(sections.into_iter().filter(|&(_, bytes)| bytes > 0));
    let known = sizes.iter().map(|&(_, bytes)| bytes).sum();
    sizes.insert(0, ("header", file.raw.bytes().len().saturating_sub(known)));
    parts::bytes(&mut found, &sizes, keys, unit);
    Ok(found)
}

/// Describes the levels, and gives the bytes of the pilots, the cells and the records.
///
/// The sizes of the buckets are not in the file, so every key is hashed again.
fn describe_parts(file: &OpenFile, found: &mut Findings) -> Result<[(&'static str, usize); 3]> {
    let (mut buckets, mut slots, mut record_bytes) = (0, 0, 0);
    let (mut bucket_sizes, mut entry) = (Vec::new(), Entry::default());
    for (number, mut records) in file.raw.records().enumerate() {
        let part = file.raw.part(number).unwrap_or_default();
        buckets += part.buckets as usize;
        slots += part.slots();
        record_bytes += records.len();
        if part.buckets == 0 || buckets > file.raw.bytes().len() {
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
            bucket_sizes.resize(bucket_sizes.len().max(size + 1), 0);
            bucket_sizes[size] += 1;
        }
    }
    parts::levels(found, slots, &bucket_sizes);
    Ok([
        ("pilots", buckets * Part::PILOT_BYTES),
        ("cells", slots * Part::CELL_BYTES),
        ("records", record_bytes),
    ])
}
