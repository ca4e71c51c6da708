#!/usr/bin/env python3
"""A reader that follows docs/table-file-format.md, to show that the page is enough.

`reader.py FILE` checks the file's checksum. Standard input has the JSON Lines of `perfect-map dump`,
and each of those keys, or both ends of each range, must give the same values here. It prints their number.
"""

import ipaddress
import json
import struct
import sys
from pathlib import Path
from typing import Any

MASK = 2**64 - 1
CHECKSUM_SEEDS = (0xB7E151628AED2A6B, 0x6A09E667F3BCC909)
TEXT, BYTES, CHAR, BOOL, F32, F64, FIRST_SIGNED, IP = 1, 2, 3, 4, 5, 6, 13, 19
TUPLE, LIST, RANGES, OPTION = 32, 64, 64, 128
WIDTHS = dict(zip(range(3, 19), [4, 1, 4, 8, 1, 2, 4, 8, 16, 8, 1, 2, 4, 8, 16, 8]))


def number(data: bytes) -> int:
    return int.from_bytes(data, "little")


def step(state: int, seed: int, first: int, second: int) -> int:
    product = ((first + state) & MASK) * ((second + seed) & MASK)
    return (product >> 64) ^ (product & MASK)


def hash_bytes(state: int, seed: int, data: bytes) -> int:
    length = len(data)
    width = max(k for k in (0, 1, 2, 4, 8) if k <= length)
    tail = number(data[length - width :]) << (64 - 8 * width)
    state = step(state, seed, number(data[:width]), tail)
    for start in range(8, length - 8, 16):
        block = data[min(start, length - 16) :][:16]
        state = step(state, seed, number(block[:8]), number(block[8:]))
    return step(state, seed, length, 0)


def length_at(data: bytes, at: int) -> tuple[int, int]:
    """The length at `at`, and where it ends."""
    length, shift = 0, 0
    while True:
        length |= (data[at] & 0x7F) << shift
        at, shift = at + 1, shift + 7
        if data[at - 1] < 0x80:
            return length, at


def pool(section: bytes) -> list[int]:
    """Where each item starts in the section."""
    count = number(section[:4])
    return [4 + 4 * count + offset for offset in struct.unpack(f"<{count}I", section[4 : 4 + 4 * count])]


def cell(array: bytes, bits: int, index: int) -> int:
    start = index * bits
    return number(array[start // 8 : (start + bits + 7) // 8]) >> start % 8 & (2**bits - 1)


def search(section: bytes, key: int) -> int:
    if not section:
        return 0
    last, node_bytes, boundary_bytes, shift, grain, bits, code_bits = struct.unpack_from("<IIIBBBB", section, 16)
    nodes, rest = section[32 : 32 + node_bytes], section[32 + node_bytes :]
    offset = (key - number(section[:16])) % 2**128
    entry, distance = cell(nodes, 32, min(offset >> shift, last)), offset % 2**shift >> grain
    while entry % 2:
        at, words = entry >> 1, max(bits // 32, 1)
        head, start = cell(nodes, 32, at), number(nodes[4 * (at + 1) : 4 * (at + 1 + words)])
        entry = cell(nodes, 32, at + 1 + words + min(max(distance - start, 0) >> (head & 255), head >> 8))
    before, count = entry >> 5, entry >> 1 & 15
    if count == 0:
        return before
    passed = sum(cell(rest, bits, before + index) <= distance for index in range(count))
    return cell(rest[boundary_bytes:], code_bits, before + passed)


def to_json(code: int, data: bytes) -> Any:
    if code in (F32, F64):
        return struct.unpack("<f" if code == F32 else "<d", data)[0]
    if code == IP:
        return str(ipaddress.ip_address(data))
    if code in (TEXT, BYTES):
        return data.decode() if code == TEXT else data.hex()
    value = int.from_bytes(data, "little", signed=code >= FIRST_SIGNED)
    return chr(value) if code == CHAR else bool(value) if code == BOOL else value


def from_json(code: int, value: Any) -> bytes:
    if code == IP:
        return ipaddress.ip_address(value).packed
    if code in (TEXT, BYTES):
        return str(value).encode() if code == TEXT else bytes.fromhex(value)
    return int(ord(value) if code == CHAR else value).to_bytes(WIDTHS[code], "little", signed=code >= FIRST_SIGNED)


class TableFile:
    def __init__(self, data: bytes) -> None:
        magic, version, parts, length, self.keys, *self.seeds = struct.unpack_from("<8sIIQQQQ", data)
        assert (magic, length) == (b"\x89PMAP\r\n\x1a", len(data)) and version in (1, 2)
        self.data, (self.ignores_case, self.key_type) = data, data[48:50]
        types = list(data[56:88].rstrip(b"\0"))
        members = self.key_type - TUPLE if TUPLE < self.key_type < RANGES else 0
        self.members, self.columns = types[:members] or [self.key_type % RANGES], types[members:]
        self.parts = list(struct.iter_unpack("<QQIIII", data[96 : 96 + 32 * parts]))
        self.sections_at = number(data[50:56]) or len(data) - 32
        sections = data[self.sections_at : -32]
        count = number(sections[:8])
        ends = [8 + 8 * count, *struct.unpack(f"<{count}Q", sections[8 : 8 + 8 * count])]
        self.sections = [sections[start:end] for start, end in zip(ends, ends[1:])] + [b""] * 6
        self.shared, self.rows = pool(self.sections[0]), pool(self.sections[1])
        foldings = struct.iter_unpack("4s6s", self.sections[5][2:])
        self.foldings = {letter.rstrip(b"\0"): folded.rstrip(b"\0") for letter, folded in foldings}

    def verify(self) -> bool:
        data, (state, seed) = self.data, CHECKSUM_SEEDS
        starts = [part[0] for part in self.parts] + [*range(self.sections_at, len(data) - 32, 2**18), len(data) - 32]
        pieces = [data[start:end] for start, end in zip(starts, starts[1:])]
        for piece in [*pieces, data[-32:], data[96 : starts[0]], data[:88]]:
            state = step(state, seed, hash_bytes(*CHECKSUM_SEEDS, piece), 0)
        return state == number(data[88:96])

    def plain(self, code: int, data: bytes, at: int, shared: int = 0) -> tuple[bytes, int]:
        """The bytes of the field at `at`, and where it ends."""
        length, at = (WIDTHS[code], at) if code in WIDTHS else length_at(data, at)
        if length < shared:
            return self.plain(code, self.sections[0], self.shared[length])[0], at
        return data[at : at + length - shared], at + length - shared

    def value(self, code: int, data: bytes, at: int) -> tuple[Any, int]:
        if code & LIST:
            count, at = length_at(data, at)
            length, at = length_at(data, at)
            return self.values([code - LIST] * count, data, at), at + length
        if code & OPTION:
            return self.value(code - OPTION, data, at + 1) if data[at] else (None, at + 1)
        field, at = self.plain(code, data, at, len(self.shared) if code in (TEXT, BYTES) else 0)
        return to_json(code, field), at

    def values(self, codes: list[int], data: bytes, at: int) -> list[Any]:
        values = []
        for code in codes:
            value, at = self.value(code, data, at)
            values.append(value)
        return values

    def fold(self, code: int, member: bytes) -> bytes:
        if code == TEXT:
            for letter, folded in self.foldings.items():
                member = member.replace(letter, folded)
        return member.lower() if self.ignores_case and code in (TEXT, BYTES) else member

    def get(self, key: list[bytes]) -> list[Any] | None:
        key_hash = self.seeds[0]
        for code, member in zip(self.members, key):
            key_hash = hash_bytes(key_hash, self.seeds[1], self.fold(code, member))
        part = self.parts[(key_hash >> 32) * len(self.parts) >> 32]
        start, multiplier, buckets, slot_range, tag_mask, record_bytes = part
        mixed = key_hash * multiplier & MASK
        (pilot,) = struct.unpack_from("<H", self.data, start + 2 * ((mixed >> 32) * buckets >> 32))
        slot = ((key_hash * (pilot | 63) & 0xFFFFFFFF) * slot_range >> 32) + (pilot & 63)
        cells = start + 2 * buckets
        offset = struct.unpack_from("<I", self.data, cells + 4 * slot)[0] ^ (mixed & tag_mask)
        if offset >= record_bytes:
            return None
        at = cells + 4 * (slot_range + 63) + offset
        for code, member in zip(self.members, key):
            stored, at = self.plain(code, self.data, at)
            if self.fold(code, stored) != self.fold(code, member):
                return None
        return self.values(self.columns, self.data, at)

    def get_in_range(self, key: str) -> list[Any] | None:
        if self.members != [IP]:
            code = search(self.sections[2], int(key.replace("U+", "0x"), 0))
        elif (address := ipaddress.ip_address(key)).version == 4:
            code = search(self.sections[2], int(address))
        else:
            code = search(self.sections[3], int(address) >> 64) or search(self.sections[4], int(address))
        return self.values(self.columns, self.sections[1], self.rows[code - 1]) if code else None


def main() -> None:
    table = TableFile(Path(sys.argv[1]).read_bytes())
    entries = [json.loads(line) for line in sys.stdin]
    assert table.verify() and len(entries) == table.keys
    for entry in entries:
        key, values = entry["key"], entry.get("value", [])
        values = [values] if len(table.columns) == 1 else values
        if table.key_type & RANGES:
            ends = key.split("-" if table.members == [IP] else "..=")
            assert [table.get_in_range(end) for end in ends] == [values, values], entry
        else:
            members = list(map(from_json, table.members, key if len(table.members) > 1 else [key]))
            assert table.get(members) == values, entry
            assert table.get([*members[:-1], b"\xfe" * max(len(members[-1]), 1)]) is None, entry
    print(len(entries))


if __name__ == "__main__":
    main()
