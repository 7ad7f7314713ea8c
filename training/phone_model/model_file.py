"""The model's file, whose layout `listen/model/file.rs` in the core crate describes."""

import struct
import zlib
from pathlib import Path

import numpy as np
import torch
from numpy.typing import ArrayLike
from torch import Tensor

from shared.bridge import ROOT

SHIPPED = ROOT / "crates/model/model.bin"
MAGIC, VERSION = b"ALLOMODL", 4
TAGS = ("UNIT", "NETW", "PATT", "SCOR")

Sections = dict[str, bytes]


def floats(*values: ArrayLike) -> bytes:
    return b"".join(np.asarray(value, "<f4").tobytes() for value in values)


def short_floats(values: Tensor) -> bytes:
    return values.bfloat16().view(torch.int16).numpy().astype("<i2").tobytes()


def integers(*values: int) -> bytes:
    return struct.pack(f"<{len(values)}I", *values)


def read(path: Path) -> Sections:
    data, sections = path.read_bytes(), {}
    rest = data[len(MAGIC) + 8 :]
    if not data.startswith(MAGIC) or data[len(MAGIC) + 4 :][:4] != integers(zlib.crc32(rest)):
        raise SystemExit(f"{path} is no model, or is damaged")
    while rest:
        (length,) = struct.unpack_from("<I", rest, 4)
        sections[rest[:4].decode()], rest = rest[8 : 8 + length], rest[8 + length :]
    return sections


def joined(sections: Sections) -> bytes:
    body = b"".join(tag.encode() + integers(len(sections[tag])) + sections[tag] for tag in TAGS)
    return MAGIC + integers(VERSION, zlib.crc32(body)) + body
