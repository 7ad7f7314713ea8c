"""The phone model: residual dilated convolutions over pairs of frames. For each frame it gives an embedding, which a
classifier turns into the parts of units, and a few cues besides."""

from typing import NamedTuple

import numpy as np
import torch
from torch import Tensor, nn
from torch.nn import functional

from shared.bridge import BANDS, PARTS, Floats

from . import winograd
from .units import UNITS

WIDTH, EMBEDDING = 224, 48
STATES = PARTS * UNITS
# The log odds that a vowel has its word's main stress, and that there are other voices, an echo, or a whisper.
CUES = 4
# One step of the network is two frames: half the work of a step per frame, for the same number of weights.
STEP, TAPS = 2, 3
# Each block's dilation, and the taps that look ahead. Looking ahead delays the verdict; looking back is free.
BLOCKS = ((1, 1), (1, 1), (2, 1), (2, 1), (3, 1), (1, 1), (1, 1), (2, 0), (4, 0), (4, 0))
# Rows of about this many frames stay in the cache. Their length must fill Winograd's tiles at every dilation.
ROW_FRAMES, ROW_MULTIPLE = 2016, 96
GAP = STEP * max(dilation * (TAPS - 1 - ahead) for dilation, ahead in BLOCKS)


class Layer(nn.Linear):
    """A convolution in time. Its weights are a matrix of outputs by (tap, input)."""

    def __init__(self, inputs: int, dilation: int, ahead: int) -> None:
        super().__init__(TAPS * inputs, WIDTH)
        self.dilation, self.ahead = dilation, ahead

    def convolve(self, steps: Tensor, kernels: Tensor) -> Tensor:
        sums: Tensor = winograd.Convolution.apply(steps, kernels, self.dilation, TAPS - 1 - self.ahead)
        return sums + self.bias


class Outputs(NamedTuple):
    logits: Tensor
    embedding: Tensor
    cues: Tensor


class Network(nn.Module):
    prior: Tensor

    def __init__(self) -> None:
        super().__init__()
        self.stem = Layer(STEP * BANDS, 1, 1)
        self.blocks = nn.ModuleList(Layer(WIDTH, *block) for block in BLOCKS)
        self.embed = nn.Linear(WIDTH, STEP * (EMBEDDING + CUES))
        self.classify = nn.Linear(EMBEDDING, STATES)
        self.register_buffer("prior", torch.full((STATES,), 1 / STATES))

    def layers(self) -> list[Layer]:
        return [layer for layer in self.modules() if isinstance(layer, Layer)]

    def kernels(self) -> list[Tensor]:
        return [winograd.transformed(layer.weight) for layer in self.layers()]

    def forward(self, features: Tensor, present: Tensor, kernels: list[Tensor]) -> Outputs:
        """For a row of frames. Steps that are not `present` act as padding in every layer."""
        hidden, mask = self.stem.convolve(features.view(-1, STEP * BANDS), kernels[0]), present[::STEP, None]
        for block, kernel in zip(self.layers()[1:], kernels[1:], strict=True):
            hidden = hidden * mask
            hidden = hidden + functional.relu(block.convolve(hidden, kernel), inplace=True)
        embedding, cues = self.embed(hidden).view(-1, EMBEDDING + CUES).split([EMBEDDING, CUES], 1)
        return Outputs(self.classify(embedding), embedding, cues)


def pack(clips: list[Floats]) -> tuple[Tensor, Tensor, list[slice]]:
    """Lays clips end to end, with gaps that no layer sees across, in one row."""
    places, at = [], 0
    for clip in clips:
        places.append(slice(at, at + len(clip) // STEP * STEP))
        at = places[-1].stop + GAP
    total = -(-places[-1].stop // ROW_MULTIPLE) * ROW_MULTIPLE
    features, present = np.zeros((total, BANDS), np.float32), np.zeros(total, np.float32)
    for clip, place in zip(clips, places, strict=True):
        features[place], present[place] = clip[: place.stop - place.start], 1
    return torch.from_numpy(features), torch.from_numpy(present), places


class Listener:
    """A network that has stopped learning."""

    @torch.no_grad()
    def __init__(self, network: Network) -> None:
        self.network, self.kernels = network, network.kernels()

    @torch.no_grad()
    def hear(self, clips: list[Floats]) -> list[Outputs]:
        features, present, places = pack(clips)
        outputs = self.network(features, present, self.kernels)
        return [Outputs(*(output[place] for output in outputs)) for place in places]
