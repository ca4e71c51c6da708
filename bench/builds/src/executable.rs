//! Reads sizes from a linked ELF file.

use std::fs;
use std::path::Path;

use anyhow::{Context, Result};
use object::{File, Object, ObjectSection, ObjectSegment, ObjectSymbol};

pub struct Executable(Vec<u8>);

impl Executable {
    pub fn read(path: &Path) -> Result<Self> {
        Ok(Self(fs::read(path)?))
    }

    pub fn code_bytes(&self) -> Result<u64> {
        let file = self.parse()?;
        Ok(file.section_by_name(".text").context("no code")?.size())
    }

    /// The code and data that a device would have to store.
    pub fn flash_bytes(&self) -> Result<u64> {
        let file = self.parse()?;
        let is_loaded = |start| {
            let mut ranges = file.segments().map(|segment| segment.file_range());
            ranges.any(|(first, length)| (first..first + length).contains(&start))
        };
        let ranges = file.sections().filter_map(|section| section.file_range());
        let loaded = ranges.filter(|&(start, _)| is_loaded(start));
        Ok(loaded.map(|(_, length)| length).sum())
    }

    /// Needs `-Z emit-stack-sizes`, which lists each function's address and its frame in LEB128.
    pub fn largest_frame(&self) -> Result<u64> {
        let file = self.parse()?;
        let section = file.section_by_name(".stack_sizes");
        let mut rest = section.context("no stack sizes")?.data()?;
        let address_bytes = if file.is_64() { 8 } else { 4 };
        let mut largest = 0;
        while let Some(entry) = rest.get(address_bytes..) {
            let last = entry.iter().position(|byte| byte & 0x80 == 0);
            let digits;
            (digits, rest) = entry.split_at(1 + last.context("a stack size is cut off")?);
            let append = |frame, digit: &u8| frame << 7 | u64::from(digit & 0x7f);
            largest = largest.max(digits.iter().rev().fold(0, append));
        }
        Ok(largest)
    }

    /// The linker keeps the panic handler only if some path leads to it.
    pub fn can_panic(&self) -> Result<bool> {
        let file = self.parse()?;
        let mut names = file.symbols().filter_map(|symbol| symbol.name().ok());
        Ok(names.any(|name| name.contains("panicking") || name.contains("rust_begin_unwind")))
    }

    fn parse(&self) -> Result<File<'_>> {
        Ok(File::parse(self.0.as_slice())?)
    }
}
