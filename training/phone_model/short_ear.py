"""A network that hears 45 ms at a time. It places the boundaries of the labels.

The phone model cannot: it knows what comes next, so labels that it makes for itself drift. A consonant then starts a
tenth of a second early, in silence, and a vowel between sonorants shrinks to nothing."""

from dataclasses import replace

import numpy as np
import torch
from torch import Tensor, nn

from shared.bridge import BANDS, PARTS, Floats

from .network import HAS_BFLOAT16, STATES
from .units import SILENCE, UNITS
from .utterances import Labels

WIDTH, STEPS, BATCH, RATE = 256, 900, 2048, 0.004
# Silence looks like the start of any weak sound, and keeps such frames by being common.
PRIOR_WEIGHT = 0.7
# The most frames that a vowel and a pause take from a consonant in the first labels.
VOWEL_REACH, PAUSE_REACH = 3, 8


def windows(features: Floats) -> Tensor:
    """Each frame with the step to it and from it."""
    frames = torch.from_numpy(features)
    steps = frames.diff(dim=0, prepend=frames[:1], append=frames[-1:])
    return torch.hstack([frames, 2 * steps[:-1], 2 * steps[1:]])


def states(labels: Labels) -> Tensor:
    """The state of each frame as its sound's usual unit, or -1 where that teaches nothing."""
    units = np.array([sound.units[0] if sound.weight and not sound.is_wrong else -1 for sound in labels.sounds])
    owners = np.repeat(np.arange(len(units)), labels.lengths)
    parts = (PARTS * (np.arange(len(owners)) + 0.5 - labels.bounds[owners]) / labels.lengths[owners]).astype(int)
    return torch.from_numpy(np.where(np.isin(units[owners], (SILENCE, -1)), 0, parts) * UNITS + units[owners])


def widened(labels: Labels) -> Labels:
    """With longer vowels and pauses. Learning from its own labels keeps whatever a consonant has once taken from
    them, so the ear starts from labels that err the other way."""
    bounds, spare = labels.bounds.copy(), np.maximum(labels.lengths - PARTS, 0)
    reach = [
        PAUSE_REACH if word < 0 else VOWEL_REACH * sound.is_vowel for sound, word in zip(labels.sounds, labels.words)
    ]
    for index in range(1, len(reach)):
        if not reach[index]:
            bounds[index] += min(reach[index - 1], spare[index] // 2)
        elif not reach[index - 1]:
            bounds[index] -= min(reach[index], spare[index - 1] // 2)
    return replace(labels, bounds=bounds)


class ShortEar:
    def __init__(self) -> None:
        layers = nn.Linear(3 * BANDS, WIDTH), nn.ReLU(), nn.Linear(WIDTH, WIDTH), nn.ReLU(), nn.Linear(WIDTH, STATES)
        self.network, self.prior = nn.Sequential(*layers), torch.ones(STATES)

    def logits(self, inputs: Tensor) -> Tensor:
        with torch.autocast("cpu", enabled=HAS_BFLOAT16):
            logits: Tensor = self.network(inputs).float()
        return logits

    def learn(self, heard: list[tuple[Floats, Labels]]) -> None:
        known = [(windows(features), states(labels)) for features, labels in heard if labels.sounds]
        inputs = torch.cat([frames[: len(answers)][answers >= 0].half() for frames, answers in known])
        answers = torch.cat([answers[answers >= 0] for _, answers in known])
        self.prior = torch.bincount(answers, minlength=STATES) / len(answers)
        optimiser = torch.optim.AdamW(self.network.parameters(), fused=True)
        for step, rows in enumerate(torch.randint(len(answers), (STEPS, BATCH))):
            optimiser.param_groups[0]["lr"] = RATE * (1 - step / STEPS)
            optimiser.zero_grad()
            torch.autograd.backward(nn.functional.cross_entropy(self.logits(inputs[rows].float()), answers[rows]))
            optimiser.step()

    @torch.no_grad()
    def costs(self, features: Floats) -> Tensor:
        """Frames by states, in nats."""
        return PRIOR_WEIGHT * (self.prior + 1e-4).log() - self.logits(windows(features))
