"""The core crate's own features and aligner, so that training and use cannot drift apart."""

import ctypes
import json
import os
import subprocess
from functools import cache
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float32]
Ints = NDArray[np.int64]

ROOT = Path(__file__).resolve().parents[2]
RATE, HOP, WINDOW, BANDS, BINS, PARTS = 16_000, 160, 400, 64, 257, 3
FLAT = np.ones(BINS, np.float32)


@cache
def library() -> ctypes.CDLL:
    """The bridge, built afresh unless ALLOMARK_BRIDGE names a built one."""
    if built := os.environ.get("ALLOMARK_BRIDGE"):
        return ctypes.CDLL(built)
    subprocess.run(["cargo", "build", "--release", "-p", "allomark-bridge"], cwd=ROOT, check=True)
    found = (ROOT / "target/release").glob("*allomark_bridge.*")
    return ctypes.CDLL(str(next(path for path in found if path.suffix in (".so", ".dylib", ".dll"))))


def call(name: str, *arguments: NDArray[Any] | int | float) -> int:
    def convert(value: NDArray[Any] | int | float) -> object:
        if isinstance(value, np.ndarray):
            return ctypes.c_void_p(value.ctypes.data)
        return ctypes.c_size_t(value) if isinstance(value, int) else ctypes.c_float(value)

    return int(getattr(library(), name)(*map(convert, arguments)))


@cache
def units() -> dict[str, int]:
    text = np.zeros(1000, np.uint8)
    names = text[: call("unit_names", text)].tobytes().decode().split()
    return {name: index for index, name in enumerate(names)}


def features(samples: Floats, centres: Ints | None = None, warp: float = 1.0, gains: Floats = FLAT) -> Floats:
    """The model's input at the given samples; by default every 10 ms."""
    if centres is None:
        centres = np.arange(len(samples) // HOP) * HOP + HOP // 2
    padded = np.zeros(len(samples) + WINDOW, np.float32)
    padded[WINDOW // 2 : -WINDOW // 2] = samples
    starts = centres.clip(0, len(samples)).astype(np.uint32)
    out = np.empty((len(starts), BANDS), np.float32)
    call("features", padded, len(padded), starts, len(starts), float(warp), gains.astype(np.float32), out)
    return out


def align(links: list[tuple[int, int, int, int]], costs: Floats, cap: float) -> Ints:
    """Rows of (link, first frame, end frame) along the best path through links of (from, to, unit, skip price)."""
    out = np.empty((len(links), 3), np.uint32)
    table, costs = np.array(links, np.uint32), np.ascontiguousarray(costs, np.float32)
    return out[: call("align", table, len(table), costs, len(costs), float(cap), out)].astype(np.int64)


def findings(samples: Floats, prompts: list[str], accent: str = "us") -> list[Any]:
    """The engine's evidence on a recording, against each prompt."""
    lines = np.frombuffer("\n".join(f"{accent}\t{prompt}" for prompt in prompts).encode(), np.uint8)
    out, samples = np.empty(4000 * len(prompts) + 600 * len(lines), np.uint8), samples.astype(np.float32)
    return list(json.loads(out[: call("findings", samples, len(samples), lines, len(lines), out, len(out))].tobytes()))
