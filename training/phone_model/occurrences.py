"""Finds sounds in the labelled speech, for drawing the rare ones more often than they come."""

from collections import Counter
from collections.abc import Hashable, Iterator
from typing import Generic, NamedTuple, TypeVar

import numpy as np
from numpy.typing import ArrayLike

from .units import FOREIGN, indices
from .utterances import Utterance

# A shorter vowel has not reached its target; in frames.
SHORTEST_FULL_VOWEL = 7
# English has these too, but not where other languages do.
MISPLACED = frozenset(indices("P T K FLAP"))
# What learners bring most often, and how many times more it is drawn.
COMMON, COMMON_ODDS = frozenset(indices("r ʁ x FLAP e o u")), 3

Item = TypeVar("Item")


class Place(NamedTuple):
    utterance: Utterance
    segment: int


class Urn(Generic[Item]):
    def __init__(self, items: list[Item], odds: ArrayLike) -> None:
        self.items, self.cumulative = items, np.cumsum(odds)

    def draw(self, random: np.random.Generator) -> Item:
        return self.items[np.searchsorted(self.cumulative, random.random() * self.cumulative[-1])]


def trusted(utterances: list[Utterance]) -> Iterator[Place]:
    for utterance in utterances:
        for segment, sound in enumerate(utterance.labels.sounds):
            if sound.phone and sound.weight > 0.5 and not sound.is_wrong:
                yield Place(utterance, segment)


def unit_at(place: Place, offset: int = 0) -> int:
    sounds = place.utterance.labels.sounds
    return sounds[min(max(place.segment + offset, 0), len(sounds) - 1)].units[0]


def grouped(pairs: Iterator[tuple[Hashable, Item]]) -> dict[Hashable, list[Item]]:
    groups: dict[Hashable, list[Item]] = {}
    for key, item in pairs:
        groups.setdefault(key, []).append(item)
    return groups


def full_vowels(utterances: list[Utterance]) -> Urn[Place]:
    """Stressed vowels in sentences, whose words stand in for words said alone by many speakers. Every vowel comes
    about as often, in all its contexts, and from the words that say it most fully. Without this, the long vowels of
    training are mostly diphthongs, and the model takes any slow vowel for one."""

    def length(place: Place) -> int:
        bounds = place.utterance.labels.bounds
        return int(bounds[place.segment + 1] - bounds[place.segment])

    stressed = (place for place in trusted(utterances) if place.utterance.labels.sounds[place.segment].phone[-1] == "1")
    found = grouped((unit_at(place), place) for place in stressed if length(place) >= SHORTEST_FULL_VOWEL)
    odds = []
    for places in found.values():
        before, after, lengths = np.array([(unit_at(one, -1), unit_at(one, 1), length(one)) for one in places]).T
        rarity = (np.bincount(before)[before] * np.bincount(after)[after] + 400.0) ** -0.4
        weights = rarity * np.minimum(lengths / np.median(lengths), 1.8) ** 3
        odds += list(weights / weights.sum() * min(1, len(places) / 1500))
    return Urn([place for places in found.values() for place in places], odds)


def foreign_sounds(utterances: list[Utterance]) -> Urn[Place]:
    """The sounds that learners bring: the rare ones more often than they come, and from all who say them."""
    found = grouped((unit_at(one), one) for one in trusted(utterances) if unit_at(one) in FOREIGN | MISPLACED)
    odds = []
    for unit, places in found.items():
        counts = Counter(place.utterance.recording.speaker for place in places)
        weights = np.array([counts[place.utterance.recording.speaker] ** -0.5 for place in places])
        odds += list(weights / weights.sum() * min(len(places), 1500) ** 0.5 * (COMMON_ODDS if unit in COMMON else 1))
    return Urn([place for places in found.values() for place in places], odds)
