"""A folder of 16 kHz FLAC takes with an index, as the phone model's training reads it."""

import csv
from pathlib import Path

import soundfile

from .phones import Phones
from .signal import RECOGNISER_RATE, Samples, resample

COLUMNS = ("audio", "phones", "speaker", "accent", "text")


class Corpus:
    """Rows are appended as takes are made, so a stopped run loses nothing."""

    def __init__(self, folder: Path) -> None:
        folder.mkdir(parents=True, exist_ok=True)
        self._folder = folder
        self._index = folder / "index.tsv"
        if not self._index.exists():
            self._index.write_text("\t".join(COLUMNS) + "\n", "utf-8")
        with self._index.open(encoding="utf-8") as index:
            self.names = [Path(row["audio"]).stem for row in csv.DictReader(index, delimiter="\t")]

    def add(
        self,
        name: str,
        take: Samples,
        rate: int,
        phones: Phones,
        speaker: str,
        accent: str,
        text: str = "",
    ) -> None:
        audio = f"{name}.flac"
        soundfile.write(self._folder / audio, resample(take, rate, RECOGNISER_RATE), RECOGNISER_RATE)
        if name not in self.names:
            with self._index.open("a", encoding="utf-8") as index:
                index.write("\t".join((audio, " ".join(phones), speaker, accent, text)) + "\n")
            self.names.append(name)
