"""Attempts with known answers, made from speech that the model never heard: a right recording against a prompt that
differs from it is a slip whose place and kind are known."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy.signal import resample_poly

from . import bridge
from .bridge import HOP, Floats
from .conditions import Conditions, rms
from .corpora import GUESSED, Utterance
from .labels import unit_of

# Sounds that are one step apart. Slips between distant sounds are easy, and would teach the weights little.
NEIGHBOURS = """IY IH EY|IH EH AH|EH AE EY|AE AH AA|AH UH AA|UH UW ER|OW AO UW|AW OW AA|AY EY AA|OY AY OW|ER AH EH
P B F|T D TH|K G T|B D V|D G DH|P K T|F V TH|TH S DH|S Z SH|Z DH JH|SH CH ZH|CH JH T|JH Y ZH|V W B|HH F K
R L W|N M NG|N L D"""
GROUPS = [group.split() for line in NEIGHBOURS.splitlines() for group in line.split("|")]
DISTANT_SHARE = 0.12
OFTEN_LOST = ["T", "D", "S", "Z", "K", "P", "L", "N", "R"]
LOST_VOWELS = ["IY0", "IY0", "AH0", "ER0", "OW0"]
# A learner's phone that the experts marked below this is wrong; the marks run from 0 to 2.
WRONG = 0.5

Phones = list[list[str]]


@dataclass
class Trial:
    kind: str
    """`word`, `sentence`, or `learner` for one that experts marked."""
    marks: list[float] | None
    """A mark for each phone of the prompt; none where the prompt is another word or sentence."""
    seen: bool
    sounds: list[dict[str, Any]]
    whole: list[float]
    additions: list[tuple[int, list[float]]]


@dataclass
class Addition:
    inputs: list[float]
    is_real: bool


def distance(one: list[str], other: list[str]) -> int:
    row = list(range(len(other) + 1))
    for count, phone in enumerate(one, 1):
        before, row = row, [count]
        for index, theirs in enumerate(other):
            row.append(
                min(before[index] + (phone.rstrip("012") != theirs.rstrip("012")), before[index + 1] + 1, row[-1] + 1)
            )
    return row[-1]


def is_vowel(phone: str) -> bool:
    return phone[0] in "AEIOU"


def flat(phones: Phones) -> list[str]:
    return [phone for word in phones for phone in word]


class Trials:
    def __init__(self, conditions: Conditions) -> None:
        self.conditions, self.random = conditions, conditions.random
        self.additions: list[Addition] = []

    def slipped(self, phones: Phones, slips: int) -> tuple[Phones, list[float]]:
        """A prompt against which the recording has replaced, lost or added sounds, and its marks."""
        words = [[(phone, 2.0) for phone in word] for word in phones]
        for _ in range(slips):
            word = words[self.random.integers(len(words))]
            index = int(self.random.integers(len(word)))
            phone, mark = word[index]
            name = phone.rstrip("012")
            rivals = sorted({other for group in GROUPS if name in group for other in group} - {name})
            if self.conditions.chance(DISTANT_SHARE):
                rivals = sorted(
                    {other for group in GROUPS for other in group if is_vowel(other) == is_vowel(name)} - {name}
                )
            if mark == 0 or phone.endswith("0") or not rivals:
                continue
            if self.conditions.chance(0.8):
                word[index] = (str(self.random.choice(rivals)) + phone[len(name) :], 0.0)
            elif self.conditions.chance(0.35) and len(word) > 2:
                del word[index]
            elif self.conditions.chance(0.4) and not is_vowel(word[-1][0]):
                word.append((str(self.random.choice(LOST_VOWELS)), 0.0))
            elif (lost := str(self.random.choice(OFTEN_LOST))) not in [phone for phone, _ in word]:
                word.insert(len(word) if self.conditions.chance(0.6) else index, (lost, 0.0))
        return [[phone for phone, _ in word] for word in words], [mark for word in words for _, mark in word]

    def other_voice(self, samples: Floats) -> Floats:
        moved: Floats = resample_poly(samples, 20, self.random.integers(18, 25)).astype(np.float32)
        return self.conditions.spoil(moved, rms(moved)) if self.conditions.chance(0.6) else moved

    def native(self, samples: Floats, phones: Phones, accent: str, others: list[Phones]) -> Iterator[Trial]:
        count = len(flat(phones))
        prompts: list[tuple[Phones, list[float] | None]] = [(phones, [2.0] * count)]
        prompts += [
            self.slipped(phones, 1 + int(self.random.integers(1 + count // 5)))
            for _ in range(1 if len(phones) > 2 else 4)
        ]
        for other in (others[index] for index in self.random.integers(len(others), size=2)):
            if distance(flat(other), flat(phones)) >= max(2, 0.7 * max(count, len(flat(other)))):
                prompts.append((other, None))
        trials = list(self.tried("sentence" if len(phones) > 2 else "word", samples, prompts, accent))
        if len(phones) == 1:
            self.additions += [Addition(inputs, False) for _, inputs in trials[0].additions]
            self.additions += self.real_additions(samples, phones[0], accent)
        yield from trials

    def real_additions(self, samples: Floats, word: list[str], accent: str) -> Iterator[Addition]:
        """Against a prompt that lacks one of its sounds, a right recording has added it."""
        place = self.random.choice([0, len(word) - 1, int(self.random.integers(len(word)))])
        shorter = word[:place] + word[place + 1 :]
        if any(map(is_vowel, shorter)):
            ((_, _, found),) = bridge.findings(samples, [" ".join(shorter)], accent)
            yield from (Addition(inputs, True) for unit, inputs in found if unit == unit_of(word[place], accent))

    def tried(
        self,
        kind: str,
        samples: Floats,
        prompts: list[tuple[Phones, list[float] | None]],
        accent: str,
        seen: bool = False,
    ) -> Iterator[Trial]:
        found = bridge.findings(samples, [" | ".join(map(" ".join, phones)) for phones, _ in prompts], accent)
        for (_, marks), evidence in zip(prompts, found, strict=True):
            yield Trial(kind, marks, seen, *evidence)

    def pieces(self, utterance: Utterance) -> Iterator[tuple[Floats, Phones]]:
        """A word as it is; of a sentence, its long words and a phrase."""
        if len(utterance.said) < 3:
            yield utterance.audio(), utterance.said
            return
        segments = utterance.segments
        first = int(self.random.integers(len(utterance.said) - 2))
        lengths = np.bincount(segments[:, 3] + 1, segments[:, 2] - segments[:, 1])[1:]
        long = [word for word in self.random.permutation(np.flatnonzero(lengths > 34)) if len(utterance.said[word]) < 8]
        for start, end in [(first, first + int(self.random.integers(3, 9))), *((word, word + 1) for word in long[:4])]:
            mine = segments[(segments[:, 3] >= start) & (segments[:, 3] < end)]
            if not any(phone.endswith(GUESSED) for phone in flat(utterance.said[start:end])):
                yield (
                    np.pad(utterance.audio()[mine[0, 1] * HOP : mine[-1, 2] * HOP], 10 * HOP),
                    utterance.said[start:end],
                )

    def make(self, utterances: list[Utterance]) -> tuple[list[Trial], list[Addition]]:
        natives = [u for u in utterances if u.held_out and u.said and not u.marks]
        # Home recordings are the most like a learner's, and the only ones with breaths and noises around a word.
        natives += [u for u in natives if u.corpus == "commands"]
        pieces = [(samples, phones, u.accent) for u in natives for samples, phones in self.pieces(u)]
        words = [phones for _, phones, _ in pieces if len(phones) < 3]
        sentences = [phones for _, phones, _ in pieces if len(phones) > 2]
        trials: list[Trial] = []
        for samples, phones, accent in pieces:
            others = sentences if self.conditions.chance(0.8 if len(phones) > 2 else 0.05) else words
            trials += self.native(self.other_voice(samples), phones, accent, others)
        for utterance in (u for u in utterances if u.marks):
            prompts: list[tuple[Phones, list[float] | None]] = [
                ([word[0] for word in utterance.words], utterance.marks)
            ]
            if utterance.held_out:
                prompts.append((sentences[self.random.integers(len(sentences))], None))
            trials += self.tried("learner", utterance.audio(), prompts, "us", not utterance.held_out)
        return trials, self.additions
