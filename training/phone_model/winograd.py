"""Three-tap convolution by Winograd's F(4, 3), with half the multiplications. Training on a CPU is bound by them."""

from typing import Any

import torch
from torch import Tensor
from torch.nn import functional

TILE = 4
# The transforms of the input, the kernel and the output, for the points 0, 1, -1, 2, -2 and infinity.
INPUT = torch.tensor(
    [
        [4.0, 0, -5, 0, 1, 0],
        [0, -4, -4, 1, 1, 0],
        [0, 4, -4, -1, 1, 0],
        [0, -2, -1, 2, 1, 0],
        [0, 2, -1, -2, 1, 0],
        [0, 4, 0, -5, 0, 1],
    ]
)
KERNEL = torch.tensor([[6, 0, 0], [-4, -4, -4], [-4, 4, -4], [1, 2, 4], [1, -2, 4], [0, 0, 24]]) / 24
OUTPUT = torch.tensor([[1.0, 1, 1, 1, 1, 0], [0, 1, -1, 2, -2, 0], [0, 1, 1, 4, 4, 0], [0, 1, -1, 8, -8, 1]])


def mixed(transform: Tensor, tiles: Tensor) -> Tensor:
    return torch.bmm(transform.expand(len(tiles), -1, -1), tiles)


def by_point(tiles: Tensor, dilation: int) -> Tensor:
    """From (tile, point, phase and channel) to (point, tile and phase, channel)."""
    return tiles.transpose(0, 1).reshape(len(INPUT), len(tiles) * dilation, -1)


def convolved(steps: Tensor, taps: Tensor, dilation: int) -> tuple[Tensor, Tensor]:
    """The output, and the transformed input."""
    padded = functional.pad(steps.view(len(steps) // dilation, -1), (0, 0, 1, 1))
    spread = by_point(mixed(INPUT, padded.unfold(0, len(INPUT), TILE).transpose(1, 2)), dilation)
    products = torch.bmm(spread, torch.tensordot(KERNEL, taps, 1))
    tiles = products.view(len(INPUT), len(steps) // (TILE * dilation), -1).transpose(0, 1)
    return mixed(OUTPUT, tiles).view(len(steps), -1), spread


class Convolution(torch.autograd.Function):
    """Steps by channels, with taps by inputs by outputs. The steps are a multiple of TILE times the dilation."""

    @staticmethod
    def forward(context: Any, steps: Tensor, taps: Tensor, dilation: int) -> Tensor:
        output, context.spread = convolved(steps, taps, dilation)
        context.taps, context.dilation = taps, dilation
        return output

    @staticmethod
    def backward(context: Any, *gradients: Tensor) -> tuple[Tensor | None, Tensor, None]:
        gradient, dilation = gradients[0].contiguous(), context.dilation
        tiles = gradient.view(len(gradient) // (TILE * dilation), TILE, -1)
        of_points = torch.bmm(context.spread.transpose(1, 2), by_point(mixed(OUTPUT.T, tiles), dilation))
        reversed_taps = context.taps.flip(0).transpose(1, 2)
        of_steps = convolved(gradient, reversed_taps, dilation)[0] if context.needs_input_grad[0] else None
        return of_steps, torch.tensordot(KERNEL.T, of_points, 1), None
