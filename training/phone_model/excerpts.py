"""Pieces of labelled speech, and the non-words that two of them make when they are joined."""

from dataclasses import dataclass, replace

import numpy as np

from shared.audio import rms
from shared.bridge import HOP, Floats, Ints

from .sounds import PAUSE, Sound
from .utterances import Utterance

FADE = np.linspace(0, 1, HOP, dtype=np.float32)
# The part of a vowel that is drawn out, and the least and most samples that come again at a time.
HELD, PERIODS = (0.35, 0.65), (HOP, 2 * HOP + 40)


@dataclass
class Excerpt:
    """It begins and ends with a pause, which may have no frames. The speech between has a level of one."""

    samples: Floats
    sounds: list[Sound]
    lengths: Ints

    @property
    def starts(self) -> Ints:
        return np.cumsum(self.lengths) - self.lengths


def segments_of(utterance: Utterance, first_word: int, last_word: int) -> range:
    words = utterance.labels.words
    chosen = np.flatnonzero((words >= max(first_word, 0)) & (words <= last_word))
    return range(chosen[0], chosen[-1] + 1)


def cut(utterance: Utterance, segments: range, lead: int, tail: int, may_shorten: bool = False) -> Excerpt:
    """With `lead` and `tail` frames of silence: the recording's own, as far as there is any. If it `may_shorten`
    them, no made-up silence stands next to the recording's own noise."""
    labels = utterance.labels
    lengths, start, end = labels.lengths, labels.bounds[segments.start], labels.bounds[segments.stop]
    before, after = (
        int(lengths[index]) if 0 <= index < len(lengths) and labels.words[index] < 0 else 0
        for index in (segments.start - 1, segments.stop)
    )
    if may_shorten:
        lead, tail = min(lead, before or lead), min(tail, after or tail)
    before, after = min(before, lead), min(after, tail)
    piece = utterance.samples[(start - before) * HOP : (end + after) * HOP].astype(np.float32)
    piece /= rms(piece[before * HOP : len(piece) - after * HOP])
    piece[:HOP] *= FADE
    piece[-HOP:] *= FADE[::-1]
    samples = np.zeros((lead + end - start + tail) * HOP, np.float32)
    samples[(lead - before) * HOP :][: len(piece)] = piece
    spoken = slice(segments.start, segments.stop)
    return Excerpt(samples, [PAUSE, *labels.sounds[spoken], PAUSE], np.array([lead, *lengths[spoken], tail]))


def held(excerpt: Excerpt, index: int, more: int) -> Excerpt:
    """With one sound `more` frames longer. Periods of the voice come again in its middle, so that the moves from and to
    its neighbours keep their speed, as they do in a word said slowly."""
    samples, length = excerpt.samples, excerpt.lengths[index] * HOP
    first, span = excerpt.starts[index] * HOP + int(HELD[0] * length), (HELD[1] - HELD[0]) * length
    pieces, at, added = [], 0, 0
    while added < more * HOP:
        joint = max(at, first + int(span * added / (more * HOP)), PERIODS[1])
        fading = samples[joint : joint + HOP]
        lag = PERIODS[1] - int(np.correlate(samples[joint - PERIODS[1] : joint - PERIODS[0] + HOP], fading).argmax())
        pieces += [samples[at:joint], fading * FADE[::-1] + samples[joint - lag : joint - lag + HOP] * FADE]
        at, added = joint - lag + HOP, added + lag
    lengths = excerpt.lengths.copy()
    lengths[index] += round(added / HOP)
    longer = np.concatenate([*pieces, samples[at:], np.zeros(HOP, np.float32)])
    return Excerpt(longer[: lengths.sum() * HOP], excerpt.sounds, lengths)


def crossed(head: Excerpt, in_head: int, rest: Excerpt, in_rest: int) -> Excerpt:
    """The start of one and the end of another, joined in the middle of a sound that both have. Every passage from
    sound to sound is then a real one, and yet the beginning of the word does not tell its end."""
    kept, dropped = head.lengths[in_head] // 2, rest.lengths[in_rest] // 2
    end, start = (head.starts[in_head] + kept) * HOP, (rest.starts[in_rest] + dropped) * HOP
    overlap = head.samples[end : end + HOP]
    # Where the two waves are in step.
    start += int(np.correlate(rest.samples[start - HOP : start + HOP], overlap).argmax()) - HOP
    ending = rest.samples[start:][: (rest.lengths[in_rest:].sum() - dropped) * HOP].copy()
    ending *= np.clip(rms(overlap) / rms(ending[:HOP]), 0.7, 1.4)
    ending[:HOP] = ending[:HOP] * FADE + overlap * FADE[::-1]
    sounds = [replace(sound, is_stressed=None) for sound in head.sounds[:in_head] + rest.sounds[in_rest:]]
    lengths = np.concatenate([head.lengths[:in_head], rest.lengths[in_rest:]])
    lengths[in_head] += kept - dropped
    return Excerpt(np.concatenate([head.samples[:end], ending]), sounds, lengths)
