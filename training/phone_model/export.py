"""Quantises the network into the file that the core crate reads."""

from pathlib import Path

import numpy as np
import torch
from numpy.typing import ArrayLike
from torch import Tensor, nn

from . import bridge
from .bridge import PARTS, RATE, Floats
from .examples import Examples
from .labels import PRIOR_WEIGHT, costs_of
from .network import SILENCE, TAPS, UNITS, Layer, Network, pack
from .train import row

MODEL = bridge.ROOT / "crates/model"
FEATURE_SCALE, LOGIT_SCALE, LIMIT = 4096, 128, 16_383
HEADROOM = 1.5


def floats(*values: ArrayLike) -> bytes:
    return b"".join(np.asarray(value, "<f4").tobytes() for value in values)


def layer(weights: Tensor, bias: Tensor, shape: tuple[int, int, bool], scale_in: float, scale_out: float) -> bytes:
    """`shape` is (taps, dilation, residual); the scales are integer steps per unit of activation."""
    steps = weights.abs().amax(dim=1).clamp(min=1e-9) / 127
    header = floats(
        [weights.shape[1] // shape[0], len(weights), *shape], steps * scale_out / scale_in, bias * scale_out
    )
    return header + (weights / steps[:, None]).round().to(torch.int8).numpy().tobytes()


def convolution(module: nn.Module, residual: bool, scale_in: float, scale_out: float) -> bytes:
    assert isinstance(module, nn.Linear)
    shape = (TAPS, module.dilation, residual) if isinstance(module, Layer) else (1, 1, residual)
    return layer(module.weight.data, module.bias.data, shape, scale_in, scale_out)


def activation_scales(network: Network, examples: Examples) -> tuple[float, float]:
    """Scales for the hidden layers, which only ever add to one another, and for the embedding."""
    peaks: list[float] = []
    hooks = [
        network.stem.register_forward_hook(lambda _, inputs, output: peaks.append(float(output.abs().max()))),
        network.embed.register_forward_hook(lambda _, inputs, output: peaks.append(float(inputs[0].abs().max()))),
    ]
    embedding = torch.vstack([network(*row(examples)[:2])[1] for _ in range(8)])
    for hook in hooks:
        hook.remove()
    return LIMIT / HEADROOM / max(peaks), LIMIT / HEADROOM / float(embedding.abs().max())


def probe() -> Floats:
    """The signal of the core crate's test."""
    n = np.arange(8000)
    time = n / RATE
    buzz, hiss = (120 * time + 150 * time**2) % 1 - 0.5, n * n * 7919 % 10_007 / 10_007 - 0.5
    samples: Floats = (buzz * np.sin(time * 9).clip(0) + hiss * 0.05 * time).astype(np.float32)
    return samples


@torch.no_grad()
def export(network: Network, examples: Examples, model: Path = MODEL) -> None:
    hidden, embedded = activation_scales(network, examples)
    bias = network.classify.bias - PRIOR_WEIGHT * torch.log(network.prior + 1e-4)
    # Silence has one part only.
    bias.view(PARTS, UNITS)[1:, SILENCE] = -1000
    layers = [
        convolution(network.stem, False, FEATURE_SCALE, hidden),
        *(convolution(block, True, hidden, hidden) for block in network.blocks),
        convolution(network.embed, False, hidden, embedded),
    ]
    classifier = layer(network.classify.weight.data, bias, (1, 1, False), embedded, LOGIT_SCALE)
    (model / "network.bin").write_bytes(floats(len(layers)) + b"".join(layers) + classifier)

    features, present, (place,) = pack([bridge.features(probe())])
    logits, embedding = (output[place].numpy() for output in network(features, present))
    expected = np.hstack([costs_of(logits, network).reshape(len(logits), -1), embedding])[::7]
    (bridge.ROOT / "crates/core/src/listen/model/trainer-output.bin").write_bytes(floats(expected))
