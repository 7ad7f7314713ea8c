"""What lies between the words and the recording: other rooms and microphones than the corpora's, and a whisper."""

from pathlib import Path

import numpy as np
from scipy import fft
from scipy.ndimage import gaussian_filter1d
from scipy.signal import istft, lfilter, stft

from shared.audio import read_audio, rms
from shared.bridge import BINS, RATE, Floats

HZ = np.linspace(0, RATE / 2, BINS).clip(10)
MELS = np.log1p(HZ / 700) / np.log1p(8000 / 700)
RIPPLES = np.cos(np.pi * np.arange(1, 9)[:, None] * MELS)
RIPPLE_DB = np.array([4.5, 2.5, 2, 1.5, 1.5, 1, 1, 1])
# Sound that arrives within 50 ms helps a listener, and later sound is echo.
EARLY = RATE // 20


class Channels:
    def __init__(self, folder: Path, random: np.random.Generator) -> None:
        self.random = random
        rooms = [read_audio(path) for path in sorted(folder.glob("rooms/*.wav"))]
        self.tails = [room[int(np.abs(room).argmax()) + 30 :][:8000] for room in rooms] * 7
        self.tails += [self.invented_tail(self.random.uniform(0.15, 0.8)) for _ in range(70)]
        self.tails += [self.invented_tail(self.random.uniform(0.8, 1.8)) for _ in range(15)]
        responses = (read_audio(path) for path in sorted(folder.glob("microphones/*.wav")))
        peaks = (response[max(0, int(np.abs(response).argmax()) - 32) :] for response in responses)
        self.microphones = [gaussian_filter1d(np.abs(fft.rfft(peak, 2 * BINS - 2)) ** 2, 1) for peak in peaks]

    def chance(self, probability: float) -> bool:
        return self.random.random() < probability

    def invented_tail(self, seconds: float) -> Floats:
        """One that falls by 60 dB in that time."""
        decay = 10 ** (-3 * np.arange(int(0.7 * seconds * RATE)) / RATE / seconds)
        tail: Floats = lfilter([1], [1, -self.random.uniform(0, 0.7)], self.random.standard_normal(len(decay)) * decay)
        return tail.astype(np.float32)

    def ripple(self) -> Floats:
        gains: Floats = 10 ** (self.random.standard_normal(8) * RIPPLE_DB @ RIPPLES / 10)
        return gains

    def microphone(self, warp: float) -> Floats:
        """Power gains per FFT bin: an uneven response, perhaps thin, dull or a telephone's."""
        gains, hz = self.ripple() ** self.random.uniform(0.2, 1.2), HZ * warp
        if self.microphones and self.chance(0.1):
            measured = self.microphones[self.random.integers(len(self.microphones))]
            gains *= measured / measured.mean()
        if self.chance(0.3):
            gains /= 1 + (self.random.uniform(80, 480) / hz) ** self.random.choice([2, 4, 8])
        elif self.chance(0.25):
            # Boomy, as a microphone is from very near.
            gains *= 1 + (self.random.uniform(250, 900) / hz.clip(120)) ** 2
        if self.chance(0.08):
            gains /= 1 + (hz / self.random.uniform(3400, 3950)) ** 60
        elif self.chance(0.2):
            gains /= 1 + (hz / self.random.uniform(4000, 7500)) ** self.random.choice([4, 8, 40])
        return gains

    def reverberate(self, samples: Floats) -> tuple[Floats, float]:
        """The samples at their old level, and the room's clarity: early sound over late, in decibels."""
        tail = self.tails[self.random.integers(len(self.tails))]
        strength = 10 ** (self.random.uniform(-14, 9) / 20) / rms(tail) / len(tail) ** 0.5
        response = np.concatenate([[1], np.zeros(self.random.integers(20, 120)), tail * strength]).astype(np.float32)
        early, late = (float(part @ part) + 1e-9 for part in np.split(response, [EARLY]))
        response = response[: len(samples)] / np.float32((early + late) ** 0.5)
        size = fft.next_fast_len(len(samples) + len(response), real=True)
        wet: Floats = fft.irfft(fft.rfft(samples, size) * fft.rfft(response, size), size)[: len(samples)]
        return wet, 10 * np.log10(early / late)

    def whisper(self, samples: Floats) -> Floats:
        """Noise takes the place of the voice, under the same formants, with less in the lowest ones."""
        hz, _, spectra = stft(samples, RATE, nperseg=256, noverlap=192)
        envelope = gaussian_filter1d(np.abs(spectra) ** 2, self.random.uniform(1, 2.2), axis=0) ** 0.5
        tilt = 1 / (1 + (self.random.uniform(100, 900) / hz.clip(10)) ** 2) ** 0.5
        noise = stft(self.random.standard_normal(len(samples)), RATE, nperseg=256, noverlap=192)[2]
        breath = istft(noise * envelope * tilt[:, None], RATE, nperseg=256, noverlap=192)[1][: len(samples)]
        whispered: Floats = (breath * rms(samples) / rms(breath)).astype(np.float32)
        return whispered
