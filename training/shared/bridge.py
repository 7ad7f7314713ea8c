"""The core crate's own features, aligner and dictionary, so that training and use cannot drift apart."""

import ctypes
import json
import os
import subprocess
from collections.abc import Sequence
from functools import cache
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float32]
Ints = NDArray[np.int64]

ROOT = Path(__file__).resolve().parents[2]
RATE, HOP, WINDOW, BANDS, BINS, PARTS = 16_000, 160, 400, 64, 257, 3
# The most units that the core has room for, and the most that may stand for one sound.
CAPACITY, MOST_CHOICES = 72, 8
STRESS_DIGITS = {"unstressed": 0, "primary": 1, "secondary": 2}
FLAT = np.ones(BINS, np.float32)

Link = tuple[int, int, int, Sequence[int]]
"""From a node, to a node, the price of skipping it, and the units that may be said there."""
Warp = tuple[float, float]
"""How many times higher all formants lie, and the first besides."""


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


def text_of(value: object) -> NDArray[np.uint8]:
    return np.frombuffer(json.dumps(value).encode(), np.uint8)


def features(
    samples: Floats, centres: Ints | None = None, warp: Warp = (1.0, 1.0), gains: Floats = FLAT, floor: float = 0.0
) -> Floats:
    """The model's input at the given samples; by default every 10 ms. No frame is measured against less than
    `floor` times the loudest sound, as when the core listens again for the near voice."""
    if centres is None:
        centres = np.arange(len(samples) // HOP) * HOP + HOP // 2
    padded = np.zeros(len(samples) + WINDOW, np.float32)
    padded[WINDOW // 2 : -WINDOW // 2] = samples
    starts = centres.clip(0, len(samples)).astype(np.uint32)
    out = np.empty((len(starts), BANDS), np.float32)
    tract, jaw, floor = map(float, (*warp, floor))
    call("features", padded, len(padded), starts, len(starts), tract, jaw, gains.astype(np.float32), floor, out)
    return out


def align(links: Sequence[Link], costs: Floats, cap: float) -> Ints:
    """Rows of (link, first frame, end frame) along the best path."""
    out = np.empty((len(links), 3), np.uint32)
    table = np.array([(*ends, *([*units] * MOST_CHOICES)[:MOST_CHOICES]) for *ends, units in links], np.uint32)
    padded = np.zeros((len(costs), PARTS, CAPACITY), np.float32)
    padded[:, :, : costs.shape[2]] = costs
    return out[: call("align", table, len(table), padded, len(padded), float(cap), out)].astype(np.int64)


def pitch(samples: Floats) -> Floats:
    """In hertz for each frame, or 0."""
    out = np.empty(len(samples) // HOP + 2, np.float32)
    return out[: call("pitch", samples, len(samples), out)]


def allophones(accent: str, **word_or_phones: str) -> list[list[dict[str, Any]]]:
    """The allophones of each pronunciation of a dictionary `word`, or of the given `phones`."""
    question, out = text_of({"accent": accent, **word_or_phones}), np.empty(200_000, np.uint8)
    found = json.loads(out[: call("ask", question, len(question), out, len(out))].tobytes())
    return [[sound | {"stress": STRESS_DIGITS.get(sound["stress"])} for sound in sounds] for sounds in found]


def use_model(model: bytes) -> None:
    """Makes the core use this model instead of the one that it was built with."""
    out = np.empty(1000, np.uint8)
    if length := call("use_model", np.frombuffer(model, np.uint8), len(model), out, len(out)):
        raise SystemExit(out[:length].tobytes().decode())


def findings(samples: Floats, attempt: int, prompts: Sequence[dict[str, Any]]) -> list[Any]:
    """The evidence of the first `attempt` samples against each prompt, whose takes are among the later ones."""
    asked, out = text_of(prompts), np.empty(4_000_000, np.uint8)
    length = call("findings", samples, len(samples), attempt, asked, len(asked), out, len(out))
    return list(json.loads(out[:length].tobytes()))
