"""A three-tap convolution by Winograd's F(4, 3), as in Lavin and Gray's "Fast Algorithms for Convolutional Neural
Networks": six products for four outputs, where the plain way takes twelve."""

from typing import Any

import torch
from torch import Tensor

TILE, SPAN = 4, 6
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
KERNEL = torch.tensor([[6.0, 0, 0], [-4, -4, -4], [-4, 4, -4], [1, 2, 4], [1, -2, 4], [0, 0, 24]]) / 24
OUTPUT = torch.tensor([[1.0, 1, 1, 1, 1, 0], [0, 1, -1, 2, -2, 0], [0, 1, 1, 4, 4, 0], [0, 1, -1, 8, -8, 1]])


def transformed(weights: Tensor) -> Tensor:
    """From outputs by (tap, input), to a matrix of outputs by inputs for each of the six products."""
    taps = weights.view(len(weights), 3, -1).transpose(0, 1)
    return (KERNEL @ taps.reshape(3, -1)).view(SPAN, *taps.shape[1:])


class Convolution(torch.autograd.Function):
    """The steps must fill whole tiles at the dilation. `behind` is the number of taps that look back."""

    @staticmethod
    def forward(context: Any, steps: Tensor, kernels: Tensor, dilation: int, behind: int) -> Tensor:
        count, width = steps.shape
        padded = steps.new_zeros(count + TILE * dilation, width)
        padded[behind * dilation :][:count] = steps
        row = dilation * width
        tiles = padded.as_strided((SPAN, count // (TILE * dilation), row), (row, TILE * row, 1))
        inputs = (INPUT @ tiles.reshape(SPAN, -1)).view(SPAN, -1, width)
        context.save_for_backward(inputs, kernels)
        context.dilation, context.behind = dilation, behind
        outputs = OUTPUT @ torch.bmm(inputs, kernels.transpose(1, 2)).view(SPAN, -1)
        return outputs.view(TILE, -1, dilation * kernels.shape[1]).transpose(0, 1).reshape(count, -1)

    @staticmethod
    def backward(context: Any, *gradients: Tensor) -> tuple[Tensor | None, Tensor, None, None]:
        (inputs, kernels), dilation, (count, outputs) = context.saved_tensors, context.dilation, gradients[0].shape
        by_place = gradients[0].reshape(-1, TILE, dilation * outputs).transpose(0, 1).reshape(TILE, -1)
        products = (OUTPUT.T @ by_place).view(SPAN, -1, outputs)
        of_kernels = torch.bmm(products.transpose(1, 2), inputs)
        if not context.needs_input_grad[0]:
            return None, of_kernels, None, None
        width = inputs.shape[2]
        tiles = (INPUT.T @ torch.bmm(products, kernels).view(SPAN, -1)).view(SPAN, -1, dilation * width)
        padded = tiles.new_zeros(tiles.shape[1] + 1, TILE, dilation * width)
        padded[:-1] = tiles[:TILE].transpose(0, 1)
        padded[1:, : SPAN - TILE] += tiles[TILE:].transpose(0, 1)
        return padded.view(-1, width)[context.behind * dilation :][:count], of_kernels, None, None
