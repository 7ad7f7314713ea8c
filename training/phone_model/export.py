"""Quantises the network into the sections that the core crate reads."""

import numpy as np
import torch
from torch import Tensor

from shared import bridge
from shared.bridge import PARTS, RATE, Floats

from .examples import Examples
from .labels import PRIOR_WEIGHT, costs_of
from .model_file import floats, integers
from .network import CUES, EMBEDDING, STEP, TAPS, Layer, Network
from .units import SILENCE, TABLE, UNITS
from .warm_start import FEATURE_SCALE, LOGIT_SCALE

PROBE_OUTPUT = bridge.ROOT / "crates/core/src/listen/model/trainer-output.bin"
LIMIT, HEADROOM = 16_383, 1.5
POINTWISE = (1, 1, 0, 0)


def layer(weights: Tensor, bias: Tensor, shape: tuple[int, ...], scale_in: float, scale_out: float | Tensor) -> bytes:
    """`shape` is taps, dilation, taps ahead and whether it is residual; the scales are integer steps per unit."""
    steps = weights.abs().amax(dim=1).clamp(min=1e-9) / 127
    header = integers(weights.shape[1] // shape[0], len(weights), *shape)
    header += floats(steps * scale_out / scale_in, bias * scale_out)
    return header + (weights / steps[:, None]).round().to(torch.int8).numpy().tobytes()


def convolution(module: Layer, is_residual: bool, scale_in: float, scale_out: float) -> bytes:
    return layer(module.weight, module.bias, (TAPS, module.dilation, module.ahead, is_residual), scale_in, scale_out)


def activation_scales(network: Network, examples: Examples) -> tuple[float, float]:
    """Scales for the hidden layers, which only ever add to one another, and for the embedding."""
    hidden: list[float] = []
    embedding = []
    with network.embed.register_forward_pre_hook(lambda _, inputs: hidden.append(float(inputs[0].abs().max()))):
        for row in (examples.row() for _ in range(4)):
            stem = network.stem.convolve(row.features.view(len(row.features) // STEP, -1))
            hidden.append(float(stem.abs().max()))
            embedding.append(float(network(row.features, row.present).embedding.abs().max()))
    return LIMIT / HEADROOM / max(hidden), LIMIT / HEADROOM / max(embedding)


def units_section() -> bytes:
    return "".join(f"{unit.name} {unit.phone} {unit.accent} {unit.ipa}\n" for unit in TABLE).encode()


@torch.no_grad()
def network_section(network: Network, examples: Examples) -> bytes:
    hidden, embedded = activation_scales(network, examples)
    bias = network.classify.bias - PRIOR_WEIGHT * torch.log(network.prior + 1e-4)
    # Silence has one part only.
    bias.view(PARTS, UNITS)[1:, SILENCE] = -1000
    output_scales = torch.tensor(([embedded] * EMBEDDING + [LOGIT_SCALE] * CUES) * STEP)
    layers = [
        convolution(network.stem, False, FEATURE_SCALE, hidden),
        *(convolution(block, True, hidden, hidden) for block in network.layers()[1:]),
        layer(network.embed.weight, network.embed.bias, POINTWISE, hidden, output_scales),
    ]
    classifier = layer(network.classify.weight, bias, POINTWISE, embedded, LOGIT_SCALE)
    return integers(len(layers)) + b"".join(layers) + classifier


def probe() -> Floats:
    """The signal of the core crate's test."""
    n = np.arange(8000)
    time = n / RATE
    buzz, hiss = (120 * time + 150 * time**2) % 1 - 0.5, n * n * 7919 % 10_007 / 10_007 - 0.5
    samples: Floats = (buzz * np.sin(time * 9).clip(0) + hiss * 0.05 * time).astype(np.float32)
    return samples


def probe_output(network: Network) -> bytes:
    """What the core crate's test expects of every seventh frame."""
    ((logits, embedding, cues),) = network.hear([bridge.features(probe())])
    return floats(np.hstack([costs_of(logits, network).reshape(len(logits), -1), embedding, cues])[::7])
