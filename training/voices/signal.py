"""Samples, levels and resampling."""

import numpy as np
from numpy.typing import NDArray
from scipy.signal import butter, resample_poly, sosfiltfilt

Samples = NDArray[np.float32]

# Levels are measured in steps of 5 ms, fine enough to see a stop's burst.
STEPS_PER_SECOND = 200
# The rate of pocketsphinx's model and of the project's own.
RECOGNISER_RATE = 16_000


def levels(samples: Samples, rate: int) -> NDArray[np.float64]:
    """The level of each step in decibels, averaged with its neighbours to hide pitch pulses."""
    step = rate // STEPS_PER_SECOND
    steps = samples[: len(samples) // step * step].astype(np.float64).reshape(-1, step)
    power = np.convolve(steps.var(axis=1), np.ones(3) / 3, mode="same")
    return np.asarray(10 * np.log10(power + 1e-12))


def resample(samples: Samples, rate: int, new_rate: int) -> Samples:
    return np.asarray(resample_poly(samples, new_rate, rate), dtype=np.float32)


def band(samples: Samples, rate: int, edges: tuple[int, int]) -> Samples:
    """The part between two frequencies, with no delay."""
    sections = butter(4, edges, "bandpass", fs=rate, output="sos")
    return np.asarray(sosfiltfilt(sections, samples), dtype=np.float32)
