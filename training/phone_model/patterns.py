"""Each unit's stored patterns (Makino and Wakita), with the costs and lengths that correct speakers have."""

from collections import defaultdict

import numpy as np
from scipy.cluster.vq import kmeans2

from shared.bridge import PARTS, Floats

from .labels import HELPERS, heard
from .model_file import floats
from .network import EMBEDDING, Network
from .units import FOREIGN, TABLE, UNITS, indices
from .utterances import Utterance

CODEBOOK = 6
EXAMPLES_PER_UNIT, FEWEST_EXAMPLES = 1200, 20
# The percentiles of a unit's lengths that are its least and its greatest; and the most frames of the least.
DURATION_PERCENTILES, LONGEST_LEAST = (2, 99.5), 9
# Utterances taken from each corpus. The patterns are of native speech, so the learners' corpus is left out.
TAKEN = {"librispeech": 130, "common-voice": 120, "an4": 100, "commands": 400, "american-words": 1200, "foreign": 1100}
TAKEN |= {"australian-words": 900, "british-words": 450, "british-sentences": 120, "synthetic": 600}


def normalised(vectors: Floats) -> Floats:
    unit: Floats = vectors / np.linalg.norm(vectors, axis=-1, keepdims=True).clip(1e-9)
    return unit


def sounds_by_unit(
    utterances: list[Utterance], network: Network, random: np.random.Generator
) -> dict[int, list[Floats]]:
    chosen = []
    for corpus, count in TAKEN.items():
        pool = [one for one in utterances if one.corpus == corpus]
        chosen += [pool[index] for index in random.permutation(len(pool))[:count]]
    sounds = defaultdict(list)
    for utterance, _, (logits, embeddings, _) in heard(chosen, network):
        labels, shares = utterance.labels, logits.softmax(-1).view(-1, PARTS, UNITS).sum(1).numpy()
        for sound, start, end in zip(labels.sounds, labels.bounds, labels.bounds[1:], strict=False):
            # Of the units that its label allows, the one that it is most like.
            unit = sound.units[int(shares[start:end, sound.units].sum(axis=0).argmax())]
            is_native = (utterance.corpus == "foreign") == (unit in FOREIGN)
            if is_native and sound.weight > 0.5 and min(end, len(embeddings)) - start >= PARTS:
                sounds[unit].append(normalised(embeddings[start : min(end, start + 80)].numpy()))
    for unit in (unit for unit in range(UNITS) if len(sounds[unit]) < FEWEST_EXAMPLES):
        print(f"{TABLE[unit].name} has {len(sounds[unit])} examples, and borrows its neighbours'")
        neighbours = indices(" ".join(TABLE[unit].stand_ins) or HELPERS[TABLE[unit].name])
        sounds[unit] += [sound for other in neighbours for sound in sounds[other][:FEWEST_EXAMPLES]]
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


def durations(utterances: list[Utterance]) -> Floats:
    """Makino and Wakita's least and greatest duration of each unit, in frames, over all kinds of speech."""
    lengths = defaultdict(list)
    for labels in (one.labels for one in utterances):
        for sound, length in zip(labels.sounds, labels.lengths, strict=True):
            if sound.weight and not sound.is_wrong:
                lengths[sound.units[0]].append(length)
    everything = [length for found in lengths.values() for length in found]
    found = (lengths[unit] if len(lengths[unit]) >= FEWEST_EXAMPLES else everything for unit in range(UNITS))
    limits = np.array([np.percentile(one, DURATION_PERCENTILES) for one in found], np.float32).round()
    limits[:, 0] = limits[:, 0].clip(PARTS, LONGEST_LEAST)
    return limits


def patterns_section(utterances: list[Utterance], network: Network) -> bytes:
    sounds = sounds_by_unit(utterances, network, np.random.default_rng(1))
    return b"".join(unit_record(sounds[unit]) + floats(limits) for unit, limits in enumerate(durations(utterances)))
