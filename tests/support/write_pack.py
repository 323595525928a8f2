"""usage: write_pack.py bomb|lie <id> <path without .pack>

A small pack whose blob <id> unpacks to just over 2000 MiB, or only says that it has 1900 MiB.
The id must sort last.
"""
import hashlib
import struct
import sys
import zlib


def number(value):
    return bytes([value]) if value < 128 else bytes([value & 127 | 128]) + number(value >> 7)


def entry(kind, size, data, base_id=b""):
    return bytes([128 | kind << 4 | size & 15]) + number(size >> 4) + base_id + zlib.compress(data)


def summed(data):
    return data + hashlib.sha1(data).digest()


form, name, path = sys.argv[1:]
base, copies = b"a" * 65536, 32001
ids = [hashlib.sha1(b"blob 65536\0" + base).digest(), bytes.fromhex(name)]
delta = number(len(base)) + number(len(base) * copies) + b"\x80" * copies
entries = [
    entry(3, len(base), base),
    entry(7, len(delta), delta, ids[0]) if form == "bomb" else entry(3, 1900 << 20, b"short\n"),
]
pack = summed(b"PACK" + struct.pack(">II", 2, 2) + b"".join(entries))
totals = [sum(one[0] <= first for one in ids) for first in range(256)]
index = b"\xfftOc" + struct.pack(">257I", 2, *totals) + b"".join(ids)
index += struct.pack(">4I", *map(zlib.crc32, entries), 12, 12 + len(entries[0]))
with open(path + ".pack", "wb") as file:
    file.write(pack)
with open(path + ".idx", "wb") as file:
    file.write(summed(index + pack[-20:]))
