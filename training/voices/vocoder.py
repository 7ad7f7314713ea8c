"""Kokoro's waveform generator (iSTFTNet), run in PyTorch on the ONNX file's weights.

The generator is nine tenths of Kokoro's work, and its long convolutions take under half
the time by overlap-save, which ONNX Runtime does not offer.
"""

import numpy as np
import onnx
import torch
import torch.nn.functional as functional
from onnx import numpy_helper

from .convolution import Convolution
from .signal import Samples

# From Kokoro's config.json.
STRIDES = (10, 6)
DILATIONS = (1, 3, 5)
FFT_SIZE = 20
HOP = 5
BINS = FFT_SIZE // 2 + 1

NODES = "/decoder/decoder/generator/"
WEIGHTS = "decoder.decoder.generator."


class Vocoder:
    """Turns the decoder's features and the harmonic source into a waveform."""

    def __init__(self, model: onnx.ModelProto) -> None:
        stored = {tensor.name: tensor for tensor in model.graph.initializer}

        def load(name: str) -> torch.Tensor:
            return torch.from_numpy(numpy_helper.to_array(stored[name]).copy())

        self._weights = {name.removeprefix(WEIGHTS): load(name) for name in stored if name.startswith(WEIGHTS)}
        # Weight normalisation was folded at export, so kernels are found by their node.
        self._kernels = {
            node.name.removeprefix(NODES).rpartition("/")[0]: [load(n) for n in node.input[1:]]
            for node in model.graph.node
            if node.name.startswith(NODES)
            and node.op_type in ("Conv", "ConvTranspose")
            and all(name in stored for name in node.input[1:])
        }
        self._convolutions: dict[str, Convolution] = {}

    @torch.inference_mode()
    def __call__(self, features: Samples, source: Samples, timbre: Samples) -> Samples:
        x, harmonics, style = map(torch.from_numpy, (features, source, timbre))
        for stage, stride in enumerate(STRIDES):
            last = stage == len(STRIDES) - 1
            step = 1 if last else STRIDES[-1]
            weight, bias = self._kernels[f"noise_convs.{stage}"]
            excitation = functional.conv1d(harmonics, weight, bias, step, step // 2)
            weight, bias = self._kernels[f"ups.{stage}"]
            x = functional.leaky_relu(x, 0.1)
            x = functional.conv_transpose1d(x, weight, bias, stride, stride // 2)
            if last:
                x = functional.pad(x, (1, 0), mode="reflect")
            x = x[0].T.contiguous()
            x += self._block(f"noise_res.{stage}", excitation[0].T.contiguous(), style)
            blocks = [self._block(f"resblocks.{3 * stage + n}", x, style) for n in range(3)]
            x = ((blocks[0] + blocks[1] + blocks[2]) / 3).T[None]
        weight, bias = self._kernels["conv_post"]
        x = functional.conv1d(functional.leaky_relu(x), weight, bias, padding="same")
        spectrum = torch.polar(x[:, :BINS].exp(), x[:, BINS:].sin())
        wave = torch.istft(spectrum, FFT_SIZE, HOP, window=torch.hann_window(FFT_SIZE))
        return np.asarray(wave[0].numpy(), dtype=np.float32)

    def _block(self, name: str, x: torch.Tensor, style: torch.Tensor) -> torch.Tensor:
        for layer, dilation in enumerate(DILATIONS):
            inner = self._layer(name, f"1.{layer}", x, style, dilation)
            x = x + self._layer(name, f"2.{layer}", inner, style, 1)
        return x

    def _layer(self, block: str, layer: str, x: torch.Tensor, style: torch.Tensor, dilation: int) -> torch.Tensor:
        """Adaptive instance normalisation, the snake activation, then a convolution."""
        fc = f"{block}.adain{layer}.fc"
        styled = functional.linear(style, self._weights[f"{fc}.weight"], self._weights[f"{fc}.bias"])
        gain, shift = styled[0].chunk(2)
        x = functional.batch_norm(x, None, None, 1 + gain, shift, training=True)
        alpha = self._weights[f"{block}.alpha{layer}"].flatten()
        x.addcmul_((x * alpha).sin_().square_(), 1 / alpha)
        name = f"{block}/convs{layer}"
        if name not in self._convolutions:
            weight, bias = self._kernels[name]
            self._convolutions[name] = Convolution(weight, bias, dilation)
        return self._convolutions[name](x)
