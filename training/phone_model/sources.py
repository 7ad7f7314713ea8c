"""Chooses what is said in the next training clip."""

from collections import Counter
from collections.abc import Hashable
from dataclasses import dataclass

import numpy as np

from shared.bridge import HOP

from .excerpts import Excerpt, crossed, cut, segments_of
from .occurrences import Place, Urn, foreign_sounds, full_vowels, grouped, trusted, unit_at
from .utterances import Utterance

# How often each corpus is drawn from. Learners say words alone, so those count for more than their hours.
SHARES = {"american-words": 0.125, "australian-words": 0.055, "british-words": 0.02, "synthetic": 0.08}
SHARES |= {"commands": 0.06, "wake-words": 0.015, "an4": 0.03, "learners": 0.08, "foreign": 0.04}
SHARES |= {"librispeech": 0.17, "common-voice": 0.06, "studio": 0.015, "british-sentences": 0.02}
FULL_VOWEL_SHARE, FOREIGN_SOUND_SHARE = 0.22, 0.19
# A speaker with ten times the speech of another is drawn twice as often.
SPEAKER_DAMPING = 0.7
# Of the words alone: those that end as another of the speaker's words does, or as a foreign one.
CROSSED_SHARE, FOREIGN_CROSSED_SHARE = 0.22, 0.09
HIGH_VOICE_HZ = 165
# Frames before and after the speech. In company some reach past all that the network sees; otherwise it would learn
# that only the ends of a clip are other people's.
SILENCES, SILENCES_IN_COMPANY = (0, 2, 5, 8, 12, 20, 32, 2, 12, 65), (5, 15, 30, 60, 85, 110)


@dataclass
class Said:
    excerpt: Excerpt
    utterance: Utterance
    is_cited: bool
    """A word of a sentence that stands in for one said alone."""


def by_speaker(pool: list[Utterance], share: float) -> list[float]:
    lengths = np.array([max(len(one.samples), 200 * HOP) for one in pool], float)
    totals: Counter[str] = Counter()
    for one, length in zip(pool, lengths, strict=True):
        totals[one.recording.speaker] += length
    odds = lengths / np.array([totals[one.recording.speaker] for one in pool]) ** SPEAKER_DAMPING
    return list(odds / odds.sum() * share)


def voice_and_unit(place: Place) -> Hashable:
    return place.utterance.labels.pitch > HIGH_VOICE_HZ, unit_at(place)


def speaker_and_unit(place: Place) -> Hashable:
    return place.utterance.recording.speaker, unit_at(place)


class Sources:
    def __init__(self, utterances: list[Utterance], random: np.random.Generator) -> None:
        self.random, pools = random, grouped((one.corpus, one) for one in utterances)
        odds = [odds for corpus, pool in pools.items() for odds in by_speaker(pool, SHARES[str(corpus)])]
        self.utterances = Urn([one for pool in pools.values() for one in pool], odds)
        self.full_vowels = full_vowels(pools.get("librispeech", []) + pools.get("common-voice", []))
        self.foreign_sounds = foreign_sounds(pools.get("foreign", []))
        self.own = grouped((speaker_and_unit(place), place) for place in trusted(utterances))
        self.foreign = grouped((voice_and_unit(place), place) for place in trusted(pools.get("foreign", [])))

    def place(self) -> tuple[Place, float]:
        """A sound, and the chance that its word stands alone."""
        draw = self.random.random()
        if draw < FULL_VOWEL_SHARE and self.full_vowels.items:
            return self.full_vowels.draw(self.random), 1.0
        if draw > 1 - FOREIGN_SOUND_SHARE and self.foreign_sounds.items:
            return self.foreign_sounds.draw(self.random), 0.65
        utterance = self.utterances.draw(self.random)
        # By length, so that stressed words outnumber "the" and "of".
        lengths = np.cumsum(utterance.labels.lengths**2 * (utterance.labels.words >= 0))
        return Place(utterance, int(np.searchsorted(lengths, (1 - self.random.random()) * lengths[-1]))), 0.2

    def words(self, place: Place, before: int, after: int, in_company: bool) -> tuple[Excerpt, range]:
        word = place.utterance.labels.words[place.segment]
        segments = segments_of(place.utterance, word - before, word + after)
        silences = SILENCES_IN_COMPANY if in_company else SILENCES
        lead, tail = (silences[index] for index in self.random.integers(len(silences), size=2))
        return cut(place.utterance, segments, lead, tail, not in_company and self.random.random() < 0.6), segments

    def non_word(self, excerpt: Excerpt, segments: range, utterance: Utterance, in_company: bool) -> Excerpt:
        joint = Place(utterance, segments[self.random.integers(len(segments))])
        is_foreign = self.random.random() < FOREIGN_CROSSED_SHARE / (CROSSED_SHARE + FOREIGN_CROSSED_SHARE)
        others = self.foreign.get(voice_and_unit(joint)) if is_foreign else self.own.get(speaker_and_unit(joint))
        if not others or utterance.labels.sounds[joint.segment].is_wrong:
            return excerpt
        other = others[self.random.integers(len(others))]
        theirs, their_segments = self.words(other, 0, 0, in_company)
        halves = (excerpt, segments.index(joint.segment) + 1), (theirs, their_segments.index(other.segment) + 1)
        first, second = halves if self.random.random() < 0.5 else halves[::-1]
        joined = crossed(*first, *second)
        return joined if any(sound.is_vowel for sound in joined.sounds) else excerpt

    def draw(self, in_company: bool) -> Said:
        place, chance_alone = self.place()
        count = place.utterance.labels.words.max() + 1
        if count > 1 and self.random.random() > chance_alone:
            before, after = self.random.integers(3), self.random.integers(1, 4)
            return Said(self.words(place, int(before), int(after), in_company)[0], place.utterance, False)
        excerpt, segments = self.words(place, 0, 0, in_company)
        if self.random.random() < CROSSED_SHARE + FOREIGN_CROSSED_SHARE:
            excerpt = self.non_word(excerpt, segments, place.utterance, in_company)
        return Said(excerpt, place.utterance, count > 2)
