"""Estimates the transition models, the cues' shares and the lengths from our own alignments."""

from collections import defaultdict
from collections.abc import Iterable
from itertools import pairwise
from typing import Any

import numpy as np
from numpy.typing import NDArray

from phone_model.utterances import Utterance

from .bridge import refine, warp

# Utterances taken from each corpus: sentences, words said alone, and both through many microphones.
TAKEN = {"librispeech": 250, "commands": 600, "an4": 150, "american-words": 400}
# The first round has no models, so the warp's habits are already mostly gone from what it estimates them on.
ROUNDS = 2
FEWEST_EXAMPLES = 40
# Added to each variance, for parameters that hardly move at some transition.
RIDGE = 1e-3
LIMIT_PERCENTILES = (1, 99.9)

HEADER = """\
# Written by `python -m boundaries fit`, from the engine's own alignments of American training speech.
# cues CLASS: the shares of its slices that are vocalic, consonantal and unvoiced
# length CLASS: the geometric mean in ms, the geometric standard deviation, the least and the greatest in ms
# transition BEFORE AFTER: for the rates at the boundary, then for those beside it: six means, and the lower triangle
#   of the inverse of the covariance's Cholesky factor
"""


def estimate(utterances: list[Utterance]) -> str:
    random, recordings = np.random.default_rng(1), []
    for corpus, count in TAKEN.items():
        known = [one for one in utterances if one.corpus == corpus and one.labels.accent == "us" and one.forms()]
        if not known:
            raise SystemExit(f"there is no labelled speech of the corpus {corpus}")
        for index in random.permutation(len(known))[:count]:
            recordings.append(warp(known[index].audio(), " | ".join(word[0] for word in known[index].forms())))
    text = ""
    for _ in range(ROUNDS):
        text = tables([outcome["parts"] for outcome in refine(recordings, {}, text, observed=True)])
    return text


def tables(alignments: list[list[Any]]) -> str:
    by_class, rates = defaultdict(list), defaultdict(list)
    for parts in alignments:
        for part in parts:
            by_class[part["class"]].append(part)
        for before, after in pairwise(parts):
            if after["rates"]:
                rates[before["class"], after["class"]].append(after["rates"])
    lines = []
    for name, parts in sorted(by_class.items()):
        cues = np.sum([part["cues"] for part in parts], axis=0) + 1
        lines.append(line(f"cues {name}", cues / cues.sum()))
        if name != "silence":
            logs = np.log([max(1000 * part["seconds"], 1) for part in parts])
            lines.append(
                line(f"length {name}", np.exp([logs.mean(), logs.std(), *np.percentile(logs, LIMIT_PERCENTILES)]))
            )
    for (before, after), examples in sorted(rates.items()):
        if len(examples) >= FEWEST_EXAMPLES:
            places = np.array(examples)
            lines.append(
                line(
                    f"transition {before} {after}",
                    [*gaussian(places[:, 0]), *gaussian(np.concatenate(list(places[:, 1:])))],
                )
            )
    return HEADER + "".join(lines)


def gaussian(vectors: NDArray[np.float64]) -> list[float]:
    size = vectors.shape[1]
    whitening = np.linalg.inv(np.linalg.cholesky(np.cov(vectors.T) + RIDGE * np.eye(size)))
    return [*vectors.mean(axis=0), *whitening[np.tril_indices(size)]]


def line(key: str, numbers: Iterable[float]) -> str:
    return f"{key}: {' '.join(f'{number:.3g}' for number in numbers)}\n"
