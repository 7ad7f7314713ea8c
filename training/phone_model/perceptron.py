"""Small networks that give log odds, as `listen/model/scoring.rs` in the core crate runs them."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import torch
from torch import Tensor
from torch.nn import functional

from .model_file import floats, short_floats

HIDDEN, BATCH, RATE = 32, 512, 0.01
DECAY, DROPOUT, FALL_WEIGHT = 0.06, 0.1, 1.0


@dataclass
class Perceptron:
    """The first layer has a row for each input and one for the bias; the second, one for each output."""

    first: Tensor
    second: Tensor

    @staticmethod
    def blank(inputs: int, outputs: int, members: int = 1) -> "Perceptron":
        return Perceptron(torch.zeros(inputs + 1, members * HIDDEN), torch.zeros(outputs, members * HIDDEN + 1))

    def run(self, inputs: Tensor, dropout: float = 0.0) -> Tensor:
        hidden = functional.dropout((inputs @ self.first[:-1] + self.first[-1]).relu(), dropout)
        return hidden @ self.second[:, :-1].T + self.second[:, -1]

    def without_last_input(self) -> "Perceptron":
        return Perceptron(torch.vstack([self.first[:-2], self.first[-1:]]), self.second)

    def stored(self) -> bytes:
        return short_floats(self.first) + floats(self.second)


def fitted(
    inputs: Callable[[Tensor], Tensor], answers: Tensor, weights: Tensor, steps: int, rising: Sequence[int] = ()
) -> Perceptron:
    """Logistic outputs. `inputs` gives rows by their numbers, and each answer has a weight. An output pays for falling
    when one of the `rising` inputs grows."""
    odds = weights.mean(1)
    batches = torch.multinomial(odds, steps * BATCH, replacement=True).view(steps, -1)
    width = inputs(batches[0]).shape[1]
    first, second = torch.randn(width + 1, HIDDEN) * 0.1, torch.randn(answers.shape[1], HIDDEN + 1) * 0.1
    network = Perceptron(first.requires_grad_(), second.requires_grad_())
    optimiser = torch.optim.AdamW([first, second], weight_decay=DECAY, fused=True)
    for step, rows in enumerate(batches):
        optimiser.param_groups[0]["lr"] = RATE * (1 - step / steps)
        optimiser.zero_grad()
        batch, shares = inputs(rows), weights[rows] / odds[rows, None]
        loss = functional.binary_cross_entropy_with_logits(network.run(batch, DROPOUT), answers[rows], shares)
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
