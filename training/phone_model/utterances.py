"""The corpora's recordings with their words, their samples and, once labelled, their sounds in time."""

import pickle
import zlib
from dataclasses import dataclass, field
from pathlib import Path

import numpy as np

from shared import corpora
from shared.audio import Samples, decoded
from shared.bridge import Floats, Ints
from shared.corpora import EITHER, ENGLISH, Recording

from . import english, foreign
from .sounds import Sound, Word

# With so few voices, words are held out instead of speakers.
FEW_VOICES = ("synthetic", "american-words", "australian-words", "british-words", "british-sentences", "studio")
# Percentages. The scoring needs many learners whom the network has not heard.
HELD_OUT, HELD_OUT_LEARNERS = 10, 40


@dataclass
class Labels:
    """Segments that cover a recording."""

    sounds: list[Sound]
    bounds: Ints
    """The frame at which each begins, and the last one's end."""
    words: Ints
    """The word of each; -1 for a pause."""
    accent: str
    pitch: float = 0.0

    @staticmethod
    def none() -> "Labels":
        return Labels([], np.zeros(1, np.int64), np.zeros(0, np.int64), "")

    @property
    def lengths(self) -> Ints:
        return np.diff(self.bounds)


@dataclass
class Utterance:
    recording: Recording
    samples: Samples
    labels: Labels = field(default_factory=Labels.none)

    @property
    def corpus(self) -> str:
        return self.recording.corpus

    @property
    def held_out(self) -> bool:
        """Kept from the network, so that the scoring is fitted on speech that it has not heard."""
        one = self.recording
        by_word = one.corpus in FEW_VOICES or one.speaker.startswith(("asterisk", "artikulate")) or one.phones
        key = one.phones or one.text.lower() if by_word and not one.marks else one.speaker
        return zlib.crc32(key.encode()) % 100 < (HELD_OUT_LEARNERS if one.marks else HELD_OUT)

    def forms(self) -> list[list[str]]:
        """Each word's pronunciations in ARPAbet; none at all if the dictionary lacks a word."""
        words = words_of(self.recording, self.labels.accent)
        is_known = all(sound.phone for word in words for sound in word[0])
        return [[" ".join(sound.phone for sound in form) for form in word] for word in words if is_known]

    def audio(self) -> Floats:
        return self.samples.astype(np.float32) / np.float32(32768)


def words_of(recording: Recording, accent: str) -> list[Word]:
    if recording.marks:
        return english.of_learner(recording.phones, recording.marks)
    language = english if accent in ENGLISH else foreign
    words: list[Word] = (
        language.of_phones(recording.phones, accent) if recording.phones else language.of_text(recording.text, accent)
    )
    return [word for word in words if word[0]]


def load(folder: Path, work: Path) -> list[Utterance]:
    """Every usable recording, with the labels that it was last given."""
    recordings = [one for read in corpora.READERS for one in read(folder)]
    usable = [one for one in recordings if one.accent in ENGLISH or one.accent in foreign.LANGUAGES]
    usable = [one for one in usable if words_of(one, "us" if one.accent == EITHER else one.accent)]
    if not usable:
        raise SystemExit(f"{folder} holds none of the corpora that docs/model.md lists")
    samples, store = decoded((one.path for one in usable), work), work / "labels.pickle"
    known = pickle.loads(store.read_bytes()) if store.exists() else {}
    utterances = [Utterance(one, samples[one.path]) for one in usable if len(samples[one.path]) > 2000]
    for utterance in utterances:
        utterance.labels = known.get(utterance.recording.path, utterance.labels)
    return utterances


def save_labels(utterances: list[Utterance], work: Path) -> None:
    (work / "labels.part").write_bytes(pickle.dumps({one.recording.path: one.labels for one in utterances}))
    (work / "labels.part").replace(work / "labels.pickle")
