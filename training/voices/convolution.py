"""Convolution over time by overlap-save, which needs a third of the direct method's arithmetic.

Both transforms are written as real matrices, so that all the work is matrix products.
"""

import numpy as np
import torch

# Samples in a block. Longer blocks save little more, and their transforms cost more.
BLOCK = 32
# Blocks transformed at a time, so that they stay in the cache.
CHUNK = 96


def _transforms() -> tuple[torch.Tensor, torch.Tensor, torch.Tensor]:
    """For the signal, the kernel and the result: a real DFT, three products for each complex one."""
    signal, kernel, result = [], [], []
    for frequency in range(BLOCK // 2 + 1):
        angles = 2 * np.pi * frequency * np.arange(BLOCK) / BLOCK
        cos, sin = np.cos(angles), np.sin(angles)
        if frequency in (0, BLOCK // 2):
            signal += [cos]
            kernel += [cos]
            result += [cos]
        else:
            signal += [cos - sin, cos, sin]
            kernel += [cos, sin - cos, cos + sin]
            result += [2 * (cos - sin), -2 * sin, 2 * cos]
    first, second, third = (torch.tensor(np.array(rows)).float() for rows in (signal, kernel, result))
    return first, second, third.T / BLOCK


SIGNAL, KERNEL, RESULT = _transforms()


class Convolution:
    """PyTorch's conv1d with "same" padding, on a tensor of time by channels."""

    def __init__(self, weight: torch.Tensor, bias: torch.Tensor, dilation: int) -> None:
        taps = weight.shape[2]
        self._spectra = torch.einsum("mk,oik->mio", KERNEL[:, :taps], weight).contiguous().numpy()
        self._bias = bias
        self._dilation = dilation
        self._reach = taps // 2
        self._hop = BLOCK - taps + 1
        self._result = RESULT[: self._hop].contiguous().numpy()

    def __call__(self, x: torch.Tensor) -> torch.Tensor:
        # A dilated convolution is a plain one on each of the interleaved phases, laid end to end.
        length, channels = x.shape
        phases = [x[phase :: self._dilation] for phase in range(self._dilation)]
        span = len(phases[0]) + self._reach
        count = -(-span * self._dilation // self._hop)
        padded = x.new_zeros(count * self._hop + BLOCK, channels)
        for index, phase in enumerate(phases):
            padded[index * span + self._reach :][: len(phase)] = phase
        blocks = padded.as_strided((count, BLOCK, channels), (self._hop * channels, channels, 1))
        filtered = x.new_empty(count, self._hop, channels)
        # NumPy's matrix products are quicker than PyTorch's at these sizes.
        for some, out in zip(blocks.split(CHUNK), filtered.split(CHUNK), strict=True):
            products = (SIGNAL.numpy() @ some.numpy()).swapaxes(0, 1) @ self._spectra
            np.matmul(self._result, products.swapaxes(0, 1), out=out.numpy())
        y = x.new_empty(length, channels)
        for index, phase in enumerate(phases):
            part = filtered.view(-1, channels)[index * span :][: len(phase)]
            torch.add(part, self._bias, out=y[index :: self._dilation])
        return y
