"""The engine's own readings of real speech."""

import json
import random
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from phone_model import bridge, corpora
from phone_model.corpora import Utterance

PROMINENCE = "PROMINENCE"
# Short utterances are the most like an attempt, and have the most words before a pause.
LONGEST_FLAC_BYTES = 130_000
COMMANDS = 600
SETS = ("words", "vowels", "commands", "bundled-right", "conditions")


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
    fits: bool = True
    """False for stress against a weak vowel, which is judged but not fitted on."""

    def mirrored(self) -> "Reading":
        """The same word, with the stress expected on the rival."""
        return replace(self, is_high=False, cues=-self.cues, context=-self.context)


def use_own_additions() -> None:
    """Looks words up as the product does."""
    for line in (bridge.ROOT / "crates/dictionary/tables/additions.tsv").read_text().splitlines():
        word, _, cells = line.partition("\t")
        if american := cells.split("\t")[0]:
            corpora.dictionary()[word] = [form.split() for form in american.split(",")]


def natives(folder: Path) -> list[Utterance]:
    """The training corpora without the learners and the synthetic voices."""
    use_own_additions()
    read = [u for u in corpora.librispeech(folder) if u.path.stat().st_size <= LONGEST_FLAC_BYTES]
    commands = random.Random(0).sample(list(corpora.speech_commands(folder)), COMMANDS)
    everything = [*read, *corpora.an4(folder), *commands]
    return [u for u in everything if u.words and not any(corpora.GUESSED in word[0][0] for word in u.words)]


def test_words(folder: Path) -> Iterator[Utterance]:
    """The recordings of the accuracy sets, each with its right prompt."""
    use_own_additions()
    for name in SETS:
        right = {row["audio"]: row for row in corpora.rows(folder / f"{name}.tsv") if row.get("wrong", "0") == "0"}
        for audio, row in right.items():
            words = corpora.transcribed(row["phones"]) if "phones" in row else corpora.look_up(row["text"])
            yield Utterance(name, folder / audio, row.get("condition", row.get("group", "")), words)


def read(utterance: Utterance) -> Iterator[Reading]:
    samples = corpora.read_audio(utterance.path)
    words = json.dumps([[" ".join(form) for form in word] for word in utterance.words]).encode()
    out = np.empty(1_000_000, np.uint8)
    size = bridge.call(
        "detail_readings", samples, len(samples), np.frombuffer(words, np.uint8), len(words), out, len(out)
    )
    reported, pairs = json.loads(out[:size].tobytes())[-2:]

    def reading(found: dict[str, Any], fits: bool) -> Reading:
        cues, context, place = np.array(found["cues"]), np.array(found["context"]), (utterance.path, found["sound"])
        return Reading(
            found["measure"], found["is_high"], cues, context, utterance.corpus, utterance.speaker, place, fits
        )

    yield from (reading(found, True) for found in reported if found["measure"] != PROMINENCE)
    for is_weak, found in pairs:
        yield reading(found, not is_weak)
        if not is_weak:
            yield reading(found, True).mirrored()


def read_all(utterances: Iterable[Utterance]) -> list[Reading]:
    return [reading for utterance in utterances for reading in read(utterance)]
