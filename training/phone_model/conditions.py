"""Puts speech into a scene, and says what in the scene deserves a warning."""

from dataclasses import dataclass
from pathlib import Path
from typing import Literal

import numpy as np
from scipy.special import expit

from shared.bridge import HOP, Floats

from .channels import Channels
from .noises import Noises
from .utterances import Utterance

Company = Literal["nobody", "neighbour", "babble"]
NEIGHBOUR_SHARE, BABBLE_SHARE, ROOM_SHARE, WHISPER_SHARE = 0.16, 0.07, 0.34, 0.025
# In decibels: how far under the speaker others may be, and where they, or a room's clarity, begin to matter.
UNDER = {"neighbour": (9, 28), "babble": (8, 30)}
MATTERS = {"neighbour": 25, "babble": 22, "clarity": 9}


@dataclass
class Scene:
    samples: Floats
    cues: tuple[float, float, float]
    """How much it calls for the warning of other voices, of an echo and of a whisper, from 0 to 1."""


class Conditions:
    def __init__(self, folder: Path, utterances: list[Utterance], seed: int) -> None:
        self.random = np.random.default_rng(seed)
        self.channels = Channels(folder, self.random)
        self.noises = Noises(folder, utterances, self.channels)
        self.chance = self.channels.chance

    def company(self) -> Company:
        draw = self.random.random()
        return "neighbour" if draw < NEIGHBOUR_SHARE else "babble" if draw > 1 - BABBLE_SHARE else "nobody"

    def fidget(self, samples: Floats, lead: int, tail: int) -> None:
        """Adds clicks to the frames of silence around the speech, too far from it to be a stop's release."""
        if lead >= 12 and self.chance(0.25):
            self.noises.knock(samples, int(self.random.integers((lead - 10) * HOP)))
        if tail >= 20 and self.chance(0.4):
            start = (
                len(samples) - int(self.random.integers(2 * HOP, (min(tail, 50) - 16) * HOP)) - max(0, tail - 50) * HOP
            )
            self.noises.knock(samples, start, self.random.choice([0.1, 0.3, 1]))

    def spoil(self, samples: Floats, company: Company = "nobody", may_whisper: bool = False) -> Scene:
        """The speech must have a level of one."""
        voices, echo, is_whispered = 0.0, 0.0, may_whisper and self.chance(WHISPER_SHARE)
        if is_whispered:
            samples = self.channels.whisper(samples)
        if self.chance(ROOM_SHARE):
            samples, clarity = self.channels.reverberate(samples)
            echo = expit((MATTERS["clarity"] - clarity) / 2)
        if company != "nobody":
            others = self.noises.excerpt(self.noises.babbles if company == "babble" else self.noises.talk, len(samples))
            if company == "neighbour" and self.chance(0.4):
                others = self.channels.reverberate(others)[0]
            under = self.random.uniform(*UNDER[company])
            samples, voices = (
                samples + others * np.float32(10 ** (-under / 20)),
                expit((MATTERS[company] - under) / 2.5),
            )
        is_noisy = self.chance(0.45 if company == "nobody" else 0.15)
        snr = self.random.uniform(8, 35) if is_noisy else self.random.uniform(35, 75)
        samples = samples + self.noises.background(len(samples)) * np.float32(10 ** (-snr / 20))
        if self.chance(0.05):
            limit = np.abs(samples).max() * np.float32(self.random.uniform(0.15, 0.7))
            samples = samples.clip(-limit, limit)
        return Scene(samples, (voices, echo, float(is_whispered)))
