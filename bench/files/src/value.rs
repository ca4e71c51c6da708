//! The two types of value, as each contestant stores them.

use harness::{KeySet, back_to_back};
use perfect_map::file::{FileValue, MapFile};
use perfect_map_codegen::pack::Builder;
use rkyv::string::ArchivedString;
use rustc_hash::FxHashMap;
use std::collections::HashMap;
use std::path::Path;

pub type Entry<V> = (&'static str, <V as Value>::Given);
pub type ArchivedMap<V> = rkyv::collections::swiss_table::ArchivedHashMap<ArchivedString, V>;

/// Each key has a number, or as its text another of the keys.
pub fn entries(set: &KeySet) -> (Vec<Entry<u32>>, Vec<Entry<str>>) {
    let keys: Vec<&'static str> = back_to_back(&set.keys).collect();
    let numbers = set.entries().map(|(_, number)| number);
    let texts = keys.iter().copied().cycle().skip(1);
    (
        keys.iter().copied().zip(numbers).collect(),
        keys.iter().copied().zip(texts).collect(),
    )
}

/// A value's digest is what a lookup adds to the checksum. That of text reads its last byte, so that
/// nobody can skip fetching it.
pub trait Value: FileValue + 'static {
    const NAME: &str;
    type Given: Copy + Sync;
    /// In an `FxHashMap`.
    type Owned;
    type Archived;

    fn lend(given: &Self::Given) -> Self::Ref<'_>;
    fn own(given: Self::Given) -> Self::Owned;
    /// For `cdb`, and for the file beside an `fst`.
    fn bytes(given: &Self::Given) -> impl AsRef<[u8]>;
    /// What an `fst` maps a key to. It holds only numbers, so text goes to `beside`.
    fn fst_number(given: Self::Given, beside: &mut Vec<u8>) -> u64;
    fn archive(entries: &[Entry<Self>]) -> anyhow::Result<rkyv::util::AlignedVec>;
    fn validate(bytes: &[u8]) -> anyhow::Result<&ArchivedMap<Self::Archived>>;

    fn digest(value: Self::Ref<'_>) -> u32;
    fn digest_owned(value: &Self::Owned) -> u32;
    fn digest_archived(value: &Self::Archived) -> u32;
    fn digest_bytes(value: &[u8]) -> u32;
    fn digest_fst(number: u64, beside: &[u8]) -> u32;

    fn pack(entries: &[Entry<Self>], path: &Path) -> anyhow::Result<()> {
        let mut builder =
            Builder::<str, Self>::new().temp_dir(path.parent().expect("it is in a folder"));
        for (key, value) in entries {
            builder.insert(key, Self::lend(value))?;
        }
        Ok(builder.write_to(path)?)
    }

    fn open(bytes: &[u8]) -> anyhow::Result<MapFile<'_, str, Self>> {
        Ok(MapFile::from_bytes(bytes)?)
    }

    fn in_memory(entries: &[Entry<Self>]) -> FxHashMap<Box<str>, Self::Owned> {
        entries
            .iter()
            .map(|&(key, value)| (key.into(), Self::own(value)))
            .collect()
    }
}

impl Value for u32 {
    const NAME: &str = "`u32` values";
    type Given = u32;
    type Owned = u32;
    type Archived = rkyv::Archived<u32>;

    fn lend(given: &u32) -> u32 {
        *given
    }

    fn own(given: u32) -> u32 {
        given
    }

    fn bytes(given: &u32) -> impl AsRef<[u8]> {
        given.to_le_bytes()
    }

    fn fst_number(given: u32, _: &mut Vec<u8>) -> u64 {
        given.into()
    }

    fn archive(entries: &[Entry<Self>]) -> anyhow::Result<rkyv::util::AlignedVec> {
        let map: HashMap<String, u32> = entries
            .iter()
            .map(|&(key, value)| (key.into(), value))
            .collect();
        Ok(rkyv::to_bytes::<rkyv::rancor::Error>(&map)?)
    }

    fn validate(bytes: &[u8]) -> anyhow::Result<&ArchivedMap<Self::Archived>> {
        Ok(rkyv::access::<_, rkyv::rancor::Error>(bytes)?)
    }

    #[inline(always)]
    fn digest(value: u32) -> u32 {
        value
    }

    #[inline(always)]
    fn digest_owned(value: &u32) -> u32 {
        *value
    }

    #[inline(always)]
    fn digest_archived(value: &Self::Archived) -> u32 {
        value.to_native()
    }

    #[inline(always)]
    fn digest_bytes(value: &[u8]) -> u32 {
        value.try_into().map_or(0, u32::from_le_bytes)
    }

    #[inline(always)]
    fn digest_fst(number: u64, _: &[u8]) -> u32 {
        number as u32
    }
}

impl Value for str {
    const NAME: &str = "text values";
    type Given = &'static str;
    type Owned = Box<str>;
    type Archived = ArchivedString;

    fn lend<'a>(given: &'a &'static str) -> &'a str {
        given
    }

    fn own(given: &'static str) -> Box<str> {
        given.into()
    }

    fn bytes(given: &&'static str) -> impl AsRef<[u8]> {
        given
    }

    fn fst_number(given: &'static str, beside: &mut Vec<u8>) -> u64 {
        beside.extend_from_slice(given.as_bytes());
        ((beside.len() - given.len()) as u64) << 8 | given.len() as u64
    }

    fn archive(entries: &[Entry<Self>]) -> anyhow::Result<rkyv::util::AlignedVec> {
        let map: HashMap<String, String> = entries
            .iter()
            .map(|&(key, value)| (key.into(), value.into()))
            .collect();
        Ok(rkyv::to_bytes::<rkyv::rancor::Error>(&map)?)
    }

    fn validate(bytes: &[u8]) -> anyhow::Result<&ArchivedMap<Self::Archived>> {
        Ok(rkyv::access::<_, rkyv::rancor::Error>(bytes)?)
    }

    #[inline(always)]
    fn digest(value: &str) -> u32 {
        Self::digest_bytes(value.as_bytes())
    }

    #[inline(always)]
    fn digest_owned(value: &Box<str>) -> u32 {
        Self::digest(value)
    }

    #[inline(always)]
    fn digest_archived(value: &ArchivedString) -> u32 {
        Self::digest(value)
    }

    #[inline(always)]
    fn digest_bytes(value: &[u8]) -> u32 {
        value.len() as u32 + value.last().map_or(0, |&byte| u32::from(byte) << 8)
    }

    #[inline(always)]
    fn digest_fst(number: u64, beside: &[u8]) -> u32 {
        Self::digest_bytes(&beside[(number >> 8) as usize..][..number as u8 as usize])
    }
}
