"""The phone model: residual dilated convolutions over pairs of frames. For each frame it gives an embedding, which a
classifier turns into the parts of units, and a few cues besides."""

from typing import NamedTuple

import numpy as np
import torch
from torch import Tensor, nn
from torch.nn import functional

from shared.bridge import BANDS, PARTS, Floats

from .units import UNITS

WIDTH, EMBEDDING = 224, 48
STATES = PARTS * UNITS
# The log odds that a vowel has its word's main stress, and that there are other voices, an echo, or a whisper.
CUES = 4
# One step of the network is two frames: half the work of a step per frame, for the same number of weights.
STEP, TAPS = 2, 3
# Each block's dilation, and the taps that look ahead. Looking ahead delays the verdict; looking back is free.
BLOCKS = ((1, 1), (1, 1), (2, 1), (2, 1), (3, 1), (1, 1), (1, 1), (2, 0), (4, 0), (4, 0), (1, 0), (1, 0), (1, 0))
# Clips are laid in rows of about this many frames. The kernels are compiled anew for each length, so there are few.
ROW_FRAMES, ROW_MULTIPLE = 8192, 256
# Where the processor has 16-bit products, training takes half the time.
HAS_BFLOAT16 = torch.cpu._is_avx512_bf16_supported()
GAP = STEP * max(dilation * (TAPS - 1 - ahead) for dilation, ahead in BLOCKS)


class Layer(nn.Linear):
    """A convolution in time. Its weights are a matrix of outputs by (tap, input)."""

    def __init__(self, inputs: int, dilation: int, ahead: int) -> None:
        super().__init__(TAPS * inputs, WIDTH)
        self.dilation, self.ahead = dilation, ahead

    def convolve(self, steps: Tensor) -> Tensor:
        padded = functional.pad(steps, (0, 0, (TAPS - 1 - self.ahead) * self.dilation, self.ahead * self.dilation))
        # As a picture one row high with its channels last, which is the layout that the fast kernels take.
        picture, kernel = (
            one.permute(0, 3, 1, 2) for one in (padded[None, None], self.weight.view(WIDTH, 1, TAPS, -1))
        )
        return functional.conv2d(picture, kernel, self.bias, dilation=(1, self.dilation)).permute(0, 2, 3, 1)[0, 0]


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

    def forward(self, features: Tensor, present: Tensor, is_rough: bool = False) -> Outputs:
        """For a row of frames. Steps that are not `present` act as padding in every layer."""
        with torch.autocast("cpu", enabled=is_rough and HAS_BFLOAT16):
            hidden = self.stem.convolve(features.view(-1, STEP * BANDS))
            mask = present[::STEP, None].to(hidden.dtype)
            for block in self.layers()[1:]:
                hidden = hidden * mask
                hidden = hidden + functional.relu(block.convolve(hidden))
            embedding, cues = self.embed(hidden).float().view(-1, EMBEDDING + CUES).split([EMBEDDING, CUES], 1)
            return Outputs(self.classify(embedding).float(), embedding, cues)

    @torch.no_grad()
    def hear(self, clips: list[Floats], is_rough: bool = False) -> list[Outputs]:
        features, present, places = pack(clips)
        outputs = self(features, present, is_rough)
        return [Outputs(*(output[place] for output in outputs)) for place in places]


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
