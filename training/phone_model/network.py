"""The phone model: residual dilated convolutions over pairs of frames, an embedding per frame, and its classifier."""

import numpy as np
import torch
from torch import Tensor, nn
from torch.nn import functional

from .bridge import BANDS, PARTS, Floats

WIDTH, EMBEDDING, UNITS = 224, 48, 48
STATES = PARTS * UNITS
SILENCE = UNITS - 1
# One step of the network is two frames: half the work of a step per frame, for the same number of weights.
STEP, TAPS = 2, 3
DILATIONS = (1, 1, 2, 2, 3, 1, 1)
# Rows of about this many frames stay in the cache, and few different lengths keep PyTorch from planning anew.
ROW_FRAMES, ROW_MULTIPLE = 2016, 96
# Twice as fast where the processor has the instructions, and far slower where they are emulated.
HAS_BFLOAT16 = bool(torch.cpu.get_capabilities().get("avx512_bf16"))


class Layer(nn.Linear):
    """A convolution in time. Its weights are a matrix of outputs by (tap, input)."""

    def __init__(self, inputs: int, dilation: int) -> None:
        super().__init__(TAPS * inputs, WIDTH)
        self.dilation = dilation

    def forward(self, steps: Tensor) -> Tensor:
        shifts = [tap * self.dilation for tap in range(TAPS)]
        padded = functional.pad(steps, (0, 0, self.dilation, self.dilation))
        return super().forward(torch.cat([padded[shift : shift + len(steps)] for shift in shifts], 1))


class Network(nn.Module):
    prior: Tensor

    def __init__(self) -> None:
        super().__init__()
        self.stem = Layer(STEP * BANDS, 1)
        self.blocks = nn.ModuleList(Layer(WIDTH, dilation) for dilation in DILATIONS)
        self.embed = nn.Linear(WIDTH, STEP * EMBEDDING)
        self.classify = nn.Linear(EMBEDDING, STATES)
        self.register_buffer("prior", torch.full((STATES,), 1 / STATES))

    def forward(self, features: Tensor, present: Tensor) -> tuple[Tensor, Tensor]:
        """Logits and embeddings for a row of frames. Steps that are not `present` act as padding in every layer."""
        hidden, mask = self.stem(features.view(-1, STEP * BANDS)), present[::STEP, None]
        for block in self.blocks:
            hidden = hidden * mask.to(hidden.dtype)
            hidden = hidden + functional.relu(block(hidden), inplace=True)
        embedding = self.embed(hidden).view(-1, EMBEDDING)
        return self.classify(embedding).float(), embedding.float()

    def quickly(self, features: Tensor, present: Tensor) -> tuple[Tensor, Tensor]:
        """The same, in the least precision that training can do with."""
        with torch.autocast("cpu", torch.bfloat16, enabled=HAS_BFLOAT16):
            return self.forward(features, present)


def pack(clips: list[Floats]) -> tuple[Tensor, Tensor, list[slice]]:
    """Lays clips end to end, with gaps that no layer sees across, in one row."""
    places, at = [], 0
    for clip in clips:
        places.append(slice(at, at + len(clip) // STEP * STEP))
        at = places[-1].stop + STEP * max(DILATIONS)
    total = -(-at // ROW_MULTIPLE) * ROW_MULTIPLE
    features, present = np.zeros((total, BANDS), np.float32), np.zeros(total, np.float32)
    for clip, place in zip(clips, places, strict=True):
        features[place], present[place] = clip[: place.stop - place.start], 1
    return torch.from_numpy(features), torch.from_numpy(present), places


@torch.no_grad()
def listen(network: Network, clips: list[Floats]) -> list[tuple[Floats, Floats]]:
    """Each clip's log posteriors and embeddings."""
    features, present, places = pack(clips)
    logits, embedding = network.quickly(features, present)
    posteriors, embeddings = logits.log_softmax(-1).numpy(), embedding.numpy()
    return [(posteriors[place], embeddings[place]) for place in places]
