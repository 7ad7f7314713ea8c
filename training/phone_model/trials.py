"""Attempts with known answers, made from speech that the network never heard, and the core's evidence on them."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

import numpy as np
from scipy.signal import resample_poly

from shared import bridge
from shared.bridge import Floats

from . import prompts
from .conditions import Conditions
from .english import dictionary_accent
from .excerpts import cut, segments_of
from .occurrences import grouped
from .prompts import Prompt, flat, name_of
from .sounds import Sound
from .utterances import Utterance, words_of

# The most pieces of each corpus. Home recordings are the most like a learner's, and come twice.
PIECES = {"american-words": 900, "australian-words": 450, "british-words": 90, "commands": 800, "an4": 150}
PIECES |= {"librispeech": 1100, "common-voice": 600, "british-sentences": 120, "studio": 60, "foreign": 1400}
SPOILT_SHARE, WITH_TAKES_SHARE, TAKES = 0.55, 0.5, 3
# In frames: a shorter word of a sentence is too slurred to stand alone.
SHORTEST_WORD = 36
# A right sound comes again in every prompt that slips elsewhere.
REPEATED_WEIGHT = 0.2
# The input that says that natives may leave a sound out. To leave it out is then no slip.
IS_OPTIONAL = 29
# Learners' sentences; pieces of them, said elsewhere; and those that the network has heard, which flatters them.
MARKED = ("learner", "excerpt", "seen")


@dataclass
class Trials:
    """Each row of `sounds` is its kind of speech, inputs, named units, slip, flaw and weight."""

    sounds: list[tuple[str, Floats, list[int], float, float, float]] = field(default_factory=list)
    wholes: list[tuple[list[float], bool]] = field(default_factory=list)
    additions: list[tuple[list[float], bool]] = field(default_factory=list)

    def add_sounds(self, kind: str, prompt: Prompt, found: list[Any], right_weight: float = 1.0) -> None:
        for asked, inputs, accepted in zip(flat(prompt), found[0], found[1], strict=True):
            weight = asked.weight * (1.0 if asked.flaw else right_weight)
            measured = np.array(inputs["measured"], np.float32)
            is_allowed = set(asked.said) & set(accepted) or (measured[IS_OPTIONAL] and kind not in MARKED)
            if weight and not (asked.flaw and is_allowed):
                self.sounds.append((kind, measured, inputs["named"], asked.slip, asked.flaw, weight))


@dataclass
class Piece:
    utterance: Utterance
    words: range

    @property
    def accent(self) -> str:
        return "us" if self.utterance.corpus == "foreign" else dictionary_accent(self.utterance.labels.accent)

    def segments(self) -> range:
        return segments_of(self.utterance, self.words[0], self.words[-1])

    def frames(self) -> int:
        segments, bounds = self.segments(), self.utterance.labels.bounds
        return int(bounds[segments.stop] - bounds[segments.start])

    def pronunciations(self) -> list[tuple[Sound, ...]]:
        """The forms that were said, with the sounds that natives may leave out."""
        labels = self.utterance.labels

        def was_said(form: tuple[Sound, ...], word: int) -> bool:
            rest = iter(sound.phone for sound in form)
            return all(labels.sounds[index].phone in rest for index in np.flatnonzero(labels.words == word))

        forms = words_of(self.utterance.recording, labels.accent)
        # The dictionary may have changed since the labels were made.
        return [min(forms[word], key=lambda form: (not was_said(form, word), len(form))) for word in self.words]


def long_words(utterance: Utterance) -> list[Piece]:
    labels = utterance.labels
    lengths = np.bincount(labels.words + 1, labels.lengths)[1:]
    long = np.flatnonzero((lengths >= SHORTEST_WORD) | (len(lengths) == 1))
    return [Piece(utterance, range(word, word + 1)) for word in long]


def spelling(accent: str, phones: list[str]) -> tuple[str, ...]:
    return accent, *map(name_of, phones)


class Examiner:
    def __init__(self, utterances: list[Utterance], conditions: Conditions) -> None:
        self.utterances, self.conditions, self.random = utterances, conditions, conditions.random
        self.trials = Trials()
        natives = (one for one in utterances if one.corpus in PIECES and one.corpus != "foreign")
        words = (piece for one in natives for piece in long_words(one))
        self.recordings = grouped((self.spelling_of(piece), piece) for piece in words)

    @staticmethod
    def spelling_of(piece: Piece) -> tuple[str, ...]:
        return spelling(piece.accent, [piece.utterance.labels.sounds[index].phone for index in piece.segments()])

    def parts_of(self, utterance: Utterance) -> list[Piece]:
        """A word as it is; of a sentence, a phrase and two long words."""
        count, words = int(utterance.labels.words.max()) + 1, long_words(utterance)
        first = int(self.random.integers(max(1, count - 2)))
        phrase = Piece(utterance, range(first, min(count, first + int(self.random.integers(3, 9)))))
        return [words[index] for index in self.random.permutation(len(words))[:2]] + [phrase] * (count > 1)

    def pieces(self, corpus: str, most: int) -> Iterator[tuple[Piece, list[tuple[Sound, ...]]]]:
        pool = [one for one in self.utterances if one.corpus == corpus and one.held_out]
        found = [piece for utterance in pool * 2 for piece in self.parts_of(utterance)]
        for piece in (found[index] for index in self.random.permutation(len(found))[:most]):
            words_said = piece.pronunciations()
            if all(sound.phone for word in words_said for sound in word):
                yield piece, words_said

    def recorded(self, piece: Piece) -> Floats:
        """By a somewhat other voice, somewhere else."""
        company = self.conditions.company() if self.conditions.chance(SPOILT_SHARE) else None
        lead, tail = self.random.integers(10, 90 if company else 45, size=2)
        excerpt = cut(piece.utterance, piece.segments(), lead, tail, company in (None, "nobody"))
        samples = excerpt.samples
        self.conditions.fidget(samples, int(excerpt.lengths[0]), int(excerpt.lengths[-1]))
        moved: Floats = resample_poly(samples, 20, self.random.integers(18, 25)).astype(np.float32)
        return (self.conditions.spoil(moved, company).samples if company else moved) * np.float32(0.05)

    def takes(self, prompt: Prompt, piece: Piece) -> list[Piece]:
        """Other people's recordings of a word."""
        others = self.recordings.get(spelling(piece.accent, [sound.phone for sound in flat(prompt)]), [])
        speakers = {one.utterance.recording.speaker: one for one in others[:: 1 + len(others) // 30]}
        speakers.pop(piece.utterance.recording.speaker, None)
        return sorted(speakers.values(), key=Piece.frames)[-TAKES:]

    def tried(self, samples: Floats, accent: str, asked: list[tuple[Prompt, list[Piece]]]) -> list[Any]:
        buffers, questions = [samples], []
        for prompt, takes in asked:
            placed = []
            for take in (cut(one.utterance, one.segments(), 10, 10) for one in takes):
                at, spans = sum(map(len, buffers)), zip(take.sounds, take.starts, take.lengths, strict=True)
                marks = [(name_of(one.phone), (int(start), int(start + n))) for one, start, n in spans if one.phone]
                placed.append(((at, at + len(take.samples)), marks))
                buffers.append(take.samples)
            words = [[" ".join(sound.phone for sound in word)] for word in prompt]
            questions.append({"accent": accent, "words": words, "takes": placed})
        return bridge.findings(np.concatenate(buffers), len(samples), questions)

    def near_misses(self, right: Prompt, piece: Piece) -> list[tuple[Prompt, list[Piece]]]:
        """The right prompt and some slips: real words with their recordings, if there are such."""
        slips = 1 + len(flat(right)) // 8
        made = [prompts.slipped(right, slips, piece.accent, self.random) for _ in range(16)]
        wrong = [prompt for prompt in made if prompt != right]
        if len(right) == 1 and self.conditions.chance(WITH_TAKES_SHARE) and (own := self.takes(right, piece)):
            real = [(prompt, takes) for prompt in wrong if (takes := self.takes(prompt, piece))]
            if real:
                return [(right, own), *real[:3]]
        # Learners drop a last consonant more often than any other sound, and slip twice in one word too.
        others = [prompts.lengthened(right, self.random), prompts.slipped(made[-1], slips, piece.accent, self.random)]
        drawn = [prompt for prompt in others if prompt != right and self.conditions.chance(0.35)]
        openings = (prompts.beheaded(right, self.random) for _ in range(2 if len(right) == 1 else 1))
        drawn += [prompt for prompt in openings if prompt != right]
        return [(prompt, []) for prompt in [right, *wrong[: 4 if len(right) == 1 else 2], *drawn]]

    def native(self, piece: Piece, right: Prompt, others: list[Prompt]) -> None:
        near, shorter = self.near_misses(right, piece), prompts.shortened(right, self.random)
        drawn = (others[index] for index in self.random.integers(len(others), size=2))
        count = len(flat(right))
        unlike = [one for one in drawn if prompts.distance(one, right) >= max(2, 0.7 * max(count, len(flat(one))))]
        rest = unlike + ([shorter[0]] if shorter else [])
        found = self.tried(self.recorded(piece), piece.accent, near + [(prompt, []) for prompt in rest])
        for index, (prompt, takes) in enumerate(near):
            kind = "recorded" if takes else "word" if len(right) == 1 else "phrase"
            self.trials.add_sounds(kind, prompt, found[index], REPEATED_WEIGHT if index else 1.0)
        self.trials.wholes += [
            (one[2], index >= len(near)) for index, one in enumerate(found[: len(near) + len(unlike)])
        ]
        self.trials.additions += [(inputs, False) for _, inputs in found[0][3]]
        if shorter:
            self.trials.additions += [(inputs, True) for phone, inputs in found[-1][3] if phone == shorter[1]]

    def accented(self, kind: str, samples: Floats, prompt: Prompt, unlike: list[Prompt]) -> None:
        own, *others = self.tried(samples, "us", [(one, []) for one in [prompt, *unlike]])
        self.trials.add_sounds(kind, prompt, own)
        if kind in ("foreign", "learner"):
            self.trials.wholes += [(own[2], False), *((other[2], True) for other in others)]

    def make(self) -> Trials:
        pieces = [found for corpus, most in PIECES.items() for found in self.pieces(corpus, most)]
        natives = [(piece, prompts.as_said(words)) for piece, words in pieces if piece.utterance.corpus != "foreign"]
        words, phrases = ([right for _, right in natives if (len(right) > 1) == is_long] for is_long in (False, True))
        for piece, right in natives:
            self.native(piece, right, phrases if self.conditions.chance(0.8 if len(right) > 1 else 0.05) else words)
        for piece, said in pieces:
            if piece.utterance.corpus == "foreign":
                self.accented("foreign", self.recorded(piece), prompts.in_english(said, self.random), [])
        for one in (one for one in self.utterances if one.recording.marks):
            marked = prompts.as_marked([word[0] for word in words_of(one.recording, "us")], one.recording.marks)
            unlike = [phrases[self.random.integers(len(phrases))]] * one.held_out
            self.accented("learner" if one.held_out else "seen", one.audio(), marked, unlike)
            for piece in self.parts_of(one) if one.held_out else []:
                self.accented("excerpt", self.recorded(piece), [marked[word] for word in piece.words], [])
        return self.trials
