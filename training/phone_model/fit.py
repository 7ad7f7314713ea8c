"""Fits the small networks that turn evidence into odds; `judge/phonetic/scoring.rs` in the core crate runs them."""

from collections.abc import Callable

import numpy as np
import torch
from torch import Tensor

from .perceptron import Perceptron, fitted, mean_of
from .trials import MARKED, Trials
from .units import UNITS

# The inputs of a sound, a whole attempt and an added sound. A sound's networks are each the mean of several.
MEASURED, NAMED, NAMED_TO_THE_EAR, WHOLE, ADDED, MEMBERS = 52, 5, 3, 13, 12, 4
# The input that names a unit; small, so that weight decay holds it back more.
NAMED_INPUT = 0.5
# The inputs of each source of evidence, as `score_inputs.rs` orders them.
SOURCES = {"recordings": range(2), "warp": range(4), "duration": range(19, 22), "context": range(31, 47)}
SOURCES |= {"scene": range(48, 52)}
# More of these never speaks for a sound, whatever the trials happen to suggest: the rivals' gains and its own costs.
AGAINST = [0, 1, 2, 3, 4, 5, 6, 7, 9, 11, 12, 14, 15, 16, 17, 18]
# An added sound's faintness, in steps of 15 dB, and whether it is a vowel.
FAINTNESS, IS_VOWEL = 3, 7
# How much each kind of speech counts in the loss. Experts let many plain slips pass, so their marks say little to the
# ear's odds of a slip. They do say how much accent is none.
EAR_SLIP = {"word": 0.42, "recorded": 0.03, "phrase": 0.35, "foreign": 0.05, "learner": 0.015}
EAR_FLAW = {"word": 0.2, "recorded": 0.02, "phrase": 0.16, "foreign": 0.28, "learner": 0.48}
# Of the other kinds than those that experts marked, the marker learns the right sounds only.
MARKER = {"learner": 0.4, "excerpt": 0.12, "seen": 0.4, "word": 0.02, "phrase": 0.02, "foreign": 0.04}
# The made prompts slip far more often than learners do; by this much in log odds.
EXCESS_OF_SLIPS = 0.8
EAR_STEPS, MARKER_STEPS = 2500, 2000


def sound_inputs(measured: Tensor, named: Tensor) -> Tensor:
    count = named.shape[1]
    roles = torch.zeros(len(named), count * UNITS).scatter_(1, named + UNITS * torch.arange(count), NAMED_INPUT)
    return torch.hstack([measured, roles])


class Sounds:
    """The trials' sounds. `without` names a source of evidence to leave out, to measure what it adds."""

    def __init__(self, trials: Trials, without: str | None) -> None:
        kinds, measured, named, *numbers = zip(*trials.sounds, strict=True)
        self.kinds, self.measured, self.named = np.array(kinds), torch.tensor(np.array(measured)), torch.tensor(named)
        slips, flaws, self.odds = torch.tensor(numbers, dtype=torch.float32)
        self.answers, self.unused = torch.stack([slips, flaws], 1), list(SOURCES.get(without or "", ()))
        self.measured[:, self.unused] = 0

    def are(self, *kinds: str) -> Tensor:
        return torch.from_numpy(np.isin(self.kinds, kinds))

    def weights(self, shares: dict[str, float], counts: Tensor | bool = True) -> Tensor:
        each = ((self.odds * counts * self.are(kind), share) for kind, share in shares.items())
        return torch.stack([odds * share / odds.sum() for odds, share in each]).sum(0)

    def fit(self, inputs: Callable[[Tensor], Tensor], weights: list[Tensor], steps: int) -> Perceptron:
        rising, both = [index for index in AGAINST if index not in self.unused], torch.stack(weights, 1)
        network = mean_of([fitted(inputs, self.answers, both, steps, rising) for _ in range(MEMBERS)])
        network.first[self.unused] = 0
        return network

    def ear(self) -> Perceptron:
        context, natives, is_foreign = list(SOURCES["context"]), self.are("word").nonzero()[:, 0], self.are("foreign")

        def inputs(rows: Tensor) -> Tensor:
            batch = sound_inputs(self.measured[rows], self.named[rows, :NAMED_TO_THE_EAR])
            # An accent is no less one in an otherwise good word, but other languages have no such words.
            moved = (is_foreign[rows] & (torch.rand(len(rows)) < 0.5)).nonzero()
            batch[moved, context] = self.measured[natives[torch.randint(len(natives), moved.shape)], context]
            return batch

        network = self.fit(inputs, [self.weights(EAR_SLIP), self.weights(EAR_FLAW)], EAR_STEPS)
        network.second[0, -1] -= EXCESS_OF_SLIPS
        return network

    def marker(self) -> Perceptron:
        is_seen, weights = self.are("seen"), self.weights(MARKER, self.are(*MARKED) | (self.answers[:, 1] == 0))

        def inputs(rows: Tensor) -> Tensor:
            """One more than in use, which takes up the difference: whether the network has heard the speaker."""
            return torch.hstack([sound_inputs(self.measured[rows], self.named[rows]), is_seen[rows, None]])

        return self.fit(inputs, [weights, weights], MARKER_STEPS).without_last_input()


def fit_odds(cases: list[tuple[list[float], bool]]) -> Perceptron:
    inputs, answers = (torch.tensor(column, dtype=torch.float32) for column in zip(*cases, strict=True))
    return fitted(lambda rows: inputs[rows], answers[:, None], torch.ones(len(cases), 1), 1500)


def with_far_voices(additions: list[tuple[list[float], bool]]) -> list[tuple[list[float], bool]]:
    """Each added vowel again, 30 to 50 dB under the word: that is somebody else's, however clear it is."""
    vowels = [inputs for inputs, is_real in additions if is_real and inputs[IS_VOWEL]]
    far = np.linspace(30 / 15, 50 / 15, len(vowels))
    return additions + [([*one[:FAINTNESS], level, *one[FAINTNESS + 1 :]], False) for one, level in zip(vowels, far)]


def scoring_section(trials: Trials, without: str | None = None) -> bytes:
    torch.manual_seed(1)
    sounds = Sounds(trials, without)
    networks = sounds.ear(), sounds.marker(), fit_odds(trials.wholes), fit_odds(with_far_voices(trials.additions))
    return b"".join(network.stored() for network in networks)


def blank_section() -> bytes:
    """For gathering evidence, which needs no scoring."""
    sounds = [Perceptron.blank(MEASURED + named * UNITS, 2, MEMBERS) for named in (NAMED_TO_THE_EAR, NAMED)]
    return b"".join(one.stored() for one in (*sounds, Perceptron.blank(WHOLE, 1), Perceptron.blank(ADDED, 1)))
