//! Writes a file's parts as they come, then its sections, and last its header.

use super::part::PartBytes;
use super::schema::Schema;
use super::sections;
use perfect_map_core::file::layout::{Checksum, END_PADDING, Header, Part, Section};
use std::collections::BTreeMap;
use std::io::{self, Seek, SeekFrom, Write};

pub trait SeekWrite: Write + Seek + Send {}
impl<T: Write + Seek + Send> SeekWrite for T {}

pub struct Output<'a> {
    sink: &'a mut dyn SeekWrite,
    pub header: Header,
    directory: Vec<u8>,
    checksum: Checksum,
}

impl<'a> Output<'a> {
    pub fn new(sink: &'a mut dyn SeekWrite, schema: &Schema, parts: usize) -> io::Result<Self> {
        let mut header = Header {
            parts: parts as u32,
            file_bytes: 0,
            keys: 0,
            seeds: schema.seeds,
            case: schema.case,
            types: schema.types,
            sections_at: 0,
            checksum: 0,
        };
        header.file_bytes = sink.seek(SeekFrom::Start(header.directory_end()))?;
        Ok(Self {
            sink,
            header,
            directory: Vec::new(),
            checksum: Checksum::START,
        })
    }

    pub fn parts_written(&self) -> usize {
        self.directory.len() / Part::BYTES
    }

    pub fn append(&mut self, jobs: Vec<Vec<PartBytes>>) -> io::Result<()> {
        for solved in jobs.into_iter().flatten() {
            self.sink.write_all(&solved.bytes)?;
            let part = Part {
                start: self.header.file_bytes,
                ..solved.part
            };
            self.directory.extend(part.to_bytes());
            self.checksum.add_piece(solved.checksum);
            self.header.file_bytes += solved.bytes.len() as u64;
            self.header.keys += solved.keys as u64;
        }
        Ok(())
    }

    /// Gives the file's length.
    pub fn finish(mut self, sections: BTreeMap<Section, Vec<u8>>) -> io::Result<u64> {
        let (header, padding) = (&mut self.header, [0; END_PADDING]);
        let sections = sections::joined(sections);
        if !sections.is_empty() {
            header.sections_at = header.file_bytes;
        }
        for piece in sections.chunks(Checksum::SECTION_PIECE_BYTES as usize) {
            self.checksum.add_piece(Checksum::of_piece(piece));
        }
        header.file_bytes += (sections.len() + padding.len()) as u64;
        let unsummed = header.to_bytes();
        header.checksum = self.checksum.finish(&padding, &self.directory, &unsummed);
        self.sink.write_all(&sections)?;
        self.sink.write_all(&padding)?;
        self.sink.rewind()?;
        self.sink.write_all(&header.to_bytes())?;
        self.sink.write_all(&self.directory)?;
        Ok(header.file_bytes)
    }
}
