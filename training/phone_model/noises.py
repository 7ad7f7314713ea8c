"""What else a microphone picks up: noise, music, knocks and other people."""

from pathlib import Path

import numpy as np
from scipy import fft

from shared.audio import Samples, read_audio, rms
from shared.bridge import HOP, RATE, Floats

from .channels import HZ, Channels
from .utterances import Utterance

BABBLES, BABBLE_SECONDS = 30, 10


class Noises:
    """Whatever is drawn has a level of one. The other people are among the `utterances`."""

    def __init__(self, folder: Path, utterances: list[Utterance], channels: Channels) -> None:
        self.channels, self.random = channels, channels.random
        self.steady = [read_audio(path)[: 90 * RATE] for path in sorted(folder.glob("noise/blanket/*.ogg"))]
        self.steady += [self.coloured(4 * RATE) for _ in range(40)]
        events = (read_audio(path) for path in sorted(folder.glob("noise/ESC-10/*/*-A.ogg")))
        self.events = [event for event in events if (event == 0).mean() < 0.2] or self.steady
        self.tunes = [self.tune(4 * RATE) for _ in range(30)]
        # If only the few command words came with the noise of real homes, the noise would give the word away.
        homes = (one for one in utterances if one.corpus in ("commands", "common-voice") and one.labels.words[0] < 0)
        pauses = (one.audio()[: max(0, one.labels.bounds[1] - 6) * HOP] for one in homes)
        self.room_tones = [pause for pause in pauses if len(pause) > RATE // 3 and rms(pause) > 2e-4] or self.steady
        self.talk = [spoken(one) for one in utterances if one.labels.words.max() >= 4]
        self.babbles = [self.babble(BABBLE_SECONDS * RATE) for _ in range(BABBLES)]

    def coloured(self, length: int) -> Floats:
        hz = np.linspace(20, RATE / 2, length // 2 + 1)
        shape = hz ** -self.random.uniform(0, 0.9) * np.interp(hz, HZ, self.channels.ripple() ** 0.5)
        noise: Floats = fft.irfft(fft.rfft(self.random.standard_normal(length)) * shape).astype(np.float32)
        return noise

    def tune(self, length: int) -> Floats:
        """Struck and held notes: pitched like a vowel, and not one."""
        samples, decay, dull = np.zeros(length, np.float32), self.random.uniform(0, 8), self.random.uniform(0.7, 2.5)
        for _ in range(self.random.integers(4, 20)):
            start = int(self.random.integers(length - 2000))
            time = np.arange(min(length - start, int(self.random.uniform(0.15, 1.5) * RATE))) / RATE
            pitch = 110 * 2 ** (self.random.integers(40) / 12)
            overtones = [np.sin(2 * np.pi * pitch * k * time) / k**dull for k in range(1, min(12, int(7500 / pitch)))]
            samples[start : start + len(time)] += np.sum(overtones, axis=0) * np.exp(-decay * time)
        return samples

    def babble(self, length: int) -> Floats:
        voices = [self.excerpt(self.talk, length) for _ in range(self.random.integers(3, 14))]
        together = (self.random.uniform(0.5, 1, len(voices)) @ np.array(voices)).astype(np.float32)
        return self.channels.reverberate(together)[0] if self.channels.chance(0.6) else together

    def excerpt(self, sounds: list[Floats] | list[Samples], length: int) -> Floats:
        sound = sounds[self.random.integers(len(sounds))]
        start = self.random.integers(max(1, len(sound) - length))
        piece = np.resize(sound[start : start + length], length).astype(np.float32)
        return piece / np.float32(rms(piece))

    def background(self, length: int) -> Floats:
        kinds = (self.room_tones, self.steady, self.events, self.tunes)
        return self.excerpt(kinds[np.searchsorted([0.45, 0.85, 0.97], self.random.random())], length)

    def knock(self, samples: Floats, start: int, level: float = 1.0) -> None:
        """Adds a click or a bump."""
        length = min(len(samples) - start, int(self.random.choice([30, 100, 300, 800])))
        if length > 0:
            fade = np.exp(-5 * np.arange(length) / length) * level * self.random.uniform(0.1, 5)
            samples[start : start + length] += self.excerpt(self.steady, length) * fade

    def no_speech(self, length: int) -> Floats:
        """Noise, music, or a slow swell of noise like a breath."""
        samples = self.excerpt(self.tunes, length) if self.channels.chance(0.3) else self.background(length)
        if self.channels.chance(0.25):
            samples *= np.hanning(length).astype(np.float32) ** 2
        for _ in range(self.random.integers(3)):
            self.knock(samples, int(self.random.integers(length)), self.random.uniform(1, 10))
        return samples


def spoken(utterance: Utterance) -> Samples:
    """From the first word to the last."""
    segments, bounds = np.flatnonzero(utterance.labels.words >= 0), utterance.labels.bounds
    return utterance.samples[bounds[segments[0]] * HOP : bounds[segments[-1] + 1] * HOP]
