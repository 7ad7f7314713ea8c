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
STEP = 2
DILATIONS = (1, 1, 2, 2, 3, 1, 1)


def convolution(inputs: int, outputs: int, taps: int, dilation: int = 1) -> nn.Conv2d:
    """A convolution in time. Two-dimensional and channels-last, since that is the fast path on a CPU."""
    return nn.Conv2d(inputs, outputs, (1, taps), dilation=(1, dilation), padding=(0, dilation * (taps // 2)))


class Network(nn.Module):
    prior: Tensor

    def __init__(self) -> None:
        super().__init__()
        self.stem = convolution(STEP * BANDS, WIDTH, 3)
        self.blocks = nn.ModuleList(convolution(WIDTH, WIDTH, 3, dilation) for dilation in DILATIONS)
        self.embed = convolution(WIDTH, STEP * EMBEDDING, 1)
        self.classify = nn.Linear(EMBEDDING, STATES)
        self.register_buffer("prior", torch.full((STATES,), 1 / STATES))
        self.to(memory_format=torch.channels_last)  # type: ignore[call-overload, unused-ignore]

    def forward(self, features: Tensor, present: Tensor) -> tuple[Tensor, Tensor]:
        """Logits and embeddings for rows of frames. Steps that are not `present` act as padding in every layer."""
        rows = len(features)
        steps = features.reshape(rows, 1, -1, STEP * BANDS).permute(0, 3, 1, 2)
        hidden = self.stem(steps)
        mask = present[:, None, None, ::STEP].to(hidden.dtype)
        for block in self.blocks:
            hidden = hidden * mask
            hidden = hidden + functional.relu(block(hidden), inplace=True)
        embedding = self.embed(hidden).permute(0, 2, 3, 1).reshape(rows, -1, EMBEDDING)
        return self.classify(embedding), embedding


def pack(clips: list[Floats], length: int) -> tuple[Tensor, Tensor, list[slice]]:
    """Lays clips end to end, with gaps that no layer sees across, in one row of a multiple of `length` frames."""
    places, at = [], 0
    for clip in clips:
        places.append(slice(at, at + len(clip) // STEP * STEP))
        at = places[-1].stop + STEP * max(DILATIONS)
    total = -(-at // length) * length
    features, present = np.zeros((total, BANDS), np.float32), np.zeros(total, np.float32)
    for clip, place in zip(clips, places, strict=True):
        features[place], present[place] = clip[: place.stop - place.start], 1
    return torch.from_numpy(features)[None], torch.from_numpy(present)[None], places


@torch.no_grad()
def listen(network: Network, clips: list[Floats]) -> list[tuple[Floats, Floats]]:
    """Each clip's log posteriors and embeddings."""
    features, present, places = pack(clips, 2048)
    with torch.autocast("cpu", torch.bfloat16):
        logits, embedding = network(features, present)
    posteriors, embeddings = logits[0].float().log_softmax(-1).numpy(), embedding[0].float().numpy()
    return [(posteriors[place], embeddings[place]) for place in places]
