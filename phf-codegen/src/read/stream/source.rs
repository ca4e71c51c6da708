//! Fetches and decodes a key file a little at a time, and cuts it between rows.

use crate::Error;
use crate::read::encoding::{drop_marks, transcode};
use crate::read::fault::Fault;
use crate::read::{Input, limits};
use encoding_rs::{Decoder, Encoding, UTF_8};
use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

/// The bytes of a key file, as they are asked for.
pub(super) struct RawSource<'a> {
    name: &'a Path,
    reader: Box<dyn Read + Send + 'a>,
    pub bytes_read: u64,
    /// `None` for a stream.
    pub total_bytes: Option<u64>,
}

impl<'a> RawSource<'a> {
    pub fn open(input: &'a Input) -> Result<Self, Error> {
        let (reader, total_bytes): (Box<dyn Read + Send>, _) = match input {
            Input::File(path) => {
                let file = File::open(path).map_err(|cause| Error::io("read", path, &cause))?;
                let metadata = file.metadata().ok().filter(|metadata| metadata.is_file());
                (Box::new(file), metadata.map(|metadata| metadata.len()))
            }
            Input::Memory { bytes, .. } => (Box::new(bytes.as_slice()), Some(bytes.len() as u64)),
            Input::Stdin => (Box::new(io::stdin()), None),
        };
        Ok(Self {
            name: input.name(),
            reader,
            bytes_read: 0,
            total_bytes,
        })
    }

    /// Appends `count` bytes, and says whether there were that many.
    pub fn read(&mut self, count: usize, bytes: &mut Vec<u8>) -> Result<bool, Error> {
        let read = self.reader.by_ref().take(count as u64).read_to_end(bytes);
        let length = read.map_err(|cause| Error::io("read", self.name, &cause))?;
        self.bytes_read += length as u64;
        Ok(length == count)
    }
}

/// Some whole rows.
pub(super) struct Text {
    pub bytes: Vec<u8>,
    /// What is wrong where they end, if that is why they end.
    pub fault: Option<Fault>,
    pub is_last: bool,
    pub bytes_read: u64,
}

/// The decoded text of a key file.
pub(super) struct Source<'a> {
    pub raw: RawSource<'a>,
    /// UTF-8 needs none.
    decoder: Option<Decoder>,
    /// What has been decoded and not handed out.
    pending: Vec<u8>,
    fault: Option<Fault>,
    has_more: bool,
}

impl<'a> Source<'a> {
    /// `start` is what has been read from `raw` so far, which is not all.
    pub fn new(raw: RawSource<'a>, start: &[u8], encoding: &'static Encoding) -> Self {
        let decoder = (encoding != UTF_8).then(|| encoding.new_decoder_without_bom_handling());
        let mut source = Self {
            raw,
            decoder,
            pending: Vec::new(),
            fault: None,
            has_more: true,
        };
        source.decode(start);
        drop_marks(&mut source.pending);
        source
    }

    /// The lines that have been decoded to their end and not handed out.
    pub fn whole_lines(&self) -> &[u8] {
        // A carriage return at the very end may be half of a line end.
        let text = self.pending.strip_suffix(b"\r").unwrap_or(&self.pending);
        &text[..memchr::memrchr2(b'\n', b'\r', text).map_or(0, |end| end + 1)]
    }

    /// Drops the first `length` bytes of [`whole_lines`](Self::whole_lines).
    pub fn skip(&mut self, length: usize) {
        self.pending.drain(..length);
    }

    /// About `size` bytes more. `whole_rows` says how much of some lines is whole rows.
    pub fn next(
        &mut self,
        size: usize,
        whole_rows: &dyn Fn(&[u8]) -> usize,
    ) -> Result<Text, Error> {
        let length = loop {
            if self.has_more && self.fault.is_none() {
                // A long row doubles what is read, so that it is not scanned over and over.
                let mut raw = Vec::new();
                self.has_more = self.raw.read(size.max(self.pending.len()), &mut raw)?;
                self.decode(&raw);
            }
            if !self.has_more || self.fault.is_some() {
                break self.pending.len();
            }
            let lines = self.whole_lines();
            match whole_rows(lines) {
                0 if self.pending.len() - lines.len() > limits::LINE_BYTES => {
                    let limit = limits::LINE_BYTES >> 20;
                    let text = format!("this line is longer than the limit of {limit} MiB");
                    self.fault = Some(Fault::new(text).at(lines.len()));
                }
                // Reading these lines will report the quote that they leave open.
                0 if lines.len() > 2 * limits::LINE_BYTES => break lines.len(),
                0 => {}
                length => break length,
            }
        };
        let rest = self.pending.split_off(length);
        let (bytes, fault) = (
            std::mem::replace(&mut self.pending, rest),
            self.fault.take(),
        );
        let fault = fault.map(|fault| fault.or_at(bytes.len()));
        let is_last = !self.has_more || fault.is_some();
        Ok(Text {
            bytes,
            fault,
            is_last,
            bytes_read: self.raw.bytes_read,
        })
    }

    fn decode(&mut self, raw: &[u8]) {
        match &mut self.decoder {
            Some(decoder) => {
                self.fault = transcode(decoder, raw, !self.has_more, &mut self.pending).err()
            }
            None => self.pending.extend_from_slice(raw),
        }
    }
}
