"""Small sets made of the speech in Debian's packages, so that the verdicts are checked on every machine.

They are words by one woman and phrases by two men, too few to say how good the verdicts are. They do show when the
verdicts have become worse.
"""

import subprocess
import wave
from collections.abc import Callable, Iterator
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

import sets
from figures import Figures, right_takes, swaps
from sets import Outcomes, Row

PACKAGES = {"asterisk": "/usr/share/asterisk/sounds/en_US_f_Allison", "sphinx": "/usr/share/pocketsphinx/test/data"}
RATE = 16_000
SECONDS_AROUND = 0.4
# How far the speech is above the noise, in dB: a quiet room, and one with a fan running.
ROOMS = {"debian": 45, "debian-noisy": 15}
CONFUSIONS = "IY-IH EH-AE AA-AH UW-UH EY-AY OW-AW TH-S DH-Z F-P V-W L-R N-M T-D K-G SH-CH"
NEAR = {one: other for pair in CONFUSIONS.split() for one, other in (pair.split("-"), pair.split("-")[::-1])}


def decode(rows: list[Row], folder: Path) -> list[NDArray[np.float64]]:
    """In one call, since ffmpeg takes longer to start than to decode a word."""
    inputs, outputs = [], []
    for number, row in enumerate(rows):
        package, name = row["audio"].split("/", 1)
        inputs += ["-i", f"{PACKAGES[package]}/{name}"]
        outputs += ["-map", str(number), "-ar", str(RATE), "-f", "s16le", str(folder / f"{number}.raw")]
    subprocess.run(["ffmpeg", "-nostdin", "-v", "error", *inputs, *outputs], check=True)
    return [np.fromfile(folder / f"{number}.raw", "<i2").astype(float) for number in range(len(rows))]


def write_in_noise(path: Path, speech: NDArray[np.float64], decibels: float, seed: int) -> None:
    padded = np.pad(speech, round(SECONDS_AROUND * RATE))
    # RandomState, because its numbers are the same in every version of numpy.
    white = np.fft.rfft(np.random.RandomState(seed).standard_normal(len(padded)))
    hertz = np.fft.rfftfreq(len(padded), 1 / RATE)
    pink = np.fft.irfft(white / np.sqrt(np.maximum(hertz, 100)), len(padded))
    mixed = padded + pink * speech.std() / pink.std() * 10 ** (-decibels / 20)
    with wave.open(str(path), "wb") as file:
        file.setparams((1, 2, RATE, 0, "NONE", ""))
        # Halved, so that the sum does not clip.
        file.writeframes((mixed / 2).astype("<i2").tobytes())


def near_misses(take: Row) -> Iterator[Row]:
    """For each phone that has a near one, the right prompt and the prompt with the near one."""
    symbols = take["phones"].split()
    places = [place for place, symbol in enumerate(symbols) if symbol != "|"]
    for position, place in enumerate(places):
        said = symbols[place].rstrip("012")
        # Unstressed vowels vary too much to be wrong.
        if said in NEAR and not symbols[place].endswith("0"):
            swapped = [*symbols[:place], symbols[place].replace(said, NEAR[said]), *symbols[place + 1 :]]
            row = take | {"position": str(position), "said": said, "group": "all"}
            yield row | {"wrong": "0"}
            yield row | {"wrong": "1", "phones": " ".join(swapped)}


def make_sets(folder: Path) -> Iterator[tuple[str, list[Row], Callable[[Outcomes], Figures]]]:
    """Writes the audio into the folder, and gives each set's name, rows and figures."""
    rows = sets.read_table(Path(__file__).with_name("debian.tsv"))
    recordings = decode(rows, folder)
    for room, decibels in ROOMS.items():
        takes = [row | {"audio": str(folder / f"{room}-{number}.wav")} for number, row in enumerate(rows)]
        for number, take in enumerate(takes):
            write_in_noise(Path(take["audio"]), recordings[number], decibels, seed=number)
        yield f"{room}-right", [{"audio": take["audio"], "text": take["text"]} for take in takes], right_takes
        yield f"{room}-swaps", [row for take in takes for row in near_misses(take)], swaps
