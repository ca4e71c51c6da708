//! Where records wait until their number is known: sorted by the top byte of their hash, in memory
//! or in a temporary file.

use std::fs::File;
use std::io::{self, BufWriter, Read, Seek, SeekFrom, Write};
use std::path::PathBuf;
use std::sync::{Mutex, PoisonError};

pub const SHARDS: usize = 256;

/// The most bytes in one key and its values.
pub const RECORD_BYTES: usize = 1 << 30;

/// What may wait in memory. More would not be faster, since the system caches the temporary file.
const MEMORY_BYTES: usize = 64 << 20;

/// Records gather in a buffer of this size for each shard. All those stay in cache, which the ends
/// of 256 large buffers would not.
const BUFFER_BYTES: usize = 2 << 10;

/// Each record waits behind a byte for its length, and five for its place in the source.
const PREFIX_BYTES: usize = 6;
/// This length says that four bytes with the real one follow the prefix.
const LONG: u8 = u8::MAX;

/// A record that waits.
#[derive(Clone, Copy)]
pub struct Waiting<'a> {
    pub place: u64,
    pub length: usize,
    /// The record and those behind it, which lets a short one be copied as whole words.
    pub onwards: &'a [u8],
}

impl<'a> Waiting<'a> {
    #[inline]
    pub fn record(self) -> &'a [u8] {
        &self.onwards[..self.length]
    }

    /// Removes one from the front of `bytes`.
    #[inline]
    fn take(bytes: &mut &'a [u8]) -> Option<Self> {
        let (&[short, a, b, c, d, e], mut onwards) = bytes.split_first_chunk::<PREFIX_BYTES>()?;
        let mut length = usize::from(short);
        if short == LONG {
            let long;
            (long, onwards) = onwards.split_first_chunk()?;
            length = u32::from_le_bytes(*long) as usize;
        }
        *bytes = &onwards[length..];
        let place = u64::from_le_bytes([a, b, c, d, e, 0, 0, 0]);
        Some(Self {
            place,
            length,
            onwards,
        })
    }
}

pub struct Shards {
    shards: Box<[Shard; SHARDS]>,
    pub temp_dir: PathBuf,
    pub memory_bytes: usize,
    /// The number of records and their bytes, duplicates included.
    pub records: u64,
    pub record_bytes: u64,
    in_memory: usize,
    /// It has no name, so it is gone when the process is.
    spill: Option<Mutex<File>>,
    spilled: u64,
}

#[derive(Default)]
struct Shard {
    /// The start and the length of each piece in the temporary file, oldest first.
    spilled: Vec<(u64, usize)>,
    /// The pieces that came after those, and are still in memory.
    kept: Vec<Box<[u8]>>,
    buffer: Vec<u8>,
}

impl Shards {
    pub fn new(temp_dir: PathBuf) -> Self {
        Self {
            shards: Box::new(std::array::from_fn(|_| Shard::default())),
            temp_dir,
            memory_bytes: MEMORY_BYTES,
            records: 0,
            record_bytes: 0,
            in_memory: 0,
            spill: None,
            spilled: 0,
        }
    }

    /// Adds the record that `write` appends, unless it is too long. The error has its length.
    #[inline]
    pub fn push(
        &mut self,
        hash: u64,
        place: u64,
        write: impl FnOnce(&mut Vec<u8>),
    ) -> Result<(), usize> {
        let Shard { kept, buffer, .. } = &mut self.shards[(hash >> 56) as usize];
        let start = buffer.len();
        buffer.extend_from_slice(&(place << 8).to_le_bytes()[..PREFIX_BYTES]);
        write(buffer);
        let length = buffer.len() - start - PREFIX_BYTES;
        if length < LONG.into() {
            buffer[start] = length as u8;
        } else if length <= RECORD_BYTES {
            buffer[start] = LONG;
            let end = start + PREFIX_BYTES;
            buffer.splice(end..end, (length as u32).to_le_bytes());
        } else {
            buffer.truncate(start);
            return Err(length);
        }
        if buffer.len() >= BUFFER_BYTES {
            self.in_memory += buffer.len();
            kept.push(buffer.as_slice().into());
            buffer.clear();
            buffer.shrink_to(4 * BUFFER_BYTES);
        }
        self.records += 1;
        self.record_bytes += length as u64;
        Ok(())
    }

    #[inline]
    pub fn spill_if_full(&mut self) -> io::Result<()> {
        match self.in_memory > self.memory_bytes {
            true => self.spill(),
            false => Ok(()),
        }
    }

    /// After a failure nothing is lost, and it can be tried again.
    fn spill(&mut self) -> io::Result<()> {
        let file = match &mut self.spill {
            Some(file) => file,
            none => none.insert(Mutex::new(tempfile::tempfile_in(&self.temp_dir)?)),
        };
        let file = file.get_mut().unwrap_or_else(PoisonError::into_inner);
        file.seek(SeekFrom::Start(self.spilled))?;
        let mut file = BufWriter::with_capacity(1 << 18, file);
        let mut pieces = self.shards.iter().flat_map(|shard| &shard.kept);
        pieces.try_for_each(|piece| file.write_all(piece))?;
        file.flush()?;

        for shard in self.shards.iter_mut().filter(|it| !it.kept.is_empty()) {
            let length = shard.kept.drain(..).map(|piece| piece.len()).sum();
            shard.spilled.push((self.spilled, length));
            self.spilled += length as u64;
        }
        self.in_memory = 0;
        Ok(())
    }

    /// About the bytes that wait in a shard.
    pub fn size(&self, shard: usize) -> u64 {
        let Shard { spilled, kept, .. } = &self.shards[shard];
        let on_disk: u64 = spilled.iter().map(|&(_, length)| length as u64).sum();
        on_disk + kept.iter().map(|piece| piece.len() as u64).sum::<u64>()
    }

    /// Calls `visit` with each record of a shard, oldest first.
    #[inline]
    pub fn read<E: From<io::Error>>(
        &self,
        shard: usize,
        mut visit: impl FnMut(Waiting) -> Result<(), E>,
    ) -> Result<(), E> {
        let shard = &self.shards[shard];
        let mut fetched = Vec::new();
        let mut visit_all = |mut bytes: &[u8]| -> Result<(), E> {
            while let Some(waiting) = Waiting::take(&mut bytes) {
                visit(waiting)?;
            }
            Ok(())
        };
        for &(start, length) in &shard.spilled {
            let file = self.spill.as_ref().expect("a piece was spilled");
            let mut file = file.lock().unwrap_or_else(PoisonError::into_inner);
            fetched.resize(length, 0);
            file.seek(SeekFrom::Start(start))?;
            file.read_exact(&mut fetched)?;
            drop(file);
            visit_all(&fetched)?;
        }
        let in_memory = shard.kept.iter().map(|piece| &piece[..]);
        in_memory.chain([&shard.buffer[..]]).try_for_each(visit_all)
    }
}
