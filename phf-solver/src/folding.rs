//! Folds the case of text keys as `unicase` does, and finds the foldings that their table carries.

use crate::{Case, KeyKind, KeyList, Pool, SolveError};
use alloc::{borrow::Cow, collections::BTreeSet, string::String, vec::Vec};
use perfect_map_core::index::folding::{Folding, has_cased_letter};
use unicase::UniCase;

/// No letter has case beyond Unicode's first two planes.
const CASED_END: char = '\u{20000}';

/// `key`, which is UTF-8, folded. ASCII text is left alone, as every lookup ignores its case.
pub fn fold(key: &[u8]) -> Cow<'_, [u8]> {
    match core::str::from_utf8(key) {
        Ok(text) if !text.is_ascii() => {
            Cow::Owned(UniCase::unicode(text).to_folded_case().into_bytes())
        }
        _ => Cow::Borrowed(key),
    }
}

/// What decides the foldings of a set of text keys.
#[derive(Clone, Debug, Default)]
pub struct Alphabet {
    /// The ASCII characters of the folded keys, as a bit each.
    ascii: u128,
    others: BTreeSet<char>,
    has_case: bool,
    longest: usize,
}

/// A [`Folding`] that owns its entries.
#[derive(Clone, Debug, Default)]
pub struct OwnedFolding {
    bytes: Vec<u8>,
}

impl Alphabet {
    /// Adds a key, and returns it folded.
    pub fn add<'k>(&mut self, key: &'k [u8]) -> Cow<'k, [u8]> {
        let folded = fold(key);
        self.longest = self.longest.max(folded.len());
        for byte in folded.iter().filter(|byte| byte.is_ascii()) {
            self.ascii |= 1 << byte.to_ascii_lowercase();
        }
        if let Cow::Owned(bytes) = &folded {
            self.has_case =
                self.has_case || !key.eq_ignore_ascii_case(bytes) || has_cased_letter(key);
            let text = String::from_utf8_lossy(bytes);
            self.others.extend(text.chars().filter(|c| !c.is_ascii()));
        }
        folded
    }

    /// The foldings whose results the keys could hold; `None` if ignoring ASCII case is enough.
    pub fn folding(&self) -> Result<Option<OwnedFolding>, SolveError> {
        if self.others.is_empty() && !self.has_case {
            return Ok(None);
        }
        let holds = |c: char| match c {
            '\0'..='\x7f' => (self.ascii >> c as u32) & 1 == 1,
            _ => self.others.contains(&c),
        };
        let mut pairs = all_foldings();
        pairs.retain(|(_, folded)| folded.chars().all(holds));
        // `unicase` may know a lower-case letter that is newer than this compiler.
        let is_one_letter = |folded: &str| !folded.is_ascii() && folded.chars().count() == 1;
        if !self.has_case && !pairs.iter().any(|(_, folded)| is_one_letter(folded)) {
            return Ok(None);
        }
        let longest = u16::try_from(self.longest).map_err(|_| SolveError::TooLongToFold)?;
        let mut bytes = Vec::from(longest.to_le_bytes());
        for (c, folded) in &pairs {
            let mut entry = [0; Folding::ENTRY_BYTES];
            c.encode_utf8(&mut entry);
            entry[Folding::CHAR_BYTES..][..folded.len()].copy_from_slice(folded.as_bytes());
            bytes.extend(entry);
        }
        Ok(Some(OwnedFolding { bytes }))
    }
}

impl OwnedFolding {
    /// The folded `keys` and their foldings, unless case counts or ignoring ASCII case is enough.
    pub fn of(keys: &KeyList, case: Case) -> Result<Option<(Pool, Self)>, SolveError> {
        if !may_fold(keys, case) {
            return Ok(None);
        }
        let mut alphabet = Alphabet {
            has_case: keys.had_case,
            ..Alphabet::default()
        };
        let folded = keys.strings().iter().map(|key| alphabet.add(key)).collect();
        Ok(alphabet.folding()?.map(|folding| (folded, folding)))
    }

    pub fn view(&self) -> Folding<'_> {
        Folding { bytes: &self.bytes }
    }

    /// Whether some text is shorter than its folding.
    pub fn lengthens(&self) -> bool {
        pairs(self.view()).any(|(c, folded)| folded.len() > c.len())
    }
}

/// Each character of `folding`, and what it becomes.
pub fn pairs(folding: Folding<'_>) -> impl Iterator<Item = (&str, &str)> {
    let entries = folding.bytes.get(Folding::ENTRIES_AT..).unwrap_or_default();
    entries.chunks_exact(Folding::ENTRY_BYTES).map(|entry| {
        let entry = core::str::from_utf8(entry).expect("zeros pad two pieces of text");
        let (c, folded) = entry.split_at(Folding::CHAR_BYTES);
        (c.trim_end_matches('\0'), folded.trim_end_matches('\0'))
    })
}

/// Whether `keys` are text that ignores case, and may need more than ASCII for it.
pub(crate) fn may_fold(keys: &KeyList, case: Case) -> bool {
    case == Case::IgnoreAscii
        && keys.kind() == Some(KeyKind::Text)
        && (keys.had_case || !keys.strings().bytes().is_ascii())
}

/// Every character outside ASCII that `unicase` changes.
fn all_foldings() -> Vec<(char, String)> {
    // Ideographs, Hangul and private use, which a macro has no time to try.
    let scripts = ('\u{80}'..'\u{3400}')
        .chain('\u{a000}'..'\u{ac00}')
        .chain('\u{fb00}'..CASED_END);
    let changed = |text: String| {
        let folded = UniCase::unicode(&text).to_folded_case();
        (folded != text).then_some(folded)
    };
    let (scripts, mut pairs) = (Vec::from_iter(scripts), Vec::new());
    for run in scripts.chunks(128) {
        // Most runs of characters have no case, and one call shows that.
        if changed(String::from_iter(run)).is_some() {
            pairs.extend(run.iter().filter_map(|&c| Some((c, changed(c.into())?))));
        }
    }
    pairs
}

#[cfg(test)]
mod tests {
    use super::*;
    use alloc::string::ToString;

    fn folding_of(keys: impl Iterator<Item: AsRef<str>>) -> Option<OwnedFolding> {
        let mut alphabet = Alphabet::default();
        keys.for_each(|key| _ = alphabet.add(key.as_ref().as_bytes()));
        alphabet.folding().unwrap()
    }

    #[test]
    fn every_character_folds_as_in_unicase() {
        let changed = all_foldings();
        let folding = folding_of(changed.iter().map(|(c, _)| c.to_string())).unwrap();
        let mut buffer = [0; 12];
        for text in ('\u{80}'..=char::MAX).map(String::from) {
            let expected = UniCase::unicode(&text).to_folded_case();
            assert_eq!(
                folding.view().apply(text.as_bytes(), &mut buffer),
                Some(expected.as_bytes())
            );
            if expected != text {
                // The lookup relies on each of these.
                assert_eq!(*fold(expected.as_bytes()), *expected.as_bytes());
                assert!(expected.len() <= 3 * text.len());
                assert!(folding.view().equates(text.as_bytes(), expected.as_bytes()));
                assert!(
                    has_cased_letter(text.as_bytes()) || !text.chars().all(char::is_alphabetic),
                    "{text}"
                );
            }
        }
    }

    #[test]
    fn a_table_carries_only_what_its_keys_need() {
        assert!(folding_of(["Kiss", "日本語", "1×2", "🦀"].iter()).is_none());
        let folding = folding_of(["éK"].iter()).unwrap();
        assert!(pairs(folding.view()).eq([("É", "é"), ("\u{212a}", "k")]));
    }
}
