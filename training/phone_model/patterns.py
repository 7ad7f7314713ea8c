"""Each unit's stored patterns (Makino and Wakita), with the costs and lengths that correct speakers have."""

from collections import defaultdict

import numpy as np
from scipy.cluster.vq import kmeans2

from .bridge import PARTS, Floats
from .corpora import Utterance
from .export import MODEL, floats
from .labels import heard
from .network import EMBEDDING, UNITS, Network

CODEBOOK = 6
EXAMPLES_PER_UNIT = 1500
# Utterances taken from each corpus. The learners' corpus is left out: the patterns are of native speech.
TAKEN = {"librispeech": 250, "an4": 200, "commands": 700, "synthetic": 4000, "words": 2000}


def normalised(vectors: Floats) -> Floats:
    unit: Floats = vectors / np.linalg.norm(vectors, axis=-1, keepdims=True).clip(1e-9)
    return unit


def sounds_by_unit(
    utterances: list[Utterance], network: Network, random: np.random.Generator
) -> dict[int, list[Floats]]:
    chosen = []
    for corpus, count in TAKEN.items():
        pool = [u for u in utterances if u.corpus == corpus and len(u.segments)]
        chosen += [pool[index] for index in random.permutation(len(pool))[:count]]
    sounds = defaultdict(list)
    for utterance, _, embeddings in heard(chosen, network):
        for unit, start, end, _, trusted in utterance.segments:
            if trusted and min(end, len(embeddings)) - start >= PARTS:
                sounds[int(unit)].append(normalised(embeddings[start : min(end, start + 80)]))
    return {
        unit: [found[i] for i in random.permutation(len(found))[:EXAMPLES_PER_UNIT]] for unit, found in sounds.items()
    }


def cost_between(sound: Floats, other: Floats) -> float:
    """The cost per step of the warping path."""
    distances = 1 - sound @ other.T
    totals = np.full((len(sound) + 1, len(other) + 1), np.inf)
    steps, totals[0, 0] = np.zeros_like(totals), 0
    for row, column in np.ndindex(distances.shape):
        before = min([(row, column), (row, column + 1), (row + 1, column)], key=lambda cell: totals[cell])
        totals[row + 1, column + 1], steps[row + 1, column + 1] = (
            totals[before] + distances[row, column],
            steps[before] + 1,
        )
    return float(totals[-1, -1] / steps[-1, -1])


def unit_record(sounds: list[Floats]) -> bytes:
    thirds = [np.vstack([np.array_split(sound, PARTS)[part] for sound in sounds]) for part in range(PARTS)]
    codebooks = [normalised(kmeans2(frames, CODEBOOK, minit="++", seed=1)[0]) for frames in thirds]
    assert all(codebook.shape == (CODEBOOK, EMBEDDING) for codebook in codebooks)
    usual = np.mean(
        [(1 - (frames @ codebook.T).max(axis=1)).mean() for frames, codebook in zip(thirds, codebooks, strict=True)]
    )
    between = np.mean([cost_between(a[:40], b[:40]) for a, b in zip(sounds[:60], sounds[1:61], strict=False)])
    lengths = np.log([len(sound) for sound in sounds])
    quantised = (np.array(codebooks) / np.abs(codebooks).max(axis=-1, keepdims=True) * 127).round().astype(np.int8)
    return bytes(quantised.tobytes()) + floats([usual, between, lengths.mean(), lengths.std()])


def write_patterns(utterances: list[Utterance], network: Network) -> None:
    sounds = sounds_by_unit(utterances, network, np.random.default_rng(1))
    (MODEL / "patterns.bin").write_bytes(b"".join(unit_record(sounds[unit]) for unit in range(UNITS)))
