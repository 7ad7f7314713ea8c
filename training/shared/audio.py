"""Reads recordings at the model's rate, and keeps them decoded."""

import subprocess
from collections.abc import Iterable
from pathlib import Path

import numpy as np
import soundfile
import soxr
from numpy.typing import NDArray

from .bridge import RATE, Floats

Samples = NDArray[np.int16]


def read_audio(path: Path) -> Floats:
    if path.suffix == ".g722":
        line = ["ffmpeg", "-nostdin", "-loglevel", "error", "-f", "g722", "-i", str(path), "-f", "f32le", "-"]
        return np.frombuffer(subprocess.check_output(line), np.float32).copy()
    if path.suffix == ".sln16":
        return np.fromfile(path, "<i2").astype(np.float32) / np.float32(32768)
    samples, rate = soundfile.read(path, dtype="float32", always_2d=True)
    mono: Floats = samples[:, 0].copy() if rate == RATE else soxr.resample(samples[:, 0], rate, RATE)
    return mono


def rms(samples: Floats) -> float:
    return float(np.sqrt(samples @ samples / max(len(samples), 1))) + 1e-9


def decoded(paths: Iterable[Path], work: Path) -> dict[Path, Samples]:
    """Each recording at full scale, mapped from a cache in `work`. One that cannot be read is named, and empty."""
    store, places = work / "samples.bin", work / "samples.tsv"
    work.mkdir(parents=True, exist_ok=True)
    places.touch()
    rows = (line.split("\t") for line in places.read_text().splitlines())
    spans = {Path(name): (int(start), int(end)) for name, start, end in rows}
    with store.open("ab") as samples_file, places.open("a") as places_file:
        for path in (path for path in paths if path not in spans):
            start = samples_file.tell() // 2
            try:
                audio = read_audio(path)
                audio -= audio.mean()
                samples_file.write((audio / max(np.abs(audio).max(), 1e-6) * 32000).astype(np.int16).tobytes())
                samples_file.flush()
            except (soundfile.LibsndfileError, ValueError) as failure:
                print(f"{path}: {failure}")
            spans[path] = (start, samples_file.tell() // 2)
            print(path, *spans[path], sep="\t", file=places_file, flush=True)
    samples = np.asarray(np.memmap(store, np.int16, "r"))
    return {path: samples[start:end] for path, (start, end) in spans.items()}
