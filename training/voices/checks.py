"""Trimming a take, and telling whether it is the word and nothing but the word."""

import numpy as np

from .phones import Phones, is_vowel, sounds
from .recogniser import Recogniser
from .signal import RECOGNISER_RATE, STEPS_PER_SECOND, Samples, band, levels, resample

MARGIN_SECONDS = 0.08
# The loudest 100 ms of every take, in dB below full scale; leaves room for the peaks.
LOUDNESS = -17.0
PEAK = 0.9
# Decibels below the loudest step. Chosen from spectrograms: a weak TH or F stays above
# the first, and anything above the second is heard as part of the take.
SILENCE = 45
SOUND = 30
# Beside any other sound, the word ends at this level, which leaves out the voices' breaths.
BREATH = 35
WEAK_SOUNDS = ("F", "TH", "V", "DH", "HH", "P", "K", "T")
# In hertz; some voices rumble below it.
VOICE_BAND = (55, 10_900)
# No closure inside a word is longer than this.
LONGEST_GAP_SECONDS = 0.2
# A weak vowel stays within this many decibels of the stressed one, in the band of its first formant.
VOWEL = 16
VOWEL_BAND = (350, 1000)
SHORTEST_VOWEL_SECONDS = 0.04


class BadTake(Exception):
    """A take that failed a check; the message is the check's name."""


def trim(samples: Samples, rate: int, phones: Phones) -> Samples:
    """The word between even margins of silence, at the common loudness."""
    samples = band(samples, rate, VOICE_BAND)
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
    first, last = (
        islands[0][level[islands[0]] > -(SILENCE if phones[edge] in WEAK_SOUNDS else BREATH)][edge] for edge in (0, -1)
    )
    word = samples[max(first - 2, 0) * step : (last + 3) * step].copy()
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
    if not 0.1 + 0.035 * count <= seconds <= 0.65 + 0.13 * count:
        raise BadTake("length")


def check_nothing_added(recogniser: Recogniser, take: Samples, rate: int, phones: Phones) -> None:
    """Catches "six-uh", and a murmur before the word.

    The recogniser readily takes a breath or a stop's release for a vowel, so what it finds
    must also be as loud and long as one.
    """
    samples = resample(take, rate, RECOGNISER_RATE)
    level = levels(band(samples, RECOGNISER_RATE, VOWEL_BAND), RECOGNISER_RATE)
    loud = level > level.max() - VOWEL
    for edge, longer in ((0, ("AH0", *phones)), (-1, (*phones, "AH0"))):
        if not is_vowel(phones[edge]) and recogniser.choose(samples, [phones, longer]) == longer:
            added = recogniser.mark(samples, longer)[edge]
            steps = slice(round(added.start * STEPS_PER_SECOND), round(added.end * STEPS_PER_SECOND))
            if loud[steps].sum() >= SHORTEST_VOWEL_SECONDS * STEPS_PER_SECOND:
                raise BadTake("added vowel")


def clean_take(recogniser: Recogniser, samples: Samples, rate: int, phones: Phones) -> Samples:
    """The trimmed take, if it passes every check that needs no other words."""
    take = trim(samples, rate, phones)
    check_length(take, rate, phones)
    check_nothing_added(recogniser, take, rate, phones)
    return take
