"""Each measure's weights, and the limits of correct speakers on it."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from .readings import PROMINENCE, Reading

Numbers = NDArray[np.float64]

HIGH, LOW = True, False
JUDGED = {
    "ASPIRATION": {HIGH: 2.0},
    "STOP_VOICING": {HIGH: 1.0},
    "FRICATIVE_VOICING": {HIGH: 2.0},
    "VOWEL_LENGTH": {HIGH: 2.0},
    "STRENGTH": {LOW: 1.0},
    "PROMINENCE": {HIGH: 3.0},
}
"""The ends of each scale that are judged, with the per cent of correct speakers' sounds that the limit shuts out."""

# In decibels. The words of training are by too few speakers to show how level the stress of others can be.
CLEAR_LEAD = 11
# The model's cue leans on weak vowels, which tell the stress of natives but not of learners. So length, loudness and
# pitch count this many times what natives' words alone would give them.
PROSODY_WEIGHT = 2


@dataclass
class Scale:
    weights: Numbers
    limits: dict[bool, Numbers]
    """For each judged end: a constant, then a slope for each part of the context."""

    def is_lapse(self, reading: Reading, expected_high: bool) -> bool:
        excess = reading.cues @ self.weights - np.r_[1, reading.context] @ self.limits[expected_high]
        return bool(excess < 0 if expected_high else excess > 0)


def regress(inputs: Numbers, outputs: Numbers) -> Numbers:
    """Least squares, held back a little where a context is rare."""
    return np.linalg.solve(inputs.T @ inputs + np.eye(inputs.shape[1]), inputs.T @ outputs).astype(np.float64)


def weigh(cues: Numbers, context: Numbers, is_high: NDArray[np.bool_]) -> Numbers:
    """A logistic regression with both ends weighing alike, scaled so that the first cue has weight 1.

    The context's effect is first taken out of the cues. Left in, it would tell which words have which allophone,
    and not how they were said."""
    effects = regress(np.c_[is_high, ~is_high, context], cues)[2:]
    plain = cues - context @ effects
    spread = plain.std(axis=0)
    inputs = np.c_[(plain - plain.mean(axis=0)) / spread, np.ones(len(plain))]
    balance = 0.5 / np.where(is_high, is_high.mean(), 1 - is_high.mean())
    weights = np.zeros(inputs.shape[1])
    for _ in range(20):
        chance = 1 / (1 + np.exp(-inputs @ weights))
        curvature = (inputs.T * balance * chance * (1 - chance)) @ inputs + np.eye(len(weights))
        weights += np.linalg.solve(curvature, inputs.T @ (balance * (is_high - chance)) - weights)
    per_unit: Numbers = weights[:-1] / spread
    if per_unit[0] <= 0:
        raise ValueError("a measure's first cue does not point to its high end")
    scaled: Numbers = per_unit / per_unit[0]
    return scaled


def limit(values: Numbers, context: Numbers, is_high: bool, outside: float) -> Numbers:
    inputs = np.c_[np.ones(len(values)), context]
    line = regress(inputs, values - values.mean())
    line[0] += np.percentile(values - inputs @ line, outside if is_high else 100 - outside)
    return line


def stress_limit(values: Numbers, is_alone: NDArray[np.bool_], outside: float) -> Numbers:
    """Another syllable is named as the stressed one only if it has a clear lead."""
    among, alone = (min(-CLEAR_LEAD, np.percentile(part, outside)) for part in (values[~is_alone], values[is_alone]))
    return np.array([among, alone - among])


def fit(readings: list[Reading]) -> dict[str, Scale]:
    scales = {}
    for measure, ends in JUDGED.items():
        mine = [reading for reading in readings if reading.measure == measure]
        cues, context = np.array([r.cues for r in mine]), np.array([r.context for r in mine])
        is_high = np.array([r.is_high for r in mine])
        weights = weigh(cues, context, is_high)
        if measure == PROMINENCE:
            weights[1:] *= PROSODY_WEIGHT
        limits = {end: limit(cues[is_high == end] @ weights, context[is_high == end], end, ends[end]) for end in ends}
        if measure == PROMINENCE:
            limits = {HIGH: stress_limit(cues[is_high] @ weights, context[is_high, 0] > 0, ends[HIGH])}
        scales[measure] = Scale(weights, limits)
    return scales


def rust(scales: dict[str, Scale]) -> str:
    def numbers(values: Numbers) -> str:
        return f"&[{', '.join(f'{value:.1f}' if abs(value) >= 3 else f'{value:.2f}' for value in values)}]"

    text = "//! Written by `python -m details`: the weights of the cues, and the limits of correct speakers.\n\n"
    text += "use super::measure::Scale;\n"
    for measure, scale in scales.items():
        low, high = (numbers(scale.limits.get(end, np.zeros(0))) for end in (HIGH, LOW))
        text += f"\n#[rustfmt::skip]\npub(super) const {measure}: Scale = Scale {{\n"
        text += f"    weights: {numbers(scale.weights)},\n    low: {low},\n    high: {high},\n}};\n"
    return text
