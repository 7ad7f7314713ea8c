"""Labels the corpora's frames, by aligning each recording with its words."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import groupby

import numpy as np
from torch import Tensor

from shared import bridge
from shared.bridge import HOP, PARTS, RATE, Floats, Link
from shared.corpora import EITHER, ENGLISH

from .network import ROW_FRAMES, Listener, Network, Outputs
from .sounds import PAUSE, Sound, Word
from .units import INDEX, SILENCE, TABLE, UNITS, indices
from .utterances import Labels, Utterance, words_of

# The British vowels have been heard from few people, so the nearest American ones help to find their frames.
HELPERS = {"TRAP": "AE", "THOUGHT": "AO", "NURSE": "AH", "OH": "AO", "IA": "IH", "EA": "EH", "UA": "UH"}
HELPER_PRICE = 1.0
NEVER_SKIPPED, OPTIONAL_SKIP, FRAME_CAP = 10_000, 2, 12.0
PRIOR_WEIGHT = 0.6
# A recording whose frames cost more than this on average is mistranscribed or misaligned; and so is a single sound.
WORST_FIT, WORST_FOREIGN_FIT, WORST_SOUND_FIT = 3.0, 3.6, 9.0
# In frames. A flap is one tap of the tongue, and a trill several.
LONGEST_FLAP, SHORTEST_TRILL = 5, 7
FLAP, TRILL = INDEX["FLAP"], INDEX["r"]


def costs_of(logits: Tensor, network: Network) -> Floats:
    """Frames by parts by units, in nats above the best."""
    costs = (PRIOR_WEIGHT * (network.prior + 1e-4).log() - logits).view(-1, PARTS, UNITS)
    costs[:, :, SILENCE] = costs[:, :1, SILENCE].clone()
    return (costs - costs.amin((1, 2), keepdim=True)).numpy()


def graph(words: list[Word]) -> tuple[list[Link], list[tuple[int, Sound]]]:
    """Links through every pronunciation, with optional pauses, and each link's word and sound."""
    links: list[Link] = [(0, 1, 0, PAUSE.units)]
    meanings, node = [(-1, PAUSE)], 1
    for number, word in enumerate(words):
        start, end = node, node + sum(len(sounds) - 1 for sounds in word) + 1
        for sounds in word:
            stops = [start, *range(node + 1, node + len(sounds)), end]
            node += len(sounds) - 1
            for index, sound in enumerate(sounds):
                skip = OPTIONAL_SKIP if sound.is_optional else NEVER_SKIPPED
                links.append((stops[index], stops[index + 1], skip, sound.units))
                meanings.append((number, sound))
        links.append((end, end + 1, 0, PAUSE.units))
        meanings.append((-1, PAUSE))
        node = end + 1
    return links, meanings


def settled(sound: Sound, frames: int, fit: float) -> Sound:
    """What its length and its fit add to the knowledge of a sound."""
    if fit > WORST_SOUND_FIT and not sound.is_wrong:
        sound = replace(sound, weight=0.3 * sound.weight)
    if FLAP not in sound.units or len(sound.units) == 1 or sound.is_wrong:
        return sound
    if frames >= (SHORTEST_TRILL if TRILL in sound.units else LONGEST_FLAP + 1):
        return replace(sound, units=tuple(unit for unit in sound.units if unit != FLAP))
    return replace(sound, units=(FLAP,)) if sound.units[0] == FLAP and frames < LONGEST_FLAP else sound


def aligned(utterance: Utterance, accent: str, costs: Floats) -> tuple[Labels | None, float]:
    """The labels, if they fit, and the cost of all the frames."""
    if accent in ENGLISH and accent != "us":
        mine, helpers = (list(indices(" ".join(names))) for names in (HELPERS, HELPERS.values()))
        costs = costs.copy()
        costs[:, :, mine] = np.minimum(costs[:, :, mine], costs[:, :, helpers] + HELPER_PRICE)
    links, meanings = graph(words_of(utterance.recording, accent))
    path = bridge.align(links, costs, FRAME_CAP).tolist()
    if not path or any(start == end and links[link][2] == NEVER_SKIPPED for link, start, end in path):
        return None, 0.0
    path = [visit for visit in path if visit[2] > visit[1]]
    best = costs.min(axis=1).clip(max=FRAME_CAP)
    fits = np.array([best[start:end, links[link][3]].min(axis=1).mean() for link, start, end in path])
    words, bounds = np.array([meanings[link][0] for link, _, _ in path]), np.array([0, *(end for _, _, end in path)])
    total = float(fits @ np.diff(bounds))
    worst = np.inf if utterance.recording.marks else WORST_FIT if accent in ENGLISH else WORST_FOREIGN_FIT
    if (words < 0).all() or fits[words >= 0].mean() > worst:
        return None, total
    sounds = [settled(meanings[link][1], end - start, fit) for (link, start, end), fit in zip(path, fits, strict=True)]
    labels = Labels(sounds, bounds, words, accent)
    return replace(labels, pitch=pitch(utterance, labels)), total


def pitch(utterance: Utterance, labels: Labels) -> float:
    """The median pitch in the middle of the longest vowels, in hertz."""
    vowels = [index for index in np.argsort(-labels.lengths) if labels.sounds[index].is_vowel][:5]
    middles = [(labels.bounds[index] + labels.bounds[index + 1]) * HOP // 2 for index in vowels]
    frames = [utterance.samples[max(0, middle - 320) : middle + 320].astype(np.float32) for middle in middles]
    lags = [32 + np.fft.irfft(np.abs(np.fft.rfft(frame, 1024)) ** 2)[32:230].argmax() for frame in frames]
    return float(RATE / np.median(lags)) if lags else 0.0


def heard(utterances: list[Utterance], listener: Listener) -> Iterator[tuple[Utterance, Outputs]]:
    waiting: list[Utterance] = []
    for index, utterance in enumerate(utterances):
        waiting.append(utterance)
        if sum(len(one.samples) for one in waiting) > ROW_FRAMES * HOP or index == len(utterances) - 1:
            yield from zip(waiting, listener.hear([bridge.features(one.audio()) for one in waiting]), strict=True)
            waiting = []


def relabel(utterances: list[Utterance], network: Network, unlearnt: list[int]) -> None:
    """An `unlearnt` unit is found by its stand-ins. A speaker who may have either accent gets the one that fits."""

    def readings(utterance: Utterance, outputs: Outputs) -> list[tuple[Labels | None, float]]:
        costs, accent = costs_of(outputs.logits, network), utterance.recording.accent
        for unit in unlearnt:
            costs[:, :, unit] = costs[:, :, list(indices(" ".join(TABLE[unit].stand_ins)))].min(axis=2)
        return [aligned(utterance, one, costs) for one in (("us", "gb") if accent == EITHER else (accent,))]

    def speaker(utterance: Utterance) -> tuple[str, str]:
        return utterance.recording.speaker, utterance.recording.accent

    everything = heard(sorted(utterances, key=speaker), Listener(network))
    for _, group in groupby(everything, lambda pair: speaker(pair[0])):
        found = [(utterance, readings(utterance, outputs)) for utterance, outputs in group]
        accent = int(np.argmin(np.sum([[total for _, total in each] for _, each in found], axis=0)))
        for utterance, each in found:
            utterance.labels = each[accent][0] or Labels.none()
