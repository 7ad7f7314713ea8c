"""Labels the corpora's frames, by aligning each recording with its words."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from itertools import groupby

import numpy as np
import torch
from torch import Tensor
from torch.nn.functional import max_pool1d

from shared import bridge
from shared.bridge import HOP, PARTS, RATE, Floats, Link
from shared.corpora import EITHER, ENGLISH

from .network import ROW_FRAMES, Network, Outputs
from .short_ear import ShortEar, widened
from .sounds import PAUSE, Sound, Word
from .units import INDEX, SILENCE, TABLE, UNITS, indices
from .utterances import Labels, Utterance, words_of

# The British vowels have been heard from few people, so the nearest American ones help to find their frames.
HELPERS = {"TRAP": "AE", "THOUGHT": "AO", "NURSE": "AH", "OH": "AO", "IA": "IH", "EA": "EH", "UA": "UH"}
HELPER_PRICE = 1.0
NEVER_SKIPPED, OPTIONAL_SKIP, FRAME_CAP = 10_000, 2, 12.0
PRIOR_WEIGHT = 0.6
# A recording whose frames cost more than this on average is mistranscribed or misaligned; and so is a single sound.
WORST_FIT, WORST_FOREIGN_FIT, WORST_SOUND_FIT = 2.2, 2.8, 6.0
# The phone model says which sounds are about where, give or take so many frames, and the short ear says exactly where.
SLACK, SLACK_OF_SILENCE, ROUGH_WEIGHT = 5, 14, 0.5
# The short ear learns from its own labels of so many recordings of each corpus, so many times over.
SAMPLE, ROUNDS = 260, 2
# A shorter silence between words is a stop's closure.
SHORTEST_PAUSE = 9
# In frames. A flap is one tap of the tongue, and a trill several.
LONGEST_FLAP, SHORTEST_TRILL = 5, 7
STOPS = ("P", "T", "K", "B", "D", "G", "CH", "JH")
VOWEL_LIKE, VOWEL_SHARE = indices("L DARK_L R W Y FLAP"), 0.5
FLAP, TRILL = INDEX["FLAP"], INDEX["r"]


def above_the_best(costs: Tensor) -> Floats:
    """Frames by parts by units, in nats."""
    costs = costs.reshape(-1, PARTS, UNITS).clone()
    costs[:, :, SILENCE] = costs[:, :1, SILENCE].clone()
    return (costs - costs.amin((1, 2), keepdim=True)).numpy()


def costs_of(logits: Tensor, network: Network) -> Floats:
    return above_the_best(PRIOR_WEIGHT * (network.prior + 1e-4).log() - logits)


def loosened(costs: Floats) -> Floats:
    """Frames by units: the least cost of any part nearby."""
    gains = -torch.from_numpy(costs).amin(1).T.contiguous()
    loose = max_pool1d(gains, 2 * SLACK + 1, 1, SLACK)
    loose[SILENCE] = max_pool1d(gains[SILENCE, None], 2 * SLACK_OF_SILENCE + 1, 1, SLACK_OF_SILENCE)[0]
    return (-loose.T).clamp(max=FRAME_CAP).numpy()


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


def without_closures(path: list[list[int]], meanings: list[tuple[int, Sound]]) -> list[list[int]]:
    """Gives each short pause between words to the stop beside it, or else to the next sound."""
    kept: list[list[int]] = []
    for index, (link, start, end) in enumerate(path):
        if meanings[link][0] >= 0 or end - start >= SHORTEST_PAUSE or index in (0, len(path) - 1):
            kept.append([link, kept[-1][2] if kept else 0, end])
        elif meanings[kept[-1][0]][1].phone in STOPS and meanings[path[index + 1][0]][1].phone not in STOPS:
            kept[-1][2] = end
    return kept


def with_full_vowels(path: list[list[int]], sounds: list[Sound]) -> list[list[int]]:
    """No ear hears where a vowel turns into an l or an r. A stressed one gets its share of what the two take."""
    for index, sound in enumerate(sounds):
        for side, other in enumerate((index - 1, index + 1)):
            if sound.phone[-1:] in ("1", "2") and 0 <= other < len(sounds) and sounds[other].units[0] in VOWEL_LIKE:
                own, theirs = (path[one][2] - path[one][1] for one in (index, other))
                taken = max(0, min(int(VOWEL_SHARE * (own + theirs)) - own, theirs - PARTS))
                path[index][1 + side] = path[other][2 - side] = path[index][1 + side] + (taken if side else -taken)
    return path


def aligned(utterance: Utterance, accent: str, rough: Floats, exact: Floats) -> tuple[Labels | None, float]:
    """The labels, if they fit the `rough` costs, and the cost of all the frames."""
    best = rough.copy()
    if accent in ENGLISH and accent != "us":
        mine, helpers = (list(indices(" ".join(names))) for names in (HELPERS, HELPERS.values()))
        best[:, mine] = np.minimum(best[:, mine], best[:, helpers] + HELPER_PRICE)
    links, meanings = graph(words_of(utterance.recording, accent))
    path = bridge.align(links, exact.clip(max=FRAME_CAP) + ROUGH_WEIGHT * best[:, None], 2 * FRAME_CAP).tolist()
    if not path or any(start == end and links[link][2] == NEVER_SKIPPED for link, start, end in path):
        return None, 0.0
    path = without_closures([visit for visit in path if visit[2] > visit[1]], meanings)
    path = with_full_vowels(path, [meanings[link][1] for link, _, _ in path])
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


def heard(utterances: list[Utterance], network: Network) -> Iterator[tuple[Utterance, Floats, Outputs]]:
    waiting: list[Utterance] = []
    for index, utterance in enumerate(utterances):
        waiting.append(utterance)
        if sum(len(one.samples) for one in waiting) > ROW_FRAMES * HOP or index == len(utterances) - 1:
            clips = [bridge.features(one.audio()) for one in waiting]
            yield from zip(waiting, clips, network.hear(clips, is_rough=True), strict=True)
            waiting = []


def label(everything: Iterable[tuple[Utterance, Floats, Floats]], exact: Callable[[Floats], Floats] | None) -> None:
    """For recordings in order of speaker, with their features and the phone model's costs. A speaker who may have
    either accent gets the one that fits."""

    def readings(utterance: Utterance, features: Floats, costs: Floats) -> list[tuple[Labels | None, float]]:
        rough, fine, accent = loosened(costs), exact(features)[: len(costs)] if exact else costs, speaker(utterance)[1]
        return [aligned(utterance, one, rough, fine) for one in (("us", "gb") if accent == EITHER else (accent,))]

    for _, group in groupby(everything, lambda one: speaker(one[0])):
        found = [(one[0], readings(*one)) for one in group]
        accent = int(np.argmin(np.sum([[total for _, total in each] for _, each in found], axis=0)))
        for utterance, each in found:
            utterance.labels = each[accent][0] or Labels.none()


def speaker(utterance: Utterance) -> tuple[str, str]:
    return utterance.recording.speaker, utterance.recording.accent


def relabel(utterances: list[Utterance], network: Network, unlearnt: list[int]) -> None:
    """An `unlearnt` unit is found by its stand-ins."""

    def costed(some: list[Utterance]) -> Iterator[tuple[Utterance, Floats, Floats]]:
        for utterance, features, outputs in heard(sorted(some, key=speaker), network):
            costs = costs_of(outputs.logits, network)
            for unit in unlearnt:
                costs[:, :, unit] = costs[:, :, list(indices(" ".join(TABLE[unit].stand_ins)))].min(axis=2)
            yield utterance, features, costs

    pools = ([one for one in utterances if one.corpus == corpus] for corpus in {one.corpus for one in utterances})
    sample, ear = list(costed([one for pool in pools for one in pool[:: 1 + len(pool) // SAMPLE]])), ShortEar()
    label(sample, None)
    for utterance, _, _ in sample:
        utterance.labels = widened(utterance.labels)
    for rounds_left in reversed(range(ROUNDS)):
        ear.learn([(features, utterance.labels) for utterance, features, _ in sample])
        label(sample if rounds_left else costed(utterances), lambda features: above_the_best(ear.costs(features)))
