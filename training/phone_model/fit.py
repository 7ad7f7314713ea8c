"""Fits the weights that turn evidence into odds and scores; `phonetic/scoring.rs` in the core crate applies them."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
import torch
from torch import Tensor, nn
from torch.nn import functional

from .export import MODEL, floats
from .network import UNITS
from .trials import WRONG, Addition, Trial

CLASSES, HIDDEN = 3, 32
# The inputs of each source of evidence, as `phonetic/inputs.rs` orders them.
SOURCES = {"warp": [0, 1], "rivals": [2, 3, 4, 5, 6, 7, 11], "duration": [8, 9, 10]}
WARP_IN_CONTEXT = 6
# More of these never speaks for a sound, whatever the trials happen to suggest.
NEVER_NEGATIVE = [0, 1, 2, 3, 4, 5, 10, 11]
STRANGENESS = 12


@dataclass
class Sounds:
    own: Tensor
    context: Tensor
    units: Tensor
    rivals: Tensor
    classes: Tensor
    marks: Tensor
    seen: Tensor
    by_experts: Tensor

    @staticmethod
    def of(trials: list[Trial], without: str | None) -> "Sounds":
        rows = [
            (trial, sound, mark)
            for trial in trials
            if trial.marks
            for sound, mark in zip(trial.sounds, trial.marks, strict=True)
        ]
        own, context, units, rivals, classes = (
            torch.tensor([sound[key] for _, sound, _ in rows]) for key in ("own", "context", "unit", "rival", "class")
        )
        own[:, SOURCES.get(without or "", [])] = 0
        context[:, [WARP_IN_CONTEXT] if without == "warp" else []] = 0
        extras = torch.tensor([(mark, trial.seen, trial.kind == "learner") for trial, _, mark in rows]).T
        return Sounds(own, context, units, rivals, classes, *extras)


def minimise(parameters: list[Tensor], loss: Callable[[], Tensor], steps: int, rate: float, decay: float = 0) -> None:
    optimiser = torch.optim.AdamW(parameters, rate, weight_decay=decay)
    for step in range(steps):
        optimiser.param_groups[0]["lr"] = rate * (1 - step / steps)
        optimiser.zero_grad()
        loss().backward()
        optimiser.step()


def fit_own(sounds: Sounds) -> bytes:
    """Logistic weights for vowels, sonorants and obstruents, and a small bias for each unit."""
    weights, biases = (
        torch.zeros(CLASSES, sounds.own.shape[1], requires_grad=True),
        torch.zeros(UNITS, requires_grad=True),
    )
    wrong = (sounds.marks < WRONG).float()

    def loss() -> Tensor:
        with torch.no_grad():
            weights[:, NEVER_NEGATIVE] = weights[:, NEVER_NEGATIVE].clamp(min=0)
            weights[:, STRANGENESS].clamp_(max=0)
        odds = (sounds.own @ weights.T).gather(1, sounds.classes[:, None])[:, 0] + biases[sounds.units]
        penalty = 3e-4 * weights[:, :-1].square().sum() + 1e-3 * biases.square().sum()
        return functional.binary_cross_entropy_with_logits(odds, wrong) + penalty

    minimise([weights, biases], loss, 500, 0.08)
    return floats(weights.detach(), biases.detach())


def perceptron(
    inputs: Tensor, outputs: int, loss: Callable[[Tensor, Tensor], Tensor], steps: int, unused: int = 0
) -> bytes:
    """`loss` takes outputs and their rows. The last `unused` inputs exist in training only, and are zero in use."""
    first, second = nn.Linear(inputs.shape[1], HIDDEN), nn.Linear(HIDDEN, outputs)

    def batch_loss() -> Tensor:
        rows = torch.randint(len(inputs), (512,))
        return loss(second(functional.dropout(first(inputs[rows]).relu(), 0.1)), rows)

    minimise([*first.parameters(), *second.parameters()], batch_loss, steps, 0.01, 0.3)
    used = first.weight.detach().T * inputs.any(dim=0)[:, None]
    return floats(
        used[: len(used) - unused], first.bias.detach(), torch.hstack([second.weight, second.bias[:, None]]).detach()
    )


def fit_in_context(sounds: Sounds) -> bytes:
    """The experts' mark and their verdict. The model has heard most of the learners, which flatters them: a flag
    takes up that difference. Natives' sentences teach that a plain slip in good speech is a fault too."""
    named = [functional.one_hot(units, UNITS) * 0.5 for units in (sounds.units, sounds.rivals)]
    inputs = torch.hstack([sounds.own, sounds.context, *named, sounds.seen[:, None]])
    weights = torch.where(sounds.by_experts > 0, 1.5 - sounds.seen * 0.7, 0.25)

    def loss(outputs: Tensor, rows: Tensor) -> Tensor:
        marks = sounds.marks[rows]
        targets = torch.stack([marks / 2, (marks < WRONG).float()], 1)
        return (
            functional.binary_cross_entropy_with_logits(outputs, targets, reduction="none").sum(1) * weights[rows]
        ).mean()

    return perceptron(inputs, 2, loss, 3000, unused=1)


def fit_odds(inputs: list[list[float]], answers: list[bool]) -> bytes:
    targets = torch.tensor(answers).float()[:, None]
    return perceptron(
        torch.tensor(inputs),
        1,
        lambda outputs, rows: functional.binary_cross_entropy_with_logits(outputs, targets[rows]),
        2000,
    )


def fit(trials: list[Trial], additions: list[Addition], without: str | None = None) -> None:
    """`without` names a source of evidence to leave out, to measure what it adds."""
    torch.manual_seed(1)
    words = Sounds.of([trial for trial in trials if trial.kind == "word"], without)
    sentences = Sounds.of([trial for trial in trials if trial.kind != "word"], without)
    weights = fit_own(words) + fit_in_context(sentences)
    unseen = [trial for trial in trials if not trial.seen]
    weights += fit_odds([trial.whole for trial in unseen], [trial.marks is None for trial in unseen])
    weights += fit_odds([added.inputs for added in additions], [added.is_real for added in additions])
    (MODEL / "scoring.bin").write_bytes(weights)
    print(np.frombuffer(weights, "<f4")[: CLASSES * words.own.shape[1]].reshape(CLASSES, -1).round(2))
