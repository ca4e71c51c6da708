//! `Scripts.txt` (Unicode, Inc.), read without perfect-map.

use anyhow::{Context, Result};
use ranges::exported::Script;

#[derive(Clone, Copy)]
pub struct ScriptRange {
    pub first: char,
    pub last: char,
    pub script: Script,
}

/// Both lists are sorted.
pub struct ScriptRanges {
    /// As the file has them.
    pub listed: Vec<ScriptRange>,
    /// With neighbours of one script joined.
    pub joined: Vec<ScriptRange>,
}

impl ScriptRanges {
    pub fn read() -> Result<Self> {
        let text = std::fs::read_to_string(env!("SCRIPTS"))?;
        let rows = text
            .lines()
            .filter_map(|line| line.split('#').next()?.split_once(';'));
        let mut listed = rows.map(parse).collect::<Result<Vec<_>>>()?;
        listed.sort_by_key(|range| range.first);
        let runs =
            listed.chunk_by(|a, b| a.script == b.script && a.last as u32 + 1 == b.first as u32);
        let joined = Vec::from_iter(runs.map(|run| ScriptRange {
            first: run[0].first,
            ..run[run.len() - 1]
        }));
        Ok(Self { listed, joined })
    }
}

fn parse((ends, script): (&str, &str)) -> Result<ScriptRange> {
    let (first, last) = ends.split_once("..").unwrap_or((ends, ends));
    let end = |hex: &str| char::from_u32(u32::from_str_radix(hex.trim(), 16)?).context("no char");
    Ok(ScriptRange {
        first: end(first)?,
        last: end(last)?,
        script: script.trim().parse().ok().context("no script")?,
    })
}
