"""Fits the small networks that turn evidence into odds; `judge/phonetic/scoring.rs` in the core crate runs them."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
import torch
from torch import Tensor
from torch.nn import functional

from .model_file import floats
from .trials import Trials
from .units import UNITS

# The inputs of a sound, a whole attempt and an added sound. A sound's network is the mean of several.
MEASURED, NAMED, WHOLE, ADDED, HIDDEN, MEMBERS = 46, 3, 12, 12, 32, 3
# The input that names a unit; small, so that weight decay holds it back more.
NAMED_INPUT = 0.5
# The inputs of each source of evidence, as `score_inputs.rs` orders them.
SOURCES = {"recordings": range(2), "warp": range(4), "duration": range(19, 22), "context": range(31, 42)}
SOURCES |= {"scene": range(42, 46)}
# More of these never speaks for a sound, whatever the trials happen to suggest: the rivals' gains and its own costs.
AGAINST = [0, 1, 2, 3, 4, 5, 6, 7, 9, 11, 12, 14, 15, 16, 17, 18]
# An added sound's faintness, in steps of 15 dB, and whether it is a vowel.
FAINTNESS, IS_VOWEL = 3, 7
# Each kind of speech's share of the loss.
SHARES = {"word": 0.15, "recorded": 0.03, "phrase": 0.14, "learner": 0.39, "seen": 0.2, "foreign": 0.09}
# Learners slip far less often than the made prompts do. Left so, the fit would excuse whatever sounds like a learner.
LEARNERS_SLIP_WEIGHT = 3
DECAY, FALL_WEIGHT = 0.06, 1.0


@dataclass
class Perceptron:
    """The first layer has a row for each input and one for the bias; the second, one for each output."""

    first: Tensor
    second: Tensor

    def run(self, inputs: Tensor, dropout: float = 0.0) -> Tensor:
        hidden = functional.dropout((inputs @ self.first[:-1] + self.first[-1]).relu(), dropout)
        return hidden @ self.second[:, :-1].T + self.second[:, -1]

    def stored(self) -> bytes:
        return floats(self.first, self.second)


def fitted(
    inputs: Callable[[Tensor], Tensor], answers: Tensor, odds: Tensor, steps: int, rising: list[int]
) -> Perceptron:
    """Logistic outputs. `inputs` gives rows by their numbers, which are drawn by their `odds`. An output pays for
    falling when one of the `rising` inputs grows."""
    batches = torch.multinomial(odds, steps * 512, replacement=True).view(steps, -1)
    width = inputs(batches[0]).shape[1]
    first, second = torch.randn(width + 1, HIDDEN) * 0.1, torch.randn(answers.shape[1], HIDDEN + 1) * 0.1
    network = Perceptron(first.requires_grad_(), second.requires_grad_())
    optimiser = torch.optim.AdamW([first, second], weight_decay=DECAY)
    for step, rows in enumerate(batches):
        optimiser.param_groups[0]["lr"] = 0.01 * (1 - step / steps)
        optimiser.zero_grad()
        batch = inputs(rows)
        loss = functional.binary_cross_entropy_with_logits(network.run(batch, 0.1), answers[rows])
        some, rise = batch[:128], torch.zeros(128, width)
        rise[:, rising] = 2 * torch.rand(128, len(rising)) * (torch.rand(128, len(rising)) < 0.2)
        (loss + FALL_WEIGHT * (network.run(some) - network.run(some + rise)).relu().mean()).backward()
        optimiser.step()
    return Perceptron(first.detach(), second.detach())


def mean_of(members: list[Perceptron]) -> Perceptron:
    weights = torch.hstack([member.second[:, :-1] for member in members])
    biases = torch.stack([member.second[:, -1] for member in members]).sum(0)
    second = torch.hstack([weights, biases[:, None]]) / len(members)
    return Perceptron(torch.hstack([member.first for member in members]), second)


def sound_inputs(measured: Tensor, named: Tensor) -> Tensor:
    roles = torch.zeros(len(named), NAMED * UNITS).scatter_(1, named + UNITS * torch.arange(NAMED), NAMED_INPUT)
    return torch.hstack([measured, roles])


def fit_sounds(trials: Trials, without: str | None) -> Perceptron:
    kinds, measured_rows, named_rows, *numbers = zip(*trials.sounds, strict=True)
    measured, named = torch.from_numpy(np.array(measured_rows)), torch.tensor(named_rows)
    slips, flaws, odds = torch.tensor(numbers, dtype=torch.float32)
    unused = list(SOURCES.get(without or "", ()))
    measured[:, unused] = 0
    is_kind = {kind: torch.from_numpy(np.array(kinds) == kind) for kind in SHARES}
    odds *= 1 + (LEARNERS_SLIP_WEIGHT - 1) * slips * (is_kind["learner"] | is_kind["seen"])
    for kind, share in SHARES.items():
        odds[is_kind[kind]] *= share / odds[is_kind[kind]].sum()

    context, natives = list(SOURCES["context"]), is_kind["word"].nonzero()[:, 0]

    def inputs(rows: Tensor) -> Tensor:
        """One more than in use: whether the network has heard the speaker."""
        batch = sound_inputs(measured[rows], named[rows])
        # An accent is no less one in an otherwise good word, but other languages have no such words.
        moved = (is_kind["foreign"][rows] & (torch.rand(len(rows)) < 0.5)).nonzero()
        batch[moved, context] = measured[natives[torch.randint(len(natives), moved.shape)], context]
        return torch.hstack([batch, is_kind["seen"][rows, None]])

    rising = [index for index in AGAINST if index not in unused]
    network = mean_of([fitted(inputs, torch.stack([slips, flaws], 1), odds, 3000, rising) for _ in range(MEMBERS)])
    network.first[unused] = 0
    return Perceptron(torch.vstack([network.first[:-2], network.first[-1:]]), network.second)


def fit_odds(cases: list[tuple[list[float], bool]]) -> Perceptron:
    inputs, answers = (torch.tensor(column, dtype=torch.float32) for column in zip(*cases, strict=True))
    return fitted(lambda rows: inputs[rows], answers[:, None], torch.ones(len(cases)), 1500, [])


def with_far_voices(additions: list[tuple[list[float], bool]]) -> list[tuple[list[float], bool]]:
    """Each added vowel again, 30 to 50 dB under the word: that is somebody else's, however clear it is."""
    vowels = [inputs for inputs, is_real in additions if is_real and inputs[IS_VOWEL]]
    far = np.linspace(30 / 15, 50 / 15, len(vowels))
    return additions + [([*one[:FAINTNESS], level, *one[FAINTNESS + 1 :]], False) for one, level in zip(vowels, far)]


def scoring_section(trials: Trials, without: str | None = None) -> bytes:
    """`without` names a source of evidence to leave out, to measure what it adds."""
    torch.manual_seed(1)
    networks = fit_sounds(trials, without), fit_odds(trials.wholes), fit_odds(with_far_voices(trials.additions))
    return b"".join(network.stored() for network in networks)


def blank_section() -> bytes:
    """For gathering evidence, which needs no scoring."""
    shapes = (MEASURED + NAMED * UNITS, MEMBERS * HIDDEN, 2), (WHOLE, HIDDEN, 1), (ADDED, HIDDEN, 1)
    return floats(np.zeros(sum((inputs + 1) * hidden + outputs * (hidden + 1) for inputs, hidden, outputs in shapes)))
