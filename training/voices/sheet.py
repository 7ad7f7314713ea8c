"""A page of spectrograms with their marks, for looking at what the checks passed."""

import io
import random
from pathlib import Path

import soundfile
from matplotlib.figure import Figure

from . import packs
from .phones import Accent

ROWS, COLUMNS = 6, 6
# 8 ms at the takes' 24 kHz: wide-band, so that formants and bursts show.
WINDOW = 192


def draw_sheet(accent: Accent, seed: int, picture: Path) -> None:
    """A random sample of the accent's takes, decoded from its packs."""
    opened = [packs.Pack.read(path) for path in packs.paths(accent)]
    takes = [(pack, word, take) for pack in opened for word in pack.manifest["words"] for take in word["takes"]]
    figure = Figure(figsize=(3.2 * COLUMNS, 1.9 * ROWS), layout="tight")
    sample = random.Random(seed).sample(takes, ROWS * COLUMNS)
    for axes, (pack, word, take) in zip(figure.subplots(ROWS, COLUMNS).flat, sample, strict=True):
        samples, rate = soundfile.read(io.BytesIO(pack.audio[take["audio"]]))
        axes.specgram(samples + 1e-7, NFFT=WINDOW, Fs=rate, noverlap=WINDOW - 48, vmin=-110, vmax=-35, cmap="gray_r")
        axes.set(title=f"{word['text']}, {take['speaker']}", ylim=(0, 9000), yticks=[])
        for mark in take["marks"]:
            axes.vlines([mark["start"], mark["end"]], 0, 9000, colors="red", linewidths=0.6)
            axes.text((mark["start"] + mark["end"]) / 2, 8000, mark["label"], color="blue", ha="center", size=8)
    figure.savefig(picture, dpi=90)
