"""Other rooms, microphones and noises than the corpora were recorded with."""

from pathlib import Path

import numpy as np
from scipy import fft
from scipy.signal import lfilter

from .bridge import BINS, RATE, Floats
from .corpora import read_audio

HZ = np.linspace(0, RATE / 2, BINS).clip(10)
MELS = np.log1p(HZ / 700) / np.log1p(8000 / 700)
RIPPLES = np.cos(np.pi * np.arange(1, 9)[:, None] * MELS)
RIPPLE_DB = np.array([4.5, 2.5, 2, 1.5, 1.5, 1, 1, 1])


def rms(samples: Floats) -> float:
    return float(np.sqrt(samples @ samples / max(len(samples), 1))) + 1e-9


class Conditions:
    def __init__(self, folder: Path, random: np.random.Generator) -> None:
        self.random = random
        self.noises = [read_audio(path)[: 90 * RATE] for path in sorted((folder / "noise").glob("*.ogg"))]
        self.noises += [self.coloured_noise(4 * RATE) for _ in range(40)]
        self.room_tones: list[Floats] = []
        self.tunes = [self.tune(4 * RATE) for _ in range(30)]
        rooms = [read_audio(path) for path in sorted((folder / "rooms").glob("*.wav"))]
        self.tails = [room[int(np.abs(room).argmax()) + 30 :][:8000] for room in rooms] * 7
        self.tails += [self.invented_tail() for _ in range(60)]

    def add_room_tones(self, pauses: list[Floats]) -> None:
        self.room_tones = [pause for pause in pauses if len(pause) > RATE // 3 and rms(pause) > 2e-4]

    def chance(self, probability: float) -> bool:
        return self.random.random() < probability

    def coloured_noise(self, length: int) -> Floats:
        hz = np.linspace(20, RATE / 2, length // 2 + 1)
        shape = hz ** -self.random.uniform(0, 0.9) * np.interp(hz, HZ, self.ripple() ** 0.5)
        noise: Floats = fft.irfft(fft.rfft(self.random.standard_normal(length)) * shape).astype(np.float32)
        return noise

    def invented_tail(self) -> Floats:
        decay = 10 ** (-3 * np.arange(8000) / RATE / self.random.uniform(0.15, 0.8))
        tail: Floats = lfilter([1], [1, -self.random.uniform(0, 0.7)], self.random.standard_normal(8000) * decay)
        return tail.astype(np.float32)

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

    def excerpt(self, sounds: list[Floats], length: int) -> Floats:
        sound = sounds[self.random.integers(len(sounds))]
        start = self.random.integers(max(1, len(sound) - length))
        piece = np.resize(sound[start : start + length], length)
        return piece / np.float32(rms(piece))

    def ripple(self) -> Floats:
        gains: Floats = 10 ** (self.random.standard_normal(8) * RIPPLE_DB @ RIPPLES / 10)
        return gains

    def microphone(self, warp: float) -> Floats:
        """Power gains per FFT bin: an uneven response, perhaps thin, dull or a telephone's."""
        gains, hz = self.ripple() ** self.random.uniform(0.2, 1.2), HZ * warp
        if self.chance(0.3):
            gains /= 1 + (self.random.uniform(80, 480) / hz) ** self.random.choice([2, 4, 8])
        elif self.chance(0.25):
            # Boomy, as a microphone is from very near.
            gains *= 1 + (self.random.uniform(250, 900) / hz.clip(120)) ** 2
        if self.chance(0.1):
            gains /= 1 + (hz / self.random.uniform(3400, 3950)) ** 60
        elif self.chance(0.2):
            gains /= 1 + (hz / self.random.uniform(4000, 7500)) ** self.random.choice([4, 8, 40])
        return gains

    def reverberate(self, samples: Floats) -> Floats:
        tail = self.tails[self.random.integers(len(self.tails))]
        strength = 10 ** (self.random.uniform(-14, 7) / 20) / np.linalg.norm(tail)
        response = np.concatenate([[1], np.zeros(self.random.integers(20, 120)), tail * strength]).astype(np.float32)
        size = fft.next_fast_len(len(samples) + len(response), real=True)
        wet: Floats = fft.irfft(fft.rfft(samples, size) * fft.rfft(response, size), size)[: len(samples)]
        return wet

    def knock(self, samples: Floats, start: int, level: float) -> None:
        """Adds a click or a bump."""
        length = min(len(samples) - start, int(self.random.choice([30, 100, 300, 800])))
        if length > 0:
            fade = np.exp(-5 * np.arange(length) / length)
            samples[start : start + length] += (
                self.excerpt(self.noises, length) * fade * level * self.random.uniform(0.1, 5)
            )

    def spoil(self, samples: Floats, level: float) -> Floats:
        """`level` is the speech's own, against which the noise is set."""
        if self.chance(0.36):
            samples = self.reverberate(samples)
        snr = self.random.uniform(8, 35) if self.chance(0.52) else self.random.uniform(35, 75)
        noises = self.room_tones if self.room_tones and self.chance(0.5) else self.noises
        noise = self.excerpt(self.tunes if self.chance(0.03) else noises, len(samples))
        samples = samples + noise * np.float32(level * 10 ** (-snr / 20))
        if self.chance(0.05):
            limit = np.abs(samples).max() * self.random.uniform(0.15, 0.7)
            samples = samples.clip(-limit, limit)
        return samples

    def no_speech(self, length: int) -> Floats:
        """Noise, music, or a slow swell of noise like a breath."""
        samples = self.excerpt(self.tunes if self.chance(0.35) else self.noises, length)
        if self.chance(0.25):
            samples *= np.hanning(length).astype(np.float32) ** 2
        for _ in range(self.random.integers(3)):
            self.knock(samples, int(self.random.integers(length)), self.random.uniform(1, 10))
        return self.spoil(samples, 1.0)
