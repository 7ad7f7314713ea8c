"""The engine's own readings of real speech."""

import json
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from phone_model import english
from phone_model.utterances import Utterance
from shared import bridge, corpora
from shared.audio import read_audio

PROMINENCE = "PROMINENCE"
# Utterances taken from each corpus, beside those that the model has not heard.
TAKEN = {"librispeech": 900, "an4": 900, "commands": 500, "american-words": 700}
# Short utterances are the most like an attempt, and have the most words before a pause.
LONGEST = 7 * bridge.RATE
SETS = ("words", "vowels", "commands", "bundled-right", "any-word-us")


@dataclass(frozen=True)
class Reading:
    measure: str
    is_high: bool
    cues: NDArray[np.float64]
    context: NDArray[np.float64]
    corpus: str
    speaker: str
    place: tuple[Path, int]
    """The recording, and the index of the sound."""

    def mirrored(self) -> "Reading":
        """The same word, with the stress expected on the rival."""
        return replace(self, is_high=False, cues=-self.cues)


@dataclass(frozen=True)
class Spoken:
    corpus: str
    speaker: str
    path: Path
    samples: bridge.Floats
    words: list[list[str]]
    """Each word's American pronunciations."""
    is_heard: bool = False
    """The model was trained on it, and is too sure of its stress."""


def natives(utterances: list[Utterance]) -> Iterator[Spoken]:
    for corpus, count in TAKEN.items():
        pool = [u for u in utterances if u.corpus == corpus and u.labels.accent == "us" and len(u.samples) <= LONGEST]
        for index, one in enumerate(pool):
            if (one.held_out or index % max(1, len(pool) // count) == 0) and (forms := one.forms()):
                yield Spoken(corpus, one.recording.speaker, one.recording.path, one.audio(), forms, not one.held_out)


def test_words(folder: Path) -> Iterator[Spoken]:
    """The recordings of the accuracy sets, each with its right prompt."""
    for name in SETS:
        right = {row["audio"]: row for row in corpora.rows(folder / f"{name}.tsv") if row.get("wrong", "0") == "0"}
        for audio, row in right.items():
            words = english.of_phones(row["phones"], "us") if "phones" in row else english.of_text(row["text"], "us")
            forms = [[" ".join(sound.phone for sound in form) for form in word] for word in words]
            if all(word[0].strip() for word in forms):
                speaker = row.get("condition", row.get("group", ""))
                yield Spoken(name, speaker, folder / audio, read_audio(folder / audio), forms)


def read(spoken: Spoken) -> Iterator[Reading]:
    prompt, out = bridge.text_of({"accent": "us", "words": spoken.words}), np.empty(1_000_000, np.uint8)
    size = bridge.call("detail_readings", spoken.samples, len(spoken.samples), prompt, len(prompt), out, len(out))
    for found in json.loads(out[:size].tobytes()):
        cues, context, place = np.array(found["cues"]), np.array(found["context"]), (spoken.path, found["sound"])
        reading = Reading(found["measure"], found["is_high"], cues, context, spoken.corpus, spoken.speaker, place)
        if reading.measure != PROMINENCE:
            yield reading
        elif not spoken.is_heard:
            yield from (reading, reading.mirrored())


def read_all(recordings: Iterable[Spoken]) -> list[Reading]:
    return [reading for spoken in recordings for reading in read(spoken)]
