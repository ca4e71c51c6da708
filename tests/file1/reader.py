#!/usr/bin/env python3
"""A reader of format 1 that follows docs/table-file-format.md, to show that the page is enough.

`reader.py FILE...` checks each file's checksum, looks up each of its keys, and prints their number.
"""

import struct
import sys
from collections.abc import Iterator
from pathlib import Path

MASK = 2**64 - 1
CHECKSUM_SEEDS = (0xB7E151628AED2A6B, 0x6A09E667F3BCC909)
WIDTHS = dict(zip(range(3, 19), [4, 1, 4, 8, 1, 2, 4, 8, 16, 8, 1, 2, 4, 8, 16, 8]))


def number(data: bytes) -> int:
    return int.from_bytes(data, "little")


def step(state: int, seed: int, first: int, second: int) -> int:
    product = ((first + state) & MASK) * ((second + seed) & MASK)
    return (product >> 64) ^ (product & MASK)


def hash_bytes(data: bytes, seeds: tuple[int, int]) -> int:
    length = len(data)
    width = max(k for k in (0, 1, 2, 4, 8) if k <= length)
    tail = number(data[length - width :]) << (64 - 8 * width)
    state = step(*seeds, number(data[:width]), tail)
    for start in range(8, length - 8, 16):
        block = data[min(start, length - 16) :][:16]
        state = step(state, seeds[1], number(block[:8]), number(block[8:]))
    return step(state, seeds[1], length, 0)


class TableFile:
    def __init__(self, data: bytes) -> None:
        magic, version, parts, length, self.keys, first, second = struct.unpack_from("<8sIIQQQQ", data)
        assert (magic, version, length) == (b"\x89PMAP\r\n\x1a", 1, len(data))
        self.data, self.seeds = data, (first, second)
        self.ignores_case, self.key_type = data[48:50]
        self.column_types = data[56:88].rstrip(b"\0")
        self.parts = list(struct.iter_unpack("<QQIIII", data[96 : 96 + 32 * parts]))

    def verify(self) -> bool:
        data = self.data
        starts = [part[0] for part in self.parts] + [len(data) - 32]
        sections = [data[start:end] for start, end in zip(starts, starts[1:])]
        state = CHECKSUM_SEEDS[0]
        for section in [*sections, data[-32:], data[96 : starts[0]], data[:88]]:
            state = step(state, CHECKSUM_SEEDS[1], hash_bytes(section, CHECKSUM_SEEDS), 0)
        return state == number(data[88:96])

    def field(self, code: int, at: int) -> tuple[bytes | None, int]:
        """The bytes of the field at `at`, and where it ends."""
        if code & 0x80:
            return self.field(code & 0x7F, at + 1) if self.data[at] else (None, at + 1)
        length, shift = WIDTHS.get(code, 0), 0
        while code not in WIDTHS:
            length |= (self.data[at] & 0x7F) << shift
            at, shift = at + 1, shift + 7
            if self.data[at - 1] < 0x80:
                break
        return self.data[at : at + length], at + length

    def record(self, at: int) -> tuple[list[bytes | None], int]:
        fields = []
        for code in [self.key_type, *self.column_types]:
            field, at = self.field(code, at)
            fields.append(field)
        return fields, at

    def records(self) -> Iterator[list[bytes | None]]:
        for start, _, buckets, slot_range, _, record_bytes in self.parts:
            at = start + 2 * buckets + 4 * (slot_range + 63)
            end = at + record_bytes
            while at < end:
                fields, at = self.record(at)
                yield fields

    def get(self, key: bytes) -> list[bytes | None] | None:
        fold = bytes.lower if self.ignores_case else bytes
        key_hash = hash_bytes(fold(key), self.seeds)
        part = self.parts[(key_hash >> 32) * len(self.parts) >> 32]
        start, multiplier, buckets, slot_range, tag_mask, record_bytes = part
        mixed = key_hash * multiplier & MASK
        (pilot,) = struct.unpack_from("<H", self.data, start + 2 * ((mixed >> 32) * buckets >> 32))
        slot = ((key_hash * (pilot | 63) & 0xFFFFFFFF) * slot_range >> 32) + (pilot & 63)
        cells = start + 2 * buckets
        offset = struct.unpack_from("<I", self.data, cells + 4 * slot)[0] ^ (mixed & tag_mask)
        if offset >= record_bytes:
            return None
        fields, _ = self.record(cells + 4 * (slot_range + 63) + offset)
        return fields if fold(fields[0] or b"") == fold(key) else None


def main() -> None:
    for path in sys.argv[1:]:
        table = TableFile(Path(path).read_bytes())
        records = list(table.records())
        assert table.verify() and len(records) == table.keys, path
        for fields in records:
            key = fields[0] or b""
            assert table.get(key) == fields and table.get(b"\xff" * len(key) or b"\xff") is None, path
        print(len(records))


if __name__ == "__main__":
    main()
