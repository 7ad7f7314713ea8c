"""Makes a network from a model's file. What the file lacks, be it units, blocks or cues, starts out doing little."""

import struct
from collections.abc import Iterator
from pathlib import Path

import numpy as np
import torch
from torch import Tensor, nn

from shared.bridge import PARTS

from . import model_file
from .network import CUES, EMBEDDING, STEP, WIDTH, Network
from .units import INDEX, SILENCE, TABLE, UNITS

FEATURE_SCALE, LOGIT_SCALE = 4096, 128
NEW_BLOCK_SCALE = 0.05


def stored_layers(section: bytes) -> Iterator[tuple[Tensor, Tensor]]:
    """Weights and biases, from integer activations to integer activations."""
    at = 4
    while at < len(section):
        width, outputs, taps = struct.unpack_from("<3I", section, at)
        scales, biases = np.frombuffer(section, "<f4", 2 * outputs, at + 24).reshape(2, -1)
        weights = np.frombuffer(section, np.int8, outputs * taps * width, at + 24 + 8 * outputs).reshape(outputs, -1)
        at += 24 + 8 * outputs + weights.size
        yield torch.tensor(weights * scales[:, None]), torch.tensor(biases)


def assign(layer: nn.Linear, weights: Tensor, bias: Tensor) -> None:
    layer.weight.copy_(weights)
    layer.bias.copy_(bias)


@torch.no_grad()
def network_of(path: Path) -> tuple[Network, list[int]]:
    """The network, whose outputs are likelihoods until it is given its prior, and the units that it has not learnt."""
    sections, network = model_file.read(path), Network()
    names = [line.split()[0] for line in sections["UNIT"].decode().splitlines()]
    stem, *blocks, embed, classify = stored_layers(sections["NETW"])
    # The file does not say how activations were scaled. Weight decay leaves neighbouring layers about equally large.
    hidden = FEATURE_SCALE * stem[0].norm() / blocks[0][0].norm()
    assign(network.stem, stem[0] * FEATURE_SCALE / hidden, stem[1] / hidden)
    for index, block in enumerate(network.layers()[1:]):
        is_stored = index < len(blocks)
        weights, bias = blocks[index] if is_stored else (block.weight * NEW_BLOCK_SCALE, block.bias * 0)
        assign(block, weights, bias / hidden)

    weights, bias = embed[0].view(STEP, -1, WIDTH) * hidden, embed[1].view(STEP, -1)
    embedded = (LOGIT_SCALE * weights[:, :EMBEDDING].norm() / classify[0].norm()).sqrt()
    scales = torch.tensor([float(embedded)] * EMBEDDING + [LOGIT_SCALE] * CUES)[: bias.shape[1]]
    network.embed.weight.zero_().view(STEP, -1, WIDTH)[:, : len(scales)] = weights / scales[:, None]
    network.embed.bias.zero_().view(STEP, -1)[:, : len(scales)] = bias / scales

    sources = [
        [names.index(name) for name in ([unit.name] if unit.name in names else unit.stand_ins)] for unit in TABLE
    ]
    rows = torch.hstack([classify[0] * embedded, classify[1][:, None]]).view(PARTS, len(names), -1) / LOGIT_SCALE
    grown = torch.stack([rows[:, mine].mean(1) for mine in sources], 1)
    grown[1:, SILENCE, :-1], grown[1:, SILENCE, -1] = 0, -30
    assign(network.classify, grown[..., :-1].reshape(PARTS * UNITS, -1), grown[..., -1].reshape(-1))
    return network, [INDEX[unit.name] for unit in TABLE if unit.name not in names]
