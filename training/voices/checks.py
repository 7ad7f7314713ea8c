"""Trimming a take, and telling whether it is the word and nothing but the word."""

from collections.abc import Sequence

import numpy as np

from .phones import Phones, is_vowel, sounds
from .recogniser import Recogniser
from .signal import RECOGNISER_RATE, STEPS_PER_SECOND, Samples, levels, resample

MARGIN_SECONDS = 0.08
# The loudest 100 ms of every take, in dB below full scale; leaves room for the peaks.
LOUDNESS = -17.0
PEAK = 0.9
# Decibels below the loudest step. Chosen from spectrograms: a weak TH or F stays above
# the first, and anything above the second is heard as part of the take.
SILENCE = 45
SOUND = 30
# No closure inside a word is longer than this.
LONGEST_GAP_SECONDS = 0.2


class BadTake(Exception):
    """A take that failed a check; the message is the check's name."""


def trim(samples: Samples, rate: int) -> Samples:
    """The word between even margins of silence, at the common loudness."""
    level = levels(samples, rate)
    level -= level.max()
    if max(level[:2].max(), level[-2:].max()) > -SOUND:
        raise BadTake("cut off")
    audible = np.flatnonzero(level > -SILENCE)
    gaps = np.flatnonzero(np.diff(audible) > LONGEST_GAP_SECONDS * STEPS_PER_SECOND)
    islands = [part for part in np.split(audible, gaps + 1) if level[part].max() > -SOUND]
    if len(islands) > 1:
        raise BadTake("stray sound")
    step = rate // STEPS_PER_SECOND
    fade = np.hanning(4 * step)
    word = samples[max(islands[0][0] - 2, 0) * step : (islands[0][-1] + 3) * step].copy()
    word[: 2 * step] *= fade[: 2 * step]
    word[-2 * step :] *= fade[2 * step :]
    window = STEPS_PER_SECOND // 10
    loudest = np.convolve(10 ** (levels(word, rate) / 10), np.ones(window) / window).max()
    gain = min(10 ** (LOUDNESS / 20) / np.sqrt(loudest), PEAK / np.abs(word).max())
    return np.pad(word * gain, round(MARGIN_SECONDS * rate) - step).astype(np.float32)


def check_length(take: Samples, rate: int, phones: Phones) -> None:
    """Catches a swallowed or babbled word: limits are far outside those of slow speech."""
    seconds = len(take) / rate - 2 * MARGIN_SECONDS
    count = len(sounds(phones))
    if not 0.1 + 0.035 * count <= seconds <= 0.55 + 0.13 * count:
        raise BadTake("length")


def check_heard(
    recogniser: Recogniser, take: Samples, rate: int, phones: Phones, others: Sequence[Phones] = ()
) -> None:
    """The word must fit better than itself with a vowel added, and than any of `others`."""
    added = []
    if not is_vowel(phones[0]):
        added += [("AH0", *phones)]
    if not is_vowel(phones[-1]):
        added += [(*phones, "AH0"), (*phones, "IY0")]
    heard = recogniser.choose(resample(take, rate, RECOGNISER_RATE), [phones, *added, *others])
    if heard != phones:
        raise BadTake("added vowel" if heard in added else "another word")
