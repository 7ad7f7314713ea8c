"""Chooses words from read sentences to stand in for words said alone, of which free corpora have too few."""

from collections import Counter, defaultdict

import numpy as np

from .bridge import Ints
from .corpora import Utterance

# A shorter vowel has not reached its target; in frames.
SHORTEST = 7


class Citations:
    """Draws every vowel about as often, in all its contexts, and from the words that say it most fully. Without this,
    the long vowels of training are mostly diphthongs, and the model takes any slow vowel for one."""

    def __init__(self, utterances: list[Utterance], vowels: set[int]) -> None:
        found = defaultdict(list)
        for utterance in utterances:
            rows = utterance.segments.tolist()
            syllables = Counter(word for unit, _, _, word, _ in rows if unit in vowels)
            for before, (unit, start, end, word, trusted), after in zip(rows, rows[1:], rows[2:]):
                if unit in vowels and trusted and end - start >= SHORTEST and syllables[word] == 1:
                    found[unit].append((utterance, word, before[0], after[0], end - start))
        self.words = [(utterance, word) for cases in found.values() for utterance, word, *_ in cases]
        odds = []
        for cases in found.values():
            before, after, lengths = np.array([case[2:] for case in cases]).T
            rarity = (np.bincount(before)[before] * np.bincount(after)[after] + 400.0) ** -0.4
            weights = rarity * np.minimum(lengths / np.median(lengths), 1.8) ** 3
            odds.append(weights / weights.sum() * min(1, len(cases) / 800))
        self.cumulative = np.cumsum(np.concatenate(odds))

    def draw(self, random: np.random.Generator) -> tuple[Utterance, Ints]:
        utterance, word = self.words[np.searchsorted(self.cumulative, random.random() * self.cumulative[-1])]
        return utterance, utterance.segments[utterance.segments[:, 3] == word]
