//! Keys that come more than once, and ranges that overlap.

use super::batch::{Keys, combination};
use super::{Reader, cell::Notation, overlaps, request::KeyUse, schema::Key};
use crate::error::{Error, Result, quoted};
use crate::input::{Row, Syntax, limits};
use crate::model::{Groups, Rows, Type, ValueColumn};
use crate::options::Duplicates::{self, Collect, Last, Narrowest};
use perfect_map_solver::{self as solver, Case, Duplicate};

/// The positions to keep among `len` keys that have these `repeats`, in order. `place` tells where
/// a position's row is in the file. Where `choice` allows no repeat, the error is the soonest one.
pub fn kept<P: Ord>(
    len: usize,
    repeats: &[Duplicate],
    choice: Duplicates,
    place: impl Fn(usize) -> P,
) -> Result<Vec<u32>, [usize; 2]> {
    // For the first position of each key, the position that is kept. The others have none.
    let mut kept = Vec::from_iter((0..len as u32).map(Some));
    let pairs = repeats.iter().map(|repeat| {
        let so_far = kept[repeat.first].map_or(repeat.first, |position| position as usize);
        let mut rivals = [so_far, repeat.second];
        rivals.sort_by_key(|&position| place(position));
        kept[repeat.second] = None;
        kept[repeat.first] = Some(rivals[usize::from(choice == Last)] as u32);
        rivals
    });
    let soonest = pairs.min_by_key(|&[_, second]| place(second));
    if let (Some(pair), Duplicates::Error | Narrowest) = (soonest, choice) {
        return Err(pair);
    }
    let mut kept = Vec::from_iter(kept.into_iter().flatten());
    kept.sort_unstable();
    Ok(kept)
}

/// A key as the file has it: its offset, its cells in backticks, and its first cell untrimmed.
type Written = (usize, String, Vec<u8>);

impl Reader {
    fn choice(&self, key: &Key) -> Duplicates {
        match key.usage {
            KeyUse::Group => Collect,
            _ => self.rows.options().duplicates,
        }
    }

    /// Leaves each key of `all` once, and returns the rows that they lead to.
    pub(super) fn deduplicate(&self, key: &Key, all: &mut Keys) -> Result<Rows> {
        let (mut repeats, choice) = (solver::duplicates(&all.keys, key.case), self.choice(key));
        if repeats.is_empty() && choice != Collect {
            return Ok(Rows::One(std::mem::take(&mut all.rows)));
        }
        let kept = kept(all.keys.len(), &repeats, choice, |position| position);
        let kept = kept.map_err(|[a, b]| self.repeat(key, [a as u64, b as u64]))?;
        all.keys = all.keys.select(kept.iter().map(|&at| at as usize));
        if choice != Collect {
            let rows = kept.iter().map(|&at| all.rows[at as usize]);
            return Ok(Rows::One(rows.collect()));
        }
        repeats.sort_unstable_by_key(|repeat| (repeat.first, repeat.second));
        let (mut groups, mut repeats) = (Groups::default(), repeats.into_iter().peekable());
        for first in kept.into_iter().map(|position| position as usize) {
            let others = std::iter::from_fn(|| Some(repeats.next_if(|r| r.first == first)?.second));
            groups.push([first].into_iter().chain(others).map(|at| all.rows[at]));
        }
        Ok(Rows::Many(groups))
    }

    /// Cuts the ranges of `all` where they overlap, and returns the rows that each piece leads to.
    pub(super) fn cut(&self, key: &Key, all: &mut Keys, values: &[ValueColumn]) -> Result<Rows> {
        let (choice, ranges) = (self.choice(key), std::mem::take(&mut all.ranges));
        let fields = self.schema.values.iter().zip(values);
        let fields = Vec::from_iter(fields.filter(|(column, _)| !column.cell_type.range));
        let cells = |at: usize| {
            let row = all.rows[at] as usize;
            fields.iter().map(move |field| field.1.strings().get(row))
        };
        let collected = ranges.iter().copied().filter(|_| choice == Collect);
        // Ranges that lie inside one another give each piece many rows, up to the square of their number.
        let mut members = 0;
        overlaps::each_piece(collected, |_, holders| {
            members += holders.len();
            bail!(if members > limits::KEYS;
                "these ranges overlap so much that their groups pass the limit of {} rows", limits::KEYS;
                "keep fewer rows with --where, or one for each key with {}--duplicates first", if key.is_index() { "--index and " } else { "" });
            Ok(())
        })?;
        let (mut groups, compare) = (Groups::default(), |a, b| cells(a).cmp(cells(b)));
        let resolved = overlaps::resolve(&ranges, choice, compare, |piece, winners| {
            all.ranges.push(piece);
            groups.push(winners.map(|at| all.rows[at]));
        });
        resolved.map_err(|[a, b]| self.repeat(key, [a as u64, b as u64]))?;
        Ok(match choice {
            Collect => Rows::Many(groups),
            _ => Rows::One(groups.members),
        })
    }

    /// The error for two equal keys of a map or a set, given their numbers among all its keys from 0.
    #[cfg(feature = "pack")]
    pub fn duplicate_error(&self, positions: [u64; 2]) -> Error {
        let error = self.repeat(&self.schema.keys[0], positions);
        self.rows.text.locate(error)
    }

    fn repeat(&self, key: &Key, positions: [u64; 2]) -> Error {
        let [(first, a, spaced_a), (second, b, spaced_b)] = match self.as_written(key, positions) {
            Ok(pair) => pair,
            Err(error) => return error,
        };
        let lines = match [first, second].map(|offset| self.rows.text.line_of(offset)) {
            [a, b] if a == b => format!("twice on line {a}"),
            [a, b] => format!("on line {a} and line {b}"),
        };
        let (of, values) = (&key.members[0].cell_type, self.schema.values.len());
        let is_trimmed = a == b && spaced_a != spaced_b && of.base.is_string() && !of.list;
        let is_tie = of.range && self.choice(key) == Narrowest;
        let key_is = format!("duplicate key {a}");
        let mut cause = match (a == b, of.range) {
            _ if is_tie => {
                format!("{a} and {b} {lines} are equally narrow, but have different values")
            }
            _ if is_trimmed => format!("{key_is} {lines}, once the spaces around it are trimmed"),
            (true, _) => format!("{key_is} {lines}"),
            (_, true) => format!("duplicate keys {lines}: the ranges {a} and {b} overlap"),
            _ if key.case == Case::Sensitive => format!("{key_is} {lines}, the second time as {b}"),
            _ => format!("{key_is} (the same as {b}, ignoring case) {lines}"),
        };
        if key.is_index() {
            cause += &format!(", in the index {}", quoted(key.members[0].label()));
        }
        if of.list && of.base == Type::Char && of.notation == Notation::Hex && !of.range {
            return error!("{cause}"; at first; at second;
                "each item of a list is a key; for a sequence of code points, use the type hex:str");
        }
        let has_values = values > 0 && !key.is_index();
        error!("{cause}"; at first; at second;
            if is_trimmed => no_trim() => "if the spaces belong to the keys";
            if of.range && !is_tie && a != b => duplicates("narrowest") => "to let the shortest win";
            duplicates("first") => "to keep the first, or --duplicates last";
            if key.is_index() => "for a key that rows share, use --group in place of --index";
            if has_values => duplicates("collect") => "to keep every value";
            if has_values && values > 1 && !of.range => "a second --key makes the key a tuple";
            "remove one, or choose among the rows with --where")
    }

    /// Only a message needs the keys at these `positions`, so the file is read again.
    fn as_written(&self, key: &Key, positions: [u64; 2]) -> Result<[Written; 2]> {
        let syntax = &self.rows.request.syntax;
        let (mut pair, mut end) = (<[Written; 2]>::default(), 0);
        let has_lists = key.members.iter().any(|member| member.cell_type.list);
        self.rows.each(&mut |row| {
            let (start, mut keys) = (end, Keys::default());
            end += match has_lists || key.is_index() || key.is_range() {
                true => keys.add(key, row, 0, syntax).map(|()| keys.rows.len())?,
                false => 1,
            } as u64;
            for (written, position) in pair.iter_mut().zip(positions) {
                if (start..end).contains(&position) {
                    *written = describe(key, row, (position - start) as usize, syntax)?;
                }
            }
            Ok(positions.iter().any(|&position| position >= end))
        })?;
        Ok(pair)
    }
}

/// The key with this `number` among those of `row`.
fn describe(key: &Key, row: &Row, number: usize, syntax: &Syntax) -> Result<Written> {
    let mut lists = vec![Vec::new(); key.members.len()];
    for (member, items) in key.members.iter().zip(&mut lists) {
        member.each_item(row, syntax, &mut |cell| {
            let last = member.last_index.map(|last| row.text(last));
            let ends = Vec::from_iter([cell.text].into_iter().chain(last));
            let is_key = !member.cell_type.range || member.range(cell, row)?.is_some();
            items.extend(is_key.then(|| (cell.offset, quoted(ends.join(&b".."[..])))));
            Ok(())
        })?;
    }
    let (offsets, texts): (Vec<_>, Vec<_>) = combination(&lists, number).into_iter().unzip();
    let untrimmed = row.untrimmed(key.members[0].index);
    Ok((offsets[0], texts.join(", "), untrimmed.into()))
}
