"""Runs the core crate's own refining, with any tables and any choice of steps."""

import json
from collections.abc import Sequence
from typing import Any

import numpy as np

from shared.bridge import ROOT, Floats, call

MODELS, OFFSETS = (ROOT / "crates/core/src/boundaries" / name for name in ("models.txt", "offsets.txt"))

Steps = dict[str, bool | float]
"""The fields of the core crate's `Steps` that differ from their defaults."""


def warp(samples: Floats, phones: str) -> int:
    """Warps a recording once, and returns the number by which `refine` knows it."""
    text = np.frombuffer(phones.encode(), np.uint8)
    return call("keep_warped", np.ascontiguousarray(samples, np.float32), len(samples), text, len(text))


def refine(
    recordings: Sequence[int],
    steps: Steps | None,
    tables: str,
    enrolled: Sequence[int] = (),
    unlabelled: bool = False,
    observed: bool = False,
) -> list[Any]:
    """Each recording's `Outcome`. With no steps it is the warp's own."""
    trial = {"steps": steps, "tables": tables, "unlabelled": unlabelled, "observed": observed}
    text = np.frombuffer(json.dumps(trial | {"refined": recordings, "enrolled": enrolled}).encode(), np.uint8)
    answer = np.empty(call("run_trial", text, len(text)), np.uint8)
    call("trial_answer", answer)
    return list(json.loads(answer.tobytes()))
